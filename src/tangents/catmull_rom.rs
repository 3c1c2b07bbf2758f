//! The non-uniform Catmull-Rom tangent (Barry and Goldman, 1988).

use super::knots::Side;
use crate::math::real::Real;
use crate::math::vector::Vector;

/// The derivative of the parabola that meets the three points at their knots.
#[inline(always)]
pub(super) fn tangent<const D: usize, R: Real>(before: Side<D, R>, after: Side<D, R>) -> Vector<D, R> {
    let share = (before.span + after.span).inverse();
    before.chord.vector * (after.span * share / before.span)
        + after.chord.vector * (before.span * share / after.span)
}
