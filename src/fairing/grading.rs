//! Knots that are close together where a curve needs them, and spread out geometrically from there.

use crate::error::Result;
use crate::memory;

/// A step may be longer than its neighbour by about this share. So a straight costs only the logarithm of its length.
const GROWTH: f64 = 0.3;

/// Every curve gets about so many spans at least, so that even a straight one is free to bend.
const FEWEST_SPANS: f64 = 8.0;

/// The density of knots is summed in so many parts of a step.
const PARTS: f64 = 4.0;

/// No step is shorter than this share of the length, as the knots would be lost in rounding.
const SHORTEST: f64 = 1e-14;

/// The longest step that will do at a place along a curve.
#[derive(Clone, Copy)]
pub(super) struct Demand {
    pub at: f64,
    pub step: f64,
}

/// Knots from 0 to the place of the last demand. The demands ascend from 0, and on a loop the last is the first.
pub(super) fn graded_knots(demands: &mut [Demand], closed: bool) -> Result<Vec<f64>> {
    let length = demands[demands.len() - 1].at;
    limit_growth(demands, closed);

    // Each entry is a place, and the number of spans that are needed up to there.
    let mut needed = memory::filled((0.0, 0.0), 1)?;
    let (mut at, mut count) = (0.0, 0.0);
    for pair in demands.windows(2) {
        let step_at = |at: f64| {
            let grown = pair.iter().map(|demand| demand.step + GROWTH * (at - demand.at).abs());
            grown.fold(length / FEWEST_SPANS, f64::min).max(SHORTEST * length)
        };
        while at < pair[1].at {
            let next = pair[1].at.min(at + step_at(at) / PARTS);
            (at, count) = (next, count + (next - at) / step_at(0.5 * (at + next)));
            memory::push(&mut needed, (at, count))?;
        }
    }

    let (spans, mut entry) = (count.round() as usize, 0);
    memory::collected((0..=spans).map(|knot| {
        let wanted = count * (knot as f64 / spans as f64);
        while needed[entry + 1].1 < wanted {
            entry += 1;
        }
        let [(from, before), (to, after)] = [needed[entry], needed[entry + 1]];
        if knot == spans { length } else { from + (to - from) * ((wanted - before) / (after - before)) }
    }))
}

/// Lowers each demand to what the others allow there.
fn limit_growth(demands: &mut [Demand], closed: bool) {
    let last = demands.len() - 1;
    for _ in 0..=usize::from(closed) {
        for (from, to) in
            (0..last).map(|index| (index, index + 1)).chain((0..last).rev().map(|index| (index + 1, index)))
        {
            let grown = demands[from].step + GROWTH * (demands[to].at - demands[from].at).abs();
            demands[to].step = demands[to].step.min(grown);
        }
        if closed {
            let seam = demands[0].step.min(demands[last].step);
            (demands[0].step, demands[last].step) = (seam, seam);
        }
    }
}
