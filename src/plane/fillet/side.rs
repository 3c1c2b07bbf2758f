//! The stretch of a curve between two corners, and what the arcs at its ends leave of it.

use crate::curve::ruler::Place;
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::Segment;

/// A touch moves to the nearer node if that uses at most this share of its slack. Otherwise it would cut off a sliver.
const SLIVER: f64 = 1e-3;

#[derive(Clone, Copy)]
pub(super) struct Piece {
    pub segment: Segment<3>,
    /// The index of the segment that it came from, or `usize::MAX` for a piece of a new arc.
    pub rank: usize,
    /// The length over which a kink at its start is to be eased, or 0 if there is none.
    pub easing: f64,
}

/// A point, with the unit direction and the speed of the parameter there.
#[derive(Clone, Copy)]
pub(super) struct Pose {
    pub point: Vector<3>,
    pub direction: Vector<3>,
    pub speed: f64,
}

impl Pose {
    #[inline(never)]
    pub fn on(segment: &Segment<3>, u: f64) -> Self {
        let cubic = segment.cubic();
        let at_end = if u == 0.0 || u == 1.0 { cubic.heading(u) } else { None };
        Self {
            point: cubic.derivative(u, 0),
            direction: at_end.map_or_else(|| cubic.direction(u), |heading| heading.direction),
            // Where the curve stands still, a speed that is typical of the segment stands in.
            speed: cubic.derivative(u, 1).norm().max(0.25 * cubic.size()) / segment.step,
        }
    }
}

/// Where an arc touches a side.
#[derive(Clone, Copy)]
pub(super) struct Touch {
    pub place: Place,
    /// The point of contact. If it lies beyond the end of the side, `place` is that end.
    pub point: Vector<3>,
    /// The length of the arc's chord, and how far this end of the arc may move. Both are 0 at a corner that is not
    /// filleted.
    pub chord: f64,
    pub slack: f64,
}

/// The pieces between two corners. There is at least one.
#[derive(Clone, Copy)]
pub(super) struct Side<'a>(pub &'a [Piece]);

impl<'a> Side<'a> {
    /// The segment at this `rank` from the start of the side, or from its end, in which case it is reversed.
    #[inline(never)]
    pub fn seen_from(self, is_from_end: bool, rank: usize) -> Segment<3> {
        if is_from_end { self.0[self.0.len() - 1 - rank].segment.reversed() } else { self.0[rank].segment }
    }

    /// Converts a place that may be counted from the end of the side to one that is counted from its start.
    pub fn place(self, is_from_end: bool, place: Place) -> Place {
        if is_from_end {
            Place { segment: self.0.len() - 1 - place.segment, u: 1.0 - place.u }
        } else {
            place
        }
    }

    pub fn pose(self, place: Place) -> Pose {
        Pose::on(&self.0[place.segment].segment, place.u)
    }

    /// Whether the arc stays within a `share` of its slack if it ends at this place.
    #[inline(never)]
    pub fn allows(self, touch: &Touch, place: Place, share: f64) -> bool {
        let (own, other) = (self.pose(touch.place), self.pose(place));
        let shift =
            (other.point - touch.point).norm() + touch.chord * (other.direction - own.direction).norm();
        place.segment.abs_diff(touch.place.segment) <= 1 && shift <= share * touch.slack
    }

    /// The part between the touches at its start and its end. It is empty if they can meet within their slacks, and
    /// None if they have passed each other by more than that.
    #[inline(never)]
    pub fn between(self, first: &Touch, second: &Touch) -> Option<Part<'a>> {
        let (from, to) = (first.place, second.place);
        let halfway = match from.segment == to.segment {
            true => Place { u: from.u.midpoint(to.u), ..from },
            false => Place { segment: from.segment.max(to.segment), u: 0.0 },
        };
        // A slack of 0 marks a corner that is not filleted. It cannot move, so the other touch must come all the way to
        // it. Otherwise the two meet between their places.
        let meeting = [(first, from), (second, to)]
            .into_iter()
            .find_map(|(touch, place)| (touch.slack == 0.0).then_some(place))
            .unwrap_or(halfway);
        let reaches = |touch: &Touch| touch.slack == 0.0 || self.allows(touch, meeting, 1.0);
        // If both can reach that place, the side is used up. A side between two unfilleted corners never is.
        if first.slack + second.slack > 0.0 && reaches(first) && reaches(second) {
            return Some(Part { side: self, ends: [meeting; 2] });
        } else if !is_before(from, to) {
            return None;
        }
        let (from, to) = (self.snapped(first), self.snapped(second));
        // A place at a node can be named by either segment there. Name it by the one that is kept.
        let from = if from.u == 1.0 && is_before(from, to) {
            Place { segment: from.segment + 1, u: 0.0 }
        } else {
            from
        };
        let to =
            if to.u == 0.0 && is_before(from, to) { Place { segment: to.segment - 1, u: 1.0 } } else { to };
        Some(Part { side: self, ends: [from, if is_before(from, to) { to } else { from }] })
    }

    fn snapped(self, touch: &Touch) -> Place {
        let node = Place { u: f64::from(touch.place.u > 0.5), ..touch.place };
        if self.allows(touch, node, SLIVER) { node } else { touch.place }
    }
}

fn is_before(a: Place, b: Place) -> bool {
    (a.segment, a.u) < (b.segment, b.u)
}

/// What is kept of a side. If that is nothing, its ends are equal.
pub(super) struct Part<'a> {
    side: Side<'a>,
    ends: [Place; 2],
}

impl Part<'_> {
    pub fn pose(&self, end: usize) -> Pose {
        self.side.pose(self.ends[end])
    }

    pub fn push_pieces(&self, follows_arc: bool, pieces: &mut Vec<Piece>) -> Result<()> {
        let [from, to] = self.ends;
        for index in from.segment..to.segment + usize::from(is_before(from, to)) {
            let (piece, is_first) = (self.side.0[index], index == from.segment);
            let (start, end) =
                (if is_first { from.u } else { 0.0 }, if index == to.segment { to.u } else { 1.0 });
            let easing = if is_first && follows_arc { 0.0 } else { piece.easing };
            memory::push(pieces, Piece { segment: part(&piece.segment, start, end), easing, ..piece })?;
        }
        Ok(())
    }
}

/// One copy of [`Segment::part`] for all of this module.
#[inline(never)]
pub(super) fn part(segment: &Segment<3>, from: f64, to: f64) -> Segment<3> {
    segment.part(from, to)
}
