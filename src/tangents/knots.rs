//! The steps of the parameter, and their running sum.

use super::Knots;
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

/// Fills `knots`, which has room, with 0 and the running sums of `spans`.
///
/// A span too small to register still moves the sum by a few units in the last place. So every
/// point has a parameter of its own, and CAD kernels see knots that increase.
pub(crate) fn accumulate(spans: &[f64], knots: &mut Vec<f64>) {
    const LEAST_GROWTH: f64 = 1.0 + 4.0 * f64::EPSILON;
    let mut sum = 0.0;
    knots.clear();
    knots.push(sum);
    knots.extend(spans.iter().map(|span| {
        let least = sum * LEAST_GROWTH;
        sum += span;
        if sum < least {
            sum = rarely(least);
        }
        sum
    }));
}

/// Keeps a branch from becoming a select, which would triple the latency of the running sum.
#[cold]
#[inline(never)]
fn rarely(value: f64) -> f64 {
    std::hint::black_box(value)
}
