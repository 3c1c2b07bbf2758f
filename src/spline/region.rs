//! Regions: lists of closed plane curves.

use std::borrow::Borrow;

use super::Spline;
use crate::curve::Curve;
use crate::error::Result;
use crate::memory;
use crate::plane::combine::{Operation, combine};
use crate::plane::offset::options::RegionOptions;
use crate::plane::offset::region;
use crate::plane::region::Fill;

/// The region inside some `curves`, grown by `distance`, or shrunk if that is negative. A distance of 0 only cleans it.
///
/// A curve whose ends meet within `tolerance` counts as closed. An open curve is stroked if the distance is
/// positive, and is otherwise ignored. With [`Fill::None`], closed curves are stroked too. The curves may cross,
/// touch and overlap in any way.
///
/// The result is within `tolerance` of the true offset of some shape that is itself within `tolerance` of the
/// curves. Its curves are closed and do not cross. They run counterclockwise around material and clockwise around
/// holes, and each outline is followed by its holes.
///
/// Refuses a tolerance under 1e-10 of the offset's size or 1e-14 of its coordinates, and outlines that cross in
/// more than about 4,000,000 places.
///
/// ```
/// use meqspline::{Fill, Join, Method, Options, RegionOptions, Spline, offset_region};
///
/// let circle = |radius: f64| {
///     let points = [[radius, 0.0], [0.0, radius], [-radius, 0.0], [0.0, -radius]];
///     Spline::new(&points, &Options::default().method(Method::Smooth).closed(true))
/// };
/// let (washer, options) = ([circle(10.0)?, circle(3.0)?], RegionOptions::default().fill(Fill::EvenOdd));
/// assert_eq!(offset_region(&washer, 1.0, 0.001, &options)?.len(), 2);
/// assert_eq!(offset_region(&washer, 4.0, 0.001, &options.join(Join::Miter))?.len(), 1, "the hole has closed");
/// # Ok::<(), meqspline::Error>(())
/// ```
pub fn offset_region(
    curves: &[impl Borrow<Spline<2>>],
    distance: f64,
    tolerance: f64,
    options: &RegionOptions,
) -> Result<Vec<Spline<2>>> {
    Spline::of_paths(region::offset_region(&curves_of(curves)?, distance, tolerance, options)?, distance)
}

/// The union, intersection, difference or xor of the regions inside the curves `a` and `b`. Either may be empty.
///
/// The result is a region as [`offset_region`] gives one. Edges that are within about a third of `tolerance` of each
/// other count as shared, and whatever the other region does not touch keeps its cubics and its continuity. Refuses
/// [`Fill::None`], and a curve whose ends do not meet within `tolerance`.
///
/// ```
/// use meqspline::{Fill, Method, Operation, Options, Spline, combine_regions};
///
/// let circle = |x: f64| {
///     let points = [[x + 2.0, 0.0], [x, 2.0], [x - 2.0, 0.0], [x, -2.0]];
///     Spline::new(&points, &Options::default().method(Method::Smooth).closed(true))
/// };
/// let moon = combine_regions(&[circle(0.0)?], &[circle(1.0)?], Operation::Difference, 0.001, Fill::NonZero)?;
/// assert!((moon[0].area()? - 3.96).abs() < 0.02);
/// # Ok::<(), meqspline::Error>(())
/// ```
pub fn combine_regions(
    a: &[impl Borrow<Spline<2>>],
    b: &[impl Borrow<Spline<2>>],
    operation: Operation,
    tolerance: f64,
    fill: Fill,
) -> Result<Vec<Spline<2>>> {
    Spline::of_each(combine([&curves_of(a)?, &curves_of(b)?], operation, tolerance, fill)?)
}

fn curves_of(splines: &[impl Borrow<Spline<2>>]) -> Result<Vec<&Curve<2>>> {
    memory::collected(splines.iter().map(|spline| &spline.borrow().curve))
}
