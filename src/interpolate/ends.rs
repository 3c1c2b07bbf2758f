//! Tangents at an end of the curve, where the paper gives none.

use crate::curve::polygon::Span;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::root::Root;

/// The derivative that makes the `outer` span an arc of the best parabola through it and `inner`.
/// The formula is the same at either end of a curve, with the `root` taken from `outer` inward.
#[inline(always)]
pub(super) fn parabola<const D: usize, R: Real>(
    outer: Span<D, R>,
    inner: Span<D, R>,
    root: Root<R>,
) -> Vector<D, R> {
    let t = root.before / (root.before + root.after);
    let lean = inner.chord.vector * (root.before / root.after * t);
    (outer.chord.vector * (t + 1.0) - lean) * outer.step.inverse()
}

/// The derivative that makes a segment quadratic, given the one at its `other` end.
pub(super) fn quadratic<const D: usize>(span: Span<D>, other: Vector<D>) -> Vector<D> {
    span.mean_velocity() * 2.0 - other
}

/// The derivative that leaves no second derivative at its own end, given the `other` one.
pub(super) fn natural<const D: usize>(span: Span<D>, other: Vector<D>) -> Vector<D> {
    span.mean_velocity() * 1.5 - other * 0.5
}
