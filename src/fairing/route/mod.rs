//! The fairest C2 curve in a corridor, nowhere tighter than a given radius.
//!
//! 1. The [`corridor`] is a chain of discs, and of the legs between them. A straight line is tried first.
//! 2. [`start`] makes a first B-spline, along a [`polygon`] that has the shape of the path without its noise.
//! 3. Each round of the [`search`](mod@search) takes a [`step`] that lowers the score within the bounds, and puts what
//!    must be exact in place ([`hold`]). Then it finds the [`passages`] of the points anew.
//! 4. [`check`] says whether the curve keeps the promise along its whole length. Only such a curve is ever returned.
//! 5. [`layout`] moves the knots with the bends, and adds some where a fault does not go away.

mod check;
mod corridor;
mod hold;
mod layout;
pub mod options;
mod passages;
mod polygon;
mod search;
mod start;
mod step;

use crate::curve::Curve;
use crate::error::Result;
use crate::limits::ROUNDING;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::Segment;
use check::Report;
use corridor::Corridor;
use options::RouteOptions;
use passages::Passages;
use search::search;

#[inline(never)]
pub(crate) fn route(points: &[[f64; 2]], clearance: &[f64], options: &RouteOptions) -> Result<Curve<2>> {
    let corridor = Corridor::new(points, clearance, options)?;
    let curve = match line(&corridor)? {
        Some(line) => line,
        None => search(&corridor)?,
    };
    let segments = (0..curve.segment_count()).map(|index| {
        let segment = curve.segments().get(index);
        let ends = segment.ends.map(|end| end * (1.0 / corridor.scale));
        Segment { ends, step: segment.step / corridor.scale, ..segment }
    });
    Curve::from_segments(memory::collected(segments)?.into_iter(), Vec::new(), corridor.closed, true)
}

/// The line between the ends, if it keeps the promise. No curve is fairer.
fn line(corridor: &Corridor) -> Result<Option<Curve<2>>> {
    let ends = [corridor.discs[0].centre, corridor.discs[corridor.discs.len() - 1].centre];
    let (direction, step) = ((ends[1] - ends[0]).unit(), (ends[1] - ends[0]).norm());
    let tangents = corridor.directions.map(|demanded| demanded.unwrap_or(direction));
    let is_askew = |&tangent: &Vector<2>| (tangent - direction).extent() > ROUNDING;
    if corridor.closed || step <= corridor.rounding || tangents.iter().any(is_askew) {
        return Ok(None);
    }
    let segments = memory::filled(Segment { ends, tangents, step }, 1)?;
    let line = Curve::from_segments(segments.into_iter(), Vec::new(), false, true)?;
    let mut passages = Passages(memory::filled(0.0, corridor.discs.len())?);
    passages.follow(&line, corridor)?;
    Ok((Report::new(&line, &passages, corridor)?.fault == 0.0).then_some(line))
}
