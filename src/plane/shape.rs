//! Measures of the shape of one plane cubic.

use crate::curve::query::hull::Capsule;
use crate::limits::ROUNDING;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

impl Cubic<2> {
    /// How far its control points are from its chord. No point of the cubic is farther. For coordinates near 1.
    #[inline]
    pub(super) fn flatness(&self) -> f64 {
        let [_, first, second, _] = self.controls();
        squared_to_chord(first, [self.p0, self.p1])
            .greater(squared_to_chord(second, [self.p0, self.p1]))
            .sqrt()
    }

    #[inline]
    pub(super) fn reversed(&self) -> Self {
        Self { p0: self.p1, p1: self.p0, v0: Vector::ZERO - self.v1, v1: Vector::ZERO - self.v0 }
    }

    /// Whether it is exactly [`Cubic::straight`].
    #[inline]
    pub(super) fn is_line(&self) -> bool {
        self.v0 == self.p1 - self.p0 && self.v1 == self.v0
    }

    /// With its ends moved a little. A line stays one, and any other cubic keeps its handles.
    #[inline]
    pub(super) fn with_ends(&self, p0: Vector<2>, p1: Vector<2>) -> Self {
        if self.is_line() { Self::straight(p0, p1) } else { Self { p0, p1, ..*self } }
    }

    /// Whether the chord of the `next` cubic continues this one's, but for the rounding of their coordinates.
    pub(super) fn goes_straight_on(&self, next: &Self) -> bool {
        let rounding = ROUNDING * self.p0.extent().greater(next.p1.extent());
        (self.p1 - self.p0).dot(next.p1 - next.p0) > 0.0
            && squared_to_chord(self.p1, [self.p0, next.p1]) <= rounding * rounding
    }
}

/// The square of the distance from a point to the line segment between two others.
#[inline]
pub(super) fn squared_to_chord(point: Vector<2>, ends: [Vector<2>; 2]) -> f64 {
    Capsule { ends, radius: 0.0 }.squared_to_axis(point)
}
