//! Whether a span of the fit bends much harder than the interpolant does there.
//!
//! A curve that may miss the points should be no less fair than one that meets them. Guides hold its place, but
//! between near ones it could still ripple, or cut a bend short in a sharp tip.

use super::interpolant::Interpolant;
use super::knot_span::KnotSpan;
use crate::math::real::Real;
use crate::segment::cubic::Cubic;

/// A span may bend so many times as hard as the interpolant does in its legs, or in so many on each side of them. Both
/// were tuned on sketches, race tracks and noisy outlines: a stricter test costs segments, and follows the noise.
const HARDEST: f64 = 1.5;
const LEGS_BESIDE: usize = 2;

/// A span over more legs than this is held by its points, and is not checked.
const MOST_LEGS: usize = 8;

/// A bend with a radius of under so many tolerances never passes for a gentle one, however short its legs are.
const TIGHT_RADIUS: f64 = 2.0;

pub(super) fn bends_too_hard<const D: usize>(
    cubic: &Cubic<D>,
    span: &KnotSpan<D>,
    interpolant: &Interpolant<D>,
    tolerance: f64,
) -> bool {
    let (first, last) = (interpolant.leg_at(span.start), interpolant.leg_at(span.end.next_down()));
    if last - first >= MOST_LEGS {
        return false;
    }
    // An arc that rises over these legs by less than the tolerance is gentle, and is allowed on top.
    let length = interpolant.knots(last)[3] - interpolant.knots(first)[0];
    let gentle_radius = length * length / (8.0 * tolerance) + TIGHT_RADIUS * tolerance;
    let needed = (cubic.sampled_peak_curvature() - gentle_radius.inverse()) / HARDEST;
    let legs = first.saturating_sub(LEGS_BESIDE)..interpolant.legs.len().min(last + LEGS_BESIDE + 1);
    let is_calmer = |leg: usize| {
        interpolant.segments(leg).iter().all(|part| part.cubic().sampled_peak_curvature() < needed)
    };
    needed > 0.0 && legs.into_iter().all(is_calmer)
}
