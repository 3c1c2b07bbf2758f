//! A first guess at a blend, which has the directions of the ends but not their curvatures.
//!
//! Its angle to the chord is a quadratic function of arc length, as in a clothoid. That function has a mean of zero, so
//! the spiral ends near the line of the chord. In space the angle is a vector at right angles to the chord, which
//! points to the side that the tangent leans to.

use super::gap::{End, Gap, NEGLIGIBLE};
use crate::math::angle::{angle_between, sine_and_cosine};
use crate::math::quadrature::GAUSS_8;
use crate::math::vector::Vector;

/// The greatest length of a spiral, in widths of the gap. Between ends that face away from each other, the spiral would
/// otherwise grow without bound.
const LONGEST: f64 = 6.0;

/// An end lies on a circle if its curvature is within this share of the circle's. That allows for a circle that is
/// drawn with few cubics.
const ON_CIRCLE: f64 = 0.1;

const CHORD: Vector<3> = Vector([1.0, 0.0, 0.0]);

pub(super) struct Spiral {
    /// The angles to the chord at the start and at the end.
    angles: [Vector<3>; 2],
    /// In widths of the gap.
    pub length: f64,
}

impl Spiral {
    /// None if an end points straight away from the other, and nothing says to which side it should turn.
    pub fn across(gap: &Gap) -> Option<Self> {
        let [first, second] = &gap.ends;
        let angles = [angle(first, second)?, angle(second, first)? * -1.0];
        let spiral = Self { angles, length: 1.0 };
        let [rule] = &GAUSS_8;
        let advance =
            |rank: usize| spiral.direction(rule.positions[rank].midpoint(1.0)).0[0] * rule.weights[rank];
        let reach = (0..rule.weights.len()).map(advance).sum::<f64>() / 2.0;
        // If both ends lie on one circle, the blend should complete that circle, however long it is.
        let is_circle = aims_at(first, second) && aims_at(second, first);
        let least_reach = if is_circle { NEGLIGIBLE } else { 1.0 / LONGEST };
        Some(Self { length: 1.0 / reach.max(least_reach), ..spiral })
    }

    /// The unit tangent at a share of the length.
    #[inline(never)]
    pub fn direction(&self, share: f64) -> Vector<3> {
        let angle = self.angles[0] * ((1.0 - share) * (1.0 - 3.0 * share))
            + self.angles[1] * (share * (3.0 * share - 2.0));
        let (sine, cosine) = sine_and_cosine(angle.norm());
        CHORD * cosine + angle.unit() * sine
    }
}

/// The angle between an end's direction and the way to the `other` end. If it points straight away, it turns to the
/// side that the other end leans to, or else to the side that the ends curve to.
#[inline(never)]
fn angle(end: &End, other: &End) -> Option<Vector<3>> {
    let toward = other.point - end.point;
    let across = |Vector([_, y, z]): Vector<3>| Vector([0.0, y, z]);
    let sides = [end.direction, other.direction, end.curvature + other.curvature, end.curvature].map(across);
    let side = match end.direction.dot(toward) > 0.0 {
        true => sides[0],
        false => sides.into_iter().find(|side| side.norm() > NEGLIGIBLE)?,
    };
    Some(side.unit() * angle_between(toward, end.direction))
}

/// Whether the circle of curvature of an end runs through the `other`.
#[inline(never)]
fn aims_at(end: &End, other: &End) -> bool {
    let toward = other.point - end.point;
    let needed = (toward - end.direction * toward.dot(end.direction)) * 2.0;
    (end.curvature - needed).norm() + NEGLIGIBLE < ON_CIRCLE * needed.norm()
}
