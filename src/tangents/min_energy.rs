//! Benoit's tangent (section 6.4 of the paper).

use super::knots::Side;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::root::Root;

/// r'(T) of the best parabola, over the two spans.
#[inline(always)]
pub(super) fn tangent<const D: usize, R: Real>(
    before: Side<D, R>,
    after: Side<D, R>,
    root: Root<R>,
) -> Vector<D, R> {
    root.tangent(before.chord.vector, after.chord.vector, before.span + after.span)
}
