//! From a curve to a machine: intersections, offsets and frames.

use super::buffers::{extent, input, one, one_mut, output, point};
use super::handle::meq_spline;
use super::results::{array, list, meq_array, meq_spline_list};
use super::status::{guard, meq_status};

/// Where a 2D curve meets `other`, or itself if that is NULL: rows of the parameter on each, in order along the
/// first. The two points agree to 1e-9 of the curves' size. A crossing or a touch is given once, also at a knot or
/// at the seam. An overlap is given by its two ends, or once if it has no ends. In a self-intersection the smaller
/// parameter comes first, and a cusp does not count. More than 10,000,000 places are refused.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_intersect(
    spline: *const meq_spline,
    other: *const meq_spline,
    places: *mut *mut meq_array,
) -> meq_status {
    guard(|| unsafe {
        let (slot, spline) = (one_mut("places", places)?, one("spline", spline)?.plane("spline")?);
        *slot = array(match other.is_null() {
            true => spline.intersect_self(),
            false => spline.intersect(one("other", other)?.plane("other")?),
        }?)?;
        Ok(())
    })
}

/// As meq_spline_intersect, with the infinite line `origin + s * direction` (2 doubles each): rows of t and s.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_intersect_line(
    spline: *const meq_spline,
    origin: *const f64,
    direction: *const f64,
    places: *mut *mut meq_array,
) -> meq_status {
    guard(|| unsafe {
        let (origin, direction) = (point("origin", origin)?, point("direction", direction)?);
        let slot = one_mut("places", places)?;
        *slot = array(one("spline", spline)?.plane("spline")?.intersect_line(origin, direction)?)?;
        Ok(())
    })
}

/// The path of a round tool along one side of a 2D curve: the left if `distance` is positive, to within
/// `tolerance`. To grow or shrink an area, with its holes, use meq_offset_region.
///
/// Outer corners get arcs, and whatever comes nearer to the curve than the distance is cut away, so there may be
/// several curves or none. A closed curve gives closed paths unless it crosses itself in more than a small loop.
/// Refuses a tolerance under 1e-10 of the offset's size or 1e-14 of its coordinates, one that needs more than
/// 10,000,000 segments, and a curve that crosses itself in more than about 4,000,000 places.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_offset(
    spline: *const meq_spline,
    distance: f64,
    tolerance: f64,
    paths: *mut *mut meq_spline_list,
) -> meq_status {
    guard(|| unsafe {
        let slot = one_mut("paths", paths)?;
        *slot = list(one("spline", spline)?.plane("spline")?.offset(distance, tolerance)?)?;
        Ok(())
    })
}

/// Rotation-minimising frames of a 3D curve at `count` parameters. `out` holds count * 9 doubles: each unit
/// tangent, normal and binormal. They do not depend on which other parameters you ask for. The first normal is
/// `first_normal` (3 doubles), made perpendicular to the curve. With NULL, the coordinate axis that is most nearly
/// perpendicular is used. At a corner the frame turns the shortest way. On a closed curve, the smallest twist that
/// makes the frames meet is spread evenly along the length.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_frames(
    spline: *const meq_spline,
    t: *const f64,
    count: usize,
    first_normal: *const f64,
    out: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        let first_normal =
            (!first_normal.is_null()).then(|| point("first_normal", first_normal)).transpose()?;
        let (spline, t) = (one("spline", spline)?.space("spline")?, input("t", t, count)?);
        spline.frames(t, first_normal, output("out", out.cast(), count, &[extent(t)])?)
    })
}
