//! How long a span's Bézier handles may be, if it is to keep the shape of its polygon.

use crate::interpolate::strip::role;
use crate::math::real::{DIVISION_GUARD, Real};
use crate::math::vector::Vector;

/// A handle goes at most this share of the way to the other tangent. With all of it, the curvature at the other end
/// would fall to zero.
const USABLE_WAY: f64 = 0.9;

/// A pinned direction gets a handle of this many chords, even where the curve must swerve for it.
const LEAST_PINNED: f64 = 0.1;

/// An upright step still gets handles of this many chords, so that it has tangents.
const LEAST_RUN: f64 = 0.02;

/// Limits on a handle are at least this many times the rounding of its chord's direction, so that rounding
/// alone cannot shrink the handles of a straight span.
const NOISE_MARGIN: f64 = 16.0;

/// The longest handles, in chords, along two unit `directions`. `standoffs` is how far each may stand off the `unit`
/// chord, whose direction is uncertain by `noise`. In a step, they may use so much of its run as `usable_run` says.
#[inline(always)]
pub(super) fn longest<const D: usize, R: Real>(
    unit: Vector<D, R>,
    directions: [Vector<D, R>; 2],
    standoffs: [R; 2],
    noise: R,
    usable_run: f64,
) -> [R; 2] {
    let (zero, one) = (noise.constant(0.0), noise.constant(1.0));
    let cosines = [directions[0].dot(unit), directions[1].dot(unit)];
    let offsets = [directions[0] - unit * cosines[0], unit * cosines[1] - directions[1]];
    let sines = [offsets[0].squared().square_root(), offsets[1].squared().square_root()];

    // Handles on the same side of the chord must not pass where the tangents meet, by the law of sines. In
    // space that demand fades as they twist apart.
    let alike = offsets[0].dot(offsets[1]).greater(zero) / (sines[0] * sines[1] + DIVISION_GUARD);
    let closing = (sines[0] * cosines[1] + sines[1] * cosines[0]) * alike;
    let per_sine = noise.constant(USABLE_WAY) / closing.greater(noise.constant(DIVISION_GUARD));
    // A step between parallel tangents must not overhang, so its handles stay within its run along them. The
    // limit lifts as the tangents part, for then the span is a bend.
    let run = (cosines[0].greater(cosines[1]) + (one - directions[0].dot(directions[1])))
        .greater(noise.constant(LEAST_RUN))
        * usable_run;
    let mut handles = [run; 2];
    for end in 0..2 {
        // A handle that points backward swings past the normal, so its whole length counts.
        let standing_off = cosines[end].if_below(zero, one, sines[end]);
        let bulge_limit = standoffs[end].greater(noise * NOISE_MARGIN) / (standing_off + DIVISION_GUARD);
        handles[end] =
            run.lesser(bulge_limit).lesser(sines[1 - end].greater(noise * NOISE_MARGIN) * per_sine);
    }
    handles
}

/// A `handle` at a point with this `role`, made long enough to show a pin.
#[inline(always)]
pub(super) fn honouring_pin<R: Real>(handle: R, role: R) -> R {
    let (smooth, free) = (role.constant(role::SMOOTH), role.constant(role::FREE));
    let if_pinned = handle.greater(role.constant(LEAST_PINNED));
    role.if_equal(smooth, handle, role.if_equal(free, handle, if_pinned))
}
