//! Cuts the pieces until the polygons through the cuts cross each other just as the curves do.
//!
//! A part of a piece can be pulled onto its chord without leaving its hull. So two parts need no more cuts once
//! their hulls are apart, or once they are cut where they cross. Otherwise the more bent one is halved. At the
//! latest that ends with two parts that are straight but for rounding, and so are their own chords.

use super::pieces::Pieces;
use crate::curve::query::runs::heads_along;
use crate::error::{Error, ErrorKind, Result};
use crate::math::sort;
use crate::math::vector::Vector;
use crate::memory;
use crate::plane::intersect::verdict::{are_transversal, clearance, crossing};
use crate::segment::cubic::Cubic;

/// Ordinary drawings need two or three cuts for each pair. Beyond so many, they count toward the limit.
const USUAL_CUTS: usize = 8;

/// The most cuts beyond the usual ones. Only long curves that are barely more than the gap apart come near it.
const MOST_CUTS: usize = 2_000_000;

/// A vertex of a piece's polygon.
#[derive(Clone, Copy)]
pub(super) struct Cut {
    pub piece: u32,
    pub u: f64,
    pub point: Vector<2>,
}

pub(super) struct Chords {
    /// In order along the pieces, with both ends of each. A chord is named by the index of the cut that it starts at.
    pub cuts: Vec<Cut>,
    /// For each piece the index of its first cut, and last their count.
    firsts: Vec<usize>,
    /// At most this many pairs of chords meet, other than one and the next.
    pub contacts: usize,
}

impl Chords {
    pub fn new(pieces: &Pieces) -> Result<Self> {
        let Search { cuts: mut inner, contacts, .. } = Search::over_pairs(pieces)?;
        let count = pieces.loops.items.len();
        sort::in_groups(&mut inner, count, |cut| cut.piece as usize, |a, b| a.u.total_cmp(&b.u))?;
        inner.dedup_by_key(|cut| (cut.piece, cut.u));

        let (mut cuts, mut firsts) =
            (memory::with_capacity(inner.len() + 2 * count)?, memory::with_capacity(count + 1)?);
        let mut inner = inner.into_iter().peekable();
        for (piece, cubic) in (0..).zip(pieces.loops.items.iter().map(|piece| &piece.cubic)) {
            firsts.push(cuts.len());
            cuts.push(Cut { piece, u: 0.0, point: cubic.p0 });
            cuts.extend(std::iter::from_fn(|| inner.next_if(|cut| cut.piece == piece)));
            cuts.push(Cut { piece, u: 1.0, point: cubic.p1 });
        }
        firsts.push(cuts.len());
        debug_assert!(cuts.iter().all(|cut| {
            (pieces.get(cut.piece).cubic.derivative(cut.u, 0) - cut.point).extent() <= 2.0 * pieces.rounding
        }));
        Ok(Self { cuts, firsts, contacts })
    }

    pub fn of(&self, piece: usize) -> std::ops::Range<usize> {
        self.firsts[piece]..self.firsts[piece + 1] - 1
    }
}

struct Search<'a> {
    pieces: &'a Pieces,
    successors: Vec<usize>,
    cuts: Vec<Cut>,
    contacts: usize,
    most_cuts: usize,
}

#[derive(Clone, Copy)]
struct Part {
    piece: u32,
    from: f64,
    to: f64,
    cubic: Cubic<2>,
}

impl<'a> Search<'a> {
    fn over_pairs(pieces: &'a Pieces) -> Result<Self> {
        let (successors, most_cuts) =
            (pieces.loops.successors()?, MOST_CUTS + USUAL_CUTS * pieces.pairs.len());
        let mut search = Self { pieces, successors, cuts: Vec::new(), contacts: 0, most_cuts };
        for pair in &pieces.pairs {
            let [a, b] = pair.map(|piece| Part { piece, from: 0.0, to: 1.0, cubic: pieces.get(piece).cubic });
            search.settle(&a, &b)?;
        }
        Ok(search)
    }

