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

    /// The chords of the gaps before and after one, where there are any.
    pub fn chords_beside(&self, gap: usize) -> [Option<Vector<D>>; 2] {
        let (count, lap) = (self.gap_count(), |gap: usize| self.is_loop.then_some(gap));
        let beside =
            [gap.checked_sub(1).or(lap(count - 1)), Some(gap + 1).filter(|&next| next < count).or(lap(0))];
        beside.map(|other| Some(self.chord(other?)))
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
