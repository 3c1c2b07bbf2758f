//! Edits of a spline.

use super::buffers::{self, deliver, one, one_mut};
use super::handle::meq_spline;
use super::options::meq_constraint_kind;
use super::parse::constraint;
use super::status::{guard, meq_status};
use crate::Change;

/// Moves a point to `point` (dim doubles). Like every edit, it gives exactly the curve of a fresh build.
/// With a local method only the segments nearby are solved again, unless a repeated point is involved.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_move_point(
    spline: *mut meq_spline,
    index: usize,
    point: *const f64,
) -> meq_status {
    guard(|| unsafe {
        with_spline!(one_mut("spline", spline)?, spline => {
            spline.move_point(index, buffers::point("point", point)?)
        })
    })
}

/// Inserts `point` (dim doubles) before `index`, which may be the count of points. `knot` points to its
/// knot if the spline was built with MEQ_KNOTS_GIVEN, and is NULL otherwise.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_insert_point(
    spline: *mut meq_spline,
    index: usize,
    point: *const f64,
    knot: *const f64,
) -> meq_status {
    guard(|| unsafe {
        let knot = if knot.is_null() { None } else { Some(*one("knot", knot)?) };
        with_spline!(one_mut("spline", spline)?, spline => {
            spline.insert_point(index, buffers::point("point", point)?, knot)
        })
    })
}

/// Removes a point, with its constraint and its given knot.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_remove_point(spline: *mut meq_spline, index: usize) -> meq_status {
    guard(|| unsafe { with_spline!(one_mut("spline", spline)?, spline => spline.remove_point(index)) })
}

/// Sets, replaces or removes the constraint of a point. `vector` holds `dim` doubles for a tangent or a direction,
/// and is not read otherwise.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_constrain(
    spline: *mut meq_spline,
    index: usize,
    kind: meq_constraint_kind,
    vector: *const f64,
) -> meq_status {
    guard(|| unsafe {
        with_spline!(one_mut("spline", spline)?, spline => {
            spline.constrain(index, constraint("kind", kind, || buffers::point("vector", vector))?)
        })
    })
}

/// A run of segments that an edit replaced.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct meq_change {
    /// The index of the run's first segment, once earlier changes of the list are applied.
    pub first: usize,
    /// How many old segments were removed.
    pub removed: usize,
    /// How many new ones stand in their place; meq_spline_bezier_range fetches them.
    pub inserted: usize,
}

/// What the last successful edit replaced, in ascending order: at most one run, or two across the seam of a
/// closed curve. Every other segment kept its shape, though its parameters may have shifted. `changes`
/// holds `capacity` structs.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_changes(
    spline: *const meq_spline,
    changes: *mut meq_change,
    capacity: usize,
    count: *mut usize,
) -> meq_status {
    guard(|| unsafe {
        let runs = with_spline!(one("spline", spline)?, spline => spline.changes()).iter();
        deliver(
            "changes",
            runs.map(|&Change { first, removed, inserted }| meq_change { first, removed, inserted }),
            changes,
            capacity,
            count,
        )
    })
}
