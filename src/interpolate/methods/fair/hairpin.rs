//! Hairpins, where a cubic may bend far less by turning the long way round.
//!
//! A cusp lies between the two ways, so no descent finds the other one. It is tried outright, on
//! the few segments nearby. It makes a small loop, and is kept only for a large gain.

use super::newton::{Descent, descend};
use super::shape::Shape;
use crate::error::Result;
use crate::math::sort;
use crate::math::vector::Vector;
use crate::memory;

/// So many segments on each side of a hairpin are solved again. Its pull falls about fourfold with each.
const WINDOW_RADIUS: usize = 4;

/// The Newton steps spent on a window. They need only show whether the loop gains, as the whole run is solved
/// again if it does.
const WINDOW_STEPS: usize = 6;

/// The share of those segments' bending that a loop must save, after paying for its length.
const LEAST_GAIN: f64 = 0.1;

/// The handles with which a loop starts, in chords. They are those of a half circle.
const LOOP_HANDLE: f64 = 2.0;

/// Cosines: a turn over 160° is always tried, and one over 120° if a tangent beside it has been
/// forced more than 100° off its chord.
const HAIRPIN: f64 = -0.94;
const SHARP: f64 = -0.5;
const STRAINED: f64 = -0.17;

/// Returns whether any hairpin now turns the other way.
pub(super) fn try_loops<const D: usize, const N: usize>(
    shape: &mut Shape<D>,
    descent: &mut Descent,
) -> Result<bool> {
    let mut loops = Vec::new();
    for node in usize::from(!shape.is_loop)..shape.chords.len() {
        if let Some(found) = Loop::at::<N>(node, shape, descent)? {
            memory::push(&mut loops, found)?;
        }
    }
    // Loops are applied in the order of their gain, so that the result does not depend on where the points
    // start. A loop whose window an earlier one has changed is solved and judged again.
    sort::by(&mut loops, |a, b| b.gain.total_cmp(&a.gain))?;
    let (mut is_changed, any) = (memory::filled(false, shape.chords.len())?, !loops.is_empty());
    for found in loops {
        let is_stale = found.segments(shape).any(|segment| is_changed[segment]);
        let Some(found) = (if is_stale { Loop::at::<N>(found.node, shape, descent)? } else { Some(found) })
        else {
            continue;
        };
        shape.paste(found.first, &found.window);
        for (segment, &cost) in found.segments(shape).zip(&found.costs) {
            (descent.costs[segment], is_changed[segment]) = (cost, true);
        }
    }
    Ok(any)
}

/// The segments around a hairpin, solved again with a loop there.
struct Loop<const D: usize> {
    node: usize,
    first: usize,
    window: Shape<D>,
    costs: Vec<Vector<2>>,
    gain: f64,
}

impl<const D: usize> Loop<D> {
    /// The loop at a node, if it is a hairpin and the loop gains enough.
    fn at<const N: usize>(node: usize, shape: &Shape<D>, descent: &Descent) -> Result<Option<Self>> {
        if !is_hairpin(shape, node) {
            return Ok(None);
        }
        let count = shape.chords.len();
        let room = if shape.is_loop { [count / 2; 2] } else { [node, count - node] };
        let [before, after] = room.map(|segments| segments.min(WINDOW_RADIUS));
        let first = (node + count - before) % count;
        let mut window = shape.window(first, before + after)?;
        reverse(&mut window, before);
        let Descent { costs, is_resolved, .. } =
            descend::<D, N>(&mut window, Some(descent.price), WINDOW_STEPS)?;

        let mut found = Self { node, first, window, costs, gain: 0.0 };
        let to_beat = |segment: usize| descent.costs[segment].dot(Vector([1.0 - LEAST_GAIN, descent.price]));
        let gains = found
            .segments(shape)
            .zip(&found.costs)
            .map(|(segment, cost)| to_beat(segment) - cost.dot(Vector([1.0, descent.price])));
        found.gain = gains.sum();
        Ok((is_resolved && found.gain > 0.0).then_some(found))
    }

    fn segments(&self, shape: &Shape<D>) -> impl Iterator<Item = usize> + use<D> {
        let count = shape.chords.len();
        (self.first..self.first + self.window.chords.len()).map(move |segment| segment % count)
    }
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
        shape.set_free_handles(span, LOOP_HANDLE);
    }
}
