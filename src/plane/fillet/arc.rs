//! The cubics of a fillet, in whatever plane it lies.

use super::side::{Piece, Pose};
use crate::error::Result;
use crate::memory;
use crate::plane::arcs::polyline::cubics_along_x;
use crate::segment::Segment;

/// The arc from one pose to the next, which it meets exactly. Its speed is the mean of theirs, so that the parameter
/// keeps its scale, and a joint is C1 if the speeds agree.
pub(super) fn push_arc([start, end]: [Pose; 2], tolerance: f64, pieces: &mut Vec<Piece>) -> Result<()> {
    let (chord, turn) = (end.point - start.point, end.direction - start.direction);
    let along = chord.unit();
    let inward = (turn - along * turn.dot(along)).unit();
    let bulge = turn.norm() / (2.0 + (start.direction + end.direction).dot(along).max(0.0));
    let cubics = cubics_along_x(chord.norm(), bulge, tolerance)?;

    let (mut from, speed) = (start, start.speed.midpoint(end.speed));
    for (rank, cubic) in cubics.iter().enumerate() {
        let [point, direction] =
            [cubic.ends[1], cubic.tangents[1]].map(|it| along * it.0[0] + inward * it.0[1]);
        let to = if rank + 1 == cubics.len() {
            end
        } else {
            Pose { point: start.point + point, direction, speed }
        };
        let segment = bridge(&from, &to, cubic.step, speed);
        memory::push(pieces, Piece { segment, rank: usize::MAX, easing: 0.0 })?;
        from = to;
    }
    Ok(())
}

/// The cubic between two poses whose derivatives by u have this `length`.
pub(super) fn bridge(from: &Pose, to: &Pose, length: f64, speed: f64) -> Segment<3> {
    let tangents = [from.direction * speed, to.direction * speed];
    Segment { ends: [from.point, to.point], tangents, step: length / speed }
}
