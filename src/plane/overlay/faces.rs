//! The exact overlay of the chords, on an integer grid, by the crate `i_overlay`.

use i_overlay::core::edge_data::{EdgeDataMerge, OverlayEdgeData};
use i_overlay::core::edge_overlay::{EdgeOverlay, InputEdge};
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::ShapeType;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::i_float::int::point::IntPoint;
use i_overlay::segm::boolean::ShapeCountBoolean;
use i_overlay::vector::edge::DataVectorEdge;

use super::noding::Polygons;
use super::pieces::Pieces;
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

/// The index of a chord. Where chords coincide, the earliest stands for all.
#[derive(Clone, Copy, PartialEq)]
struct Label(usize);

impl OverlayEdgeData for Label {
    type Store = ();

    fn merge(labels: EdgeDataMerge<ShapeCountBoolean, Self>, (): &mut ()) -> Self {
        Self(labels.lhs_data.0.min(labels.rhs_data.0))
    }
}

/// Each face as its rings of edges, the outer one first. A face lies on their left, and a ring may touch itself.
pub(super) fn faces(pieces: &Pieces, polygons: &Polygons, rule: Rule) -> Result<Vec<Vec<Vec<Edge>>>> {
    let cells = CELLS * unit_scale(pieces.extent);
    let on_grid = |cut: usize| {
        let [x, y] = polygons.cuts[cut].point.0.map(|coordinate| (coordinate * cells) as i64);
        IntPoint::new(x, y)
    };
    let stand_in = |index: usize| pieces.loops.items[index].twin.map_or(index, |twin| twin.index as usize);
    let count: usize =
        (0..pieces.loops.items.len()).map(|index| polygons.chords_of(stand_in(index)).len()).sum();
    // Each contact may add an edge to both of its chords.
    memory::check_available(
        (count + 2 * polygons.contacts).saturating_mul(BYTES_AN_EDGE).saturating_add(BYTES_AT_LEAST),
    )?;

    let mut overlay = EdgeOverlay::<i64, Label>::new(count);
    for (index, piece) in pieces.loops.items.iter().enumerate() {
        let operand = if piece.source < rule.second { ShapeType::Subject } else { ShapeType::Clip };
        let is_opposite = piece.twin.is_some_and(|twin| twin.is_opposite);
        for chord in polygons.chords_of(stand_in(index)) {
            let [a, b] = if is_opposite { [chord + 1, chord] } else { [chord, chord + 1] }.map(on_grid);
            overlay.add_edge(InputEdge { a, b, data: Label(chord) }, operand);
        }
    }
    let shapes = overlay.build_vector_shapes(rule.operation, rule.fill);
    drop(overlay);

    let edge = |ends: [IntPoint<i64>; 2], Label(chord)| {
        let chord_ends = ends.map(|end| (0..2).find(|&side| end == on_grid(chord + usize::from(side))));
        let point = |end: usize| match chord_ends[end] {
            Some(side) => polygons.cuts[chord + usize::from(side)].point,
            None => Vector([ends[end].x, ends[end].y].map(|coordinate| coordinate as f64 / cells)),
        };
        Edge { chord, start: [ends[0].x, ends[0].y], ends: [point(0), point(1)], chord_ends }
    };
    memory::try_collected(shapes.into_iter().map(|rings| {
        let edges = |ring: Vec<_>| {
            memory::collected(
                ring.into_iter().map(|side: DataVectorEdge<i64, Label>| edge([side.a, side.b], side.data)),
            )
        };
        memory::try_collected(rings.into_iter().map(edges))
    }))
}
