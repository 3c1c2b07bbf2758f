//! The points from one corner or end to the next, which become one C2 curve.

use crate::limits::{RESOLUTION, ROUNDING};
use crate::math::vector::Vector;

/// A larger tolerance than this share of the size counts as that, as the shape as a whole is not noise.
pub(super) const LOOSEST: f64 = 1.0 / 16.0;

#[derive(Clone, Copy)]
pub(super) struct Side<'a, const D: usize> {
    /// A loop repeats its first point at the end.
    pub points: &'a [Vector<D>],
    /// Whether it is a whole closed curve without a corner.
    pub is_loop: bool,
    pub is_polyline: bool,
    /// The unit tangents that the caller demands at its start and its end.
    pub directions: [Option<Vector<D>>; 2],
}

impl<const D: usize> Side<'_, D> {
    pub fn gap_count(&self) -> usize {
        self.points.len() - 1
    }

    /// The vector from a point to the next.
    pub fn chord(&self, gap: usize) -> Vector<D> {
        self.points[gap + 1] - self.points[gap]
    }
}

/// The most that a coordinate of any point differs from that of the first.
pub(super) fn size<const D: usize>(points: &[Vector<D>]) -> f64 {
    points.iter().map(|&point| (point - points[0]).extent()).fold(0.0, f64::max)
}

/// The distance within which these points cannot be told apart.
pub(super) fn rounding<const D: usize>(points: &[Vector<D>]) -> f64 {
    points.iter().map(|point| ROUNDING * point.extent()).fold(RESOLUTION, f64::max)
}
