//! Makes pieces that run together the same, so that a shared edge, a retraced one and a sliver all cancel exactly.
//!
//! A weld that is missed costs chords or leaves a sliver, but cannot make the overlay wrong.

use super::pairs::SLENDERNESS;
use super::pieces::{Piece, Pieces, Twin};
use crate::curve::query::hull::Bounds;
use crate::error::Result;
use crate::math::disjoint_sets::DisjointSets;
use crate::math::real::Real;
use crate::math::sort;
use crate::math::vector::Vector;
use crate::memory;
use crate::plane::loops::Loops;
use crate::segment::cubic::Cubic;

/// Where two cubics are compared, the likeliest to differ first. The distance between cubics has at most a few
/// humps, so it rises little between these.
const SAMPLES: [f64; 7] = [0.5, 0.25, 0.75, 0.1, 0.9, 0.375, 0.625];

/// A piece whose ends move by more than this share of its size might curl, and becomes a line.
const LARGEST_MOVE: f64 = 0.125;

/// How many times a cubic is halved to rule a point out before the closest point is sought, which costs far more than a
/// halving.
const HALVINGS: u32 = 4;

/// Each round of welding has a gap this many times finer than the one before.
const FINER: f64 = 64.0;

/// The pieces after the weld, with their pairs.
///
/// A round may miss some, such as pieces hardly longer than its gap. If those coincide, no number of chords could tell
/// them apart. So rounds with finer gaps follow, for as long as any pieces run together.
pub(super) fn weld(mut pieces: Pieces) -> Result<Pieces> {
    let (gap, mut cuts) = (pieces.gap, ends_of_shared_stretches(&pieces)?);
    while !cuts.is_empty() {
        pieces = one_round(pieces, cuts)?;
        if pieces.gap <= pieces.rounding {
            break;
        }
        pieces.gap = (pieces.gap / FINER).max(pieces.rounding);
        if ends_of_shared_stretches(&pieces)?.is_empty() {
            break;
        }
        pieces = with_copies_for_twins(pieces)?;
        cuts = ends_of_shared_stretches(&pieces)?;
    }
    Ok(Pieces { gap, ..pieces })
}

fn one_round(pieces: Pieces, mut cuts: Vec<(u32, f64)>) -> Result<Pieces> {
    sort::by(&mut cuts, |a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)))?;
    let mut pieces = cut(pieces, &cuts)?;
    let mut vertices = Vertices::new(&pieces)?;
    find_twins(&mut pieces, &mut vertices)?;
    move_ends(&mut pieces, &mut vertices);
    debug_assert!(pieces.loops.are_closed() && do_twins_fit(&pieces));
    pieces.paired_anew()
}

/// Whether each twin has the ends of the piece that stands in for it, which is earlier and is no twin itself.
fn do_twins_fit(pieces: &Pieces) -> bool {
    (0..).zip(&pieces.loops.items).all(|(index, Piece { cubic, twin, .. })| {
        twin.is_none_or(|twin| {
            let stand_in = pieces.get(twin.index);
            let aligned = if twin.is_opposite { stand_in.cubic.reversed() } else { stand_in.cubic };
            twin.index < index && stand_in.twin.is_none() && [aligned.p0, aligned.p1] == [cubic.p0, cubic.p1]
        })
    })
}

/// Makes each piece that has a twin a copy of that, so that the next round may cut it and welds it again.
fn with_copies_for_twins(mut pieces: Pieces) -> Result<Pieces> {
    for index in 0..pieces.loops.items.len() {
        let Some(twin) = pieces.loops.items[index].twin.take() else { continue };
        let cubic = pieces.get(twin.index).cubic;
        let piece = &mut pieces.loops.items[index];
        (piece.cubic, piece.is_moved) = (if twin.is_opposite { cubic.reversed() } else { cubic }, true);
    }
    pieces.paired_anew()
}

/// The index of a piece and a u on it, for each end of each stretch that it shares with another.
fn ends_of_shared_stretches(pieces: &Pieces) -> Result<Vec<(u32, f64)>> {
    let mut cuts = Vec::new();
    for &[first, second] in &pieces.pairs {
        let (a, b) = (&pieces.get(first).cubic, &pieces.get(second).cubic);
        let (places, count) = ends_on_each_other(a, b, pieces.gap);
        for stretch in places[..count].windows(2) {
            let ([u0, v0], [u1, v1]) = (stretch[0], stretch[1]);
            if u0 == u1 {
                continue;
            }
            let (a, b) = (a.part(u0, u1), b.part(v0, v1));
            let length = (a.p1 - a.p0).norm();
            if length > pieces.rounding
                && are_together(&a, &b, pieces.gap.min(length / SLENDERNESS), pieces.rounding)
            {
                memory::extend(&mut cuts, &[(first, u0), (first, u1), (second, v0), (second, v1)])?;
            }
        }
    }
    Ok(cuts)
}

