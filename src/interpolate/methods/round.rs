//! Benoit's directions, with the tangent lengths of a circular arc.

use crate::curve::polygon::Span;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::root::Root;

/// The unit tangent of the best parabola; zero where the points return exactly on themselves.
#[inline(always)]
pub fn direction<const D: usize, R: Real>(
    before: Span<D, R>,
    after: Span<D, R>,
    root: Root<R>,
) -> Vector<D, R> {
    let longer = before.chord.length.greater(after.chord.length);
    let tangent = root.tangent(before.chord.vector, after.chord.vector, longer);
    tangent * tangent.squared().greater(longer.constant(f64::MIN_POSITIVE)).square_root().inverse()
}

/// The speed at both ends of a segment with these unit tangents.
///
/// An arc that meets its chord at θ is matched by Hermite tangents 2 / (1 + cos θ) chords long. We
/// put the mean of the two cosines there, and stop the growth at a half circle.
#[inline(always)]
pub fn speed<const D: usize, R: Real>(span: Span<D, R>, start: Vector<D, R>, end: Vector<D, R>) -> R {
    let length = span.chord.length;
    let along = ((start + end).dot(span.chord.vector) * 0.5).greater(length.constant(0.0));
    (length + length) / span.step * (length / (length + along))
}

/// The tangent at one end of the arc that has `other` at its other end, and this `unit` chord.
#[inline(always)]
pub fn mirrored<const D: usize, R: Real>(other: Vector<D, R>, unit: Vector<D, R>) -> Vector<D, R> {
    unit * (other.dot(unit) * 2.0) - other
}
