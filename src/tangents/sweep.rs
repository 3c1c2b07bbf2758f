//! The tangents of all inner points, eight at a time, as if there were no repeats or constraints.

use fearless_simd::Simd;

use super::chain::{Chain, Tangents};
use super::knots::{Side, Spacing};
use super::round;
use crate::lanes::{Lanes, WIDTH, load, load_points, splat, store, store_points, vectorized};

/// Sets both tangents of every segment that has a neighbour on each side within the array.
pub(super) fn sweep<const D: usize>(chain: &Chain<'_, D>, out: &mut Tangents<'_, D>) {
    if chain.points.len() > 3 {
        vectorized!(simd => joints(simd, chain, out));
        if chain.rule.is_geometric() {
            vectorized!(simd => speeds(simd, chain, out));
        }
    }
}

#[inline(always)]
fn joints<S: Simd, const D: usize>(simd: S, chain: &Chain<'_, D>, out: &mut Tangents<'_, D>) {
    let last = chain.points.len() - 1;
    for at in (1..last).step_by(WIDTH) {
        let (before, after) = (sides(simd, chain, at - 1, last - 1), sides(simd, chain, at, last));
        let joint = chain.rule.joint(before, after);
        store_points(joint.leaving, &mut out.leaving[at..last]);
        if let Some(arriving) = out.arriving.get_mut(at..last) {
            store_points(joint.arriving, arriving);
        }
        if let Some(spans) = out.spans.get_mut(at..last) {
            store(after.span, spans);
        }
    }
}

/// Turns the directions that `joints` left into derivatives.
#[inline(always)]
fn speeds<S: Simd, const D: usize>(simd: S, chain: &Chain<'_, D>, out: &mut Tangents<'_, D>) {
    let last = chain.points.len() - 2;
    for at in (1..last).step_by(WIDTH) {
        let start = load_points(simd, &out.leaving[at..last]);
        let end = load_points(simd, &out.leaving[at + 1..=last]);
        let speed = round::speed(sides(simd, chain, at, last), start, end);
        store_points(start * speed, &mut out.leaving[at..last]);
        if let Some(arriving) = out.arriving.get_mut(at + 1..=last) {
            store_points(end * speed, arriving);
        }
    }
}

/// The first eight sides between the points `first` and `last`.
#[inline(always)]
fn sides<S: Simd, const D: usize>(
    simd: S,
    chain: &Chain<'_, D>,
    first: usize,
    last: usize,
) -> Side<D, Lanes<S>> {
    let given = match chain.rule.spacing {
        Spacing::Given => load(simd, &chain.knots[first + 1..=last]) - load(simd, &chain.knots[first..last]),
        _ => splat(simd, 0.0),
    };
    let from = load_points(simd, &chain.points[first..last]);
    chain.rule.spacing.side(from, load_points(simd, &chain.points[first + 1..=last]), given)
}
