//! A region: the area inside some closed curves, by a fill rule.

use super::overlay::FillRule;
use crate::curve::Curve;
use crate::math::vector::Vector;

/// Which points are inside some closed curves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fill {
    /// Those that the curves wind around, so a hole must run against its outline. Fonts and SVG use it.
    #[default]
    NonZero,
    /// Those inside an odd number of the curves, whichever way they run.
    EvenOdd,
}

impl Fill {
    pub(super) fn rule(self) -> FillRule {
        match self {
            Self::NonZero => FillRule::NonZero,
            Self::EvenOdd => FillRule::Odd,
        }
    }
}

impl Curve<2> {
    /// Whether it is closed, or its ends meet within the `tolerance`.
    pub(super) fn bounds_an_area(&self, tolerance: f64) -> bool {
        let points = self.points();
        self.is_closed() || (Vector(points[points.len() - 1]) - Vector(points[0])).norm() <= tolerance
    }
}
