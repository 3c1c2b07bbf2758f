//! A few segments in a row, one a lane, ready to be evaluated at a vector of parameters.

use fearless_simd::{ExtractToken, SimdBase, SimdMask};

use crate::curve::ruler::fraction;
use crate::curve::segments::{Segments, by_knot};
use crate::math::real::Real;
use crate::segment::cubic::Powers;
use crate::simd::lanes::{Isa, Lanes, load, splat};
use crate::simd::pick::Picks;
use crate::simd::points::store_points;

#[derive(Clone, Copy)]
pub(super) struct Block<S: Isa, const D: usize> {
    /// The knot where each segment starts, and that where the last one ends.
    starts: Lanes<S>,
    end: f64,
    per_unit: Lanes<S>,
    powers: Powers<D, Lanes<S>>,
    steps: Lanes<S>,
}

/// A vector of parameters, as the segment of a block that each has picked, and its u there.
#[derive(Clone, Copy)]
pub(super) struct Located<S: Isa> {
    picks: Picks<S>,
    u: Lanes<S>,
}

impl<S: Isa> Located<S> {
    /// Stands in until there are parameters.
    #[inline(always)]
    pub fn nowhere(simd: S) -> Self {
        Self { picks: Picks::first(simd), u: splat(simd, 0.0) }
    }
}

impl<S: Isa, const D: usize> Block<S, D> {
    /// Holds the segment `first` and those after it. Near the end of the `knots` it starts earlier, so as to be
    /// full. Only a curve that is shorter than a block gets padding, which is slow.
    #[inline(always)]
    pub fn starting_at(simd: S, segments: Segments<'_, D>, knots: &[f64], first: usize) -> Self {
        match knots.len().checked_sub(S::WIDTH + 1).map(|latest| first.min(latest)) {
            Some(first) => Self::new(simd, segments, knots, first, first + S::WIDTH),
            None => Self::new(simd, segments, knots, 0, knots.len() - 1),
        }
    }

    /// The segments between the nodes `first` and `last`. Any spare lanes repeat the last segment.
    #[inline(always)]
    fn new(simd: S, segments: Segments<'_, D>, knots: &[f64], first: usize, last: usize) -> Self {
        let (cubics, steps) = segments.cubics(simd, first, last);
        let (starts, ends) = (load(simd, &knots[first..last]), load(simd, &knots[first + 1..=last]));
        Self { starts, end: knots[last], per_unit: (ends - starts).inverse(), powers: cubics.powers(), steps }
    }

    /// Evaluates the leading parameters that lie on these segments, and returns their count. It reads and writes only
    /// whole vectors, so it scribbles on a few results past those, and may leave the last few of `t`.
    ///
    /// Locating and evaluating are separate passes, as the processor overlaps short chains of work better.
    #[inline(always)]
    pub fn eval_leading(
        &self,
        t: &[f64],
        order: u32,
        out: &mut [[f64; D]],
        room: &mut [Located<S>],
    ) -> usize {
        let mut done = 0;
        loop {
            let count = self.locate(&t[done..], room);
            let located = &room[..count.div_ceil(S::WIDTH)];
            // Positions are asked for most, and get a loop without a choice of order in it.
            match order {
                0 => self.evaluate(located, 0, &mut out[done..]),
                _ => self.evaluate(located, order, &mut out[done..]),
            }
            done += count;
            if count < room.len() * S::WIDTH {
                return done;
            }
        }
    }

    /// Locates the leading parameters that lie on these segments, as far as there is `room`, and returns their count.
    #[inline(always)]
    fn locate(&self, t: &[f64], room: &mut [Located<S>]) -> usize {
        let Self { starts, end, per_unit, .. } = *self;
        let (simd, mut count) = (starts.token(), 0);
        for (params, located) in t.chunks_exact(S::WIDTH).zip(room) {
            // Each lane picks its own segment, so no branch has to guess where a segment ends.
            let params = load(simd, params);
            let picks = Picks::last_reached(simd, params, &starts);
            let u = fraction(params, picks.numbers_of(starts), picks.numbers_of(per_unit));
            *located = Located { picks, u };
            let is_inside = params.simd_ge(starts[0]) & params.simd_lt(end);
            if !is_inside.all_true() {
                return count + is_inside.to_bitmask().trailing_ones() as usize;
            }
            count += S::WIDTH;
        }
        count
    }

    #[inline(always)]
    fn evaluate(&self, located: &[Located<S>], order: u32, out: &mut [[f64; D]]) {
        for (&Located { picks, u }, out) in located.iter().zip(out.chunks_exact_mut(S::WIDTH)) {
            let powers = Powers {
                start: picks.vectors_of(self.powers.start),
                linear: picks.vectors_of(self.powers.linear),
                square: picks.vectors_of(self.powers.square),
                cubic: picks.vectors_of(self.powers.cubic),
            };
            store_points(by_knot(powers.derivative(u, order), picks.numbers_of(self.steps), order), out);
        }
    }
}
