//! A region: the area inside some closed curves, by a fill rule.

use super::loops::Loops;
use super::overlay::{FillRule, GAP_SHARE};
use super::units::Units;
use crate::curve::Curve;
use crate::error::Result;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

/// A tolerance over this share of a drawing's size counts as that, so that the drawing is not taken for a sliver.
const COARSEST: f64 = 1.0 / 256.0;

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

impl Loops {
    /// Adds a curve as a loop. If it is open, a line closes it.
    pub fn push_curve(&mut self, curve: &Curve<2>, units: Units) -> Result<()> {
        let first = self.items.len();
        units.cubics(curve).try_for_each(|cubic| self.push(cubic))?;
        let (end, start) = (self.items[self.items.len() - 1].p1, self.items[first].p0);
        self.push_loop((end != start).then(|| Cubic::straight(end, start)))
    }
}

/// The gap of the overlay that reads a drawing, from the caller's tolerance.
pub(super) fn gap(units: Units, tolerance: f64) -> f64 {
    GAP_SHARE * (tolerance * units.scale).min(COARSEST * units.size)
}
