//! The non-uniform Catmull-Rom tangent (Barry and Goldman, 1988).

use crate::curve::polygon::Span;
use crate::math::real::Real;
use crate::math::vector::Vector;

/// The derivative of the parabola that meets the three points at their knots.
#[inline(always)]
pub fn tangent<const D: usize, R: Real>(before: Span<D, R>, after: Span<D, R>) -> Vector<D, R> {
    let share = (before.step + after.step).inverse();
    before.chord.vector * (after.step * share / before.step)
        + after.chord.vector * (before.step * share / after.step)
}
