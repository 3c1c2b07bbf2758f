//! Circular arcs in place of corners.
//!
//! 1. The [`outline`] cuts the curve at its corners into [`side`]s.
//! 2. Each arc touches two sides. If they are straight, a formula says where. Else the places are found by
//!    [`rolling`] a circle along one side until it touches the other.
//! 3. What lies between the two touches of a side is kept. If they have passed each other, the radius is too large, and
//!    the search for [`room`] finds one that is not.
//! 4. The kept parts and the [`arc`]s make the new curve. Last, the [`kinks`] are eased: those corners that are so
//!    slight that their arcs would be shorter than the tolerance.
//!
//! A plane curve is handled as a curve in space, so that all this is compiled only once.
//!
//! Half of the tolerance is for moving a touch along its side, so that a side can be used up. A quarter is for the
//! cubics that stand for the arc, and the rest for a kink at its end.

mod arc;
mod kinks;
mod outline;
mod rolling;
mod room;
mod side;

use crate::curve::Curve;
use crate::curve::convert::draft::Draft;
use crate::curve::query::corners::Corner;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{RESOLUTION, check_above_rounding, check_each, check_magnitudes, check_tolerance};
use crate::memory;
use crate::segment::cubic::Cubic;
use arc::push_arc;
use outline::Outline;
use side::Piece;

/// The least tolerance, as a share of the coordinates. It is the same as for a curve that is built from arcs.
const FINEST_TOLERANCE: f64 = 1e-12;

/// The least radius, as a share of the coordinates. The curvature of a smaller arc would be mostly rounding.
const LEAST_RADIUS: f64 = 1e-10;

impl<const D: usize> Curve<D> {
    pub fn filleted(&self, radius: &[f64], tolerance: f64) -> Result<Self> {
        filleted(Draft::of(self)?, &self.corners()?, radius, tolerance, D == 2)?.finish()
    }
}

#[inline(never)]
fn filleted(
    draft: Draft,
    corners: &[Corner],
    radius: &[f64],
    tolerance: f64,
    is_plane: bool,
) -> Result<Draft> {
    let reach =
        |extent: f64, cubic: Cubic<3>| extent.max(cubic.p0.extent()).max(cubic.p1.extent()).max(cubic.size());
    let extent = draft.segments.iter().map(|segment| segment.cubic()).fold(0.0, reach);
    let least_radius = (LEAST_RADIUS * extent).max(RESOLUTION);
    check_tolerance(tolerance)?;
    check_above_rounding(tolerance, FINEST_TOLERANCE * extent)?;
    check_radii(radius, corners.len(), least_radius)?;
    if corners.is_empty() || radius.iter().all(|&radius| radius == 0.0) {
        return Ok(draft);
    }

    let outline = Outline::new(&draft, corners, radius, tolerance, is_plane)?;
    let mut kept = memory::with_capacity(outline.side_count())?;
    let mut start = outline.touches(0, f64::INFINITY)?;
    for side in 0..outline.side_count() {
        let end = outline.touches(side + 1, f64::INFINITY)?;
        match outline.kept(side, start, end) {
            Some(part) => kept.push(part),
            None => return Err(room::refusal(&outline, side, radius.len() == 1, least_radius)?),
        }
        start = end;
    }

    let mut pieces: Vec<Piece> = Vec::new();
    for (side, part) in kept.iter().enumerate() {
        part.push_pieces(outline.is_filleted(side), &mut pieces)?;
        if outline.is_filleted(side + 1) {
            push_arc([part.pose(1), kept[(side + 1) % kept.len()].pose(0)], tolerance / 4.0, &mut pieces)?;
        }
    }
    let segments = kinks::eased(&pieces, draft.closed)?;
    Draft { segments, knots: Vec::new(), ..draft }.checked("radius")
}

fn check_radii(radius: &[f64], corner_count: usize, least: f64) -> Result<()> {
    let refuse = |kind, cure| Error::new(kind, "radius", cure);
    if radius.len() != 1 && radius.len() != corner_count {
        let cure = "give one radius, or one for each corner";
        return Err(refuse(ErrorKind::Argument, cure).mismatch(radius.len(), corner_count));
    }
    let check = |&value: &f64| {
        check_magnitudes("radius", &[value])?;
        if value < 0.0 {
            return Err(
                refuse(ErrorKind::Argument, "give a distance, or 0 to leave the corner").number(value)
            );
        } else if value > 0.0 && value < least {
            let cure = "that is lost in rounding at this size and place; give a larger one, or 0";
            return Err(refuse(ErrorKind::Limit, cure).under(value, least));
        }
        Ok(())
    };
    match radius {
        [only] => check(only),
        _ => check_each(radius, check),
    }
}
