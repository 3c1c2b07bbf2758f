//! Tangents at an end of the curve, where the paper gives none.

use super::knots::Side;
use crate::parabola::{Objective, Root};
use crate::vector::Vector;

/// The derivative that makes the `outer` side an arc of the best parabola through it and `inner`.
/// The formula is the same at either end of a curve.
pub(super) fn parabola<const D: usize>(outer: Side<D>, inner: Side<D>, objective: Objective) -> Vector<D> {
    let root = Root::solve(outer.chord, inner.chord, objective);
    let t = root.t();
    let lean = inner.chord.vector * (t * root.before / root.after);
    (outer.chord.vector * (1.0 + t) - lean) * (1.0 / outer.span)
}

/// The derivative that makes a segment quadratic, given the one at its `other` end.
pub(super) fn quadratic<const D: usize>(side: Side<D>, other: Vector<D>) -> Vector<D> {
    side.mean_velocity() * 2.0 - other
}

/// The derivative that leaves no second derivative at its own end, given the `other` one.
pub(super) fn natural<const D: usize>(side: Side<D>, other: Vector<D>) -> Vector<D> {
    side.mean_velocity() * 1.5 - other * 0.5
}
