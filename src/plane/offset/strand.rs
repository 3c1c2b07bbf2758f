//! A *strand* is one cubic of an outline, and a *station* is one point of an offset.

use std::borrow::Borrow;

use super::sizes::Sizes;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

#[derive(Clone, Copy)]
pub(super) struct Strand {
    pub cubic: Cubic<2>,
    /// The points of the source that its ends are the offsets of.
    pub feet: [Vector<2>; 2],
    pub kind: Kind,
    /// The index among the outline's sources of the cubic that it starts beside. The outline sets it.
    pub source: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// It runs the way of the source, or around an outer corner, and may be part of the result.
    Forward,
    /// A line across an inner corner.
    InnerCorner,
    /// A line in place of the offset of a bend that is tighter than the distance.
    Backward,
}

impl Borrow<Cubic<2>> for Strand {
    fn borrow(&self) -> &Cubic<2> {
        &self.cubic
    }
}

impl Strand {
    pub fn forward(cubic: Cubic<2>, feet: [Vector<2>; 2]) -> Self {
        Self { cubic, feet, kind: Kind::Forward, source: 0 }
    }

    pub fn line([from, to]: [Vector<2>; 2], feet: [Vector<2>; 2], kind: Kind) -> Self {
        Self { cubic: Cubic::straight(from, to), feet, kind, source: 0 }
    }

    /// The vectors from its feet to its ends.
    pub fn normals(&self) -> [Vector<2>; 2] {
        [self.cubic.p0 - self.feet[0], self.cubic.p1 - self.feet[1]]
    }

    /// Whether its ends are as far from its feet as an offset's must be.
    pub fn is_at_distance(&self, sizes: Sizes) -> bool {
        self.normals().iter().all(|normal| (normal.norm() - sizes.distance).abs() <= sizes.tolerance)
    }
}

/// The offset at one place of a source.
#[derive(Clone, Copy)]
pub(super) struct Station {
    pub point: Vector<2>,
    pub heading: Vector<2>,
    /// The offset's derivative along the heading. It is negative where the offset runs backward.
    pub speed: f64,
}

/// The point at a `distance` to the right of one that the source passes with this unit `heading`.
#[inline]
pub(super) fn beside(point: Vector<2>, heading: Vector<2>, distance: f64) -> Vector<2> {
    point - heading.left() * distance
}

/// Headings that differ by less than this, in radians, are the same: where they meet is no corner.
pub(super) const SMOOTH: f64 = 1e-6;

/// For vectors of any length but 0, which has no heading.
#[inline]
pub(super) fn are_same_heading(a: Vector<2>, b: Vector<2>) -> bool {
    a.wedge(b).abs() < SMOOTH * a.dot(b)
}
