//! From the control points of a cubic B-spline to its segments.

use super::Segment;
use crate::math::vector::Vector;

/// The segment that four control points shape. It has the middle one of the five steps.
#[inline]
pub(crate) fn segment<const N: usize>(steps: [f64; 5], [a, b, c, d]: [Vector<N>; 4]) -> Segment<N> {
    let [far_before, before, step, after, far_after] = steps;
    let (start, leaving) = node([far_before, before, step, after], [a, b, c]);
    let (end, arriving) = node([before, step, after, far_after], [b, c, d]);
    Segment { ends: [start, end], tangents: [leaving, arriving], step }
}

/// The position and the derivative at a knot, from the steps and the control points around it. Beyond an open end
/// the steps are 0.
#[inline]
pub(crate) fn node<const N: usize>(steps: [f64; 4], [a, b, c]: [Vector<N>; 3]) -> (Vector<N>, Vector<N>) {
    let ([_, before, after, _], [back, forth]) = (steps, slopes(steps));
    let (behind, ahead) = ((b - a) * back, (c - b) * forth);
    let position = match (before, after) {
        (0.0, _) => a,
        (_, 0.0) => c,
        _ => b + (ahead * before - behind * after),
    };
    (position, (behind + ahead) * 3.0)
}

/// The control point of a knot that puts its node at the origin, given the control points on both sides.
pub(crate) fn control_through_origin<const N: usize>(steps: [f64; 4], [a, c]: [Vector<N>; 2]) -> Vector<N> {
    let ([far_before, before, after, far_after], [back, forth]) = (steps, slopes(steps));
    // The three weights sum to 1, but this way to find its own keeps its digits when one step dwarfs the others.
    let own = back * (far_before + before) + forth * (after + far_after);
    (a * (back * after / own) + c * (forth * before / own)) * -1.0
}

/// What each of the two legs of the control polygon at a knot adds to a third of the derivative there.
#[inline]
fn slopes([far_before, before, after, far_after]: [f64; 4]) -> [f64; 2] {
    [
        after / ((before + after) * (far_before + before + after)),
        before / ((before + after) * (before + after + far_after)),
    ]
}
