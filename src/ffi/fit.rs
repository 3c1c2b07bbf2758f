//! The curve near a list of noisy points.

use std::ptr::null;

use super::buffers::{input, one_mut, optional_point};
use super::handle::meq_spline;
use super::parse::flag;
use super::results::boxed;
use super::sized::read_or_default;
use super::status::{guard, meq_status};
use crate::{FitOptions, Result, Spline};

/// The settings of meq_spline_fit_with. Set `size` and zero the rest to get the defaults; a NULL pointer means
/// the same.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct meq_fit_options {
    /// sizeof(meq_fit_options). Later releases append fields and accept every earlier size.
    pub size: usize,
    /// The indices of points that the curve meets exactly, and where it may have a corner.
    pub corners: *const usize,
    /// How many indices `corners` holds.
    pub corner_count: usize,
    /// The direction in which an open curve leaves its first point: `dim` doubles of any length, or NULL.
    pub start_direction: *const f64,
    /// The same for its arrival at the last point.
    pub end_direction: *const f64,
    /// 1 if the curve runs on from the last point to the first, else 0.
    pub closed: u32,
    /// 1 if the points are the vertices of a polyline, so that the tolerance holds both ways along its edges.
    pub polyline: u32,
    /// Also finds a corner wherever the outline turns by more than this, up to pi radians; 0 finds none. Turns
    /// are judged at the scale of the tolerance, so noise and the steps of pixels are not corners.
    pub corner_angle: f64,
}

impl Default for meq_fit_options {
    fn default() -> Self {
        Self {
            size: size_of::<Self>(),
            corners: null(),
            corner_count: 0,
            start_direction: null(),
            end_direction: null(),
            closed: 0,
            polyline: 0,
            corner_angle: 0.0,
        }
    }
}

unsafe fn options_at<'a, const D: usize>(pointer: *const meq_fit_options) -> Result<FitOptions<'a, D>> {
    let given = unsafe { read_or_default(pointer, "set it to sizeof(meq_fit_options)") }?;
    Ok(FitOptions::default()
        .closed(flag("closed", given.closed)?)
        .polyline(flag("polyline", given.polyline)?)
        .corners(unsafe { input("corners", given.corners, given.corner_count) }?)
        .corner_angle((given.corner_angle != 0.0).then_some(given.corner_angle))
        .start_direction(unsafe { optional_point("start_direction", given.start_direction) }?)
        .end_direction(unsafe { optional_point("end_direction", given.end_direction) }?))
}

/// Fits a fair C2 curve of few segments to `count` measured or rounded points. It passes them in order, each within
/// `tolerance`, and does not swing between them. `closed` is 0 or 1. The curve meets its open ends exactly. It also
/// meets the points whose indices are in `corners`, and may have a corner there. A closed curve starts at its first
/// corner, or else near its first point.
///
/// Any positive tolerance is met; one below the noise gives a curve through the points. Where a straight line
/// between two ends or corners is within the tolerance, that line is the result. Elsewhere the tolerance is capped
/// at 1/16 of the size of that stretch, to keep its shape.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_fit(
    points: *const f64,
    count: usize,
    dim: usize,
    tolerance: f64,
    closed: u32,
    corners: *const usize,
    corner_count: usize,
    spline: *mut *mut meq_spline,
) -> meq_status {
    let options = meq_fit_options { closed, corners, corner_count, ..Default::default() };
    unsafe { meq_spline_fit_with(points, count, dim, tolerance, &options, spline) }
}

/// As meq_spline_fit, with all its settings: it can find the corners, follow the edges of a polyline, and leave
/// and arrive in given directions.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_fit_with(
    points: *const f64,
    count: usize,
    dim: usize,
    tolerance: f64,
    options: *const meq_fit_options,
    spline: *mut *mut meq_spline,
) -> meq_status {
    guard(|| unsafe {
        let slot = one_mut("spline", spline)?;
        *slot = with_dim!(dim, D => {
            let (options, points) = (options_at::<D>(options)?, input("points", points.cast(), count)?);
            boxed(Spline::fit_with(points, tolerance, &options)?.into())
        })?;
        Ok(())
    })
}
