//! The tangents of all inner points, several at a time, as if there were no repeats or constraints.

use super::ends;
use super::input::{Input, Tangents};
use super::methods::round;
use super::options::{Ends, Method};
use crate::curve::polygon::Span;
use crate::math::vector::Vector;
use crate::segment::root::{Equation, Root};
use crate::simd::dispatch::vectorized;
use crate::simd::lanes::{Isa, Lanes, Pack};
use crate::simd::points::{load_points, point_at, store_points};

/// So many blocks go through each stage together. The processor overlaps them, where one block's long chain
/// of square roots and divisions would stall it.
const GROUP: usize = 8;

/// Sets both tangents of every segment that has a neighbour on each side within the array. Returns
/// whether it set those of the two end segments too, as it can for the default curve.
#[inline(never)]
pub(super) fn sweep<const D: usize>(input: &Input<'_, D>, out: &mut Tangents<'_, D>) -> bool {
    let settings = input.settings;
    if input.polygon.points.len() < 3 {
        return false;
    }
    let with_ends =
        settings.method == Method::MinEnergy && settings.ends == Ends::Parabola && !settings.closed;
    vectorized!(simd => joints(simd, input, with_ends, out));
    if settings.method.gives_directions() {
        vectorized!(simd => speeds(simd, input, out));
    }
    with_ends
}

#[inline(always)]
fn joints<S: Isa, const D: usize>(simd: S, input: &Input<'_, D>, with_ends: bool, out: &mut Tangents<'_, D>) {
    let (settings, last) = (*input.settings, input.polygon.points.len() - 1);
    let (objective, needs_root) = (settings.objective, settings.method.needs_root());
    let mut behind = input.polygon.span(0, 1).splat(simd);
    for first in (1..last).step_by(GROUP * S::WIDTH) {
        let count = (last - first).div_ceil(S::WIDTH).min(GROUP);
        let (mut spans, mut equations) = ([None; GROUP], [None; GROUP]);
        for (block, pair) in spans[..count].iter_mut().enumerate() {
            let after = input.polygon.spans(simd, first + block * S::WIDTH, last);
            (*pair, behind) = (Some((followed_by::<S, D>(behind, after), after)), after);
        }
        if needs_root {
            for (equation, (before, after)) in
                equations.iter_mut().zip(spans.iter().map_while(Option::as_ref))
            {
                *equation = Some(Equation::new(before.chord, after.chord, objective));
            }
            for equation in equations.iter_mut().map_while(Option::as_mut) {
                *equation = equation.improved(objective);
            }
        }
        for (block, &(before, after)) in spans.iter().map_while(Option::as_ref).enumerate() {
            let at = first + block * S::WIDTH;
            let root = match &equations[block] {
                Some(equation) => equation.root(before.chord, after.chord),
                None => Root { before: before.step, after: after.step },
            };
            if with_ends && at == 1 {
                out.set_end::<S>(0, ends::parabola(before, after, root), 0);
            }
            if with_ends && at + S::WIDTH >= last {
                out.set_end::<S>(last, ends::parabola(after, before, root.reversed()), last - 1 - at);
            }
            let joint = settings.method.joint(before, after, root);
            store_points(joint.leaving, &mut out.leaving[at..last]);
            if let Some(arriving) = out.arriving.get_mut(at..last) {
                store_points(joint.arriving, arriving);
            }
        }
    }
}

impl<const D: usize> Tangents<'_, D> {
    #[inline(always)]
    fn set_end<S: Isa>(&mut self, point: usize, tangents: Vector<D, Lanes<S>>, lane: usize) {
        self.leaving[point] = point_at::<S, D>(&tangents, lane);
        if let Some(arriving) = self.arriving.get_mut(point) {
            *arriving = self.leaving[point];
        }
    }
}

/// Turns the directions that `joints` left into derivatives.
#[inline(always)]
fn speeds<S: Isa, const D: usize>(simd: S, input: &Input<'_, D>, out: &mut Tangents<'_, D>) {
    let last = input.polygon.points.len() - 2;
    for at in (1..last).step_by(S::WIDTH) {
        let start = load_points(simd, &out.leaving[at..last]);
        let end = load_points(simd, &out.leaving[at + 1..=last]);
        let speed = round::speed(input.polygon.spans(simd, at, last), start, end);
        store_points(start * speed, &mut out.leaving[at..last]);
        if let Some(arriving) = out.arriving.get_mut(at + 1..=last) {
            store_points(end * speed, arriving);
        }
    }
}

/// The span before each of `next`: the last lane of `behind`, and then all lanes of `next` but its last.
#[inline(always)]
fn followed_by<S: Isa, const D: usize>(
    mut behind: Span<D, Lanes<S>>,
    next: Span<D, Lanes<S>>,
) -> Span<D, Lanes<S>> {
    for (lanes, next) in behind.chord.vector.0.iter_mut().zip(next.chord.vector.0) {
        *lanes = lanes.followed_by(next);
    }
    behind.chord.length = behind.chord.length.followed_by(next.chord.length);
    behind.step = behind.step.followed_by(next.step);
    behind
}
