//! The steps of the parameter, and their running sum.

use fearless_simd::{SimdBase, SimdMask};

use super::Knots;
use super::chain::Chain;
use crate::lanes::{WIDTH, vectorized};
use crate::parabola::Chord;
use crate::real::Real;
use crate::vector::Vector;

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
    pub fn side<const D: usize, R: Real>(self, from: Vector<D, R>, to: Vector<D, R>, given: R) -> Side<D, R> {
        let chord = Chord::between(from, to);
        let span = match self {
            Self::Chordal => chord.length,
            Self::Centripetal => chord.length.square_root(),
            Self::Uniform => given.constant(1.0),
            Self::Given => given,
        };
        Side { chord, span }
    }
}

/// The step from one point to the next, in space and in the parameter.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Side<const D: usize, R = f64> {
    pub chord: Chord<D, R>,
    pub span: R,
}

impl<const D: usize> Side<D> {
    pub fn mean_velocity(&self) -> Vector<D> {
        self.chord.vector * (1.0 / self.span)
    }

    pub fn mean_speed(&self) -> f64 {
        self.chord.length / self.span
    }
}

/// A span too small to register still moves the sum by this share, a few units in the last place. So
/// every point has a parameter of its own, and CAD kernels see knots that increase.
const LEAST_STEP: f64 = 4.0 * f64::EPSILON;

impl<const D: usize> Chain<'_, D> {
    /// Fills `knots`, which is empty and has room, with 0 and the running sums of the spans.
    pub fn sum_spans(&self, knots: &mut Vec<f64>) {
        let whole_blocks = (self.points.len() - 1) / WIDTH * WIDTH;
        knots.push(0.0);
        vectorized!(simd => {
            let mut sum = 0.0;
            for at in (0..whole_blocks).step_by(WIDTH) {
                let (spans, start) = (self.sides(simd, at, at + WIDTH).span, sum);
                let mut block = spans.to_array();
                for slot in &mut block {
                    sum += *slot;
                    *slot = sum;
                }
                if spans.simd_le(sum * LEAST_STEP).any_true() {
                    (block, sum) = with_care(start, spans.to_array());
                }
                knots.extend_from_slice(&block);
            }
        });
        for segment in whole_blocks..self.segment_count() {
            knots.push(advanced(knots[segment], self.side(segment, segment + 1).span));
        }
    }
}

#[cold]
fn with_care(mut sum: f64, mut spans: [f64; WIDTH]) -> ([f64; WIDTH], f64) {
    for slot in &mut spans {
        sum = advanced(sum, *slot);
        *slot = sum;
    }
    (spans, sum)
}

fn advanced(sum: f64, span: f64) -> f64 {
    sum + span.max(sum * LEAST_STEP)
}
