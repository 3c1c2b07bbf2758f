//! Noisy points to a fair C2 curve of few segments, within a tolerance.
//!
//! 1. [`corners`] cut the points into sides, each of which is fitted alone. A [`line()`] is tried first.
//! 2. [`corridor`]: each gap between two points gets a width, which the curve must keep to.
//! 3. [`samples`]: the points get parameters, and long gaps get guides.
//! 4. [`grow()`]: knots are added until a B-spline passes them all, inside the corridors.
//! 5. [`polish()`]: knots are taken away again, and what room is left goes to fairness.
//!
//! Where the tolerance is too fine for that, the curve goes [`through`] the points.

mod added_guides;
mod corners;
mod corridor;
mod cyclic_spline;
mod fitter;
mod grow;
mod knot_span;
mod line;
pub mod options;
mod polish;
mod samples;
mod side;
mod strays;
mod taut_path;
mod terms;
mod through;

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
use line::line;
use options::FitOptions;
use polish::polish;
use side::{LOOSEST, Side, rounding, size};
use through::pass_through;

/// At a tolerance below this share of a gap, no weight would bring the least squares near enough.
const TIGHTEST: f64 = 1e-9;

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
    if room > LEAST_ROOM * rounding {
        let points = memory::collected(side.points.iter().map(|&point| point * scale))?;
        let scaled = Side { points: &points, ..side };
        let mut push = |segment: Segment<D>| {
            let ends = segment.ends.map(|end| end * (1.0 / scale));
            memory::push(out, Segment { ends, step: segment.step / scale, ..segment })
        };
        if let Some(line) = line(scaled, (tolerance.min(LOOSEST_LINE * size) - rounding) * scale) {
            return push(line);
        }
        let widest = (0..side.gap_count()).map(|gap| side.chord(gap).extent()).fold(0.0, f64::max);
        if room > TIGHTEST * widest
            && let Some(fitter) = grow(Corridor::new(scaled, room * scale)?)?
        {
            return polish(fitter)?.segments()?.into_iter().try_for_each(push);
        }
    }
    pass_through(side, room, out)
}
