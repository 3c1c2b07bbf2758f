//! Several doubles side by side.
//!
//! Kernels that treat each lane on its own use [`Lanes`], whose width suits the processor. Those that
//! combine lanes use [`Eight`], so that they do it in the same order everywhere.

use fearless_simd::{Select, Simd, SimdBase, SimdFloat, f64x2, f64x4, f64x8};

use super::permute;
use crate::math::real::Real;

/// The most lanes that any type has.
pub(crate) const MAX_WIDTH: usize = 8;

/// An instruction set, and the lanes that suit it.
pub(crate) trait Isa: Simd {
    type Lanes: Pack<Self>;
    const WIDTH: usize = Self::Lanes::LEN;

    /// In each lane, the one that its label names.
    fn permute(from: Self::Lanes, labels: Self::Lanes) -> Self::Lanes;
}

pub(crate) type Lanes<S> = <S as Isa>::Lanes;
pub(crate) type Eight<S> = f64x8<S>;

macro_rules! isa {
    ($($condition:meta => $token:ident: $lanes:ident, $permute:path;)*) => {$(
        #[cfg($condition)]
        impl Isa for fearless_simd::$token {
            type Lanes = $lanes<Self>;

            #[inline(always)]
            fn permute(from: Self::Lanes, labels: Self::Lanes) -> Self::Lanes {
                $permute(from, labels)
            }
        }
    )*};
}

isa! {
    target_arch = "x86_64" => Avx512: f64x8, permute::eight;
    target_arch = "x86_64" => Avx2: f64x4, permute::four;
    target_arch = "x86_64" => Sse2: f64x2, permute::two;
    target_arch = "aarch64" => Neon: f64x2, permute::two;
    not(any(target_arch = "x86_64", target_arch = "aarch64")) => Fallback: f64x2, permute::two;
}

/// A vector of doubles of any width.
pub(crate) trait Pack<S: Simd>: Real + SimdFloat<S, Element = f64> {
    /// The last of these lanes, then all of `next` but its last.
    fn followed_by(self, next: Self) -> Self;
}

macro_rules! pack {
    ($lanes:ident, $width:literal) => {
        impl<S: Simd> Pack<S> for $lanes<S> {
            #[inline(always)]
            fn followed_by(self, next: Self) -> Self {
                self.slide::<{ $width - 1 }>(next)
            }
        }

        impl<S: Simd> Real for $lanes<S> {
            #[inline(always)]
            fn constant(self, value: f64) -> Self {
                Self::splat(self.simd, value)
            }

            #[inline(always)]
            fn square_root(self) -> Self {
                self.sqrt()
            }

            #[inline(always)]
            fn magnitude(self) -> Self {
                self.abs()
            }

            #[inline(always)]
            fn if_below(self, other: Self, then: Self, otherwise: Self) -> Self {
                self.simd_lt(other).select(then, otherwise)
            }

            #[inline(always)]
            fn if_equal(self, other: Self, then: Self, otherwise: Self) -> Self {
                self.simd_eq(other).select(then, otherwise)
            }

            // The minimum and maximum of x86 choose as `Real` does, even for NaN and signed zeros. fearless_simd
            // uses them but does not promise to, so the test below watches that.
            #[cfg(target_arch = "x86_64")]
            #[inline(always)]
            fn lesser(self, other: Self) -> Self {
                self.min(other)
            }

            #[cfg(target_arch = "x86_64")]
            #[inline(always)]
            fn greater(self, other: Self) -> Self {
                self.max(other)
            }
        }
    };
}
pack!(f64x2, 2);
pack!(f64x4, 4);
pack!(f64x8, 8);

#[inline(always)]
pub(crate) fn splat<S: Isa>(simd: S, value: f64) -> Lanes<S> {
    Lanes::<S>::splat(simd, value)
}

/// The first eight values.
#[inline(always)]
pub(crate) fn eight<S: Simd>(simd: S, values: &[f64]) -> Eight<S> {
    Eight::from_slice(simd, &values[..8])
}

#[inline(always)]
pub(crate) fn sum<S: Simd>(lanes: Eight<S>) -> f64 {
    let [a, b, c, d, e, f, g, h] = lanes.to_array();
    ((a + e) + (c + g)) + ((b + f) + (d + h))
}

/// The first `width` items. Where there are fewer, they go to `spare` and the last one fills it.
#[inline(always)]
pub(super) fn block<'a, T: Copy>(
    items: &'a [T],
    width: usize,
    spare: &'a mut Option<[T; MAX_WIDTH]>,
) -> &'a [T] {
    #[cold]
    #[inline(never)]
    fn pad<'a, T: Copy>(items: &[T], spare: &'a mut Option<[T; MAX_WIDTH]>) -> &'a [T; MAX_WIDTH] {
        let padded = spare.insert([items[items.len() - 1]; MAX_WIDTH]);
        padded[..items.len()].copy_from_slice(items);
        padded
    }
    if items.len() >= width { &items[..width] } else { &pad(items, spare)[..width] }
}

/// The first values, padded with the last one.
#[inline(always)]
pub(crate) fn load<S: Isa>(simd: S, values: &[f64]) -> Lanes<S> {
    Lanes::<S>::from_slice(simd, block(values, S::WIDTH, &mut None))
}

/// Writes as many lanes as fit.
#[inline(always)]
pub(crate) fn store<S: Simd, L: Pack<S>>(lanes: L, out: &mut [f64]) {
    match out.get_mut(..L::LEN) {
        Some(slots) => lanes.store_slice(slots),
        None => out.copy_from_slice(&lanes.as_slice()[..out.len()]),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::simd::dispatch::{vectorized, with_each_instruction_set};

    #[test]
    fn lanes_choose_the_lesser_and_the_greater_as_one_number_does() {
        let values = [f64::NAN, f64::NEG_INFINITY, -1.0, -0.0, 0.0, 1.0];
        for (a, b) in values.into_iter().flat_map(|a| values.map(|b| (a, b))) {
            with_each_instruction_set(&mut || {
                let found = vectorized!(simd => {
                    let (a, b) = (splat(simd, a), splat(simd, b));
                    [a.lesser(b)[0], a.greater(b)[0]]
                });
                assert_eq!(found.map(f64::to_bits), [a.lesser(b), a.greater(b)].map(f64::to_bits));
            });
        }
    }
}
