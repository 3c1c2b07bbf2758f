//! The image of a curve under an affine map.
//!
//! As a rule only the nodes are mapped. But a curve that comes nearer to the origin
//! brings along the rounding of the place that it left, and there that would pass for a break in its continuity.
//! Such a curve is built anew from the control points of its B-spline, which moves it by that rounding alone.

use super::draft::Draft;
use super::nurbs::source::Source;
use crate::curve::Curve;
use crate::error::Result;
use crate::limits::{ROUNDING, check_magnitudes};
use crate::math::vector::{Vector, assert_dimension};
use crate::memory;
use crate::segment::Segment;

/// The multiplicity of a knot at which the derivative may jump.
const BREAK: u32 = 3;

impl<const D: usize> Curve<D> {
    pub fn transformed<const E: usize>(&self, matrix: &[[f64; D]; E], shift: [f64; E]) -> Result<Curve<E>> {
        assert_dimension::<E>();
        transformed(Draft::of(self)?, matrix.as_flattened(), &shift)?.finish()
    }
}

/// The `matrix` has a row for each coordinate of the `shift`.
#[inline(never)]
fn transformed(draft: Draft, matrix: &[f64], shift: &[f64]) -> Result<Draft> {
    check_magnitudes("matrix", matrix)?;
    check_magnitudes("shift", shift)?;
    let (mut rows, mut by) = ([Vector::ZERO; 3], Vector::ZERO);
    for (axis, row) in matrix.chunks_exact(matrix.len() / shift.len()).enumerate() {
        rows[axis].0[..row.len()].copy_from_slice(row);
        by.0[axis] = shift[axis];
    }
    let source: Curve<3> = draft.finish()?;
    let (multiplicities, mut draft) = (memory::collected(source.multiplicities())?, Draft::of(&source)?);
    for (segment, ends) in draft.segments.iter_mut().zip(multiplicities.windows(2)) {
        // The ends of a line are rounded, so its derivative must follow them, unless a neighbour shares that.
        let is_free_line = ends[0].min(ends[1]) >= BREAK && is_even_line(segment);
        for side in 0..2 {
            segment.ends[side] = product(&rows, segment.ends[side]) + by;
            segment.tangents[side] = product(&rows, segment.tangents[side]);
        }
        if is_free_line {
            segment.tangents = [(segment.ends[1] - segment.ends[0]) * (1.0 / segment.step); 2];
        }
    }
    let image: Curve<3> = draft.checked("matrix")?.finish()?;
    if image.multiplicities().zip(&multiplicities).all(|(found, &wanted)| found <= wanted) {
        return Draft::of(&image);
    }
    let bspline = image.bspline_with(&multiplicities)?;
    let mut draft =
        Source::new(&bspline.knots, bspline.control_points.as_flattened(), 3, 3, &[])?.cubics()?;
    (draft.closed, draft.aims_at_c2) = (image.is_closed(), image.aims_at_c2());
    draft.checked("matrix")
}

fn product([x, y, z]: &[Vector<3>; 3], vector: Vector<3>) -> Vector<3> {
    Vector([x.dot(vector), y.dot(vector), z.dot(vector)])
}

/// Whether a segment runs straight and at one speed, but for the last digits of its derivatives.
fn is_even_line(segment: &Segment<3>) -> bool {
    let (cubic, chord) = (segment.cubic(), segment.ends[1] - segment.ends[0]);
    (cubic.v0 - chord).extent().max((cubic.v1 - chord).extent()) <= ROUNDING * chord.extent()
}
