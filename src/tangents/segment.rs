//! The two tangents of one segment, from its neighbours and constraints.
//!
//! This is the whole definition of the local methods. The vector sweep gives the same bits where a
//! segment has two plain neighbours, and at the default curve's ends. It leaves the rest to this file.

use super::knots::Side;
use super::rule::Rule;
use super::{Constraint, Ends, ends, round};
use crate::math::vector::Vector;
use crate::segment::root::Root;

/// What lies at one end of a segment.
#[derive(Clone, Copy)]
pub(super) struct Border<const D: usize> {
    /// The side that joins here smoothly. Ends and corners have none.
    neighbour: Option<Side<D>>,
    pin: Option<Constraint<D>>,
}

impl<const D: usize> Border<D> {
    pub fn new(neighbour: Option<Side<D>>, constraint: Option<Constraint<D>>) -> Self {
        match constraint {
            Some(Constraint::Corner) => Self { neighbour: None, pin: None },
            pin => Self { neighbour, pin },
        }
    }

    fn is_free(&self) -> bool {
        self.neighbour.is_none() && self.pin.is_none()
    }
}

/// The derivatives at the start and the end of `side`.
#[inline(always)]
pub(super) fn solve<const D: usize>(rule: &Rule, side: Side<D>, borders: [Border<D>; 2]) -> [Vector<D>; 2] {
    if borders.iter().all(Border::is_free) {
        return [side.mean_velocity(); 2];
    }
    let mut own = [None; 2];
    let mut for_other_end = [side.mean_velocity(); 2];
    if let Some(before) = borders[0].neighbour {
        let root = Root::solve(before.chord, side.chord, rule.objective);
        own[0] = Some(rule.joint(before, side, root).leaving);
        for_other_end[0] = ends::parabola(side, before, root.reversed());
    }
    if let Some(after) = borders[1].neighbour {
        let root = Root::solve(side.chord, after.chord, rule.objective);
        own[1] = Some(rule.joint(side, after, root).arriving);
        for_other_end[1] = ends::parabola(side, after, root);
    }
    let mut tangents = match rule.is_geometric() {
        true => geometric(side, borders, own),
        false => parametric(
            side,
            borders,
            [own[0].unwrap_or(for_other_end[1]), own[1].unwrap_or(for_other_end[0])],
        ),
    };
    for end in 0..2 {
        if borders[end].is_free() && rule.ends == Ends::Natural {
            tangents[end] = ends::natural(side, tangents[1 - end]);
        }
    }
    tangents
}

/// Applies the pins to the `tangents` that the method would choose.
#[inline(always)]
fn parametric<const D: usize>(
    side: Side<D>,
    borders: [Border<D>; 2],
    mut tangents: [Vector<D>; 2],
) -> [Vector<D>; 2] {
    for (tangent, border) in tangents.iter_mut().zip(&borders) {
        match border.pin {
            Some(Constraint::Tangent(pin)) => *tangent = Vector(pin),
            Some(Constraint::Direction(pin)) => {
                // The method may stand still here, and a direction needs some speed to show.
                let slower = side.mean_speed().min(border.neighbour.unwrap_or(side).mean_speed());
                *tangent = Vector(pin).unit() * tangent.norm().max(slower / 8.0);
            }
            _ => {}
        }
    }
    for end in 0..2 {
        if borders[end].is_free() && borders[1 - end].neighbour.is_none() {
            tangents[end] = ends::quadratic(side, tangents[1 - end]);
        }
    }
    tangents
}

fn geometric<const D: usize>(
    side: Side<D>,
    borders: [Border<D>; 2],
    joints: [Option<Vector<D>>; 2],
) -> [Vector<D>; 2] {
    let known = [0, 1].map(|end| match borders[end].pin {
        Some(Constraint::Tangent(pin) | Constraint::Direction(pin)) => Some(Vector(pin).unit()),
        _ => joints[end],
    });
    let directions = [0, 1].map(|end| {
        known[end].unwrap_or_else(|| round::mirrored(side, known[1 - end].unwrap_or(Vector::ZERO)))
    });
    let speed = round::speed(side, directions[0], directions[1]);
    [0, 1].map(|end| match borders[end].pin {
        Some(Constraint::Tangent(tangent)) => Vector(tangent),
        _ => directions[end] * speed,
    })
}
