//! The curve as a B-spline, the form that CAD kernels and their file formats take.

use crate::curve::storage::Curve;
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;

/// A clamped, non-rational cubic B-spline.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct BSpline<const D: usize> {
    /// Also called poles.
    pub control_points: Vec<[f64; D]>,
    /// Four more than the control points, each repeated by its multiplicity, as DXF lists them.
    pub knots: Vec<f64>,
}

impl<const D: usize> Curve<D> {
    pub fn bspline(&self) -> Result<BSpline<D>> {
        let count: usize = self.multiplicities().map(|multiplicity| multiplicity as usize).sum();
        let (mut control_points, mut knots) =
            (memory::with_capacity(count - 4)?, memory::with_capacity(count)?);
        for (node, (multiplicity, &knot)) in self.multiplicities().zip(self.knots()).enumerate() {
            knots.extend((0..multiplicity).map(|_| knot));
            if node < self.segment_count() {
                // At a double knot, the point itself follows from its neighbours.
                control_points.extend(&self.cubic(node).bezier()[usize::from(multiplicity == 2)..3]);
            } else {
                control_points.push(self.cubic(node - 1).p1.0);
            }
        }
        Ok(BSpline { control_points, knots })
    }

    pub fn multiplicities(&self) -> impl ExactSizeIterator<Item = u32> {
        let last = self.segment_count();
        (0..last + 1).map(move |node| {
            if node == 0 || node == last {
                return 4;
            }
            let (arriving, leaving) =
                (Vector(self.segments().arriving[node]), Vector(self.segments().leaving[node]));
            if (leaving - arriving).extent() <= 16.0 * f64::EPSILON * leaving.extent() { 2 } else { 3 }
        })
    }
}
