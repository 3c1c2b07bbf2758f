//! The curve through the points, for a tolerance that least squares cannot meet.
//!
//! It is the smooth method's curve. Where that leaves a corridor, it passes the two points more slowly, which draws
//! it toward their chord and keeps it C2. At no speed it would be the chord, so some speed is slow enough.

use super::corridor::Corridor;
use super::side::{Side, rounding};
use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::interpolate::build::interpolate;
use crate::interpolate::options::{Constraint, Method, Options};
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::Segment;

/// The distance from the chord is about proportional to the speed. A round aims at this share of the corridor's
/// width, so that one round is usually enough.
const AIMED_WIDTH: f64 = 0.8;

/// Each round takes at least a fifth off the speed, and nearly always all that is needed. This only bounds the work.
const MOST_ROUNDS: usize = 64;

/// Appends the segments of the curve through the points of a side, unless they are all one point.
pub(super) fn pass_through<const D: usize>(
    side: Side<'_, D>,
    tolerance: f64,
    out: &mut Vec<Segment<D>>,
) -> Result<()> {
    let ends = [0, side.gap_count()].into_iter().zip(side.directions);
    let pins = memory::collected(ends.filter_map(|(end, unit)| Some((end, Constraint::Direction(unit?.0)))))?;
    let mut curve = match smooth(side.points, side.is_loop, &pins) {
        Err(error) if error.kind() == ErrorKind::TooFewPoints => return Ok(()),
        other => other?,
    };
    let (cubics, segments) = (Method::Smooth.cubics_a_span(), curve.segments());
    let starts = (0..curve.segment_count()).step_by(cubics).map(|index| segments.get(index));
    let last = segments.get(curve.segment_count() - 1);
    let points = memory::collected(starts.clone().map(|first| first.ends[0]).chain([last.ends[1]]))?;
    let tangents = memory::collected(starts.map(|first| first.tangents[0]).chain([last.tangents[1]]))?;

    let corridor = Corridor::new(Side { points: &points, ..side }, tolerance.max(rounding(&points)))?;
    let mut speeds = memory::filled(1.0, points.len() - usize::from(side.is_loop))?;
    for _ in 0..MOST_ROUNDS {
        if !slow_down(&curve, &corridor, &mut speeds)? {
            return (0..curve.segment_count())
                .try_for_each(|index| memory::push(out, curve.segments().get(index)));
        }
        let slowed =
            tangents.iter().zip(&speeds).map(|(&tangent, &speed)| Constraint::Tangent((tangent * speed).0));
        curve = smooth(&points, side.is_loop, &memory::collected(slowed.enumerate())?)?;
    }
    let cure = "no curve was found that stays near the points between them; give a larger one";
    Err(Error::new(ErrorKind::Limit, "tolerance", cure).number(tolerance))
}

fn smooth<const D: usize>(
    points: &[Vector<D>],
    closed: bool,
    pins: &[(usize, Constraint<D>)],
) -> Result<Curve<D>> {
    let options = Options::default().method(Method::Smooth).closed(closed).constraints(pins);
    Ok(interpolate(&memory::collected(points.iter().map(|point| point.0))?, &options)?.0)
}

/// Lowers the speeds at both ends of each gap whose corridor the curve leaves. Returns whether there was one.
fn slow_down<const D: usize>(
    curve: &Curve<D>,
    corridor: &Corridor<'_, D>,
    speeds: &mut [f64],
) -> Result<bool> {
    let (before, mut any) = (memory::copied(speeds)?, false);
    for index in 0..curve.segment_count() {
        let gap = index / Method::Smooth.cubics_a_span();
        if let Some(excursion) = corridor.excursion(gap, &curve.cubic(index)) {
            let factor = AIMED_WIDTH * corridor.widths[gap] / excursion.distance;
            for point in [gap, (gap + 1) % speeds.len()] {
                speeds[point] = speeds[point].min(before[point] * factor);
            }
            any = true;
        }
    }
    Ok(any)
}
