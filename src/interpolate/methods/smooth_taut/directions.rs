//! The direction at each point of a strip. It lies between the two chords, and the span before the point takes a
//! *share* of the turn from one to the other.

use fearless_simd::{SimdBase, SimdMask};

use super::conic::{moment_by_share, rising_root};
use crate::interpolate::methods::spiral::{Spiral, with_free_ends};
use crate::interpolate::methods::turns::Turns;
use crate::interpolate::options::Ends;
use crate::interpolate::strip::{Strip, role};
use crate::math::real::{DIVISION_GUARD, Real};
use crate::math::rotation::{angle, between, rate, resized, rotated};
use crate::math::vector::Vector;
use crate::simd::column::{Numbers, Vectors};
use crate::simd::lanes::{Isa, Lanes, splat};

/// More sweeps gain nothing that can be seen, and each widens an edit by two spans.
pub(super) const SWEEPS: usize = 2;

/// A sweep leaves this much of the way undone. So an S keeps an angle at both ends, and rounding cannot make it look
/// like a convex span with no room for a handle.
const DAMPING: f64 = 0.2;

/// A span may take at least this many times what taut allows it, as its curvature must also meet its neighbour's.
const LEAST_LIMIT: f64 = 2.0;

/// It may take more if the point at its far end stands well off the line through that point's neighbours: this many
/// times what taut would allow for a turn of that height. A limit by height keeps a drag from swinging a long span
/// quickly. A larger factor gives a fairer curve, which swings faster as a run stops being straight.
const LIMIT_BY_HEIGHT: f64 = 10.0;

/// Two runs meet in a corner if they may take no more than this share of the turn between them. A bend that tight
/// would be lost in the rounding of its knots.
const NEGLIGIBLE_SHARE: f64 = 1e-6;

/// A rotation has `A` components.
pub(super) struct Directions<const A: usize> {
    // For each point:
    /// The polygon's turn, as a unit axis and an angle.
    axes: Vectors<A>,
    radians: Numbers,
    /// Taut's limit times ll' / (l + l') for the two chords. That grows as the point's distance from the line
    /// through its neighbours does.
    heights: Numbers,
    shares: Numbers,
    /// The least and the most that the share may be.
    bounds: [Numbers; 2],
    /// In space, the angle by which the direction leaves the plane of the two chords.
    rolls: Numbers,
    // For each span:
    /// The rotations from its chord to the directions at its start and its end.
    pub angles: [Vectors<A>; 2],
    lengths: Numbers,
}

impl<const A: usize> Directions<A> {
    pub const EMPTY: Self = Self {
        axes: Vectors::ZERO,
        radians: Numbers::ZERO,
        heights: Numbers::ZERO,
        shares: Numbers::ZERO,
        bounds: [Numbers::ZERO; 2],
        rolls: Numbers::ZERO,
        angles: [Vectors::ZERO; 2],
        lengths: Numbers::ZERO,
    };

    /// Gives each smooth point of the strip its direction, or makes it a corner.
    #[inline(always)]
    pub fn find<S: Isa, const D: usize>(
        &mut self,
        simd: S,
        turns: &mut Turns,
        strip: &mut Strip<D>,
        ends: Ends,
    ) {
        self.measure_points(simd, turns, strip);
        self.start_shares(simd, turns, strip);
        for sweep in 0..=SWEEPS {
            self.measure_spans(simd, strip, ends);
            if sweep < SWEEPS {
                self.balance_shares(simd, strip);
            }
        }
        self.direct_points(simd, strip);
    }

    /// The directions at one `end` of the spans from this slot on. At a free end each span has its own.
    #[inline(always)]
    pub fn at<S: Isa, const D: usize>(
        &self,
        simd: S,
        strip: &Strip<D>,
        slot: usize,
        end: usize,
    ) -> Vector<D, Lanes<S>> {
        let (role, shared) = (strip.roles.get(simd, slot + end), strip.directions.get(simd, slot + end));
        if !role.simd_eq(role::FREE).any_true() {
            return shared;
        }
        let own = rotated(strip.units.get(simd, slot), self.angles[end].get(simd, slot));
        Vector::if_equal(role, splat(simd, role::FREE), own, shared)
    }

    #[inline(always)]
    fn measure_points<S: Isa, const D: usize>(&mut self, simd: S, turns: &Turns, strip: &Strip<D>) {
        for slot in strip.point_blocks(simd) {
            let rotation = between::<D, A, _>(strip.units.get(simd, slot - 1), strip.units.get(simd, slot));
            let turn = angle(rotation);
            self.axes.set(simd, slot, rotation * (turn + DIVISION_GUARD).inverse());
            self.radians.set(simd, slot, turn);
            let (before, after) = (strip.lengths.get(simd, slot - 1), strip.lengths.get(simd, slot));
            self.heights.set(simd, slot, turns.limits.get(simd, slot) * (before * after / (before + after)));
        }
    }

