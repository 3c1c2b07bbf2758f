//! Straight runs of segments.

use super::arc::Arc;
use crate::curve::Curve;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

/// Directions that differ by less than this, in radians, are the same.
pub(super) const PARALLEL: f64 = 1e-9;

pub(super) struct Straightedge<'a> {
    pub curve: &'a Curve<2>,
    pub tolerance: f64,
    /// That of the coordinates.
    pub rounding: f64,
}

impl Straightedge<'_> {
    /// Whether a cubic runs forward along the line from `origin` in this unit `direction`.
    fn is_along(&self, cubic: &Cubic<2>, origin: Vector<2>, direction: Vector<2>) -> bool {
        let is_on_line = |way: Vector<2>| {
            direction.wedge(way).abs() <= (self.rounding + PARALLEL * way.extent()).min(0.25 * self.tolerance)
        };
        [cubic.v0, cubic.v1, cubic.p1 - origin].into_iter().all(is_on_line)
            && (cubic.p1 - cubic.p0).dot(direction) >= 0.0
            && !cubic.doubles_back(direction)
    }

    pub fn is_straight(&self, cubic: &Cubic<2>) -> bool {
        cubic.p0 != cubic.p1 && self.is_along(cubic, cubic.p0, (cubic.p1 - cubic.p0).unit())
    }

    /// The end of the straight run that starts with this segment, if one does.
    pub fn run_from(&self, first: usize) -> Option<usize> {
        let (Cubic { p0: origin, .. }, count) = (
            Some(self.curve.cubic(first)).filter(|cubic| self.is_straight(cubic))?,
            self.curve.segment_count(),
        );
        // The direction gets surer as the run gets longer.
        let goes_on = |index: usize| {
            let cubic = self.curve.cubic(index);
            self.is_along(&cubic, origin, (cubic.p0 - origin).unit())
        };
        let mut end = (first + 1..count).find(|&index| !goes_on(index)).unwrap_or(count);
        let holds_all = |end: usize| {
            let line = Arc::line(origin, self.curve.cubic(end - 1).p1);
            (first..end).all(|index| line.holds(&self.curve.cubic(index), self.tolerance))
        };
        while end > first + 1 && !holds_all(end) {
            end = first.midpoint(end);
        }
        Some(end)
    }
}
