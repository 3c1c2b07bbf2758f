//! The offset of one cubic, as cubics that are within the accuracy of it.
//!
//! The cubic is halved into *bends* whose heading varies little. On those the offset is so smooth that a few samples
//! tell how well a cubic fits it.

use super::refit::refitted;
use super::sizes::Sizes;
use super::strand::{Kind, Station, Strand, beside};
use crate::error::{Error, ErrorKind, Result};
use crate::math::polynomial::{Quadratic, roots};
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

/// How far the control points of a bend's velocity may lie from the velocity at its middle, as a share of the speed
/// there. A calm bend can turn by some 55 degrees, and a lively one by some 100.
const CALM: f64 = 0.5;
const LIVELY: f64 = 0.9;

/// Where a calm bend is compared with the cubic that has its offset's ends and end derivatives. That error is one hump.
const HERMITE_SAMPLES: [f64; 3] = [0.25, 0.5, 0.75];

/// Where the offset turns back it is drawn this much finer, so that the little loop there truly crosses itself.
const CUSP_CARE: f64 = 64.0;

/// A part around a cusp of the source is passed as a corner once it is within this share of the accuracy.
const CUSP_SHARE: f64 = 0.125;

/// The offset of a bend, or of a part of one.
pub(super) struct Shifted {
    pub strand: Strand,
    /// The unit headings of the source at the start and at the end.
    pub headings: [Vector<2>; 2],
}

/// Calls `emit` with the offsets of the parts of a cubic, in order. Between them the source may have a cusp.
pub(super) fn shift(
    source: &Cubic<2>,
    sizes: Sizes,
    emit: &mut impl FnMut(Shifted) -> Result<()>,
) -> Result<()> {
    if source.size() == 0.0 {
        return Ok(());
    } else if source.is_line() {
        let Cubic { p0, p1, v0, .. } = *source;
        let heading = v0.unit();
        let ends = [p0, p1].map(|end| beside(end, heading, sizes.distance));
        return emit(Shifted { strand: Strand::line(ends, [p0, p1], Kind::Forward), headings: [heading; 2] });
    }
    let smallest = CUSP_SHARE * sizes.accuracy().min(CUSP_SHARE * source.size());
    Bend::whole(source, sizes).follow(smallest, emit)
}

/// A part of a cubic, over a parameter of its own from 0 to 1.
#[derive(Clone, Copy)]
struct Bend {
    cubic: Cubic<2>,
    /// The control points of the velocity, to some scale. Where a handle has no length, the factor that vanishes
    /// there is divided out, so this gives the heading even at that end.
    course: [Vector<2>; 3],
    sizes: Sizes,
}

impl Bend {
    fn whole(source: &Cubic<2>, sizes: Sizes) -> Self {
        let [first, second, third] = source.rebased(source.unit_scale()).hodograph();
        let linear = |from: Vector<2>, to: Vector<2>| [from, (from + to) * 0.5, to];
        let course = match (first == Vector::ZERO, third == Vector::ZERO) {
            (false, false) => [first, second, third],
            (true, false) => linear(second * 2.0, third),
            (false, true) => linear(first, second * 2.0),
            (true, true) => [second; 3],
        };
        Self { cubic: *source, course, sizes }
    }

    /// Each half works with numbers of its own size, which keeps the headings smooth right up to a cusp.
    fn halves(&self) -> [Self; 2] {
        let [first, second, third] = self.course;
        let (early, late) = ((first + second) * 0.5, (second + third) * 0.5);
        let middle = (early + late) * 0.5;
        [
            Self { cubic: self.cubic.part(0.0, 0.5), course: [first, early, middle], ..*self },
            Self { cubic: self.cubic.part(0.5, 1.0), course: [middle, late, third], ..*self },
        ]
    }

    fn follow(&self, smallest: f64, emit: &mut impl FnMut(Shifted) -> Result<()>) -> Result<()> {
        let middle = self.course_at(0.5);
        let swing = self.course.iter().fold(0.0f64, |most, &control| most.max((control - middle).squared()));
        if swing < LIVELY * LIVELY * middle.squared() {
            if self.draw(swing < CALM * CALM * middle.squared(), emit)? {
                return Ok(());
            } else if swing <= f64::EPSILON * f64::EPSILON * middle.squared() && self.cubic.size() <= smallest
            {
                return Err(Error::new(
                    ErrorKind::Limit,
                    "tolerance",
                    "the offset is lost in rounding; give a larger one",
                ));
            }
        } else if self.cubic.size() <= smallest.max(f64::EPSILON * self.cubic.p0.extent()) {
            // This is all that is left around a cusp. The outline joins the parts beside it as at a corner.
            return Ok(());
        }
        self.halves().iter().try_for_each(|half| half.follow(smallest, emit))
    }

