//! Segments whose tangents are known.

use super::input::Input;
use crate::error::{Error, ErrorKind, Result};
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;
use crate::simd::lanes::{Isa, Lanes};
use crate::simd::points::load_points;

/// One segment's derivatives at its start and end, and its step of the parameter.
#[derive(Clone, Copy)]
pub(crate) struct SolvedSpan<const D: usize> {
    pub from: usize,
    pub to: usize,
    pub tangents: [Vector<D>; 2],
    pub step: f64,
}

impl<const D: usize> SolvedSpan<D> {
    #[inline(always)]
    pub fn cubic(&self, points: &[[f64; D]]) -> Cubic<D> {
        let [start, end] = self.tangents;
        Cubic {
            p0: Vector(points[self.from]),
            p1: Vector(points[self.to]),
            v0: start * self.step,
            v1: end * self.step,
        }
    }

    pub fn check(&self) -> Result<()> {
        if self.tangents.iter().all(|tangent| tangent.extent() * self.step <= 1e154) {
            return Ok(());
        }
        let cure =
            "its tangent times its knot step passes 1e154; shorten pinned tangents or even out the knots";
        Err(Error::new(ErrorKind::Limit, "segment", cure).at(self.from))
    }
}

/// A chain and its tangents, one of each a point.
#[derive(Clone, Copy)]
pub(crate) struct View<'a, const D: usize> {
    pub input: Input<'a, D>,
    pub leaving: &'a [[f64; D]],
    pub arriving: &'a [[f64; D]],
}

impl<const D: usize> View<'_, D> {
    /// The step is worked out afresh, which costs less than the memory to keep it.
    #[inline(always)]
    pub fn solved(&self, segment: usize) -> SolvedSpan<D> {
        let (from, to) = (segment, self.input.wrap(segment + 1));
        let tangents = [Vector(self.leaving[from]), Vector(self.arriving[to])];
        SolvedSpan { from, to, tangents, step: self.input.span(segment, segment + 1).step }
    }

    #[inline(always)]
    pub fn cubic(&self, segment: usize) -> Cubic<D> {
        self.solved(segment).cubic(self.input.points)
    }

    /// The first few segments between the points `first` and `last`, padded, and their steps.
    #[inline(always)]
    pub fn cubics<S: Isa>(&self, simd: S, first: usize, last: usize) -> (Cubic<D, Lanes<S>>, Lanes<S>) {
        let steps = self.input.spans(simd, first, last).step;
        let cubics = Cubic {
            p0: load_points(simd, &self.input.points[first..last]),
            p1: load_points(simd, &self.input.points[first + 1..=last]),
            v0: load_points(simd, &self.leaving[first..last]) * steps,
            v1: load_points(simd, &self.arriving[first + 1..=last]) * steps,
        };
        (cubics, steps)
    }
}
