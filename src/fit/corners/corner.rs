//! One corner of an outline.

use super::outline::Outline;
use crate::math::real::Real;
use crate::math::vector::Vector;

#[derive(Clone, Copy)]
pub(super) struct Corner {
    /// The rank of the point that it replaces.
    pub rank: isize,
    pub position: Vector<3>,
    /// Whether the caller named it, or it is an open end.
    pub is_given: bool,
    /// Whether it stays at its point. A given one does, and so does one where clean points turn sharply.
    pub is_fixed: bool,
}

impl Corner {
    /// The corner as near to a `target` as it can be while it stays within the tolerance of its point.
    pub fn moved_toward(self, target: Vector<3>, outline: &Outline) -> Self {
        let (point, tolerance) = (outline.point(self.rank), outline.tolerance);
        Self {
            position: point + (target - point) * (tolerance / (target - point).norm()).lesser(1.0),
            ..self
        }
    }
}

/// The ranks of the corners before and after one, which may lie across the seam.
pub(super) fn ranks_beside(outline: &Outline, corners: &[Corner], at: usize) -> [isize; 2] {
    let (first, last) = (corners[0].rank, corners[corners.len() - 1].rank);
    let before = at.checked_sub(1).map_or(last - outline.len(), |before| corners[before].rank);
    [before, corners.get(at + 1).map_or(first + outline.len(), |after| after.rank)]
}
