//! A spline's data: its points, its Béziers, its B-spline.

use super::buffers::{claimed, deliver, extent, fill, one, optional, output, report_count};
use super::handle::meq_spline;
use super::status::{guard, meq_status};
use crate::{Error, ErrorKind};

/// The points as they were given and edited, repeats included, and the parameter of each. Repeated points share a
/// parameter, but one that closes the curve gets the end of the domain. A curve that was not made through points
/// gives the ends of its segments. `points` holds capacity * dim doubles and `t` holds `capacity`; either may be
/// NULL.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_points(
    spline: *const meq_spline,
    points: *mut f64,
    t: *mut f64,
    capacity: usize,
    count: *mut usize,
) -> meq_status {
    guard(|| unsafe {
        with_spline!(one("spline", spline)?, spline => {
            let needed = spline.points().len();
            let points = points.cast();
            report_count(needed, &[claimed(points, needed), claimed(t, needed)], capacity, count)?;
            let points = optional("points", points, needed, &[])?;
            fill(optional("t", t, needed, &[extent(points)])?, spline.point_params());
            fill(points, spline.points());
            Ok(())
        })
    })
}

/// The four Bezier control points of each segment. `out` holds capacity * 4 * dim doubles; `count` is in segments.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_beziers(
    spline: *const meq_spline,
    out: *mut f64,
    capacity: usize,
    count: *mut usize,
) -> meq_status {
    guard(|| unsafe {
        with_spline!(one("spline", spline)?, spline => {
            deliver("out", spline.segments().map(|segment| segment.bezier()), out.cast(), capacity, count)
        })
    })
}

/// The same for the `count` segments from `first` on, at a cost that does not grow with the spline.
/// `out` holds count * 4 * dim doubles.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_bezier_range(
    spline: *const meq_spline,
    first: usize,
    count: usize,
    out: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        with_spline!(one("spline", spline)?, spline => {
            let end = first.saturating_add(count);
            if end > spline.segment_count() {
                let cure = "the range must end at or before the count of segments";
                let error = Error::new(ErrorKind::Range, "first + count", cure);
                return Err(error.beyond(end, spline.segment_count()));
            }
            let segments = (first..end).filter_map(|index| spline.segment(index));
            fill(output("out", out.cast(), count, &[])?, segments.map(|segment| segment.bezier()));
            Ok(())
        })
    })
}

/// The curve, over the same t, as one clamped cubic B-spline. `count` is in control points.
/// `control_points` holds capacity * dim doubles. `knots` holds capacity + 4, each knot repeated by its
/// multiplicity as in DXF. Either may be NULL.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_bspline(
    spline: *const meq_spline,
    control_points: *mut f64,
    knots: *mut f64,
    capacity: usize,
    count: *mut usize,
) -> meq_status {
    guard(|| unsafe {
        with_spline!(one("spline", spline)?, spline => {
            let needed = spline.multiplicities().map(|multiplicity| multiplicity as usize).sum::<usize>() - 4;
            let has_buffer = !(control_points.is_null() && knots.is_null());
            let control_points = control_points.cast();
            let buffers = [claimed(control_points, needed), claimed(knots, needed + 4)];
            report_count(needed, &buffers, capacity, count)?;
            if !has_buffer {
                return Ok(());
            }
            let bspline = spline.bspline()?;
            let control_points = optional("control_points", control_points, needed, &[])?;
            fill(optional("knots", knots, needed + 4, &[extent(control_points)])?, bspline.knots);
            fill(control_points, bspline.control_points);
            Ok(())
        })
    })
}

/// The distinct knots, where segments start and end, and their multiplicities in the B-spline, as in Open
/// CASCADE and STEP: 4 at the ends, 3 where the derivative jumps, and else 2. A SMOOTH or SMOOTH_TAUT curve,
/// or one from Beziers, has 1 wherever it is C2. Each array holds `capacity` items; either may be NULL.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_knots(
    spline: *const meq_spline,
    knots: *mut f64,
    multiplicities: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> meq_status {
    guard(|| unsafe {
        with_spline!(one("spline", spline)?, spline => {
            let needed = spline.segment_count() + 1;
            report_count(needed, &[claimed(knots, needed), claimed(multiplicities, needed)], capacity, count)?;
            let knots = optional("knots", knots, needed, &[])?;
            fill(optional("multiplicities", multiplicities, needed, &[extent(knots)])?, spline.multiplicities());
            fill(knots, spline.knots().iter().copied());
            Ok(())
        })
    })
}
