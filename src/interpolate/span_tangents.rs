//! The two tangents of one segment, from its neighbours and constraints.
//!
//! This is the whole definition of the three-point methods. The vector sweep gives the same bits where a
//! segment has two plain neighbours, and at the default curve's ends. It leaves the rest to this file.

use super::ends;
use super::methods::round;
use super::options::{Constraint, Ends};
use super::settings::Settings;
use crate::curve::polygon::Span;
use crate::math::vector::Vector;
use crate::segment::root::Root;

/// A method may give a point no speed at all, and a pinned direction would then not show. So it gets at least
/// this share of the mean speed of the slower span beside it.
const LEAST_PINNED_SPEED: f64 = 0.125;

/// What lies at one end of a segment.
#[derive(Clone, Copy)]
pub(super) struct SpanEnd<const D: usize> {
    /// The span that joins here smoothly. Ends and corners have none.
    neighbour: Option<Span<D>>,
    pin: Option<Constraint<D>>,
}

impl<const D: usize> SpanEnd<D> {
    pub fn new(neighbour: Option<Span<D>>, constraint: Option<Constraint<D>>) -> Self {
        match constraint {
            Some(Constraint::Corner) => Self { neighbour: None, pin: None },
            pin => Self { neighbour, pin },
        }
    }

    fn is_free(&self) -> bool {
        self.neighbour.is_none() && self.pin.is_none()
    }
}

/// The derivatives at the start and the end of `span`.
#[inline(always)]
pub(super) fn solve<const D: usize>(
    settings: &Settings,
    span: Span<D>,
    span_ends: [SpanEnd<D>; 2],
) -> [Vector<D>; 2] {
    if span_ends.iter().all(SpanEnd::is_free) {
        return [span.mean_velocity(); 2];
    }
    let mut own = [None; 2];
    let mut for_other_end = [span.mean_velocity(); 2];
    if let Some(before) = span_ends[0].neighbour {
        let root = Root::solve(before.chord, span.chord, settings.objective);
        own[0] = Some(settings.method.joint(before, span, root).leaving);
        for_other_end[0] = ends::parabola(span, before, root.reversed());
    }
    if let Some(after) = span_ends[1].neighbour {
        let root = Root::solve(span.chord, after.chord, settings.objective);
        own[1] = Some(settings.method.joint(span, after, root).arriving);
        for_other_end[1] = ends::parabola(span, after, root);
    }
    let mut tangents = match settings.method.gives_directions() {
        true => geometric(span, span_ends, own),
        false => parametric(
            span,
            span_ends,
            [own[0].unwrap_or(for_other_end[1]), own[1].unwrap_or(for_other_end[0])],
        ),
    };
    for end in 0..2 {
        if span_ends[end].is_free() && settings.ends == Ends::Natural {
            tangents[end] = ends::natural(span, tangents[1 - end]);
        }
    }
    tangents
}

/// Applies the pins to the `tangents` that the method would choose.
#[inline(always)]
fn parametric<const D: usize>(
    span: Span<D>,
    span_ends: [SpanEnd<D>; 2],
    mut tangents: [Vector<D>; 2],
) -> [Vector<D>; 2] {
    for (tangent, span_end) in tangents.iter_mut().zip(&span_ends) {
        match span_end.pin {
            Some(Constraint::Tangent(pin)) => *tangent = Vector(pin),
            Some(Constraint::Direction(pin)) => {
                let slower = span.mean_speed().min(span_end.neighbour.unwrap_or(span).mean_speed());
                *tangent = Vector(pin).unit() * tangent.norm().max(slower * LEAST_PINNED_SPEED);
            }
            _ => {}
        }
    }
    for end in 0..2 {
        if span_ends[end].is_free() && span_ends[1 - end].neighbour.is_none() {
            tangents[end] = ends::quadratic(span, tangents[1 - end]);
        }
    }
    tangents
}

/// The tangents of a method whose `joints` are only directions: pins win, and a free end mirrors the other one.
fn geometric<const D: usize>(
    span: Span<D>,
    span_ends: [SpanEnd<D>; 2],
    joints: [Option<Vector<D>>; 2],
) -> [Vector<D>; 2] {
    let known = [0, 1].map(|end| match span_ends[end].pin {
        Some(Constraint::Tangent(pin) | Constraint::Direction(pin)) => Some(Vector(pin).unit()),
        _ => joints[end],
    });
    let directions = [0, 1].map(|end| {
        known[end].unwrap_or_else(|| {
            round::mirrored(known[1 - end].unwrap_or(Vector::ZERO), span.chord.vector.unit())
        })
    });
    let speed = round::speed(span, directions[0], directions[1]);
    [0, 1].map(|end| match span_ends[end].pin {
        Some(Constraint::Tangent(tangent)) => Vector(tangent),
        _ => directions[end] * speed,
    })
}
