//! The chords of one segment.
//!
//! They are placed by an estimate and then held against a strict bound. Where the estimate misses, as
//! in a hairpin, each chord is instead made as long as the bound allows.

use fearless_simd::{Simd, SimdBase, SimdMask};

use super::deviation::squared_deviation;
use super::spread::{BATCH, Spread, ranks};
use crate::error::Result;
use crate::math::real::Real;
use crate::memory;
use crate::segment::cubic::Cubic;
use crate::simd::lanes::{Eight, MAX_WIDTH, eight, sum};
use crate::simd::points::store_points;

/// Appends the segment's vertices but for its first. `pending` is room for a stack of the u where
/// the parts that are still to do end.
#[inline(always)]
pub(super) fn flatten_segment<S: Simd, const D: usize>(
    simd: S,
    cubic: Cubic<D>,
    tolerance: f64,
    pending: &mut Vec<f64>,
    polyline: &mut Vec<[f64; D]>,
) -> Result<()> {
    let scale = cubic.unit_scale();
    if squared_deviation(&cubic.rebased(scale), |value, limit| value < limit).sqrt() <= tolerance * scale {
        return memory::push(polyline, cubic.p1.0);
    }
    let flattener = Flattener::new(simd, cubic, tolerance);
    let (mut from, mut to) = (0.0, 1.0);
    loop {
        let spread = flattener.spread(from, to);
        let count = ((spread.total() * 1.02) as usize + 1).max(if to - from == 1.0 { 2 } else { 1 });
        if count >= BATCH {
            let parts = (count / (BATCH - 2) + 1).min(BATCH);
            let cuts = spread.cuts(simd, parts);
            memory::reserve(pending, parts)?;
            pending.extend(cuts[2..=parts].iter().rev());
            to = cuts[1];
            continue;
        }
        memory::reserve(polyline, BATCH)?;
        if !flattener.try_estimate(&spread, count, polyline) {
            while from < to {
                from = flattener.longest_chord(from, to);
                memory::push(polyline, cubic.derivative(from, 0).0)?;
            }
        }
        match pending.pop() {
            Some(next) => (from, to) = (to, next),
            None => return Ok(()),
        }
    }
}

pub(super) struct Flattener<S: Simd, const D: usize> {
    simd: S,
    cubic: Cubic<D>,
    /// The cubic at the origin, with a size near 1, and the tolerance at that size.
    unit: Cubic<D>,
    tolerance: f64,
}

impl<S: Simd, const D: usize> Flattener<S, D> {
    #[inline(always)]
    pub fn new(simd: S, cubic: Cubic<D>, tolerance: f64) -> Self {
        let scale = cubic.unit_scale();
        Self { simd, cubic, unit: cubic.rebased(scale), tolerance: (tolerance * scale).min(1e3) }
    }

    #[inline(always)]
    pub fn spread(&self, from: f64, to: f64) -> Spread {
        Spread::new(&self.unit.splat(ranks(self.simd)), from, to, self.tolerance)
    }

    /// The squared deviation of eight chords, over that of the tolerance.
    #[inline(always)]
    fn strain(&self, from: Eight<S>, to: Eight<S>) -> Eight<S> {
        let powers = self.unit.splat(from).powers();
        let (v0, v1) = (powers.derivative(from, 1) * (to - from), powers.derivative(to, 1) * (to - from));
        let piece = Cubic { p0: powers.derivative(from, 0), p1: powers.derivative(to, 0), v0, v1 };
        squared_deviation(
            &piece,
            #[inline(always)]
            |values, limit| values.simd_lt(limit).any_true(),
        ) * (1.0 / (self.tolerance * self.tolerance))
    }

    /// Tries `count` chords, and then one more if that is little beside them.
    #[inline(always)]
    fn try_estimate(&self, spread: &Spread, count: usize, polyline: &mut Vec<[f64; D]>) -> bool {
        for count in count..count + 1 + usize::from(count > 5) {
            if self.try_chords(spread, count, polyline) {
                return true;
            }
        }
        false
    }

    /// Appends the ends of `count` chords, if all keep the tolerance and fewer would not clearly do.
    #[inline(always)]
    fn try_chords(&self, spread: &Spread, count: usize, polyline: &mut Vec<[f64; D]>) -> bool {
        let cuts = spread.cuts(self.simd, count);
        let (mut vertices, mut needed) = ([[0.0; D]; BATCH], 0.0);
        for first in (0..count).step_by(MAX_WIDTH) {
            let (from, to) = (eight(self.simd, &cuts[first..]), eight(self.simd, &cuts[first + 1..]));
            let strain = self.strain(from, to);
            if !strain.simd_le(1.0).all_true() {
                return false;
            }
            needed += sum(strain.square_root().square_root());
            store_points(self.cubic.splat(to).derivative(to, 0), &mut vertices[first..]);
        }
        let is_thrifty = count <= 2 || needed > 0.9 * (count - 1) as f64;
        if is_thrifty {
            polyline.extend_from_slice(&vertices[..count]);
        }
        is_thrifty
    }

    /// The end of a chord from `from` that keeps the tolerance, within 2% of the longest up to `to`.
    #[inline(always)]
    fn longest_chord(&self, from: f64, to: f64) -> f64 {
        // Over this much of u, a cubic is straight to within its rounding.
        const SHORTEST: f64 = 1e-9;
        let (mut good, mut step) = (from, to - from);
        while step > 0.02 * (good - from) && step > SHORTEST && good < to {
            step /= MAX_WIDTH as f64;
            let ends = ranks(self.simd) * step + good;
            let ends =
                ends.if_below(Eight::splat(self.simd, to - 0.5 * step), ends, Eight::splat(self.simd, to));
            let passed = self.strain(Eight::splat(self.simd, from), ends).simd_le(1.0).to_bitmask();
            good = passed.checked_ilog2().map_or(good, |lane| ends[lane as usize]);
        }
        good.max(to.min(from + SHORTEST))
    }
}
