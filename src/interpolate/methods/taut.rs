//! The taut method: a curve that bends only where its polygon does. docs/mathematics.md derives it.
//!
//! Each tangent divides the polygon's turn, within limits. Handles follow circles, but stop short of an inflection
//! or a bulge.

use fearless_simd::{SimdBase, SimdMask};

use super::handles;
use super::round::mirrored;
use super::turns::Turns;
use crate::interpolate::input::{Input, Tangents};
use crate::interpolate::options::Ends;
use crate::interpolate::strip::{Strip, role};
use crate::math::real::{DIVISION_GUARD, Real};
use crate::math::vector::Vector;
use crate::simd::dispatch::vectorized;
use crate::simd::lanes::{Isa, Lanes, MAX_WIDTH, splat};
use crate::simd::points::store_points;

/// How many spans change on each side of a point that moves. It is one more than for a three-point method,
/// as a direction also depends on the turns at the points beside it.
pub(super) const TAUT_REACH: usize = 3;

#[inline(never)]
pub(in crate::interpolate) fn solve<const D: usize>(input: &Input<'_, D>, out: &mut Tangents<'_, D>) {
    vectorized!(simd => solve_with(simd, input, out));
}

#[inline(always)]
fn solve_with<S: Isa, const D: usize>(simd: S, input: &Input<'_, D>, out: &mut Tangents<'_, D>) {
    let (mut strip, mut turns) = (Strip::EMPTY, Turns::EMPTY);
    while strip.advance(simd, input, TAUT_REACH - 1) {
        turns.measure(simd, &strip);
        direct_points(simd, &mut turns, &mut strip);
        for (slot, spans) in strip.wanted_blocks(simd) {
            let [leaving, arriving] = tangents(simd, &turns, &strip, slot, input.settings.ends);
            store_points(leaving, &mut out.leaving[spans.clone()]);
            if spans.end < input.polygon.span_count() {
                store_points(arriving, &mut out.arriving[spans.start + 1..=spans.end]);
                continue;
            }
            let mut arrivals = [[0.0; D]; MAX_WIDTH];
            store_points(arriving, &mut arrivals);
            for (span, arrival) in spans.zip(arrivals) {
                input.write(
                    span,
                    input.polygon.wrap(span + 1),
                    [Vector(out.leaving[span]), Vector(arrival)],
                    out,
                );
            }
        }
    }
}

/// Gives each smooth point its direction, or makes it a corner.
#[inline(always)]
fn direct_points<S: Isa, const D: usize>(simd: S, turns: &mut Turns, strip: &mut Strip<D>) {
    for slot in strip.point_blocks(simd) {
        let division =
            turns.division(simd, slot, [turns.limits.get(simd, slot - 1), turns.limits.get(simd, slot + 1)]);
        let [before, after] = turns.shares(simd, strip, slot, division);
        // These are about the sines of the two sides' angles, over the turn.
        let sines = [before * (-(before * division.turn) + 1.0), after * (-(after * division.turn) + 1.0)];
        let mix = strip.units.get(simd, slot - 1) * sines[1] + strip.units.get(simd, slot) * sines[0];
        strip.direct_smooth_points(
            simd,
            slot,
            mix * (mix.squared() + DIVISION_GUARD).square_root().inverse(),
        );
        turns.mark_corners(simd, strip, slot, division.allowed(), splat(simd, 0.0));
    }
}

/// The derivatives at both ends of the spans from this slot on.
#[inline(always)]
fn tangents<S: Isa, const D: usize>(
    simd: S,
    turns: &Turns,
    strip: &Strip<D>,
    slot: usize,
    ends: Ends,
) -> [Vector<D, Lanes<S>>; 2] {
    let (unit, free) = (strip.units.get(simd, slot), splat(simd, role::FREE));
    let roles = [strip.roles.get(simd, slot), strip.roles.get(simd, slot + 1)];
    let mut directions = [strip.directions.get(simd, slot), strip.directions.get(simd, slot + 1)];
    let has_free_end = roles[0].greater(roles[1]).simd_eq(free).any_true();
    if has_free_end {
        let start = Vector::if_equal(roles[1], free, unit, mirrored(directions[1], unit));
        directions[0] = Vector::if_equal(roles[0], free, start, directions[0]);
        directions[1] = Vector::if_equal(roles[1], free, mirrored(directions[0], unit), directions[1]);
    }

    // These are the handles of a circular arc, in chords.
    let cosines = directions[0].dot(unit) + directions[1].dot(unit);
    let round = splat(simd, 4.0 / 3.0) / (cosines.greater(splat(simd, 0.0)) + 2.0);
    let mut handles = handles::longest(
        unit,
        directions,
        turns.standoffs(simd, slot, 1.0),
        strip.noise.get(simd, slot),
        1.0,
    );
    let mut tangents = directions;
    for end in 0..2 {
        handles[end] = handles::honouring_pin(round.lesser(handles[end]), roles[end]);
        tangents[end] = directions[end] * (handles[end] * 3.0);
    }
    for end in (0..2).filter(|_| has_free_end) {
        // If the other handle has the length of a circular arc's, a free end completes that arc. The more
        // that handle was cut short, the nearer the free end comes to having no curvature.
        let (other, natural) = (tangents[1 - end], unit.times(1.5) - tangents[1 - end].times(0.5));
        let roundness = if ends == Ends::Natural {
            splat(simd, 0.0)
        } else {
            (handles[1 - end] / round).lesser(splat(simd, 1.0))
        };
        tangents[end] = Vector::if_equal(
            roles[end],
            free,
            natural + (mirrored(other, unit) - natural) * roundness,
            tangents[end],
        );
    }
    let speed = strip.lengths.get(simd, slot) / strip.steps.get(simd, slot);
    [tangents[0] * speed, tangents[1] * speed]
}
