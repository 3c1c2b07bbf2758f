//! Decides which end meets which.
//!
//! Two ends are linked if each is the only one within the tolerance of the other. That alone would break a chain at a
//! **short** piece, both of whose ends are near both of its neighbours. So there are three steps:
//!
//! 1. Short pieces are linked with one another, where their ends are near for their own size. A finely divided curve
//!    becomes a long chain in this way.
//! 2. The ends of the long chains are linked by the rule. Where it finds more than two, they form a **fork**.
//! 3. Each chain that is still short goes where it fills a gap, or else onto a free end. If neither takes it, and it is
//!    only a dot on the end of a long chain, it is left out.

use std::ops::ControlFlow;

use super::chains::chains;
use super::neighbours::Neighbours;
use super::piece::{Piece, diagonal, gap, place};
use crate::curve::query::hull::Bounds;
use crate::error::Result;
use crate::memory;

/// Up to a size of so many tolerances, a neighbour that is one tolerance from the near end can reach the far end too.
const SHORT: f64 = 2.0;

/// The ends of short pieces meet within this share of their size.
const SHARE_OF_SIZE: f64 = 1.0 / 3.0;

/// At the end of a short piece, an end that is this many times as far as the nearest is no rival of that.
const CLEARLY_FARTHER: f64 = 2.0;

/// A short chain goes between two linked ends if that leaves at most this share of their gap.
const BETTER_FIT: f64 = 0.5;

pub(super) struct Links {
    /// For each end, the one that it meets.
    pub partners: Vec<Option<usize>>,
    /// For each piece.
    pub is_left_out: Vec<bool>,
}

pub(super) fn links(pieces: &[Piece], tolerance: f64) -> Result<Links> {
    let mut linker = Linker { pieces, tolerance, partners: memory::filled(None, 2 * pieces.len())? };
    linker.link_short_pieces()?;
    let (long_ends, short_chains) = linker.by_size()?;
    let neighbours = linker.neighbours(&long_ends)?;
    let forks = linker.link_long_chains(&long_ends, &neighbours)?;

    let mut is_left_out = memory::filled(false, pieces.len())?;
    // All gaps are filled first, so that no stray piece takes the end that a bridge needs.
    for must_bridge in [true, false] {
        for &ShortChain { ends, size } in &short_chains {
            if ends.iter().all(|&end| linker.partners[end].is_none()) {
                let nearest = ends.map(|end| linker.nearest(end, &neighbours, &forks));
                let is_placed = linker.place_short_chain(ends, nearest, must_bridge);
                let is_dot = size <= tolerance && nearest != [Found::Nothing; 2];
                ends.iter().for_each(|end| is_left_out[end / 2] = is_dot && !is_placed);
            }
        }
    }
    Ok(Links { partners: linker.partners, is_left_out })
}

#[derive(Clone, Copy, PartialEq)]
enum Found {
    Nothing,
    End(usize),
    Fork,
}

struct ShortChain {
    ends: [usize; 2],
    size: f64,
}

struct Linker<'a> {
    pieces: &'a [Piece],
    tolerance: f64,
    partners: Vec<Option<usize>>,
}

