//! From the contacts of pairs of segments to places of whole curves, each reported once.
//!
//! Think of the parameters of both curves as a plane, in which each pair of segments has a cell. Contacts that
//! adjoin there are one place, or one overlap with two ends.

use super::contact::{Contact, Kind};
use crate::curve::Curve;
use crate::curve::ruler::Place;
use crate::error::Result;
use crate::math::disjoint_sets::DisjointSets;
use crate::math::sort;
use crate::math::vector::Vector;
use crate::memory;

/// The index of a segment of each curve.
type Cell = [usize; 2];

/// Curves that only touch stay within the reach of each other for far less than this share of their size. A longer
/// contact is an overlap.
const LONGEST_TOUCH: f64 = 0.01;

/// The contacts of one cell that adjoin.
#[derive(Clone, Copy)]
struct Patch {
    cell: Cell,
    ends: [[f64; 2]; 2],
    turns_back: bool,
    is_overlap: bool,
    /// For each end of the patch, whether the overlap goes on past it.
    goes_on: [bool; 2],
    /// The index of the first patch of the same place, once all are linked.
    leader: usize,
}

pub(super) struct Patches<'a> {
    pub curves: [&'a Curve<2>; 2],
    pub reach: f64,
    is_self: bool,
    size: f64,
    all: Vec<Patch>,
}

