//! The direction and the curvature at each point of a strip.
//!
//! In the plane, rotations simply add, so the angles are measured once and the directions turned once. In
//! space both happen in every sweep.
//!
//! The passes are many and short, as the processor can overlap only short chains of square roots and divisions.

use fearless_simd::{Select, SimdBase, SimdMask};

use crate::interpolate::methods::round;
use crate::interpolate::methods::spiral::{Spiral, with_free_ends};
use crate::interpolate::methods::three_cubics::{self, RelaxedEnd, RelaxedSpans};
use crate::interpolate::options::Ends;
use crate::interpolate::settings::Settings;
use crate::interpolate::strip::{FOLDED, Strip, role};
use crate::math::real::Real;
use crate::math::rotation::{QuarterSlope, carried, rate, resized, rotated};
use crate::math::vector::Vector;
use crate::segment::root::{Objective, Root};
use crate::simd::column::{Numbers, Vectors};
use crate::simd::lanes::{Isa, splat};

/// Each sweep at least halves what is left to gain, and widens an edit by two spans.
pub(super) const SWEEPS: usize = 3;

/// In space a sharp bend resists being rolled out of its plane less than the spirals say, as they are only of
/// second order in the angles. So that part of a turn grows by this share of the fourth power of the bend.
const EXTRA_ROLL: f64 = 0.05;

/// The columns of the sweeps, of length `L`. A rotation has `A` components.
pub(super) struct Relaxation<const A: usize, const L: usize> {
    // For each span, and for its start and its end:
    angles: [Vectors<A, L>; 2],
    /// Those of the angles' [`QuarterSlope`]s.
    runs: [Numbers<L>; 2],
    /// Each sweep finds these at the chord, and then carries them to the points.
    moments: [Vectors<A, L>; 2],
    lengths: Numbers<L>,
    evenness: Numbers<L>,
    // For each point:
    /// Where it lies on Benoit's parabola.
    roots: Root<Numbers<L>>,
    /// The rotation of the last sweep, and that of all so far.
    turns: Vectors<A, L>,
    all_turns: Vectors<A, L>,
    curvatures: Vectors<A, L>,
}

impl<const A: usize, const L: usize> Relaxation<A, L> {
    pub const EMPTY: Self = Self {
        angles: [Vectors::ZERO; 2],
        runs: [Numbers::ZERO; 2],
        moments: [Vectors::ZERO; 2],
        lengths: Numbers::ZERO,
        evenness: Numbers::ZERO,
        roots: Root { before: Numbers::ZERO, after: Numbers::ZERO },
        turns: Vectors::ZERO,
        all_turns: Vectors::ZERO,
        curvatures: Vectors::ZERO,
    };

    #[inline(always)]
    pub fn run<S: Isa, const D: usize>(&mut self, simd: S, strip: &mut Strip<D, L>, settings: &Settings) {
        self.find_roots(simd, strip, settings.objective);
        self.start_directions(simd, strip);
        for sweep in 0..=SWEEPS {
            if D == 3 || sweep == 0 {
                self.measure_angles(simd, strip);
            }
            self.bend_spans(simd, strip, settings.ends, D == 2 && sweep > 0);
            if D == 3 {
                self.carry_moments(simd, strip);
            }
            if sweep < SWEEPS {
                self.find_turns(simd, strip, sweep == 0);
            }
            if sweep < SWEEPS && D == 3 {
                self.turn_directions(simd, strip);
            }
        }
        self.finish_points(simd, strip);
    }

    #[inline(always)]
    fn find_roots<S: Isa, const D: usize>(&mut self, simd: S, strip: &Strip<D, L>, objective: Objective) {
        for slot in strip.point_blocks(simd) {
            let root = Root::solve(strip.span(simd, slot - 1).chord, strip.span(simd, slot).chord, objective);
            self.roots.before.set(simd, slot, root.before);
            self.roots.after.set(simd, slot, root.after);
        }
    }