impl Linker<'_> {
    #[inline(never)]
    fn link(&mut self, first: usize, second: usize) {
        (self.partners[first], self.partners[second]) = (Some(second), Some(first));
    }

    #[inline(never)]
    fn gap(&self, first: usize, second: usize) -> f64 {
        gap(place(self.pieces, first), place(self.pieces, second))
    }

    #[inline(never)]
    fn neighbours(&self, ends: &[usize]) -> Result<Neighbours> {
        Neighbours::new(memory::collected(ends.iter().map(|&end| (place(self.pieces, end), end)))?)
    }

    /// The only other end within `reach` of one.
    #[inline(never)]
    fn only_neighbour(&self, end: usize, reach: f64, neighbours: &Neighbours) -> Found {
        let mut found = Found::Nothing;
        let flow = neighbours.near(place(self.pieces, end), reach, &mut |other, _| {
            let is_second =
                other != end && std::mem::replace(&mut found, Found::End(other)) != Found::Nothing;
            if is_second { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        if flow.is_break() { Found::Fork } else { found }
    }

    /// The nearest end within the tolerance of one, unless any of those belongs to a fork.
    #[inline(never)]
    fn nearest(&self, end: usize, neighbours: &Neighbours, forks: &[bool]) -> Found {
        let (mut found, mut least) = (Found::Nothing, f64::INFINITY);
        let flow = neighbours.near(place(self.pieces, end), self.tolerance, &mut |other, distance| {
            if distance < least {
                (found, least) = (Found::End(other), distance);
            }
            if forks[other] { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        if flow.is_break() { Found::Fork } else { found }
    }

    fn link_short_pieces(&mut self) -> Result<()> {
        let (pieces, tolerance) = (self.pieces, self.tolerance);
        let is_short =
            |&end: &usize| !pieces[end / 2].draft.closed && pieces[end / 2].size() <= SHORT * tolerance;
        if !(0..self.partners.len()).any(|end| is_short(&end)) {
            return Ok(());
        }
        let ends = memory::collected((0..self.partners.len()).filter(|&end| !pieces[end / 2].draft.closed))?;
        let neighbours = self.neighbours(&ends)?;
        for end in ends.into_iter().filter(is_short) {
            let mut reach = SHARE_OF_SIZE * pieces[end / 2].size();
            let _ = neighbours.near(place(pieces, end), reach, &mut |other, distance| {
                reach = if other == end { reach } else { reach.min(CLEARLY_FARTHER * distance) };
                ControlFlow::Continue(())
            });
            if let Found::End(other) = self.only_neighbour(end, reach, &neighbours)
                && is_short(&other)
                && self.partners[end].or(self.partners[other]).is_none()
            {
                self.link(end, other);
            }
        }
        Ok(())
    }

    /// The ends of the open chains that are long, and those chains that are short.
    fn by_size(&self) -> Result<(Vec<usize>, Vec<ShortChain>)> {
        let (mut long_ends, mut short_chains) = (Vec::new(), Vec::new());
        chains(&self.partners, &mut |chain, is_closed| {
            let corners =
                chain.iter().map(|entry| self.pieces[entry / 2].bounds).flat_map(|it| [it.low, it.high]);
            let (ends, size) = ([chain[0], chain[chain.len() - 1] ^ 1], diagonal(&Bounds::around(corners)));
            if is_closed || self.pieces[chain[0] / 2].draft.closed {
                Ok(())
            } else if size > SHORT * self.tolerance {
                memory::extend(&mut long_ends, &ends)
            } else {
                memory::push(&mut short_chains, ShortChain { ends, size })
            }
        })?;
        Ok((long_ends, short_chains))
    }

    /// Returns for each end whether it belongs to a fork.
    fn link_long_chains(&mut self, ends: &[usize], neighbours: &Neighbours) -> Result<Vec<bool>> {
        let mut found = memory::filled(Found::Nothing, self.partners.len())?;
        ends.iter().for_each(|&end| found[end] = self.only_neighbour(end, self.tolerance, neighbours));
        let mut forks = memory::filled(false, found.len())?;
        for &end in ends {
            match found[end] {
                Found::Nothing => (),
                Found::End(other) if found[other] == Found::End(end) => self.link(end, other),
                _ => forks[end] = true,
            }
        }
        Ok(forks)
    }

    /// Links the two `ends` of a short chain with the `nearest` ends of long ones, and tells whether it found a place.
    fn place_short_chain(&mut self, ends: [usize; 2], nearest: [Found; 2], must_bridge: bool) -> bool {
        if let [Found::End(first), Found::End(second)] = nearest
            && first != second
            && match [self.partners[first], self.partners[second]] {
                [None, None] => true,
                [partner, _] => {
                    let gaps = self.gap(ends[0], first) + self.gap(ends[1], second);
                    partner == Some(second) && gaps <= BETTER_FIT * self.gap(first, second)
                }
            }
        {
            self.link(ends[0], first);
            self.link(ends[1], second);
            return true;
        }
        let free = |side: usize| match nearest[side] {
            Found::End(other) if !must_bridge && self.partners[other].is_none() => Some((ends[side], other)),
            _ => None,
        };
        let nearer = [0, 1]
            .into_iter()
            .filter_map(free)
            .min_by(|a, b| self.gap(a.0, a.1).total_cmp(&self.gap(b.0, b.1)));
        nearer.map(|(end, other)| self.link(end, other)).is_some()
    }
}
