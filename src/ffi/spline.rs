//! A spline's life and its evaluation.

use super::buffers::{extent, input, is_usable, one, one_mut, output};
use super::float_mode;
use super::handle::meq_spline;
use super::hermite::meq_energy;
use super::options::meq_options;
use super::parse::Parsed;
use super::results::{boxed, vacant};
use super::status::{MEQ_OK, guard, meq_status};
use crate::Spline;

/// Builds the curve through `points` (count * dim doubles), of which at least two must be distinct.
/// The caller frees it with meq_spline_free.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_new(
    points: *const f64,
    count: usize,
    dim: usize,
    options: *const meq_options,
    spline: *mut *mut meq_spline,
) -> meq_status {
    guard(|| unsafe {
        let slot = one_mut("spline", spline)?;
        *slot = with_dim!(dim, D => {
            let points = input::<[f64; D]>("points", points.cast(), count)?;
            let home = vacant()?;
            Spline::new_then(
                points,
                &Parsed::at(options)?.options(),
                #[inline(always)]
                |spline| Box::into_raw(Box::write(home, spline.into())),
            )
        })?;
        Ok(())
    })
}

/// Makes an independent copy, which the caller frees too.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_clone(
    spline: *const meq_spline,
    copy: *mut *mut meq_spline,
) -> meq_status {
    guard(|| unsafe {
        let slot = one_mut("copy", copy)?;
        *slot = with_spline!(one("spline", spline)?, spline => boxed(spline.try_clone()?.into()))?;
        Ok(())
    })
}

/// Frees a spline. NULL is fine.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn meq_spline_free(spline: *mut meq_spline) {
    if is_usable(spline) {
        drop(unsafe { Box::from_raw(spline) });
    }
}

/// The curve's dimension, 2 or 3.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_dim(spline: *const meq_spline, dim: *mut usize) -> meq_status {
    guard(|| unsafe {
        *one_mut("dim", dim)? = one("spline", spline)?.dim();
        Ok(())
    })
}

/// How many cubic segments the curve has.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_segment_count(
    spline: *const meq_spline,
    count: *mut usize,
) -> meq_status {
    guard(|| unsafe {
        *one_mut("count", count)? = with_spline!(one("spline", spline)?, spline => spline.segment_count());
        Ok(())
    })
}

/// 1 if the curve runs on from its end to its start, else 0.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_is_closed(spline: *const meq_spline, closed: *mut u32) -> meq_status {
    guard(|| unsafe {
        *one_mut("closed", closed)? =
            with_spline!(one("spline", spline)?, spline => spline.is_closed()).into();
        Ok(())
    })
}

/// The first and the last parameter. They give the end points exactly.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_domain(
    spline: *const meq_spline,
    first: *mut f64,
    last: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        let domain = with_spline!(one("spline", spline)?, spline => spline.domain());
        let first = output("first", first, 1, &[])?;
        (output("last", last, 1, &[extent(first)])?[0], first[0]) = (*domain.end(), *domain.start());
        Ok(())
    })
}

/// The position (`derivative` 0) or a derivative with respect to t (1 to 3) at `count` parameters, in any order;
/// ascending is fastest. At a knot it is taken from the segment which starts there. `out` holds count * dim
/// doubles.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_eval(
    spline: *const meq_spline,
    t: *const f64,
    count: usize,
    derivative: u32,
    out: *mut f64,
) -> meq_status {
    /// Kept apart, so that a call with one parameter does not pay for its stack frame.
    #[inline(never)]
    unsafe fn in_full(
        spline: *const meq_spline,
        t: *const f64,
        count: usize,
        derivative: u32,
        out: *mut f64,
    ) -> meq_status {
        guard(|| unsafe {
            let t = input("t", t, count)?;
            with_spline!(one("spline", spline)?, spline => {
                spline.eval_many(t, derivative, output("out", out.cast(), count, &[extent(t)])?)
            })
        })
    }
    let is_single = count == 1 && derivative == 0 && is_usable(spline) && is_usable(t) && is_usable(out);
    let answer = || unsafe {
        with_spline!(&*spline, spline => {
            let is_apart = |point: &_| t.addr().wrapping_sub(out.addr()) >= size_of_val(point);
            spline.eval_if_warm(*t).filter(is_apart).map(|point| *out.cast() = point)
        })
    };
    if is_single && float_mode::is_default() && answer().is_some() {
        MEQ_OK
    } else {
        unsafe { in_full(spline, t, count, derivative, out) }
    }
}

/// The curvature at `count` parameters: in 2D positive in a left turn, in 3D never negative. It is 0 all along a
/// straight segment; on any other it is +infinity where the speed is 0. `out` holds `count` doubles.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_curvature(
    spline: *const meq_spline,
    t: *const f64,
    count: usize,
    out: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        let t = input("t", t, count)?;
        with_spline!(one("spline", spline)?, spline => {
            spline.curvature_many(t, output("out", out, count, &[extent(t)])?)
        })
    })
}

/// The measures of the whole curve. They leave corners out, and so does `max_curvature`.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_energy(spline: *const meq_spline, energy: *mut meq_energy) -> meq_status {
    guard(|| unsafe {
        let slot = one_mut("energy", energy)?;
        *slot = with_spline!(one("spline", spline)?, spline => spline.energy()).into();
        Ok(())
    })
}
