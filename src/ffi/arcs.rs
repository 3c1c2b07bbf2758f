//! A curve as lines and arcs.

use std::ptr::null;

use super::buffers::{one, one_mut};
use super::handle::meq_spline;
use super::results::{array, meq_array};
use super::sized::read_or_default;
use super::status::{guard, meq_status};
use crate::ArcOptions;

/// The settings of meq_spline_arcs_with. Set `size` and zero the rest to get the defaults; a NULL pointer means
/// the same.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct meq_arc_options {
    /// sizeof(meq_arc_options). Later releases append fields and accept every earlier size.
    pub size: usize,
    /// The last digit that the machine reads, such as 0.001. With 0, nothing is rounded.
    pub resolution: f64,
}

/// Tangent arcs and lines within `tolerance` of a 2D curve: rows of x, y and bulge, as in a DXF polyline. Each
/// runs to the next row, and the last row is the end. The bulge is the tangent of a quarter of the angle: 0 for
/// a line, positive for a left turn (G3), and at most 1. With the chord (dx, dy) and k = (1 / bulge - bulge) / 4,
/// the centre lies (dx / 2 - k dy, dy / 2 + k dx) from the start. Corners are kept, and a straight run is one
/// line. Refuses a tolerance under 1e-12 of the coordinates, and one that needs more than 10,000,000 arcs.
///
/// These rows suit further geometry. For G-code, use meq_spline_arcs_with and a resolution.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_arcs(
    spline: *const meq_spline,
    tolerance: f64,
    arcs: *mut *mut meq_array,
) -> meq_status {
    unsafe { meq_spline_arcs_with(spline, tolerance, null(), arcs) }
}

/// As meq_spline_arcs. With a resolution the rows can be printed at that digit as they are: x and y are multiples
/// of it, no arc is too short, too tight or too flat for a controller, and the tolerance holds for the printed
/// moves. Tangents may then differ a little at the joints. Refuses a resolution over a quarter of the tolerance,
/// and with any resolution a tolerance under 4.8e-7 of the coordinates.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_arcs_with(
    spline: *const meq_spline,
    tolerance: f64,
    options: *const meq_arc_options,
    arcs: *mut *mut meq_array,
) -> meq_status {
    guard(|| unsafe {
        let meq_arc_options { resolution, .. } =
            read_or_default(options, "set it to sizeof(meq_arc_options)")?;
        let options = ArcOptions { resolution: (resolution != 0.0).then_some(resolution) };
        let slot = one_mut("arcs", arcs)?;
        *slot = array(one("spline", spline)?.plane("spline")?.arcs_with(tolerance, &options)?)?;
        Ok(())
    })
}
