//! A cache of the length up to each knot, which edits repair.

use fearless_simd::SimdBase;

use crate::curve::change::Change;
use crate::curve::running_sum::RunningSum;
use crate::curve::segments::Segments;
use crate::error::Result;
use crate::memory;
use crate::simd::dispatch::vectorized;
use crate::simd::lanes::Isa;

#[derive(Debug)]
pub(crate) struct LengthTable {
    sums: RunningSum,
    /// The length of each segment, from the first edit on. Adding these up again gives a fresh build's bits.
    each: Vec<f64>,
}

impl LengthTable {
    pub fn new<const D: usize>(segments: Segments<'_, D>) -> Result<Self> {
        let mut sums = memory::filled(0.0, segments.len() + 1)?;
        segments.sum_lengths(&mut sums[1..]);
        Ok(Self { sums: RunningSum::Complete(sums), each: Vec::new() })
    }

    pub fn sums(&self) -> &[f64] {
        self.sums.get(|sums| {
            let (mut sum, known) = (sums[sums.len() - 1], sums.len() - 1);
            sums.extend(self.each[known..].iter().map(|length| {
                sum += length;
                sum
            }));
        })
    }

    /// The lengths of `segments`, which the `changes` made; or none, for want of memory.
    pub fn repaired<const D: usize>(mut self, changes: &[Change], segments: Segments<'_, D>) -> Option<Self> {
        // A loop's last segment is measured another way, so whichever was or now is the last is measured again.
        let (last, before) = (segments.len() - 1, |run: &Change| run.first.saturating_sub(1));
        self.sums.forget_from(changes.first().map_or(last, before), segments.len()).ok()?;
        if self.each.is_empty() {
            self.each = memory::filled(0.0, segments.len()).ok()?;
            segments.measure_all(|segment, length| self.each[segment] = length);
            return Some(self);
        }
        for &Change { first, removed, inserted } in changes {
            memory::reserve(&mut self.each, inserted.saturating_sub(removed)).ok()?;
            memory::resize_part(&mut self.each, first..first + removed, inserted, 0.0);
        }
        for segment in changes.iter().flat_map(|run| before(run)..run.first + run.inserted).chain([last]) {
            self.each[segment] = segments.length(segment);
        }
        Some(self)
    }
}

impl<const D: usize> Segments<'_, D> {
    /// The whole length. `sums` gets the length up to the end of each segment, as far as it has room.
    pub fn sum_lengths(&self, sums: &mut [f64]) -> f64 {
        let mut sum = 0.0;
        self.measure_all(|segment, length| {
            sum += length;
            if let Some(slot) = sums.get_mut(segment) {
                *slot = sum;
            }
        });
        sum
    }

    /// One segment's length, with the bits that [`Self::measure_all`] gives it.
    fn length(&self, segment: usize) -> f64 {
        let (cubic, closes) = (self.cubic(segment), segment + 1 == self.polygon.points.len());
        Some(cubic.plain_lengths()).filter(|&plain| plain > 0.0 && !closes).unwrap_or_else(|| cubic.length())
    }

    fn measure_all(&self, mut visit: impl FnMut(usize, f64)) {
        vectorized!(up_to_avx2 simd => self.measure_all_with(simd, &mut visit));
    }

    #[inline(always)]
    fn measure_all_with<S: Isa>(&self, simd: S, visit: &mut impl FnMut(usize, f64)) {
        let last = self.polygon.points.len() - 1;
        for first in (0..last).step_by(S::WIDTH) {
            let plain = self.cubics(simd, first, last).0.plain_lengths().to_array();
            for (segment, plain) in (first..last).zip(plain) {
                visit(segment, if plain > 0.0 { plain } else { self.cubic(segment).length() });
            }
        }
        if self.polygon.closed {
            visit(last, self.cubic(last).length());
        }
    }
}
