//! The command-line tool: from a file of points to measures, a picture, a DXF or a CSV.

mod args;
mod constraints;
mod curve;
mod quote;
mod read;
mod report;
mod write;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::Parser;

use args::Args;
use curve::Curve;
use read::Points;

fn main() -> ExitCode {
    match run(&Args::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            tell(&format!("{error:#}"));
            ExitCode::FAILURE
        }
    }
}

fn tell(message: &str) {
    let _ = writeln!(io::stderr(), "meqspline: {}", quote::printable(message));
}

fn run(args: &Args) -> Result<()> {
    args.check()?;
    let targets = write::Target::check_all(args)?;
    let points = read::file(args).with_context(|| args.input_name())?;
    points.warnings.iter().for_each(|warning| tell(&format!("warning: {}: {warning}", args.input_name())));
    match points.dim {
        2 => process::<2>(args, &points, &targets),
        _ => process::<3>(args, &points, &targets),
    }
}

fn process<const D: usize>(args: &Args, points: &Points, targets: &[write::Target]) -> Result<()> {
    let coordinates = points.coordinates.as_chunks::<D>().0;
    let constraints = constraints::from_flags(coordinates, args).with_context(|| args.input_name())?;
    let build =
        |variant| Curve::new(coordinates, &constraints, args, variant).with_context(|| args.input_name());
    let chosen = build(args.chosen())?;
    let rivals = args.rivals().into_iter().map(build).collect::<Result<Vec<_>>>()?;

    let title = points.title.clone().unwrap_or_else(|| args.short_name());
    let staged = targets
        .iter()
        .map(|target| target.stage(args, &title, &chosen, &rivals))
        .collect::<Result<Vec<_>>>()?;
    match io::stdout().write_all(report::text(args, points, &chosen, &rivals)?.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(error).context("cannot print the measures")
        }
        _ => staged.into_iter().try_for_each(write::Staged::commit),
    }
}
