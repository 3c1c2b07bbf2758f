//! Letting each lane pick its numbers from another, which is chosen at run time.

use super::lanes::{Isa, Lanes, splat};
use super::permute::label;
use crate::math::real::Real;
use crate::math::vector::Vector;

/// For each lane, the [`label`] of the lane that it is to be filled from.
#[derive(Clone, Copy)]
pub(crate) struct Picks<S: Isa>(Lanes<S>);

impl<S: Isa> Picks<S> {
    /// For each of the `values`, the last lane of the ascending `starts` that it has reached, or else the first.
    #[inline(always)]
    pub fn last_reached(simd: S, values: Lanes<S>, starts: &Lanes<S>) -> Self {
        let mut labels = splat(simd, label(0));
        for lane in 1..S::WIDTH {
            labels = values.if_below(splat(simd, starts[lane]), labels, splat(simd, label(lane)));
        }
        Self(labels)
    }

    #[inline(always)]
    pub fn number(self, from: Lanes<S>) -> Lanes<S> {
        S::permute(from, self.0)
    }

    #[inline(always)]
    pub fn vector<const D: usize>(self, mut from: Vector<D, Lanes<S>>) -> Vector<D, Lanes<S>> {
        for axis in &mut from.0 {
            *axis = self.number(*axis);
        }
        from
    }
}
