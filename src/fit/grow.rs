//! Adds knots until the curve fits. A new knot refits only the spans around it.

use std::ops::Range;

use super::added_guides::guide_strays;
use super::corridor::Corridor;
use super::cyclic_spline::{CyclicSpline, FEWEST_SPANS};
use super::fitter::Fitter;
use super::knot_span::{FAR_OFF, KnotSpan};
use super::samples::{Sample, first_samples};
use crate::error::Result;
use crate::limits::ROUNDING;
use crate::math::vector::Vector;
use crate::memory;

/// Each pass halves the spans that fail. A double has no digits left to halve long before this many.
const MOST_PASSES: usize = 96;

/// So many spans on each side of one that fails are refitted with it. A knot reshapes two, and the others let the
/// change die away.
const REFIT_MARGIN: usize = 5;

/// A span between two points that is only misshapen is cut into at most about so many parts. Some points, such as
/// those that turn straight back, have no good shape however fine the knots are.
const MOST_PARTS: f64 = 32.0;

/// The search is not converging if the spans or the samples come to so many for each first sample, plus the spare.
const BUDGET_A_SAMPLE: usize = 8;
const SPARE_BUDGET: usize = 1024;

/// A refit gets three rounds, and no miss makes it give up. After that a new knot helps more than new weights.
const PATIENT: [f64; 3] = [f64::INFINITY; 3];

/// A span with at most so many samples is held by too few of them to keep it from swinging.
const SPARSE: usize = 8;

/// A swing may come from a missing knot in any span nearby, so the nearest so many that can take one get one.
const KNOTS_A_SWING: usize = 5;

/// A knot goes between points only if all points within so many spans have one. Least squares would use the spare
/// freedom to mend a miss over there, with a swing that grows almost fourfold with each span on the way.
const SEARCH_RADIUS: usize = 8;

/// A new knot keeps a tolerance away from the old ones, or this share of its span if that is less. A nearer one
/// would act as a double knot.
const KNOT_CLEARANCE: f64 = 0.1;

/// Where a span is to be cut.
#[derive(Clone, Copy)]
enum NewKnot {
    AtPoint(f64),
    BetweenPoints,
}

