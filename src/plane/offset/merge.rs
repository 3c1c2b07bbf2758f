//! Merges the cubics of a smooth curve that has far more of them than the tolerance calls for. Every later step then
//! has less to do.

use std::borrow::Borrow;

use super::strand::are_same_heading;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

/// The most cubics that become one. It bounds the work of a try.
const MOST: usize = 64;

/// How far the merged cubic may be off at a node, as a share of the leeway. The derivative there may be off by a whole
/// leeway, which has at most a quarter of the weight in any point.
const NODE_SHARE: f64 = 0.75;

/// Takes the cubics of a chain a few at a time.
pub(super) struct Merger {
    leeway: f64,
    /// The best count changes slowly along a curve, so each try starts a little above the last.
    last_count: usize,
    steps: [f64; MOST],
}

impl Merger {
    pub fn new(leeway: f64) -> Self {
        Self { leeway, last_count: 1, steps: [1.0; MOST] }
    }

    /// One cubic that is within the leeway of the first few of a `chain`, and how many those are. It has their ends and
    /// their headings there.
    pub fn next<T: Borrow<Cubic<2>>>(&mut self, chain: &[T]) -> (Cubic<2>, usize) {
        let most = (self.last_count + self.last_count / 4 + 1).min(MOST);
        let mut count = smooth_steps(chain, &mut self.steps[..most]);
        let cubic = loop {
            if count == 1 {
                break *chain[0].borrow();
            } else if let Some(cubic) = as_one(&chain[..count], &self.steps, self.leeway) {
                break cubic;
            }
            count -= count.div_ceil(4);
        };
        self.last_count = count;
        (cubic, count)
    }
}

/// Finds parameter steps that make the first cubics of a chain join with C1 continuity, and returns how many can.
fn smooth_steps<T: Borrow<Cubic<2>>>(chain: &[T], steps: &mut [f64]) -> usize {
    let most = chain.len().min(steps.len());
    for index in 1..most {
        let (before, after) = (chain[index - 1].borrow(), chain[index].borrow());
        let (arriving, leaving) = (before.v1, after.v0);
        // Lines stay lines.
        if !are_same_heading(arriving, leaving) || before.is_line() || after.is_line() {
            return index;
        }
        steps[index] = steps[index - 1] * (arriving.dot(leaving) / arriving.squared());
    }
    most
}

/// The cubic with the ends and end derivatives of a chain, if it keeps near that all the way.
fn as_one<T: Borrow<Cubic<2>>>(chain: &[T], steps: &[f64], leeway: f64) -> Option<Cubic<2>> {
    let (last, whole) = (chain.len() - 1, steps[..chain.len()].iter().sum::<f64>());
    let (start, end) = (chain[0].borrow(), chain[last].borrow());
    let (v0, v1) = (start.v0 * (whole / steps[0]), end.v1 * (whole / steps[last]));
    let merged = Cubic { p0: start.p0, p1: end.p1, v0, v1 };
    let (powers, per_step, mut u) = (merged.powers(), 1.0 / whole, 0.0);
    let is_within = |miss: Vector<2>, limit: f64| miss.squared() <= limit * limit;
    let is_near = (0..last).all(|index| {
        let (Cubic { p1, v1, .. }, step) = (*chain[index].borrow(), steps[index]);
        u += step * per_step;
        let longer = (steps[index + 1] / step).max(1.0);
        is_within(powers.derivative(u, 0) - p1, NODE_SHARE * leeway)
            && is_within((powers.derivative(u, 1) * (step * per_step) - v1) * longer, leeway)
    });
    is_near.then_some(merged)
}
