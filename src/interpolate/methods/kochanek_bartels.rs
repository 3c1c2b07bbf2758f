//! The Kochanek-Bartels tangent (1984). Without bias and continuity it is the cardinal spline's.

use crate::curve::polygon::Span;
use crate::interpolate::joint::Joint;
use crate::math::real::Real;

/// The tangent that arrives is the one that leaves, with the opposite `continuity`.
#[inline(always)]
pub fn joint<const D: usize, R: Real>(
    before: Span<D, R>,
    after: Span<D, R>,
    tension: f64,
    bias: f64,
    continuity: f64,
) -> Joint<D, R> {
    let share = (before.step + after.step).inverse() * (1.0 - tension);
    let behind = before.chord.vector * (share * (1.0 + bias));
    let ahead = after.chord.vector * (share * (1.0 - bias));
    let (mean, kink) = (behind + ahead, (behind - ahead).times(continuity));
    Joint { arriving: mean - kink, leaving: mean + kink }
}
