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

/// Parameters, each with its own segment of a block and its u there.
#[derive(Clone, Copy)]
struct Places<S: Isa> {
    params: Lanes<S>,
    segments: Picks<S>,
    u: Lanes<S>,
}

impl<S: Isa, const D: usize> Block<S, D> {
    /// Holds the segment `first` and those after it. Near the end of the `knots` it starts earlier instead of being
    /// padded, which is quicker.
    #[inline(always)]
    pub fn starting_at(simd: S, segments: Segments<'_, D>, knots: &[f64], first: usize) -> Self {
        match knots.len().checked_sub(S::WIDTH + 1).map(|latest| first.min(latest)) {
            Some(first) => Self::new(simd, segments, knots, first, first + S::WIDTH),
            None => Self::new(simd, segments, knots, 0, knots.len() - 1),
        }
    }

    /// The segments between the nodes `first` and `last`, padded with the last one.
    #[inline(always)]
    fn new(simd: S, segments: Segments<'_, D>, knots: &[f64], first: usize, last: usize) -> Self {
        let (cubics, steps) = segments.cubics(simd, first, last);
        let (starts, ends) = (load(simd, &knots[first..last]), load(simd, &knots[first + 1..=last]));
        Self { starts, end: knots[last], per_unit: (ends - starts).inverse(), powers: cubics.powers(), steps }
    }

    /// Evaluates the leading parameters that lie on these segments, and returns their count. A few results past
    /// those are scribbled on.
    #[inline(always)]
    pub fn follow(&self, t: &[f64], order: u32, out: &mut [[f64; D]]) -> usize {
        if t.is_empty() {
            return 0;
        }
        let mut next = self.places(t);
        for done in (0..t.len()).step_by(S::WIDTH) {
            // Each round finds the places of the next one, so that the processor has two things to work on.
            let places = next;
            if done + S::WIDTH < t.len() {
                next = self.places(&t[done + S::WIDTH..]);
            }
            store_points(self.derivative(places, order), &mut out[done..]);
            let is_inside = places.params.simd_ge(self.starts[0]) & places.params.simd_lt(self.end);
            if !is_inside.all_true() {
                return done + is_inside.to_bitmask().trailing_ones() as usize;
            }
        }
        t.len()
    }

    /// Those of the first parameters. No branch has to guess where a segment ends.
    #[inline(always)]
    fn places(&self, t: &[f64]) -> Places<S> {
        let simd = self.starts.token();
        let params = load(simd, t);
        let segments = Picks::last_reached(simd, params, &self.starts);
        let u = fraction(params, segments.number(self.starts), segments.number(self.per_unit));
        Places { params, segments, u }
    }

    #[inline(always)]
    fn derivative(&self, Places { segments, u, .. }: Places<S>, order: u32) -> Vector<D, Lanes<S>> {
        let powers = Powers {
            start: segments.vector(self.powers.start),
            linear: segments.vector(self.powers.linear),
            square: segments.vector(self.powers.square),
            cubic: segments.vector(self.powers.cubic),
        };
        by_knot(powers.derivative(u, order), segments.number(self.steps), order)
    }
}
