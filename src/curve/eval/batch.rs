//! Evaluation at many parameters, several at a time.

use fearless_simd::{ExtractToken, SimdBase, SimdMask};

use super::table::Table;
use crate::curve::Curve;
use crate::curve::ruler::fraction;
use crate::curve::segments::{Segments, by_knot};
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::cubic::Powers;
use crate::simd::dispatch::vectorized;
use crate::simd::lanes::{Isa, Lanes, load, splat};
use crate::simd::points::store_points;

/// Fewer parameters do not pay for setting up a walk.
const FEWEST_TO_WALK: usize = 24;

/// How many parameters are looked up before the next try at a walk.
const SCATTERED: usize = 32;

/// The lookup table of a curve with more segments than this outgrows the processor's caches. A walk reads far less
/// memory, and so pays even with this many segments to a parameter.
const TOO_LARGE_TO_CACHE: usize = 100_000;
const SPARSEST_WALK: usize = 8;

impl<const D: usize> Curve<D> {
    pub(super) fn are_in_domain(&self, t: &[f64]) -> bool {
        let (first, last) = self.ruler().ends();
        vectorized!(simd => are_within(simd, t, first, last))
    }

    /// Walks along the curve while the checked parameters ascend densely, and else looks them up.
    #[inline(never)]
    pub(super) fn eval_batch(&self, t: &[f64], order: u32, out: &mut [[f64; D]]) {
        let (mut done, mut first, mut table) = (0, 0, None);
        loop {
            if t.len() - done >= FEWEST_TO_WALK {
                done += vectorized!(simd => self.walk(simd, first, &t[done..], order, &mut out[done..]));
            }
            let Some(rest) = t.get(done..).filter(|rest| !rest.is_empty()) else {
                return;
            };
            // Parameters that ascend may soon be dense again; others will all need a search.
            let is_ascending = rest[..rest.len().min(SCATTERED)].is_sorted();
            let count = rest.len().min(if is_ascending { SCATTERED } else { 8 * SCATTERED });
            table = table.or_else(|| self.table_for(count));
            self.look_up_all(table, &rest[..count], order, &mut out[done..done + count]);
            done += count;
            if is_ascending && done < t.len() {
                first = table
                    .and_then(|table| table.segment(t[done]))
                    .unwrap_or_else(|| self.ruler().segment(t[done]));
            }
        }
    }

    /// Finds many segments before it reads any, so that the waits for memory overlap.
    fn look_up_all(&self, table: Option<&Table<D>>, t: &[f64], order: u32, out: &mut [[f64; D]]) {
        for (t, out) in t.chunks(SCATTERED).zip(out.chunks_mut(SCATTERED)) {
            let mut segments = [usize::MAX; SCATTERED];
            for (segment, &t) in segments.iter_mut().zip(t) {
                *segment = table.and_then(|table| table.segment(t)).unwrap_or(usize::MAX);
            }
            for ((&t, out), segment) in t.iter().zip(out).zip(segments) {
                match table.and_then(|table| table.piece(segment)) {
                    Some(piece) if order == 0 => *out = piece.derivative(t, 0),
                    Some(piece) => *out = piece.derivative(t, order),
                    None => *out = self.look_up(table, t, order),
                }
            }
        }
    }

