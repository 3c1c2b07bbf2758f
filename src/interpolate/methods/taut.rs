//! The taut method: a curve that bends only where its polygon does. docs/mathematics.md derives it.
//!
//! The tangent at a point divides the polygon's turn there between the two spans, and a span may take only
//! a few times the turn at its far end. Handles follow circles, but stop short of an inflection or a bulge.

use fearless_simd::{Select, SimdBase, SimdMask};

use super::round::mirrored;
use crate::interpolate::input::{Input, Tangents};
use crate::interpolate::options::Ends;
use crate::interpolate::strip::{FOLDED, Strip, role};
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::simd::column::Numbers;
use crate::simd::dispatch::vectorized;
use crate::simd::lanes::{Isa, Lanes, MAX_WIDTH, splat};
use crate::simd::points::store_points;

/// How many spans change on each side of a point that moves. It is one more than for a three-point method,
/// as a direction also depends on the turns at the points beside it.
pub(super) const TAUT_REACH: usize = 3;

/// How many times the turn at its far end a span may take. So a span beside a straight run stays straight,
/// while ordinary uneven points are not held back.
const MOST_SHARE: f64 = 4.0;

/// How much of its room a handle may use: of the way to the other tangent, and of the width of a hairpin. With
/// all of it, the curvature would fall to zero or the two sides would touch.
const USABLE_ROOM: f64 = 0.9;

/// A pinned direction gets a handle of this many chords, even where the curve must swerve for it.
const LEAST_PINNED: f64 = 0.1;

/// An upright step still gets handles of this many chords, so that it has tangents.
const LEAST_RUN: f64 = 0.02;

/// A handle stands off its chord by at most this many times the limit at the far end, so that a nearly straight
/// run stays nearly straight. A turn is measured by a quarter of its angle, and this undoes that.
const STANDOFF_PER_LIMIT: f64 = 4.0;

/// Limits on a handle are at least this many times the rounding of its chord's direction, so that rounding
/// alone cannot shrink the handles of a straight span.
const NOISE_MARGIN: f64 = 16.0;

/// Added to a divisor that may be zero. It is too small to change any other.
const DIVISION_GUARD: f64 = 1e-300;

#[inline(never)]
pub(in crate::interpolate) fn solve<const D: usize>(input: &Input<'_, D>, out: &mut Tangents<'_, D>) {
    vectorized!(simd => solve_with(simd, input, out));
}

