//! What a method gives at one smooth point.

use crate::math::vector::Vector;

/// The derivatives on the two sides of a point.
#[derive(Clone, Copy)]
pub(super) struct Joint<const D: usize, R = f64> {
    pub arriving: Vector<D, R>,
    pub leaving: Vector<D, R>,
}
