//! Whether a closed curve has an inside and an outside.
//!
//! It has them if it is the boundary of the area that it winds around, apart from *slips*: loops so short or so thin
//! that they are taken for accidents of drawing.

use crate::error::Result;
use crate::math::sort;
use crate::memory;
use crate::plane::loops::{self, Loops};
use crate::plane::overlay::{FillRule, Origin, Overlay, Rule};
use crate::segment::cubic::Cubic;

/// Parts of a curve that are this near, as a share of its size, retrace each other.
const RETRACED: f64 = 1e-10;

/// A retraced stretch has no width, so it would pass for a slip. But if it makes up this share of the curve's length,
/// it is taken as deliberate, and the tool follows it out and back.
const DELIBERATE: f64 = 1.0 / 16.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Crossings {
    Simple,
    OnlySlips,
    Real,
}

/// Classifies a closed curve of a size near 1. A loop in it is a slip if it is shorter than `length`, or if it is
/// thinner than `width` and is not a deliberate retrace.
pub(super) fn crossings(source: &[Cubic<2>], length: f64, width: f64) -> Result<Crossings> {
    let mut loops = Loops::with_capacity(source.len())?;
    loops.push_loop(source.iter().copied())?;
    let overlay = Overlay::new(&loops, RETRACED)?;
    if overlay.is_one_simple_loop() {
        return Ok(Crossings::Simple);
    }
    let fill = if loops::is_clockwise(source) { FillRule::Negative } else { FillRule::Positive };
    let contours = overlay.contours(Rule::filling(fill))?;
    let ascending =
        |&Origin { index, range: [from, to] }: &Origin| Origin { index, range: [from.min(to), from.max(to)] };
    let mut kept = memory::collected(contours.iter().flat_map(|contour| &contour.origins).map(ascending))?;
    if kept.is_empty() {
        return Ok(Crossings::Real);
    } else if contours.len() == 1
        && kept.len() == source.len()
        && kept.iter().all(|origin| origin.range == [0.0, 1.0])
    {
        return Ok(Crossings::Simple);
    }
    sort::by(&mut kept, |a, b| a.index.cmp(&b.index).then(a.range[0].total_cmp(&b.range[0])))?;

    // What lies between one kept part of the source and the next is a loop, and may be a slip.
    let whole: f64 = source.iter().map(Cubic::length).sum();
    let first_again = Origin { index: kept[0].index + source.len(), ..kept[0] };
    for (before, after) in kept.iter().zip(kept[1..].iter().chain([&first_again])) {
        let part = |index: usize| {
            let from = if index == before.index { before.range[1] } else { 0.0 };
            source[index % source.len()].part(from, if index == after.index { after.range[0] } else { 1.0 })
        };
        let skipped = memory::collected((before.index..=after.index).map(part))?;
        let (perimeter, area) = (skipped.iter().map(Cubic::length).sum::<f64>(), loops::area(&skipped).abs());
        let is_deliberate = area <= RETRACED * perimeter && perimeter >= DELIBERATE * whole;
        if perimeter >= length && (2.0 * area > width * perimeter || is_deliberate) {
            return Ok(Crossings::Real);
        }
    }
    Ok(Crossings::OnlySlips)
}
