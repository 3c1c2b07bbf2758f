//! A curve from the lines and arcs of a polyline.
//!
//! An arc is halved until each part is near enough to the cubic that has its ends, its directions there, and its
//! middle. The parameter has a speed of 1 at every node, so it is nearly the length, and moves that share a direction
//! share their derivative too.

use super::arc::Arc;
use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{LARGEST, RESOLUTION, ROUNDING, check_above_rounding, check_points, check_tolerance};
use crate::math::angle::tangent_of_half;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::Segment;

const ARGUMENT: &str = "rows";

/// The least tolerance of an arc, as a share of its coordinates.
const FINEST_TOLERANCE: f64 = 1e-12;

/// A little over the bulge of a quarter circle. Whatever the tolerance, no cubic covers a larger angle, as its
/// curvature would be off by several per cent.
const GREATEST_BULGE: f64 = 0.4143;

impl Curve<2> {
    pub fn from_arcs(rows: &[[f64; 3]], tolerance: f64, closed: bool) -> Result<Self> {
        check_points(ARGUMENT, rows)?;
        check_tolerance(tolerance)?;
        let point = |index: usize| Vector([0, 1].map(|axis| rows[index % rows.len()][axis]));
        let extent = (0..rows.len()).fold(0.0, |extent, index| point(index).extent().max(extent));
        let repeats = |a: Vector<2>, b: Vector<2>| (a - b).extent() <= (ROUNDING * extent).max(RESOLUTION);
        let Some(last) = (0..rows.len()).rfind(|&index| !repeats(point(index), point(0))) else {
            return Err(Error::new(ErrorKind::TooFewPoints, ARGUMENT, "give at least two different points"));
        };
        // Any rows after that one repeat the first, and so close the curve.
        let closed = closed || last + 1 < rows.len();

        let (mut segments, mut start) = (memory::with_capacity(rows.len())?, point(0));
        for (index, &[_, _, bulge]) in rows[..last + usize::from(closed)].iter().enumerate() {
            let end = point(if index == last { 0 } else { index + 1 });
            if end == start || (index != last && repeats(start, end)) {
                continue;
            }
            let arc = Arc { start, end, bulge };
            let reach = start.extent().max(end.extent()) + arc.height();
            if reach > LARGEST {
                let cure = "its arc would pass 1e150; give a smaller bulge";
                return Err(Error::new(ErrorKind::Limit, ARGUMENT, cure).at(index));
            } else if bulge != 0.0 {
                check_above_rounding(tolerance, FINEST_TOLERANCE * reach)?;
            }
            push_cubics(arc, arc.directions(), tolerance - ROUNDING * reach, &mut segments)?;
            start = end;
        }
        Self::from_segments(segments.into_iter(), Vec::new(), closed, true)
    }
}

/// The arc from the origin to this `length` on the x axis.
pub(crate) fn cubics_along_x(length: f64, bulge: f64, tolerance: f64) -> Result<Vec<Segment<2>>> {
    let (arc, mut segments) = (Arc { start: Vector::ZERO, end: Vector([length, 0.0]), bulge }, Vec::new());
    push_cubics(arc, arc.directions(), tolerance, &mut segments).map(|()| segments)
}

/// Appends the cubics of an arc, which may be over a half circle. Its `directions` are passed down, as the chord of a
/// small part would give them less precisely.
fn push_cubics(
    arc: Arc,
    directions: [Vector<2>; 2],
    tolerance: f64,
    segments: &mut Vec<Segment<2>>,
) -> Result<()> {
    let (length, squared) = (arc.chord().norm(), arc.bulge * arc.bulge);
    // The cubic lies outside the arc, by at most (2/27) r sin⁶(θ/4) / cos²(θ/4), which is this.
    let error = arc.height() * squared * squared / (27.0 * (1.0 + squared));
    if arc.bulge == 0.0 || (arc.bulge.abs() <= GREATEST_BULGE && error <= tolerance) {
        let step = length.max(RESOLUTION) * (1.0 + squared);
        return memory::push(segments, Segment { ends: [arc.start, arc.end], tangents: directions, step });
    }
    let (middle, along, bulge) = (arc.point(0.5), arc.chord().unit(), tangent_of_half(arc.bulge));
    push_cubics(Arc { end: middle, bulge, ..arc }, [directions[0], along], tolerance, segments)?;
    push_cubics(Arc { start: middle, bulge, ..arc }, [along, directions[1]], tolerance, segments)
}
