//! Evaluation at many parameters, several at a time.

use fearless_simd::{SimdBase, SimdMask};

use super::block::{Block, Located};
use super::table::Table;
use crate::curve::Curve;
use crate::simd::dispatch::vectorized;
use crate::simd::lanes::{Isa, load};

/// Fewer parameters do not pay for setting up a walk.
const FEWEST_TO_WALK: usize = 24;

/// How many parameters are looked up before the next try at a walk.
const SCATTERED: usize = 32;

/// The lookup table of a curve with more segments than this outgrows the processor's caches. A walk reads far less
/// memory, and so pays even with this many segments to a parameter.
const TOO_LARGE_TO_CACHE: usize = 100_000;
const SPARSEST_WALK: usize = 8;

/// So many blocks of segments are prepared together, so that their square roots and divisions overlap.
const GROUP: usize = 4;

/// So many vectors of parameters are located together, before they are evaluated.
const MOST_LOCATED: usize = 16;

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
    /// count. The closing segment of a loop is left to a lookup, as are the last parameters if they fill no vector.
    #[inline(always)]
    fn walk<S: Isa>(&self, simd: S, mut first: usize, t: &[f64], order: u32, out: &mut [[f64; D]]) -> usize {
        let segments = self.segments();
        let knots = &self.knots()[..segments.polygon.points.len()];
        let stride = S::WIDTH * if knots.len() > TOO_LARGE_TO_CACHE { SPARSEST_WALK } else { 1 };
        let is_dense = |first: usize, rest: &[f64]| {
            // A walk pays where the next vector of parameters lies within one stride.
            let ahead = rest.get(S::WIDTH).unwrap_or(&rest[rest.len() / 2]);
            knots[first] <= rest[0]
                && rest[0] <= *ahead
                && *ahead < knots[(first + stride).min(knots.len() - 1)]
        };
        let (mut done, mut blocks) = (0, [None; GROUP]);
        let mut room = [Located::nowhere(simd); MOST_LOCATED];
        while done + S::WIDTH <= t.len() && first + 1 < knots.len() && is_dense(first, &t[done..]) {
            let count = (knots.len() - 1 - first).div_ceil(S::WIDTH).min(GROUP);
            for block in &mut blocks[..count] {
                *block = Some(Block::starting_at(simd, segments, knots, first));
                first += S::WIDTH;
            }
            for block in blocks[..count].iter().flatten() {
                done += block.eval_leading(&t[done..], order, &mut out[done..], &mut room);
            }
        }
        done
    }
}

#[inline(always)]
fn are_within<S: Isa>(simd: S, t: &[f64], first: f64, last: f64) -> bool {
    let blocks = t.chunks_exact(S::WIDTH);
    for block in blocks.clone() {
        if !(load(simd, block).simd_ge(first) & load(simd, block).simd_le(last)).all_true() {
            return false;
        }
    }
    blocks.remainder().iter().all(|t| (first..=last).contains(t))
}