    /// Gives each smooth point Benoit's direction. Where the points turn exactly back, no side is better than
    /// another, so the curve comes to rest and returns.
    #[inline(always)]
    fn start_directions<S: Isa, const D: usize>(&self, simd: S, strip: &mut Strip<D, L>) {
        let smooth = splat(simd, role::SMOOTH);
        for slot in strip.point_blocks(simd) {
            let root =
                Root { before: self.roots.before.get(simd, slot), after: self.roots.after.get(simd, slot) };
            let direction = round::direction(strip.span(simd, slot - 1), strip.span(simd, slot), root);
            strip.direct_smooth_points(simd, slot, direction);

            let opening = (strip.units.get(simd, slot - 1) + strip.units.get(simd, slot)).squared();
            let role = strip.roles.get(simd, slot);
            let is_folded = opening.simd_lt(FOLDED * FOLDED) & role.simd_eq(smooth);
            if is_folded.any_true() {
                strip.roles.set(simd, slot, is_folded.select(splat(simd, role::FREE), role));
                strip.speeds.set(
                    simd,
                    slot,
                    is_folded.select(splat(simd, 0.0), strip.speeds.get(simd, slot)),
                );
            }
        }
    }

    /// Between its two passes, `angles` holds only the axes.
    #[inline(always)]
    fn measure_angles<S: Isa, const D: usize>(&mut self, simd: S, strip: &Strip<D, L>) {
        for slot in strip.span_blocks(simd) {
            for end in 0..2 {
                let slope = QuarterSlope::between(
                    strip.units.get(simd, slot),
                    strip.directions.get(simd, slot + end),
                );
                self.angles[end].set(simd, slot, slope.axis);
                self.runs[end].set(simd, slot, slope.run);
            }
        }
        for slot in strip.span_blocks(simd) {
            for (angles, runs) in self.angles.iter_mut().zip(&self.runs) {
                let slope = QuarterSlope { axis: angles.get(simd, slot), run: runs.get(simd, slot) };
                angles.set(simd, slot, slope.rotation());
            }
        }
    }

    /// Finds the spiral of each span. With `adds_turns`, it first adds the turns of the last sweep to the angles.
    #[inline(always)]
    fn bend_spans<S: Isa, const D: usize>(
        &mut self,
        simd: S,
        strip: &Strip<D, L>,
        ends: Ends,
        adds_turns: bool,
    ) {
        let free = splat(simd, role::FREE);
        for slot in strip.span_blocks(simd) {
            let roles = [strip.roles.get(simd, slot), strip.roles.get(simd, slot + 1)];
            let (mut a, mut b) = (self.angles[0].get(simd, slot), self.angles[1].get(simd, slot));
            if adds_turns {
                (a, b) = (a + self.turns.get(simd, slot), b + self.turns.get(simd, slot + 1));
            }
            let has_free_end = roles[0].greater(roles[1]).simd_eq(free).any_true();
            if has_free_end {
                [a, b] = with_free_ends([a, b], roles, ends);
            }
            if adds_turns || has_free_end {
                self.angles[0].set(simd, slot, a);
                self.angles[1].set(simd, slot, b);
            }
            let spiral = Spiral::new(strip.lengths.get(simd, slot), [a, b]);
            self.moments[0].set(simd, slot, spiral.moments[0]);
            self.moments[1].set(simd, slot, spiral.moments[1]);
            self.lengths.set(simd, slot, spiral.length);
            self.evenness.set(simd, slot, spiral.evenness);
        }
    }

    /// Carries each moment from its chord to the direction at its end, where it meets that of the next span. At
    /// a free end it meets none, and stays. The plane needs no such pass, as all rotations there share one axis.
    #[inline(always)]
    fn carry_moments<S: Isa, const D: usize>(&mut self, simd: S, strip: &Strip<D, L>) {
        for slot in strip.span_blocks(simd) {
            for (end, moments) in self.moments.iter_mut().enumerate() {
                let (moment, role) = (moments.get(simd, slot), strip.roles.get(simd, slot + end));
                let mut at_point =
                    carried(moment, strip.units.get(simd, slot), strip.directions.get(simd, slot + end));
                // Free ends are rare, so it pays to ask before choosing in each lane.
                if role.simd_eq(role::FREE).any_true() {
                    at_point = Vector::if_equal(role, splat(simd, role::FREE), moment, at_point);
                }
                moments.set(simd, slot, at_point);
            }
        }
    }

