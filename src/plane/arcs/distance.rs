//! A strict bound on the distance, both ways, between an arc and a stretch of the curve.
//!
//! Along a cubic, the distance from a circle is a function of a polynomial of degree six, and the overrun past an end
//! of the arc is a polynomial of degree three. A polynomial stays between its Bézier coefficients, so no roots are
//! needed.
//!
//! That bounds the distance from the curve to the arc. The stretch also starts near one end of the arc and stops
//! near the other, so it crosses every radius between them, and the same bound holds from the arc to the curve.

use super::arc::Arc;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

/// A polynomial is halved until its bound is at most so many times a value that it takes. A bound that is 3% too
/// high costs 1% more arcs.
const TIGHTNESS: f64 = 1.03;

/// Each halving brings the bound four times nearer, so these leave a thousandth of its excess.
const MOST_HALVINGS: u32 = 5;

/// Distances under this share of the one that matters are not worth a tighter bound.
const NEGLIGIBLE: f64 = 0.125;

/// For a point past an end of the arc, the distance to that end is bounded by two components: the distance from the
/// circle, and this factor times the overrun. That holds within half a radius of the circle.
const OVERRUN_FACTOR: f64 = 1.5;

/// The bound for the stretch that consists of these `parts`. It is tight if it is near the distance that `matters`.
pub(super) fn distance(arc: &Arc, parts: impl Iterator<Item = Cubic<2>> + Clone, matters: f64) -> f64 {
    match distance_from_circle(arc, parts.clone(), matters) {
        bound if bound > matters && arc.chord().extent() < matters => {
            bound.min(distance_from_start(arc, parts))
        }
        bound => bound,
    }
}

/// Infinite if the arc has no length, or the stretch strays by more than half its radius.
fn distance_from_circle(arc: &Arc, parts: impl Iterator<Item = Cubic<2>>, matters: f64) -> f64 {
    let (chord, [leaving, arriving], radius) = (arc.chord(), arc.directions(), arc.radius());
    if chord == Vector::ZERO {
        return f64::INFINITY;
    }
    let (half_curvature, normal) = ((0.5 / radius).copysign(arc.bulge), leaving.left());
    let negligible = NEGLIGIBLE * matters.min(radius);
    let (mut level, mut overrun) = (negligible, NEGLIGIBLE * negligible);
    let (mut first, mut last) = (None, Vector::ZERO);
    for part in parts {
        let controls = controls_from(arc.start, &part);
        level = peak(levels(controls, normal, half_curvature), f64::abs, level, MOST_HALVINGS);
        let before_start = controls.map(|control| -control.dot(leaving));
        let after_end = controls.map(|control| (control - chord).dot(arriving));
        overrun = peak(before_start, |way| way, overrun, MOST_HALVINGS);
        overrun = peak(after_end, |way| way, overrun, MOST_HALVINGS);
        (first, last) = (first.or(Some(controls[0])), controls[3]);
    }
    // Of the two distances with this level, the one toward the centre is the greater.
    let radial = 2.0 * level / (1.0 + (1.0 - 2.0 * level / radius).max(0.0).sqrt());
    let gap = first.map_or(f64::INFINITY, Vector::norm).max((last - chord).norm());
    let bound = Vector([radial, OVERRUN_FACTOR * overrun]).norm().max(gap);
    if bound <= 0.5 * radius { bound } else { f64::INFINITY }
}

/// A crude bound, which serves where the arc and the stretch are both smaller than the tolerance.
fn distance_from_start(arc: &Arc, parts: impl Iterator<Item = Cubic<2>>) -> f64 {
    let mut reaches = parts.flat_map(|part| controls_from(arc.start, &part)).map(Vector::norm);
    let arc_to_curve = reaches.next().unwrap_or(f64::INFINITY) + arc.chord().norm();
    reaches.fold(arc_to_curve, f64::max)
}

#[inline(always)]
fn controls_from(origin: Vector<2>, cubic: &Cubic<2>) -> [Vector<2>; 4] {
    cubic.seen_from(origin, 1.0).controls()
}

/// The Bézier coefficients of κ|p|²/2 − p·normal along a cubic p. For a point at the distance d to the right of the
/// circle, this level is d + κd²/2, so it serves for a line too.
#[inline(always)]
fn levels([a, b, c, d]: [Vector<2>; 4], normal: Vector<2>, half_curvature: f64) -> [f64; 7] {
    let level =
        |p: Vector<2>, q: Vector<2>| half_curvature * p.dot(q) - 0.5 * (p.dot(normal) + q.dot(normal));
    [
        level(a, a),
        level(a, b),
        0.4 * level(a, c) + 0.6 * level(b, b),
        0.1 * level(a, d) + 0.9 * level(b, c),
        0.4 * level(b, d) + 0.6 * level(c, c),
        level(c, d),
        level(d, d),
    ]
}

/// A bound on a convex `measure` of the polynomial with these Bézier coefficients, or `floor` if that is greater.
#[inline(always)]
fn peak<const N: usize>(
    coefficients: [f64; N],
    measure: impl Fn(f64) -> f64 + Copy,
    floor: f64,
    halvings: u32,
) -> f64 {
    let bound = coefficients.into_iter().map(measure).fold(floor, Real::greater);
    let reached = floor.greater(measure(coefficients[0])).greater(measure(coefficients[N - 1]));
    if bound <= TIGHTNESS * reached || halvings == 0 {
        return bound;
    }
    peak_of_halves(coefficients, measure, floor, halvings - 1)
}

fn peak_of_halves<const N: usize>(
    coefficients: [f64; N],
    measure: impl Fn(f64) -> f64 + Copy,
    floor: f64,
    halvings: u32,
) -> f64 {
    let (mut first, mut second) = (coefficients, coefficients);
    for (row, coefficient) in first.iter_mut().enumerate().skip(1) {
        for index in 0..N - row {
            second[index] = 0.5 * (second[index] + second[index + 1]);
        }
        *coefficient = second[0];
    }
    peak(second, measure, peak(first, measure, floor, halvings), halvings)
}