/// The u on both cubics wherever an end of one lies within `gap` of the other, in order along `a`, and how many
/// such places there are. A shared stretch runs from one of them to the next.
fn ends_on_each_other(a: &Cubic<2>, b: &Cubic<2>, gap: f64) -> ([[f64; 2]; 4], usize) {
    let (mut places, mut count) = ([[0.0; 2]; 4], 0);
    // Most pairs are neighbours that go on the same way.
    if a.p1 == b.p0 && (a.p1 - a.p0).dot(b.p1 - b.p0) > 0.0 {
        return (places, count);
    }
    let ends = [(a.p0, b), (a.p1, b), (b.p0, a), (b.p1, a)];
    let is_shared = |&(end, other): &(Vector<2>, &Cubic<2>)| end == other.p0 || end == other.p1;
    let may_be_on =
        ends.map(|it @ (end, other)| is_shared(&it) || may_be_within(other.controls(), end, gap, HALVINGS));
    // An end that they share is one place, though it is found from both.
    let shared = ends[..2].iter().filter(|end| is_shared(end)).count();
    if may_be_on.iter().filter(|&&may| may).count() < 2 + shared {
        return (places, count);
    }
    for (rank, (end, other)) in ends.into_iter().enumerate().filter(|&(rank, _)| may_be_on[rank]) {
        let (u, is_first) = ((rank % 2) as f64, rank < 2);
        let (v, distance) = match end {
            _ if end == other.p0 => (0.0, 0.0),
            _ if end == other.p1 => (1.0, 0.0),
            _ => other.closest(end),
        };
        if distance <= gap {
            places[count] = if is_first { [u, v] } else { [v, u] };
            count += 1;
        }
    }
    sort::few_by(&mut places[..count], |a, b| a[0].total_cmp(&b[0]));
    (places, count)
}

/// False if the box and the strip around the `controls` of a cubic, or those of its parts, show that it keeps farther
/// than the `gap` from a point.
fn may_be_within(controls: [Vector<2>; 4], point: Vector<2>, gap: f64, halvings: u32) -> bool {
    let [a, b, c, d] = controls;
    let (bounds, chord) = (Bounds::around(controls.map(|control| control.0)), d - a);
    if bounds.is_clear_of(&Bounds { low: point.0, high: point.0 }, gap) {
        return false;
    }
    let [first, second, own] = [b, c, point].map(|point| chord.wedge(point - a));
    let outside = (own - first.greater(second).greater(0.0)).greater(first.lesser(second).lesser(0.0) - own);
    if outside > gap * (chord.0[0].abs() + chord.0[1].abs()) {
        return false;
    }
    let [ab, bc, cd] = [(a + b) * 0.5, (b + c) * 0.5, (c + d) * 0.5];
    let [abc, bcd] = [(ab + bc) * 0.5, (bc + cd) * 0.5];
    let middle = (abc + bcd) * 0.5;
    halvings == 0
        || may_be_within([a, ab, abc, middle], point, gap, halvings - 1)
        || may_be_within([middle, bcd, cd, d], point, gap, halvings - 1)
}

/// Whether two cubics stay within `gap` of each other from their starts to their ends.
pub(super) fn are_together(a: &Cubic<2>, b: &Cubic<2>, gap: f64, rounding: f64) -> bool {
    let gap = gap + rounding;
    let [first, second, third, fourth] = {
        let (own, other) = (a.bezier(), b.bezier());
        [0, 1, 2, 3].map(|index| (Vector(own[index]) - Vector(other[index])).squared() <= gap * gap)
    };
    first && fourth && ((second && third) || SAMPLES.iter().all(|&u| b.closest(a.derivative(u, 0)).1 <= gap))
}

