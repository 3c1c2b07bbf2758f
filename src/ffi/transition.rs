//! Fillets and blends.

use super::buffers::{input, one, one_mut};
use super::handle::{Dimension, meq_spline};
use super::results::hand_over;
use super::sized::read_or_default;
use super::status::{guard, meq_status};
use crate::{Error, ErrorKind, blend};

/// The settings of meq_spline_filleted. There are none yet, so give NULL.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct meq_fillet_options {
    /// sizeof(meq_fillet_options). Later releases append fields and accept every earlier size.
    pub size: usize,
}

/// The curve with a circular arc in place of each corner, tangent to both sides and within `tolerance`.
/// `radius_count` is 1 for one radius at all corners, or else the number of rows that meq_spline_corners gives. A
/// radius of 0 leaves that corner sharp. In 2D the sides may be any curves, and in 3D they must be straight. The
/// rest of the curve keeps its shape and its continuity.
///
/// If a radius does not fit, the status is MEQ_ERROR_ARGUMENT. meq_last_error_index then names the corner, and the
/// message gives roughly the largest radius that fits.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_filleted(
    spline: *const meq_spline,
    radius: *const f64,
    radius_count: usize,
    tolerance: f64,
    options: *const meq_fillet_options,
    filleted: *mut *mut meq_spline,
) -> meq_status {
    guard(|| unsafe {
        read_or_default(options, "set it to sizeof(meq_fillet_options)")?;
        let (radius, slot) = (input("radius", radius, radius_count)?, one_mut("filleted", filleted)?);
        with_spline!(one("spline", spline)?, spline => hand_over(spline.filleted(radius, tolerance), slot))
    })
}

/// The settings of meq_blend. There are none yet, so give NULL.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct meq_blend_options {
    /// sizeof(meq_blend_options). Later releases append fields and accept every earlier size.
    pub size: usize,
}

/// A fair C2 curve from the end of `a` to the start of `b`, which matches each in position, direction and
/// curvature. Ends in one plane give a curve in that plane. Its t starts at 0, and is close to arc length.
/// meq_join_curves joins the three into one curve.
///
/// Refuses a closed curve, an end of infinite curvature, ends that coincide, and ends on one line that do not face
/// each other, because it then has no reason to turn one way or the other.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_blend(
    a: *const meq_spline,
    b: *const meq_spline,
    options: *const meq_blend_options,
    spline: *mut *mut meq_spline,
) -> meq_status {
    guard(|| unsafe {
        read_or_default(options, "set it to sizeof(meq_blend_options)")?;
        let slot = one_mut("spline", spline)?;
        match (&one("a", a)?.0, &one("b", b)?.0) {
            (Dimension::Plane(a), Dimension::Plane(b)) => hand_over(blend(a, b), slot),
            (Dimension::Space(a), Dimension::Space(b)) => hand_over(blend(a, b), slot),
            _ => {
                let cure = "its dimension is not that of `a`; transform it into that";
                Err(Error::new(ErrorKind::Argument, "b", cure))
            }
        }
    })
}
