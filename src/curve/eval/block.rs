//! A few segments in a row, one a lane, ready to be evaluated at a vector of parameters.

use fearless_simd::{ExtractToken, SimdBase, SimdMask};

use crate::curve::ruler::fraction;
use crate::curve::segments::{Segments, by_knot};
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::cubic::Powers;
use crate::simd::lanes::{Isa, Lanes, load};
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

/// Parameters, each with the segment of a block that it picked, and its u there.
#[derive(Clone, Copy)]
struct Located<S: Isa> {
    params: Lanes<S>,
    picks: Picks<S>,
    u: Lanes<S>,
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

    /// Evaluates the leading parameters that lie on these segments, and returns their count. A few results past
    /// those are scribbled on.
    #[inline(always)]
    pub fn eval_leading(&self, t: &[f64], order: u32, out: &mut [[f64; D]]) -> usize {
        if t.is_empty() {
            return 0;
        }
        let mut next = self.locate(t);
        for done in (0..t.len()).step_by(S::WIDTH) {
            // Each round locates the next one's parameters, so that the processor has two things to work on.
            let located = next;
            if done + S::WIDTH < t.len() {
                next = self.locate(&t[done + S::WIDTH..]);
            }
            store_points(self.derivative(located, order), &mut out[done..]);
            let is_inside = located.params.simd_ge(self.starts[0]) & located.params.simd_lt(self.end);
            if !is_inside.all_true() {
                return done + is_inside.to_bitmask().trailing_ones() as usize;
            }
        }
        t.len()
    }

    /// Finds the segments of the first few parameters, without a branch that would have to guess where one ends.
    #[inline(always)]
    fn locate(&self, t: &[f64]) -> Located<S> {
        let simd = self.starts.token();
        let params = load(simd, t);
        let picks = Picks::last_reached(simd, params, &self.starts);
        let u = fraction(params, picks.numbers_of(self.starts), picks.numbers_of(self.per_unit));
        Located { params, picks, u }
    }

    #[inline(always)]
    fn derivative(&self, Located { picks, u, .. }: Located<S>, order: u32) -> Vector<D, Lanes<S>> {
        let powers = Powers {
            start: picks.vectors_of(self.powers.start),
            linear: picks.vectors_of(self.powers.linear),
            square: picks.vectors_of(self.powers.square),
            cubic: picks.vectors_of(self.powers.cubic),
        };
        by_knot(powers.derivative(u, order), picks.numbers_of(self.steps), order)
    }
}