    fn settle(&mut self, a: &Part, b: &Part) -> Result<()> {
        let rounding = self.pieces.rounding;
        // Two parts that make up a whole loop are joined at both ends, and so get no shortcut.
        let are_joined = self.leads_to(a, b) != self.leads_to(b, a);
        if are_joined && do_part_at_their_joint(&a.cubic, &b.cubic) {
            return Ok(());
        }
        let clearance = clearance(&a.cubic, &b.cubic, rounding);
        if clearance > rounding {
            return Ok(());
        }
        let [bend_a, bend_b] = [a, b].map(|part| part.cubic.flatness());
        if bend_a.max(bend_b) <= rounding
            || (clearance > -rounding && part_at_an_end(&a.cubic, &b.cubic, rounding))
        {
            // Collinear neighbours touch whether they go on or turn back, and only the latter is a contact.
            let goes_on = are_joined && (a.cubic.p1 - a.cubic.p0).dot(b.cubic.p1 - b.cubic.p0) > 0.0;
            if !goes_on {
                self.contacts += 1;
            }
            return Ok(());
        }
        if are_transversal(&a.cubic, &b.cubic, 0.0)
            && let Some([u, v]) = crossing(&a.cubic, &b.cubic, rounding)
        {
            // Both get the same point: an end if it is one, so that it stays, and else that of the straighter.
            let is_end = |u: f64| u == 0.0 || u == 1.0;
            let is_on_a = is_end(u) || (!is_end(v) && bend_a <= bend_b);
            let point = if is_on_a { a.cubic.derivative(u, 0) } else { b.cubic.derivative(v, 0) };
            self.contacts += 1;
            return self.cut(a, u, point).and_then(|()| self.cut(b, v, point));
        }
        let (bent, other) = if bend_a >= bend_b { (a, b) } else { (b, a) };
        let (whole, middle) = (&self.pieces.get(bent.piece).cubic, bent.from.midpoint(bent.to));
        let halves = [(bent.from, middle), (middle, bent.to)].map(|(from, to)| Part {
            piece: bent.piece,
            from,
            to,
            cubic: whole.part(from, to),
        });
        self.cut(bent, 0.5, halves[0].cubic.p1)?;
        halves.iter().try_for_each(|half| self.settle(half, other))
    }

    /// Whether `b` follows right after `a` in their loop.
    fn leads_to(&self, a: &Part, b: &Part) -> bool {
        a.to == 1.0 && b.from == 0.0 && self.successors[a.piece as usize] == b.piece as usize
    }

    fn cut(&mut self, part: &Part, share: f64, point: Vector<2>) -> Result<()> {
        if self.cuts.len() >= self.most_cuts {
            let cure = "curves run so close together that 2,000,000 chords cannot tell them apart; give a larger one";
            return Err(Error::new(ErrorKind::Limit, "tolerance", cure));
        }
        let u = part.from + (part.to - part.from) * share;
        if part.from < u && u < part.to {
            memory::push(&mut self.cuts, Cut { piece: part.piece, u, point })
        } else {
            Ok(())
        }
    }
}

/// Whether two cubics, of which one starts where the other ends, surely meet nowhere else.
fn do_part_at_their_joint(a: &Cubic<2>, b: &Cubic<2>) -> bool {
    let [own, other] = [a, b].map(|cubic| cubic.p1 - cubic.p0);
    let way = own * other.extent() + other * own.extent();
    (heads_along(a, way) && heads_along(b, way)) || are_transversal(a, b, 0.0)
}

/// Whether two chords share an end, and part there. Hulls that touch anywhere else are not apart: a chord could come to
/// lie on a curve that its own never meets.
fn part_at_an_end(a: &Cubic<2>, b: &Cubic<2>, rounding: f64) -> bool {
    let both_ways = |cubic: &Cubic<2>| [(cubic.p0, cubic.p1 - cubic.p0), (cubic.p1, cubic.p0 - cubic.p1)];
    both_ways(a).into_iter().any(|(end, way)| {
        both_ways(b).into_iter().any(|(other_end, other_way)| {
            let do_part = way.dot(other_way) < 0.0
                || way.wedge(other_way).abs() > rounding * (way.extent() + other_way.extent());
            (end - other_end).extent() <= rounding && do_part
        })
    })
}
