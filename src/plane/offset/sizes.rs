//! An offset's distance in work units, and how its tolerance is shared out.
//!
//! | What moves | A line by | A curve by |
//! |---|---|---|
//! | Tidying, at 0.15 a step | Three steps | One step |
//! | The fit of the outline | | 0.2 |
//! | Merging strands | | 0.15 |
//! | The overlay's weld | 0.35 | 0.35 |
//!
//! The figures are shares of the tolerance, and add up to 0.85 at worst. The rest is for gaps that are closed, for an
//! overlay in stages, and for the error of a fit between its samples. The weld that first reads a region is not
//! counted: it chooses the shape to offset.

use crate::error::{Error, ErrorKind, Result};
use crate::limits::{LARGEST, MOST_RESULTS};
use crate::plane::overlay::GAP_SHARE;
use crate::plane::units::Units;
use crate::segment::cubic::Cubic;

const TIDY_SHARE: f64 = 0.15;
const FIT_SHARE: f64 = 0.2;
const NEGLIGIBLE_SHARE: f64 = 0.0125;

/// A loop of a curve, or a break in its path, that is shorter or thinner than this many tolerances is a slip: an
/// accident of drawing.
pub(super) const SLIP_TOLERANCES: f64 = 4.0;

/// A tolerance over this share of the distance counts as that, so that the result is clearly an offset.
const COARSEST: f64 = 1.0 / 16.0;

#[derive(Clone, Copy)]
pub(super) struct Sizes {
    /// Positive.
    pub distance: f64,
    pub tolerance: f64,
}

impl Sizes {
    /// From the caller's numbers. None if the distance is too small to tell the offset from its source.
    pub fn new(units: Units, distance: f64, tolerance: f64) -> Result<Option<Self>> {
        if units.extent > LARGEST {
            return Err(
                Error::new(ErrorKind::Limit, "distance", "the offset would pass 1e150").number(distance)
            );
        }
        let (tolerance, scaled) = (units.tolerance(tolerance)?, distance.abs() * units.scale);
        Ok((distance.abs() > units.finest)
            .then_some(Self { distance: scaled, tolerance: tolerance.min(COARSEST * scaled) }))
    }

    /// How far one step of tidying may move the source.
    pub fn leeway(self) -> f64 {
        TIDY_SHARE * self.tolerance
    }

    /// How far the outline may be off at its samples.
    pub fn accuracy(self) -> f64 {
        FIT_SHARE * self.tolerance
    }

    /// A gap between two strands that is simply closed.
    pub fn negligible(self) -> f64 {
        NEGLIGIBLE_SHARE * self.tolerance
    }

    /// The distance within which the overlay welds curves together.
    pub fn gap(self) -> f64 {
        GAP_SHARE * self.tolerance
    }

    /// Refuses at once a source whose outline would be too large.
    pub fn check_source(self, source: &[Cubic<2>]) -> Result<()> {
        // A cubic with the ends and end derivatives of an arc of the angle a misses it by a⁴/384 of the radius.
        let per_radian = (self.distance / (384.0 * self.accuracy())).sqrt().sqrt();
        let turning = |cubic: &Cubic<2>| {
            let [start, middle, end] = [0.0, 0.5, 1.0].map(|u| cubic.derivative(u, 1).unit());
            start.wedge(middle).abs() + middle.wedge(end).abs()
        };
        if source.len() as f64 * (2.0 * per_radian + 1.0) <= MOST_RESULTS as f64 {
            return Ok(());
        }
        check_count(source.iter().map(|cubic| (turning(cubic) * per_radian).max(1.0)).sum::<f64>() as usize)
    }
}

pub(super) fn check_count(segments: usize) -> Result<()> {
    let cure = "the offset needs more than 10,000,000 segments; give a larger one, or fit the curve first";
    if segments <= MOST_RESULTS { Ok(()) } else { Err(Error::new(ErrorKind::Limit, "tolerance", cure)) }
}
