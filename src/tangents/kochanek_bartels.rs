//! The Kochanek-Bartels tangent (1984). Without bias and continuity it is the cardinal spline's.

use super::knots::Side;
use crate::real::Real;
use crate::vector::Vector;

/// The tangent that leaves the point. The one that arrives has the opposite `continuity`.
#[inline(always)]
pub(super) fn tangent<const D: usize, R: Real>(
    before: Side<D, R>,
    after: Side<D, R>,
    tension: f64,
    bias: f64,
    continuity: f64,
) -> Vector<D, R> {
    let behind = before.chord.vector.times((1.0 - tension) * (1.0 + bias) * (1.0 + continuity));
    let ahead = after.chord.vector.times((1.0 - tension) * (1.0 - bias) * (1.0 - continuity));
    (behind + ahead) * (before.span + after.span).inverse()
}
