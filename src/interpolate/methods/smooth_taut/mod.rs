//! The smooth-taut method: local, continuous in curvature, and bending only where its polygon does.
//! docs/mathematics.md derives it.
//!
//! 1. [`directions`]: each tangent divides the polygon's turn, as in taut. Two sweeps move it, within its limits,
//!    toward equal curvature on both sides. For that each span is taken for a [`conic`].
//! 2. [`spans`]: three cubics join the points, as in smooth. Their [`knots`] follow from taut's handles, and the
//!    curvature at a point is held down so that the B-spline's control polygon gains no inflection. A B-spline has no
//!    more inflections than its control polygon.

mod conic;
mod directions;
mod knots;
mod spans;

use directions::{Directions, SWEEPS};
use spans::Spans;

use super::taut::TAUT_REACH;
use super::three_cubics::Output;
use super::turns::Turns;
use crate::interpolate::input::Input;
use crate::interpolate::strip::Strip;
use crate::simd::dispatch::vectorized;
use crate::simd::lanes::Isa;

/// How many spans change on each side of a point that moves. Each sweep adds one to taut's, and so does the
/// curvature at a point, which comes from both its spans.
pub(super) const SMOOTH_TAUT_REACH: usize = TAUT_REACH + SWEEPS + 1;

#[inline(never)]
pub(in crate::interpolate) fn solve<const D: usize>(input: &Input<'_, D>, out: &mut Output<'_, D>) {
    if const { D == 2 } {
        vectorized!(simd => solve_with::<_, D, 1>(simd, input, out));
    } else {
        vectorized!(simd => solve_with::<_, D, 3>(simd, input, out));
    }
}

/// A rotation has `A` components.
#[inline(always)]
fn solve_with<S: Isa, const D: usize, const A: usize>(
    simd: S,
    input: &Input<'_, D>,
    out: &mut Output<'_, D>,
) {
    let (mut strip, mut turns) = (Strip::EMPTY, Turns::EMPTY);
    let (mut directions, mut spans) = (Directions::<A>::EMPTY, Spans::<A>::EMPTY);
    while strip.advance(simd, input, SMOOTH_TAUT_REACH - 1) {
        turns.measure(simd, &strip);
        directions.find(simd, &mut turns, &mut strip, input.settings.ends);
        spans.shape(simd, &turns, &directions, &strip, input.settings.ends);
        for (slot, wanted) in strip.wanted_blocks(simd) {
            out.write(simd, input, wanted, spans.relaxed(simd, &directions, &strip, slot));
        }
    }
}
