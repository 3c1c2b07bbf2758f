//! Knots as the running sum of the steps.

use fearless_simd::{SimdBase, SimdMask};

use super::polygon::Polygon;
use crate::simd::dispatch::vectorized;
use crate::simd::lanes::Isa;

/// A step too small to register still moves the sum by this share, a few units in the last place. So
/// every point has a parameter of its own, and CAD kernels see knots that increase.
const LEAST_STEP: f64 = 4.0 * f64::EPSILON;

/// No two knots are closer, so that the inverse of their distance is finite.
pub(crate) const LEAST_GAP: f64 = 1e-200;

impl<const D: usize> Polygon<'_, D> {
    /// Completes `knots`, which holds the first one or more and has room for all.
    #[inline(never)]
    pub(super) fn sum_steps(&self, knots: &mut Vec<f64>) {
        vectorized!(simd => self.sum_whole_blocks(simd, knots));
        for span in knots.len() - 1..self.span_count() {
            knots.push(advanced(knots[span], self.span(span, span + 1).step));
        }
    }

    #[inline(always)]
    fn sum_whole_blocks<S: Isa>(&self, simd: S, knots: &mut Vec<f64>) {
        let mut sum = knots[knots.len() - 1];
        for first in (knots.len() - 1..self.points.len().saturating_sub(S::WIDTH)).step_by(S::WIDTH) {
            let steps = self.steps(simd, first, first + S::WIDTH);
            let (mut sums, start) = (steps.to_array(), sum);
            for slot in sums.as_mut() {
                sum += *slot;
                *slot = sum;
            }
            if steps.simd_le(sum * LEAST_STEP).any_true() {
                sum = push_with_care(start, steps.as_slice(), knots);
            } else {
                knots.extend_from_slice(sums.as_ref());
            }
        }
    }
}

#[cold]
fn push_with_care(mut sum: f64, steps: &[f64], knots: &mut Vec<f64>) -> f64 {
    for &step in steps {
        sum = advanced(sum, step);
        knots.push(sum);
    }
    sum
}

fn advanced(sum: f64, step: f64) -> f64 {
    sum + step.max(sum * LEAST_STEP)
}

/// Moves apart any inner knots that rounding has put together. Returns false if the ends leave no room.
pub(crate) fn separate(knots: &mut [f64]) -> bool {
    let (last, gap) = (knots.len() - 1, |knot: f64| (knot.abs() * 0.5 * LEAST_STEP).max(LEAST_GAP));
    for index in 1..last {
        knots[index] = knots[index].max(knots[index - 1] + gap(knots[index - 1]));
    }
    for index in (1..last).rev() {
        knots[index] = knots[index].min(knots[index + 1] - gap(knots[index + 1]));
    }
    knots[1] - knots[0] >= LEAST_GAP
}
