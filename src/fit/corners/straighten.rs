//! Nudges corners until a side that is nearly within the tolerance of a line is within it.
//!
//! Least squares put a corner at its likeliest place, but a side is a line only if all its points keep the tolerance.

use super::corner::{Corner, ranks_beside};
use super::outline::Outline;
use crate::math::real::Real;
use crate::math::vector::Vector;

/// A side whose farthest point is over so many tolerances from the line between its corners is truly curved.
const NEARLY_STRAIGHT: f64 = 1.6;

/// A nudge brings the farthest point to so many tolerances. Aiming at just one would only ever approach it.
const AIM: f64 = 0.95;

/// No nudge is made for a point near a fixed corner, as the free end would move by over twice the correction.
const LEAST_EFFECT: f64 = 0.5;

/// A nudge may spoil the next side, so all are looked at again, at most so often.
const MOST_SWEEPS: usize = 16;

pub(super) fn straighten(outline: &Outline, corners: &mut [Corner]) {
    let side_count = corners.len().saturating_sub(usize::from(!outline.closed));
    for _ in 0..MOST_SWEEPS {
        if (0..side_count).filter(|&side| nudge(outline, corners, side)).count() == 0 {
            break;
        }
    }
}

/// Moves the ends of the side that starts at a corner toward its farthest point. Returns whether that was needed.
fn nudge(outline: &Outline, corners: &mut [Corner], at: usize) -> bool {
    let (ends, tolerance) = ([at, (at + 1) % corners.len()], outline.tolerance);
    let [start, end] = ends.map(|end| corners[end].position);
    let offsets = (corners[at].rank + 1..ranks_beside(outline, corners, at)[1]).map(|rank| {
        let from_start = outline.point(rank) - start;
        let share = (from_start.dot(end - start) / (end - start).squared()).greater(0.0).lesser(1.0);
        (share, from_start - (end - start) * share)
    });
    let farthest = offsets.max_by(|a, b| a.1.squared().total_cmp(&b.1.squared()));
    let (share, offset) = farthest.unwrap_or((0.0, Vector::ZERO));

    // Each end that may move does so in proportion to its effect on that point, which is the least change.
    let effects = [(ends[0], 1.0 - share), (ends[1], share)]
        .map(|(end, effect)| if corners[end].is_fixed { 0.0 } else { effect });
    let distance = offset.norm();
    if distance <= tolerance
        || distance > NEARLY_STRAIGHT * tolerance
        || Vector(effects).norm() < LEAST_EFFECT
    {
        return false;
    }
    let shift = offset * ((1.0 - AIM * tolerance / distance) / Vector(effects).squared());
    for (end, effect) in ends.into_iter().zip(effects).filter(|&(_, effect)| effect > 0.0) {
        corners[end] = corners[end].moved_toward(corners[end].position + shift * effect, outline);
    }
    true
}
