//! What a spline holds.

use crate::curve::change::Changes;
use crate::curve::storage::Curve;
use crate::error::Result;
use crate::interpolate::build::interpolate;
use crate::interpolate::options::Options;
use crate::interpolate::recipe::Recipe;
use crate::segment::hermite::Hermite;

/// A curve of cubic segments in `D` = 2 or 3 dimensions.
///
/// Its parameter is the knot value t. A closed curve wraps any t; an open one refuses a t beyond
/// rounding distance of its [`domain`](Self::domain). Any number of threads may read one spline.
#[derive(Debug)]
pub struct Spline<const D: usize> {
    pub(super) curve: Curve<D>,
    pub(super) recipe: Recipe<D>,
    pub(super) changes: Changes,
}

impl<const D: usize> Spline<D> {
    /// The curve through `points`, of which at least two must be distinct.
    ///
    /// ```
    /// use meqspline::{Method, Options, Spline};
    ///
    /// let square = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
    /// let circle = Spline::new(&square, &Options::default().method(Method::Round).closed(true))?;
    /// assert_eq!(circle.segment_count(), 4);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    #[inline(never)]
    pub fn new(points: &[[f64; D]], options: &Options<'_, D>) -> Result<Self> {
        Self::new_in_place(points, options)
    }

    /// Inlined, which spares a small spline the cost of being moved about.
    #[inline(always)]
    pub(crate) fn new_in_place(points: &[[f64; D]], options: &Options<'_, D>) -> Result<Self> {
        let (curve, recipe) = interpolate(points, options)?;
        Ok(Self { curve, recipe, changes: Changes::default() })
    }

    /// A copy, or an error where [`Clone`] would abort for want of memory.
    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { curve: self.curve.try_clone()?, recipe: self.recipe.try_clone()?, ..*self })
    }

    /// Whether the curve runs on from its last point to its first.
    pub fn is_closed(&self) -> bool {
        self.curve.is_closed()
    }

    /// The points as they were given and edited, repeats included.
    pub fn points(&self) -> impl ExactSizeIterator<Item = [f64; D]> {
        (0..self.recipe.count).map(|index| self.recipe.point(index, &self.curve))
    }

    /// The parameter of each of [`Self::points`]. Repeats share one, but a repeat that closes a loop
    /// gets the end of the domain.
    pub fn point_params(&self) -> impl ExactSizeIterator<Item = f64> {
        (0..self.recipe.count).map(|index| self.curve.knots()[self.recipe.node_of(index)])
    }

    /// One segment for each pair of distinct neighbours.
    pub fn segment_count(&self) -> usize {
        self.curve.segment_count()
    }

    /// A segment over its own parameter in [0, 1], in constant time.
    pub fn segment(&self, index: usize) -> Option<Hermite<D>> {
        (index < self.segment_count()).then(|| Hermite(self.curve.cubic(index)))
    }

    /// All segments, in order.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// let beziers: Vec<_> = arch.segments().map(|segment| segment.bezier()).collect();
    /// assert_eq!(beziers[1][0], [3.0, 4.0]);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn segments(&self) -> impl ExactSizeIterator<Item = Hermite<D>> {
        self.curve.cubics().map(Hermite)
    }
}

impl<const D: usize> Clone for Spline<D> {
    fn clone(&self) -> Self {
        self.try_clone().expect("memory for a copy of the spline")
    }
}
