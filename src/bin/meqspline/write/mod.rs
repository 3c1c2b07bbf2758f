//! Output files. Each is written beside its place, and moved there only when all are complete.

mod comb;
mod csv;
mod dxf;
mod svg;

use std::fs;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use same_file::Handle;
use tempfile::{Builder, TempPath};

use crate::args::Args;
use crate::curve::Curve;

#[derive(Clone, Copy, PartialEq)]
enum Format {
    Svg,
    Dxf,
    Csv,
}

pub struct Target {
    path: PathBuf,
    format: Format,
}

pub struct Staged<'a> {
    target: &'a Target,
    file: TempPath,
}

impl Target {
    pub fn check_all(args: &Args) -> Result<Vec<Self>> {
        let check = |path: &PathBuf| Self::new(path, args).with_context(|| cannot_write(path));
        let targets = args.output.iter().map(check).collect::<Result<Vec<_>>>()?;
        let is_sampled = args.tolerance.is_some() || args.count.is_some();
        ensure!(
            !is_sampled || targets.iter().any(|target| target.format == Format::Csv),
            "--tolerance and --count need an output, as in -o points.csv"
        );
        Ok(targets)
    }

    fn new(path: &Path, args: &Args) -> Result<Self> {
        let format =
            match path.extension().map(|extension| extension.to_string_lossy().to_lowercase()).as_deref() {
                Some("svg") => Format::Svg,
                Some("dxf") => Format::Dxf,
                Some("csv") => Format::Csv,
                _ => bail!("its name must end in .svg, .dxf or .csv"),
            };
        let Ok(existing) = fs::metadata(path) else {
            return Ok(Self { path: path.to_owned(), format });
        };
        ensure!(existing.is_file(), "it is not a plain file");
        ensure!(!existing.permissions().readonly(), "it is read-only");
        // Opening a named pipe just to compare it would use it up.
        let input = if args.reads_stdin() {
            Handle::stdin().ok()
        } else {
            args.file.is_file().then(|| Handle::from_path(&args.file).ok()).flatten()
        };
        ensure!(
            input.is_none() || input != Handle::from_path(path).ok(),
            "it is the input; choose another name"
        );
        Ok(Self { path: fs::canonicalize(path)?, format })
    }

    pub fn stage<const D: usize>(
        &self,
        args: &Args,
        title: &str,
        chosen: &Curve<D>,
        rivals: &[Curve<D>],
    ) -> Result<Staged<'_>> {
        let write = || {
            let mut out = BufWriter::new(self.temporary()?);
            match self.format {
                Format::Svg if rivals.is_empty() => {
                    svg::write(&mut out, title, std::slice::from_ref(chosen), args.view)
                }
                Format::Svg => svg::write(&mut out, title, rivals, args.view),
                Format::Dxf => dxf::write(&mut out, title, &chosen.spline),
                Format::Csv => csv::write(&mut out, &chosen.spline, args),
            }?;
            out.flush()?;
            anyhow::Ok(Staged {
                target: self,
                file: out.into_inner().map_err(|error| error.into_error())?.into_temp_path(),
            })
        };
        write().with_context(|| cannot_write(&self.path))
    }

    /// A file in the target's folder, with the permissions that the target has or would get.
    fn temporary(&self) -> Result<tempfile::NamedTempFile> {
        let folder =
            self.path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        ensure!(folder.is_dir(), "its folder does not exist");
        let file = Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
        if let Ok(existing) = fs::metadata(&self.path) {
            file.as_file().set_permissions(existing.permissions())?;
        }
        Ok(file)
    }
}

impl Staged<'_> {
    pub fn commit(self) -> Result<()> {
        self.file.persist(&self.target.path).with_context(|| cannot_write(&self.target.path))
    }
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}
