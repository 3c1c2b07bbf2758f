//! One cubic Hermite segment on its own.

use super::cubic::Cubic;
use super::energy::Energy;
use crate::error::Result;
use crate::limits::{check_derivative, check_magnitudes, check_parameter};
use crate::math::vector::{Vector, assert_dimension};

/// The cubic with r(0) = p0, r(1) = p1, r'(0) = v0 and r'(1) = v1.
///
/// ```
/// let segment = meqspline::Hermite::new([0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [1.0, -1.0])?;
/// assert_eq!(segment.eval(0.5)?, [0.5, 0.25]);
/// assert_eq!(segment.curvature(0.5)?, -2.0);
/// # Ok::<(), meqspline::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hermite<const D: usize>(pub(crate) Cubic<D>);

impl<const D: usize> Hermite<D> {
    /// Fails on a component that is not finite or passes 1e150.
    pub fn new(p0: [f64; D], p1: [f64; D], v0: [f64; D], v1: [f64; D]) -> Result<Self> {
        assert_dimension::<D>();
        for (argument, vector) in [("p0", p0), ("p1", p1), ("v0", v0), ("v1", v1)] {
            check_magnitudes(argument, &vector)?;
        }
        Ok(Self(Cubic { p0: Vector(p0), p1: Vector(p1), v0: Vector(v0), v1: Vector(v1) }))
    }

    /// The position at `t`. Outside [0, 1] the cubic simply goes on.
    pub fn eval(&self, t: f64) -> Result<[f64; D]> {
        self.derivative(t, 0)
    }

    /// The position (`order` 0) or a derivative (1 to 3) at `t`.
    pub fn derivative(&self, t: f64, order: u32) -> Result<[f64; D]> {
        check_derivative(order)?;
        check_parameter(t)?;
        Ok(self.0.derivative(t, order).0)
    }

    /// The curvature at `t`: in 2D positive in a left turn, in 3D never negative. It is 0 all along
    /// a straight segment; on any other it is +∞ where the speed is 0.
    pub fn curvature(&self, t: f64) -> Result<f64> {
        check_parameter(t)?;
        Ok(self.0.curvature(t))
    }

    /// The four Bézier control points.
    pub fn bezier(&self) -> [[f64; D]; 4] {
        self.0.bezier()
    }

    /// The measures over t in [0, 1], to 1e-9 relative.
    pub fn energy(&self) -> Energy {
        Energy::of([self.0], self.0.length())
    }
}
