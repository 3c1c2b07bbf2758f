//! The path by which lengths along noisy points are measured.

use crate::error::Result;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::sleeve::Sleeve;

/// The share of its room by which the path may leave a point. The rest is for the curve.
const ROPE: f64 = 0.8;

/// Noise is taken to reach so many times the length that a zigzag adds, and so many points beyond it. Both were tuned on
/// pixel outlines and long stops, which need a slack rope, and on the hairpins of race tracks, which want none.
const NOISE_A_DETOUR: f64 = 8.0;
const NOISE_REACH: usize = 12;

/// The points, each moved by less than its `room` so that the path through them is short.
///
/// Noise makes the path through dense points far too long, and a stop adds length where nothing moves. This
/// path has neither, and it stays within the tolerance, so a curve with its parameters exists.
pub(super) fn pulled_tight<const D: usize>(
    points: &[Vector<D>],
    room: &dyn Fn(usize) -> f64,
) -> Result<Vec<Vector<D>>> {
    let on_the_rope = |place: Vector<D>, index: usize| {
        let (point, rope) = (points[index], ROPE * room(index));
        let squared = (place - point).squared();
        if squared > rope * rope { point + (place - point) * (rope / squared.sqrt()) } else { place }
    };
    // A weight that is dragged along the points on a rope ignores their jitter, but lags behind them. The mean of
    // one dragged forward and one dragged backward has no lag.
    let (mut path, last) = (memory::copied(points)?, points.len() - 1);
    (1..last).for_each(|index| path[index] = on_the_rope(path[index - 1], index));
    let mut dragged = points[last];
    for index in (1..last).rev() {
        dragged = on_the_rope(dragged, index);
        path[index] = (path[index] + dragged) * 0.5;
    }
    for index in (1..last).chain((1..last).rev()) {
        let [before, after] = [path[index - 1], path[index + 1]];
        let share = (points[index] - before).dot(after - before) / (after - before).squared();
        path[index] = on_the_rope(before + (after - before) * share.greater(0.0).lesser(1.0), index);
    }
    Ok(path)
}

/// For each point, how far noise may have moved it, to judge by the zigzags nearby. A clean bend has none, and would
/// become a sharp tip if it were pulled tight.
pub(super) fn noise<const D: usize>(points: &[Vector<D>], room: f64) -> Result<Vec<f64>> {
    let (mut noise, mut before) = (memory::filled(0.0, points.len())?, (Vector::ZERO, 0.0));
    let length = |from: usize, to: usize| (points[to] - points[from]).squared().sqrt();
    for index in 1..points.len() - 1 {
        let (start, end) = (points[index - 1], points[index + 1]);
        let aside = Sleeve { start, chord: end - start, width: 0.0 }.offset(points[index]);
        let detour = length(index - 1, index) + length(index, index + 1) - length(index - 1, index + 1);
        if aside.dot(before.0) < 0.0 {
            let nearby = index.saturating_sub(NOISE_REACH + 1)..points.len().min(index + NOISE_REACH + 1);
            noise[nearby]
                .iter_mut()
                .for_each(|noise| *noise = (NOISE_A_DETOUR * detour.lesser(before.1)).greater(*noise));
        }
        // An end has no turn, so a stray step there makes no zigzag. It is known by its shortness.
        let is_stray = |end: usize| index.abs_diff(end) == 1 && length(index, end) <= room;
        if is_stray(0) || is_stray(points.len() - 1) {
            noise[index] = room;
        }
        before = (aside, detour);
    }
    Ok(noise)
}