/// Cuts the pieces, so that a shared stretch is a whole piece of each loop that has it.
fn cut(pieces: Pieces, mut cuts: &[(u32, f64)]) -> Result<Pieces> {
    let mut loops = Loops::with_capacity(pieces.loops.items.len())?;
    for range in pieces.loops.ranges() {
        for index in range {
            let (piece, mut from) = (&pieces.loops.items[index], 0.0);
            let own;
            (own, cuts) = cuts.split_at(cuts.iter().take_while(|cut| cut.0 as usize == index).count());
            for &(_, u) in own {
                if [from, 1.0].iter().all(|&other| piece.cubic.part(u, other).size() > pieces.rounding) {
                    loops.push(piece.part(from, u))?;
                    from = u;
                }
            }
            loops.push(piece.part(from, 1.0))?;
        }
        loops.close()?;
    }
    if loops.items.len() == pieces.loops.items.len() {
        Ok(pieces)
    } else {
        Pieces { loops, ..pieces }.paired_anew()
    }
}

/// If a piece runs together with an earlier one, records the earlier one as its twin and merges their ends.
fn find_twins(pieces: &mut Pieces, vertices: &mut Vertices) -> Result<()> {
    // In this order a piece has its own twin before it is offered as one.
    sort::by(&mut pieces.pairs, Ord::cmp)?;
    for &[first, second] in &pieces.pairs {
        let (earlier, later) = (pieces.get(first), pieces.get(second));
        if earlier.twin.is_some() || later.twin.is_some() {
            continue;
        }
        let (a, b) = (earlier.cubic, later.cubic);
        let is_opposite = (a.p1 - a.p0).dot(b.p1 - b.p0) < 0.0;
        let (aligned, mut ends) = (if is_opposite { b.reversed() } else { b }, vertices.ends_of(second));
        if is_opposite {
            ends.reverse();
        }
        let gap = pieces.gap.min(LARGEST_MOVE * a.size());
        if are_together(&a, &aligned, gap, pieces.rounding) && vertices.merge(vertices.ends_of(first), ends) {
            pieces.loops.items[second as usize].twin = Some(Twin { index: first, is_opposite });
        }
    }
    Ok(())
}

/// Moves the ends of every piece to the positions of their clusters.
fn move_ends(pieces: &mut Pieces, vertices: &mut Vertices) {
    for (index, Piece { cubic, is_moved, .. }) in (0..).zip(&mut pieces.loops.items) {
        let [p0, p1] = vertices.ends_of(index).map(|vertex| vertices.position(vertex));
        let shift = (p0 - cubic.p0).extent().max((p1 - cubic.p1).extent());
        debug_assert!(shift <= vertices.gap, "a weld moves a piece by the gap at most");
        *is_moved |= shift > pieces.rounding;
        let becomes_line = shift > pieces.rounding
            && (shift > LARGEST_MOVE * cubic.size() || cubic.flatness() <= pieces.rounding);
        *cubic = if becomes_line { Cubic::straight(p0, p1) } else { Cubic { p0, p1, ..*cubic } };
    }
}

/// The starts of the pieces, merged into clusters. A cluster lies where its earliest vertex does.
struct Vertices {
    all: Vec<Vertex>,
    clusters: DisjointSets,
    successors: Vec<usize>,
    gap: f64,
}

#[derive(Clone, Copy)]
struct Vertex {
    position: Vector<2>,
    /// For the earliest vertex of a cluster, a bound on its distance from the others.
    radius: f64,
}

impl Vertices {
    fn new(pieces: &Pieces) -> Result<Self> {
        let vertex = |piece: &Piece| Vertex { position: piece.cubic.p0, radius: 0.0 };
        let all = memory::collected(pieces.loops.items.iter().map(vertex))?;
        let (clusters, successors) = (DisjointSets::new(all.len())?, memory::copied(&pieces.successors)?);
        Ok(Self { all, clusters, successors, gap: pieces.gap + pieces.rounding })
    }

    fn ends_of(&self, piece: u32) -> [usize; 2] {
        [piece as usize, self.successors[piece as usize]]
    }

    fn position(&mut self, vertex: usize) -> Vector<2> {
        self.all[self.clusters.root(vertex)].position
    }

    /// Merges the ends of two pieces. False if that would take a vertex farther than the gap, as a long row of
    /// merges could. The first ends may then stay merged, which is harmless, as they are within the gap.
    fn merge(&mut self, own: [usize; 2], other: [usize; 2]) -> bool {
        (0..2).all(|end| {
            let roots = [own[end], other[end]].map(|vertex| self.clusters.root(vertex));
            let (earlier, later) = (roots[0].min(roots[1]), roots[0].max(roots[1]));
            let radius =
                (self.all[later].position - self.all[earlier].position).norm() + self.all[later].radius;
            let is_allowed = radius <= self.gap;
            if is_allowed {
                self.clusters.unite(earlier, later);
                self.all[earlier].radius = self.all[earlier].radius.max(radius);
            }
            is_allowed
        })
    }
}
