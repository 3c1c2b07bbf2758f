//! The search for the fairest blend.
//!
//! It minimizes L ∫ (κ² + (L κ′ / 12)²) ds, where L is the length, so the measure does not depend on the size. In
//! space, κ is the curvature times the binormal, so torsion counts as a change of κ. A line and a circle minimize both
//! terms. Further terms keep the speed even, and the length near that of the first guess.

use std::array;

use super::gap::Gap;
use super::hodograph::{INNER, SHARES, SPANS, SPEEDS, velocities};
use super::spiral::Spiral;
use crate::error::Result;
use crate::math::least_squares::minimize;
use crate::math::vector::Vector;

/// The share of the length over which a change of curvature weighs as much as the curvature itself. With the change
/// alone, the curve would fold.
const EASING: f64 = 1.0 / 12.0;

/// The weight of an uneven speed within a span. It keeps the curve far from a cusp.
const EVEN_SPEED: f64 = 5.0;

/// The weight of a span that is longer or shorter than its step says. Knots that could slide along the curve would
/// crowd into one of two equal bends, and rounding would decide which.
const EVEN_SPANS: f64 = 30.0;

/// The weight of a length that differs from the spiral's. Without it, a blend that turns by more than about 250° would
/// score better the larger it grew.
const TETHER: f64 = 3.0;

/// Lobatto's rule of four nodes on [0, 1]: each node and its weight. It is used because it includes the ends. Gauss's
/// rule does not, and the search would hide a jump of the curvature beyond its outer nodes.
const RULE: [(f64, f64); 4] =
    [(0.0, 1.0 / 12.0), (0.276393202250021, 5.0 / 12.0), (0.723606797749979, 5.0 / 12.0), (1.0, 1.0 / 12.0)];

/// A node has a residual for its speed, and two for each component of the curvature: one in the plane, three in space.
const fn residuals_of_node(is_plane: bool) -> usize {
    if is_plane { 3 } else { 7 }
}

/// Returns the speeds at the ends of the fairest blend, and the inner control points of its velocity.
pub(super) fn fairest(
    gap: &Gap,
    spiral: &Spiral,
    steps: &[f64; SPANS],
) -> Result<([f64; SPEEDS], [Vector<3>; INNER])> {
    let (mut all, mut reached) = ([1.0; SPEEDS + 3 * INNER], steps[0]);
    for rank in 0..INNER {
        let Vector(direction) = spiral.direction((reached + 0.5 * steps[rank + 1]) / spiral.length);
        (0..3).for_each(|axis| all[SPEEDS + axis * INNER + rank] = direction[axis]);
        reached += steps[rank + 1];
    }
    let unknowns = &mut all[..SPEEDS + INNER * if gap.is_plane { 2 } else { 3 }];
    let count = 1 + SPANS * RULE.len() * residuals_of_node(gap.is_plane);
    minimize(unknowns, count, &|unknowns, residuals| {
        measure(gap, spiral.length, steps, unknowns, residuals)
    })?;
    Ok((array::from_fn(|rank| unknowns[rank]), inner(unknowns)))
}

#[inline(never)]
fn inner(unknowns: &[f64]) -> [Vector<3>; INNER] {
    let mut inner = [Vector::ZERO; INNER];
    for (index, &value) in unknowns[SPEEDS..].iter().enumerate() {
        inner[index % INNER].0[index / INNER] = value;
    }
    inner
}

/// Fills in the `residuals`, whose squares add up to the measure that the search minimizes.
///
/// Each span is measured as if its step were its usual `share` of the expected length. Otherwise a short span at a
/// tight end would outweigh all the others.
fn measure(gap: &Gap, expected_length: f64, steps: &[f64; SPANS], unknowns: &[f64], residuals: &mut [f64]) {
    let spans = velocities(&gap.ends, steps, unknowns, &inner(unknowns));
    let velocity = |[first, middle, last]: [Vector<3>; 3], u: f64| {
        first * ((1.0 - u) * (1.0 - u)) + middle * (2.0 * u * (1.0 - u)) + last * (u * u)
    };
    let speed_of = |span| RULE.iter().map(|&(u, weight)| velocity(span, u).squared().sqrt() * weight).sum();
    let span_speeds: [f64; SPANS] = spans.map(speed_of);
    let mean_speed = (0..SPANS).map(|span| span_speeds[span] * steps[span]).sum::<f64>() / expected_length;
    // `unknowns[0]` and `unknowns[2]` are the speeds at the start and at the end. Unless both are positive, the blend
    // does not have the directions of the ends, so the trial is ruled out.
    let is_forward = unknowns[0] > 0.0 && unknowns[2] > 0.0;
    residuals[0] = if is_forward { TETHER * (mean_speed - 1.0) } else { f64::INFINITY };

    let mut nodes = residuals[1..].chunks_exact_mut(residuals_of_node(gap.is_plane));
    for ((span @ [first, middle, last], span_speed), share) in spans.into_iter().zip(span_speeds).zip(SHARES)
    {
        let stretch = EVEN_SPANS * (span_speed / mean_speed - 1.0);
        let jerk = ((last - middle) - (middle - first)) * 2.0;
        for (&(u, weight), node) in RULE.iter().zip(&mut nodes) {
            let (velocity, acceleration) = (velocity(span, u), (middle - first) * 2.0 + jerk * u);
            // The velocity v is per unit of the curve's parameter, but `acceleration` and `jerk` are its derivatives by
            // the span's own u. With the step h, ds = h |v| du, κ = turning / (h |v|³) and κ′ = change / (h² |v|⁴).
            let speed = velocity.squared().sqrt();
            let (slowness, turning) = (1.0 / speed, velocity.cross(acceleration));
            let change =
                velocity.cross(jerk) - turning * (3.0 * velocity.dot(acceleration) * slowness * slowness);
            // With h = share × expected_length and L = mean_speed × expected_length, the expected length cancels. This
            // node's part of L ∫ κ² ds is then (turning × scale)², where du is the node's weight.
            let scale = (weight * speed * mean_speed / share).sqrt() * slowness * slowness * slowness;
            // `change` needs the further factor EASING × L / (h |v|) to give the term in κ′.
            let easing = EASING * mean_speed * slowness / share;
            node[0] = (EVEN_SPEED * (1.0 - span_speed * slowness) + stretch) * (weight * share).sqrt();
            for (pair, axis) in node[1..].chunks_exact_mut(2).zip([2, 1, 0]) {
                (pair[0], pair[1]) = (turning.0[axis] * scale, change.0[axis] * scale * easing);
            }
        }
    }
}