impl<'a> Patches<'a> {
    pub fn new(curves: [&'a Curve<2>; 2], is_self: bool, size: f64, reach: f64) -> Self {
        Self { curves, reach, is_self, size, all: Vec::new() }
    }

    pub fn count(&self) -> usize {
        self.all.len()
    }

    /// Takes all the contacts of one cell out of the list.
    pub fn take(&mut self, cell: Cell, contacts: &mut Vec<Contact>) -> Result<()> {
        let first = self.all.len();
        sort::by(contacts, |a, b| a.ends[0][0].total_cmp(&b.ends[0][0]))?;
        for Contact { ends, kind } in contacts.drain(..) {
            let new = Patch {
                cell,
                ends,
                turns_back: kind == Kind::TurnBack,
                is_overlap: false,
                goes_on: [false; 2],
                leader: 0,
            };
            match (first..self.all.len())
                .rev()
                .find(|&index| self.facing_ends(&self.all[index], &new, [0.0; 2]).is_some())
            {
                Some(index) => self.all[index].absorb(&new),
                None => memory::push(&mut self.all, new)?,
            }
        }
        Ok(())
    }

    /// Both parameters of each place, in order.
    pub fn places(mut self) -> Result<Vec<[f64; 2]>> {
        sort::by(&mut self.all, |a, b| a.cell.cmp(&b.cell).then(a.ends[0][0].total_cmp(&b.ends[0][0])))?;
        (0..self.all.len()).for_each(|index| self.classify(index));
        let mut linked = DisjointSets::new(self.all.len())?;
        (0..self.all.len()).for_each(|index| self.link_to_neighbours(index, &mut linked));
        (0..self.all.len()).for_each(|index| self.all[index].leader = linked.root(index));
        sort::by_key(&mut self.all, |patch| (patch.leader, patch.cell))?;

        let mut places = memory::with_capacity(self.all.len())?;
        for group in self.all.chunk_by(|a, b| a.leader == b.leader) {
            let before = places.len();
            for patch in group.iter().filter(|patch| patch.is_overlap) {
                let mut open_ends = (0..2).filter(|&end| !patch.goes_on[end]);
                open_ends.try_for_each(|end| {
                    memory::push(&mut places, self.params(patch.cell, patch.ends[end]))
                })?;
            }
            if places.len() == before
                && let Some((_, cell, place)) = self.one_place(group)
            {
                memory::push(&mut places, self.params(cell, place))?;
            }
        }
        sort::by(&mut places, |a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])))?;
        Ok(places)
    }

    /// The one place to report for a group: the middle of a patch if the group is an overlap without ends, and
    /// otherwise where the curves are nearest. None for a cusp.
    fn one_place(&self, group: &[Patch]) -> Option<(f64, Cell, [f64; 2])> {
        match group.iter().find(|patch| patch.is_overlap) {
            Some(overlap) => self.candidates(overlap).next(),
            None if group.iter().any(|patch| patch.turns_back) => None,
            None => group.iter().flat_map(|patch| self.candidates(patch)).min_by(|a, b| a.0.total_cmp(&b.0)),
        }
    }

    /// Decides whether a patch is an overlap. Cubics that overlap at all do so until one of them ends or turns straight
    /// back, so a patch that stops at such places need not be as long to count.
    fn classify(&mut self, index: usize) {
        let patch = self.all[index];
        let length = self.curves[0].cubic(patch.cell[0]).part(patch.ends[0][0], patch.ends[1][0]).size();
        let is_at_node = |end: [f64; 2]| end.iter().any(|&u| u == 0.0 || u == 1.0);
        // The curve turns back at the end where its two parameters are nearest, counting across the seam.
        let turn =
            usize::from(patch.cell[1] - patch.cell[0].min(patch.cell[1]) <= 1 && patch.ends[0] != [0.0, 1.0]);
        let goes_on = [0, 1].map(|end| patch.turns_back && end == turn);
        let is_bounded = (0..2).all(|end| goes_on[end] || is_at_node(patch.ends[end]));
        let is_overlap = length > if is_bounded { 1e3 * self.reach } else { LONGEST_TOUCH * self.size };
        self.all[index] = Patch { is_overlap, goes_on, ..patch };
    }

    fn link_to_neighbours(&mut self, index: usize, linked: &mut DisjointSets) {
        let patch = self.all[index];
        for shift in [[0, 1], [1, -1], [1, 0], [1, 1], [0, -1], [-1, 1], [-1, 0], [-1, -1]] {
            let [Some(first), Some(second)] =
                [0, 1].map(|side| beside(self.curves[side], patch.cell[side], shift[side]))
            else {
                continue;
            };
            // A curve and itself have each pair of segments once, the lesser first.
            for is_mirrored in [false, true].into_iter().take(1 + usize::from(self.is_self)) {
                let cell = if is_mirrored { [second, first] } else { [first, second] };
                let start = self.all.partition_point(|other| other.cell < cell);
                for other in
                    start..start + self.all[start..].iter().take_while(|other| other.cell == cell).count()
                {
                    let neighbour = if is_mirrored { self.all[other].mirrored() } else { self.all[other] };
                    let Some(ends) = self.facing_ends(&patch, &neighbour, shift.map(|step| step as f64))
                    else {
                        continue;
                    };
                    self.all[index].goes_on[ends[0]] |=
                        neighbour.is_overlap && (other, ends[1]) != (index, ends[0]);
                    linked.unite(index, other);
                }
            }
        }
    }

    /// The end of each by which two patches adjoin, if they do. The cell of `b` lies `shift` from that of `a`.
    fn facing_ends(&self, a: &Patch, b: &Patch, shift: [f64; 2]) -> Option<[usize; 2]> {
        let shifted = b.ends.map(|end| Vector(end) + Vector(shift));
        let way = |&[own, other]: &[usize; 2]| shifted[other] - Vector(a.ends[own]);
        let ends = [[1, 0], [0, 1], [0, 0], [1, 1]]
            .into_iter()
            .min_by(|a, b| way(a).squared().total_cmp(&way(b).squared()))?;
        let overlap = |side: usize| {
            let [own, other] = [a.ends.map(|end| end[side]), shifted.map(|end| end.0[side])];
            own[0].min(own[1]) <= other[0].max(other[1]) && other[0].min(other[1]) <= own[0].max(own[1])
        };
        // The curves must also stay together between the patches. No sample lies halfway, as a symmetric pair may cross
        // just there.
        let between = |side: usize, share: f64| {
            let u = a.ends[ends[0]][side] + way(&ends).0[side] * share;
            let (patch, u) = if (0.0..=1.0).contains(&u) { (a, u) } else { (b, u - shift[side]) };
            let cubic = self.curves[side].cubic(patch.cell[side]);
            (cubic.derivative(u, 0), cubic.direction(u))
        };
        let are_together = |share: f64| {
            let ((own, direction), (other, _), slack) =
                (between(0, share), between(1, share), 8.0 * self.reach);
            let length = (between(0, 1.0).0 - between(0, 0.0).0).norm();
            direction.wedge(other - own).abs() <= slack && (other - own).norm() <= slack + length
        };
        ((overlap(0) && overlap(1)) || [0.382, 0.03, 0.97].into_iter().all(are_together)).then_some(ends)
    }

    /// The ends and the middle of a patch, each with how far apart the curves are there.
    fn candidates(
        &self,
        &Patch { cell, ends: [start, end], .. }: &Patch,
    ) -> impl Iterator<Item = (f64, Cell, [f64; 2])> {
        let [a, b] = [0, 1].map(|side| self.curves[side].cubic(cell[side]));
        let middle = (start != end).then(|| {
            let u = start[0].midpoint(end[0]);
            [u, start[1] + (end[1] - start[1]) * b.part(start[1], end[1]).closest(a.derivative(u, 0)).0]
        });
        middle
            .into_iter()
            .chain([start, end])
            .map(move |[u, v]| ((a.derivative(u, 0) - b.derivative(v, 0)).norm(), cell, [u, v]))
    }

    fn params(&self, cell: Cell, place: [f64; 2]) -> [f64; 2] {
        let [s, t] = [0, 1].map(|side| {
            let ruler = self.curves[side].ruler();
            ruler.fold_forward(ruler.value(Place { segment: cell[side], u: place[side] }))
        });
        if self.is_self && t < s { [t, s] } else { [s, t] }
    }
}

impl Patch {
    /// Merges in a patch that starts no earlier than this one.
    fn absorb(&mut self, other: &Self) {
        self.turns_back |= other.turns_back;
        if other.ends[1][0] >= self.ends[1][0] {
            self.ends[1] = other.ends[1];
        }
    }

    fn mirrored(&self) -> Self {
        Self { cell: [self.cell[1], self.cell[0]], ends: self.ends.map(|[u, v]| [v, u]), ..*self }
    }
}

/// The segment so many after another, if there is one.
fn beside(curve: &Curve<2>, segment: usize, shift: isize) -> Option<usize> {
    let (count, index) = (curve.segment_count() as isize, segment as isize + shift);
    (curve.is_closed() || (0..count).contains(&index)).then(|| index.rem_euclid(count) as usize)
}