#[inline(always)]
fn solve_with<S: Isa, const D: usize>(simd: S, input: &Input<'_, D>, out: &mut Tangents<'_, D>) {
    let (mut strip, mut turns) = (Strip::EMPTY, Turns::EMPTY);
    while strip.advance(simd, input, TAUT_REACH - 1) {
        turns.measure(simd, &strip);
        turns.divide(simd, &mut strip);
        for (slot, spans) in strip.wanted_blocks(simd) {
            let [leaving, arriving] = turns.tangents(simd, &strip, slot, input.settings.ends);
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

/// The polygon's turn at each point. It is measured as the tangent of a quarter of the angle, which runs
/// from 0 to 1 nearly in proportion and needs no trigonometry.
struct Turns {
    turns: Numbers,
    /// The turn over the length of both spans; negative at an end, which has none.
    curvatures: Numbers,
    /// The most that a span from this point may take of the turn at its other end.
    limits: Numbers,
    /// How far, in chords, the handles of this point's spans may stand off their chords.
    widths: Numbers,
}

impl Turns {
    const EMPTY: Self = Self {
        turns: Numbers::ZERO,
        curvatures: Numbers::ZERO,
        limits: Numbers::ZERO,
        widths: Numbers::ZERO,
    };

    #[inline(always)]
    fn measure<S: Isa, const D: usize>(&mut self, simd: S, strip: &Strip<D>) {
        let (one, free) = (splat(simd, 1.0), splat(simd, role::FREE));
        for slot in strip.point_blocks(simd) {
            let (before, after) = (strip.units.get(simd, slot - 1), strip.units.get(simd, slot));
            let (opening, role) = ((before + after).squared().square_root(), strip.roles.get(simd, slot));
            let turn = (after - before).squared().square_root() / (opening + 2.0);
            // Points on a slanted line turn by the rounding of their coordinates, which must count for nothing.
            let noise = strip.noise.get(simd, slot - 1) + strip.noise.get(simd, slot);
            let sure = turn.if_below(noise, splat(simd, 0.0), turn);
            let length = strip.lengths.get(simd, slot - 1) + strip.lengths.get(simd, slot);
            self.turns.set(simd, slot, turn);
            self.curvatures.set(simd, slot, role.if_equal(free, -one, (turn + f64::EPSILON) / length));
            self.limits.set(simd, slot, role.if_equal(free, one, sure) * MOST_SHARE);
            self.widths.set(simd, slot, role.if_equal(free, one, opening * (0.5 * USABLE_ROOM)));
        }
        // An end of the strip has no turn to measure, so it sets no limit on its span, even if it is pinned.
        for end in strip.ends() {
            (self.curvatures.0[end], self.limits.0[end], self.widths.0[end]) = (-1.0, MOST_SHARE, 1.0);
        }
    }

    /// Gives each smooth point its direction, or makes it a corner.
    #[inline(always)]
    fn divide<S: Isa, const D: usize>(&self, simd: S, strip: &mut Strip<D>) {
        let (zero, smooth) = (splat(simd, 0.0), splat(simd, role::SMOOTH));
        for slot in strip.point_blocks(simd) {
            let (turn, role) = (self.turns.get(simd, slot) + DIVISION_GUARD, strip.roles.get(simd, slot));
            let limits = [self.limits.get(simd, slot - 1), self.limits.get(simd, slot + 1)];
            let allowed = limits[0] + limits[1];

            // Each span's share of the turn is its length times the curvature on it, which is exact on a
            // circle. If the two limits together allow less than the turn, it is shared in their ratio.
            let (is_short, own) =
                (allowed.simd_lt(turn) & allowed.simd_gt(zero), self.curvatures.get(simd, slot));
            let mut weights = limits;
            for side in 0..2 {
                let far = self.curvatures.get(simd, slot + 2 * side - 1);
                let fair =
                    strip.lengths.get(simd, slot + side - 1) * (far.if_below(zero, own, far) + own * 0.5);
                weights[side] = is_short.select(limits[side], fair);
            }
            let (per_weight, per_turn) = ((weights[0] + weights[1]).inverse(), turn.inverse());
            let mut sines = [zero; 2];
            for side in 0..2 {
                let fair = weights[side] * per_weight;
                let held = fair.greater((turn - limits[1 - side]) * per_turn).lesser(limits[side] * per_turn);
                let share = allowed.if_below(turn, fair, held);
                // About the sine of this side's angle, over the turn.
                sines[side] = share * (-(share * turn) + 1.0);
            }
            let mix = strip.units.get(simd, slot - 1) * sines[1] + strip.units.get(simd, slot) * sines[0];
            let direction = mix * (mix.squared() + DIVISION_GUARD).square_root().inverse();
            strip.directions.set(
                simd,
                slot,
                Vector::if_equal(role, smooth, direction, strip.directions.get(simd, slot)),
            );

            // Two straight runs meet here, or the points turn exactly back.
            let runs_meet = allowed.simd_eq(zero) & self.limits.get(simd, slot).simd_gt(zero);
            let is_corner = (runs_meet | self.widths.get(simd, slot).simd_lt(FOLDED)) & role.simd_eq(smooth);
            strip.roles.set(simd, slot, is_corner.select(splat(simd, role::FREE), role));
        }
    }

    /// The derivatives at both ends of the spans from this slot on.
    #[inline(always)]
    fn tangents<S: Isa, const D: usize>(
        &self,
        simd: S,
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

        let width = self.widths.get(simd, slot).lesser(self.widths.get(simd, slot + 1));
        let widths = [
            width.lesser(self.limits.get(simd, slot + 1) * STANDOFF_PER_LIMIT),
            width.lesser(self.limits.get(simd, slot) * STANDOFF_PER_LIMIT),
        ];
        let (round, mut handles) = handles(unit, directions, widths, strip.noise.get(simd, slot));
        let mut tangents = directions;
        for end in 0..2 {
            let is_pinned = roles[end].simd_gt(role::SMOOTH) & roles[end].simd_lt(free);
            handles[end] = is_pinned.select(handles[end].greater(splat(simd, LEAST_PINNED)), handles[end]);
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
}

/// The lengths of Bézier handles, in chords: that of a circular arc, and those that the two ends get.
/// `widths` is how far each may stand off the chord.
#[inline(always)]
fn handles<const D: usize, R: Real>(
    unit: Vector<D, R>,
    directions: [Vector<D, R>; 2],
    widths: [R; 2],
    noise: R,
) -> (R, [R; 2]) {
    let (zero, one) = (noise.constant(0.0), noise.constant(1.0));
    let cosines = [directions[0].dot(unit), directions[1].dot(unit)];
    let offsets = [directions[0] - unit * cosines[0], unit * cosines[1] - directions[1]];
    let sines = [offsets[0].squared().square_root(), offsets[1].squared().square_root()];
    let round = noise.constant(4.0 / 3.0) / ((cosines[0] + cosines[1]).greater(zero) + 2.0);

    // Handles on the same side of the chord must not pass where the tangents meet, by the law of sines. In
    // space that demand fades as they twist apart.
    let alike = offsets[0].dot(offsets[1]).greater(zero) / (sines[0] * sines[1] + DIVISION_GUARD);
    let closing = (sines[0] * cosines[1] + sines[1] * cosines[0]) * alike;
    let per_sine = noise.constant(USABLE_ROOM) / closing.greater(noise.constant(DIVISION_GUARD));
    // A step between parallel tangents must not overhang, so its handles stay within its run along them.
    let run = (cosines[0].greater(cosines[1]) + (one - directions[0].dot(directions[1])))
        .greater(noise.constant(LEAST_RUN));
    let mut handles = [round; 2];
    for end in 0..2 {
        let standing_off = cosines[end].if_below(zero, one, sines[end]);
        let bulge_limit = widths[end].greater(noise * NOISE_MARGIN) / (standing_off + DIVISION_GUARD);
        handles[end] = round
            .lesser(run)
            .lesser(bulge_limit)
            .lesser(sines[1 - end].greater(noise * NOISE_MARGIN) * per_sine);
    }
    (round, handles)
}
