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
    piece: u32,
    pub u: f64,
    pub point: Vector<2>,
}

/// One of the chords of a piece, by its rank along that.
#[derive(Clone, Copy)]
pub(super) struct Chord {
    pub piece: u32,
    pub rank: u32,
}

pub(super) struct Chords {
    /// The cuts between the ends of each piece, in order.
    cuts: Vec<Cut>,
    /// For each piece the index of its first cut, and last their count.
    firsts: Vec<usize>,
    /// Whether any two chords may meet, other than one and the next.
    pub may_meet: bool,
}

impl Chords {
    pub fn new(pieces: &Pieces) -> Result<Self> {
        let Search { mut cuts, may_meet, .. } = Search::over_pairs(pieces)?;
        let count = pieces.loops.items.len();
        sort::in_groups(&mut cuts, count, |cut| cut.piece as usize, |a, b| a.u.total_cmp(&b.u))?;
        cuts.dedup_by_key(|cut| (cut.piece, cut.u));
        debug_assert!(cuts.iter().all(|cut| {
            (pieces.get(cut.piece).cubic.derivative(cut.u, 0) - cut.point).extent() <= 2.0 * pieces.rounding
        }));
        let firsts = sort::group_starts(&cuts, count, |cut| cut.piece as usize)?;
        Ok(Self { cuts, firsts, may_meet })
    }

    #[inline]
    fn inside(&self, piece: u32) -> &[Cut] {
        &self.cuts[self.firsts[piece as usize]..self.firsts[piece as usize + 1]]
    }

    pub fn of(&self, piece: u32) -> impl DoubleEndedIterator<Item = Chord> {
        (0..self.inside(piece).len() as u32 + 1).map(move |rank| Chord { piece, rank })
    }

    #[inline]
    pub fn ends(&self, Chord { piece, rank }: Chord, pieces: &Pieces) -> [Cut; 2] {
        let (inside, cubic) = (self.inside(piece), &pieces.get(piece).cubic);
        let start =
            rank.checked_sub(1).map_or(Cut { piece, u: 0.0, point: cubic.p0 }, |last| inside[last as usize]);
        [start, inside.get(rank as usize).copied().unwrap_or(Cut { piece, u: 1.0, point: cubic.p1 })]
    }
}

struct Search<'a> {
    pieces: &'a Pieces,
    cuts: Vec<Cut>,
    may_meet: bool,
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
        let most_cuts = MOST_CUTS + USUAL_CUTS * pieces.pairs.len();
        let cuts = memory::with_capacity(pieces.pairs.len())?;
        let mut search = Self { pieces, cuts, may_meet: false, most_cuts };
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
            self.may_meet |= !goes_on;
            return Ok(());
        }
        if are_transversal(&a.cubic, &b.cubic, 0.0)
            && let Some([u, v]) = crossing(&a.cubic, &b.cubic, rounding)
        {
            // Both are cut at the same point. If the crossing is at an end, that end is used, so that it does not move.
            // Otherwise the point is taken on the straighter part.
            let is_end = |u: f64| u == 0.0 || u == 1.0;
            let is_on_a = is_end(u) || (!is_end(v) && bend_a <= bend_b);
            let point = if is_on_a { a.cubic.derivative(u, 0) } else { b.cubic.derivative(v, 0) };
            self.may_meet = true;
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
        a.to == 1.0 && b.from == 0.0 && self.pieces.successors[a.piece as usize] == b.piece as usize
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

/// Whether two chords share an end, and diverge from there. Hulls that touch anywhere else do not count as apart,
/// because a chord could then lie on a curve that its own curve never meets.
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
