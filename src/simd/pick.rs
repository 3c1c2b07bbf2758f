//! Using a vector as a small table, in which each lane of another vector looks up its own entry.

use super::lanes::{Isa, Lanes, splat};
use super::permute::label;
use crate::math::real::Real;
use crate::math::vector::Vector;

/// For each lane, the [`label`] of the lane that it is to be filled from.
#[derive(Clone, Copy)]
pub(crate) struct Picks<S: Isa>(Lanes<S>);

impl<S: Isa> Picks<S> {
    /// Every lane picks the first.
    #[inline(always)]
    pub fn first(simd: S) -> Self {
        Self(splat(simd, label(0)))
    }

    /// For each of the `values`, the last lane of the ascending `starts` that it has reached, or else the first.
    #[inline(always)]
    pub fn last_reached(simd: S, values: Lanes<S>, starts: &Lanes<S>) -> Self {
        let Self(mut labels) = Self::first(simd);
        for lane in 1..S::WIDTH {
            labels = values.if_below(splat(simd, starts[lane]), labels, splat(simd, label(lane)));
        }
        Self(labels)
    }

    /// In each lane, the number that it picked.
    #[inline(always)]
    pub fn numbers_of(self, from: Lanes<S>) -> Lanes<S> {
        S::permute(from, self.0)
    }

    /// In each lane, the vector that it picked.
    #[inline(always)]
    pub fn vectors_of<const D: usize>(self, mut from: Vector<D, Lanes<S>>) -> Vector<D, Lanes<S>> {
        for axis in &mut from.0 {
            *axis = self.numbers_of(*axis);
        }
        from
    }
}
