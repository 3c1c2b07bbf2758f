//! Benoit's tangent (section 6.4 of the paper).

use crate::curve::polygon::Span;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::root::Root;

/// r'(T) of the best parabola, over the two steps.
#[inline(always)]
pub fn tangent<const D: usize, R: Real>(
    before: Span<D, R>,
    after: Span<D, R>,
    root: Root<R>,
) -> Vector<D, R> {
    root.tangent(before.chord.vector, after.chord.vector, before.step + after.step)
}
