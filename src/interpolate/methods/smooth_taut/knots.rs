//! The knots of one span, and the curvature that they let it bear.
//!
//! A span is a B-spline with two inner knots, and so has six control points. At each end the first is the point
//! and the second lies on the tangent. The third lies a *handle* along the tangent, and the curvature *lifts* it
//! off that. Lengths here are in chords.

use crate::interpolate::methods::three_cubics::summable;
use crate::math::real::{DIVISION_GUARD, Real};
use crate::math::vector::Vector;

/// The middle cubic is this many times as long as the shorter handle. At 1 the three cubics of an arc are equal.
/// A little more is fairer, and follows a dense circle better.
const MIDDLE_CUBIC: f64 = 1.2;

/// Where the two knots of a span lie.
#[derive(Clone, Copy)]
pub(super) struct InnerKnots<R> {
    pub length: R,
    /// The shares of the length that the first and the last cubic take.
    pub outer: [R; 2],
}

impl<R: Real> InnerKnots<R> {
    /// For handles that are at most the `longest`, on a curve of about this `length`.
    #[inline(always)]
    pub fn new(length: R, longest: [R; 2]) -> Self {
        // At unit speed the handles add up to two thirds of the parameter's length. So where one is cut short, the
        // other takes what it can of the rest, and the parameter stays near the length.
        let (even, both) = (length * (1.0 / 3.0), length * (2.0 / 3.0));
        let handles = [
            longest[0].lesser(both - longest[1].lesser(even)),
            longest[1].lesser(both - longest[0].lesser(even)),
        ];
        let length = (handles[0] + handles[1]) * 1.5;
        let (half_middle, per_length) =
            (handles[0].lesser(handles[1]) * (0.5 * MIDDLE_CUBIC), length.inverse());
        let mut outer = handles;
        for share in &mut outer {
            *share = summable((*share * 1.5 - half_middle) * per_length);
        }
        Self { length, outer }
    }

    /// The largest curvatures at both ends for which the control polygon turns toward the `normals` at its third
    /// points. The `unit` chord and the `directions` run forward.
    #[inline(always)]
    pub fn most_curvatures<const D: usize>(
        &self,
        unit: Vector<D, R>,
        directions: [Vector<D, R>; 2],
        normals: [Vector<D, R>; 2],
    ) -> [R; 2] {
        let (zero, third) = (self.length.constant(0.0), self.length * (1.0 / 3.0));
        // From each end's second control point to the tip of its handle, and from one tip to the other.
        let legs = [(-self.outer[1] + 1.0) * third, (-self.outer[0] + 1.0) * third];
        let gap = unit
            - directions[0] * (legs[0] + self.outer[0] * third)
            - directions[1] * (legs[1] + self.outer[1] * third);

        // With the tangent as x, the second control point is at (-leg, 0), the third at (0, lift), and the other tip at
        // (along, across). The polygon turns toward the normal at the third while lift / leg <= across / (leg + along).
        // The other end's lift may move its tip farther along, by at most `across`, so that joins the divisor.
        let across = [gap.dot(normals[0]).greater(zero), (-gap.dot(normals[1])).greater(zero)];
        let mut slopes = across;
        for end in 0..2 {
            slopes[end] = across[end] / (legs[end] + gap.dot(directions[end]).greater(zero) + across[end]);
        }
        // Where the normals point against each other, as in an S, the other end's lift also takes from `across`. Scaling
        // both lifts by f leaves enough if f <= 1 - f × against × (other lift) / across, at both ends. Solved for f and
        // multiplied by both `across`, that is room / (room + taken).
        let against = (-normals[0].dot(normals[1])).greater(zero);
        let taken = (slopes[0] * legs[0] * across[0]).greater(slopes[1] * legs[1] * across[1]) * against;
        let room = across[0] * across[1] + DIVISION_GUARD;
        // A curvature lifts by itself times half of the leg and of the outer cubic's length.
        let per_slope = room * 2.0 / ((room + taken) * self.length);
        [slopes[0] * per_slope / self.outer[0], slopes[1] * per_slope / self.outer[1]]
    }
}
