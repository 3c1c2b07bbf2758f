//! Eight doubles at a time, on the widest instructions that the processor has.
//!
//! The count of lanes is fixed, and narrower processors use several registers for them, so sums
//! across lanes are taken in the same order everywhere. Code inside [`vectorized!`] gets the wide
//! instructions only if it is inlined there, hence the many `#[inline(always)]`.

use fearless_simd::{Level, Select, Simd, SimdBase, SimdFloat, SimdMask, f64x8};

use crate::real::Real;
use crate::vector::Vector;

pub(crate) const WIDTH: usize = 8;

pub(crate) type Lanes<S> = f64x8<S>;

/// Runs an expression with a token for the processor's best instruction set.
macro_rules! vectorized {
    ($simd:pat => $work:expr) => {
        fearless_simd::dispatch!($crate::lanes::level(), $simd => $work)
    };
}
pub(crate) use vectorized;

#[inline]
pub(crate) fn level() -> Level {
    #[cfg(test)]
    if let Some(level) = crate::widths::FORCED_LEVEL.get() {
        return level;
    }
    Level::new()
}

/// The instructions chosen for this processor: "AVX-512", "AVX2", "SSE4.2", "SSE2", "NEON" or
/// "portable". Results are the same on all of them.
pub fn instruction_set() -> &'static str {
    match vectorized!(simd => simd.level()) {
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        Level::Avx512(_) => "AVX-512",
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        Level::Avx2(_) => "AVX2",
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        Level::Sse4_2(_) => "SSE4.2",
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        Level::Sse2(_) => "SSE2",
        #[cfg(target_arch = "aarch64")]
        Level::Neon(_) => "NEON",
        _ => "portable",
    }
}

impl<S: Simd> Real for Lanes<S> {
    #[inline(always)]
    fn constant(self, value: f64) -> Self {
        splat(self.simd, value)
    }

    #[inline(always)]
    fn square_root(self) -> Self {
        self.sqrt()
    }

    #[inline(always)]
    fn if_below(self, other: Self, then: Self, otherwise: Self) -> Self {
        self.simd_lt(other).select(then, otherwise)
    }

    #[inline(always)]
    fn if_equal(self, other: Self, then: Self, otherwise: Self) -> Self {
        self.simd_eq(other).select(then, otherwise)
    }
}

#[inline(always)]
pub(crate) fn splat<S: Simd>(simd: S, value: f64) -> Lanes<S> {
    Lanes::splat(simd, value)
}

#[inline(always)]
pub(crate) fn splat_vector<S: Simd, const D: usize>(simd: S, vector: Vector<D>) -> Vector<D, Lanes<S>> {
    let mut lanes = [splat(simd, 0.0); D];
    for (lane, value) in lanes.iter_mut().zip(vector.0) {
        *lane = splat(simd, value);
    }
    Vector(lanes)
}

/// The first eight items. Where there are fewer, the last one fills the other lanes.
#[inline(always)]
fn padded<T: Copy>(items: &[T]) -> [T; WIDTH] {
    let mut block = [items[items.len() - 1]; WIDTH];
    for (lane, slot) in block.iter_mut().enumerate() {
        *slot = items[lane.min(items.len() - 1)];
    }
    block
}

/// The first eight values, padded with the last one.
#[inline(always)]
pub(crate) fn load<S: Simd>(simd: S, values: &[f64]) -> Lanes<S> {
    match values.first_chunk() {
        Some(block) => Lanes::load_array_ref(simd, block),
        None => Lanes::load_array(simd, padded(values)),
    }
}

/// The first eight points, padded with the last one.
#[inline(always)]
pub(crate) fn load_points<S: Simd, const D: usize>(simd: S, points: &[[f64; D]]) -> Vector<D, Lanes<S>> {
    match points.first_chunk() {
        Some(block) => transpose(simd, block),
        None => transpose(simd, &padded(points)),
    }
}

#[inline(always)]
fn transpose<S: Simd, const D: usize>(simd: S, block: &[[f64; D]; WIDTH]) -> Vector<D, Lanes<S>> {
    let mut axes = [splat(simd, 0.0); D];
    if let [x, y] = axes.as_mut_slice() {
        let (low, high) = block.as_flattened().split_at(WIDTH);
        (*x, *y) = Lanes::from_slice(simd, low).deinterleave(Lanes::from_slice(simd, high));
    } else {
        for (axis, lanes) in axes.iter_mut().enumerate() {
            let mut values = [0.0; WIDTH];
            for (value, point) in values.iter_mut().zip(block) {
                *value = point[axis];
            }
            *lanes = Lanes::load_array(simd, values);
        }
    }
    Vector(axes)
}

/// Writes as many lanes as fit.
#[inline(always)]
pub(crate) fn store<S: Simd>(lanes: Lanes<S>, out: &mut [f64]) {
    store_block(lanes.to_array(), out);
}

/// Writes as many points as fit.
#[inline(always)]
pub(crate) fn store_points<S: Simd, const D: usize>(vector: Vector<D, Lanes<S>>, out: &mut [[f64; D]]) {
    let mut block = [[0.0; D]; WIDTH];
    if let [x, y] = vector.0[..] {
        let (low, high) = x.interleave(y);
        low.store_slice(&mut block.as_flattened_mut()[..WIDTH]);
        high.store_slice(&mut block.as_flattened_mut()[WIDTH..]);
    } else {
        for (lane, point) in block.iter_mut().enumerate() {
            for (coordinate, axis) in point.iter_mut().zip(&vector.0) {
                *coordinate = axis[lane];
            }
        }
    }
    store_block(block, out);
}

#[inline(always)]
fn store_block<T: Copy>(block: [T; WIDTH], out: &mut [T]) {
    match out.first_chunk_mut() {
        Some(slots) => *slots = block,
        None => out.copy_from_slice(&block[..out.len()]),
    }
}

/// One bit a lane, set where `low <= lanes < high`.
#[inline(always)]
pub(crate) fn within<S: Simd>(lanes: Lanes<S>, low: f64, high: f64) -> u8 {
    (lanes.simd_ge(low) & lanes.simd_lt(high)).to_bitmask() as u8
}

#[inline(always)]
pub(crate) fn sum<S: Simd>(lanes: Lanes<S>) -> f64 {
    let [a, b, c, d, e, f, g, h] = lanes.to_array();
    ((a + e) + (c + g)) + ((b + f) + (d + h))
}

#[inline(always)]
pub(crate) fn largest<S: Simd>(lanes: Lanes<S>) -> f64 {
    lanes.reduce_max()
}
