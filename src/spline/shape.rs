//! Where a curve kinks or changes its side, and what lies inside it.

use std::borrow::Borrow;

use super::Spline;
use crate::curve::query::corners::Corner;
use crate::error::Result;
use crate::memory;
use crate::plane::contains;
use crate::plane::region::Fill;

impl<const D: usize> Spline<D> {
    /// The corners, in order. A corner is a jump in direction of more than 1e-9 radians that rounding error does
    /// not explain. The seam of a closed curve may be one, and a cusp is one with the angle π. The ends of an open
    /// curve are not.
    ///
    /// ```
    /// # use meqspline::Spline;
    /// let ell = Spline::from_arcs(&[[0.0, 0.0, 0.0], [2.0, 0.0, 0.0], [2.0, -1.0, 0.0]], 0.01, false)?;
    /// let corner = ell.corners()?[0];
    /// assert_eq!((corner.t, corner.angle.to_degrees()), (2.0, -90.0));
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn corners(&self) -> Result<Vec<Corner>> {
        self.curve.corners()
    }
}

impl Spline<2> {
    /// The parameters at which the curvature changes its sign, in order. That may be at a knot or a corner. Where a
    /// straight stretch lies between two opposite bends, the middle of that stretch is given.
    ///
    /// ```
    /// # use meqspline::Spline;
    /// let wave = Spline::from_beziers(&[[[0.0, 0.0], [1.0, 1.0], [2.0, -1.0], [3.0, 0.0]]])?;
    /// assert_eq!(wave.inflections()?, [0.5]);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn inflections(&self) -> Result<Vec<f64>> {
        self.curve.inflections()
    }
}

/// For each of the `points`, whether it lies in the region inside some closed `curves`. The answer is uncertain
/// only within rounding error of a curve. An open curve is refused, unless its ends are equal.
///
/// ```
/// use meqspline::{Fill, Spline, contains};
///
/// let circle = |radius: f64| Spline::from_arcs(&[[radius, 0.0, 1.0], [-radius, 0.0, 1.0]], 1e-6, true);
/// let washer = [circle(10.0)?, circle(3.0)?];
/// assert_eq!(contains(&washer, &[[0.0, 0.0], [-5.0, 3.0]], Fill::EvenOdd)?, [false, true]);
/// # Ok::<(), meqspline::Error>(())
/// ```
pub fn contains(curves: &[impl Borrow<Spline<2>>], points: &[[f64; 2]], fill: Fill) -> Result<Vec<bool>> {
    contains::contains(&memory::collected(curves.iter().map(|spline| &spline.borrow().curve))?, points, fill)
}
