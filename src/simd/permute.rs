//! Filling each lane from the lane that its [`label`] names, in each instruction set's own way.

use fearless_simd::{ExtractToken, Select, Simd, SimdBase, f64x2};

/// The name of a lane, as a double, so that lanes can choose between names as between any numbers.
///
/// AVX2 permutes by run-time indices only in 32-bit pieces. So the bits of a label are two such indices: those of the
/// lane's low and high half. The instruction ignores their upper bits, and with the exponent of 1.0 there the label
/// is not subnormal.
pub(super) const fn label(lane: usize) -> f64 {
    let low_half = 2 * lane as u64;
    f64::from_bits(1f64.to_bits() | (low_half + 1) << 32 | low_half)
}

/// Two lanes need no instruction of their own, as each takes either the first or the second.
#[inline(always)]
pub(super) fn two<S: Simd>(from: f64x2<S>, labels: f64x2<S>) -> f64x2<S> {
    let simd = from.token();
    labels.simd_eq(label(0)).select(f64x2::splat(simd, from[0]), f64x2::splat(simd, from[1]))
}

#[cfg(target_arch = "x86_64")]
pub(super) use x86::{eight, four};

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;

    use fearless_simd::{Avx2, Avx512, ExtractToken, SimdInto, f64x4, f64x8, kernel};

    #[inline(always)]
    pub fn four(from: f64x4<Avx2>, labels: f64x4<Avx2>) -> f64x4<Avx2> {
        kernel!(
            #[inline(always)]
            fn permute(_simd: Avx2, from: __m256d, labels: __m256d) -> __m256d {
                _mm256_castps_pd(_mm256_permutevar8x32_ps(
                    _mm256_castpd_ps(from),
                    _mm256_castpd_si256(labels),
                ))
            }
        );
        permute(from.token(), from.into(), labels.into()).simd_into(from.token())
    }

    #[inline(always)]
    pub fn eight(from: f64x8<Avx512>, labels: f64x8<Avx512>) -> f64x8<Avx512> {
        kernel!(
            #[inline(always)]
            fn permute(_simd: Avx512, from: __m512d, labels: __m512d) -> __m512d {
                _mm512_castps_pd(_mm512_permutexvar_ps(_mm512_castpd_si512(labels), _mm512_castpd_ps(from)))
            }
        );
        permute(from.token(), from.into(), labels.into()).simd_into(from.token())
    }
}
