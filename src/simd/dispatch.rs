//! Choosing the processor's vector instructions at run time.
//!
//! Code inside [`vectorized!`] gets the wide instructions only if it is inlined there, hence the many
//! `#[inline(always)]`.

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
use fearless_simd::Level;

/// Runs an expression with a token for the processor's best instruction set. `up_to_avx2` leaves out
/// AVX-512, for kernels that it does not make faster.
#[cfg(target_arch = "x86_64")]
macro_rules! vectorized {
    (up_to_avx2 $simd:ident => $work:expr) => {{
        let level = $crate::simd::dispatch::level();
        match (level.as_avx2(), level.as_sse2()) {
            (Some($simd), _) => $crate::simd::dispatch::within!($simd => $work),
            (_, Some($simd)) => $crate::simd::dispatch::within!($simd => $work),
            _ => unreachable!("every x86-64 processor has SSE2"),
        }
    }};
    ($simd:ident => $work:expr) => {
        match $crate::simd::dispatch::level().as_avx512() {
            Some($simd) => $crate::simd::dispatch::within!($simd => $work),
            None => vectorized!(up_to_avx2 $simd => $work),
        }
    };
}

/// Runs an expression with a token for the instruction set that the build targets.
#[cfg(not(target_arch = "x86_64"))]
macro_rules! vectorized {
    (up_to_avx2 $simd:ident => $work:expr) => {
        vectorized!($simd => $work)
    };
    ($simd:ident => $work:expr) => {{
        let $simd = $crate::simd::dispatch::baseline();
        $work
    }};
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

#[cfg(all(feature = "test-hooks", target_arch = "x86_64"))]
thread_local! {
    static FORCED_LEVEL: std::cell::Cell<Option<Level>> = const { std::cell::Cell::new(None) };
}

/// Runs `work` once with each instruction set that this processor has, the best last.
#[cfg(feature = "test-hooks")]
#[doc(hidden)]
pub fn with_each_instruction_set(work: &mut dyn FnMut()) {
    #[cfg(target_arch = "x86_64")]
    {
        use fearless_simd::Simd;
        let best = Level::new();
        let narrower = [
            best.as_avx512().and(best.as_avx2()).map(Simd::level),
            best.as_avx2().and(best.as_sse2()).map(Simd::level),
        ];
        for level in narrower.into_iter().flatten() {
            FORCED_LEVEL.set(Some(level));
            work();
        }
        FORCED_LEVEL.set(None);
    }
    work();
}

#[cfg(target_arch = "x86_64")]
#[inline]
pub(crate) fn level() -> Level {
    #[cfg(feature = "test-hooks")]
    if let Some(level) = FORCED_LEVEL.get() {
        return level;
    }
    #[cfg(meqspline_no_avx512)]
    if let Some(avx2) = Level::new().as_avx2() {
        return Level::Avx2(avx2);
    }
    Level::new()
}

#[cfg(target_arch = "aarch64")]
pub(crate) fn baseline() -> fearless_simd::Neon {
    Level::baseline().as_neon().expect("every aarch64 processor has NEON")
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
pub(crate) fn baseline() -> fearless_simd::Fallback {
    fearless_simd::Fallback::new()
}

/// Whether a token is that of plain SSE2. Only old processors need it, so a special kernel for it is not worth its room.
#[inline(always)]
pub(crate) fn is_outdated(_simd: impl fearless_simd::Simd) -> bool {
    #[cfg(target_arch = "x86_64")]
    return matches!(_simd.level(), Level::Sse2(_));
    #[cfg(not(target_arch = "x86_64"))]
    false
}

/// The instructions chosen for this processor: "AVX-512", "AVX2", "SSE2", "NEON" or
/// "portable". Results are the same on all of them.
pub fn instruction_set() -> &'static str {
    match vectorized!(simd => fearless_simd::Simd::level(simd)) {
        #[cfg(target_arch = "x86_64")]
        Level::Avx512(_) => "AVX-512",
        #[cfg(target_arch = "x86_64")]
        Level::Avx2(_) => "AVX2",

        #[cfg(target_arch = "x86_64")]
        Level::Sse2(_) => "SSE2",
        #[cfg(target_arch = "aarch64")]
        Level::Neon(_) => "NEON",
        _ => "portable",
    }
}
