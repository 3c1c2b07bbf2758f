//! The curve in other forms, and other curves from it.

use super::Spline;
use crate::curve::convert::bspline::BSpline;
use crate::error::Result;

impl<const D: usize> Spline<D> {
    /// A polyline that passes within `tolerance` of every point of the curve. Its vertices lie on the curve and
    /// include every distinct point, so corners stay sharp. On a closed curve the last vertex repeats the first.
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
    /// 4 at the ends, 3 where the derivative jumps, and else 2. A smooth or smooth-taut curve, or one
    /// from Béziers, has 1 wherever it is C2.
    pub fn multiplicities(&self) -> impl ExactSizeIterator<Item = u32> {
        self.curve.multiplicities()
    }

    /// The open curve from `from` to `to`, over the same parameter. On a closed curve a `to` before `from`
    /// means one period later, across the seam, and the part may be up to one lap long.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// let rise = arch.trim(1.0, 5.0)?;
    /// assert_eq!((rise.domain(), rise.eval(1.0)?), (1.0..=5.0, arch.eval(1.0)?));
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn trim(&self, from: f64, to: f64) -> Result<Self> {
        self.curve.trim(from, to).map(Self::of)
    }

    /// The same curve run backwards, over the same domain.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// assert_eq!(arch.reversed()?.eval(0.0)?, [6.0, 0.0]);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn reversed(&self) -> Result<Self> {
        self.curve.reversed().map(Self::of)
    }

    /// Splits the curve into pieces that have no triple knot, since CAD kernels read one as a break. The shape
    /// stays the same. It is cut at corners, and wherever the speed of the new parameter would drift a hundredfold.
    /// A curve that is already C1 gives a copy; other pieces are open, and their parameters start at 0.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let mut arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// arch.constrain(1, Some(meqspline::Constraint::Corner))?;
    /// assert_eq!(arch.c1_pieces()?.len(), 2);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn c1_pieces(&self) -> Result<Vec<Self>> {
        Self::of_each(self.curve.c1_pieces()?)
    }
}
