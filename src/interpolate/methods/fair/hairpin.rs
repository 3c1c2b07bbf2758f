//! Hairpins, where a cubic may bend far less by turning the long way round.
//!
//! A cusp lies between the two ways, so no descent finds the other one. It is tried outright, on
//! the few segments nearby. It makes a small loop, and is kept only for a large gain.

use super::newton::{Outcome, descend};
use super::shape::Shape;
use crate::error::Result;
use crate::math::vector::Vector;

/// Segments on each side of a hairpin that are solved again, and the Newton steps spent on them.
const REACH: usize = 4;
const STEPS: usize = 6;

/// The share of those segments' bending that a loop must save, after paying for its length.
const LEAST_GAIN: f64 = 0.1;

/// Cosines: a turn over 160° is always tried, and one over 120° if a tangent beside it has been
/// forced more than 100° off its chord.
const HAIRPIN: f64 = -0.94;
const SHARP: f64 = -0.5;
const STRAINED: f64 = -0.17;

/// Returns whether any hairpin now turns the other way.
pub(super) fn try_loops<const D: usize, const N: usize>(
    shape: &mut Shape<D>,
    outcome: &mut Outcome,
) -> Result<bool> {
    let count = shape.chords.len();
    let mut any = false;
    for node in usize::from(!shape.is_loop)..count {
        if !is_hairpin(shape, node) {
            continue;
        }
        let room = if shape.is_loop { [count / 2; 2] } else { [node, count - node] };
        let [before, after] = room.map(|segments| segments.min(REACH));
        let first = (node + count - before) % count;
        let mut window = shape.window(first, before + after)?;
        reverse(&mut window, before);
        let tried = descend::<D, N>(&mut window, Some(outcome.price), STEPS)?;

        let segments = (first..first + before + after).map(|segment| segment % count);
        let to_beat: f64 = segments
            .clone()
            .map(|segment| outcome.costs[segment].dot(Vector([1.0 - LEAST_GAIN, outcome.price])))
            .sum();
        let cost: f64 = tried.costs.iter().map(|cost| cost.dot(Vector([1.0, outcome.price]))).sum();
        if tried.is_resolved && cost < to_beat {
            shape.paste(first, &window);
            segments.zip(tried.costs).for_each(|(segment, cost)| outcome.costs[segment] = cost);
            any = true;
        }
    }
    Ok(any)
}

fn is_hairpin<const D: usize>(shape: &Shape<D>, node: usize) -> bool {
    let spans = shape.segments_at(node);
    let turn = Vector(shape.chords[spans[0]]).dot(Vector(shape.chords[spans[1]]));
    let is_strained = |span: usize| {
        shape.directions[span..=span + 1]
            .iter()
            .any(|&direction| Vector(direction).dot(Vector(shape.chords[span])) < STRAINED)
    };
    !shape.is_pinned[node] && (turn < HAIRPIN || (turn < SHARP && spans.into_iter().any(is_strained)))
}

/// Starts the turn at an inner node afresh, the long way round, with its neighbours leaning into it.
fn reverse<const D: usize>(shape: &mut Shape<D>, node: usize) {
    let reversed = shape.bisector(node, [Vector(shape.directions[node]), Vector::ZERO]) * -1.0;
    shape.directions[node] = reversed.0;
    for (span, neighbour) in [(node - 1, node - 1), (node, node + 1)] {
        let chord = Vector(shape.chords[span]);
        let leaning =
            (chord * (2.0 * reversed.dot(chord)) - reversed + Vector(shape.directions[neighbour])).unit();
        if !shape.is_pinned[neighbour] && leaning != Vector::ZERO {
            shape.directions[neighbour] = leaning.0;
        }
        shape.set_free_handles(span, 2.0);
    }
}
