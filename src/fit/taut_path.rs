//! The path by which lengths along noisy points are measured.

use crate::error::Result;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::memory;

/// The share of the tolerance by which the path may leave the points. The rest is room for the curve.
const ROPE: f64 = 0.8;

/// The points, each moved by less than the tolerance so that the path through them is short.
///
/// Noise makes the path through dense points far too long, and a stop adds length where nothing moves. This
/// path has neither, and it stays within the tolerance, so a curve with its parameters exists.
pub(super) fn pulled_tight<const D: usize>(points: &[Vector<D>], tolerance: f64) -> Result<Vec<Vector<D>>> {
    let rope = ROPE * tolerance;
    let on_the_rope = |place: Vector<D>, point: Vector<D>| {
        let squared = (place - point).squared();
        if squared > rope * rope { point + (place - point) * (rope / squared.sqrt()) } else { place }
    };
    // A weight that is dragged along the points on a rope ignores their jitter, but lags behind them. The mean of
    // one dragged forward and one dragged backward has no lag.
    let (mut path, last) = (memory::copied(points)?, points.len() - 1);
    (1..last).for_each(|index| path[index] = on_the_rope(path[index - 1], points[index]));
    let mut dragged = points[last];
    for index in (1..last).rev() {
        dragged = on_the_rope(dragged, points[index]);
        path[index] = (path[index] + dragged) * 0.5;
    }
    for index in (1..last).chain((1..last).rev()) {
        let [before, after] = [path[index - 1], path[index + 1]];
        let share = (points[index] - before).dot(after - before) / (after - before).squared();
        path[index] = on_the_rope(before + (after - before) * share.greater(0.0).lesser(1.0), points[index]);
    }
    Ok(path)
}
