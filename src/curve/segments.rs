//! A curve's segments, read from its nodes.

use super::polygon::Polygon;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::Segment;
use crate::segment::cubic::Cubic;
use crate::simd::lanes::{Isa, Lanes};
use crate::simd::points::load_points;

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
        let steps = self.polygon.steps(simd, first, last);
        let cubics = Cubic {
            p0: load_points(simd, &self.polygon.points[first..last]),
            p1: load_points(simd, &self.polygon.points[first + 1..=last]),
            v0: load_points(simd, &self.leaving[first..last]) * steps,
            v1: load_points(simd, &self.arriving[first + 1..=last]) * steps,
        };
        (cubics, steps)
    }
}
