//! The tangents of all inner points, eight at a time, as if there were no repeats or constraints.

use fearless_simd::{Simd, SimdBase};

use super::chain::{Chain, Tangents};
use super::knots::Side;
use super::{Ends, Method, ends, round};
use crate::lanes::{Lanes, WIDTH, load_points, splat, splat_vector, store_points, vectorized};
use crate::parabola::{Chord, Root};
use crate::vector::Vector;

/// Sets both tangents of every segment that has a neighbour on each side within the array. Returns
/// whether it set those of the two end segments too, as it can for the default curve.
pub(super) fn sweep<const D: usize>(chain: &Chain<'_, D>, out: &mut Tangents<'_, D>) -> bool {
    let rule = chain.rule;
    if chain.points.len() < 3 {
        return false;
    }
    let with_ends = rule.method == Method::MinEnergy && rule.ends == Ends::Parabola && !rule.closed;
    vectorized!(simd => joints(simd, chain, with_ends, out));
    if rule.is_geometric() {
        vectorized!(simd => speeds(simd, chain, out));
    }
    with_ends
}

#[inline(always)]
fn joints<S: Simd, const D: usize>(
    simd: S,
    chain: &Chain<'_, D>,
    with_ends: bool,
    out: &mut Tangents<'_, D>,
) {
    let (rule, last) = (*chain.rule, chain.points.len() - 1);
    // Each round starts the next one's square roots, which would otherwise hold everything up.
    let (mut behind, mut ahead) = (chain.side(0, 1).splat(simd), chain.sides(simd, 1, last));
    for at in (1..last).step_by(WIDTH) {
        let (before, after, is_last) = (behind.followed_by(ahead), ahead, at + WIDTH >= last);
        if !is_last {
            (behind, ahead) = (ahead, chain.sides(simd, at + WIDTH, last));
        }
        let root = match rule.needs_root() {
            true => Root::solve(before.chord, after.chord, rule.objective),
            false => Root { before: before.span, after: after.span },
        };
        if with_ends && at == 1 {
            out.set_end(0, ends::parabola(before, after, root), 0);
        }
        if with_ends && is_last {
            out.set_end(last, ends::parabola(after, before, root.reversed()), last - 1 - at);
        }
        let joint = rule.joint(before, after, root);
        store_points(joint.leaving, &mut out.leaving[at..last]);
        if let Some(arriving) = out.arriving.get_mut(at..last) {
            store_points(joint.arriving, arriving);
        }
    }
}

impl<const D: usize> Tangents<'_, D> {
    #[inline(always)]
    fn set_end<S: Simd>(&mut self, point: usize, tangents: Vector<D, Lanes<S>>, lane: usize) {
        self.leaving[point] = std::array::from_fn(|axis| tangents.0[axis][lane]);
        if let Some(arriving) = self.arriving.get_mut(point) {
            *arriving = self.leaving[point];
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
        let speed = round::speed(chain.sides(simd, at, last), start, end);
        store_points(start * speed, &mut out.leaving[at..last]);
        if let Some(arriving) = out.arriving.get_mut(at + 1..=last) {
            store_points(end * speed, arriving);
        }
    }
}

impl<const D: usize> Side<D> {
    #[inline(always)]
    fn splat<S: Simd>(self, simd: S) -> Side<D, Lanes<S>> {
        let chord =
            Chord { vector: splat_vector(simd, self.chord.vector), length: splat(simd, self.chord.length) };
        Side { chord, span: splat(simd, self.span) }
    }
}

impl<S: Simd, const D: usize> Side<D, Lanes<S>> {
    /// The last of these sides, then the first seven of `next`.
    #[inline(always)]
    fn followed_by(mut self, next: Self) -> Self {
        for (lanes, next) in self.chord.vector.0.iter_mut().zip(next.chord.vector.0) {
            *lanes = lanes.slide::<{ WIDTH - 1 }>(next);
        }
        self.chord.length = self.chord.length.slide::<{ WIDTH - 1 }>(next.chord.length);
        self.span = self.span.slide::<{ WIDTH - 1 }>(next.span);
        self
    }
}