/// A curve that passes all the points and keeps to the corridors. None if the search does not converge, as
/// when the tolerance is near to the rounding, or a polyline has sharp vertices far apart.
pub(super) fn grow<const D: usize>(corridor: Corridor<'_, D>) -> Result<Option<Fitter<'_, D>>> {
    let samples = first_samples(&corridor)?;
    let spans =
        if corridor.side.is_loop { quarters(&samples, corridor.tolerance) } else { single_span(&samples) }?;
    let spline = CyclicSpline { spans: spans.into(), end_tangents: corridor.side.directions };
    let budget = BUDGET_A_SAMPLE * samples.len() + SPARE_BUDGET;
    let mut fitter = Fitter::new(spline, samples, corridor);
    let mut runs = memory::collected(std::iter::once(0..FEWEST_SPANS))?;
    for _ in 0..MOST_PASSES {
        for run in runs.drain(..) {
            fitter.refit(run.clone(), &PATIENT)?;
            for index in run {
                fitter.spline[index].strays = fitter.spline[index].miss <= 1.0 && fitter.is_astray(index);
            }
        }
        if !fitter.spline.spans.iter().any(|span| span.miss > 1.0 || span.strays || needs_shaping(span)) {
            return Ok(Some(fitter));
        }
        if fitter.spline.len().max(fitter.samples.len()) > budget {
            break;
        }
        guide_strays(&mut fitter)?;
        fitter.spline = split(&fitter, &mut runs)?;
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
fn quarters<const D: usize>(samples: &[Sample<D>], tolerance: f64) -> Result<Vec<KnotSpan<D>>> {
    let halve = |span: KnotSpan<D>| {
        halves(span, at_point(&span, samples, tolerance).unwrap_or(NewKnot::BetweenPoints), samples)
    };
    let whole = KnotSpan::new(0.0, samples[samples.len() - 1].home, Vector::ZERO, 0..samples.len());
    memory::collected(halve(whole).into_iter().flat_map(halve))
}

fn needs_shaping<const D: usize>(span: &KnotSpan<D>) -> bool {
    span.is_misshapen && span.uncut_step < MOST_PARTS * span.step()
}

/// The spline with more knots. It lists the `runs` of its spans that must be refitted, which do not overlap.
fn split<const D: usize>(fitter: &Fitter<'_, D>, runs: &mut Vec<Range<usize>>) -> Result<CyclicSpline<D>> {
    let cuts = choose_cuts(fitter)?;
    let mut spans = memory::with_capacity(cuts.len() + cuts.iter().flatten().count())?;
    // A run reaches a margin past its spans on both sides. Its start could be negative, so until the end each run
    // is kept one margin too high: with a margin of 2, the span 0 is in the run 0..5, which stands for -2..3.
    for (&span, cut) in fitter.spline.spans.iter().zip(cuts) {
        let first = spans.len();
        match cut {
            Some(cut) => spans.extend(halves(span, cut, &fitter.samples)),
            None => spans.push(span),
        }
        match runs.last_mut() {
            _ if span.miss <= 1.0 && !span.strays && cut.is_none() => (),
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

/// The new knot of each span, if it gets one. Knots go to points before they go between them, because a spline
/// with a knot at each point can run through them all without swinging.
fn choose_cuts<const D: usize>(
    Fitter { spline, samples, corridor, .. }: &Fitter<'_, D>,
) -> Result<Vec<Option<NewKnot>>> {
    let mut cuts = memory::filled(None, spline.len())?;
    for (index, span) in spline.spans.iter().enumerate() {
        // A near miss often goes once a worse neighbour is mended, so it waits for that.
        let is_worst = span.miss >= spline[spline.before(index, 1)].miss.max(spline[index + 1].miss);
        if !span.strays && !needs_shaping(span) && span.miss <= if is_worst { 1.0 } else { FAR_OFF } {
            continue;
        }
        let beside = (1..=SEARCH_RADIUS.min(spline.len()))
            .flat_map(|places| [spline.before(index, places), index + places]);
        let at_points = [index].into_iter().chain(beside).filter_map(|near| {
            Some((spline.wrap(near), at_point(&spline[near], samples, corridor.tolerance)?))
        });
        let swings = span.is_misshapen && span.samples().len() <= SPARSE;
        let count = at_points
            .take(if swings { KNOTS_A_SWING } else { 1 })
            .map(|(near, cut)| cuts[near] = Some(cut))
            .count();
        if count == 0 && span.step() > ROUNDING * span.end {
            cuts[index] = Some(NewKnot::BetweenPoints);
        }
    }
    Ok(cuts)
}

/// A cut at the point nearest to a span's middle, unless that is next to one of its knots.
fn at_point<const D: usize>(span: &KnotSpan<D>, samples: &[Sample<D>], tolerance: f64) -> Option<NewKnot> {
    let homes = samples[span.samples()].iter().filter(|sample| !sample.is_guide).map(|sample| sample.home);
    let clearance = |home: &f64| (home - span.start).min(span.end - home);
    let nearest = homes.max_by(|a, b| clearance(a).total_cmp(&clearance(b)));
    nearest.filter(|home| clearance(home) > tolerance.min(KNOT_CLEARANCE * span.step())).map(NewKnot::AtPoint)
}

fn halves<const D: usize>(span: KnotSpan<D>, cut: NewKnot, samples: &[Sample<D>]) -> [KnotSpan<D>; 2] {
    let (knot, span) = match cut {
        NewKnot::AtPoint(home) => (home, span),
        NewKnot::BetweenPoints => {
            (span.start.midpoint(span.end), KnotSpan { uncut_step: span.uncut_step.max(span.step()), ..span })
        }
    };
    let border = span.first_sample + samples[span.samples()].partition_point(|sample| sample.home < knot);
    [
        KnotSpan { end: knot, end_sample: border, ..span },
        KnotSpan { start: knot, first_sample: border, ..span },
    ]
}
