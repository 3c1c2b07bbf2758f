//! Curves that lead from one stretch to the next: fillets and blends.

use super::Spline;
use crate::error::Result;
use crate::fairing;

impl<const D: usize> Spline<D> {
    /// The curve with a circular arc in place of each corner, tangent to both sides and within `tolerance`.
    /// `radius` holds one for all the [`corners`](Self::corners), or one for each, where 0 leaves that corner
    /// sharp.
    ///
    /// In 2D the sides may be any curves, and in 3D they must be straight. The rest of the curve keeps its shape
    /// and its continuity. If a radius does not fit, the error's index names the corner, and its message gives
    /// roughly the largest radius that fits.
    ///
    /// ```
    /// # use meqspline::Spline;
    /// let rows = [[0.0, 0.0, 0.0], [30.0, 0.0, 0.0], [30.0, 10.0, 0.0], [0.0, 10.0, 0.0]];
    /// let plate = Spline::from_arcs(&rows, 1e-6, true)?;
    /// let slot = plate.filleted(&[5.0], 1e-6)?;
    /// assert!((slot.area()? - (200.0 + 25.0 * std::f64::consts::PI)).abs() < 1e-4);
    /// assert_eq!(plate.filleted(&[1.0, 11.0, 0.0, 1.0], 1e-6).unwrap_err().index(), Some(1));
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn filleted(&self, radius: &[f64], tolerance: f64) -> Result<Self> {
        self.curve.filleted(radius, tolerance).map(Self::of)
    }
}

/// A fair C2 curve from the end of `a` to the start of `b`, which matches each in position, direction and
/// curvature. Ends in one plane give a curve in that plane. Its parameter starts at 0, and is close to arc length.
///
/// It refuses a closed curve, an end of infinite curvature, ends that coincide, and ends on one line that do not
/// face each other, because it then has no reason to turn one way or the other.
///
/// ```
/// use meqspline::{Spline, blend, join_curves};
///
/// let straight = Spline::from_arcs(&[[-50.0, 0.0, 0.0], [0.0, 0.0, 0.0]], 1e-6, false)?;
/// let bend = Spline::from_arcs(&[[40.0, 10.0, 0.4], [50.0, 50.0, 0.0]], 1e-6, false)?;
/// let transition = blend(&straight, &bend)?;
/// let road = join_curves(&[straight, transition, bend], 1e-6)?;
/// assert!(road.len() == 1 && road[0].corners()?.is_empty());
/// # Ok::<(), meqspline::Error>(())
/// ```
pub fn blend<const D: usize>(a: &Spline<D>, b: &Spline<D>) -> Result<Spline<D>> {
    fairing::blend::blend(&a.curve, &b.curve).map(Spline::of)
}
