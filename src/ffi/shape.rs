//! Where a curve kinks or changes its side, and what lies inside it.

use super::buffers::{extent, fill, input, one, one_mut, output};
use super::handle::meq_spline;
use super::region::{curves_at, meq_region_options, options_at};
use super::results::{array, meq_array};
use super::status::{guard, meq_status};
use crate::{contains, memory};

/// Finds the corners, as rows of t and the angle, in order. A corner is a jump in direction of more than 1e-9
/// radians that rounding error does not explain. The angle is up to pi radians, and in 2D it is negative for a
/// right turn. The seam of a closed curve may be a corner, and a cusp is one. The ends of an open curve are not.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_corners(
    spline: *const meq_spline,
    corners: *mut *mut meq_array,
) -> meq_status {
    guard(|| unsafe {
        let slot = one_mut("corners", corners)?;
        let found = with_spline!(one("spline", spline)?, spline => spline.corners())?;
        *slot = array(memory::collected(found.iter().map(|corner| [corner.t, corner.angle]))?)?;
        Ok(())
    })
}

/// Where the curvature of a 2D curve changes its sign: rows of one t, in order. That may be at a knot or a corner.
/// Where a straight stretch lies between two opposite bends, the middle of that stretch is given.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_inflections(
    spline: *const meq_spline,
    inflections: *mut *mut meq_array,
) -> meq_status {
    guard(|| unsafe {
        let slot = one_mut("inflections", inflections)?;
        let found = one("spline", spline)?.plane("spline")?.inflections()?;
        *slot = array(memory::collected(found.iter().map(|&t| [t]))?)?;
        Ok(())
    })
}

/// Whether each of `point_count` points (2 doubles each) lies in the region inside `count` closed 2D curves:
/// `inside` gets a 1 or a 0 for each. Of the options, only `fill` matters. The answer is uncertain only within
/// rounding error of a curve. An open curve is refused, unless its ends are equal.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_contains(
    curves: *const *mut meq_spline,
    count: usize,
    points: *const f64,
    point_count: usize,
    options: *const meq_region_options,
    inside: *mut u8,
) -> meq_status {
    guard(|| unsafe {
        let (curves, options) = (curves_at("curves", curves, count)?, options_at(options)?);
        let points = input("points", points.cast(), point_count)?;
        let inside = output("inside", inside, point_count, &[extent(points)])?;
        fill(inside, contains(&curves, points, options.fill)?.into_iter().map(u8::from));
        Ok(())
    })
}
