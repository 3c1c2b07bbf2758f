//! Questions about a spline: lengths, the closest point, a polyline, the box.

use super::buffers::{deliver, extent, input, one, one_mut, optional, output};
use super::handle::meq_spline;
use super::results::{array, meq_array};
use super::status::{guard, meq_status};

/// The length from parameter `from` to `to`, accurate to 1e-9 of the whole length. It is negative if `to` comes
/// first. On a closed curve every lap between them counts, so add the period to `to` to cross the seam.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_length(
    spline: *const meq_spline,
    from: f64,
    to: f64,
    length: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        *one_mut("length", length)? =
            with_spline!(one("spline", spline)?, spline => spline.length_between(from, to))?;
        Ok(())
    })
}

/// The parameters that lie `lengths` along the curve. A closed curve wraps any length. Both arrays hold
/// `count` doubles.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_param_at_length(
    spline: *const meq_spline,
    lengths: *const f64,
    count: usize,
    t: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        let lengths = input("lengths", lengths, count)?;
        with_spline!(one("spline", spline)?, spline => {
            spline.params_at_lengths(lengths, output("t", t, count, &[extent(lengths)])?)
        })
    })
}

/// `count` points (2 or more) evenly spaced by length, and their parameters. The first and the last are
/// exactly the ends, which on a closed curve are the same point. `points` holds count * dim doubles and `t`
/// holds `count`; either may be NULL.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_divide(
    spline: *const meq_spline,
    count: usize,
    points: *mut f64,
    t: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        with_spline!(one("spline", spline)?, spline => {
            let points = optional("points", points.cast(), count, &[])?;
            fill_pair(spline.divide(count)?, optional("t", t, count, &[extent(points)])?, points);
            Ok(())
        })
    })
}

/// For each of `points` (count * dim doubles), the parameter of the closest point of the curve, and the
/// distance to it: the global minimum. `t` and `distances` hold `count` doubles; either may be NULL.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_closest(
    spline: *const meq_spline,
    points: *const f64,
    count: usize,
    t: *mut f64,
    distances: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        with_spline!(one("spline", spline)?, spline => {
            let points = input("points", points.cast(), count)?;
            let t = optional("t", t, count, &[extent(points)])?;
            let distances = optional("distances", distances, count, &[extent(points), extent(t)])?;
            fill_pair(spline.closest_many(points)?.map(|closest| (closest.t, closest.distance)), t, distances);
            Ok(())
        })
    })
}

/// The vertices of meq_spline_polyline in a buffer of yours, for callers who reuse one. `points` holds capacity *
/// dim doubles. Asking for the count first does the work twice, so prefer meq_spline_polyline unless you have such
/// a buffer.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_flatten(
    spline: *const meq_spline,
    tolerance: f64,
    points: *mut f64,
    capacity: usize,
    count: *mut usize,
) -> meq_status {
    guard(|| unsafe {
        with_spline!(one("spline", spline)?, spline => {
            deliver("points", spline.flatten(tolerance)?.into_iter(), points.cast(), capacity, count)
        })
    })
}

/// A polyline that passes within `tolerance` of every point of the curve, with one vertex per row. Its vertices lie
/// on the curve and include every distinct point, so corners stay sharp. On a closed curve the last repeats the
/// first.
///
/// Refuses a tolerance that is not positive, is under 1e-14 of the coordinates, or would add more than
/// about 20,000,000 vertices to the curve's own points.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_polyline(
    spline: *const meq_spline,
    tolerance: f64,
    polyline: *mut *mut meq_array,
) -> meq_status {
    guard(|| unsafe {
        let slot = one_mut("polyline", polyline)?;
        *slot = with_spline!(one("spline", spline)?, spline => array(spline.flatten(tolerance)?))?;
        Ok(())
    })
}

/// The lowest and the highest corner of the tightest box around the curve. Each holds `dim` doubles.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_bounds(
    spline: *const meq_spline,
    low: *mut f64,
    high: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        with_spline!(one("spline", spline)?, spline => {
            let low = output("low", low.cast(), 1, &[])?;
            let high = output("high", high.cast(), 1, &[extent(low)])?;
            [low[0], high[0]] = spline.bounds();
            Ok(())
        })
    })
}

/// The area inside a closed 2D curve, in closed form: positive if it runs counterclockwise. Where it crosses
/// itself, each region counts as often as the curve winds around it. An open or 3D curve is refused.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_area(spline: *const meq_spline, area: *mut f64) -> meq_status {
    guard(|| unsafe {
        *one_mut("area", area)? = one("spline", spline)?.plane("spline")?.area()?;
        Ok(())
    })
}

/// Fills two outputs, of which either or both may be empty.
pub(super) fn fill_pair<A, B>(items: impl Iterator<Item = (A, B)>, first: &mut [A], second: &mut [B]) {
    for (index, (a, b)) in items.take(first.len().max(second.len())).enumerate() {
        if let Some(slot) = first.get_mut(index) {
            *slot = a;
        }
        if let Some(slot) = second.get_mut(index) {
            *slot = b;
        }
    }
}
