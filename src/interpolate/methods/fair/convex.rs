//! Keeps the curve through convex points from crossing itself.
//!
//! Nobody who draws a convex outline wants a loop, so none is tried at its hairpins. A thin outline could still
//! cross itself, as the least bending gives it a bulb at each end and a waist between them. Such a curve is held
//! outside its polygon.

use std::f64::consts::{PI, TAU};

use super::newton::descend;
use super::shape::Shape;
use crate::error::Result;
use crate::math::rotation::between;
use crate::math::vector::Vector;
use crate::memory;

/// Pinning some directions can push others out, which are pinned in turn.
const ROUNDS: usize = 4;

/// The turns of one lap may add up to this much more than a full circle, in radians, through rounding.
const LAP_SLACK: f64 = 0.01;

/// A segment is checked for advancing in so many steps. A backward stretch that is shorter is too small to cross
/// the other side of the outline.
const CHECKS: u32 = 16;

/// The whole turn of a plane run, if it turns one way only and once around at most.
pub(super) fn turn_if_convex<const D: usize>(shape: &Shape<D>) -> Option<f64> {
    let turn = |node| {
        let [before, after] = shape.segments_at(node).map(|segment| Vector(shape.chords[segment]));
        // A run that turns exactly back turns neither way.
        if (before + after).extent() > shape.noise {
            between::<D, 1, f64>(before, after).0[0]
        } else {
            f64::NAN
        }
    };
    let turns = || (0..shape.chords.len()).map(turn);
    let is_one_way = |sign: f64| turns().all(|turn| sign * turn >= -shape.noise);
    (D == 2 && (is_one_way(1.0) || is_one_way(-1.0)))
        .then(|| turns().sum())
        .filter(|sum: &f64| sum.abs() < TAU + LAP_SLACK)
}

/// Keeps a convex run with this whole `turn` from crossing itself.
pub(super) fn hold_open<const D: usize, const N: usize>(
    shape: &mut Shape<D>,
    turn: f64,
    steps: usize,
) -> Result<()> {
    if turn.abs() <= PI || goes_round_its_centre(shape, turn) {
        return Ok(());
    }
    let own_pins = memory::copied(&shape.is_pinned)?;
    for _ in 0..ROUNDS {
        if pin_outside(shape, turn) {
            descend::<D, N>(shape, None, steps)?;
        }
    }
    pin_outside(shape, turn);
    shape.is_pinned = own_pins;
    Ok(())
}

/// Whether the curve always advances around the mean of its points. Then it cannot cross itself.
fn goes_round_its_centre<const D: usize>(shape: &Shape<D>, turn: f64) -> bool {
    let chord = |segment: usize| Vector(shape.chords[segment]) * shape.sizes[segment];
    let count = shape.chords.len();
    let points = (count + usize::from(!shape.is_loop)) as f64;
    let mut start = (0..count)
        .fold(Vector::ZERO, |sum, segment| sum - chord(segment) * (1.0 - (segment + 1) as f64 / points));
    (0..count).all(|segment| {
        let (cubic, origin) = (shape.cubic(segment), start);
        start = start + chord(segment);
        (0..=CHECKS).map(|step| f64::from(step) / f64::from(CHECKS)).all(|u| {
            (origin + cubic.derivative(u, 0) * shape.sizes[segment]).cross(cubic.derivative(u, 1)).0[0] * turn
                > 0.0
        })
    })
}

/// Pins each direction that leads into the polygon to the nearer chord. Returns whether there was one.
fn pin_outside<const D: usize>(shape: &mut Shape<D>, turn: f64) -> bool {
    let mut any = false;
    for node in 0..shape.directions.len() {
        let ([before, after], direction) = (
            shape.segments_at(node).map(|segment| Vector(shape.chords[segment])),
            Vector(shape.directions[node]),
        );
        let [arrives_inside, leaves_inside] =
            [direction.cross(before), after.cross(direction)].map(|area| area.0[0] * turn > 0.0);
        let is_end = |end: usize| !shape.is_loop && node == end;
        if !shape.is_pinned[node]
            && ((arrives_inside && !is_end(0)) || (leaves_inside && !is_end(shape.chords.len())))
        {
            shape.directions[node] =
                if direction.dot(before) > direction.dot(after) { before.0 } else { after.0 };
            (shape.is_pinned[node], any) = (true, true);
        }
    }
    any
}
