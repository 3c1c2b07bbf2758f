//! What only a curve in the plane can do.

use super::Spline;
use crate::curve::Curve;
use crate::error::Result;
use crate::plane::arcs::seam::with_seams_between_moves;

impl Spline<2> {
    /// The area inside a closed curve, in closed form: positive if it runs counterclockwise. Where it
    /// crosses itself, each region counts as often as the curve winds around it.
    ///
    /// ```
    /// # use meqspline::Spline;
    /// let teardrop = Spline::from_beziers(&[[[0.0, 0.0], [4.0, -2.0], [4.0, 2.0], [0.0, 0.0]]])?;
    /// assert!((teardrop.area()? - 2.4).abs() < 1e-15);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn area(&self) -> Result<f64> {
        self.curve.area()
    }

    /// Where this curve meets `other`: the parameter on each, in order along this one. The two points agree to
    /// 1e-9 of the curves' size.
    ///
    /// A crossing or a touch is given once, also at a knot or at the seam. An overlap is given by its two ends, or
    /// once if it has no ends. The time grows with the number of segments and of places. More than 10,000,000
    /// places are refused.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// let post = Spline::new(&[[3.0, 0.0], [3.0, 8.0]], &Options::default())?;
    /// assert_eq!(arch.intersect(&post)?, [[5.0, 4.0]]);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn intersect(&self, other: &Self) -> Result<Vec<[f64; 2]>> {
        self.curve.intersect(&other.curve)
    }

    /// [`Self::intersect`] with the infinite line `origin + s direction`. The second parameter is s.
    pub fn intersect_line(&self, origin: [f64; 2], direction: [f64; 2]) -> Result<Vec<[f64; 2]>> {
        self.curve.intersect_line(origin, direction)
    }

    /// [`Self::intersect`] of the curve with itself, with the smaller parameter first. A cusp or the seam does not
    /// count, but the ends of an open curve do if they meet.
    pub fn intersect_self(&self) -> Result<Vec<[f64; 2]>> {
        self.curve.intersect_self()
    }

    /// The path of a round tool of radius |`distance`|, on the left of the curve if that is positive, to within
    /// `tolerance`. Outer corners get arcs, and whatever comes nearer to the curve than the distance is cut
    /// away, so there may be several curves or none. They run the same way as this one.
    ///
    /// Refuses a tolerance under 1e-10 of the offset's size or 1e-14 of its coordinates, and one that needs more
    /// than 10,000,000 segments.
    ///
    /// ```
    /// # use meqspline::{Method, Options, Spline};
    /// let square = [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]];
    /// let circle = Spline::new(&square, &Options::default().method(Method::Smooth).closed(true))?;
    /// assert!((circle.offset(-1.0, 1e-4)?[0].area()? - 12.56).abs() < 0.02);
    /// assert!(circle.offset(1.5, 1e-4)?.is_empty());
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn offset(&self, distance: f64, tolerance: f64) -> Result<Vec<Self>> {
        Self::of_paths(self.curve.offset(distance, tolerance)?, distance)
    }

    /// The results of an offset. One by no distance keeps its seams.
    pub(super) fn of_paths(paths: Vec<Curve<2>>, distance: f64) -> Result<Vec<Self>> {
        Self::of_each(if distance == 0.0 { paths } else { with_seams_between_moves(paths)? })
    }
}
