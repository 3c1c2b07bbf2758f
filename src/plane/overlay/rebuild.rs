//! From the rings of an arrangement back to loops of cubics.

use std::f64::consts::PI;

use super::edges::{Edges, Side};
use super::noding::Chords;
use super::pieces::Pieces;
use super::weld::are_together;
use crate::curve::query::runs::heads_along;
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;
use crate::plane::arrangement::Leg;
use crate::plane::loops;
use crate::segment::cubic::Cubic;

/// Where several curves cross in one place, each pair has its own point. Those lie within this many times the rounding
/// of each other, and a stretch that short is called a **speck**.
const SPECK: f64 = 8.0;

/// A loop of an overlay's result, with the area on its left.
pub(in crate::plane) struct Contour {
    pub cubics: Vec<Cubic<2>>,
    /// One for each cubic.
    pub origins: Vec<Origin>,
    pub is_hole: bool,
}

/// Where a cubic of a contour came from: the index of its source, and the u on that source at its two ends.
#[derive(Clone, Copy)]
pub(in crate::plane) struct Origin {
    pub index: usize,
    pub range: [f64; 2],
}

impl Origin {
    pub fn is_whole(&self) -> bool {
        (self.range[1] - self.range[0]).abs() == 1.0
    }
}

impl Contour {
    /// None if a disc with the `gap` as its radius surely cannot fit inside: the loop has less area than that, or lies
    /// in a straight strip that is no wider.
    pub(super) fn unless_sliver(cubics: Vec<Cubic<2>>, origins: Vec<Origin>, gap: f64) -> Option<Self> {
        let (start, area) = (cubics.first()?.p0, loops::area(&cubics));
        let controls = || cubics.iter().flat_map(Cubic::controls);
        let is_in_narrow_strip = || {
            let farthest =
                controls().max_by(|&a, &b| (a - start).squared().total_cmp(&(b - start).squared()));
            let along = (farthest.unwrap_or(start) - start).unit();
            controls().all(|control| along.wedge(control - start).abs() <= gap)
        };
        // A loop in such a strip has at most the strip's area, so most loops need no closer look.
        let longest = 2.0 * loops::rough_length(&cubics);
        let is_sliver =
            area.abs() <= PI * gap * gap || (area.abs() <= 2.0 * gap * longest && is_in_narrow_strip());
        (!is_sliver).then_some(Self { cubics, origins, is_hole: area < 0.0 })
    }
}

/// The cubic that a stretch of a contour lies on. Pieces that are still on their source share it, and so join up.
#[derive(Clone, Copy, PartialEq)]
enum Carrier {
    Source(usize),
    MovedPiece(u32),
}

#[derive(Clone, Copy)]
struct Stretch {
    carrier: Carrier,
    /// The u on the carrier at its ends.
    range: [f64; 2],
    ends: [Vector<2>; 2],
}

impl Stretch {
    fn rises(&self) -> bool {
        self.range[1] > self.range[0]
    }
}

pub(super) struct Tracer<'a> {
    pub sources: &'a [Cubic<2>],
    pub pieces: &'a Pieces,
    pub chords: &'a Chords,
    pub edges: &'a Edges,
}

