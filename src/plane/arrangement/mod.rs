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
//! 4. [`rings`]: the spokes that have the area on their left, but not on their right, are linked into simple rings.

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

/// The boundary of the points whose winding `is_inside`. The edges from the index `second` on belong to the second
/// operand.
pub(super) fn boundary(
    polygons: &Polygons,
    second: usize,
    is_inside: &dyn Fn(Winding) -> bool,
) -> Result<Rings> {
    let graph = Graph::new(polygons, visits::visits(polygons)?, second)?;
    rings::rings(polygons, &graph, windings::windings(polygons, &graph)?, is_inside)
}

#[cfg(test)]
mod tests {
    use std::ops::Range;

    use super::grid::GridPoint;
    use super::*;
    use crate::plane::loops::Loops;

    /// Corners lie on a lattice of this step, whose few points make every kind of overlap and touch likely.
    const STEP: i64 = 1 << 50;

    fn winding(ring: &[GridPoint], point: GridPoint) -> i32 {
        let crossing = |(&from, &to): (&GridPoint, &GridPoint)| {
            let rise = i32::from(to.0[1] > point.0[1]) - i32::from(from.0[1] > point.0[1]);
            if i128::from(rise) * (to - from).wedge(point - from) > 0 { rise } else { 0 }
        };
        ring.iter().zip(ring.iter().cycle().skip(1)).map(crossing).sum()
    }

    fn corners_of(leg: &Leg, polygons: &Polygons) -> Vec<GridPoint> {
        let mut corners = vec![leg.cuts[0].unwrap_or(polygons.ends(leg.edges.start)[0])];
        corners.extend(leg.edges.clone().skip(1).map(|edge| polygons.ends(edge)[0]));
        corners.push(leg.cuts[1].unwrap_or(polygons.ends(leg.edges.end - 1)[1]));
        if leg.is_reversed {
            corners.reverse();
        }
        corners
    }

    #[test]
    fn rings_wind_once_around_just_the_points_that_a_count_of_crossings_puts_inside() {
        let mut state = 1u64;
        let mut below = move |limit: i64| {
            state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            (state >> 2) as i64 / 1024 % limit
        };
        for round in 0..3000 {
            let (mut corners, span) = (Loops::with_capacity(0).unwrap(), 3 + below(9));
            for _ in 0..=below(6) {
                let (size, origin) = (2 + below(span), [below(span), below(span)]);
                let mut ring =
                    Vec::from_iter((0..7).map(|_| GridPoint(origin.map(|low| (low + below(size)) * STEP))));
                ring.truncate(2 + below(6) as usize);
                ring.dedup();
                if ring.first() == ring.last() {
                    ring.push(GridPoint([-STEP, -STEP]));
                }
                corners.push_loop(ring).unwrap();
            }
            let polygons = Polygons::new(corners, 1 + round % 4).unwrap();
            let second = polygons.corners.ranges().next().unwrap().end;
            let is_inside =
                |[a, b]: Winding| [a != 0 || b != 0, (a + b) % 2 != 0, b > 0 && a == 0][round % 3];
            let Rings { legs, areas } = boundary(&polygons, second, &is_inside).unwrap();
            let ring = |range: Range<usize>| {
                Vec::from_iter(legs.items[range].iter().flat_map(|leg| corners_of(leg, &polygons)))
            };
            let rings = Vec::from_iter(legs.ranges().map(ring));
            for _ in 0..40 {
                let (point, mut given) =
                    (GridPoint([0; 2].map(|_| (below(span << 31) << 20) + 12345)), [0; 2]);
                for edges in polygons.corners.ranges() {
                    let operand = usize::from(edges.start >= second);
                    given[operand] += winding(&polygons.corners.items[edges], point);
                }
                let in_area = |area: &usize| {
                    rings
                        .iter()
                        .zip(&areas)
                        .filter(|it| it.1 == area)
                        .map(|it| winding(it.0, point))
                        .sum::<i32>()
                };
                assert!(areas.iter().all(|area| (0..=1).contains(&in_area(area))), "round {round}");
                let found: i32 = rings.iter().map(|ring| winding(ring, point)).sum();
                assert_eq!(found, i32::from(is_inside(given)), "round {round}");
            }
        }
    }
}
