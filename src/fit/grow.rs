//! Adds knots until the curve fits. A new knot refits only the spans around it.
//!
//! The knots are chosen from those of the interpolant. Where it has no more to give and the curve still fails, the
//! control points there are **settled**: they become those of the interpolant, which are known to fit.

use std::ops::Range;

use super::corridor::Corridor;
use super::cyclic_spline::{CyclicSpline, FEWEST_SPANS};
use super::fitter::Fitter;
use super::guides::add_guides;
use super::interpolant::Interpolant;
use super::knot_span::{FAR_OFF, KnotSpan};
use super::samples::{Sample, point_samples};
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;

/// Each pass halves the spans that fail, so this only bounds the work.
const MOST_PASSES: usize = 96;

/// So many spans on each side of one that fails are refitted with it. A knot reshapes two, and the others let the
/// change die away.
const REFIT_MARGIN: usize = 5;

/// A refit gets three rounds, and no miss makes it give up. After that a new knot helps more than new weights.
const PATIENT: [f64; 3] = [f64::INFINITY; 3];

/// A knot goes to a point unless that is within this share of the span from an old one, where it would act as a
/// double knot.
const KNOT_CLEARANCE: f64 = 0.02;

/// A curve that passes all the points and keeps to the corridors. None if rounding keeps the search from ending.
pub(super) fn grow<'a, const D: usize>(
    corridor: Corridor<'a, D>,
    interpolant: &'a Interpolant<D>,
) -> Result<Option<Fitter<'a, D>>> {
    let samples = point_samples(&corridor, interpolant)?;
    let spans = if corridor.side.is_loop { quarters(&samples, interpolant) } else { single_span(&samples) }?;
    let spline = CyclicSpline { spans: spans.into(), end_tangents: corridor.side.directions };
    let mut fitter = Fitter::new(spline, samples, corridor, interpolant);
    let mut runs = memory::collected(std::iter::once(0..FEWEST_SPANS))?;
    for _ in 0..MOST_PASSES {
        add_guides(&mut fitter)?;
        for run in runs.drain(..) {
            fitter.refit(run.clone(), &PATIENT)?;
            for index in run {
                fitter.spline[index].is_astray = fitter.spline[index].miss <= 1.0 && fitter.is_astray(index);
            }
        }
        let cuts = choose_cuts(&mut fitter.spline, interpolant)?;
        fitter.spline = split(&fitter, &cuts, &mut runs)?;
        if runs.is_empty() {
            return Ok(Some(fitter));
        }
    }
    Ok(None)
}

fn single_span<const D: usize>(samples: &[Sample<D>]) -> Result<Vec<KnotSpan<D>>> {
    let (count, first, last) = (samples.len(), samples[0], samples[samples.len() - 1]);
    let beyond = [last.point, last.point, first.point]
        .map(|control| KnotSpan::new(last.home, last.home, control, count..count));
    memory::collected([KnotSpan::new(0.0, last.home, first.point, 0..count)].into_iter().chain(beyond))
}

/// A loop of four spans, as yet without a shape.
fn quarters<const D: usize>(samples: &[Sample<D>], interpolant: &Interpolant<D>) -> Result<Vec<KnotSpan<D>>> {
    let halve = |span: KnotSpan<D>| {
        halves(span, new_knot(&span, interpolant).unwrap_or(span.start.midpoint(span.end)), samples)
    };
    let whole = KnotSpan::new(0.0, interpolant.length(), Vector::ZERO, 0..samples.len());
    memory::collected(halve(whole).into_iter().flat_map(halve))
}

