//! Where the path of a tool starts. Its moves start there too, so a seam inside a round would cost one more.

use super::landmarks::changes_circle;
use crate::curve::Curve;
use crate::error::Result;
use crate::limits::PARALLEL;
use crate::memory;

/// Moves the seam of each closed offset path to a node where a move has to end anyway, if it has such a node.
pub(crate) fn with_seams_between_moves(mut paths: Vec<Curve<2>>) -> Result<Vec<Curve<2>>> {
    for path in paths.iter_mut().filter(|path| path.is_closed()) {
        let (segments, count) = (path.segments(), path.segment_count());
        let ends_a_move = |&node: &usize| {
            let [before, after] = [(node + count - 1) % count, node].map(|index| segments.cubic(index));
            before.is_straight()
                || after.is_straight()
                || (after.direction(0.0) - before.direction(1.0)).extent() > PARALLEL
                || changes_circle(&before, &after)
        };
        if let Some(seam @ 1..) = (0..count).find(ends_a_move) {
            let rotated = memory::collected((seam..count).chain(0..seam).map(|index| segments.get(index)))?;
            *path = Curve::from_segments(rotated.into_iter(), Vec::new(), true, path.aims_at_c2())?;
        }
    }
    Ok(paths)
}
