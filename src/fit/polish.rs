//! Takes away the knots that a curve can spare.
//!
//! Each change is tried on a few spans at the front of the spline, and undone if one of them then misses a
//! sample, ripples, leaves a corridor or bends too hard.

use super::cyclic_spline::{CyclicSpline, FEWEST_SPANS};
use super::fitter::Fitter;
use super::knot_span::KnotSpan;
use super::samples::Sample;
use crate::error::Result;
use crate::memory;

/// A change of knots reshapes two spans on each side of those that it touches, and gets one more to yield.
const TRIAL_MARGIN: usize = 3;

/// Up to so many spans in a row are tried with one fewer. Wider trials seldom succeed where these have failed.
const WIDEST_TRIAL: usize = 4;

/// In a span with more samples than this a trial is costly, so trials there skip ahead and overlap less.
const MANY_SAMPLES: usize = 8;

/// A trial gives up if its squared miss is over this after each round. That was tuned on noisy outlines, where the
/// later rounds seldom recover from more.
const MISS_LIMITS: [f64; 4] = [4.6, 2.6, 1.4, 1.0];

pub(super) fn polish<const D: usize>(mut fitter: Fitter<'_, D>) -> Result<CyclicSpline<D>> {
    fitter.spline.spans.iter_mut().for_each(|span| span.is_settled = false);
    let mut trials = Trials { fitter, saved_spans: Vec::new(), saved_samples: Vec::new() };
    (2..=WIDEST_TRIAL).try_for_each(|width| trials.thin(width))?;
    Ok(trials.fitter.spline)
}

struct Trials<'a, const D: usize> {
    fitter: Fitter<'a, D>,
    saved_spans: Vec<KnotSpan<D>>,
    saved_samples: Vec<Sample<D>>,
}

impl<const D: usize> Trials<'_, D> {
    /// Goes once around, and puts one span fewer in place of `width` wherever it can.
    fn thin(&mut self, width: usize) -> Result<()> {
        let mut left = self.fitter.spline.len();
        while left > 0 {
            let spline = &self.fitter.spline;
            let stride = if spline[TRIAL_MARGIN].samples().len() > MANY_SAMPLES { width - 1 } else { 1 };
            let first = TRIAL_MARGIN.min(spline.len() - width);
            let is_run = (first + 1..first + width).all(|index| spline[index - 1].runs_into(&spline[index]));
            if is_run && spline.len() > FEWEST_SPANS && self.try_merge(first, width)? {
                left -= 1;
            } else {
                self.fitter.spline.spans.rotate_left(stride);
                left = left.saturating_sub(stride);
            }
        }
        Ok(())
    }

    /// Merges `merged` spans from the `first` on, and refits them with their margin. Returns whether that stays.
    fn try_merge(&mut self, first: usize, merged: usize) -> Result<bool> {
        let Self { fitter, saved_spans, saved_samples } = self;
        let width = (merged + 2 * TRIAL_MARGIN).min(fitter.spline.len());
        saved_spans.clear();
        saved_samples.clear();
        for &span in fitter.spline.spans.range(..width) {
            memory::push(saved_spans, span)?;
            memory::extend(saved_samples, &fitter.samples[span.samples()])?;
        }
        merge(&mut fitter.spline, first, merged);
        let changed = width - 1;
        if fitter.refit(0..changed, &MISS_LIMITS)? && !(0..changed).any(|index| fitter.is_astray(index)) {
            return Ok(true);
        }
        fitter.spline.spans.drain(..changed);
        for &span in saved_spans.iter().rev() {
            let rest = saved_samples.len() - span.samples().len();
            fitter.samples[span.samples()].copy_from_slice(&saved_samples[rest..]);
            saved_samples.truncate(rest);
            fitter.spline.spans.push_front(span);
        }
        Ok(false)
    }
}

/// Puts one span fewer in place of `width`. The knots between them spread out, and keep their relative density.
fn merge<const D: usize>(spline: &mut CyclicSpline<D>, first: usize, width: usize) {
    let last = first + width - 2;
    for index in first + 1..=last {
        let knot = spline[index].start + spline[index].step() * ((index - first) as f64 / (width - 1) as f64);
        (spline[index - 1].end, spline[index].start) = (knot, knot);
    }
    (spline[last].end, spline[last].end_sample) = (spline[last + 1].end, spline[last + 1].end_sample);
    spline.spans.remove(last + 1);
}
