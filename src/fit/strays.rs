//! Whether a span of the fit leaves the corridors.
//!
//! The parameters of its points cut a span into stretches, each of which must keep to the corridor of its own gap.

use super::corridor::Corridor;
use super::knot_span::KnotSpan;
use super::samples::Sample;
use crate::segment::cubic::Cubic;

/// For a span and its cubic, which must pass all its samples.
pub(super) fn strays<const D: usize>(
    whole: &Cubic<D>,
    span: &KnotSpan<D>,
    samples: &[Sample<D>],
    corridor: &Corridor<'_, D>,
) -> bool {
    // A stretch stays within this, times the square of its share of the span, of the line between its own ends.
    // That is an eighth of the largest second derivative.
    let sag = 0.125 * whole.derivative(0.0, 2).squared().max(whole.derivative(1.0, 2).squared()).sqrt();

    let first_gap = match span.first_sample.checked_sub(1) {
        Some(before) => samples[before].gap,
        None if corridor.side.is_loop => corridor.side.gap_count() - 1,
        None => 0,
    };
    // Each cut is the u where a stretch ends, and the gap that starts there if that is at a point.
    let (points, placer) = (samples[span.samples()].iter().filter(|sample| !sample.is_guide), span.placer());
    let cuts = points.map(move |point| (placer(point.t), Some(point.gap)));
    let (mut from, mut gap, mut starts_at_point) = (0.0, first_gap, false);
    cuts.chain([(1.0, None)]).any(|(to, next_gap): (f64, Option<usize>)| {
        // Between two points, the line between the stretch's ends is within the tolerance of the chord.
        let is_sure = starts_at_point
            && next_gap.is_some()
            && corridor.tolerance + sag * (to - from) * (to - from) <= corridor.widths[gap];
        let strays =
            !is_sure && to != from && corridor.of_gap(gap).excursion(&whole.part(from, to)).is_some();
        (from, gap, starts_at_point) = (to, next_gap.unwrap_or(gap), true);
        strays
    })
}
