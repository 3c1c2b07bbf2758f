//! Takes away the knots that a sound curve can spare, and spends the room that is left on fairness.
//!
//! Each change is tried on a few spans at the front of the ring, and undone if one of them is then unsound.

use super::relax::Fitter;
use super::ring::{FEWEST, Ring};
use super::samples::Sample;
use super::span::Span;
use crate::error::Result;
use crate::memory;

/// A change of knots reshapes two spans on each side of those that it touches, and gets one more to yield.
const MARGIN: usize = 3;

/// Samples in a span.
const MANY: usize = 8;

/// The squared miss after each round of a trial from which the later rounds seldom recover.
const HOPELESS: [f64; 4] = [4.6, 2.6, 1.4, 1.0];

pub(super) fn polish<const D: usize>(fitter: Fitter<D>) -> Result<Ring<D>> {
    let mut trials = Trials { fitter, saved_spans: Vec::new(), saved_samples: Vec::new() };
    (2..=4).try_for_each(|width| trials.thin(width))?;
    trials.stiffen()?;
    Ok(trials.fitter.ring)
}

struct Trials<const D: usize> {
    fitter: Fitter<D>,
    saved_spans: Vec<Span<D>>,
    saved_samples: Vec<Sample<D>>,
}

impl<const D: usize> Trials<D> {
    /// Goes once around, and puts one span fewer in place of `width` wherever it can.
    fn thin(&mut self, width: usize) -> Result<()> {
        let mut left = self.fitter.ring.len();
        while left > 0 {
            let ring = &self.fitter.ring;
            // A trial on many samples is dear, and a wide one differs little from the next.
            let stride = if ring[MARGIN].samples().len() > MANY { width - 1 } else { 1 };
            let first = MARGIN.min(ring.len() - width);
            let is_run = (first + 1..first + width).all(|index| ring[index - 1].runs_into(&ring[index]));
            if is_run
                && ring.len() > FEWEST
                && self.attempt(width + 2 * MARGIN, |ring| merge(ring, first, width))?
            {
                left -= 1;
            } else {
                self.fitter.ring.0.rotate_left(stride);
                left = left.saturating_sub(stride);
            }
        }
        Ok(())
    }

    /// Goes once around, and makes the curvature of a few spans at a time as even as they allow.
    fn stiffen(&mut self) -> Result<()> {
        const STRIDE: usize = 8;
        let (count, tolerance) = (self.fitter.ring.len(), self.fitter.tolerance);
        let width = (STRIDE + MARGIN).min(count);
        for _ in 0..if width == count { 1 } else { count.div_ceil(STRIDE) } {
            for share in [1e-4, 1e-3, 1e-2] {
                let stiffen = |span: &mut Span<D>| {
                    span.stiffness = share * span.samples().len() as f64 / (tolerance * tolerance)
                };
                if !self.attempt(width, |ring| ring.0.range_mut(..width).for_each(stiffen))? {
                    break;
                }
            }
            self.fitter.ring.0.rotate_left(STRIDE.min(count));
        }
        Ok(())
    }

    /// Makes a `change` to the first `width` spans and refits them. Returns whether it stays.
    fn attempt(&mut self, width: usize, change: impl FnOnce(&mut Ring<D>)) -> Result<bool> {
        let Self { fitter, saved_spans, saved_samples } = self;
        let (count, width) = (fitter.ring.len(), width.min(fitter.ring.len()));
        saved_spans.clear();
        saved_samples.clear();
        for &span in fitter.ring.0.range(..width) {
            memory::push(saved_spans, span)?;
            memory::extend(saved_samples, &fitter.samples[span.samples()])?;
        }
        change(&mut fitter.ring);
        let changed = width + fitter.ring.len() - count;
        if fitter.relax(0..changed, &HOPELESS)? {
            return Ok(true);
        }
        fitter.ring.0.drain(..changed);
        for &span in saved_spans.iter().rev() {
            let rest = saved_samples.len() - span.samples().len();
            fitter.samples[span.samples()].copy_from_slice(&saved_samples[rest..]);
            saved_samples.truncate(rest);
            fitter.ring.0.push_front(span);
        }
        Ok(false)
    }
}

/// Puts one span fewer in place of `width`. The knots between them spread out, and keep their relative density.
fn merge<const D: usize>(ring: &mut Ring<D>, first: usize, width: usize) {
    let last = first + width - 2;
    for index in first + 1..=last {
        let knot = ring[index].start + ring[index].step() * ((index - first) as f64 / (width - 1) as f64);
        (ring[index - 1].end, ring[index].start) = (knot, knot);
    }
    (ring[last].end, ring[last].end_sample) = (ring[last + 1].end, ring[last + 1].end_sample);
    ring.0.remove(last + 1);
    ring.0.range_mut(first..=last).for_each(|span| span.uncut_step = 0.0);
}
