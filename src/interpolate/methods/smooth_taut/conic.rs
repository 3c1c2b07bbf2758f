//! The curvature at the ends of a span, from the angles between its chord and its two tangents.
//!
//! A *moment* is a curvature times the span's length. If a convex span has small angles of the sizes a and b,
//! a spiral has the moment 4a - 2b, which turns negative where b is over twice a. A conic has 2a²/b, which never does.
//! So a convex span is taken for a conic, and an S for a spiral. In space, one fades into the other as the two
//! ends twist apart.

use crate::interpolate::methods::spiral::Spiral;
use crate::math::real::{DIVISION_GUARD, Real};
use crate::math::rotation::angle;
use crate::math::vector::Vector;

/// Added to an angle that divides, so that moments stay finite. No smaller angle means anything.
const LEAST_ANGLE: f64 = f64::EPSILON;

/// The moments at both ends of a `spiral` that has these `angles`, made those of a conic if it is convex. The
/// conic's exceeds the spiral's by 2(a - b)²/b.
#[inline(always)]
pub(super) fn moments<const A: usize, R: Real>(
    spiral: &Spiral<A, R>,
    angles: [Vector<A, R>; 2],
) -> [Vector<A, R>; 2] {
    let (a, b) = (angle(angles[0]) + LEAST_ANGLE, angle(angles[1]) + LEAST_ANGLE);
    // This is ab on a convex span in a plane, and 0 on an S.
    let convexity = (-angles[0].dot(angles[1])).greater(a.constant(0.0));
    let unevenness = (a - b) / (a * b);
    let gain = convexity * unevenness * unevenness * 2.0;
    [spiral.moments[0] - angles[0] * gain, spiral.moments[1] + angles[1] * gain]
}

/// The moment at one end of a span, as its angle a there grows from nothing to the whole `turn`. The angle b at the
/// other end is `far`, of which the part `alike` bends the same way as this end: b on a convex span, and -b in an S.
///
/// The moment is 2a²/b in the first case and 4a + 2b in the second, and in space a blend of the two. So it is a
/// quadratic in a, and these are its Bézier coefficients.
#[inline(always)]
pub(super) fn moment_by_share<R: Real>(turn: R, far: R, alike: R) -> [R; 3] {
    let (zero, per_far) = (turn.constant(0.0), (far + LEAST_ANGLE).inverse());
    let conic_share = alike.greater(zero) * per_far;
    let (at_nothing, as_spiral) = ((-alike).greater(zero) * 2.0, (-conic_share + 1.0) * turn * 4.0);
    let as_conic = conic_share * turn * turn * per_far * 2.0;
    [at_nothing, at_nothing + as_spiral * 0.5, at_nothing + as_spiral + as_conic]
}

/// Where a rising quadratic with these Bézier coefficients passes zero, or else the nearer of 0 and 1.
#[inline(always)]
pub(super) fn rising_root<R: Real>([first, middle, last]: [R; 3]) -> R {
    let zero = first.constant(0.0);
    let (first, last) = (first.lesser(zero), last.greater(zero));
    // The root's odds s / (1 - s) are both (root - middle) / last and -first / (root + middle). The mediant of those
    // treats both ends alike, and the discriminant is a sum that cannot cancel.
    let root = (middle * middle - first * last).square_root();
    (root - middle - first) / (root * 2.0 + last - first + DIVISION_GUARD)
}
