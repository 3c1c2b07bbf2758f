//! One of the curves that are to be joined.
//!
//! The ends of all pieces are numbered in a row: piece i starts at end 2i and stops at end 2i + 1. So `end / 2` is the
//! piece of an end, and `end ^ 1` is the other end of that piece.

use crate::curve::convert::draft::Draft;
use crate::curve::query::hull::Bounds;
use crate::limits::ROUNDING;
use crate::math::vector::Vector;

pub(super) struct Piece {
    pub draft: Draft,
    /// The tightest box around it.
    pub bounds: Bounds<3>,
    /// Its place among the caller's curves.
    pub index: usize,
}

impl Piece {
    pub fn size(&self) -> f64 {
        diagonal(&self.bounds)
    }

    /// Whether it is no larger than the rounding of its coordinates.
    pub fn is_point(&self) -> bool {
        self.bounds.size() <= ROUNDING * self.bounds.extent()
    }

    /// The first parameter and the last.
    #[inline(never)]
    pub fn domain(&self) -> [f64; 2] {
        [self.draft.knots[0], self.draft.knots[self.draft.segments.len()]]
    }
}

pub(super) fn diagonal(bounds: &Bounds<3>) -> f64 {
    gap(Vector(bounds.low), Vector(bounds.high))
}

/// The distance between two points. It is needed in many places, and is not small.
#[inline(never)]
pub(super) fn gap(from: Vector<3>, to: Vector<3>) -> f64 {
    (to - from).norm()
}

/// Where an end lies.
#[inline(never)]
pub(super) fn place(pieces: &[Piece], end: usize) -> Vector<3> {
    let segments = &pieces[end / 2].draft.segments;
    segments[end % 2 * (segments.len() - 1)].ends[end % 2]
}
