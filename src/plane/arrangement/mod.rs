//! The exact boundary of an area that some polygons enclose. They may cross, touch and overlap in any way.
//!
//! The corners lie on a [`grid`] of integers, and a crossing is a fraction of an edge that is never rounded. So every
//! decision is exact, and there is no epsilon. Floating point serves only to find the edges that are worth comparing.
//!
//! 1. [`visits`]: wherever edges meet there is a *junction*, and each pass of a polygon through one is a *visit*.
//! 2. [`graph`]: the ways from each visit to the next are sorted around the junctions, and those that coincide are
//!    merged. One end of such a way is a *spoke*.
//! 3. [`windings`]: the winding numbers change by a known step across each spoke. A ray gives the first of them for
//!    each connected part.
//! 4. [`rings`]: the spokes that have the area on their left alone are linked into simple rings.

mod graph;
pub mod grid;
mod polygons;
mod rings;
mod visits;
mod windings;

use crate::error::Result;
use graph::Graph;
pub(super) use graph::Winding;
pub(super) use polygons::Polygons;
pub(super) use rings::{Leg, Rings};

/// The boundary of the points whose winding `is_inside`. The edges from the `second` on are the second operand.
pub(super) fn boundary(
    polygons: &Polygons,
    second: usize,
    is_inside: &dyn Fn(Winding) -> bool,
) -> Result<Rings> {
    let graph = Graph::new(polygons, visits::visits(polygons)?, second)?;
    rings::rings(polygons, &graph, windings::windings(polygons, &graph)?, is_inside)
}
