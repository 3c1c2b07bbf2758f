//! A fair C2 curve through the points that keeps to the corridors. It gives a fit its parameters, its guides and
//! the knots to choose from, and it is the fit itself wherever least squares cannot meet the tolerance.
//!
//! It starts as the smooth method's curve through the taut path, which is a B-spline with three cubics in each
//! **leg**, from one distinct point to the next. Where a leg leaves its corridor, its two inner control points are
//! drawn toward the chord, and its two inner knots toward its ends. The control point of each end is then solved for,
//! so that the curve still meets the point. In the limit the leg is its chord, so every corridor can be kept.

use super::corridor::Corridor;
use super::side::rounding;
use super::taut_path::{noise, pulled_tight};
use crate::error::{Error, ErrorKind, Result};
use crate::interpolate::build::interpolate;
use crate::interpolate::options::{Constraint, Ends, Method, Options};
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::sleeve::Sleeve;
use crate::segment::{Segment, de_boor};

/// Places of the taut path that are within this share of the tolerance count as one, as their direction is noise.
/// That is half of the room that the path leaves.
const MERGED: f64 = 0.1;

/// A leg that strays is drawn in to this share of the room that it has, so that one round is usually enough.
const AIMED_WIDTH: f64 = 0.8;

/// Each round takes at least a fifth off a leg's height, and nearly always all that is needed. This only bounds the work.
const MOST_ROUNDS: usize = 200;

#[derive(Clone, Copy)]
pub(super) struct Leg<const D: usize> {
    /// The gap whose corridor it keeps to. Any gaps between that and the leg before have no length.
    pub gap: usize,
    pub ends: [Vector<D>; 2],
    /// The parameter at its start, and its share of the parameter.
    pub home: f64,
    pub step: f64,
    /// The step of its first cubic, and of its last.
    outer: f64,
    /// From each end, the inner control point that is nearer to it.
    inner: [Vector<D>; 2],
}

impl<const D: usize> Leg<D> {
    /// The leg of these three cubics, as yet without a home.
    fn new(gap: usize, [first, middle, last]: [Segment<D>; 3]) -> Self {
        let (ends, [_, b, c, _]) = ([first.ends[0], last.ends[1]], middle.cubic().controls());
        let beyond = (c - b) * (first.step / middle.step);
        let (step, inner) =
            (first.step + middle.step + last.step, [b - ends[0] - beyond, c - ends[1] + beyond]);
        Self { gap, ends, home: 0.0, step, outer: first.step, inner }
    }

    fn steps(&self) -> [f64; 3] {
        [self.outer, self.step - 2.0 * self.outer, self.outer]
    }

    /// Lowers it to about this `share` of its height over the chord. What it is longer than the chord goes with the
    /// square of its height, and the height that the curvature at an end gives it with the square of the outer step.
    fn flatten(&mut self, share: f64) {
        let chord = self.ends[1] - self.ends[0];
        for (inner, on_chord) in self.inner.iter_mut().zip([chord * (1.0 / 3.0), chord * (-1.0 / 3.0)]) {
            *inner = on_chord + (*inner - on_chord) * share;
        }
        let step = chord.norm() + (self.step - chord.norm()) * share * share;
        (self.step, self.outer) = (step, self.outer * (step / self.step) * share.sqrt());
    }
}

/// Where one leg meets the next, or an open curve ends.
struct Joint<const D: usize> {
    /// The vector from the point to its control point.
    control: Vector<D>,
    tangent: Vector<D>,
    /// The steps of the cubics on its two sides.
    before: f64,
    after: f64,
}

pub(super) struct Interpolant<const D: usize> {
    pub legs: Vec<Leg<D>>,
    is_loop: bool,
    /// The derivatives at the ends of an open curve.
    end_tangents: [Vector<D>; 2],
}

impl<const D: usize> Interpolant<D> {
    /// The taut path leaves the points by less than `room`.
    pub fn new(corridor: &Corridor<'_, D>, room: f64) -> Result<Self> {
        let side = corridor.side;
        let noise = noise(side.points, room)?;
        let path = pulled_tight(side.points, &|index| room.lesser(noise[index]))?;
        let path = memory::collected(path.into_iter().map(|place| place.0))?;
        let ends = [0, side.gap_count()].into_iter().zip(side.directions);
        let pins =
            memory::collected(ends.filter_map(|(end, unit)| Some((end, Constraint::Direction(unit?.0)))))?;
        let options = Options::default().method(Method::Smooth).ends(Ends::Natural).closed(side.is_loop);
        let (smooth, recipe) =
            interpolate(&path, &options.constraints(&pins).merge_tolerance(MERGED * room))?;

        let (segments, count) = (smooth.segments(), smooth.segment_count());
        let mut legs = memory::with_capacity(count / 3)?;
        for gap in 0..side.gap_count() {
            if recipe.rank_of(gap + 1) > legs.len() {
                legs.push(Leg::new(gap, [0, 1, 2].map(|rank| segments.get(3 * legs.len() + rank))));
            }
        }
        // Of points that count as one the first is kept, but the curve must end at the last.
        legs[count / 3 - 1].ends[1] = side.points[side.gap_count()];
        let end_tangents = [segments.get(0).tangents[0], segments.get(count - 1).tangents[1]];
        let mut interpolant = Self { legs, is_loop: side.is_loop, end_tangents };
        interpolant.keep_in(corridor)?;
        let mut home = 0.0;
        interpolant.legs.iter_mut().for_each(|leg| (leg.home, home) = (home, home + leg.step));
        Ok(interpolant)
    }

