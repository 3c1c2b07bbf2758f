//! The tangents of all inner points, several at a time, as if there were no repeats or constraints.

use super::ends;
use super::input::{Input, Tangents};
use super::methods::round;
use super::options::{Ends, Method};
use crate::curve::polygon::Span;
use crate::math::vector::Vector;
use crate::segment::root::Root;
use crate::simd::dispatch::vectorized;
use crate::simd::lanes::{Isa, Lanes, Pack};
use crate::simd::points::{load_points, store_points};

/// Sets both tangents of every segment that has a neighbour on each side within the array. Returns
/// whether it set those of the two end segments too, as it can for the default curve.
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
    // A round takes the square roots for one block, solves the one before it and finishes the one before
    // that. Each step then finds its input ready, where a single long chain would stall the processor.
    let (mut behind, mut ahead) = (input.polygon.span(0, 1).splat(simd), input.polygon.spans(simd, 1, last));
    let mut solved = None;
    for next in (1..last + S::WIDTH).step_by(S::WIDTH) {
        let due = solved;
        if next < last {
            let (before, after) = (followed_by::<S, D>(behind, ahead), ahead);
            if next + S::WIDTH < last {
                (behind, ahead) = (ahead, input.polygon.spans(simd, next + S::WIDTH, last));
            }
            let root = match settings.method.needs_root() {
                true => Root::solve(before.chord, after.chord, settings.objective),
                false => Root { before: before.step, after: after.step },
            };
            solved = Some((before, after, root));
        }
        let Some((before, after, root)) = due else { continue };
        let at = next - S::WIDTH;
        if with_ends && at == 1 {
            out.set_end::<S>(0, ends::parabola(before, after, root), 0);
        }
        if with_ends && next >= last {
            out.set_end::<S>(last, ends::parabola(after, before, root.reversed()), last - 1 - at);
        }
        let joint = settings.method.joint(before, after, root);
        store_points(joint.leaving, &mut out.leaving[at..last]);
        if let Some(arriving) = out.arriving.get_mut(at..last) {
            store_points(joint.arriving, arriving);
        }
    }
}

impl<const D: usize> Tangents<'_, D> {
    #[inline(always)]
    fn set_end<S: Isa>(&mut self, point: usize, tangents: Vector<D, Lanes<S>>, lane: usize) {
        self.leaving[point] = std::array::from_fn(|axis| tangents.0[axis][lane]);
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

/// The last of the spans `behind`, then all of `next` but its last.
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
