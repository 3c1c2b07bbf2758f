//! A region: the area inside some closed curves, by a fill rule.

use super::overlay::FillRule;
use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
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
    /// None. Every curve is a line, as in a stroke of SVG, and a closed one has joins all round. Only
    /// [`offset_region`](crate::offset_region) takes it.
    None,
}

impl Fill {
    /// For work that needs an inside.
    pub(super) fn rule(self) -> Result<FillRule> {
        match self {
            Self::NonZero => Ok(FillRule::NonZero),
            Self::EvenOdd => Ok(FillRule::Odd),
            Self::None => {
                let cure =
                    "with \"none\" the curves have no inside; give nonzero or evenodd, or offset them first";
                Err(Error::new(ErrorKind::Argument, "fill", cure))
            }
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
