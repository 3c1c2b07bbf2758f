//! Corners so slight that their arcs would be shorter than the tolerance.
//!
//! Real drawings are full of them, wherever a joint that was meant to be smooth has been rounded. So a kink never
//! stands in the way: the arc of a true corner may pass over it, and it needs no room of its own. One that is left
//! is eased by a single cubic.

use super::arc::bridge;
use super::side::{Piece, Pose, part};
use crate::error::Result;
use crate::memory;
use crate::segment::Segment;

/// The greatest angle of a kink, in radians, however large the tolerance is. It is about half a degree.
const GREATEST_KINK: f64 = 0.01;

/// The most of a segment that is cut off at each end, so that some of it is always left.
const GREATEST_CUT: f64 = 1.0 / 3.0;

/// The length over which a corner is eased, which is at least that of its arc, or 0 if the corner is not a kink. The
/// test uses the `largest` radius of all corners, because another corner's arc may end at this kink and be bent by it.
pub(super) fn easing(angle: f64, radius: f64, largest: f64, tolerance: f64) -> f64 {
    let is_kink = angle.abs() <= GREATEST_KINK && angle.abs() * largest <= tolerance;
    if is_kink { tolerance.min(GREATEST_KINK * radius) } else { 0.0 }
}

/// The segments of the new curve. A loop starts with the earliest piece that is left of the old one.
pub(super) fn eased(pieces: &[Piece], is_closed: bool) -> Result<Vec<Segment<3>>> {
    let count = pieces.len();
    let earliest = (0..count).min_by_key(|&index| pieces[index].rank);
    let first = earliest.filter(|_| is_closed).unwrap_or(0);
    let mut segments = memory::with_capacity(count)?;
    for index in first..first + count {
        let (piece, next) = (&pieces[index % count], &pieces[(index + 1) % count]);
        let (from, to) =
            (cut(&piece.segment, piece.easing), 1.0 - cut(&piece.segment.reversed(), next.easing));
        memory::push(&mut segments, part(&piece.segment, from, to))?;
        if next.easing > 0.0 {
            let (start, end) =
                (Pose::on(&piece.segment, to), Pose::on(&next.segment, cut(&next.segment, next.easing)));
            let length = (end.point - start.point).norm();
            memory::push(&mut segments, bridge(&start, &end, length, start.speed.midpoint(end.speed)))?;
        }
    }
    Ok(segments)
}

/// The u at about half the `easing` length from the start of a segment, but at most `GREATEST_CUT`.
#[inline(never)]
fn cut(segment: &Segment<3>, easing: f64) -> f64 {
    if easing == 0.0 {
        return 0.0;
    }
    let start = Pose::on(segment, 0.0);
    part(segment, 0.0, GREATEST_CUT).cubic().closest(start.point + start.direction * (0.5 * easing)).0
        * GREATEST_CUT
}
