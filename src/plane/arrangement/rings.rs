//! The boundary of the chosen faces, as rings that pass no point twice.

use std::ops::Range;

use super::graph::{Graph, Winding};
use super::grid::GridPoint;
use super::polygons::Polygons;
use super::visits::Place;
use super::windings::Windings;
use crate::error::Result;
use crate::memory;
use crate::plane::loops::Loops;

pub(in crate::plane) struct Rings {
    /// The area lies on their left.
    pub legs: Loops<Leg>,
    /// For each ring, a number that it shares with the other rings of the same connected area.
    pub areas: Vec<usize>,
}

/// A ring's way from one junction to the next, along one polygon.
#[derive(Clone)]
pub(in crate::plane) struct Leg {
    pub edges: Range<usize>,
    /// The points at which its first and its last edge are cut. None where the leg runs right to the corner.
    pub cuts: [Option<GridPoint>; 2],
    /// Whether the ring runs against the polygon, from the last edge to the first.
    pub is_reversed: bool,
}

pub(super) fn rings(
    polygons: &Polygons,
    graph: &Graph,
    Windings { left, mut faces }: Windings,
    is_inside: &dyn Fn(Winding) -> bool,
) -> Result<Rings> {
    let is_filled = memory::collected(left.into_iter().map(|winding| winding.is_some_and(is_inside)))?;
    let is_boundary = |spoke: usize| is_filled[spoke] && !is_filled[graph.opposite(spoke)];
    for spoke in (0..is_filled.len()).filter(|&spoke| is_filled[spoke] && !is_boundary(spoke)) {
        faces.unite(spoke, graph.opposite(spoke));
    }
    let mut rings = Rings { legs: Loops::with_capacity(0)?, areas: Vec::new() };
    let (mut is_done, mut path) = (memory::filled(false, is_filled.len())?, Vec::new());
    // For each junction on the path, the index in `path` of the spoke that leaves it.
    let mut ranks = memory::filled(None, graph.visits.len())?;
    for mut spoke in (0..is_filled.len()).filter(|&spoke| is_boundary(spoke)) {
        while !std::mem::replace(&mut is_done[spoke], true) {
            ranks[graph.spokes[spoke].junction] = Some(path.len());
            memory::push(&mut path, spoke)?;
            let back = &graph.spokes[graph.opposite(spoke)];
            if let Some(rank) = ranks[back.junction] {
                memory::push(&mut rings.areas, faces.root(spoke))?;
                for spoke in path.drain(rank..).map(|spoke| &graph.spokes[spoke]) {
                    ranks[spoke.junction] = None;
                    rings.legs.push(leg(polygons, graph, spoke.dart))?;
                }
                rings.legs.close()?;
            }
            // The sharpest turn to the left keeps to one area where several touch.
            spoke = back.clockwise;
            while !is_boundary(spoke) {
                spoke = graph.spokes[spoke].clockwise;
            }
        }
        debug_assert!(path.is_empty(), "a boundary must close");
    }
    Ok(rings)
}

fn leg(polygons: &Polygons, graph: &Graph, dart: usize) -> Leg {
    let ends @ [start, _] = [dart / 2, graph.successors[dart / 2]].map(|visit| graph.visits[visit].place);
    let cut = |Place { edge, share }: Place| {
        let [from, to] = polygons.ends(edge);
        (!share.is_zero()).then(|| from.toward(to, share))
    };
    Leg { edges: start.edge..graph.last_edges[dart / 2] + 1, cuts: ends.map(cut), is_reversed: dart % 2 == 1 }
}
