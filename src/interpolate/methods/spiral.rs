//! A span as a short Euler spiral, from the rotations that take its chord to its two end tangents.

use crate::interpolate::options::Ends;
use crate::interpolate::strip::role;
use crate::math::real::Real;
use crate::math::vector::Vector;

/// A spiral longer than this many chords would balloon.
const LONGEST_SPIRAL: f64 = 1.3;

/// How fast the evenness falls as a span winds like an S. This gave the least bending × length on random outlines.
const S_TIGHTENING: f64 = 0.1;

pub(super) struct Spiral<const A: usize, R> {
    pub length: R,
    /// The curvature at each end, as a rate of rotation, times the length.
    pub moments: [Vector<A, R>; 2],
    /// 1 for a circular arc, and less the more it winds like an S.
    pub evenness: R,
}

impl<const A: usize, R: Real> Spiral<A, R> {
    /// To second order in the angles, a spiral exceeds its chord by (2a² + 2b² - ab) / 30. Where it is far
    /// from an arc, a tighter curve has less bending × length, so the excess is cut back.
    #[inline(always)]
    pub fn new(chord: R, [a, b]: [Vector<A, R>; 2]) -> Self {
        let (sum, one) = (a + b, chord.constant(1.0));
        let evenness = (sum.squared() * S_TIGHTENING + 1.0).inverse();
        let excess = sum.squared() * (1.0 / 15.0) - a.dot(b) * (1.0 / 6.0);
        let length = chord * (one + excess * (evenness * evenness)).lesser(one.constant(LONGEST_SPIRAL));
        Self { length, moments: [(sum + a).times(-2.0), (sum + b).times(2.0)], evenness }
    }
}

/// A span's two angles, with those at its free ends made to follow from the other.
#[inline(always)]
pub(super) fn with_free_ends<const A: usize, R: Real>(
    [a, b]: [Vector<A, R>; 2],
    roles: [R; 2],
    ends: Ends,
) -> [Vector<A, R>; 2] {
    // At -1 the span is a circular arc, and at -0.5 a spiral has no curvature at the free end.
    let ratio = if ends == Ends::Natural { -0.5 } else { -1.0 };
    let (free, none) = (roles[0].constant(role::FREE), Vector::ZERO.splat(roles[0]));
    let a = Vector::if_equal(roles[0], free, Vector::if_equal(roles[1], free, none, b.times(ratio)), a);
    [a, Vector::if_equal(roles[1], free, a.times(ratio), b)]
}
