//! Circular arcs by their ends and bulge.

use crate::math::vector::Vector;

/// An arc, or a line. As a move, it is at most a half circle.
#[derive(Clone, Copy)]
pub(super) struct Arc {
    pub start: Vector<2>,
    pub end: Vector<2>,
    /// The tangent of a quarter of its angle: positive if it turns left, and 0 for a line.
    pub bulge: f64,
}

impl Arc {
    pub fn line(start: Vector<2>, end: Vector<2>) -> Self {
        Self { start, end, bulge: 0.0 }
    }

    /// The arc over this chord that best matches the unit directions at its start and its end. The mismatch is split
    /// between the ends in the ratio of their `slacks`. None if a direction points straight back along the chord.
    pub fn bent(self, [leaving, arriving]: [Vector<2>; 2], slacks: [f64; 2]) -> Option<Self> {
        let along = self.chord().unit();
        let (at_start, at_end) = (tan_half_angle(leaving, along), tan_half_angle(along, arriving));
        let bulge = at_start + (at_end - at_start) * (slacks[0] / (slacks[0] + slacks[1]));
        bulge.is_finite().then_some(Self { bulge, ..self })
    }

    pub fn at_most_half_circle(self) -> Self {
        Self { bulge: self.bulge.clamp(-1.0, 1.0), ..self }
    }

    pub fn chord(&self) -> Vector<2> {
        self.end - self.start
    }

    /// The sagitta: how far its middle lies from its chord.
    pub fn height(&self) -> f64 {
        0.5 * self.bulge.abs() * self.chord().norm()
    }

    /// The sine of half its angle, with the sign of the bulge.
    pub fn sin_half_angle(&self) -> f64 {
        2.0 * self.bulge / (1.0 + self.bulge * self.bulge)
    }

    /// Infinite for a line.
    pub fn radius(&self) -> f64 {
        if self.bulge == 0.0 {
            f64::INFINITY
        } else {
            0.5 * self.chord().norm() / self.sin_half_angle().abs()
        }
    }

    /// The unit tangents at its start and its end.
    pub fn directions(&self) -> [Vector<2>; 2] {
        let (along, sine) = (self.chord().unit(), self.sin_half_angle());
        let cosine = 1.0 - self.bulge * sine;
        [along * cosine - along.left() * sine, along * cosine + along.left() * sine]
    }

    /// The point of the arc at which `share` is its distance from the start over the sum of its distances from both
    /// ends.
    pub fn point(&self, share: f64) -> Vector<2> {
        let (chord, bulge, lean) = (self.chord(), self.bulge, 2.0 * share - 1.0);
        let way = chord * (1.0 + bulge * bulge * lean) - chord.left() * (bulge * (1.0 - lean));
        self.start + way * (share / (1.0 + bulge * bulge * lean * lean))
    }
}

/// The tangent of half the angle from one unit vector to another, positive to the left.
pub(super) fn tan_half_angle(from: Vector<2>, to: Vector<2>) -> f64 {
    from.wedge(to) / (1.0 + from.dot(to))
}
