//! Noisy points to a fair C2 curve of few segments, within a tolerance.
//!
//! 1. [`corners`] cut the points into sides, each of which is fitted alone. A [`line()`] is tried first.
//! 2. [`corridor`]: each gap between two points gets a width, which the curve must keep to.
//! 3. The [`interpolant`] is a fair curve through the points, inside the corridors. It gives them their parameters.
//! 4. [`grow()`]: knots are added until a B-spline passes all the points, and keeps to the corridors. Where the points
//!    are sparse, [`guides`] hold it near the interpolant, and it may not bend much harder than that ([`bends`]).
//! 5. [`polish()`]: the knots that it can spare are taken away again.
//!
//! Where least squares cannot meet the tolerance, the fit is the interpolant.

mod bends;
mod corners;
mod corridor;
mod cyclic_spline;
mod fitter;
mod grow;
mod guides;
mod interpolant;
mod knot_span;
mod line;
pub mod options;
mod polish;
mod samples;
mod side;
mod strays;
mod taut_path;
mod terms;

use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{check_points, check_tolerance};
use crate::math::real::unit_scale;
use crate::math::sort;
use crate::math::vector::{Vector, assert_dimension};
use crate::memory;
use crate::segment::Segment;
use corridor::Corridor;
use grow::grow;
use interpolant::Interpolant;
use line::line;
use options::FitOptions;
use polish::polish;
use side::{LOOSEST, Side, rounding, size};

/// The test for a line takes the whole tolerance, up to this many sizes. That already holds every point, and its
/// square cannot overflow.
const LOOSEST_LINE: f64 = 4.0;

/// The least squares need a tolerance of this many times the rounding of the coordinates, to tell a miss from it.
const LEAST_ROOM: f64 = 64.0;

#[inline(never)]
pub(crate) fn fit<const D: usize>(
    points: &[[f64; D]],
    tolerance: f64,
    options: &FitOptions<'_, D>,
) -> Result<Curve<D>> {
    assert_dimension::<D>();
    let too_few = Error::new(ErrorKind::TooFewPoints, "points", "give at least 2 distinct points");
    check_points("points", points)?;
    check_tolerance(tolerance)?;
    options.check(points.len().checked_sub(1).ok_or(too_few)?)?;

    let mut points = memory::collected(points.iter().map(|&point| Vector(point)))?;
    let mut breaks = corners::settle(&mut points, tolerance, options)?;
    let is_loop = options.closed && breaks.is_empty();
    if options.closed {
        let first = breaks.first().copied().unwrap_or(0);
        points.rotate_left(first);
        let seam = points[0];
        memory::push(&mut points, seam)?;
        breaks.iter_mut().for_each(|index| *index -= first);
    }
    memory::extend(&mut breaks, &[0, points.len() - 1])?;
    sort::by(&mut breaks, Ord::cmp)?;

    let sides = breaks.windows(2).map(|ends| &points[ends[0]..=ends[1]]);
    let sides = memory::collected(sides.filter(|points| size(points) > rounding(points)))?;
    let mut segments = Vec::new();
    for (rank, &points) in sides.iter().enumerate() {
        let directions = [
            options.start_direction.filter(|_| rank == 0),
            options.end_direction.filter(|_| rank + 1 == sides.len()),
        ];
        let directions = directions.map(|direction| Some(Vector(direction?).unit()));
        fit_side(
            Side { points, is_loop, is_polyline: options.polyline, directions },
            tolerance,
            &mut segments,
        )?;
    }
    if segments.is_empty() {
        return Err(too_few);
    }
    Curve::from_segments(segments.into_iter(), Vec::new(), options.closed, true)
}

/// Appends the segments of one side. It is fitted at a size near 1, where no power of a length overflows.
fn fit_side<const D: usize>(side: Side<'_, D>, tolerance: f64, out: &mut Vec<Segment<D>>) -> Result<()> {
    let (size, rounding) = (size(side.points), rounding(side.points));
    let (room, scale) = (tolerance.min(LOOSEST * size) - rounding, unit_scale(size));
    let points = memory::collected(side.points.iter().map(|&point| point * scale))?;
    let scaled = Side { points: &points, ..side };
    let mut push = |segment: Segment<D>| {
        let ends = segment.ends.map(|end| end * (1.0 / scale));
        memory::push(out, Segment { ends, step: segment.step / scale, ..segment })
    };
    let has_room = room > LEAST_ROOM * rounding;
    if has_room && let Some(line) = line(scaled, (tolerance.min(LOOSEST_LINE * size) - rounding) * scale) {
        return push(line);
    }
    let corridor = Corridor::new(scaled, room.max(rounding) * scale)?;
    let interpolant = match Interpolant::new(&corridor, if has_room { room * scale } else { 0.0 }) {
        Err(error) if error.kind() == ErrorKind::TooFewPoints => return Ok(()),
        other => other?,
    };
    if has_room && let Some(fitter) = grow(corridor, &interpolant)? {
        return polish(fitter)?.segments()?.into_iter().try_for_each(push);
    }
    (0..interpolant.legs.len()).flat_map(|leg| interpolant.segments(leg)).try_for_each(push)
}
