//! How a controller changes a move: it reads a fixed number of digits, and computes in single precision. A **grain** is
//! the least distance that it can resolve.

use super::arc::Arc;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{ROUNDING, check_finite};
use crate::math::vector::Vector;

/// The spacing of numbers in single precision, as a share of their size.
const SINGLE_PRECISION: f64 = f32::EPSILON as f64;

/// The least tolerance, in grains. Rounding may then take two thirds of it, which leaves enough for a short line.
const LEAST_TOLERANCE: f64 = 4.0;

/// The least radius, in grains. LinuxCNC refuses one under 0.00127 mm, which is 13 units of a fourth decimal.
const LEAST_RADIUS: f64 = 16.0;

/// The greatest radius, in tolerances. Single precision misplaces such an arc by up to a quarter of the tolerance.
const GREATEST_RADIUS: f64 = 1e6;

/// grbl takes an arc of under 5e-7 radians for a full circle. An arc with this bulge turns 800 times as far, and so is
/// safe whatever the rounding.
const LEAST_BULGE: f64 = 1e-4;

#[derive(Clone, Copy)]
pub(super) struct Machine {
    steps_per_unit: f64,
    /// The least distance that it can tell: its resolution, or far from the origin that of single precision.
    grain: f64,
    /// The largest coordinate.
    extent: f64,
    tolerance: f64,
}

impl Machine {
    /// Refuses a machine that cannot keep the tolerance on coordinates up to `extent`.
    pub fn new(resolution: f64, tolerance: f64, extent: f64) -> Result<Self> {
        const ARGUMENT: &str = "options.resolution";
        check_finite(ARGUMENT, resolution)?;
        if resolution <= 0.0 {
            let cure = "give the last digit that the machine reads, such as 0.001";
            return Err(Error::new(ErrorKind::Argument, ARGUMENT, cure).number(resolution));
        }
        if tolerance < LEAST_TOLERANCE * resolution {
            let cure =
                "it must be at most a quarter of the tolerance; give more digits or a larger tolerance";
            return Err(Error::new(ErrorKind::Argument, ARGUMENT, cure).number(resolution));
        }
        let grain = resolution.max(SINGLE_PRECISION * extent);
        if tolerance < LEAST_TOLERANCE * grain {
            let cure = "a machine's single precision cannot keep that so far from the origin; \
                        give a larger one, or move the curve";
            return Err(
                Error::new(ErrorKind::Limit, "tolerance", cure).under(tolerance, LEAST_TOLERANCE * grain)
            );
        }
        // The inverse of 1e-5 falls short of 100,000, and only a whole number gives the doubles nearest to decimals.
        let steps = 1.0 / resolution.max(ROUNDING * extent);
        let steps_per_unit =
            if (steps.round() - steps).abs() <= ROUNDING * steps { steps.round() } else { steps };
        Ok(Self { steps_per_unit, grain, extent, tolerance })
    }

    /// The same machine for a curve that is `scale` times as large, and a `tolerance` at that size.
    pub fn scaled(self, scale: f64, tolerance: f64) -> Self {
        let Self { steps_per_unit, grain, extent, .. } = self;
        Self {
            steps_per_unit: steps_per_unit / scale,
            grain: grain * scale,
            extent: extent * scale,
            tolerance,
        }
    }

    pub fn least_tolerance(&self) -> f64 {
        LEAST_TOLERANCE * self.grain
    }

    /// The move with its ends on the last digit, and as a line if it is too flat or too tight for an arc.
    pub fn rounded(&self, arc: Arc) -> Arc {
        // Adding zero turns -0 into 0, which prints without a sign.
        let round = |value: f64| (value * self.steps_per_unit).round() / self.steps_per_unit + 0.0;
        let arc = Arc { start: Vector(arc.start.0.map(round)), end: Vector(arc.end.0.map(round)), ..arc };
        if self.can_cut(&arc) { arc } else { Arc::line(arc.start, arc.end) }
    }

    /// The length needs no test: with the least sagitta and the least radius, the chord is already over 11 grains.
    fn can_cut(&self, arc: &Arc) -> bool {
        // However many digits are printed, an arc that is smaller than the tolerance has no use.
        let least_radius = (LEAST_RADIUS * self.grain).max(0.5 * self.tolerance);
        arc.bulge.abs() >= LEAST_BULGE
            && arc.height() >= self.grain
            && (least_radius..=GREATEST_RADIUS * self.tolerance).contains(&arc.radius())
    }

    /// How far the machine may stray from a move that has been rounded.
    pub fn error(&self, arc: &Arc) -> f64 {
        let stored = |size: f64| 2.0 * SINGLE_PRECISION * size;
        if arc.bulge == 0.0 {
            return stored(self.extent);
        }
        // Printing moves the centre by up to half the diagonal of a step. The start stays, so each other point moves
        // by that times its distance from the start, in radii.
        let printed = std::f64::consts::SQRT_2 / self.steps_per_unit * arc.sin_half_angle().abs();
        printed + stored(self.extent + arc.radius())
    }
}
