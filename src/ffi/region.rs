//! Regions: offsets and booleans of lists of closed curves.

use super::buffers::{input, one, one_mut};
use super::handle::meq_spline;
use super::results::{list, meq_spline_list};
use super::sized::{chosen, read_or_default};
use super::status::{guard, meq_status};
use crate::{
    Cap, Fill, Join, Operation, RegionOptions, Result, Spline, combine_regions, memory, offset_region,
};

/// Which points are inside some closed curves.
pub type meq_fill = u32;
/// Those that the curves wind around, so a hole must run against its outline. Fonts and SVG use it.
pub const MEQ_FILL_NONZERO: meq_fill = 0;
/// Those inside an odd number of the curves, whichever way they run.
pub const MEQ_FILL_EVENODD: meq_fill = 1;
/// None: every curve is stroked as in SVG, even a closed one. Only meq_offset_region takes it.
pub const MEQ_FILL_NONE: meq_fill = 2;

/// How an offset goes around an outer corner.
pub type meq_join = u32;
/// On an arc, as a round tool does.
pub const MEQ_JOIN_ROUND: meq_join = 0;
/// The two sides go on until they meet. A tip that would pass `miter_limit` is cut off there.
pub const MEQ_JOIN_MITER: meq_join = 1;
/// Straight across, from the end of one side to the start of the other.
pub const MEQ_JOIN_BEVEL: meq_join = 2;
/// A mitre, or a bevel where its tip would pass `miter_limit`. SVG and PostScript draw it so.
pub const MEQ_JOIN_MITER_OR_BEVEL: meq_join = 3;

/// How an offset goes around the end of an open curve.
pub type meq_cap = u32;
/// On a half circle.
pub const MEQ_CAP_ROUND: meq_cap = 0;
/// Straight across, through the end.
pub const MEQ_CAP_BUTT: meq_cap = 1;
/// Straight across, one distance past the end.
pub const MEQ_CAP_SQUARE: meq_cap = 2;

/// What meq_combine_regions makes of two regions.
pub type meq_operation = u32;
/// What is in either.
pub const MEQ_OPERATION_UNION: meq_operation = 0;
/// What is in both.
pub const MEQ_OPERATION_INTERSECTION: meq_operation = 1;
/// What is in the first and not in the second.
pub const MEQ_OPERATION_DIFFERENCE: meq_operation = 2;
/// What is in just one.
pub const MEQ_OPERATION_XOR: meq_operation = 3;

/// How curves are read as a region, and how it is offset. Set `size` and zero the rest to get the defaults; a
/// NULL pointer means the same.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct meq_region_options {
    /// sizeof(meq_region_options). Later releases append fields and accept every earlier size.
    pub size: usize,
    /// A MEQ_FILL_ value.
    pub fill: meq_fill,
    /// A MEQ_JOIN_ value.
    pub join: meq_join,
    /// A MEQ_CAP_ value.
    pub cap: meq_cap,
    /// For mitres: how far a tip may lie from its corner, as a multiple of the distance. It must be at least 1, or
    /// 0 for the default of 4.
    pub miter_limit: f64,
}

pub(super) unsafe fn options_at(pointer: *const meq_region_options) -> Result<RegionOptions> {
    let given = unsafe { read_or_default(pointer, "set it to sizeof(meq_region_options)") }?;
    let options = RegionOptions::default()
        .fill(chosen(
            "options.fill",
            given.fill,
            &[Fill::NonZero, Fill::EvenOdd, Fill::None],
            "give a MEQ_FILL_ value",
        )?)
        .join(chosen(
            "options.join",
            given.join,
            &[Join::Round, Join::Miter, Join::Bevel, Join::MiterOrBevel],
            "give a MEQ_JOIN_ value",
        )?)
        .cap(chosen(
            "options.cap",
            given.cap,
            &[Cap::Round, Cap::Butt, Cap::Square],
            "give a MEQ_CAP_ value",
        )?);
    Ok(if given.miter_limit == 0.0 { options } else { options.miter_limit(given.miter_limit) })
}

pub(super) unsafe fn curves_at<'a>(
    argument: &'static str,
    curves: *const *mut meq_spline,
    count: usize,
) -> Result<Vec<&'a Spline<2>>> {
    let plane = |(index, &curve): (usize, &*mut meq_spline)| {
        unsafe { one(argument, curve) }
            .and_then(|curve| curve.plane(argument))
            .map_err(|error| error.at(index))
    };
    memory::try_collected(unsafe { input(argument, curves, count) }?.iter().enumerate().map(plane))
}

/// The region inside `count` 2D curves, grown by `distance`, or shrunk if that is negative; 0 only cleans it. The
/// curves may cross, touch and overlap, and are not changed. One whose ends meet within `tolerance` counts as
/// closed. An open curve is stroked if the distance is positive, and is otherwise ignored. With MEQ_FILL_NONE,
/// closed curves are stroked too.
///
/// The result is within `tolerance` of the true offset of some shape that is itself within `tolerance` of the
/// curves. Its curves are closed and do not cross. They run counterclockwise around material and clockwise around
/// holes, and each outline is followed by its holes. Refuses a tolerance under 1e-10 of the offset's size or 1e-14
/// of its coordinates, and curves that cross in more than about 4,000,000 places.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_offset_region(
    curves: *const *mut meq_spline,
    count: usize,
    distance: f64,
    tolerance: f64,
    options: *const meq_region_options,
    region: *mut *mut meq_spline_list,
) -> meq_status {
    guard(|| unsafe {
        let (curves, options) = (curves_at("curves", curves, count)?, options_at(options)?);
        let slot = one_mut("region", region)?;
        *slot = list(offset_region(&curves, distance, tolerance, &options)?)?;
        Ok(())
    })
}

/// The union, intersection, difference or xor of the regions inside the curves `a` and `b`, in the form that
/// meq_offset_region gives. Of the options, only `fill` matters. Edges within about a third of `tolerance` count
/// as shared, and what the other region does not touch keeps its cubics and its continuity. Refuses MEQ_FILL_NONE,
/// and a curve whose ends do not meet within `tolerance`.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_combine_regions(
    a: *const *mut meq_spline,
    a_count: usize,
    b: *const *mut meq_spline,
    b_count: usize,
    operation: meq_operation,
    tolerance: f64,
    options: *const meq_region_options,
    region: *mut *mut meq_spline_list,
) -> meq_status {
    guard(|| unsafe {
        let (a, b, options) =
            (curves_at("a", a, a_count)?, curves_at("b", b, b_count)?, options_at(options)?);
        let operations = [Operation::Union, Operation::Intersection, Operation::Difference, Operation::Xor];
        let operation = chosen("operation", operation, &operations, "give a MEQ_OPERATION_ value")?;
        let slot = one_mut("region", region)?;
        *slot = list(combine_regions(&a, &b, operation, tolerance, options.fill)?)?;
        Ok(())
    })
}