/// The spline with more knots. It lists the `runs` of its spans that must be refitted, which do not overlap.
fn split<const D: usize>(
    fitter: &Fitter<'_, D>,
    cuts: &[Option<f64>],
    runs: &mut Vec<Range<usize>>,
) -> Result<CyclicSpline<D>> {
    let mut spans = memory::with_capacity(cuts.len() + cuts.iter().flatten().count())?;
    // A run reaches a margin past its spans on both sides. Its start could be negative, so until the end each run
    // is kept one margin too high: the span 0 is in the run 0..11, which stands for -5..6.
    for (&span, &cut) in fitter.spline.spans.iter().zip(cuts) {
        let first = spans.len();
        match cut {
            Some(cut) => spans.extend(halves(span, cut, &fitter.samples)),
            None => spans.push(span),
        }
        match runs.last_mut() {
            _ if span.miss <= 1.0 && !span.is_astray && cut.is_none() => (),
            Some(run) if run.end >= first => run.end = spans.len() + 2 * REFIT_MARGIN,
            _ => memory::push(runs, first..spans.len() + 2 * REFIT_MARGIN)?,
        }
    }
    let spline = CyclicSpline { spans: spans.into(), ..fitter.spline };
    // The last run may reach across the seam into the first, and then takes it in.
    if let [first, .., last] = &mut runs[..]
        && last.end >= first.start + spline.len()
    {
        last.end = first.end + spline.len();
        runs.swap_remove(0);
    }
    for run in runs {
        let first = spline.before(run.start, REFIT_MARGIN);
        *run = first..first + run.len();
    }
    Ok(spline)
}

/// The new knot of each span, if it gets one. It settles the spans that fail and can get none.
fn choose_cuts<const D: usize>(
    spline: &mut CyclicSpline<D>,
    interpolant: &Interpolant<D>,
) -> Result<Vec<Option<f64>>> {
    let mut cuts = memory::filled(None, spline.len())?;
    for index in 0..spline.len() {
        let (span, [before, far_before]) = (spline[index], [1, 2].map(|places| spline.before(index, places)));
        // A near miss often goes once a worse neighbour is mended, so it waits for that.
        let is_worst = span.miss >= spline[before].miss.max(spline[index + 1].miss);
        let fails = span.is_astray || span.miss > if is_worst { 1.0 } else { FAR_OFF };
        if !fails && !span.ripples {
            continue;
        }
        // These are the spans whose knots shape this one, the nearest first.
        let mut shaping = [index, before, index + 1, far_before, index + 2].into_iter();
        if let Some((near, knot)) =
            shaping.find_map(|near| Some((near, new_knot(&spline[near], interpolant)?)))
        {
            cuts[spline.wrap(near)] = Some(knot);
        } else if fails {
            (before..before + 4).for_each(|near| settle(spline, near, interpolant));
        }
    }
    Ok(cuts)
}

/// The knot of the interpolant that is nearest to a span's middle, if it has any inside the span. Those at points go
/// first, because a spline with a knot at each point can run through them all.
#[inline(never)]
fn new_knot<const D: usize>(span: &KnotSpan<D>, interpolant: &Interpolant<D>) -> Option<f64> {
    let clearance = |knot: f64| (knot - span.start).min(span.end - knot);
    let better = |a: f64, b: f64| if clearance(b) > clearance(a) { b } else { a };
    let [start, near, far, end] = interpolant.knots(interpolant.leg_at(span.start.midpoint(span.end)));
    let at_point = better(start, end);
    let is_clear = clearance(at_point) > KNOT_CLEARANCE * span.step();
    Some(if is_clear { at_point } else { better(at_point, better(near, far)) })
        .filter(|&knot| clearance(knot) > 0.0)
}

fn settle<const D: usize>(spline: &mut CyclicSpline<D>, index: usize, interpolant: &Interpolant<D>) {
    let (knot, leg) = (spline[index].start, interpolant.leg_at(spline[index].start));
    if let Some(rank) = interpolant.knots(leg).iter().position(|&other| other == knot)
        && !spline.is_pinned(index)
    {
        (spline[index].control, spline[index].is_settled) = (interpolant.controls(leg)[rank], true);
    }
}

#[inline(never)]
fn halves<const D: usize>(span: KnotSpan<D>, knot: f64, samples: &[Sample<D>]) -> [KnotSpan<D>; 2] {
    let border = span.first_sample + samples[span.samples()].partition_point(|sample| sample.home < knot);
    [
        KnotSpan { end: knot, end_sample: border, ..span },
        KnotSpan { start: knot, first_sample: border, ..span },
    ]
}
