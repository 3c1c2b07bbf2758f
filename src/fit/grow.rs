//! Adds knots until the curve fits. A new knot refits only the spans around it.

use std::ops::Range;

use super::relax::Fitter;
use super::ring::{FEWEST, Ring};
use super::samples::{Sample, place};
use super::span::{FAR_OFF, Span};
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;

/// Each halves the spans that fail, and long before the last a double has no digits left to halve.
const MOST_PASSES: usize = 96;

/// So many spans on each side of one that fails are refitted with it.
const MARGIN: usize = 5;

/// For the sake of its shape alone, a span between two points is cut into at most about so many.
const MOST_PARTS: f64 = 32.0;

/// Where a span is to be cut.
#[derive(Clone, Copy)]
enum Cut {
    AtPoint(f64),
    BetweenPoints,
}

/// A curve that passes all the points. There may be none if the tolerance is near to the rounding.
pub(super) fn grow<const D: usize>(
    points: &[Vector<D>],
    closed: bool,
    tolerance: f64,
) -> Result<Option<Fitter<D>>> {
    let samples = place(points, tolerance)?;
    let ring = if closed { quarters(&samples, tolerance) } else { single_span(&samples) }?;
    let mut fitter = Fitter::new(ring, samples, tolerance);
    let mut runs = memory::collected(std::iter::once(0..FEWEST))?;
    for _ in 0..MOST_PASSES {
        for run in runs.drain(..) {
            fitter.relax(run, &[f64::INFINITY; 3])?;
        }
        if !fitter.ring.0.iter().any(|span| span.miss > 1.0 || needs_shaping(span)) {
            return Ok(Some(fitter));
        }
        if fitter.ring.len() > FEWEST + 8 * fitter.samples.len() + 1024 {
            break;
        }
        fitter.ring = split(&fitter, &mut runs)?;
    }
    Ok(None)
}

fn single_span<const D: usize>(samples: &[Sample<D>]) -> Result<Ring<D>> {
    let (count, first, last) = (samples.len(), samples[0], samples[samples.len() - 1]);
    let beyond = [last.point, last.point, first.point]
        .map(|control| Span::new(last.home, last.home, control, count..count));
    Ring::of([Span::new(0.0, last.home, first.point, 0..count)].into_iter().chain(beyond))
}

/// A loop of four spans, as yet without a shape.
fn quarters<const D: usize>(samples: &[Sample<D>], tolerance: f64) -> Result<Ring<D>> {
    let halve = |span: Span<D>| {
        halves(span, at_point(&span, samples, tolerance).unwrap_or(Cut::BetweenPoints), samples)
    };
    let whole = Span::new(0.0, samples[samples.len() - 1].home, Vector::ZERO, 0..samples.len());
    Ring::of(halve(whole).into_iter().flat_map(halve))
}

fn needs_shaping<const D: usize>(span: &Span<D>) -> bool {
    span.is_misshapen && span.uncut_step < MOST_PARTS * span.step()
}

/// The ring with more knots. It lists the `runs` of its spans that must be refitted, which do not overlap.
fn split<const D: usize>(fitter: &Fitter<D>, runs: &mut Vec<Range<usize>>) -> Result<Ring<D>> {
    let cuts = choose_cuts(fitter)?;
    let mut spans = memory::with_capacity(cuts.len() + cuts.iter().flatten().count())?;
    // Every index is shifted by the margin, to stay above zero.
    for (&span, cut) in fitter.ring.0.iter().zip(cuts) {
        let first = spans.len();
        match cut {
            Some(cut) => spans.extend(halves(span, cut, &fitter.samples)),
            None => spans.push(span),
        }
        match runs.last_mut() {
            _ if span.miss <= 1.0 && cut.is_none() => (),
            Some(run) if run.end >= first => run.end = spans.len() + 2 * MARGIN,
            _ => memory::push(runs, first..spans.len() + 2 * MARGIN)?,
        }
    }
    let ring = Ring(spans.into());
    if let [first, .., last] = &mut runs[..]
        && last.end >= first.start + ring.len()
    {
        last.end = first.end + ring.len();
        runs.swap_remove(0);
    }
    for run in runs {
        let first = ring.before(run.start, MARGIN);
        *run = first..first + run.len();
    }
    Ok(ring)
}

/// Knots go to points first: with one at each, a curve can run through them all, and calmly.
fn choose_cuts<const D: usize>(
    Fitter { ring, samples, tolerance, .. }: &Fitter<D>,
) -> Result<Vec<Option<Cut>>> {
    let mut cuts = memory::filled(None, ring.len())?;
    for (index, span) in ring.0.iter().enumerate() {
        // A near miss is often its neighbour's doing.
        let is_worst = span.miss >= ring[ring.before(index, 1)].miss.max(ring[index + 1].miss);
        if !needs_shaping(span) && span.miss <= if is_worst { 1.0 } else { FAR_OFF } {
            continue;
        }
        let near = [index, ring.before(index, 1), index + 1, ring.before(index, 2), index + 2];
        let at_points = near
            .into_iter()
            .filter_map(|near| Some((ring.wrap(near), at_point(&ring[near], samples, *tolerance)?)));
        // A swing between sparse points comes of too few knots nearby, and there is no telling where.
        let swings = span.is_misshapen && span.samples().len() <= 8;
        let count = at_points
            .take(if swings { near.len() } else { 1 })
            .map(|(near, cut)| cuts[near] = Some(cut))
            .count();
        if count == 0 && span.step() > 16.0 * f64::EPSILON * span.end {
            cuts[index] = Some(Cut::BetweenPoints);
        }
    }
    Ok(cuts)
}

/// A cut at the point nearest to a span's middle, unless that is next to one of its knots.
fn at_point<const D: usize>(span: &Span<D>, samples: &[Sample<D>], tolerance: f64) -> Option<Cut> {
    let homes = samples[span.samples()].iter().filter(|sample| !sample.is_guide).map(|sample| sample.home);
    let clearance = |home: &f64| (home - span.start).min(span.end - home);
    let nearest = homes.max_by(|a, b| clearance(a).total_cmp(&clearance(b)));
    nearest.filter(|home| clearance(home) > tolerance.min(0.1 * span.step())).map(Cut::AtPoint)
}

fn halves<const D: usize>(span: Span<D>, cut: Cut, samples: &[Sample<D>]) -> [Span<D>; 2] {
    let (knot, span) = match cut {
        Cut::AtPoint(home) => (home, span),
        Cut::BetweenPoints => {
            (span.start.midpoint(span.end), Span { uncut_step: span.uncut_step.max(span.step()), ..span })
        }
    };
    let border = span.first_sample + samples[span.samples()].partition_point(|sample| sample.home < knot);
    [Span { end: knot, end_sample: border, ..span }, Span { start: knot, first_sample: border, ..span }]
}
