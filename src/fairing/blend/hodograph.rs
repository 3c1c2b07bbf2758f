//! A blend described by its velocity (its hodograph), which is a quadratic B-spline.
//!
//! The two control points at each end give the curve its direction and curvature there, and leave two speeds free.
//! The inner ones are free but for a common shift, which makes the curve arrive at the second end. So any values of the
//! unknowns give a curve that meets both ends.

use super::gap::End;
use crate::math::vector::Vector;

/// The number of cubics in a blend. With fewer, the curvature ripples where the blend turns far.
pub(super) const SPANS: usize = 10;

/// The unknowns start with two speeds for each end: the speed at the end itself, and the component of the next control
/// point along the same direction. Then follow the x of every inner control point, every y, and in space every z.
pub(super) const SPEEDS: usize = 4;
pub(super) const INNER: usize = SPANS - 2;

/// The share of the length that each span has as a rule. The curvature changes fastest near the ends.
pub(super) const SHARES: [f64; SPANS] = [0.06, 0.085, 0.105, 0.125, 0.125, 0.125, 0.125, 0.105, 0.085, 0.06];

/// The longest span at an end, in radii of curvature. A tight end gets a short span, so that its curvature dies away
/// before the blend has curled up. No part of a circle is that tight.
const LONGEST_END_SPAN: f64 = 0.5;

/// The parameter step of each span. The steps add up to the expected `length`, so the speed is near 1.
#[inline(never)]
pub(super) fn steps(ends: &[End; 2], length: f64) -> [f64; SPANS] {
    let [first, last] = ends.map(|end| (SHARES[0] * length).min(LONGEST_END_SPAN / end.curvature.norm()));
    let mut steps = SHARES.map(|share| share * (length - (first + last)) / (1.0 - 2.0 * SHARES[0]));
    (steps[0], steps[SPANS - 1]) = (first, last);
    steps
}

/// The Bézier control points of the velocity of each span.
#[inline(never)]
pub(super) fn velocities(
    ends: &[End; 2],
    steps: &[f64; SPANS],
    speeds: &[f64],
    inner: &[Vector<3>; INNER],
) -> [[Vector<3>; 3]; SPANS] {
    let mut controls = [Vector::ZERO; SPANS + 2];
    controls[2..SPANS].copy_from_slice(inner);
    for (rank, (outer, next, span, way)) in
        [(0, 1, 0, 1.0), (SPANS + 1, SPANS, SPANS - 1, -1.0)].into_iter().enumerate()
    {
        let (End { direction, curvature, .. }, speed) = (ends[rank], speeds[2 * rank]);
        controls[outer] = direction * (way * speed);
        controls[next] =
            (direction * speeds[2 * rank + 1] + curvature * (0.5 * steps[span] * speed * speed)) * way;
    }

    // A control point moves the end by a third of the steps of the spans that it shapes.
    let (mut shortfall, mut inner_weight) = (ends[1].point - ends[0].point, 0.0);
    for (span, step) in steps.iter().enumerate() {
        shortfall = shortfall - (controls[span] + controls[span + 1] + controls[span + 2]) * (step / 3.0);
        inner_weight += ((span + 3).min(SPANS) - span.max(2)) as f64 * (step / 3.0);
    }
    controls[2..SPANS].iter_mut().for_each(|control| *control = *control + shortfall * (1.0 / inner_weight));

    let mut spans = [[controls[0], controls[1], controls[SPANS + 1]]; SPANS];
    for knot in 1..SPANS {
        let share = steps[knot - 1] / (steps[knot - 1] + steps[knot]);
        let velocity = controls[knot] * (1.0 - share) + controls[knot + 1] * share;
        (spans[knot - 1][2], spans[knot][0], spans[knot][1]) = (velocity, velocity, controls[knot + 1]);
    }
    spans
}
