//! Points along the curve, with every digit.

use std::io::Write;

use anyhow::Result;
use meqspline::Spline;

use crate::args::Args;

pub fn write<const D: usize>(out: &mut impl Write, spline: &Spline<D>, args: &Args) -> Result<()> {
    writeln!(out, "{}", ["x", "y", "z"][..D].join(","))?;
    let mut row =
        |point: [f64; D]| writeln!(out, "{}", point.map(|coordinate| format!("{coordinate:?}")).join(","));
    match args.count {
        Some(count) => spline.divide(count as usize)?.try_for_each(|(_, point)| row(point)),
        None => spline
            .flatten(args.tolerance.unwrap_or_else(|| default_tolerance(spline)))?
            .into_iter()
            .try_for_each(row),
    }?;
    Ok(())
}

fn default_tolerance<const D: usize>(spline: &Spline<D>) -> f64 {
    let [low, high] = spline.bounds();
    let at_axis = |axis: usize| (1e-4 * (high[axis] - low[axis])).max(1e-12 * low[axis].abs());
    (0..D).map(at_axis).fold(0.0, f64::max)
}
