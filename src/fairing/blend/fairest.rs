//! The search for the fairest blend.
//!
//! With the length L, it lowers L ∫ (κ² + (L κ′ / 12)²) ds, which does not depend on the size. In space, κ is the
//! curvature times the binormal, so torsion counts as a change of it. A line and a circle make both terms least. Further
//! terms keep the speed even, and the length near that of the first guess.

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

/// The weight of a length other than that of the spiral. Without it, a turn of more than about 250° would be the fairer
/// the larger it is.
const TETHER: f64 = 3.0;

/// Lobatto's rule of four nodes on [0, 1]: each node and its weight. It includes the ends. Beyond the outer nodes of
/// Gauss's rule, the search would hide a jump of the curvature.
const RULE: [(f64, f64); 4] =
    [(0.0, 1.0 / 12.0), (0.276393202250021, 5.0 / 12.0), (0.723606797749979, 5.0 / 12.0), (1.0, 1.0 / 12.0)];

/// A node has a residual for its speed, and two for each component of the curvature: one in the plane, three in space.
const fn residuals_of_node(is_plane: bool) -> usize {
    if is_plane { 3 } else { 7 }
}

/// The speeds at the ends, and the inner control points of the velocity.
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

/// Each span is measured as if it had its usual share of the length. A short one at a tight end would else outweigh all
/// the others.
fn measure(gap: &Gap, expected_length: f64, steps: &[f64; SPANS], unknowns: &[f64], residuals: &mut [f64]) {
    let spans = velocities(&gap.ends, steps, unknowns, &inner(unknowns));
    let velocity = |[first, middle, last]: [Vector<3>; 3], u: f64| {
        first * ((1.0 - u) * (1.0 - u)) + middle * (2.0 * u * (1.0 - u)) + last * (u * u)
    };
    let speed_of = |span| RULE.iter().map(|&(u, weight)| velocity(span, u).squared().sqrt() * weight).sum();
    let span_speeds: [f64; SPANS] = spans.map(speed_of);
    let mean_speed = (0..SPANS).map(|span| span_speeds[span] * steps[span]).sum::<f64>() / expected_length;
    // An end that sets out backwards has not got its direction.
    let is_forward = unknowns[0] > 0.0 && unknowns[2] > 0.0;
    residuals[0] = if is_forward { TETHER * (mean_speed - 1.0) } else { f64::INFINITY };

    let mut nodes = residuals[1..].chunks_exact_mut(residuals_of_node(gap.is_plane));
    for ((span @ [first, middle, last], span_speed), share) in spans.into_iter().zip(span_speeds).zip(SHARES)
    {
        let stretch = EVEN_SPANS * (span_speed / mean_speed - 1.0);
        let jerk = ((last - middle) - (middle - first)) * 2.0;
        for (&(u, weight), node) in RULE.iter().zip(&mut nodes) {
            let (velocity, acceleration) = (velocity(span, u), (middle - first) * 2.0 + jerk * u);
            // The derivatives are by the span's own parameter, so its step drops out.
            let speed = velocity.squared().sqrt();
            let (slowness, turning) = (1.0 / speed, velocity.cross(acceleration));
            let change =
                velocity.cross(jerk) - turning * (3.0 * velocity.dot(acceleration) * slowness * slowness);
            let scale = (weight * speed * mean_speed / share).sqrt() * slowness * slowness * slowness;
            let easing = EASING * mean_speed * slowness / share;
            node[0] = (EVEN_SPEED * (1.0 - span_speed * slowness) + stretch) * (weight * share).sqrt();
            for (pair, axis) in node[1..].chunks_exact_mut(2).zip([2, 1, 0]) {
                (pair[0], pair[1]) = (turning.0[axis] * scale, change.0[axis] * scale * easing);
            }
        }
    }
}