    /// Finds how far each point would have to turn to close the jump in its curvature, if its neighbours held still.
    #[inline(always)]
    fn find_turns<S: Isa, const D: usize>(&mut self, simd: S, strip: &Strip<D, L>, is_first: bool) {
        let (smooth, none) = (splat(simd, role::SMOOTH), Vector::ZERO.splat(splat(simd, 0.0)));
        for slot in strip.point_blocks(simd) {
            let (before, after) = (self.lengths.get(simd, slot - 1), self.lengths.get(simd, slot));
            let jump = self.moments[0].get(simd, slot) * before - self.moments[1].get(simd, slot - 1) * after;
            let turn = jump * (splat(simd, 0.25) / (before + after));
            if D == 2 {
                let turn = Vector::if_equal(strip.roles.get(simd, slot), smooth, turn, none);
                self.turns.set(simd, slot, turn);
                self.all_turns.set(
                    simd,
                    slot,
                    if is_first { turn } else { self.all_turns.get(simd, slot) + turn },
                );
            } else {
                let (direction, bend) = (
                    strip.directions.get(simd, slot),
                    strip.units.get(simd, slot) - strip.units.get(simd, slot - 1),
                );
                let inward: Vector<A, _> = resized(bend - direction * bend.dot(direction));
                self.turns.set(
                    simd,
                    slot,
                    turn + inward * (inward.dot(turn) * inward.squared() * EXTRA_ROLL),
                );
            }
        }
    }

    /// Turns the directions by the last sweep's rotations.
    #[inline(always)]
    fn turn_directions<S: Isa, const D: usize>(&self, simd: S, strip: &mut Strip<D, L>) {
        for slot in strip.point_blocks(simd) {
            let turned = rotated(strip.directions.get(simd, slot), self.turns.get(simd, slot));
            strip.direct_smooth_points(simd, slot, turned);
        }
    }

    /// A point's curvature is the mean of its two spans', weighted by their lengths.
    #[inline(always)]
    fn finish_points<S: Isa, const D: usize>(&mut self, simd: S, strip: &mut Strip<D, L>) {
        // No span follows the last point, as none comes before the first.
        self.lengths.0[strip.last] = 0.0;
        self.moments[0].set_one(strip.last, Vector::ZERO);
        for slot in strip.point_blocks(simd) {
            let moment = self.moments[1].get(simd, slot - 1) + self.moments[0].get(simd, slot);
            let length = self.lengths.get(simd, slot - 1) + self.lengths.get(simd, slot);
            let per_length = strip.roles.get(simd, slot).if_equal(
                splat(simd, role::FLAT),
                splat(simd, 0.0),
                length.inverse(),
            );
            self.curvatures.set(simd, slot, moment * per_length);
            if D == 2 {
                let turned = rotated(strip.directions.get(simd, slot), self.all_turns.get(simd, slot));
                strip.directions.set(simd, slot, turned);
            }
        }
    }

    /// The spans from this slot on.
    #[inline(always)]
    pub fn relaxed_spans<S: Isa, const D: usize>(
        &self,
        simd: S,
        strip: &Strip<D, L>,
        slot: usize,
    ) -> RelaxedSpans<D, S> {
        // Short outer cubics let an S do its turning near its ends.
        let outer = three_cubics::summable(self.evenness.get(simd, slot) * (1.0 / 3.0));
        RelaxedSpans {
            span: strip.span(simd, slot),
            length: self.lengths.get(simd, slot),
            outer: [outer; 2],
            ends: [self.end(simd, strip, slot, 0), self.end(simd, strip, slot, 1)],
        }
    }

    #[inline(always)]
    fn end<S: Isa, const D: usize>(
        &self,
        simd: S,
        strip: &Strip<D, L>,
        slot: usize,
        end: usize,
    ) -> RelaxedEnd<D, S> {
        let (role, length, free) =
            (strip.roles.get(simd, slot + end), self.lengths.get(simd, slot), splat(simd, role::FREE));
        let (mut direction, mut moment) =
            (strip.directions.get(simd, slot + end), self.curvatures.get(simd, slot + end) * length);
        if role.simd_eq(free).any_true() {
            let own = rotated(strip.units.get(simd, slot), self.angles[end].get(simd, slot));
            direction = Vector::if_equal(role, free, own, direction);
            moment = Vector::if_equal(role, free, self.moments[end].get(simd, slot), moment);
        }
        RelaxedEnd { direction, bend: rate(moment, direction), speed: strip.speeds.get(simd, slot + end) }
    }
}
