//! The polygon that the first curve follows: the caller's polyline without its noise, and without sharp corners.

use super::corridor::{Corridor, Disc};
use super::layout::step_for;
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;

/// Vertices that are within this share of their pull of each other count as one.
const NEAR: f64 = 1.0 / 3.0;

/// A corner is sharp if the cosine of its turn is under this. A B-spline would round it with a far smaller radius than
/// the length of its spans.
const SHARP: f64 = 0.3;

/// The radius with which the path goes around a sharp corner, as a share of the room there and of the shorter edge.
const BLUNT: f64 = 0.4;

/// A vertex of the polygon.
#[derive(Clone, Copy)]
pub(super) struct Vertex {
    pub position: Vector<2>,
    /// The point that it stands for, and how far that may be pulled.
    pub point: usize,
    pull: f64,
}

/// Each point, moved to the mean of two weights that are dragged along the path, one each way, on a string as long as
/// the clearance. Noise and stops within the clearance do not move them. A loop ends with its first point again.
pub(super) fn pulled_tight(pulls: &[f64], corridor: &Corridor) -> Result<Vec<Vertex>> {
    let count = corridor.discs.len();
    let unplaced = |point: usize| Vertex { position: Vector::ZERO, point, pull: pulls[point % count] };
    let mut pulled = memory::collected((0..=corridor.legs.len()).map(unplaced))?;
    for is_forward in [true, false] {
        let mut weight = corridor.discs[0].centre;
        // On a loop, a first lap brings the weight to where it trails.
        for lap in usize::from(!corridor.closed)..2 {
            for point in (0..count).map(|rank| if is_forward { rank } else { count - 1 - rank }) {
                weight = Disc { radius: pulled[point].pull, ..corridor.discs[point] }.nearest(weight);
                pulled[point].position = pulled[point].position + weight * (0.5 * lap as f64);
            }
        }
    }
    if corridor.closed {
        pulled[count] = Vertex { pull: 0.0, point: count, ..pulled[0] };
    }
    Ok(pulled)
}

/// Leaves out the vertices that are too near each other for their directions to mean anything, and adds a short
/// edge for each demanded direction.
pub(super) fn thinned(pulled: &[Vertex], corridor: &Corridor) -> Result<Vec<Vertex>> {
    let mut path: Vec<Vertex> = memory::with_capacity(pulled.len() + 2)?;
    path.push(pulled[0]);
    for (index, &vertex) in pulled.iter().enumerate().skip(1) {
        let is_near =
            |other: &Vertex| (vertex.position - other.position).norm() <= NEAR * vertex.pull.max(other.pull);
        // Of two that are near, one that has far less room is the better guide. The last must stay in any case.
        let is_better = |other: &Vertex| vertex.pull < 0.5 * other.pull || index + 1 == pulled.len();
        while path.len() > 1 && path.last().is_some_and(|last| is_near(last) && is_better(last)) {
            path.pop();
        }
        if !is_near(&path[path.len() - 1]) || index + 1 == pulled.len() {
            path.push(vertex);
        }
    }
    for (side, sign) in [1.0, -1.0].into_iter().enumerate() {
        let Some(direction) = corridor.directions[side] else { continue };
        let (end, inner) = if side == 0 { (0, 1) } else { (path.len() - 1, path.len() - 2) };
        let edge = (path[inner].position - path[end].position).norm();
        let lead = corridor.room_at(path[end].point).min(edge) / 3.0;
        if lead > corridor.rounding {
            let position = path[end].position + direction * (sign * lead);
            path.insert(end.max(inner), Vertex { position, ..path[end] });
        }
    }
    Ok(path)
}

/// Puts three vertices on an arc in place of each sharp corner. That opens an exact reversal too, as a left turn.
pub(super) fn blunted(path: &[Vertex], corridor: &Corridor) -> Result<Vec<Vertex>> {
    let mut blunted = Vec::new();
    for (index, &vertex) in path[..path.len() - usize::from(corridor.closed)].iter().enumerate() {
        let Some(corner) =
            Corner::at(path, index, corridor).filter(|corner| corner.arriving.dot(corner.leaving) < SHARP)
        else {
            memory::push(&mut blunted, vertex)?;
            continue;
        };
        let Corner { arriving, leaving, edge, room } = corner;
        let (radius, outward) = (BLUNT * room.min(edge), (arriving - leaving).unit());
        let side = if arriving.wedge(leaving) < 0.0 { 1.0 } else { -1.0 };
        let disc = Disc { radius: vertex.pull, ..corridor.discs[vertex.point] };
        let tip = vertex.position + outward * radius;
        let centre = if corridor.is_end(vertex.point) { tip } else { disc.nearest(tip) } - outward * radius;
        let arc = [arriving.left() * side, outward, leaving.left() * side];
        memory::extend(
            &mut blunted,
            &arc.map(|spoke| Vertex { position: centre + spoke * radius, ..vertex }),
        )?;
    }
    if corridor.closed {
        let seam = Vertex { point: corridor.discs.len(), ..blunted[0] };
        memory::push(&mut blunted, seam)?;
    }
    Ok(blunted)
}

struct Corner {
    arriving: Vector<2>,
    leaving: Vector<2>,
    /// The length of the shorter edge.
    edge: f64,
    room: f64,
}

impl Corner {
    /// There is none at an open end, nor where the corridor has no width.
    fn at(path: &[Vertex], index: usize, corridor: &Corridor) -> Option<Self> {
        let (last, point) = (path.len() - 1, path[index].point % corridor.discs.len());
        let room = corridor.room_at(point);
        if (!corridor.closed && (index == 0 || index == last)) || room <= corridor.rounding {
            return None;
        }
        let before = path[index].position - path[if index == 0 { last - 1 } else { index - 1 }].position;
        let after = path[if index == last { 1 } else { index + 1 }].position - path[index].position;
        Some(Self {
            arriving: before.unit(),
            leaving: after.unit(),
            edge: before.norm().min(after.norm()),
            room,
        })
    }
}

/// The step at which a B-spline rounds a vertex by a part of its room.
pub(super) fn rounding_step(path: &[Vertex], index: usize, corridor: &Corridor) -> f64 {
    let Some(Corner { arriving, leaving, edge, room }) = Corner::at(path, index, corridor) else {
        return f64::INFINITY;
    };
    // The turn is spread over an edge where the vertices are dense, and over a bend as deep as the room where not.
    let turn = (leaving - arriving).norm();
    step_for(turn / edge.min(room / turn), room).max(0.5 * room.min(edge))
}
