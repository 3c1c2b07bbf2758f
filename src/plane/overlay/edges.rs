//! The chords of the pieces as the edges of an exact arrangement, and the way back from its rings to the chords.

use super::noding::Chords;
use super::pieces::Pieces;
use super::rule::Rule;
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;
use crate::plane::arrangement::grid::Grid;
use crate::plane::arrangement::{self, Leg, Polygons, Rings};
use crate::plane::loops::Loops;

pub(super) struct Edges {
    /// For each edge, the indices of the cuts at its ends, the lesser first. It is a chord, or stands for a lonely row.
    cuts: Vec<[usize; 2]>,
    grid: Grid,
}

/// A chord, or the part of one that a ring runs along.
#[derive(Clone, Copy)]
pub(super) struct Side {
    pub chord: usize,
    /// The point at which each end of the chord is cut off, if it is.
    pub cuts: [Option<Vector<2>>; 2],
    pub is_reversed: bool,
}

impl Edges {
    /// The edges, and the rings of them around the area that the `rule` picks.
    pub fn arrange(pieces: &Pieces, chords: &Chords, rule: Rule) -> Result<(Self, Rings)> {
        let grid = Grid::new(pieces.extent);
        let (mut corners, mut cuts, mut second) = (Loops::with_capacity(0)?, Vec::new(), 0);
        let mut lonely = pieces.lonely.iter().peekable();
        for mut range in pieces.loops.ranges() {
            let is_first_operand = pieces.loops.items[range.start].source < rule.second;
            let mut add = |ends: [usize; 2]| {
                let [start, end] = ends.map(|cut| grid.snap(chords.cuts[cut].point));
                if start == end {
                    return Ok(());
                }
                corners.push(start)?;
                memory::push(&mut cuts, [ends[0].min(ends[1]), ends[0].max(ends[1])])
            };
            while let Some(index) = range.next() {
                if let Some(row) = lonely.next_if(|row| row.start == index) {
                    add([chords.of(index).start, chords.of(row.end - 1).end])?;
                    range.start = row.end;
                    continue;
                }
                // A twin comes after the piece that stands in for it, so no ring ever takes its edges.
                match pieces.loops.items[index].twin {
                    Some(twin) if twin.is_opposite => {
                        chords.of(twin.index as usize).rev().try_for_each(|chord| add([chord + 1, chord]))
                    }
                    twin => chords
                        .of(twin.map_or(index, |twin| twin.index as usize))
                        .try_for_each(|chord| add([chord, chord + 1])),
                }?;
            }
            corners.close()?;
            if is_first_operand {
                second = cuts.len();
            }
        }
        let rings = match cuts.is_empty() {
            true => Rings { legs: Loops::with_capacity(0)?, areas: Vec::new() },
            false => {
                arrangement::boundary(&Polygons::new(corners, pieces.longest_run)?, second, &|winding| {
                    rule.holds(winding)
                })?
            }
        };
        Ok((Self { cuts, grid }, rings))
    }

    /// Visits the sides of a leg, in the order of its ring.
    pub fn for_each_side(&self, leg: &Leg, mut visit: impl FnMut(Side) -> Result<()>) -> Result<()> {
        let Leg { ref edges, cuts, is_reversed } = *leg;
        let in_order = |rank: usize, count: usize| if is_reversed { count - 1 - rank } else { rank };
        for edge in (0..edges.len()).map(|rank| edges.start + in_order(rank, edges.len())) {
            let is_at_end = [edge == edges.start, edge + 1 == edges.end];
            let cuts = [0, 1].map(|end| cuts[end].filter(|_| is_at_end[end]).map(|cut| self.grid.point(cut)));
            // Each piece of a lonely row has one chord, and so two cuts. Nothing meets the row, so it is never cut.
            let [first, last] = self.cuts[edge];
            let count = (last - first).div_ceil(2);
            debug_assert!(count == 1 || cuts == [None; 2]);
            (0..count).try_for_each(|rank| {
                visit(Side { chord: first + 2 * in_order(rank, count), cuts, is_reversed })
            })?;
        }
        Ok(())
    }
}