    /// Evaluates the leading parameters that ascend densely from the segment `first`, and returns their
    /// count. The closing segment of a loop is left to a lookup.
    #[inline(always)]
    fn walk<S: Isa>(&self, simd: S, mut first: usize, t: &[f64], order: u32, out: &mut [[f64; D]]) -> usize {
        let segments = self.segments();
        let knots = &self.knots()[..segments.polygon.points.len()];
        let block = |first: usize| &knots[first..knots.len().min(first + S::WIDTH + 1)];
        let stride = S::WIDTH * if knots.len() > TOO_LARGE_TO_CACHE { SPARSEST_WALK } else { 1 };
        let is_dense = |first: usize, rest: &[f64]| {
            // A walk pays where the next vector of parameters lies within one stride.
            let ahead = rest.get(S::WIDTH).unwrap_or(&rest[rest.len() / 2]);
            knots[first] <= rest[0]
                && rest[0] <= *ahead
                && *ahead < knots[(first + stride).min(knots.len() - 1)]
        };
        let (mut done, mut ready): (_, Option<Block<'_, S, D>>) = (0, None);
        while done < t.len() && is_dense(first - ready.map_or(0, |ready| ready.knots.len() - 1), &t[done..]) {
            // Each round prepares the next one's block, so that its square roots are ready in time.
            let next = if first + 1 < knots.len() {
                Some(Block::new(simd, segments, block(first), first))
            } else {
                None
            };
            first += block(first).len() - 1;
            if let Some(current) = &ready {
                done += current.follow(&t[done..], order, &mut out[done..]);
            }
            ready = next;
        }
        done.min(t.len())
    }
}

#[inline(always)]
fn are_within<S: Isa>(simd: S, t: &[f64], first: f64, last: f64) -> bool {
    let blocks = t.chunks_exact(S::WIDTH);
    let mut inside = splat(simd, 0.0).simd_eq(0.0);
    for block in blocks.clone() {
        inside &= load(simd, block).simd_ge(first) & load(simd, block).simd_le(last);
    }
    inside.all_true() && blocks.remainder().iter().all(|t| (first..=last).contains(t))
}

/// Segments in a row, one a lane.
#[derive(Clone, Copy)]
struct Block<'a, S: Isa, const D: usize> {
    knots: &'a [f64],
    powers: Powers<D, Lanes<S>>,
    per_unit: Lanes<S>,
    steps: Lanes<S>,
}

impl<'a, S: Isa, const D: usize> Block<'a, S, D> {
    /// Those from `first` on that lie between these `knots`.
    #[inline(always)]
    fn new(simd: S, segments: Segments<'_, D>, knots: &'a [f64], first: usize) -> Self {
        let (cubics, steps) = segments.cubics(simd, first, first + knots.len() - 1);
        let per_unit = (load(simd, &knots[1..]) - load(simd, &knots[..knots.len() - 1])).inverse();
        Self { knots, powers: cubics.powers(), per_unit, steps }
    }

    /// Evaluates the leading parameters that ascend through these segments, and returns their count.
    /// A few results past those are scribbled on.
    ///
    /// Each round tries a vector of parameters on one segment and keeps those that belong there, so no branch
    /// has to guess where a segment ends.
    #[inline(always)]
    fn follow(&self, t: &[f64], order: u32, out: &mut [[f64; D]]) -> usize {
        let (simd, Self { knots, powers, per_unit, .. }) = (self.steps.token(), self);
        let (mut done, mut lane) = (0, 0);
        while lane < S::WIDTH && lane + 1 < knots.len() && done < t.len() {
            let params = load(simd, &t[done..]);
            let u = fraction(params, splat(simd, knots[lane]), splat(simd, per_unit[lane]));
            let powers = Powers {
                start: spread::<S, D>(&powers.start, lane),
                linear: spread::<S, D>(&powers.linear, lane),
                square: spread::<S, D>(&powers.square, lane),
                cubic: spread::<S, D>(&powers.cubic, lane),
            };
            store_points(
                by_knot(powers.derivative(u, order), splat(simd, self.steps[lane]), order),
                &mut out[done..],
            );
            let inside = params.simd_lt(knots[lane + 1]).to_bitmask().trailing_ones() as usize;
            let behind = params.simd_lt(knots[lane]).to_bitmask();
            if behind != 0 {
                return done + inside.min(behind.trailing_zeros() as usize);
            }
            (done, lane) = (done + inside, lane + usize::from(inside < S::WIDTH));
        }
        done
    }
}

/// One lane's vector in every lane.
#[inline(always)]
fn spread<S: Isa, const D: usize>(vectors: &Vector<D, Lanes<S>>, lane: usize) -> Vector<D, Lanes<S>> {
    let mut spread = *vectors;
    for (axis, lanes) in spread.0.iter_mut().zip(&vectors.0) {
        *axis = lanes.constant(lanes[lane]);
    }
    spread
}
