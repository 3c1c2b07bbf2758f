//! The winding numbers of the faces of the graph.

use super::graph::{Graph, Winding};
use super::grid::{Fraction, GridPoint};
use super::polygons::{Polygons, REACH};
use super::visits::Place;
use crate::error::{Error, ErrorKind, Result};
use crate::math::disjoint_sets::DisjointSets;
use crate::math::sort;
use crate::memory;

pub(super) struct Windings {
    /// For each spoke, the winding on its left. All are known once `windings` returns.
    pub left: Vec<Option<Winding>>,
    /// The spokes that have the same face on their left.
    pub faces: DisjointSets,
}

/// The connected parts are taken from right to left, so that a ray to the right meets only those that are done.
pub(super) fn windings(polygons: &Polygons, graph: &Graph) -> Result<Windings> {
    let count = graph.spokes.len();
    let mut windings = Windings { left: memory::filled(None, count)?, faces: DisjointSets::new(count)? };
    let (mut rightmost, mut pending) = (memory::collected(polygons.rightmost())?, Vec::new());
    sort::by(&mut rightmost, |&a, &b| polygons.ends(b)[0].cmp(&polygons.ends(a)[0]))?;
    for edge in rightmost {
        let mut outer = graph.spoke_of[2 * graph.visit_before(Place::start_of(edge), true)];
        if windings.left[outer].is_some() {
            continue;
        }
        // No spoke here heads to the right, so the outside is on the left of the last one.
        while graph.spokes[outer].clockwise < outer {
            outer = graph.spokes[outer].clockwise;
        }
        outer = graph.spokes[outer].clockwise;
        windings.left[outer] = match spoke_to_the_right(polygons, graph, polygons.ends(edge)[0]) {
            Some(beyond) => {
                windings.faces.unite(outer, beyond);
                windings.left[beyond]
            }
            None => Some([0; 2]),
        };
        memory::push(&mut pending, outer)?;
        windings.spread(graph, &mut pending)?;
    }
    Ok(windings)
}

impl Windings {
    /// Carries the winding from the `pending` spokes to all that are connected with them.
    fn spread(&mut self, graph: &Graph, pending: &mut Vec<usize>) -> Result<()> {
        while let Some(spoke) = pending.pop() {
            let (left, step) = (self.left[spoke].ok_or_else(inconsistent)?, graph.spokes[spoke].step);
            let right = [left[0] - step[0], left[1] - step[1]];
            // Both of these have on their left what this one has on its right.
            let neighbours = [graph.spokes[spoke].clockwise, graph.opposite(spoke)];
            self.faces.unite(neighbours[0], neighbours[1]);
            for neighbour in neighbours {
                match self.left[neighbour].replace(right) {
                    None => memory::push(pending, neighbour)?,
                    Some(known) if known != right => return Err(inconsistent()),
                    Some(_) => {}
                }
            }
        }
        Ok(())
    }
}

fn inconsistent() -> Error {
    Error::new(ErrorKind::Internal, "internal error", "the windings of a region disagree; please report it")
}

/// The first spoke that a ray to the right meets, with its left side toward the `origin`. The ray runs a hair higher
/// than the origin, so that it passes through no junction.
fn spoke_to_the_right(polygons: &Polygons, graph: &Graph, origin: GridPoint) -> Option<usize> {
    let height = origin.0[1];
    // An edge, the distance to it, and the way that it rises.
    let mut nearest: Option<(usize, Fraction, GridPoint)> = None;
    polygons.index.cast(origin.in_cells(), REACH, &mut |edge| {
        let [start, end] = polygons.ends(edge);
        let [low, high] = if start.0[1] < end.0[1] { [start, end] } else { [end, start] };
        let rise = high - low;
        if (low.0[1]..high.0[1]).contains(&height)
            && let Some(distance) = Fraction::new((low - origin).wedge(rise), rise.0[1].into())
            && !distance.is_zero()
            && nearest
                .is_none_or(|(_, least, way)| distance.compare(least).then(rise.wedge(way).cmp(&0)).is_lt())
        {
            nearest = Some((edge, distance, rise));
        }
        nearest.map_or(f64::INFINITY, |(_, distance, _)| distance.rounded())
    });
    let edge = nearest?.0;
    let [start, end] = polygons.ends(edge).map(|corner| corner.0[1]);
    let (share, rises) = (Fraction::new((height - start).into(), (end - start).into())?, start < end);
    Some(graph.spoke_of[2 * graph.visit_before(Place { edge, share }, rises) + usize::from(!rises)])
}
