//! Noisy points to a fair C2 curve of few segments, within a tolerance.
//!
//! 1. [`samples`]: the points get parameters, and long gaps get guides.
//! 2. [`grow()`]: knots are added until a B-spline passes them all.
//! 3. [`polish()`]: knots are taken away again, and what room is left goes to fairness.

mod cyclic_spline;
mod fitter;
mod grow;
mod knot_span;
mod polish;
mod samples;
mod terms;

use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::interpolate::build::interpolate_then;
use crate::interpolate::options::{Method, Options};
use crate::limits::{RESOLUTION, ROUNDING, check_points, check_tolerance};
use crate::math::real::unit_scale;
use crate::math::vector::{Vector, assert_dimension};
use crate::memory;
use crate::segment::Segment;
use grow::grow;
use polish::polish;

/// At a tolerance below this share of a gap, no weight would bring the least squares near enough.
/// The curve is then the smooth one through the points.
const TIGHTEST: f64 = 1e-9;

/// A larger tolerance than this share of a piece's size counts as that, as the shape as a whole is not noise.
const LOOSEST: f64 = 1.0 / 16.0;

/// The test for a line takes the whole tolerance, up to this many sizes. That already holds every point, and its
/// square cannot overflow.
const LOOSEST_LINE: f64 = 4.0;

/// Ends that are nearer together than this, in a piece scaled to a size near 1, belong to a loop and not a line.
const SHORTEST_LINE: f64 = 0.25;

/// The least squares need a tolerance of this many times the rounding of the coordinates, to tell a miss from it.
const LEAST_ROOM: f64 = 64.0;

#[inline(never)]
pub(crate) fn fit<const D: usize>(
    points: &[[f64; D]],
    tolerance: f64,
    closed: bool,
    corners: &[usize],
) -> Result<Curve<D>> {
    assert_dimension::<D>();
    let too_few = Error::new(ErrorKind::TooFewPoints, "points", "give at least 2 distinct points");
    check_points("points", points)?;
    check_tolerance(tolerance)?;
    let last = points.len().checked_sub(1).ok_or(too_few)?;
    if let Some(index) = corners.iter().position(|&corner| corner > last) {
        let cure = "give the index of a point";
        return Err(Error::new(ErrorKind::Range, "corners", cure).at(index).beyond(corners[index], last));
    }
    let mut breaks = memory::copied(corners)?;
    let first = corners.iter().copied().min().filter(|_| closed).unwrap_or(0);
    memory::extend(&mut breaks, &[first, first + last + usize::from(closed)])?;
    breaks.sort_unstable();
    breaks.dedup();

    let mut segments = Vec::new();
    for ends in breaks.windows(2) {
        let piece = memory::collected((ends[0]..=ends[1]).map(|index| points[index % points.len()]))?;
        fit_piece(&piece, tolerance, closed && corners.is_empty(), &mut segments)?;
    }
    if segments.is_empty() {
        return Err(too_few);
    }
    Curve::from_segments(segments.into_iter(), Vec::new(), closed, true)
}

/// Appends the curve of points with no corner among them, if they are not all the same. A loop repeats its first.
fn fit_piece<const D: usize>(
    points: &[[f64; D]],
    tolerance: f64,
    closed: bool,
    out: &mut Vec<Segment<D>>,
) -> Result<()> {
    let farthest =
        |from: Vector<D>| points.iter().map(|&point| (Vector(point) - from).extent()).fold(0.0, f64::max);
    let (size, rounding) = (farthest(Vector(points[0])), (ROUNDING * farthest(Vector::ZERO)).max(RESOLUTION));
    let (room, scale) = (tolerance.min(LOOSEST * size) - rounding, unit_scale(size));
    let widest = points.windows(2).map(|gap| (Vector(gap[1]) - Vector(gap[0])).extent()).fold(0.0, f64::max);
    if room > LEAST_ROOM * rounding {
        let scaled = memory::collected(points.iter().map(|&point| Vector(point) * scale))?;
        let mut push = |segment: Segment<D>| {
            let ends = segment.ends.map(|end| end * (1.0 / scale));
            memory::push(out, Segment { ends, step: segment.step / scale, ..segment })
        };
        if let Some(line) = line(&scaled, (tolerance.min(LOOSEST_LINE * size) - rounding) * scale) {
            return push(line);
        }
        if room > TIGHTEST * widest
            && let Some(fitter) = grow(&scaled, closed, room * scale)?
        {
            return polish(fitter)?.segments().try_for_each(push);
        }
    }
    match interpolate_then(points, &Options::default().method(Method::Smooth).closed(closed), |curve, _| {
        curve
    }) {
        Ok(curve) => {
            (0..curve.segment_count()).try_for_each(|index| memory::push(out, curve.segments().get(index)))
        }
        Err(error) if error.kind() == ErrorKind::TooFewPoints => Ok(()),
        Err(error) => Err(error),
    }
}

/// The line between the ends, if one walk along it passes all the points in turn. No curve is fairer.
fn line<const D: usize>(points: &[Vector<D>], tolerance: f64) -> Option<Segment<D>> {
    let ends = [points[0], points[points.len() - 1]];
    let (direction, step) = ((ends[1] - ends[0]).unit(), (ends[1] - ends[0]).norm());
    points.iter().try_fold(0.0, |reached: f64, &point| {
        let along = (point - ends[0]).dot(direction);
        let slack = (tolerance * tolerance - (point - ends[0] - direction * along).squared()).sqrt();
        let place = reached.max(along - slack);
        (place <= along + slack && place <= step).then_some(place)
    })?;
    (step > SHORTEST_LINE).then_some(Segment { ends, tangents: [direction; 2], step })
}
