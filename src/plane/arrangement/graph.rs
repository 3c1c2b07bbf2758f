//! The plane graph of the polygons: its junctions, and the spokes around each.
//!
//! The way from the visit v to the next has two *darts*: 2v runs forward from its start, and 2v + 1 runs backward from
//! its end. Darts that leave a junction in the same direction coincide up to the next one, and make one spoke.

use super::grid::GridPoint;
use super::polygons::Polygons;
use super::visits::{Place, Visit};
use crate::error::Result;
use crate::math::sort;
use crate::memory;
use crate::plane::loops::Loops;

/// How often the polygons of each of two operands wind around a point, counterclockwise.
pub(in crate::plane) type Winding = [i32; 2];

pub(super) struct Graph {
    pub visits: Vec<Visit>,
    /// For each visit, the index of the next on its polygon.
    pub successors: Vec<usize>,
    /// For each visit, the last edge on the way to the next.
    pub last_edges: Vec<usize>,
    /// Junction by junction, and around each counterclockwise from the x axis.
    pub spokes: Vec<Spoke>,
    /// For each dart, the index of its spoke.
    pub spoke_of: Vec<usize>,
}

pub(super) struct Spoke {
    /// The earliest of its darts, which stands for all.
    pub dart: usize,
    pub junction: usize,
    /// The index of the next spoke clockwise around the junction.
    pub clockwise: usize,
    /// How much greater the winding is on its left than on its right.
    pub step: Winding,
}

#[derive(Clone, Copy)]
struct Dart {
    index: usize,
    junction: usize,
    heading: GridPoint,
}

impl Graph {
    pub fn new(polygons: &Polygons, visits: Loops<Visit>, second: usize) -> Result<Self> {
        let (successors, last_edges) = (visits.successors()?, last_edges(polygons, &visits)?);
        let (visits, mut darts) = (visits.items, memory::with_capacity(2 * successors.len())?);
        for (index, start) in visits.iter().enumerate() {
            let [[a, b], [c, d]] = [start.place.edge, last_edges[index]].map(|edge| polygons.ends(edge));
            darts.push(Dart { index: 2 * index, junction: start.junction, heading: b - a });
            darts.push(Dart {
                index: 2 * index + 1,
                junction: visits[successors[index]].junction,
                heading: c - d,
            });
        }
        sort::in_groups(
            &mut darts,
            visits.len(),
            |dart| dart.junction,
            |a, b| a.heading.compare_angles(b.heading),
        )?;

        let (mut spokes, mut spoke_of) =
            (memory::with_capacity(darts.len())?, memory::filled(0, darts.len())?);
        for around in darts.chunk_by(|a, b| a.junction == b.junction) {
            let first = spokes.len();
            for same in around.chunk_by(|a, b| a.heading.compare_angles(b.heading).is_eq()) {
                let mut step = [0; 2];
                for &Dart { index, .. } in same {
                    spoke_of[index] = spokes.len();
                    step[usize::from(visits[index / 2].place.edge >= second)] +=
                        if index % 2 == 0 { 1 } else { -1 };
                }
                let clockwise = spokes.len().saturating_sub(1);
                spokes.push(Spoke { dart: same[0].index, junction: same[0].junction, clockwise, step });
            }
            spokes[first].clockwise = spokes.len() - 1;
        }
        let graph = Self { visits, successors, last_edges, spokes, spoke_of };
        debug_assert!((0..graph.spokes.len()).all(|spoke| graph.opposite(graph.opposite(spoke)) == spoke));
        Ok(graph)
    }

    /// The spoke at the other end of the same way, which points back along it.
    pub fn opposite(&self, spoke: usize) -> usize {
        self.spoke_of[self.spokes[spoke].dart ^ 1]
    }

    /// The index of the last visit before a place, or at it too if that `is_included`.
    pub fn visit_before(&self, place: Place, is_included: bool) -> usize {
        let comes_first = |visit: &Visit| match visit.place.compare(&place) {
            order if is_included => order.is_le(),
            order => order.is_lt(),
        };
        self.visits.partition_point(comes_first) - 1
    }
}

/// For each visit, the last edge before the next visit. A polygon's first visit is at its first corner, so the way from
/// its last visit ends with its last edge.
fn last_edges(polygons: &Polygons, visits: &Loops<Visit>) -> Result<Vec<usize>> {
    let mut last_edges = memory::with_capacity(visits.items.len())?;
    for (range, edges) in visits.ranges().zip(polygons.corners.ranges()) {
        let ends = visits.items[range].iter().skip(1).map(|visit| visit.place);
        last_edges.extend(ends.map(|end| end.edge - usize::from(end.share.is_zero())));
        last_edges.push(edges.end - 1);
    }
    Ok(last_edges)
}
