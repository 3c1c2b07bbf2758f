//! The places that a fit must pass, each with a parameter.
//!
//! They are the points, and **guides**: made-up places in the gaps between them, which may be passed more loosely.

use super::corridor::{Corridor, SHORTEST_BULGING, height_of_arc};
use super::side::Side;
use super::taut_path::pulled_tight;
use crate::error::Result;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::memory;

/// A guide stands this share of the bulge off the chord of its gap. Its room reaches back to the chord, and by
/// `SWAY` bulges beyond. So it holds both a line and the circle, but keeps the two sides of a hairpin apart.
const GUIDE_OFFSET: f64 = 0.5;
const SWAY: f64 = 0.15;

/// A gap starts without guides if its neighbours both reach this share of its length along it, and turn by less
/// than 45°.
const HOLDING_LENGTH: f64 = 0.4;
const HOLDING_COSINE_SQUARED: f64 = 0.5;

/// Past this many tolerances it gets one loose guide all the same. Its points weigh so much more than the bending
/// that the curve would else swing wide to pass them a little nearer.
const LONGEST_UNGUIDED: f64 = 30.0;

/// How far a sample may slide along the curve, as a share of the shorter of its two gaps. It is well under a half,
/// so that the samples keep their order.
const LEASH: f64 = 0.15;

/// The most weight of a sample, times its shorter gap squared. More would drown the bending in rounding.
const HEAVIEST: f64 = 1e10;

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
    /// The gap that the curve is in just after it. For the last point of an open curve, it is the last gap.
    pub gap: usize,
}

impl<const D: usize> Sample<D> {
    fn new(point: Vector<D>, home: f64, room: f64, gap: usize) -> Self {
        let strictness = (room * room).inverse();
        Self {
            point,
            home,
            t: home,
            leash: 0.0,
            strictness,
            weight: strictness,
            insistence: 1.0,
            is_guide: false,
            gap,
        }
    }

    pub fn guide(point: Vector<D>, home: f64, room: f64, gap: usize) -> Self {
        Self { is_guide: true, ..Self::new(point, home, room, gap) }
    }

    /// With the leash and the weight for a sample whose nearer neighbour is a `step` away.
    pub fn spaced(self, step: f64) -> Self {
        Self { leash: LEASH * step, weight: self.strictness.lesser(HEAVIEST / (step * step)), ..self }
    }
}

/// The points, and guides across the gaps between them where the curve is likely to stray.
pub(super) fn first_samples<const D: usize>(corridor: &Corridor<'_, D>) -> Result<Vec<Sample<D>>> {
    let Corridor { side, tolerance, .. } = *corridor;
    let (points, count) = (side.points, side.gap_count());
    let (path, mut length) = (pulled_tight(points, tolerance)?, 0.0);
    let mut samples = memory::with_capacity(points.len() + points.len() / 8)?;
    for gap in 0..count {
        memory::push(&mut samples, Sample::new(points[gap], length, tolerance, gap))?;
        let step = (path[gap + 1] - path[gap]).squared().sqrt();
        let mut guide = |share: f64, aside: Vector<D>, room: f64| {
            let point = points[gap] + side.chord(gap) * share + aside;
            memory::push(&mut samples, Sample::guide(point, length + step * share, room, gap))
        };
        if step > SHORTEST_BULGING * tolerance && !is_held(side, gap) {
            let [before, after] = calm_bulges(corridor, gap);
            let sway = SWAY * before.norm().midpoint(after.norm());
            for share in [1.0 / 3.0, 2.0 / 3.0] {
                let aside = (before * (1.0 - share) + after * share) * GUIDE_OFFSET;
                guide(share, aside, tolerance + aside.norm() + sway)?;
            }
        } else if step > LONGEST_UNGUIDED * tolerance {
            let [before, after] = corridor.bulges(gap);
            guide(0.5, (before + after) * 0.5, corridor.widths[gap])?;
        }
        length += step;
    }
    let last_gap = if side.is_loop { 0 } else { count - 1 };
    memory::push(&mut samples, Sample::new(points[count], length, tolerance, last_gap))?;
    for index in 0..samples.len() {
        let step_to = |other: usize| samples.get(other).map(|other| (other.home - samples[index].home).abs());
        let (before, after) = (step_to(index.wrapping_sub(1)), step_to(index + 1));
        samples[index] =
            samples[index].spaced(before.or(after).unwrap_or(0.0).lesser(after.or(before).unwrap_or(0.0)));
    }
    Ok(samples)
}

/// Whether the gaps on both sides of one are enough like it to hold the curve there.
fn is_held<const D: usize>(side: Side<'_, D>, gap: usize) -> bool {
    let chord = side.chord(gap);
    let holds = |other: Vector<D>| {
        let along = other.dot(chord);
        along > HOLDING_LENGTH * chord.squared()
            && along * along > HOLDING_COSINE_SQUARED * other.squared() * chord.squared()
    };
    side.chords_beside(gap).into_iter().all(|other| other.is_some_and(holds))
}

/// The bulges of a gap, but no more than if it took half of the polygon's turn at each end. A circle gives a long
/// gap nearly all of that turn, yet a long gap between short ones is more often a straight road between two bends.
fn calm_bulges<const D: usize>(corridor: &Corridor<'_, D>, gap: usize) -> [Vector<D>; 2] {
    let (chord, bulges, [before, after]) =
        (corridor.side.chord(gap), corridor.bulges(gap), corridor.side.chords_beside(gap));
    let (length, axis) = (chord.norm(), chord.unit());
    [(bulges[0], before), (bulges[1], after)].map(|(bulge, other)| match other {
        Some(other) => {
            bulge * (length * height_of_arc(axis, (axis + other.unit()).unit()) / bulge.norm()).lesser(1.0)
        }
        None => bulge,
    })
}
