//! The command-line tool: from a file of points to measures, a picture, a DXF or a CSV.

mod args;
mod constraints;
mod curve;
mod outcome;
mod overshoot;
mod plane;
mod quote;
mod read;
mod report;
mod suspect;
mod vector;
mod write;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::Parser;
use meqspline::Spline;

use args::Args;
use curve::Input;
use outcome::Outcome;
use plane::Plane;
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

fn warn(args: &Args, warning: &str) {
    tell(&format!("warning: {}: {warning}", args.input_name()));
}

fn run(args: &Args) -> Result<()> {
    args.check()?;
    let targets = write::Target::check_all(args)?;
    let points = read::file(args).with_context(|| args.input_name())?;
    points.warnings.iter().for_each(|warning| warn(args, warning));
    match points.dim {
        2 => process::<2>(args, &points, &targets),
        _ => process::<3>(args, &points, &targets),
    }
}

fn process<const D: usize>(args: &Args, file: &Points, targets: &[write::Target]) -> Result<()>
where
    Spline<D>: Plane,
{
    let points = file.coordinates.as_chunks::<D>().0;
    let constraints = constraints::from_flags(points, args).with_context(|| args.input_name())?;
    let input = Input { points, constraints: &constraints };
    let outcome = Outcome::new(input, file, args).with_context(|| args.input_name())?;
    let warnings = [
        suspect::crossing(input, args, &outcome.chosen)?,
        suspect::swing(input, args, &outcome.chosen)?,
        suspect::own_corners(args, &outcome.chosen),
        suspect::unguarded_arcs(&outcome.polylines),
        targets.iter().find_map(|target| target.doubt(args, &outcome)),
    ];
    warnings.iter().flatten().for_each(|warning| warn(args, warning));

    let staged = targets.iter().map(|target| target.stage(args, &outcome)).collect::<Result<Vec<_>>>()?;
    match io::stdout().write_all(report::text(args, file, &outcome)?.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(error).context("cannot print the measures")
        }
        _ => staged.into_iter().try_for_each(write::Staged::commit),
    }
}
