//! From rings of labelled edges back to loops of cubics.

use std::f64::consts::PI;

use super::faces::Edge;
use super::noding::Polygons;
use super::pieces::Pieces;
use super::weld::are_together;
use crate::curve::query::runs::heads_along;
use crate::error::Result;
use crate::math::sort;
use crate::math::vector::Vector;
use crate::memory;
use crate::plane::loops;
use crate::segment::cubic::Cubic;

/// Where several curves cross in one place, each pair has its own point. They lie within this many roundings.
const SPECK: f64 = 8.0;

/// A loop of an overlay's result, with the area on its left.
pub(in crate::plane) struct Contour {
    pub cubics: Vec<Cubic<2>>,
    /// One for each cubic.
    pub origins: Vec<Origin>,
    pub is_hole: bool,
}

/// The index of the cubic that one of a contour came from, and the u on that at its ends.
#[derive(Clone, Copy)]
pub(in crate::plane) struct Origin {
    pub index: usize,
    pub range: [f64; 2],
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

/// Adds the contours of a ring, which are several if it touches itself.
pub(super) fn add_contours(
    sources: &[Cubic<2>],
    pieces: &Pieces,
    polygons: &Polygons,
    ring: &[Edge],
    contours: &mut Vec<Contour>,
) -> Result<()> {
    let tracer = Tracer { sources, pieces, polygons };
    let (successors, mut is_done) =
        (successors_without_touches(ring, polygons)?, memory::filled(false, ring.len())?);
    for first in 0..ring.len() {
        let (mut stretches, mut index) = (Vec::new(), first);
        while !std::mem::replace(&mut is_done[index], true) {
            tracer.extend(&mut stretches, tracer.stretch(&ring[index]))?;
            index = successors[index];
        }
        tracer.contour(stretches)?.into_iter().try_for_each(|contour| memory::push(contours, contour))?;
    }
    Ok(())
}

/// For each edge the one to follow it, such that no loop passes a point twice. Where the ring comes back to a
/// point, it goes on as it did when it was there last, which closes a loop.
fn successors_without_touches(ring: &[Edge], polygons: &Polygons) -> Result<Vec<usize>> {
    let count = ring.len();
    let mut successors = memory::collected((1..count).chain([0]))?;
    let is_met = |index: usize| polygons.is_met[polygons.cuts[ring[index % count].chord].piece as usize];
    let may_touch = (0..count).filter(|&index| is_met(index) || is_met(index + count - 1));
    let mut visits = memory::collected(may_touch.map(|index| (ring[index].start, index)))?;
    sort::by(&mut visits, Ord::cmp)?;
    for visits in visits.chunk_by(|a, b| a.0 == b.0).filter(|visits| visits.len() > 1) {
        for (&(_, earlier), &(_, later)) in visits.iter().zip(visits.iter().cycle().skip(1)) {
            successors[(later + count - 1) % count] = earlier;
        }
    }
    Ok(successors)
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

struct Tracer<'a> {
    sources: &'a [Cubic<2>],
    pieces: &'a Pieces,
    polygons: &'a Polygons,
}

impl Tracer<'_> {
    fn stretch(&self, edge: &Edge) -> Stretch {
        let cuts = &self.polygons.cuts[edge.chord..][..2];
        let piece = self.pieces.get(cuts[0].piece);
        let u_at = |end: usize| match edge.chord_ends[end] {
            Some(side) => cuts[usize::from(side)].u,
            None => {
                cuts[0].u
                    + (cuts[1].u - cuts[0].u) * u_of(&piece.cubic.part(cuts[0].u, cuts[1].u), edge.ends[end])
            }
        };
        let (range, ends) = ([u_at(0), u_at(1)], edge.ends);
        match piece.is_moved {
            true => Stretch { carrier: Carrier::MovedPiece(cuts[0].piece), range, ends },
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
            } else if !self.is_speck(last.carrier, last.range) {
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
            // A line's handles must follow its ends, which rounding may have moved across it.
            let is_cut_line = (to - from).abs() < 1.0 && whole.flatness() <= self.pieces.rounding;
            if is_cut_line { Cubic::straight(p0, p1) } else { Cubic { p0, p1, ..whole.part(from, to) } }
        };
        let cubics = memory::collected((0..stretches.len()).map(cubic))?;
        let origins = memory::collected(stretches.iter().map(|stretch| self.origin(stretch)))?;
        Ok(Contour::unless_sliver(cubics, origins, self.pieces.gap))
    }
}

/// The u of a point that lies on a cubic.
fn u_of(cubic: &Cubic<2>, point: Vector<2>) -> f64 {
    let chord = cubic.p1 - cubic.p0;
    if cubic.is_line() && chord != Vector::ZERO {
        ((point - cubic.p0).dot(chord) / chord.squared()).clamp(0.0, 1.0)
    } else {
        cubic.closest(point).0
    }
}
