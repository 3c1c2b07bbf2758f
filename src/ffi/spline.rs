//! A spline's life, its evaluation and its export.

use std::alloc::{Layout, alloc};

use super::buffers::{deliver, extent, fill, input, is_usable, one, one_mut, optional, output, report_count};
use super::hermite::meq_energy;
use super::options::meq_options;
use super::status::{MEQ_OK, guard, meq_status};
use crate::{Error, ErrorKind, Result, Spline, memory};

/// A curve through points. Any number of threads may read one; an edit or meq_spline_free needs it alone.
///
/// Its parameter t is the knot value, which starts at 0 unless the caller gave knots. A closed curve
/// wraps any t. An open one refuses a t beyond rounding distance of its domain.
#[derive(Debug)]
pub struct meq_spline(pub(super) Dimension);

#[derive(Debug)]
pub(super) enum Dimension {
    Plane(Spline<2>),
    Space(Spline<3>),
}

impl From<Spline<2>> for meq_spline {
    fn from(spline: Spline<2>) -> Self {
        Self(Dimension::Plane(spline))
    }
}

impl From<Spline<3>> for meq_spline {
    fn from(spline: Spline<3>) -> Self {
        Self(Dimension::Space(spline))
    }
}

/// `Box::new`, but for its abort when memory runs out.
#[inline(always)]
fn boxed(spline: meq_spline) -> Result<*mut meq_spline> {
    let pointer = unsafe { alloc(Layout::new::<meq_spline>()) }.cast::<meq_spline>();
    if pointer.is_null() {
        return Err(memory::exhausted());
    }
    unsafe { pointer.write(spline) };
    Ok(pointer)
}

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
            boxed(Spline::new(points, &meq_options::read(options)?.parse()?.options())?.into())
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

/// The position (`derivative` 0) or a derivative by t (1 to 3) at `count` parameters, in any order;
/// ascending is fastest. At a knot it is that of the segment which starts there. `out` holds count * dim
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
        with_spline!(&*spline, spline => spline.eval_if_warm(*t).map(|point| *out.cast() = point))
    };
    if is_single && answer().is_some() {
        MEQ_OK
    } else {
        unsafe { in_full(spline, t, count, derivative, out) }
    }
}

/// The curvature at `count` parameters, as meq_hermite_curvature defines it. `out` holds `count` doubles.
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
        with_spline!(one("spline", spline)?, spline => spline.curvature_many(t, output("out", out, count, &[extent(t)])?))
    })
}

/// The measures of the whole curve. Corners add nothing to them.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_energy(spline: *const meq_spline, energy: *mut meq_energy) -> meq_status {
    guard(|| unsafe {
        let slot = one_mut("energy", energy)?;
        *slot = with_spline!(one("spline", spline)?, spline => spline.energy()).into();
        Ok(())
    })
}

/// The points as they were given and edited, repeats included, and the parameter of each. Repeats share a
/// parameter, but one that closes a loop gets the end of the domain. `points` holds capacity * dim doubles
/// and `t` holds `capacity`; either may be NULL.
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
            report_count(needed, !(points.is_null() && t.is_null()), capacity, count)?;
            let points = optional("points", points.cast(), needed, &[])?;
            fill(optional("t", t, needed, &[extent(points)])?, spline.point_params());
            fill(points, spline.points());
            Ok(())
        })
    })
}

/// Four Bezier control points a segment. `out` holds capacity * 4 * dim doubles; `count` is in segments.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_beziers(
    spline: *const meq_spline,
    out: *mut f64,
    capacity: usize,
    count: *mut usize,
) -> meq_status {
    guard(|| unsafe {
        with_spline!(one("spline", spline)?, spline => deliver("out", spline.segments().map(|segment| segment.bezier()), out.cast(), capacity, count))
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
                return Err(Error::new(ErrorKind::Range, "first + count", cure).beyond(end, spline.segment_count()));
            }
            let segments = (first..end).filter_map(|index| spline.segment(index));
            fill(output("out", out.cast(), count, &[])?, segments.map(|segment| segment.bezier()));
            Ok(())
        })
    })
}

/// The same curve, over the same t, as one clamped cubic B-spline. `count` is in control points.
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
            report_count(needed, !(control_points.is_null() && knots.is_null()), capacity, count)?;
            if control_points.is_null() && knots.is_null() {
                return Ok(());
            }
            let bspline = spline.bspline()?;
            let control_points = optional("control_points", control_points.cast(), needed, &[])?;
            fill(optional("knots", knots, needed + 4, &[extent(control_points)])?, bspline.knots);
            fill(control_points, bspline.control_points);
            Ok(())
        })
    })
}

/// The distinct knots, where segments start and end, and their multiplicities in the B-spline, as in Open
/// CASCADE and STEP: 4 at the ends, 2 where the derivative is continuous and 3 where it is not. Each array
/// holds `capacity` items; either may be NULL.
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
            report_count(needed, !(knots.is_null() && multiplicities.is_null()), capacity, count)?;
            let knots = optional("knots", knots, needed, &[])?;
            fill(optional("multiplicities", multiplicities, needed, &[extent(knots)])?, spline.multiplicities());
            fill(knots, spline.knots().iter().copied());
            Ok(())
        })
    })
}
