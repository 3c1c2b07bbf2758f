//! Keeping track of a point that moves along a curve.

use super::Spline;
use crate::curve::query::closest::Closest;
use crate::error::Result;

impl<const D: usize> Spline<D> {
    /// Follows the curve from the parameter `near` to the first local minimum of the distance to `point`. Unlike
    /// [`Self::closest`], it does not jump to another part of the curve that passes nearer. It crosses the seam of
    /// a closed curve, and stops at the ends of an open one. Where the distance falls both ways, it goes forward.
    ///
    /// It builds no cache, and costs a constant for each segment that it passes.
    ///
    /// ```
    /// # use meqspline::Spline;
    /// let hairpin = Spline::from_beziers(&[[[0.0, 0.0], [12.0, 0.0], [12.0, 1.0], [0.0, 1.0]]])?;
    /// let car = [2.0, 0.6];
    /// assert!(hairpin.closest(car)?.t > 0.9, "the far lane is nearer");
    /// assert!(hairpin.closest_near(car, 0.0)?.t < 0.1);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn closest_near(&self, point: [f64; D], near: f64) -> Result<Closest> {
        self.curve.closest_near(point, near)
    }

    /// [`Self::closest_near`] for many points, each with a parameter of its own. All are checked before the first
    /// result.
    pub fn closest_near_many(
        &self,
        points: &[[f64; D]],
        near: &[f64],
    ) -> Result<impl ExactSizeIterator<Item = Closest>> {
        self.curve.closest_near_many(points, near)
    }
}
