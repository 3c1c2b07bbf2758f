//! Output files. Each is written beside its place, and moved there only when all are complete.

mod comb;
mod csv;
mod dxf;
mod entities;
mod frame;
mod ink;
mod svg;

use std::fs;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use meqspline::Spline;
use same_file::Handle;
use tempfile::{Builder, TempPath};

use crate::args::{Args, Entity};
use crate::outcome::Outcome;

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
        let has = |format| targets.iter().any(|target| target.format == format);
        let takes_tolerance = has(Format::Csv) || args.offset.is_some() || args.dxf == Some(Entity::Arcs);
        ensure!(args.count.is_none() || has(Format::Csv), "--count needs an output, as in -o points.csv");
        ensure!(
            args.tolerance.is_none() || takes_tolerance,
            "--tolerance needs an output such as -o points.csv, or --offset, or --dxf arcs"
        );
        ensure!(
            args.dxf.is_none() && args.units.is_none() || has(Format::Dxf),
            "--dxf and --units need an output, as in -o part.dxf"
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

    /// What may go wrong with this file in other programs.
    pub fn doubt<const D: usize>(&self, args: &Args, outcome: &Outcome<'_, D>) -> Option<String> {
        let has_triple_knot =
            |spline: &Spline<D>| spline.multiplicities().any(|multiplicity| multiplicity == 3);
        let cure = "the SPLINE has triple knots, so FreeCAD cannot thicken its extrusion; --dxf pieces writes one for each C1 piece";
        (self.format == Format::Dxf && args.dxf.is_none() && outcome.exported().iter().any(has_triple_knot))
            .then(|| cure.to_owned())
    }

    pub fn stage<const D: usize>(&self, args: &Args, outcome: &Outcome<'_, D>) -> Result<Staged<'_>> {
        let write = || {
            ensure!(
                self.format == Format::Svg || !outcome.exported().is_empty(),
                "the offset leaves nothing; give a smaller distance, or the other sign"
            );
            let mut out = BufWriter::new(self.temporary()?);
            match self.format {
                Format::Svg => svg::write(&mut out, outcome, args.view),
                Format::Dxf => entities::write(&mut out, outcome, args.dxf.unwrap_or(Entity::Spline)),
                Format::Csv => csv::write(&mut out, outcome, args.count),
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