impl Tracer<'_> {
    /// None for a sliver.
    pub fn trace(&self, ring: &[Leg]) -> Result<Option<Contour>> {
        let mut stretches = memory::with_capacity(ring.iter().map(|leg| self.edges.side_count(leg)).sum())?;
        for leg in ring {
            self.edges.for_each_side(leg, |side| self.extend(&mut stretches, self.stretch(&side)))?;
        }
        self.contour(stretches)
    }

    fn stretch(&self, side: &Side) -> Stretch {
        let (cuts, piece) = (self.chords.ends(side.chord, self.pieces), self.pieces.get(side.chord.piece));
        let end = |end: usize| match side.cuts[end] {
            None => (cuts[end].u, cuts[end].point),
            Some(point) => {
                let [from, to] = [cuts[0].u, cuts[1].u];
                (from + (to - from) * u_of(&piece.cubic.part(from, to), point, self.pieces.rounding), point)
            }
        };
        let [start, end] = [side.is_reversed, !side.is_reversed].map(usize::from).map(end);
        let (range, ends) = ([start.0, end.0], [start.1, end.1]);
        match piece.is_moved {
            true => Stretch { carrier: Carrier::MovedPiece(side.chord.piece), range, ends },
            false => Stretch {
                carrier: Carrier::Source(piece.source),
                range: range.map(|u| piece.source_u(u)),
                ends,
            },
        }
    }

    /// Appends a stretch, as a part of the last one if it can be. Specks are left out.
    fn extend(&self, stretches: &mut Vec<Stretch>, next: Stretch) -> Result<()> {
        if let [.., before, detour] = &mut stretches[..]
            && self.is_bridged(before, detour, &next)
        {
            (before.range[1], before.ends[1]) = (next.range[1], next.ends[1]);
            stretches.pop();
            return Ok(());
        }
        while let Some(last) = stretches.last_mut() {
            if self.continues(last, &next) {
                (last.range[1], last.ends[1]) = (next.range[1], next.ends[1]);
                return Ok(());
            } else if self.is_plainly_long(last) || !self.is_speck(last.carrier, last.range) {
                break;
            }
            stretches.pop();
        }
        memory::push(stretches, next)
    }

    /// Whether a `detour` from a carrier and back to it is that carrier itself, but for rounding. Where two curves
    /// osculate, their chords cross at random, and a boundary changes between them thousands of times.
    fn is_bridged(&self, before: &Stretch, detour: &Stretch, next: &Stretch) -> bool {
        let skipped = Stretch { range: [before.range[1], next.range[0]], ..*before };
        let part = |&Stretch { carrier, range: [from, to], .. }: &Stretch| self.cubic(carrier).part(from, to);
        let stays_on = |own, other| are_together(&part(own), &part(other), 0.0, SPECK * self.pieces.rounding);
        before.carrier == next.carrier
            && [&skipped, next].iter().all(|stretch| stretch.rises() == before.rises())
            // A straight carrier may double back on itself, which the boundary must not do.
            && heads_along(&part(&skipped), detour.ends[1] - detour.ends[0])
            && stays_on(detour, &skipped)
            && stays_on(&skipped, detour)
    }

    fn continues(&self, last: &Stretch, next: &Stretch) -> bool {
        last.carrier == next.carrier
            && last.rises() == next.rises()
            && (last.range[1] == next.range[0] || self.is_speck(last.carrier, [last.range[1], next.range[0]]))
    }

    /// A quick test, so that most stretches can skip the slower `is_speck`.
    fn is_plainly_long(&self, stretch: &Stretch) -> bool {
        (stretch.ends[1] - stretch.ends[0]).extent() > 2.0 * SPECK * self.pieces.rounding
    }

    fn is_speck(&self, carrier: Carrier, [from, to]: [f64; 2]) -> bool {
        self.cubic(carrier).part(from, to).size() <= SPECK * self.pieces.rounding
    }

    fn cubic(&self, carrier: Carrier) -> &Cubic<2> {
        match carrier {
            Carrier::Source(index) => &self.sources[index],
            Carrier::MovedPiece(index) => &self.pieces.get(index).cubic,
        }
    }

    fn origin(&self, &Stretch { carrier, range, .. }: &Stretch) -> Origin {
        match carrier {
            Carrier::Source(index) => Origin { index, range },
            Carrier::MovedPiece(index) => {
                let piece = self.pieces.get(index);
                Origin { index: piece.source, range: range.map(|u| piece.source_u(u)) }
            }
        }
    }

    /// Closes a loop of stretches, and starts it at its earliest source.
    fn contour(&self, mut stretches: Vec<Stretch>) -> Result<Option<Contour>> {
        stretches.pop_if(|last| self.is_speck(last.carrier, last.range));
        if let [first, .., last] = &mut stretches[..]
            && self.continues(last, first)
        {
            (first.range[0], first.ends[0]) = (last.range[0], last.ends[0]);
            stretches.pop();
        }
        let earliest = (0..stretches.len()).min_by_key(|&index| self.origin(&stretches[index]).index);
        stretches.rotate_left(earliest.unwrap_or(0));
        let cubic = |index: usize| {
            let Stretch { carrier, range: [from, to], ends: [p0, _] } = stretches[index];
            let (whole, p1) = (self.cubic(carrier), stretches[(index + 1) % stretches.len()].ends[0]);
            debug_assert!(
                (whole.derivative(from, 0) - p0).extent().max((whole.derivative(to, 0) - p1).extent())
                    <= self.pieces.gap + SPECK * SPECK * self.pieces.rounding,
                "a contour must stay on the cubics that it is made of"
            );
            let part = Cubic { p0, p1, ..whole.part(from, to) };
            let is_cut_line = (to - from).abs() < 1.0 && whole.flatness() <= self.pieces.rounding;
            if is_cut_line { straightened(part, self.pieces.rounding) } else { part }
        };
        let cubics = memory::collected((0..stretches.len()).map(cubic))?;
        let origins = memory::collected(stretches.iter().map(|stretch| self.origin(stretch)))?;
        Ok(Contour::unless_sliver(cubics, origins, self.pieces.gap))
    }
}

/// Aligns the handles of a part of a line with its chord, as rounding may have moved its ends sideways. An uneven speed
/// is kept, as the continuity with a neighbour may depend on it.
fn straightened(part: Cubic<2>, rounding: f64) -> Cubic<2> {
    let (line, chord) = (Cubic::straight(part.p0, part.p1), part.p1 - part.p0);
    let [v0, v1] =
        [part.v0, part.v1].map(|velocity| chord * (velocity.dot(chord) / chord.squared()).max(0.0));
    let uneven = Cubic { v0, v1, ..line };
    if chord.extent() <= rounding || is_even_line(&uneven, rounding) { line } else { uneven }
}

/// Whether it runs along its chord at an even speed.
fn is_even_line(&Cubic { p0, p1, v0, v1 }: &Cubic<2>, rounding: f64) -> bool {
    (v0 - (p1 - p0)).extent().max((v1 - (p1 - p0)).extent()) <= rounding
}

/// The u of a point that lies on a cubic.
fn u_of(cubic: &Cubic<2>, point: Vector<2>, rounding: f64) -> f64 {
    let chord = cubic.p1 - cubic.p0;
    if is_even_line(cubic, rounding) && chord != Vector::ZERO {
        ((point - cubic.p0).dot(chord) / chord.squared()).clamp(0.0, 1.0)
    } else {
        cubic.closest(point).0
    }
}
