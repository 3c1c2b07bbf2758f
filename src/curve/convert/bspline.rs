//! The curve as a B-spline, the form that CAD kernels and their file formats take.

use crate::curve::Curve;
use crate::curve::continuity::{Meeting, SHORT, hides_a_kink};
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;

/// The nodes inside a span are worked out from its two points, which are at most this many nodes away.
const NEARBY: usize = 3;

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
        self.bspline_with(&memory::collected(self.multiplicities())?)
    }

    /// The curve must be as smooth at each knot as its multiplicity says, but for rounding.
    pub(super) fn bspline_with(&self, multiplicities: &[u32]) -> Result<BSpline<D>> {
        let count: usize = multiplicities.iter().map(|&multiplicity| multiplicity as usize).sum();
        let (mut control_points, mut knots) =
            (memory::with_capacity(count - 4)?, memory::with_capacity(count)?);
        for (node, (&multiplicity, &knot)) in multiplicities.iter().zip(self.knots()).enumerate() {
            knots.extend((0..multiplicity).map(|_| knot));
            match multiplicity {
                1 => control_points.push(self.meeting(node).control_point().0),
                // At a double knot, the point itself follows from its neighbours.
                _ => {
                    let before = node.checked_sub(1).map(|before| self.cubic(before).bezier());
                    let after = (node < self.segment_count()).then(|| self.cubic(node).bezier()[1]);
                    let point = (multiplicity > 2).then(|| self.points()[node % self.points().len()]);
                    control_points
                        .extend([before.map(|controls| controls[2]), point, after].into_iter().flatten());
                }
            }
        }
        Ok(BSpline { control_points, knots })
    }

    pub fn multiplicities(&self) -> impl ExactSizeIterator<Item = u32> {
        (0..self.segment_count() + 1).map(|node| self.multiplicity(node))
    }

    #[inline(never)]
    fn multiplicity(&self, node: usize) -> u32 {
        if node == 0 || node == self.segment_count() {
            return 4;
        }
        let is_simple = |meeting: &Meeting<D>, extent| {
            meeting.is_c2(extent) && !self.hides_a_kink(node - 1, extent) && !self.hides_a_kink(node, extent)
        };
        match (self.meeting(node), self.aims_at_c2()) {
            (meeting, true) if is_simple(&meeting, self.extent_around(node)) => 1,
            (meeting, true) if meeting.is_c1() => 2,
            (meeting, _) if meeting.shares_tangent() => 2,
            _ => 3,
        }
    }

    fn hides_a_kink(&self, segment: usize, extent: f64) -> bool {
        let Some(&[a, b, c, d]) =
            segment.checked_sub(1).and_then(|before| self.knots()[before..].first_chunk())
        else {
            return false;
        };
        SHORT * (c - b) <= (b - a).min(d - c)
            && hides_a_kink(&self.meeting(segment), &self.meeting(segment + 1), extent)
    }

    /// The largest coordinate of the nodes near this one. A loop's last node is its first.
    fn extent_around(&self, node: usize) -> f64 {
        let (points, near) =
            (self.points(), node.saturating_sub(NEARBY)..=self.segment_count().min(node + NEARBY));
        near.map(|node| Vector(*points.get(node).unwrap_or(&points[0])).extent()).fold(0.0, f64::max)
    }
}
