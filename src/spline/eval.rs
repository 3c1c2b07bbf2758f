//! Positions, derivatives and curvature.

use std::ops::RangeInclusive;

use super::Spline;
use crate::error::Result;

impl<const D: usize> Spline<D> {
    /// The first and the last knot. They give the end points exactly.
    pub fn domain(&self) -> RangeInclusive<f64> {
        let knots = self.knots();
        knots[0]..=knots[knots.len() - 1]
    }

    /// The parameters where segments start and end, strictly increasing.
    pub fn knots(&self) -> &[f64] {
        self.curve.knots()
    }

    /// The position at `t`.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// assert_eq!(arch.eval(5.0)?, [3.0, 4.0]);
    /// assert!(arch.eval(11.0).is_err());
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    #[inline]
    pub fn eval(&self, t: f64) -> Result<[f64; D]> {
        self.derivative(t, 0)
    }

    /// The position (`order` 0) or a derivative with respect to t (1 to 3). At a knot it is taken from the segment
    /// which starts there.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// let [forward, upward] = arch.derivative(5.0, 1)?;
    /// assert!(forward > 0.0 && upward == 0.0);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    #[inline]
    pub fn derivative(&self, t: f64, order: u32) -> Result<[f64; D]> {
        self.curve.derivative(t, order)
    }

    /// [`Self::derivative`] at many parameters, in any order, with the same bits. Ascending order is
    /// fastest. Nothing is written on failure.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// let mut positions = [[0.0; 2]; 2];
    /// arch.eval_many(&[10.0, 5.0], 0, &mut positions)?;
    /// assert_eq!(positions, [[6.0, 0.0], [3.0, 4.0]]);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    #[inline]
    pub fn eval_many(&self, t: &[f64], order: u32, out: &mut [[f64; D]]) -> Result<()> {
        self.curve.eval_many(t, order, out)
    }

    /// The curvature at `t`, as [`Hermite::curvature`](crate::Hermite::curvature) defines it.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// assert!(arch.curvature(5.0)? < 0.0, "it turns right");
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn curvature(&self, t: f64) -> Result<f64> {
        self.curve.curvature(t)
    }

    /// [`Self::curvature`] at many parameters. Nothing is written on failure.
    pub fn curvature_many(&self, t: &[f64], out: &mut [f64]) -> Result<()> {
        self.curve.curvature_many(t, out)
    }

    #[inline(always)]
    pub(crate) fn eval_if_warm(&self, t: f64) -> Option<[f64; D]> {
        self.curve.eval_if_warm(t)
    }
}
