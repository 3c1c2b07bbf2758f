//! The smooth method: local, and continuous in curvature. docs/mathematics.md derives it.
//!
//! Each span is taken for a short Euler spiral. Three sweeps turn Benoit's directions toward equal curvature
//! on both sides of each point, and three cubics then join the position, direction and curvature of one
//! point to those of the next.

mod relax;

use relax::{Relaxation, SWEEPS};

use super::three_cubics::Output;
use crate::interpolate::input::Input;
use crate::interpolate::strip::Strip;
use crate::simd::column::{LONG, SHORT};
use crate::simd::dispatch::{is_outdated, vectorized};
use crate::simd::lanes::Isa;

/// How many spans change on each side of a point that moves. Benoit's direction alone changes two. Each sweep
/// adds one, and so does the curvature at a point, which is the mean of both its spans.
pub(super) const SMOOTH_REACH: usize = SWEEPS + 3;

/// A strip needs so many spans beyond each end of those that it is for.
const MARGIN: usize = SMOOTH_REACH - 1;

#[inline(never)]
pub(in crate::interpolate) fn solve<const D: usize>(input: &Input<'_, D>, out: &mut Output<'_, D>) {
    let is_solved = Strip::<D, SHORT>::holds_all(input, MARGIN)
        && vectorized!(up_to_avx2 simd => !is_outdated(simd) && {
            solve_in_columns::<_, D, SHORT>(simd, input, out);
            true
        });
    if !is_solved {
        vectorized!(simd => solve_in_columns::<_, D, LONG>(simd, input, out));
    }
}

/// The columns have the length `L`.
#[inline(always)]
fn solve_in_columns<S: Isa, const D: usize, const L: usize>(
    simd: S,
    input: &Input<'_, D>,
    out: &mut Output<'_, D>,
) {
    if const { D == 2 } {
        solve_with::<S, D, 1, L>(simd, input, out);
    } else {
        solve_with::<S, D, 3, L>(simd, input, out);
    }
}

/// A rotation has `A` components.
#[inline(always)]
fn solve_with<S: Isa, const D: usize, const A: usize, const L: usize>(
    simd: S,
    input: &Input<'_, D>,
    out: &mut Output<'_, D>,
) {
    let (mut strip, mut relaxation) = (Strip::EMPTY, Relaxation::<A, L>::EMPTY);
    while strip.advance(simd, input, MARGIN) {
        relaxation.run(simd, &mut strip, input.settings);
        for (slot, spans) in strip.wanted_blocks(simd) {
            out.write(simd, input, spans, relaxation.relaxed_spans(simd, &strip, slot));
        }
    }
}
