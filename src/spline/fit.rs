//! The curve near a list of noisy points.

use super::Spline;
use crate::error::Result;
use crate::fit::fit;
use crate::fit::options::FitOptions;

impl<const D: usize> Spline<D> {
    /// A fair C2 curve of few segments that passes every point within `tolerance`, in their order. It meets the
    /// ends of an open curve exactly. It also meets the points whose indices are in `corners`, and may have a
    /// corner there. A closed curve starts at its first corner, or else near its first point.
    ///
    /// It never swings: between two points it stays about as near to their chord as the circles through their
    /// neighbours do, plus two tolerances.
    ///
    /// Any positive tolerance is met: one below the noise gives a curve through the points. Where a straight line
    /// between two ends or corners is within the tolerance, that line is the result. Elsewhere the tolerance is
    /// capped at 1/16 of the size of that stretch, to keep its shape. Time and memory are close to linear.
    ///
    /// ```
    /// # use meqspline::Spline;
    /// let jittery = [[0.0, 0.0], [10.0, 0.02], [10.01, -0.03], [20.0, 0.0]];
    /// let line = Spline::fit(&jittery, 0.1, false, &[])?;
    /// assert_eq!((line.segment_count(), line.energy().bending), (1, 0.0));
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn fit(points: &[[f64; D]], tolerance: f64, closed: bool, corners: &[usize]) -> Result<Self> {
        Self::fit_with(points, tolerance, &FitOptions::default().closed(closed).corners(corners))
    }

    /// [`Self::fit`] with all its options: it can find the corners, follow the edges of a polyline, and leave and
    /// arrive in given directions.
    ///
    /// ```
    /// # use meqspline::{FitOptions, Spline};
    /// let ell = [[0.0, 0.0], [1.0, 0.01], [2.0, 0.0], [2.01, 1.0], [2.0, 2.0]];
    /// let sides = Spline::fit_with(&ell, 0.1, &FitOptions::default().corner_angle(1.0))?;
    /// assert!(sides.points().eq([ell[0], ell[2], ell[4]]));
    ///
    /// let joining = Spline::fit_with(&ell, 0.1, &FitOptions::default().start_direction([5.0, 0.0]))?;
    /// assert_eq!(joining.derivative(0.0, 1)?, [1.0, 0.0]);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn fit_with(points: &[[f64; D]], tolerance: f64, options: &FitOptions<'_, D>) -> Result<Self> {
        fit(points, tolerance, options).map(Self::of)
    }
}
