//! Moves the control points of some spans toward the samples, on given knots.

use std::ops::Range;

use super::bends::bends_too_hard;
use super::corridor::Corridor;
use super::cyclic_spline::CyclicSpline;
use super::interpolant::Interpolant;
use super::knot_span::{DENSE_TURN_COSINE, FAR_OFF};
use super::samples::Sample;
use super::strays::strays;
use super::terms::Terms;
use crate::error::Result;
use crate::math::banded::{Banded, WIDEST};
use crate::memory;
use crate::simd::dispatch::vectorized;

pub(super) struct Fitter<'a, const D: usize> {
    pub spline: CyclicSpline<D>,
    pub samples: Vec<Sample<D>>,
    pub corridor: Corridor<'a, D>,
    pub interpolant: &'a Interpolant<D>,
    terms: Vec<Terms<D>>,
    system: Banded<D>,
}

impl<'a, const D: usize> Fitter<'a, D> {
    pub fn new(
        spline: CyclicSpline<D>,
        samples: Vec<Sample<D>>,
        corridor: Corridor<'a, D>,
        interpolant: &'a Interpolant<D>,
    ) -> Self {
        Self { spline, samples, corridor, interpolant, terms: Vec::new(), system: Banded::default() }
    }

    /// Reshapes these spans and no others, and returns whether all then fit. It takes at most one round for each of
    /// the `miss_limits`, and gives up as soon as a squared miss is over the limit of its round.
    pub fn refit(&mut self, spans: Range<usize>, miss_limits: &[f64]) -> Result<bool> {
        let spans = if spans.len() > self.spline.len() { 0..self.spline.len() } else { spans };
        self.terms.clear();
        memory::reserve(&mut self.terms, spans.len())?;
        self.terms.extend(spans.clone().map(|index| Terms::new(&self.spline, index)));
        if self.spline.end_tangents != [None; 2] {
            spans.clone().for_each(|index| self.spline.aim(index));
        }
        // On new knots the old control points make no curve that could be measured.
        self.survey(spans.clone(), None);
        for &limit in miss_limits {
            self.correct(spans.clone())?;
            if !self.survey(spans.clone(), Some(limit)) {
                return Ok(false);
            }
            // A span that is far off needs a knot, and more rounds would not help it.
            if spans.clone().map(|index| self.spline[index].miss).all(|miss| miss <= 1.0 || miss > FAR_OFF) {
                break;
            }
        }
        Ok(spans.into_iter().all(|index| self.spline[index].fits()))
    }

    /// Whether a span that passes its samples leaves a corridor between them, or bends too hard.
    pub fn is_astray(&self, index: usize) -> bool {
        let (spline, span) = (&self.spline, &self.spline[index]);
        let cubic = spline.cubic(index, spline.controls(index));
        span.step() > 0.0
            && (strays(&cubic, span, &self.samples, &self.corridor)
                || bends_too_hard(&cubic, span, self.interpolant, self.corridor.tolerance))
    }

    /// Gathers the terms. Given a `limit`, it measures the misses too, and returns false if one is over it.
    fn survey(&mut self, spans: Range<usize>, limit: Option<f64>) -> bool {
        vectorized!(up_to_avx2 _simd => {
            for (index, terms) in spans.clone().zip(&mut self.terms) {
                if index + 1 < spans.end {
                    share_samples(&mut self.spline, index, &self.samples);
                }
                let (controls, span) = (self.spline.controls(index), &mut self.spline[index]);
                if span.step() == 0.0 {
                    continue;
                }
                terms.shape(controls);
                let samples = &mut self.samples[span.samples()];
                if let Some(limit) = limit {
                    span.miss = terms.measure(span, samples, self.corridor.tolerance);
                    if span.miss > limit {
                        return false;
                    }
                    span.ripples = span.is_dense(self.corridor.tolerance) && terms.turn_cosine() < DENSE_TURN_COSINE;
                }
                terms.gather(span, samples);
            }
            true
        })
    }

    /// Solves for a correction, so that each round also mends the rounding of the one before.
    fn correct(&mut self, spans: Range<usize>) -> Result<()> {
        let (count, is_whole) = (spans.len(), spans.len() == self.spline.len());
        // A part of the spline keeps the three control points at each end that shape other spans too. The whole
        // spline is folded flat, so that its two ends lie side by side in the band.
        let unknown = |spline: &CyclicSpline<D>, rank: usize| match is_whole {
            _ if spline.is_pinned(spline.before(spans.start + rank, 1)) => None,
            true => Some((2 * spline.wrap(rank)).min(2 * (count - spline.wrap(rank)) - 1)),
            false => (3..count).contains(&rank).then(|| rank - 3),
        };
        self.system.reset(if is_whole { count } else { count - 3 })?;
        let mut rows = [None, unknown(&self.spline, 0), unknown(&self.spline, 1), unknown(&self.spline, 2)];
        for (rank, terms) in self.terms.iter().enumerate() {
            rows = [rows[1], rows[2], rows[3], unknown(&self.spline, rank + 3)];
            let span = &self.spline[spans.start + rank];
            if span.step() > 0.0 {
                terms.add_to(&mut self.system, rows, span);
            }
        }
        let corrections = if is_whole { self.system.solve::<WIDEST>() } else { self.system.solve::<3>() };
        for rank in 0..count {
            if let Some(row) = unknown(&self.spline, rank) {
                let index = self.spline.before(spans.start + rank, 1);
                self.spline[index].control = self.spline[index].control + corrections[row];
            }
        }
        Ok(())
    }
}

/// Gives a span and the next the samples that lie on each one's side of the knot between them.
#[inline(always)]
fn share_samples<const D: usize>(spline: &mut CyclicSpline<D>, index: usize, samples: &[Sample<D>]) {
    let (span, next) = (&spline[index], &spline[index + 1]);
    if span.runs_into(next) {
        let mut border = span.end_sample
            - samples[span.samples()].iter().rev().take_while(|sample| sample.t > span.end).count();
        border += samples[border..next.end_sample].iter().take_while(|sample| sample.t < span.end).count();
        (spline[index].end_sample, spline[index + 1].first_sample) = (border, border);
    }
}
