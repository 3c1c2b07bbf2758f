//! A curve's segments, read from its nodes.

use super::polygon::Polygon;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;
use crate::simd::lanes::{Isa, Lanes};
use crate::simd::points::load_points;

/// A cubic with its share of the curve's parameter t.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Segment<const D: usize> {
    pub ends: [Vector<D>; 2],
    /// The derivatives by t at its ends.
    pub tangents: [Vector<D>; 2],
    pub step: f64,
}

impl<const D: usize> Segment<D> {
    /// The same shape over u in [0, 1].
    #[inline(always)]
    pub fn cubic(&self) -> Cubic<D> {
        let Self { ends: [p0, p1], tangents: [start, end], step } = *self;
        Cubic { p0, p1, v0: start * step, v1: end * step }
    }

    /// The same shape over u, with t running `factor` times as long.
    pub fn stretched(&self, factor: f64) -> Self {
        Self {
            tangents: self.tangents.map(|tangent| tangent * (1.0 / factor)),
            step: self.step * factor,
            ..*self
        }
    }

    pub fn reversed(&self) -> Self {
        let Self { ends: [start, end], tangents: [leaving, arriving], step } = *self;
        Self { ends: [end, start], tangents: [Vector::ZERO - arriving, Vector::ZERO - leaving], step }
    }

    /// The part from u = `from` to `to`, over the same t. Ends that it keeps have the same bits.
    pub fn part(&self, from: f64, to: f64) -> Self {
        let cubic = self.cubic();
        let tangent = |u, end: usize| {
            if u == end as f64 { self.tangents[end] } else { cubic.derivative(u, 1) * (1.0 / self.step) }
        };
        Self {
            ends: [from, to].map(|u| cubic.derivative(u, 0)),
            tangents: [tangent(from, 0), tangent(to, 1)],
            step: self.step * (to - from),
        }
    }
}

/// From a derivative by u to one by t. The divisions are separate, as a power of `step` can overflow.
#[inline(always)]
pub(super) fn by_knot<const D: usize, R: Real>(mut value: Vector<D, R>, step: R, order: u32) -> Vector<D, R> {
    if order > 0 {
        let rate = step.inverse();
        let one = step.constant(1.0);
        value = value * rate * if order > 1 { rate } else { one } * if order > 2 { rate } else { one };
    }
    value
}

/// A polygon, and the derivatives by t on both sides of each of its points.
#[derive(Clone, Copy)]
pub(crate) struct Segments<'a, const D: usize> {
    pub polygon: Polygon<'a, D>,
    pub leaving: &'a [[f64; D]],
    pub arriving: &'a [[f64; D]],
}

impl<const D: usize> Segments<'_, D> {
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.polygon.span_count()
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Segment<D> {
        let (points, next) = (self.polygon.points, self.polygon.wrap(index + 1));
        Segment {
            ends: [Vector(points[index]), Vector(points[next])],
            tangents: [Vector(self.leaving[index]), Vector(self.arriving[next])],
            step: self.polygon.span(index, index + 1).step,
        }
    }

    #[inline]
    pub fn cubic(&self, index: usize) -> Cubic<D> {
        self.get(index).cubic()
    }

    /// The first few cubics between the points `first` and `last`, padded, and their steps.
    #[inline(always)]
    pub fn cubics<S: Isa>(&self, simd: S, first: usize, last: usize) -> (Cubic<D, Lanes<S>>, Lanes<S>) {
        let steps = self.polygon.spans(simd, first, last).step;
        let cubics = Cubic {
            p0: load_points(simd, &self.polygon.points[first..last]),
            p1: load_points(simd, &self.polygon.points[first + 1..=last]),
            v0: load_points(simd, &self.leaving[first..last]) * steps,
            v1: load_points(simd, &self.arriving[first + 1..=last]) * steps,
        };
        (cubics, steps)
    }
}
