//! The corners and lines that the flags ask for.

use anyhow::{Result, ensure};
use meqspline::{Constraint, Knots, Options, Spline};

use crate::args::Args;
use crate::vector::angle;

/// A turn must pass the angle by this many degrees, or one of just that angle would be a corner at some points and
/// none at others.
const ANGLE_MARGIN: f64 = 1e-9;

pub fn from_flags<const D: usize>(points: &[[f64; D]], args: &Args) -> Result<Vec<(usize, Constraint<D>)>> {
    let mut constraints = Vec::new();
    for (flag, numbers, constraint) in
        [("--corners", &args.corners, Constraint::Corner), ("--lines", &args.lines, Constraint::Line)]
    {
        for &number in numbers {
            ensure!(
                (1..=points.len()).contains(&number),
                "{flag} has {number}, but the points are 1 to {}",
                points.len()
            );
            constraints.push((number - 1, constraint));
        }
    }
    ensure!(
        args.closed || !args.lines.contains(&points.len()),
        "--lines has the last point, which has no next one without --closed"
    );
    // A fit finds its own corners, at the scale of its tolerance.
    if let Some(degrees) = args.corner_angle.filter(|_| args.fit.is_none()) {
        constraints
            .extend(sharp_turns(points, args, degrees)?.into_iter().map(|index| (index, Constraint::Corner)));
    }
    Ok(constraints)
}

/// The points where the polygon turns by more than so many degrees.
fn sharp_turns<const D: usize>(points: &[[f64; D]], args: &Args, degrees: f64) -> Result<Vec<usize>> {
    // On uniform knots, the parameter of a point is its rank among the distinct ones.
    let options =
        Options::default().knots(Knots::Uniform).closed(args.closed).merge_tolerance(args.merge_tolerance);
    let polygon = Spline::new(points, &options)?;
    let chord = |span: usize| {
        let [from, .., to] = polygon.segment(span)?.bezier();
        Some(std::array::from_fn(|axis| to[axis] - from[axis]))
    };
    let is_sharp = |rank: usize| {
        let before = rank.checked_sub(1).or(args.closed.then(|| polygon.segment_count() - 1))?;
        Some(angle::<D>(chord(before)?, chord(rank)?).to_degrees() > degrees + ANGLE_MARGIN)
    };
    let ranks = polygon.point_params().enumerate();
    Ok(ranks.filter(|&(_, rank)| is_sharp(rank as usize) == Some(true)).map(|(index, _)| index).collect())
}
