//! Where a span of the fit leaves the corridors.
//!
//! The parameters of its points cut a span into stretches, each of which must keep to the corridor of its own gap.

use super::corridor::Corridor;
use super::cyclic_spline::CyclicSpline;
use super::samples::Sample;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

/// The farthest place of a stretch that leaves its corridor.
#[derive(Clone, Copy)]
pub(super) struct Stray<const D: usize> {
    pub gap: usize,
    pub place: Vector<D>,
}

/// The strays of one span of a spline, which must pass all its samples.
pub(super) fn strays<const D: usize>(
    spline: &CyclicSpline<D>,
    index: usize,
    samples: &[Sample<D>],
    corridor: &Corridor<'_, D>,
) -> impl Iterator<Item = Stray<D>> {
    let (span, [p0, b, c, p1]) = (&spline[index], spline.bezier(index, spline.controls(index)));
    let whole = Cubic { p0, p1, v0: (b - p0) * 3.0, v1: (p1 - c) * 3.0 };
    // A stretch stays within this, times the square of its share of the span, of the line between its own ends.
    // That is an eighth of the largest second derivative.
    let sag = 0.75 * (c - b - (b - p0)).squared().max((p1 - c - (c - b)).squared()).sqrt();

    let first_gap = match span.first_sample.checked_sub(1) {
        Some(before) => samples[before].gap,
        None if corridor.side.is_loop => corridor.side.gap_count() - 1,
        None => 0,
    };
    // Each cut is the u where a stretch ends, and the gap that starts there if that is at a point.
    let (points, placer) = (samples[span.samples()].iter().filter(|sample| !sample.is_guide), span.placer());
    let cuts = points.map(move |point| (placer(point.t), Some(point.gap)));
    let (mut from, mut gap, mut starts_at_point) = (0.0, first_gap, false);
    cuts.chain((span.step() > 0.0).then_some((1.0, None))).filter_map(
        move |(to, next_gap): (f64, Option<usize>)| {
            // Between two points, the line between the stretch's ends is within the tolerance of the chord.
            let is_sure = starts_at_point
                && next_gap.is_some()
                && corridor.tolerance + sag * (to - from) * (to - from) <= corridor.widths[gap];
            let excursion =
                if is_sure || to == from { None } else { corridor.excursion(gap, &whole.part(from, to)) };
            let stray = excursion
                .map(|excursion| Stray { gap, place: whole.derivative(from + (to - from) * excursion.u, 0) });
            (from, gap, starts_at_point) = (to, next_gap.unwrap_or(gap), true);
            stray
        },
    )
}
