//! A cache of the length up to each knot.

use fearless_simd::SimdBase;

use crate::curve::segments::Segments;
use crate::error::Result;
use crate::memory;
use crate::simd::dispatch::vectorized;
use crate::simd::lanes::Isa;

#[derive(Debug)]
pub(crate) struct Lengths {
    sums: Vec<f64>,
}

impl Lengths {
    pub fn new<const D: usize>(segments: Segments<'_, D>) -> Result<Self> {
        let mut sums = memory::filled(0.0, segments.len() + 1)?;
        segments.sum_lengths(&mut sums[1..]);
        Ok(Self { sums })
    }

    pub fn sums(&self) -> &[f64] {
        &self.sums
    }
}

impl<const D: usize> Segments<'_, D> {
    /// The whole length. `sums` gets the length up to the end of each segment, as far as it has room.
    pub fn sum_lengths(&self, sums: &mut [f64]) -> f64 {
        let mut sum = 0.0;
        vectorized!(up_to_avx2 simd => self.measure_all(simd, |segment, length| {
            sum += length;
            if let Some(slot) = sums.get_mut(segment) {
                *slot = sum;
            }
        }));
        sum
    }

    #[inline(always)]
    fn measure_all<S: Isa>(&self, simd: S, mut visit: impl FnMut(usize, f64)) {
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
