//! The steps of the parameter, and their running sum.

use fearless_simd::{SimdBase, SimdMask};

use super::Knots;
use super::input::Input;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::root::Chord;
use crate::simd::dispatch::vectorized;
use crate::simd::lanes::Isa;

/// [`Knots`] without the caller's values.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Spacing {
    Chordal,
    Centripetal,
    Uniform,
    Given,
}

impl Spacing {
    pub fn of(knots: Knots<'_>) -> Self {
        match knots {
            Knots::Chordal => Self::Chordal,
            Knots::Centripetal => Self::Centripetal,
            Knots::Uniform => Self::Uniform,
            Knots::Given(_) => Self::Given,
        }
    }

    pub fn with(self, given: &[f64]) -> Knots<'_> {
        match self {
            Self::Chordal => Knots::Chordal,
            Self::Centripetal => Knots::Centripetal,
            Self::Uniform => Knots::Uniform,
            Self::Given => Knots::Given(given),
        }
    }

    /// `given` is the step between the caller's knots, if there are any.
    #[inline(always)]
    pub fn span<const D: usize, R: Real>(self, from: Vector<D, R>, to: Vector<D, R>, given: R) -> Span<D, R> {
        let chord = Chord::between(from, to);
        let step = match self {
            Self::Chordal => chord.length,
            Self::Centripetal => chord.length.square_root(),
            Self::Uniform => given.constant(1.0),
            Self::Given => given,
        };
        Span { chord, step }
    }
}

/// The step from one point to the next, in space and in the parameter.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span<const D: usize, R = f64> {
    pub chord: Chord<D, R>,
    pub step: R,
}

impl<const D: usize> Span<D> {
    pub fn mean_velocity(&self) -> Vector<D> {
        self.chord.vector * (1.0 / self.step)
    }

    pub fn mean_speed(&self) -> f64 {
        self.chord.length / self.step
    }
}

/// A step too small to register still moves the sum by this share, a few units in the last place. So
/// every point has a parameter of its own, and CAD kernels see knots that increase.
const LEAST_STEP: f64 = 4.0 * f64::EPSILON;

impl<const D: usize> Input<'_, D> {
    /// Fills `knots`, which is empty and has room, with 0 and the running sums of the steps.
    pub fn sum_steps(&self, knots: &mut Vec<f64>) {
        knots.push(0.0);
        vectorized!(simd => self.sum_whole_blocks(simd, knots));
        for segment in knots.len() - 1..self.segment_count() {
            knots.push(advanced(knots[segment], self.span(segment, segment + 1).step));
        }
    }

    #[inline(always)]
    fn sum_whole_blocks<S: Isa>(&self, simd: S, knots: &mut Vec<f64>) {
        let mut sum = 0.0;
        for block in 0..(self.points.len() - 1) / S::WIDTH {
            let steps = self.spans(simd, block * S::WIDTH, (block + 1) * S::WIDTH).step;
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
