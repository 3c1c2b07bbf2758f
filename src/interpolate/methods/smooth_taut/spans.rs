//! The knots of each span of a strip, and the curvature at each point.

use fearless_simd::{Select, SimdBase};

use super::conic;
use super::directions::Directions;
use super::knots::InnerKnots;
use crate::interpolate::methods::handles;
use crate::interpolate::methods::spiral::Spiral;
use crate::interpolate::methods::three_cubics::{RelaxedEnd, RelaxedSpans};
use crate::interpolate::methods::turns::Turns;
use crate::interpolate::options::Ends;
use crate::interpolate::strip::{Strip, role};
use crate::math::real::{DIVISION_GUARD, Real};
use crate::math::rotation::{angle, carried, rate};
use crate::math::vector::Vector;
use crate::simd::column::{Numbers, Vectors};
use crate::simd::lanes::{Isa, splat};

/// The curve passes farther inside these handles than inside a single cubic's, so a hairpin may be so many times as
/// wide as taut's.
const HAIRPIN_WIDENING: f64 = 1.6;

/// With handles of more than 0.625 of a step's run, its middle cubic would overhang.
const USABLE_RUN: f64 = 0.6;

/// With a shorter handle, the knots of a span could be rounded onto each other.
const SHORTEST_HANDLE: f64 = 1e-7;

/// On a nearly straight span, the curvature at an end is at most this many times the mean. So it fades as a drag
/// straightens the span, and does not vanish all at once.
const MOST_OVER_MEAN: f64 = 4.0;

/// That factor grows by this much for each radian that the span turns, so that the tip of a thin shape stays round.
const MORE_A_RADIAN: f64 = 16.0;

/// A rotation has `A` components.
pub(super) struct Spans<const A: usize> {
    /// The length of the conic, and that of the parameter. They are in chords until the last pass of
    /// [`Self::shape`] puts them in the caller's units.
    conic_lengths: Numbers,
    lengths: Numbers,
    // For the start and the end:
    moments: [Vectors<A>; 2],
    outer: [Numbers; 2],
    most_curvatures: [Numbers; 2],
}

impl<const A: usize> Spans<A> {
    pub const EMPTY: Self = Self {
        conic_lengths: Numbers::ZERO,
        lengths: Numbers::ZERO,
        moments: [Vectors::ZERO; 2],
        outer: [Numbers::ZERO; 2],
        most_curvatures: [Numbers::ZERO; 2],
    };

    /// Finds what each span would like at its ends, and what it can bear.
    #[inline(always)]
    pub fn shape<S: Isa, const D: usize>(
        &mut self,
        simd: S,
        turns: &Turns,
        found: &Directions<A>,
        strip: &Strip<D>,
        ends: Ends,
    ) {
        self.bend(simd, found, strip);
        self.place_knots(simd, turns, found, strip);
        self.limit_curvatures_and_scale(simd, found, strip, ends);
        // Beyond each end of the strip stands a span that asks for nothing and bears anything.
        let [first, last] = strip.ends();
        for (slot, end) in [(first - 1, 1), (last, 0)] {
            (self.conic_lengths.0[slot], self.most_curvatures[end].0[slot]) = (0.0, f64::INFINITY);
            self.moments[end].set_one(slot, Vector::ZERO);
        }
    }

    /// Finds each span's conic: its length in chords, and its moments, carried to the directions at its ends.
    #[inline(always)]
    fn bend<S: Isa, const D: usize>(&mut self, simd: S, found: &Directions<A>, strip: &Strip<D>) {
        for slot in strip.span_blocks(simd) {
            let angles = [found.angles[0].get(simd, slot), found.angles[1].get(simd, slot)];
            let spiral = Spiral::new(splat(simd, 1.0), angles);
            for (end, moment) in conic::moments(&spiral, angles).into_iter().enumerate() {
                let moment = carried(moment, strip.units.get(simd, slot), found.at(simd, strip, slot, end));
                self.moments[end].set(simd, slot, moment);
            }
            self.conic_lengths.set(simd, slot, spiral.length);
        }
    }

