//! The fairest curve in a corridor, and following one.

use std::ptr::null;

use super::buffers::{extent, input, one, one_mut, optional, optional_point};
use super::handle::meq_spline;
use super::parse::flag;
use super::query::fill_pair;
use super::results::hand_over;
use super::sized::read_or_default;
use super::status::{guard, meq_status};
use crate::{RouteOptions, Spline};

/// The settings of meq_spline_route. Set `size` and zero the rest to get the defaults; a NULL pointer means the
/// same.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct meq_route_options {
    /// sizeof(meq_route_options). Later releases append fields and accept every earlier size.
    pub size: usize,
    /// The direction in which an open curve leaves its first point: 2 doubles of any length, or NULL.
    pub start_direction: *const f64,
    /// The same for its arrival at the last point.
    pub end_direction: *const f64,
    /// 1 if the corridor runs on from the last point to the first, else 0.
    pub closed: u32,
    /// The radius of curvature is never under this. With 0, bends may be as tight as the corridor needs.
    pub min_radius: f64,
}

impl Default for meq_route_options {
    fn default() -> Self {
        Self {
            size: size_of::<Self>(),
            start_direction: null(),
            end_direction: null(),
            closed: 0,
            min_radius: 0.0,
        }
    }
}

/// A fair C2 curve that keeps within a clearance of the polyline through `count` 2D points, and whose radius is
/// never under `min_radius`. `clearance_count` is 1 for one distance at all the points, or `count` for one at each.
/// The curve passes each point within its clearance, in their order, so a clearance of 0 pins a point. It meets
/// open ends exactly, and its t is close to arc length.
///
/// If none is found, the status is MEQ_ERROR_NO_ROUTE, and the message names the point where the corridor is too
/// tight. That does not prove that no route exists, because this call smooths a path and does not plan one.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_route(
    points: *const f64,
    count: usize,
    clearance: *const f64,
    clearance_count: usize,
    options: *const meq_route_options,
    spline: *mut *mut meq_spline,
) -> meq_status {
    guard(|| unsafe {
        let given = read_or_default(options, "set it to sizeof(meq_route_options)")?;
        let options = RouteOptions::default()
            .min_radius(given.min_radius)
            .closed(flag("closed", given.closed)?)
            .start_direction(optional_point("start_direction", given.start_direction)?)
            .end_direction(optional_point("end_direction", given.end_direction)?);
        let (points, clearance) =
            (input("points", points.cast(), count)?, input("clearance", clearance, clearance_count)?);
        let slot = one_mut("spline", spline)?;
        hand_over(Spline::route(points, clearance, &options), slot)
    })
}

/// As meq_spline_closest, but each search follows the curve from that point's parameter in `near_t`, and stops at
/// the first local minimum of the distance. So it does not jump to another part of the curve that passes nearer. It
/// crosses the seam of a closed curve. `near_t` holds `count` doubles, and must not be `t` itself.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_closest_near(
    spline: *const meq_spline,
    points: *const f64,
    near_t: *const f64,
    count: usize,
    t: *mut f64,
    distances: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        with_spline!(one("spline", spline)?, spline => {
            let (points, near) = (input("points", points.cast(), count)?, input("near_t", near_t, count)?);
            let t = optional("t", t, count, &[extent(points), extent(near)])?;
            let distances = optional("distances", distances, count, &[extent(points), extent(near), extent(t)])?;
            let places = spline.closest_near_many(points, near)?;
            fill_pair(places.map(|closest| (closest.t, closest.distance)), t, distances);
            Ok(())
        })
    })
}