    /// Starts from taut's shares, within wider limits.
    #[inline(always)]
    fn start_shares<S: Isa, const D: usize>(&mut self, simd: S, turns: &mut Turns, strip: &mut Strip<D>) {
        for slot in strip.point_blocks(simd) {
            let longer = strip.lengths.get(simd, slot - 1).greater(strip.lengths.get(simd, slot));
            let per_height = splat(simd, LIMIT_BY_HEIGHT) / longer;
            let mut limits = [per_height; 2];
            for (limit, far) in limits.iter_mut().zip([slot - 1, slot + 1]) {
                *limit = (self.heights.get(simd, far) * per_height)
                    .greater(turns.limits.get(simd, far) * LEAST_LIMIT);
            }
            let division = turns.division(simd, slot, limits);
            let [share, _] = turns.shares(simd, strip, slot, division);
            self.shares.set(simd, slot, share);
            self.rolls.set(simd, slot, splat(simd, 0.0));
            // The bounds are where no turn at all and the whole turn would be held. If the limits do not allow the
            // whole turn, the share has no freedom.
            for (bounds, extreme) in self.bounds.iter_mut().zip([0.0, 1.0]) {
                let bound = division.held(0, splat(simd, extreme));
                bounds.set(simd, slot, division.allowed().if_below(division.turn, share, bound));
            }
            turns.mark_corners(simd, strip, slot, division.allowed(), division.turn * NEGLIGIBLE_SHARE);
        }
    }

    /// Finds each span's angles and length from the shares and the rolls.
    #[inline(always)]
    fn measure_spans<S: Isa, const D: usize>(&mut self, simd: S, strip: &Strip<D>, ends: Ends) {
        for slot in strip.span_blocks(simd) {
            let (unit, roles) =
                (strip.units.get(simd, slot), [strip.roles.get(simd, slot), strip.roles.get(simd, slot + 1)]);
            let shares = [self.shares.get(simd, slot) - 1.0, self.shares.get(simd, slot + 1)];
            let mut angles = [self.axes.get(simd, slot), self.axes.get(simd, slot + 1)];
            for end in 0..2 {
                let axis = angles[end];
                angles[end] = axis * (shares[end] * self.radians.get(simd, slot + end));
                if D == 3 {
                    angles[end] = angles[end] + inward(axis, unit) * self.rolls.get(simd, slot + end);
                }
            }
            // Every other role has a higher number than the smooth one.
            if roles[0].greater(roles[1]).simd_gt(role::SMOOTH).any_true() {
                for end in 0..2 {
                    let pinned = between(unit, strip.directions.get(simd, slot + end));
                    angles[end] =
                        Vector::if_equal(roles[end], splat(simd, role::SMOOTH), angles[end], pinned);
                }
                angles = with_free_ends(angles, roles, ends);
            }
            self.angles[0].set(simd, slot, angles[0]);
            self.angles[1].set(simd, slot, angles[1]);
            self.lengths.set(simd, slot, Spiral::new(strip.lengths.get(simd, slot), angles).length);
        }
    }

    /// Moves each point toward the share at which its curvature would not jump, if its neighbours held still.
    #[inline(always)]
    fn balance_shares<S: Isa, const D: usize>(&mut self, simd: S, strip: &Strip<D>) {
        for slot in strip.point_blocks(simd) {
            let (axis, turn) = (self.axes.get(simd, slot), self.radians.get(simd, slot));
            let far = [self.angles[0].get(simd, slot - 1), self.angles[1].get(simd, slot)];
            let before = moment_by_share(turn, angle(far[0]), -axis.dot(far[0]));
            let after = moment_by_share(turn, angle(far[1]), axis.dot(far[1]));

            // A curvature is a moment over a length, so each moment is weighted by the other span's length.
            let lengths = [self.lengths.get(simd, slot - 1), self.lengths.get(simd, slot)];
            let per_length = (lengths[0] + lengths[1]).inverse();
            let weights = [lengths[1] * per_length, lengths[0] * per_length];
            let mut jump = before;
            for index in 0..3 {
                jump[index] = before[index] * weights[0] - after[2 - index] * weights[1];
            }
            let balanced = rising_root(jump)
                .greater(self.bounds[0].get(simd, slot))
                .lesser(self.bounds[1].get(simd, slot));
            let share = balanced + (self.shares.get(simd, slot) - balanced) * DAMPING;
            self.shares.set(simd, slot, share);

            if D == 3 {
                // The curvature also jumps across the plane of the chords, by 4 roll + 2 across. If all points roll
                // alike, as on a helix, a change of the roll acts six times on that. So a sixth of the jump is taken
                // off the roll, which leaves (roll - across) / 3.
                let across = far[0].dot(inward(axis, strip.units.get(simd, slot - 1))) * weights[0]
                    + far[1].dot(inward(axis, strip.units.get(simd, slot))) * weights[1];
                let roll = (self.rolls.get(simd, slot) - across) * (1.0 / 3.0);
                // It stays below both angles, so that a straight run stays straight.
                let most = share.lesser(-share + 1.0) * turn;
                self.rolls.set(simd, slot, roll.lesser(most).greater(-most));
            }
        }
    }

    /// Both chords, turned by their angles, give nearly the same direction. The one that turns less counts more, so
    /// that a straight run is left exactly along its line.
    #[inline(always)]
    fn direct_points<S: Isa, const D: usize>(&self, simd: S, strip: &mut Strip<D>) {
        for slot in strip.point_blocks(simd) {
            let arriving = rotated(strip.units.get(simd, slot - 1), self.angles[1].get(simd, slot - 1));
            let leaving = rotated(strip.units.get(simd, slot), self.angles[0].get(simd, slot));
            let share = self.shares.get(simd, slot);
            let mix = arriving * (-share + 1.0) + leaving * share;
            strip.direct_smooth_points(
                simd,
                slot,
                mix * (mix.squared() + DIVISION_GUARD).square_root().inverse(),
            );
        }
    }
}

/// In space, the direction across a `unit` chord toward which a turn about this `axis` bends. A roll is a rotation
/// about it.
#[inline(always)]
fn inward<const D: usize, const A: usize, R: Real>(axis: Vector<A, R>, unit: Vector<D, R>) -> Vector<A, R> {
    resized(rate(axis, unit))
}
