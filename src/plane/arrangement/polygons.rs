//! The polygons of an arrangement, with an index of their edges.

use super::grid::{CELLS, GridPoint};
use crate::curve::query::runs::Runs;
use crate::error::Result;
use crate::plane::loops::Loops;
use crate::segment::cubic::Cubic;

/// The index works in doubles, and so has to look this many cells farther: some thirty units in their last place.
pub(super) const REACH: f64 = 64.0 * f64::EPSILON * CELLS;

pub(in crate::plane) struct Polygons {
    /// An edge has the index of the corner that it starts at.
    pub(super) corners: Loops<GridPoint>,
    pub(super) successors: Vec<usize>,
    pub(super) index: Runs,
}

impl Polygons {
    /// For at least one polygon, in which no corner is the same as the next. The index has runs of at most
    /// `longest_run` edges.
    pub fn new(corners: Loops<GridPoint>, longest_run: usize) -> Result<Self> {
        let (points, successors) = (&corners.items, corners.successors()?);
        debug_assert!(points.iter().zip(&successors).all(|(&point, &next)| point != points[next]));
        let line =
            |edge: usize| Cubic::straight(points[edge].in_cells(), points[successors[edge]].in_cells());
        let index = Runs::with_longest((0..points.len()).map(line), longest_run)?;
        Ok(Self { corners, successors, index })
    }

    #[inline]
    pub(super) fn ends(&self, edge: usize) -> [GridPoint; 2] {
        [self.corners.items[edge], self.corners.items[self.successors[edge]]]
    }

    /// The edge that leaves the greatest corner of each polygon, which is one of its rightmost.
    pub(super) fn rightmost(&self) -> impl ExactSizeIterator<Item = usize> {
        let corners = &self.corners.items;
        self.corners.ranges().map(|edges| edges.max_by_key(|&edge| corners[edge]).unwrap_or(0))
    }
}