    fn keep_in(&mut self, corridor: &Corridor<'_, D>) -> Result<()> {
        let (count, rounding) = (self.legs.len(), rounding(corridor.side.points));
        let (mut is_suspect, mut strays) = (memory::filled(true, count)?, Vec::new());
        for _ in 0..MOST_ROUNDS {
            for (index, is_suspect) in is_suspect.iter_mut().enumerate() {
                if std::mem::take(is_suspect)
                    && let Some(share) =
                        self.share_inside(index, corridor.of_gap(self.legs[index].gap), rounding)
                {
                    memory::push(&mut strays, (index, AIMED_WIDTH * share))?;
                }
            }
            if strays.is_empty() {
                return Ok(());
            }
            for (index, share) in strays.drain(..) {
                let leg = &mut self.legs[index];
                leg.flatten(share);
                for (end, tangent) in self.end_tangents.iter_mut().enumerate() {
                    if index == [0, count - 1][end] && corridor.side.directions[end].is_none() {
                        *tangent = *tangent * share + (leg.ends[1] - leg.ends[0]).unit() * (1.0 - share);
                    }
                }
                (index + count - 1..=index + count + 1).for_each(|near| is_suspect[near % count] = true);
            }
        }
        let cure = "no curve was found that stays near the points between them; give a larger one";
        Err(Error::new(ErrorKind::Limit, "tolerance", cure))
    }

    /// If a leg leaves its corridor, the share of its height that is inside.
    fn share_inside(&self, index: usize, corridor: Sleeve<D>, rounding: f64) -> Option<f64> {
        let [start, end] = self.legs[index].ends.map(|end| corridor.offset(end).squared());
        let base = start.max(end).sqrt();
        // A point that repeats another but for rounding can be farther from it than the finest corridor is wide.
        let width = corridor.width.max(base + rounding);
        let excursions =
            self.segments(index).map(|part| Sleeve { width, ..corridor }.excursion(&part.cubic()));
        Some((width - base) / (excursions.into_iter().flatten().reduce(f64::max)? - base))
    }

    pub fn length(&self) -> f64 {
        let last = &self.legs[self.legs.len() - 1];
        last.home + last.step
    }

    /// The last leg that starts at or before a parameter.
    #[inline(never)]
    pub fn leg_at(&self, t: f64) -> usize {
        self.legs.partition_point(|leg| leg.home <= t).saturating_sub(1)
    }

    /// The knots of a leg, with those at its ends.
    pub fn knots(&self, index: usize) -> [f64; 4] {
        let Leg { home, step, outer, .. } = self.legs[index];
        [home, home + outer, home + step - outer, home + step]
    }

    /// The control points that belong to those knots.
    pub fn controls(&self, index: usize) -> [Vector<D>; 4] {
        let Leg { ends: [start, end], inner, .. } = self.legs[index];
        [
            start + self.joint(index).control,
            start + inner[0],
            end + inner[1],
            end + self.joint(index + 1).control,
        ]
    }

    #[inline(never)]
    pub fn segments(&self, index: usize) -> [Segment<D>; 3] {
        let leg = &self.legs[index];
        let (Leg { ends: [start, end], inner: [a, b], .. }, [outer, middle, _]) = (*leg, leg.steps());
        let (first, last, chord) = (self.joint(index), self.joint(index + 1), end - start);
        let near = de_boor::node([first.before, outer, middle, outer], [first.control, a, chord + b]);
        let far = de_boor::node([outer, middle, outer, last.after], [a - chord, b, last.control]);
        let nodes =
            [(start, first.tangent), (start + near.0, near.1), (end + far.0, far.1), (end, last.tangent)];
        [0, 1, 2].map(|rank| Segment {
            ends: [nodes[rank].0, nodes[rank + 1].0],
            tangents: [nodes[rank].1, nodes[rank + 1].1],
            step: leg.steps()[rank],
        })
    }

    /// The joint at the start of a leg, or at the end of the last.
    #[inline(never)]
    fn joint(&self, index: usize) -> Joint<D> {
        let count = self.legs.len();
        let (behind, ahead) = (&self.legs[(index + count - 1) % count], &self.legs[index % count]);
        let (before, after) = (behind.outer, ahead.outer);
        if !self.is_loop && index.is_multiple_of(count) {
            let (tangent, before, after) = if index == 0 {
                (self.end_tangents[0], 0.0, after)
            } else {
                (self.end_tangents[1], before, 0.0)
            };
            return Joint { control: tangent * ((after - before) / 3.0), tangent, before, after };
        }
        let steps = [behind.steps()[1], before, after, ahead.steps()[1]];
        let control = de_boor::control_through_origin(steps, [behind.inner[1], ahead.inner[0]]);
        let (_, tangent) = de_boor::node(steps, [behind.inner[1], control, ahead.inner[0]]);
        Joint { control, tangent, before, after }
    }
}