    /// Places each span's knots for the longest handles that keep the polygon's shape.
    #[inline(always)]
    fn place_knots<S: Isa, const D: usize>(
        &mut self,
        simd: S,
        turns: &Turns,
        found: &Directions<A>,
        strip: &Strip<D>,
    ) {
        for slot in strip.span_blocks(simd) {
            let directions = [found.at(simd, strip, slot, 0), found.at(simd, strip, slot, 1)];
            let (standoffs, noise) =
                (turns.standoffs(simd, slot, HAIRPIN_WIDENING), strip.noise.get(simd, slot));
            let mut longest =
                handles::longest(strip.units.get(simd, slot), directions, standoffs, noise, USABLE_RUN);
            for (end, longest) in longest.iter_mut().enumerate() {
                *longest = handles::honouring_pin(*longest, strip.roles.get(simd, slot + end))
                    .greater(splat(simd, SHORTEST_HANDLE));
            }
            let knots = InnerKnots::new(self.conic_lengths.get(simd, slot), longest);
            self.lengths.set(simd, slot, knots.length);
            self.outer[0].set(simd, slot, knots.outer[0]);
            self.outer[1].set(simd, slot, knots.outer[1]);
        }
    }

    /// Finds the most curvature that each span can bear at its ends. Its lengths then change from chords to the
    /// caller's units.
    #[inline(always)]
    fn limit_curvatures_and_scale<S: Isa, const D: usize>(
        &mut self,
        simd: S,
        found: &Directions<A>,
        strip: &Strip<D>,
        ends: Ends,
    ) {
        let flat = if ends == Ends::Natural { [role::FLAT, role::FREE] } else { [role::FLAT; 2] };
        for slot in strip.span_blocks(simd) {
            let directions = [found.at(simd, strip, slot, 0), found.at(simd, strip, slot, 1)];
            let mut normals = directions;
            for (normal, moments) in normals.iter_mut().zip(&self.moments) {
                let moment = moments.get(simd, slot);
                *normal = rate(moment, *normal) * (angle(moment) + DIVISION_GUARD).inverse();
            }
            let outer = [self.outer[0].get(simd, slot), self.outer[1].get(simd, slot)];
            let knots = InnerKnots { length: self.lengths.get(simd, slot), outer };
            let bearable = knots.most_curvatures(strip.units.get(simd, slot), directions, normals);

            let (chord, conic_length) = (strip.lengths.get(simd, slot), self.conic_lengths.get(simd, slot));
            let turning = angle(found.angles[0].get(simd, slot)) + angle(found.angles[1].get(simd, slot));
            let gradual = (turning * MORE_A_RADIAN + MOST_OVER_MEAN) * turning / conic_length;
            for (end, bearable) in bearable.into_iter().enumerate() {
                let (role, most) =
                    (strip.roles.get(simd, slot + end), bearable.lesser(gradual) * chord.inverse());
                let is_flat = role.simd_eq(flat[0]) | role.simd_eq(flat[1]);
                self.most_curvatures[end].set(simd, slot, is_flat.select(splat(simd, 0.0), most));
            }
            self.conic_lengths.set(simd, slot, conic_length * chord);
            self.lengths.set(simd, slot, knots.length * chord);
        }
    }

    /// The spans from this slot on.
    #[inline(always)]
    pub fn relaxed<S: Isa, const D: usize>(
        &self,
        simd: S,
        found: &Directions<A>,
        strip: &Strip<D>,
        slot: usize,
    ) -> RelaxedSpans<D, S> {
        RelaxedSpans {
            span: strip.span(simd, slot),
            length: self.lengths.get(simd, slot),
            outer: [self.outer[0].get(simd, slot), self.outer[1].get(simd, slot)],
            ends: [self.end(simd, found, strip, slot, 0), self.end(simd, found, strip, slot, 1)],
        }
    }

    /// A point's curvature is the mean of its two spans', weighted by their lengths, but no more than both can bear.
    /// At a free end each span has its own.
    #[inline(always)]
    fn end<S: Isa, const D: usize>(
        &self,
        simd: S,
        found: &Directions<A>,
        strip: &Strip<D>,
        slot: usize,
        end: usize,
    ) -> RelaxedEnd<D, S> {
        let (role, free, beside) =
            (strip.roles.get(simd, slot + end), splat(simd, role::FREE), slot + 2 * end - 1);
        let (moment, length, most) = (
            self.moments[end].get(simd, slot),
            self.conic_lengths.get(simd, slot),
            self.most_curvatures[end].get(simd, slot),
        );
        let moment = Vector::if_equal(role, free, moment, moment + self.moments[1 - end].get(simd, beside));
        let length = role.if_equal(free, length, length + self.conic_lengths.get(simd, beside));
        let most = role.if_equal(free, most, most.lesser(self.most_curvatures[1 - end].get(simd, beside)));

        let curvature = moment * length.inverse().lesser(most / (angle(moment) + DIVISION_GUARD));
        let direction = found.at(simd, strip, slot, end);
        let bend = rate(curvature * self.lengths.get(simd, slot), direction);
        RelaxedEnd { direction, bend, speed: strip.speeds.get(simd, slot + end) }
    }
}
