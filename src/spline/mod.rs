//! The public [`Spline`]: a curve, and the points and options that made it.

pub mod arcs;
pub mod bytes;
pub mod choose;
mod convert;
mod edit;
mod eval;
mod fit;
mod follow;
pub mod import;
#[cfg(feature = "mint")]
mod mint;
mod plane;
mod query;
pub mod region;
mod route;
pub mod shape;
pub mod transition;

use crate::curve::Curve;
use crate::curve::change::Changes;
use crate::error::Result;
use crate::interpolate::build::interpolate_then;
use crate::interpolate::options::Options;
use crate::interpolate::recipe::Recipe;
use crate::memory;
use crate::segment::hermite::Hermite;

/// A curve of cubic segments in `D` = 2 or 3 dimensions.
///
/// Its parameter is called t. A closed curve wraps any t. An open curve refuses a t that lies outside its
/// [`domain`](Self::domain) by more than rounding error. Any number of threads may read one spline.
#[derive(Debug)]
pub struct Spline<const D: usize> {
    curve: Curve<D>,
    /// None for a curve that was not made through points.
    recipe: Option<Recipe<D>>,
    changes: Changes,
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
        Self::new_then(points, options, |spline| spline)
    }

    /// Hands the new spline to `keep`, which can put it where it is to stay.
    #[inline(always)]
    pub(crate) fn new_then<T>(
        points: &[[f64; D]],
        options: &Options<'_, D>,
        keep: impl FnOnce(Self) -> T,
    ) -> Result<T> {
        interpolate_then(
            points,
            options,
            #[inline(always)]
            |curve, recipe| keep(Self { curve, recipe: Some(recipe), changes: Changes::default() }),
        )
    }

    /// The curve of these Bézier segments, of which segment i runs over t from i to i + 1. Each must start where
    /// the one before it ends, to within rounding error. The curve is closed if the first starts where the last
    /// ends.
    ///
    /// ```
    /// # use meqspline::Spline;
    /// let teardrop = Spline::from_beziers(&[[[0.0, 0.0], [4.0, -2.0], [4.0, 2.0], [0.0, 0.0]]])?;
    /// assert!(teardrop.is_closed() && teardrop.eval(0.5)? == [3.0, 0.0]);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn from_beziers(beziers: &[[[f64; D]; 4]]) -> Result<Self> {
        Curve::from_beziers(beziers).map(Self::of)
    }

    fn of(curve: Curve<D>) -> Self {
        Self { curve, recipe: None, changes: Changes::default() }
    }

    #[inline(never)]
    fn of_each(curves: Vec<Curve<D>>) -> Result<Vec<Self>> {
        memory::collected(curves.into_iter().map(Self::of))
    }

    /// A copy, or an error where [`Clone`] would abort because memory ran out.
    pub fn try_clone(&self) -> Result<Self> {
        let recipe = self.recipe.as_ref().map(Recipe::try_clone).transpose()?;
        Ok(Self { curve: self.curve.try_clone()?, recipe, ..*self })
    }

    /// Whether the curve runs on from its last point to its first.
    pub fn is_closed(&self) -> bool {
        self.curve.is_closed()
    }

    /// The points as they were given and edited, repeats included. A curve that was not made through
    /// points, and so cannot be edited, gives the ends of its segments.
    pub fn points(&self) -> impl ExactSizeIterator<Item = [f64; D]> {
        (0..self.point_count()).map(|index| match &self.recipe {
            Some(recipe) => recipe.point(index, &self.curve),
            None => self.curve.points()[index],
        })
    }

    /// The parameter of each of [`Self::points`]. Repeated points share a parameter, but one that closes the curve
    /// gets the end of the domain.
    pub fn point_params(&self) -> impl ExactSizeIterator<Item = f64> {
        let node = |index| self.recipe.as_ref().map_or(index, |recipe| recipe.node_of(index));
        (0..self.point_count()).map(move |index| self.curve.knots()[node(index)])
    }

    fn point_count(&self) -> usize {
        self.recipe.as_ref().map_or(self.curve.points().len(), |recipe| recipe.count)
    }

    /// How many cubics the curve has.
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
