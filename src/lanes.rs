//! Eight doubles at a time, on the widest instructions that the processor has.
//!
//! The count of lanes is fixed, and narrower processors use several registers for them, so sums
//! across lanes are taken in the same order everywhere. Code inside [`vectorized!`] gets the wide
//! instructions only if it is inlined there, hence the many `#[inline(always)]`.

use fearless_simd::{Level, Select, Simd, SimdBase, SimdFloat, f64x8};

use crate::real::Real;
use crate::vector::Vector;

pub(crate) const WIDTH: usize = 8;

pub(crate) type Lanes<S> = f64x8<S>;

/// Runs an expression with a token for the processor's best instruction set. SSE4.2 would gain little
/// over SSE2, and add a quarter to the library's size.
#[cfg(target_arch = "x86_64")]
macro_rules! vectorized {
    ($simd:ident => $work:expr) => {{
        use fearless_simd::{Level, Simd};
        match $crate::lanes::level() {
            Level::Avx512($simd) => Simd::vectorize(
                $simd,
                #[inline(always)]
                || $work,
            ),
            Level::Avx2($simd) => Simd::vectorize(
                $simd,
                #[inline(always)]
                || $work,
            ),
            other => {
                let $simd = other.as_sse2().expect("every x86-64 processor has SSE2");
                Simd::vectorize(
                    $simd,
                    #[inline(always)]
                    || $work,
                )
            }
        }
    }};
}

/// Runs an expression with a token for the processor's best instruction set.
#[cfg(not(target_arch = "x86_64"))]
macro_rules! vectorized {
    ($simd:ident => $work:expr) => {
        fearless_simd::dispatch!($crate::lanes::level(), $simd => $work)
    };
}
pub(crate) use vectorized;

/// Gives a function that is not inlined the instructions of its token. Several callers can then share
/// one copy of a large kernel.
macro_rules! within {
    ($simd:expr => $work:expr) => {
        fearless_simd::Simd::vectorize(
            $simd,
            #[inline(always)]
            || $work,
        )
    };
}
pub(crate) use within;

#[inline]
pub(crate) fn level() -> Level {
    #[cfg(test)]
    if let Some(level) = crate::widths::FORCED_LEVEL.get() {
        return level;
    }
    #[cfg(all(meqspline_no_avx512, target_arch = "x86_64"))]
    if let Some(avx2) = Level::new().as_avx2() {
        return avx2.level();
    }
    Level::new()
}

/// The instructions chosen for this processor: "AVX-512", "AVX2", "SSE2", "NEON" or
/// "portable". Results are the same on all of them.
pub fn instruction_set() -> &'static str {
    match vectorized!(simd => simd.level()) {
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        Level::Avx512(_) => "AVX-512",
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        Level::Avx2(_) => "AVX2",

        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        Level::Sse4_2(_) | Level::Sse2(_) => "SSE2",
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

/// The first eight items. Where there are fewer, they go to `spare` and the last one fills it.
#[inline(always)]
fn block<'a, T: Copy>(items: &'a [T], spare: &'a mut Option<[T; WIDTH]>) -> &'a [T; WIDTH] {
    #[cold]
    #[inline(never)]
    fn pad<'a, T: Copy>(items: &[T], spare: &'a mut Option<[T; WIDTH]>) -> &'a [T; WIDTH] {
        spare.insert(std::array::from_fn(|lane| items[lane.min(items.len() - 1)]))
    }
    match items.first_chunk() {
        Some(block) => block,
        None => pad(items, spare),
    }
}

/// The first eight values, padded with the last one.
#[inline(always)]
pub(crate) fn load<S: Simd>(simd: S, values: &[f64]) -> Lanes<S> {
    Lanes::load_array_ref(simd, block(values, &mut None))
}

/// The first eight points, padded with the last one.
#[inline(always)]
pub(crate) fn load_points<S: Simd, const D: usize>(simd: S, points: &[[f64; D]]) -> Vector<D, Lanes<S>> {
    transpose(simd, block(points, &mut None))
}

#[inline(always)]
fn transpose<S: Simd, const D: usize>(simd: S, block: &[[f64; D]; WIDTH]) -> Vector<D, Lanes<S>> {
    let mut rows = [splat(simd, 0.0); D];
    for (row, values) in rows.iter_mut().zip(block.as_flattened().as_chunks().0) {
        *row = Lanes::load_array_ref(simd, values);
    }
    match rows.as_mut_slice() {
        [x, y] => (*x, *y) = x.deinterleave(*y),
        [x, y, z] => {
            let rows = [*x, *y, *z];
            [*x, *y, *z] = [
                shuffled(blend(rows, 0), [0, 3, 6, 1, 4, 7, 2, 5]),
                shuffled(blend(rows, 1), [1, 4, 7, 2, 5, 0, 3, 6]),
                shuffled(blend(rows, 2), [2, 5, 0, 3, 6, 1, 4, 7]),
            ];
        }
        _ => {}
    }
    Vector(rows)
}

/// Of three vectors, lane i comes from the one numbered (i - `phase`) mod 3. In three rows of packed
/// triples, that gathers the axis `phase`.
#[inline(always)]
fn blend<S: Simd>([a, b, c]: [Lanes<S>; 3], phase: usize) -> Lanes<S> {
    let source = load(a.simd, &[0.0, 1.0, 2.0, 0.0, 1.0, 2.0, 0.0, 1.0, 2.0, 0.0][(3 - phase) % 3..]);
    source.simd_eq(0.0).select(a, source.simd_eq(1.0).select(b, c))
}

#[inline(always)]
fn shuffled<S: Simd>(lanes: Lanes<S>, order: [usize; WIDTH]) -> Lanes<S> {
    let values = lanes.to_array();
    let [a, b, c, d, e, f, g, h] = order;
    Lanes::load_array(
        lanes.simd,
        [values[a], values[b], values[c], values[d], values[e], values[f], values[g], values[h]],
    )
}

/// Writes as many lanes as fit.
#[inline(always)]
pub(crate) fn store<S: Simd>(lanes: Lanes<S>, out: &mut [f64]) {
    match out.first_chunk_mut() {
        Some(slots) => lanes.store_array(slots),
        None => out.copy_from_slice(&lanes.to_array()[..out.len()]),
    }
}

/// Writes as many points as fit.
#[inline(always)]
pub(crate) fn store_points<S: Simd, const D: usize>(
    Vector(mut rows): Vector<D, Lanes<S>>,
    out: &mut [[f64; D]],
) {
    match rows.as_mut_slice() {
        [x, y] => (*x, *y) = x.interleave(*y),
        [x, y, z] => {
            let axes = [
                shuffled(*x, [0, 3, 6, 1, 4, 7, 2, 5]),
                shuffled(*y, [5, 0, 3, 6, 1, 4, 7, 2]),
                shuffled(*z, [2, 5, 0, 3, 6, 1, 4, 7]),
            ];
            [*x, *y, *z] = [blend(axes, 0), blend(axes, 1), blend(axes, 2)];
        }
        _ => {}
    }
    match out.first_chunk_mut() {
        Some(block) => store_rows(rows, block),
        None => {
            let mut block = [[0.0; D]; WIDTH];
            store_rows(rows, &mut block);
            out.copy_from_slice(&block[..out.len()]);
        }
    }
}

#[inline(always)]
fn store_rows<S: Simd, const D: usize>(rows: [Lanes<S>; D], block: &mut [[f64; D]; WIDTH]) {
    for (row, slots) in rows.iter().zip(block.as_flattened_mut().as_chunks_mut().0) {
        row.store_array(slots);
    }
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
