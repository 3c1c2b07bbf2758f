//! The fair method: the least bending × length, over all tangent directions and lengths.
//!
//! Each run between corners is optimised on its own. The optimiser sees the curve through a fixed
//! quadrature, so its result replaces the round curve only if an accurate measure prefers it.

#![allow(clippy::needless_range_loop, reason = "matrix algebra reads best with indices")]

mod convex;
mod hairpin;
mod integrand;
mod model;
mod newton;
mod planar;
mod shape;
mod start;
mod tridiagonal;

use crate::error::Result;
use crate::interpolate::input::{Input, SolvedSpan, Tangents};
use crate::interpolate::options::Constraint;
use crate::memory;
use planar::PlaneAxes;
use shape::Shape;

/// The most Newton steps from the starting curve. It bounds the time, and most runs settle long before.
const FIRST_STEPS: usize = 30;

/// The most steps after a change to a curve that is already near its minimum. More would give rounding errors
/// the time to grow, and to tip a symmetric loop to one side.
const FURTHER_STEPS: usize = 10;

/// Improves on the round curve that `tangents` hold.
#[inline(never)]
pub fn improve<const D: usize>(input: &Input<'_, D>, tangents: &mut Tangents<'_, D>) -> Result<()> {
    let count = input.polygon.span_count();
    let breaks =
        input.constraints.iter().filter(|(_, constraint)| breaks_run(constraint)).map(|&(node, _)| node);
    let mut breaks =
        memory::collected(breaks.filter(|&node| input.settings.closed || (0 < node && node < count)))?;
    let is_loop = input.settings.closed && breaks.is_empty();
    let first = if input.settings.closed && !is_loop { breaks.remove(0) } else { 0 };
    memory::push(&mut breaks, first + count)?;

    let mut segments =
        memory::collected((first..first + count).map(|segment| input.read(segment % count, tangents)))?;
    let mut runs = memory::with_capacity(breaks.len())?;
    let mut start = 0;
    for end in breaks.into_iter().map(|node| node - first) {
        let run = &mut segments[start..end];
        let before = Cost::of(input, run);
        let after = if before.bending > 0.0 && optimise(input, run, is_loop)? {
            Cost::of(input, run)
        } else {
            before
        };
        let is_better = after.score() < before.score();
        runs.push((start..end, before, is_better.then_some(after)));
        start = end;
    }

    // The score is a product of two sums, so runs that each score better can still score worse together.
    // In that case only those are kept that lower the sum of bending and length, each as a share of the
    // whole round curve's. Lowering that sum always lowers the product.
    let before = Cost::sum(runs.iter().map(|(_, before, _)| *before));
    let after = Cost::sum(runs.iter().map(|(_, before, after)| after.unwrap_or(*before)));
    let priced = |cost: Cost| cost.bending / before.bending + cost.length / before.length;
    for (range, old, new) in runs {
        if new.is_some_and(|new| after.score() <= before.score() || priced(new) < priced(old)) {
            for SolvedSpan { from, to, segment } in &segments[range] {
                input.write(*from, *to, segment.tangents, tangents);
            }
        }
    }
    Ok(())
}

/// A curve that must stand still at a point may leave it in any direction, as at a corner.
fn breaks_run<const D: usize>(constraint: &Constraint<D>) -> bool {
    *constraint == Constraint::Corner || is_standstill(constraint)
}

fn is_standstill<const D: usize>(constraint: &Constraint<D>) -> bool {
    *constraint == Constraint::Tangent([0.0; D])
}

/// Rewrites the run's tangents. Returns false, and leaves them, if the run lies on a line.
fn optimise<const D: usize>(input: &Input<'_, D>, run: &mut [SolvedSpan<D>], is_loop: bool) -> Result<bool> {
    let Some(shape) = Shape::new(input, run, is_loop)? else {
        return Ok(false);
    };
    let may_loop = !input.settings.avoid_loops;
    let shape: Shape<D> = match D {
        2 => minimise_in_plane(shape.in_dimension()?, may_loop)?.in_dimension(),
        _ => minimise_in_space(shape.in_dimension()?, may_loop)?.in_dimension(),
    }?;
    shape.write(input, run);
    Ok(true)
}

// These two are not generic, so that the optimiser is compiled once and not in every crate that uses it.
#[inline(never)]
fn minimise_in_plane(shape: Shape<2>, may_loop: bool) -> Result<Shape<2>> {
    minimise::<2, 4>(shape, may_loop)
}

#[inline(never)]
fn minimise_in_space(shape: Shape<3>, may_loop: bool) -> Result<Shape<3>> {
    let Some(plane) = PlaneAxes::of(&shape) else {
        return minimise::<3, 6>(shape, may_loop);
    };
    let directions = memory::copied(&shape.directions)?;
    plane.lift(minimise_in_plane(plane.project(shape)?, may_loop)?, &directions)
}

/// `N` is twice `D`.
fn minimise<const D: usize, const N: usize>(mut shape: Shape<D>, may_loop: bool) -> Result<Shape<D>> {
    let mut descent = newton::descend::<D, N>(&mut shape, None, FIRST_STEPS)?;
    if let Some(turn) = convex::turn_if_convex(&shape) {
        convex::hold_open::<D, N>(&mut shape, turn, FURTHER_STEPS)?;
    } else if may_loop && hairpin::try_loops::<D, N>(&mut shape, &mut descent)? {
        newton::descend::<D, N>(&mut shape, None, FURTHER_STEPS)?;
    }
    Ok(shape)
}

#[derive(Clone, Copy, Default)]
struct Cost {
    bending: f64,
    length: f64,
}

impl Cost {
    fn of<const D: usize>(input: &Input<'_, D>, run: &[SolvedSpan<D>]) -> Self {
        let mut cost = Self::default();
        for solved in run {
            // A standstill bends infinitely on any curve, and would hide what is gained elsewhere.
            let stands_still = |node| input.constraints.at(node).is_some_and(|pin| is_standstill(&pin));
            let cubic = solved.segment.cubic();
            cost.bending +=
                if stands_still(solved.from) || stands_still(solved.to) { 0.0 } else { cubic.bending() };
            cost.length += cubic.length();
        }
        cost
    }

    fn sum(costs: impl Iterator<Item = Self>) -> Self {
        costs.fold(Self::default(), |a, b| Self {
            bending: a.bending + b.bending,
            length: a.length + b.length,
        })
    }

    fn score(self) -> f64 {
        self.bending * self.length
    }
}
