//! The places that a fit must pass, each with a parameter.

use crate::error::Result;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::memory;

/// A guide stands this far outside the chord of its gap, in chords for each radian that the path turns at the
/// ends. Its room reaches back to the chord, and by `SWAY` beyond. So it holds both a line and the circle
/// through a regular polygon, but keeps the two sides of a hairpin apart.
const BULGE: f64 = 0.07;
const SWAY: f64 = 0.04;

/// A gap under this many tolerances needs no guides, as its two points hold the curve between them.
const SHORTEST_GUIDED: f64 = 1.5;

/// Nor does one whose neighbours both reach this share of its length along it, and turn by less than 45°.
const HOLDING_LENGTH: f64 = 0.4;
const HOLDING_COSINE_SQUARED: f64 = 0.5;

/// How far a sample may slide along the curve, as a share of the shorter of its two gaps. It is well under a half,
/// so that the samples keep their order.
const LEASH: f64 = 0.15;

/// The most weight of a sample, times its shorter gap squared. More would drown the bending in rounding.
const HEAVIEST: f64 = 1e10;

/// The share of the tolerance by which the path may leave the points. The rest is room for the curve.
const ROPE: f64 = 0.8;

#[derive(Clone, Copy)]
pub(super) struct Sample<const D: usize> {
    pub point: Vector<D>,
    /// Its distance along the path, which is its first parameter.
    pub home: f64,
    pub t: f64,
    /// How far it may slide from home, apart from noise.
    pub leash: f64,
    /// 1 over the square of the distance within which the curve must pass.
    pub strictness: f64,
    /// Its weight in the least squares, and a factor on that which grows while the curve misses it.
    pub weight: f64,
    pub insistence: f64,
    pub is_guide: bool,
}

impl<const D: usize> Sample<D> {
    fn new(point: Vector<D>, home: f64, room: f64, is_guide: bool) -> Self {
        let strictness = (room * room).inverse();
        Self { point, home, t: home, leash: 0.0, strictness, weight: strictness, insistence: 1.0, is_guide }
    }
}

/// The points, and guides across the gaps between them that keep the curve from straying there.
pub(super) fn place<const D: usize>(points: &[Vector<D>], tolerance: f64) -> Result<Vec<Sample<D>>> {
    let (path, mut length) = (pulled_tight(points, ROPE * tolerance)?, 0.0);
    let gap_to = |to: usize| Some(*points.get(to)? - points[to.checked_sub(1)?]);
    let mut samples = memory::with_capacity(points.len() + points.len() / 8)?;
    samples.push(Sample::new(points[0], length, tolerance, false));
    for to in 1..points.len() {
        let (step, gap) = ((path[to] - path[to - 1]).squared().sqrt(), points[to] - points[to - 1]);
        let beside = [gap_to(to - 1), gap_to(to + 1)];
        if step > SHORTEST_GUIDED * tolerance
            && !beside.into_iter().all(|other| other.is_some_and(|other| holds(other, gap)))
        {
            for (share, aside, room) in guides(gap, beside) {
                let point = points[to - 1] + gap * share + aside * step;
                memory::push(
                    &mut samples,
                    Sample::new(point, length + step * share, tolerance + room * step, true),
                )?;
            }
        }
        length += step;
        memory::push(&mut samples, Sample::new(points[to], length, tolerance, false))?;
    }
    for index in 0..samples.len() {
        let step_to = |other: usize| samples.get(other).map(|other| (other.home - samples[index].home).abs());
        let (before, after) = (step_to(index.wrapping_sub(1)), step_to(index + 1));
        let step = before.or(after).unwrap_or(0.0).lesser(after.or(before).unwrap_or(0.0));
        samples[index].leash = LEASH * step;
        samples[index].weight = samples[index].strictness.lesser(HEAVIEST / (step * step));
    }
    Ok(samples)
}

/// For the two guides of a gap: how far along it each stands, how far aside, and its room, all in chords.
fn guides<const D: usize>(gap: Vector<D>, beside: [Option<Vector<D>>; 2]) -> [(f64, Vector<D>, f64); 2] {
    let along = gap.unit();
    let outward = |other: Vector<D>, side: f64| {
        (other - along * other.dot(along)).unit() * (side * (other - along).norm())
    };
    let (before, after) = (
        beside[0].map(|other| outward(other.unit(), 1.0)),
        beside[1].map(|other| outward(other.unit(), -1.0)),
    );
    let [start, end] = [before.or(after), after.or(before)].map(|turn| turn.unwrap_or(Vector::ZERO));
    [1.0 / 3.0, 2.0 / 3.0].map(|share| {
        let aside = (start * (1.0 - share) + end * share) * BULGE;
        (share, aside, aside.norm() + SWAY * start.norm().midpoint(end.norm()))
    })
}

/// Whether a gap is enough like the `next` to hold the curve in that one without a guide.
fn holds<const D: usize>(gap: Vector<D>, next: Vector<D>) -> bool {
    let along = gap.dot(next);
    along > HOLDING_LENGTH * next.squared()
        && along * along > HOLDING_COSINE_SQUARED * gap.squared() * next.squared()
}

/// The points, each moved by at most `rope` so that the path through them is short.
///
/// Noise makes the path through dense points far too long, and a stop adds length where nothing moves. This
/// path has neither, and it stays within the tolerance, so a curve with its parameters exists.
fn pulled_tight<const D: usize>(points: &[Vector<D>], rope: f64) -> Result<Vec<Vector<D>>> {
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
