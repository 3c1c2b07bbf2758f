//! The curve as something to walk along. It is scaled to a size near 1, so that no square overflows or vanishes.

use crate::curve::Curve;
use crate::curve::ruler::Place;
use crate::error::Result;
use crate::math::polynomial::refine;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;

/// A point of the curve where a move starts or ends.
#[derive(Clone, Copy)]
pub(super) struct Joint {
    pub place: Place,
    pub point: Vector<2>,
    /// The unit direction that a move should have there. Zero where the curve has none.
    pub heading: Vector<2>,
}

pub(super) struct Path {
    cubics: Vec<Cubic<2>>,
    /// A bound on each segment's speed, and so on its length. Distances along the path are measured with these bounds,
    /// so the true arc length is never greater.
    lengths: Vec<f64>,
}

impl Path {
    /// Leaves out the segments that are no larger than the `rounding` of the scaled coordinates, such as the line that
    /// closes many a drawing. Their directions mean nothing.
    pub fn new(curve: &Curve<2>, scale: f64, rounding: f64) -> Result<Self> {
        let (start, end) = (curve.cubic(0).p0 * scale, curve.cubic(curve.segment_count() - 1).p1 * scale);
        let mut cubics: Vec<Cubic<2>> = memory::with_capacity(curve.segment_count())?;
        for cubic in curve.cubics().map(|cubic| cubic.seen_from(Vector::ZERO, scale)) {
            let p0 = cubics.last().map_or(start, |before| before.p1);
            if cubic.size() + (cubic.p0 - p0).extent() > rounding {
                cubics.push(Cubic { p0, ..cubic });
            }
        }
        match cubics.last_mut() {
            Some(last) => last.p1 = end,
            None => cubics.push(Cubic::straight(start, end)),
        }
        let top_speed =
            |cubic: &Cubic<2>| cubic.hodograph().map(Vector::squared).into_iter().fold(0.0, f64::max).sqrt();
        Ok(Self { lengths: memory::collected(cubics.iter().map(top_speed))?, cubics })
    }

    pub fn cubics(&self) -> &[Cubic<2>] {
        &self.cubics
    }

    pub fn is_straight(&self, segment: usize) -> bool {
        self.cubics[segment].is_straight()
    }

    pub fn joint(&self, place: Place) -> Joint {
        let cubic = &self.cubics[place.segment];
        // A handle of a line may be so short that its direction is only rounding.
        let is_end_of_line = (place.u == 0.0 || place.u == 1.0) && self.is_straight(place.segment);
        let heading = if is_end_of_line { (cubic.p1 - cubic.p0).unit() } else { cubic.direction(place.u) };
        Joint { place, point: cubic.derivative(place.u, 0), heading }
    }

    /// Where a segment starts.
    pub fn leaving(&self, node: usize) -> Joint {
        self.joint(Place { segment: node, u: 0.0 })
    }

    /// Where the segment before a node ends.
    pub fn arriving(&self, node: usize) -> Joint {
        self.joint(Place { segment: node - 1, u: 1.0 })
    }

    /// The place at a `distance` after `start`, but at most the node `end`, and the distance that was covered.
    pub fn advance(&self, start: Place, distance: f64, end: usize) -> (Place, f64) {
        let (mut from, mut left) = (start.u, distance);
        for (segment, &length) in (start.segment..).zip(&self.lengths[start.segment..end]) {
            if left < (1.0 - from) * length {
                return (Place { segment, u: (from + left / length).max(from.next_up()).min(1.0) }, distance);
            }
            (from, left) = (0.0, left - (1.0 - from) * length);
        }
        (Place { segment: end - 1, u: 1.0 }, distance - left)
    }

    /// The point to which [`advance`](Self::advance) leads.
    pub fn point_after(&self, start: Place, distance: f64, end: usize) -> Vector<2> {
        let (Place { segment, u }, _) = self.advance(start, distance, end);
        self.cubics[segment].derivative(u, 0)
    }

    /// The first place between two others where the path passes a `point`, as seen along a `direction`.
    pub fn passing(&self, start: Place, end: Place, point: Vector<2>, direction: Vector<2>) -> Place {
        let ahead = |other: Vector<2>| (other - point).dot(direction);
        let is_past = |&segment: &usize| ahead(self.cubics[segment].p1) >= 0.0;
        let segment = (start.segment..end.segment).find(is_past).unwrap_or(end.segment);
        let (powers, [from, to]) = (self.cubics[segment].powers(), share_of(segment, start, end));
        let progress = |u: f64| (ahead(powers.derivative(u, 0)), powers.derivative(u, 1).dot(direction));
        Place { segment, u: refine(progress, from, to, from.midpoint(to)) }
    }

    /// The cubics between two places.
    pub fn parts(&self, start: Place, end: Place) -> impl Iterator<Item = Cubic<2>> + Clone {
        (start.segment..end.segment + 1).map(move |segment| match share_of(segment, start, end) {
            [0.0, 1.0] => self.cubics[segment],
            [from, to] => self.cubics[segment].part(from, to),
        })
    }
}

/// The range of a segment's u that lies between two places.
fn share_of(segment: usize, start: Place, end: Place) -> [f64; 2] {
    [if segment == start.segment { start.u } else { 0.0 }, if segment == end.segment { end.u } else { 1.0 }]
}
