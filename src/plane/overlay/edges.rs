//! The chords of the pieces as the edges of an exact arrangement, and the way back from its rings to the chords.

use super::noding::{Chord, Chords};
use super::pieces::{Piece, Pieces, Twin};
use super::rule::Rule;
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;
use crate::plane::arrangement::grid::Grid;
use crate::plane::arrangement::{self, Leg, Polygons, Rings};
use crate::plane::loops::Loops;

pub(super) struct Edges {
    /// For each edge its first chord, and how many pieces it stands for. That is more than one only for a row in
    /// `Pieces::lonely`.
    chords: Vec<(Chord, u32)>,
    grid: Grid,
}

/// A chord, or the part of one that a ring runs along.
#[derive(Clone, Copy)]
pub(super) struct Side {
    pub chord: Chord,
    /// The point at which each end of the chord is cut off, if it is.
    pub cuts: [Option<Vector<2>>; 2],
    pub is_reversed: bool,
}

impl Edges {
    /// The edges, and the rings of them around the area that the `rule` picks.
    pub fn arrange(pieces: &Pieces, chords: &Chords, rule: Rule) -> Result<(Self, Rings)> {
        let grid = Grid::new(pieces.extent);
        let (mut corners, mut labels, mut second) = (Loops::with_capacity(0)?, Vec::new(), 0);
        let mut lonely = pieces.lonely.iter().peekable();
        for mut range in pieces.loops.ranges() {
            let is_first_operand = pieces.loops.items[range.start].source < rule.second;
            let mut add = |ends: [Vector<2>; 2], label| match ends.map(|end| grid.snap(end)) {
                [start, end] if start == end => Ok(()),
                [start, _] => corners.push(start).and_then(|()| memory::push(&mut labels, label)),
            };
            while let Some(index) = range.next() {
                let Piece { cubic, twin, .. } = &pieces.loops.items[index];
                if let Some(row) = lonely.next_if(|row| row.start == index) {
                    let first = Chord { piece: index as u32, rank: 0 };
                    add([cubic.p0, pieces.loops.items[row.end - 1].cubic.p1], (first, row.len() as u32))?;
                    range.start = row.end;
                    continue;
                }
                // A twin comes after the piece that stands in for it, so no ring ever takes its edges.
                let Twin { index, is_opposite } =
                    twin.unwrap_or(Twin { index: index as u32, is_opposite: false });
                let mut add_chord = |chord| {
                    let [start, end] = chords.ends(chord, pieces).map(|cut| cut.point);
                    add(if is_opposite { [end, start] } else { [start, end] }, (chord, 1))
                };
                match is_opposite {
                    true => chords.of(index).rev().try_for_each(&mut add_chord),
                    false => chords.of(index).try_for_each(&mut add_chord),
                }?;
            }
            corners.close()?;
            if is_first_operand {
                second = labels.len();
            }
        }
        let rings = match labels.is_empty() {
            true => Rings { legs: Loops::with_capacity(0)?, areas: Vec::new() },
            false => {
                arrangement::boundary(&Polygons::new(corners, pieces.longest_run)?, second, &|winding| {
                    rule.holds(winding)
                })?
            }
        };
        Ok((Self { chords: labels, grid }, rings))
    }

    /// How many sides a leg has.
    pub fn side_count(&self, leg: &Leg) -> usize {
        self.chords[leg.edges.clone()].iter().map(|&(_, count)| count as usize).sum()
    }

    /// Visits the sides of a leg, in the order of its ring.
    pub fn for_each_side(&self, leg: &Leg, mut visit: impl FnMut(Side) -> Result<()>) -> Result<()> {
        let Leg { ref edges, cuts, is_reversed } = *leg;
        let in_order = |rank: usize, count: usize| if is_reversed { count - 1 - rank } else { rank };
        for edge in (0..edges.len()).map(|rank| edges.start + in_order(rank, edges.len())) {
            let is_at_end = [edge == edges.start, edge + 1 == edges.end];
            let cuts = [0, 1].map(|end| cuts[end].filter(|_| is_at_end[end]).map(|cut| self.grid.point(cut)));
            let (first, count) = self.chords[edge];
            debug_assert!(count == 1 || cuts == [None; 2], "nothing meets a lonely row");
            for rank in 0..count as usize {
                let chord = Chord { piece: first.piece + in_order(rank, count as usize) as u32, ..first };
                visit(Side { chord, cuts, is_reversed })?;
            }
        }
        Ok(())
    }
}
