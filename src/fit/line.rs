//! The straight line as a fit. No curve is fairer, so it is tried first.

use super::side::Side;
use crate::limits::ROUNDING;
use crate::math::vector::Vector;
use crate::segment::Segment;

/// Ends that are nearer together than this, on a side scaled to a size near 1, belong to a loop and not a line.
const SHORTEST_LINE: f64 = 0.25;

/// The line between the ends of a side, if it has the directions that are demanded, and one walk along it passes
/// all the points in turn. Such a line is also within the tolerance of every chord.
pub(super) fn line<const D: usize>(side: Side<'_, D>, tolerance: f64) -> Option<Segment<D>> {
    let ends = [side.points[0], side.points[side.gap_count()]];
    let (direction, step) = ((ends[1] - ends[0]).unit(), (ends[1] - ends[0]).norm());
    side.points.iter().try_fold(0.0, |reached: f64, &point| {
        let along = (point - ends[0]).dot(direction);
        let slack = (tolerance * tolerance - (point - ends[0] - direction * along).squared()).sqrt();
        let place = reached.max(along - slack);
        (place <= along + slack && place <= step).then_some(place)
    })?;
    let tangents = side.directions.map(|demanded| demanded.unwrap_or(direction));
    let is_along = |&tangent: &Vector<D>| (tangent - direction).extent() <= ROUNDING;
    (step > SHORTEST_LINE && tangents.iter().all(is_along)).then_some(Segment { ends, tangents, step })
}
