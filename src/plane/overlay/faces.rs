//! The exact overlay of the chords, on an integer grid, by the crate `i_overlay`.

use i_overlay::core::edge_data::{EdgeDataMerge, OverlayEdgeData};
use i_overlay::core::edge_overlay::{EdgeOverlay, InputEdge};
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::ShapeType;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::i_float::int::point::IntPoint;
use i_overlay::segm::boolean::ShapeCountBoolean;
use i_overlay::vector::edge::DataVectorEdge;

use super::noding::{Cut, Polygons};
use super::pieces::{Piece, Pieces};
use crate::error::Result;
use crate::math::real::unit_scale;
use crate::math::vector::Vector;
use crate::memory;

/// Cells of the grid in a unit, once the largest coordinate lies between 1 and 2. That is finer than a double's
/// last digit there, and a quarter of the range that the crate takes.
const CELLS: f64 = (1u64 << 59) as f64;

/// The crate aborts if memory runs out, so we ask for this much for each edge first, and give it back.
/// `tests/allocation.rs` holds that the crate needs less.
const BYTES_AN_EDGE: usize = 1024;

/// The same for the tables that it makes however few edges there are.
const BYTES_AT_LEAST: usize = 256 << 10;

/// Which faces make up the result.
#[derive(Clone, Copy)]
pub(in crate::plane) struct Rule {
    /// How the windings of an operand tell its inside.
    pub fill: FillRule,
    /// What is made of the two operands.
    pub operation: OverlayRule,
    /// The index of the first cubic of the second operand.
    pub second: usize,
}

impl Rule {
    /// For loops that are all one operand.
    pub fn filling(fill: FillRule) -> Self {
        Self { fill, operation: OverlayRule::Subject, second: usize::MAX }
    }

    pub(super) fn fills_lone_loop(self, is_clockwise: bool) -> bool {
        let is_filled = self.fill != if is_clockwise { FillRule::Positive } else { FillRule::Negative };
        is_filled
            && match self.operation {
                OverlayRule::Union | OverlayRule::Xor => true,
                OverlayRule::Intersect => false,
                OverlayRule::Subject | OverlayRule::Difference => self.second > 0,
                OverlayRule::Clip | OverlayRule::InverseDifference => self.second == 0,
            }
    }
}

/// A side of a face: a chord, or the part of one between crossings.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub chord: usize,
    /// On the grid, where equal points are equal. They come back as [`Self::ends`].
    pub start: [i64; 2],
    pub ends: [Vector<2>; 2],
    /// For each end, which end of the chord it is, if either.
    pub chord_ends: [Option<u8>; 2],
}

/// The indices of the cuts at the ends of an edge that goes to the crate: a chord, or one across a lonely row of pieces.
/// Where edges coincide, the earliest stands for all.
#[derive(Clone, Copy, PartialEq)]
struct Label([usize; 2]);

impl OverlayEdgeData for Label {
    type Store = ();

    fn merge(labels: EdgeDataMerge<ShapeCountBoolean, Self>, (): &mut ()) -> Self {
        Self(labels.lhs_data.0.min(labels.rhs_data.0))
    }
}

/// Each face as its rings of edges, the outer one first. A face lies on their left, and a ring may touch itself.
pub(super) fn faces(pieces: &Pieces, polygons: &Polygons, rule: Rule) -> Result<Vec<Vec<Vec<Edge>>>> {
    let grid = Grid { cuts: &polygons.cuts, cells: CELLS * unit_scale(pieces.extent) };
    let mut count = 0;
    for_each_edge(pieces, polygons, |_, _, _| count += 1);
    // Each contact may add an edge to both of its chords.
    let bytes = (count + 2 * polygons.contacts).saturating_mul(BYTES_AN_EDGE);
    memory::check_available(bytes.saturating_add(BYTES_AT_LEAST))?;

    let mut overlay = EdgeOverlay::<i64, Label>::new(count);
    for_each_edge(pieces, polygons, |piece, data, is_opposite| {
        let [a, b] =
            [data.0[usize::from(is_opposite)], data.0[usize::from(!is_opposite)]].map(|cut| grid.point(cut));
        let operand = if piece.source < rule.second { ShapeType::Subject } else { ShapeType::Clip };
        overlay.add_edge(InputEdge { a, b, data }, operand);
    });
    let shapes = overlay.build_vector_shapes(rule.operation, rule.fill);
    drop(overlay);
    let face = |rings: Vec<Vec<_>>| memory::try_collected(rings.into_iter().map(|ring| grid.edges(&ring)));
    memory::try_collected(shapes.into_iter().map(face))
}

/// Visits the label of each edge with a piece that it stands for, and whether that runs against it.
fn for_each_edge(pieces: &Pieces, polygons: &Polygons, mut visit: impl FnMut(&Piece, Label, bool)) {
    let (mut lonely, mut index) = (pieces.lonely.iter().peekable(), 0);
    while let Some(piece) = pieces.loops.items.get(index) {
        if let Some(row) = lonely.next_if(|row| row.start == index) {
            visit(
                piece,
                Label([polygons.chords_of(index).start, polygons.chords_of(row.end - 1).end]),
                false,
            );
            index = row.end;
        } else {
            let (stand_in, is_opposite) =
                piece.twin.map_or((index, false), |twin| (twin.index as usize, twin.is_opposite));
            polygons
                .chords_of(stand_in)
                .for_each(|chord| visit(piece, Label([chord, chord + 1]), is_opposite));
            index += 1;
        }
    }
}

struct Grid<'a> {
    cuts: &'a [Cut],
    /// In a unit of the coordinates.
    cells: f64,
}

impl Grid<'_> {
    fn point(&self, cut: usize) -> IntPoint<i64> {
        let Vector([x, y]) = self.cuts[cut].point * self.cells;
        IntPoint::new(x as i64, y as i64)
    }

    /// A ring of the crate's as our edges.
    fn edges(&self, ring: &[DataVectorEdge<i64, Label>]) -> Result<Vec<Edge>> {
        let mut edges = memory::with_capacity(ring.len())?;
        for &DataVectorEdge { a, b, data: Label([first, last]), .. } in ring {
            if last == first + 1 {
                memory::push(&mut edges, self.edge(first, [a, b]))?;
                continue;
            }
            // Nothing meets a lonely row, so it comes back whole. Each of its pieces has two cuts.
            let (start, is_opposite) = (edges.len(), a != self.point(first));
            for chord in (first..last).step_by(2) {
                let ends = [chord + usize::from(is_opposite), chord + usize::from(!is_opposite)];
                memory::push(&mut edges, self.edge(chord, ends.map(|cut| self.point(cut))))?;
            }
            if is_opposite {
                edges[start..].reverse();
            }
        }
        Ok(edges)
    }

    #[inline]
    fn edge(&self, chord: usize, [a, b]: [IntPoint<i64>; 2]) -> Edge {
        let end = |end: IntPoint<i64>| match (0..2).find(|&side| end == self.point(chord + usize::from(side)))
        {
            Some(side) => (self.cuts[chord + usize::from(side)].point, Some(side)),
            None => (Vector([end.x as f64, end.y as f64]) * (1.0 / self.cells), None),
        };
        let ((from, from_side), (to, to_side)) = (end(a), end(b));
        Edge { chord, start: [a.x, a.y], ends: [from, to], chord_ends: [from_side, to_side] }
    }
}
