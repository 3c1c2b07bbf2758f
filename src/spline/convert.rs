//! The curve in other forms.

use super::storage::Spline;
use crate::curve::convert::bspline::BSpline;
use crate::error::Result;

impl<const D: usize> Spline<D> {
    /// A polyline that no point of the curve is farther from than `tolerance`. Its vertices lie on
    /// the curve and include every distinct point, so corners stay sharp. On a closed curve the
    /// last vertex repeats the first.
    ///
    /// Refuses a tolerance that is not positive, is lost in the rounding of the coordinates (under
    /// 1e-14 of them), or needs more than [`MAX_FLATTEN_POINTS`](crate::MAX_FLATTEN_POINTS).
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// assert!(arch.flatten(0.001)?.len() > arch.flatten(0.1)?.len());
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn flatten(&self, tolerance: f64) -> Result<Vec<[f64; D]>> {
        self.curve.flatten(tolerance)
    }

    /// The same curve over the same parameter. A closed curve becomes a clamped one whose ends meet.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// assert_eq!(arch.bspline()?.knots, [0.0, 0.0, 0.0, 0.0, 5.0, 5.0, 10.0, 10.0, 10.0, 10.0]);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn bspline(&self) -> Result<BSpline<D>> {
        self.curve.bspline()
    }

    /// How often each of [`Self::knots`] stands in the B-spline, as Open CASCADE and STEP list them:
    /// 4 at the ends, 2 where the derivative is continuous, and 3 where it is not.
    pub fn multiplicities(&self) -> impl ExactSizeIterator<Item = u32> {
        self.curve.multiplicities()
    }
}
