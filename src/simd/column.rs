//! Working arrays on the stack, one for each component, so that lanes load from any slot without a shuffle.

use fearless_simd::SimdBase;

use super::lanes::{Isa, Lanes, MAX_WIDTH, splat};
use crate::math::vector::Vector;

/// The usual length of a column. A kernel's columns together about fill the first-level cache.
pub(crate) const LONG: usize = 168;

/// The length for a small smooth curve, where clearing long columns would be a quarter of the work. It holds 24
/// points, or 13 of a loop.
pub(crate) const SHORT: usize = 40;

/// One number a slot.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub(crate) struct Numbers<const LENGTH: usize = LONG>(pub [f64; LENGTH]);

impl<const LENGTH: usize> Numbers<LENGTH> {
    pub const ZERO: Self = Self([0.0; LENGTH]);

    /// How many slots are in use. The rest is padding, so that a whole vector can be read from the last slot.
    pub(crate) const SLOTS: usize = LENGTH - MAX_WIDTH;

    #[inline(always)]
    pub fn get<S: Isa>(&self, simd: S, slot: usize) -> Lanes<S> {
        Lanes::<S>::from_slice(simd, &self.0[slot..slot + S::WIDTH])
    }

    #[inline(always)]
    pub fn set<S: Isa>(&mut self, _: S, slot: usize, lanes: Lanes<S>) {
        lanes.store_slice(&mut self.0[slot..slot + S::WIDTH]);
    }
}

/// One vector a slot.
#[derive(Clone, Copy)]
pub(crate) struct Vectors<const N: usize, const LENGTH: usize = LONG>([Numbers<LENGTH>; N]);

impl<const N: usize, const LENGTH: usize> Vectors<N, LENGTH> {
    pub const ZERO: Self = Self([Numbers::ZERO; N]);

    #[inline(always)]
    pub fn get<S: Isa>(&self, simd: S, slot: usize) -> Vector<N, Lanes<S>> {
        let mut vector = [splat(simd, 0.0); N];
        for (lanes, numbers) in vector.iter_mut().zip(&self.0) {
            *lanes = numbers.get(simd, slot);
        }
        Vector(vector)
    }

    #[inline(always)]
    pub fn set<S: Isa>(&mut self, simd: S, slot: usize, vector: Vector<N, Lanes<S>>) {
        for (numbers, lanes) in self.0.iter_mut().zip(vector.0) {
            numbers.set(simd, slot, lanes);
        }
    }

    pub fn set_one(&mut self, slot: usize, vector: Vector<N>) {
        self.0.iter_mut().zip(vector.0).for_each(|(numbers, value)| numbers.0[slot] = value);
    }
}
