//! Geometry from elsewhere: B-splines, arcs, loose curves, and curves in another place.

use std::ptr::null;

use super::buffers::{input, one, one_mut, point};
use super::handle::{Dimension, meq_spline};
use super::parse::flag;
use super::results::{hand_over, list, meq_spline_list};
use super::sized::read_or_default;
use super::status::{guard, meq_status};
use crate::{BSplineOptions, Error, ErrorKind, Result, Spline, join_curves, memory};

/// The settings of meq_spline_from_bspline. Set `size` and zero the rest to get the defaults; a NULL pointer means
/// the same.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct meq_bspline_options {
    /// sizeof(meq_bspline_options). Later releases append fields and accept every earlier size.
    pub size: usize,
    /// A positive weight for each control point, or NULL.
    pub weights: *const f64,
    /// How far the result may be from the B-spline, at equal parameters, or 0 for none. It is needed for unequal
    /// weights, and for a degree over 3.
    pub tolerance: f64,
}

impl Default for meq_bspline_options {
    fn default() -> Self {
        Self { size: size_of::<Self>(), weights: null(), tolerance: 0.0 }
    }
}

/// The curve of a B-spline or NURBS of a degree from 1 to 25, over the same t. It is closed if its ends meet.
/// `control_points` holds count * dim doubles. There are count + degree + 1 knots, each repeated by its
/// multiplicity, and they need not be clamped. A periodic curve lists its first `degree` control points again at
/// the end.
///
/// Up to degree 3, and without unequal weights, the result is exact and keeps its knots. Any other B-spline needs a
/// tolerance of at least 1e-12 of its coordinates, and the result is as smooth as the B-spline, up to C2.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_from_bspline(
    knots: *const f64,
    knot_count: usize,
    control_points: *const f64,
    count: usize,
    dim: usize,
    degree: usize,
    options: *const meq_bspline_options,
    spline: *mut *mut meq_spline,
) -> meq_status {
    guard(|| unsafe {
        let given = read_or_default(options, "set it to sizeof(meq_bspline_options)")?;
        let options = BSplineOptions {
            weights: input("weights", given.weights, if given.weights.is_null() { 0 } else { count })?,
            tolerance: (given.tolerance != 0.0).then_some(given.tolerance),
        };
        let (knots, slot) = (input("knots", knots, knot_count)?, one_mut("spline", spline)?);
        with_dim!(dim, D => {
            let control_points = input("control_points", control_points.cast(), count)?;
            hand_over(Spline::<D>::from_bspline(knots, control_points, degree, &options), slot)
        })
    })
}

/// The settings of meq_spline_from_arcs. Set `size` and zero the rest to get the defaults; a NULL pointer means
/// the same.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct meq_from_arcs_options {
    /// sizeof(meq_from_arcs_options). Later releases append fields and accept every earlier size.
    pub size: usize,
    /// 1 if the last row runs to the first, else 0.
    pub closed: u32,
    /// Must be 0.
    pub reserved: u32,
}

/// The 2D curve of `count` rows of x, y and bulge, as meq_spline_arcs gives them or a DXF polyline has them. Lines
/// are exact, and arcs are within `tolerance`, which must be at least 1e-12 of their coordinates. A bulge over 1 is
/// more than a half circle. The curve is closed if the options say so, or if the last row repeats the first. Its t
/// is close to arc length.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_from_arcs(
    rows: *const f64,
    count: usize,
    tolerance: f64,
    options: *const meq_from_arcs_options,
    spline: *mut *mut meq_spline,
) -> meq_status {
    guard(|| unsafe {
        let given = read_or_default(options, "set it to sizeof(meq_from_arcs_options)")?;
        if given.reserved != 0 {
            let cure = "it is for a later release; zero it or link a newer library";
            return Err(
                Error::new(ErrorKind::Argument, "options.reserved", cure).integer(given.reserved as usize)
            );
        }
        let (rows, closed) = (input("rows", rows.cast(), count)?, flag("options.closed", given.closed)?);
        let slot = one_mut("spline", spline)?;
        hand_over(Spline::from_arcs(rows, tolerance, closed), slot)
    })
}

/// The settings of meq_join_curves. There are none yet, so give NULL.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct meq_join_curves_options {
    /// sizeof(meq_join_curves_options). Later releases append fields and accept every earlier size.
    pub size: usize,
}

/// Links `count` loose curves into chains, and closes each chain whose ends meet. The curves may come in any order
/// and direction, but must have the same dimension. The curves are not changed.
///
/// Two ends are joined if they are within `tolerance` of each other and no third end is. Neither moves by more than
/// the tolerance. Lines stay lines. A curve that is drawn twice counts once, and one that is shorter than the
/// tolerance does not break a chain. The chains are ordered by the first input curve that each contains, and run in
/// that curve's direction.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_join_curves(
    curves: *const *mut meq_spline,
    count: usize,
    tolerance: f64,
    options: *const meq_join_curves_options,
    chains: *mut *mut meq_spline_list,
) -> meq_status {
    guard(|| unsafe {
        read_or_default(options, "set it to sizeof(meq_join_curves_options)")?;
        let (mut planar, mut spatial) = (Vec::new(), Vec::new());
        for (index, &curve) in input("curves", curves, count)?.iter().enumerate() {
            match &one("curves", curve).map_err(|error| error.at(index))?.0 {
                Dimension::Plane(curve) => memory::push(&mut planar, curve),
                Dimension::Space(curve) => memory::push(&mut spatial, curve),
            }?;
            if !planar.is_empty() && !spatial.is_empty() {
                let cure = "its dimension is not that of the curves before it; transform it into theirs";
                return Err(Error::new(ErrorKind::Argument, "curves", cure).at(index));
            }
        }
        let slot = one_mut("chains", chains)?;
        *slot = match spatial.is_empty() {
            true => list(join_curves::<2>(&planar, tolerance)?),
            false => list(join_curves::<3>(&spatial, tolerance)?),
        }?;
        Ok(())
    })
}

/// The curve of the points `matrix * point + shift`, with the same knots and continuity. The result has `dim`
/// dimensions. `matrix` holds `dim` rows, one after the other, each with a double for every dimension of
/// `spline`; with NULL, x, y and z stay as they are, and a missing z is 0. `shift` holds `dim` doubles, or is NULL.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_transformed(
    spline: *const meq_spline,
    matrix: *const f64,
    shift: *const f64,
    dim: usize,
    transformed: *mut *mut meq_spline,
) -> meq_status {
    guard(|| unsafe {
        let slot = one_mut("transformed", transformed)?;
        with_spline!(one("spline", spline)?, spline => {
            with_dim!(dim, E => hand_over(mapped::<_, E>(spline, matrix, shift), slot))
        })
    })
}

unsafe fn mapped<const D: usize, const E: usize>(
    spline: &Spline<D>,
    matrix: *const f64,
    shift: *const f64,
) -> Result<Spline<E>> {
    let identity = std::array::from_fn(|row| std::array::from_fn(|column| f64::from(row == column)));
    let matrix = if matrix.is_null() { &identity } else { unsafe { one("matrix", matrix.cast()) }? };
    spline.transformed(matrix, if shift.is_null() { [0.0; E] } else { unsafe { point("shift", shift) }? })
}