    #[inline]
    fn course_at(&self, u: f64) -> Vector<2> {
        let [first, second, third] = self.course;
        first * ((1.0 - u) * (1.0 - u)) + second * (2.0 * u * (1.0 - u)) + third * (u * u)
    }

    #[inline]
    fn point(&self, u: f64) -> Vector<2> {
        let course = self.course_at(u);
        beside(self.cubic.derivative(u, 0), course * (1.0 / course.squared().sqrt()), self.sizes.distance)
    }

    #[inline]
    fn station(&self, u: f64) -> Station {
        let [first, second, third] = self.course;
        let (course, change) =
            (self.course_at(u), ((second - first) * (1.0 - u) + (third - second) * u) * 2.0);
        let inverse = 1.0 / course.squared().sqrt();
        let (heading, turning) = (course * inverse, course.wedge(change) * inverse * inverse);
        let speed = self.cubic.derivative(u, 1).dot(heading) + self.sizes.distance * turning;
        Station { point: beside(self.cubic.derivative(u, 0), heading, self.sizes.distance), heading, speed }
    }

    /// Emits the offset of the whole bend, if one cubic or line will do for it.
    fn draw(&self, is_calm: bool, emit: &mut impl FnMut(Shifted) -> Result<()>) -> Result<bool> {
        let [start, end] = [0.0, 1.0].map(|u| self.station(u));
        let (feet, headings) = ([self.cubic.p0, self.cubic.p1], [start.heading, end.heading]);
        let mut emit_whole = |strand| emit(Shifted { strand, headings }).map(|()| true);
        if is_calm && start.speed.max(end.speed) < 0.0 && self.is_surely_backward() {
            return emit_whole(Strand::line([start.point, end.point], feet, Kind::Backward));
        }
        let hermite = Cubic {
            p0: start.point,
            p1: end.point,
            v0: start.heading * start.speed,
            v1: end.heading * end.speed,
        };
        let miss = |u: f64| (hermite.derivative(u, 0) - self.point(u)).squared();
        let error = HERMITE_SAMPLES.map(miss).into_iter().fold(0.0, f64::max).sqrt();
        let along = self.course_at(0.5);
        let speeds = hermite.hodograph().map(|velocity| velocity.dot(along));
        let accuracy = self.sizes.accuracy();

        if speeds.iter().all(|&speed| speed >= 0.0) {
            let fitted = match is_calm && error <= accuracy {
                true => Some(hermite),
                false => refitted(hermite, error, accuracy, &|u| self.station(u)),
            };
            return fitted.map_or(Ok(false), |cubic| emit_whole(Strand::forward(cubic, feet)));
        }
        let turns_back = speeds.iter().any(|&speed| speed > 0.0);
        if !is_calm || error * if turns_back { CUSP_CARE } else { 1.0 } > accuracy {
            return Ok(false);
        }
        self.emit_between_cusps(&hermite, along, emit).map(|()| true)
    }

    /// Whether the source turns right faster than the tool can follow, all along the bend.
    fn is_surely_backward(&self) -> bool {
        let [first, second, third] = self.course;
        let turns = [2.0 * first.wedge(second), first.wedge(third), 2.0 * second.wedge(third)];
        let longest = |vectors: [Vector<2>; 3]| vectors.map(Vector::squared).into_iter().fold(0.0, f64::max);
        let fastest = longest(self.cubic.hodograph()).sqrt();
        turns.iter().all(|turn| -turn * self.sizes.distance > fastest * longest(self.course))
    }

    /// Cuts a fitted cubic where it changes between forward and backward `along` the source.
    fn emit_between_cusps(
        &self,
        fitted: &Cubic<2>,
        along: Vector<2>,
        emit: &mut impl FnMut(Shifted) -> Result<()>,
    ) -> Result<()> {
        let Quadratic(velocity) = fitted.velocity();
        let mut from = 0.0;
        for &to in roots(&velocity.map(|term| term.dot(along)), 0.0, 1.0).iter().chain([&1.0]) {
            let (cubic, ends) = (fitted.part(from, to), [from, to]);
            let feet = ends.map(|u| self.cubic.derivative(u, 0));
            let strand = match (cubic.p1 - cubic.p0).dot(along) > 0.0 {
                true => Strand::forward(cubic, feet),
                false => Strand::line([cubic.p0, cubic.p1], feet, Kind::Backward),
            };
            emit(Shifted { strand, headings: ends.map(|u| self.course_at(u).unit()) })?;
            from = to;
        }
        Ok(())
    }
}
