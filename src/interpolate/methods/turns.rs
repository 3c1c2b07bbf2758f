//! The polygon's turns, and how much of each a span may take, for the methods that keep the polygon's shape.
//!
//! The tangent at a point divides the turn there between the two spans. A span may take only a few times the turn
//! at its far end.

use fearless_simd::{Select, SimdBase};

use crate::interpolate::strip::{FOLDED, Strip, role};
use crate::math::real::{DIVISION_GUARD, Real};
use crate::simd::column::Numbers;
use crate::simd::lanes::{Isa, Lanes, splat};

/// How many times the turn at its far end a span may take. So a span beside a straight run stays straight,
/// while ordinary uneven points are not held back.
const MOST_SHARE: f64 = 4.0;

/// How much of a hairpin's width a handle may use. With all of it, the two sides would touch.
const USABLE_WIDTH: f64 = 0.9;

/// A handle stands off its chord by at most this many times the limit at the far end, so that a nearly straight
/// run stays nearly straight. A turn is measured by a quarter of its angle, and this undoes that.
const STANDOFF_PER_LIMIT: f64 = 4.0;

/// The polygon's turn at each point. It is measured as the tangent of a quarter of the angle, which runs
/// from 0 to 1 nearly in proportion and needs no trigonometry.
pub(super) struct Turns {
    turns: Numbers,
    /// The turn over the length of both spans; negative at an end, which has none.
    curvatures: Numbers,
    /// The most that a span from this point may take of the turn at its other end.
    pub limits: Numbers,
    /// How far, in chords, the handles of this point's spans may stand off their chords.
    widths: Numbers,
}

/// The turn at a point, and the most that the spans before and after it may take.
#[derive(Clone, Copy)]
pub(super) struct Division<R> {
    pub turn: R,
    limits: [R; 2],
}

impl<R: Real> Division<R> {
    /// What both spans together may take. If that is less than the turn, they share it in the ratio of their limits.
    #[inline(always)]
    pub fn allowed(&self) -> R {
        self.limits[0] + self.limits[1]
    }

    /// The nearest to one side's `share` of the turn that keeps both sides within their limits.
    #[inline(always)]
    pub fn held(&self, side: usize, share: R) -> R {
        let per_turn = self.turn.inverse();
        share.greater((self.turn - self.limits[1 - side]) * per_turn).lesser(self.limits[side] * per_turn)
    }
}

impl Turns {
    pub const EMPTY: Self = Self {
        turns: Numbers::ZERO,
        curvatures: Numbers::ZERO,
        limits: Numbers::ZERO,
        widths: Numbers::ZERO,
    };

    #[inline(always)]
    pub fn measure<S: Isa, const D: usize>(&mut self, simd: S, strip: &Strip<D>) {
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
            self.widths.set(simd, slot, role.if_equal(free, one, opening * (0.5 * USABLE_WIDTH)));
        }
        // An end of the strip has no turn to measure, so it sets no limit on its span, even if it is pinned.
        for end in strip.ends() {
            (self.curvatures.0[end], self.limits.0[end], self.widths.0[end]) = (-1.0, MOST_SHARE, 1.0);
        }
    }

    #[inline(always)]
    pub fn division<S: Isa>(&self, simd: S, slot: usize, limits: [Lanes<S>; 2]) -> Division<Lanes<S>> {
        Division { turn: self.turns.get(simd, slot) + DIVISION_GUARD, limits }
    }

    /// The shares of the turn that the spans before and after a point take. Within the limits, each is the span's
    /// length times the curvature on it, which is exact on a circle.
    #[inline(always)]
    pub fn shares<S: Isa, const D: usize>(
        &self,
        simd: S,
        strip: &Strip<D>,
        slot: usize,
        division: Division<Lanes<S>>,
    ) -> [Lanes<S>; 2] {
        let (zero, allowed, own) = (splat(simd, 0.0), division.allowed(), self.curvatures.get(simd, slot));
        let is_short = allowed.simd_lt(division.turn) & allowed.simd_gt(zero);
        let mut weights = division.limits;
        for (side, weight) in weights.iter_mut().enumerate() {
            let far = self.curvatures.get(simd, slot + 2 * side - 1);
            let fair = strip.lengths.get(simd, slot + side - 1) * (far.if_below(zero, own, far) + own * 0.5);
            *weight = is_short.select(*weight, fair);
        }
        let per_weight = (weights[0] + weights[1]).inverse();
        let mut shares = [weights[0] * per_weight, weights[1] * per_weight];
        for (side, share) in shares.iter_mut().enumerate() {
            *share = allowed.if_below(division.turn, *share, division.held(side, *share));
        }
        shares
    }

    /// Makes a corner where the points turn exactly back, and where two straight runs meet. Runs count as straight
    /// if the turn that they are `allowed` is no more than what is `negligible`.
    #[inline(always)]
    pub fn mark_corners<S: Isa, const D: usize>(
        &mut self,
        simd: S,
        strip: &mut Strip<D>,
        slot: usize,
        allowed: Lanes<S>,
        negligible: Lanes<S>,
    ) {
        let role = strip.roles.get(simd, slot);
        let runs_meet = allowed.simd_le(negligible) & self.limits.get(simd, slot).simd_gt(0.0);
        let is_corner =
            (runs_meet | self.widths.get(simd, slot).simd_lt(FOLDED)) & role.simd_eq(role::SMOOTH);
        strip.roles.set(simd, slot, is_corner.select(splat(simd, role::FREE), role));
        // A corner is no hairpin, so it leaves its spans their whole width.
        self.widths.set(simd, slot, is_corner.select(splat(simd, 1.0), self.widths.get(simd, slot)));
    }

    /// How far, in chords, the two handles of a span may stand off its chord. A hairpin's width counts so many
    /// times as `widening` says.
    #[inline(always)]
    pub fn standoffs<S: Isa>(&self, simd: S, slot: usize, widening: f64) -> [Lanes<S>; 2] {
        let width = self.widths.get(simd, slot).lesser(self.widths.get(simd, slot + 1)) * widening;
        [
            width.lesser(self.limits.get(simd, slot + 1) * STANDOFF_PER_LIMIT),
            width.lesser(self.limits.get(simd, slot) * STANDOFF_PER_LIMIT),
        ]
    }
}
