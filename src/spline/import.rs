//! Geometry from elsewhere: B-splines, arcs, loose curves, and curves in another place.

use std::borrow::Borrow;

use super::Spline;
use crate::curve::Curve;
use crate::curve::convert::join::join;
use crate::error::Result;
use crate::memory;

/// The settings of [`Spline::from_bspline`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct BSplineOptions<'a> {
    /// A positive weight for each control point, or none.
    pub weights: &'a [f64],
    /// How far the result may be from the B-spline, at equal parameters. It is needed for unequal weights, and for a
    /// degree over 3.
    pub tolerance: Option<f64>,
}

impl<'a> BSplineOptions<'a> {
    /// Sets [`weights`](#structfield.weights).
    #[must_use]
    pub fn weights(mut self, weights: &'a [f64]) -> Self {
        self.weights = weights;
        self
    }

    /// Sets [`tolerance`](#structfield.tolerance).
    #[must_use]
    pub fn tolerance(mut self, tolerance: f64) -> Self {
        self.tolerance = Some(tolerance);
        self
    }
}

impl<const D: usize> Spline<D> {
    /// The curve of a B-spline or NURBS of a degree from 1 to 25, over the same parameter. It is closed if its ends
    /// meet.
    ///
    /// There are `degree` + 1 more `knots` than control points, each repeated by its multiplicity. They need not be
    /// clamped. A periodic curve lists its first `degree` control points again at the end.
    ///
    /// Up to degree 3, and without unequal weights, the result is exact and keeps its knots. Any other B-spline
    /// needs a tolerance of at least 1e-12 of its coordinates, and the result is as smooth as the B-spline, up to
    /// C2.
    ///
    /// ```
    /// # use meqspline::{BSplineOptions, Spline};
    /// let (knots, corners) = ([0.0, 0.0, 0.0, 1.0, 1.0, 1.0], [[1.0, 0.0], [1.0, 1.0], [0.0, 1.0]]);
    /// let parabola = Spline::from_bspline(&knots, &corners, 2, &BSplineOptions::default())?;
    /// assert_eq!(parabola.eval(0.5)?, [0.75, 0.75]);
    ///
    /// let weights = [1.0, 0.5f64.sqrt(), 1.0];
    /// let options = BSplineOptions::default().weights(&weights).tolerance(1e-6);
    /// let [x, y] = Spline::from_bspline(&knots, &corners, 2, &options)?.eval(0.3)?;
    /// assert!((x.hypot(y) - 1.0).abs() <= 1e-6);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn from_bspline(
        knots: &[f64],
        control_points: &[[f64; D]],
        degree: usize,
        options: &BSplineOptions<'_>,
    ) -> Result<Self> {
        Curve::from_bspline(knots, control_points, degree, options.weights, options.tolerance).map(Self::of)
    }

    /// The curve of the points `matrix × point + shift`, with the same knots and continuity. The matrix is given by its
    /// rows, and the result has a dimension for each.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// let upright = arch.transformed(&[[1.0, 0.0], [0.0, 0.0], [0.0, 1.0]], [0.0, 7.0, 0.0])?;
    /// assert_eq!(upright.eval(5.0)?, [3.0, 7.0, 4.0]);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn transformed<const E: usize>(&self, matrix: &[[f64; D]; E], shift: [f64; E]) -> Result<Spline<E>> {
        self.curve.transformed(matrix, shift).map(Spline::of)
    }
}

impl Spline<2> {
    /// The curve of the rows `[x, y, bulge]` of a DXF polyline, or of [`arcs`](Self::arcs). Lines are exact, and
    /// arcs are within `tolerance`, which must be at least 1e-12 of their coordinates. A bulge over 1 is more than
    /// a half circle.
    ///
    /// With `closed`, the last row runs to the first. The curve is also closed if the last row repeats the first.
    /// Its parameter starts at 0, and is close to arc length.
    ///
    /// ```
    /// # use meqspline::Spline;
    /// let circle = Spline::from_arcs(&[[1.0, 0.0, 1.0], [-1.0, 0.0, 1.0]], 1e-6, true)?;
    /// assert!((circle.area()? - std::f64::consts::PI).abs() < 1e-5);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn from_arcs(rows: &[[f64; 3]], tolerance: f64, closed: bool) -> Result<Self> {
        Curve::from_arcs(rows, tolerance, closed).map(Self::of)
    }
}

/// Links loose `curves`, in any order and direction, into chains, and closes each chain whose ends meet.
///
/// Two ends are joined if they are within `tolerance` of each other and no third end is. Neither moves by more than
/// the tolerance. Lines stay lines. A curve that is drawn twice counts once, and one that is shorter than the
/// tolerance does not break a chain. The chains are ordered by the first input curve that each contains, and run in
/// that curve's direction.
///
/// ```
/// use meqspline::{Spline, join_curves};
///
/// let line = |[x, y]: [f64; 2], [to_x, to_y]: [f64; 2]| {
///     Spline::from_arcs(&[[x, y, 0.0], [to_x, to_y, 0.0]], 0.01, false)
/// };
/// let edges = [line([0.0, 0.0], [4.0, 0.0])?, line([0.0, 3.0], [4.0, 0.0])?, line([0.0, 3.0], [0.0, 0.003])?];
/// assert_eq!(join_curves(&edges, 0.01)?[0].area()?, 6.0);
/// # Ok::<(), meqspline::Error>(())
/// ```
pub fn join_curves<const D: usize>(
    curves: &[impl Borrow<Spline<D>>],
    tolerance: f64,
) -> Result<Vec<Spline<D>>> {
    Spline::of_each(join(&memory::collected(curves.iter().map(|spline| &spline.borrow().curve))?, tolerance)?)
}
