//! Curves that are not made through points.

use super::buffers::{input, one, one_mut};
use super::handle::meq_spline;
use super::results::{hand_over, list, meq_spline_list};
use super::status::{guard, meq_status};
use crate::Spline;

/// The curve of `count` Bezier segments (count * 4 * dim doubles), of which segment i runs over t from i to i + 1.
/// Each must start where the one before it ends, to within rounding error. The curve is closed if the first starts
/// where the last ends.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_from_beziers(
    beziers: *const f64,
    count: usize,
    dim: usize,
    spline: *mut *mut meq_spline,
) -> meq_status {
    guard(|| unsafe {
        let slot = one_mut("spline", spline)?;
        with_dim!(dim, D => hand_over(Spline::<D>::from_beziers(input("beziers", beziers.cast(), count)?), slot))
    })
}

/// The open curve from parameter `from` to `to`, over the same t. On a closed curve a `to` before `from` means
/// one period later, across the seam, and the part may be up to one lap long.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_trim(
    spline: *const meq_spline,
    from: f64,
    to: f64,
    part: *mut *mut meq_spline,
) -> meq_status {
    guard(|| unsafe {
        let slot = one_mut("part", part)?;
        with_spline!(one("spline", spline)?, spline => hand_over(spline.trim(from, to), slot))
    })
}

/// The whole curve run backwards, over the same domain.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_reversed(
    spline: *const meq_spline,
    reversed: *mut *mut meq_spline,
) -> meq_status {
    guard(|| unsafe {
        let slot = one_mut("reversed", reversed)?;
        with_spline!(one("spline", spline)?, spline => hand_over(spline.reversed(), slot))
    })
}

/// Splits the curve into pieces that have no triple knot, since CAD kernels read one as a break. The shape stays
/// the same. It is cut at corners, and wherever the speed of the new parameter would drift a hundredfold. A curve
/// that is already C1 gives a copy; other pieces are open, and their parameters start at 0.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_c1_pieces(
    spline: *const meq_spline,
    pieces: *mut *mut meq_spline_list,
) -> meq_status {
    guard(|| unsafe {
        let slot = one_mut("pieces", pieces)?;
        *slot = with_spline!(one("spline", spline)?, spline => list(spline.c1_pieces()?))?;
        Ok(())
    })
}
