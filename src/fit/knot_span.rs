//! One span of a fit, and what makes it fit.

use std::ops::Range;

use crate::math::real::Real;
use crate::math::vector::Vector;

/// Past this squared miss only more knots will help, and no weights.
pub(super) const FAR_OFF: f64 = 9.0;

/// A span with so many samples, and so many tolerances long, may turn by at most 60°. Past that a cubic still fits
/// a circle, but its curvature ripples by over 15%, and one more span costs little beside so many points.
const DENSE: usize = 24;
const DENSE_LENGTH: f64 = 16.0;
pub(super) const DENSE_TURN_COSINE: f64 = 0.5;

#[derive(Clone, Copy)]
pub(super) struct KnotSpan<const D: usize> {
    pub start: f64,
    pub end: f64,
    /// The control point that belongs to the knot at its start.
    pub control: Vector<D>,
    pub first_sample: usize,
    pub end_sample: usize,
    /// The largest distance of a sample over its room, squared.
    pub miss: f64,
    /// Whether it is dense, and turns too far for an even curvature.
    pub ripples: bool,
    /// Whether it passes its samples, but between them leaves a corridor or bends too hard.
    pub is_astray: bool,
    /// Whether its control point is that of the interpolant, and stays so.
    pub is_settled: bool,
}

impl<const D: usize> KnotSpan<D> {
    pub fn new(start: f64, end: f64, control: Vector<D>, samples: Range<usize>) -> Self {
        let (first_sample, end_sample) = (samples.start, samples.end);
        let (ripples, is_astray, is_settled) = (false, false, false);
        Self { start, end, control, first_sample, end_sample, miss: 0.0, ripples, is_astray, is_settled }
    }

    pub fn step(&self) -> f64 {
        self.end - self.start
    }

    /// The function from a parameter to the nearest u of this span.
    #[inline(always)]
    pub fn placer(&self) -> impl Fn(f64) -> f64 + use<D> {
        let (start, per_step) = (self.start, self.step().inverse());
        move |t| ((t - start) * per_step).greater(0.0).lesser(1.0)
    }

    pub fn samples(&self) -> Range<usize> {
        self.first_sample..self.end_sample
    }

    /// Whether it passes its samples with a good shape. The corridors are checked apart from that, as they cost more.
    pub fn fits(&self) -> bool {
        self.miss <= 1.0 && !self.ripples
    }

    /// Whether `next` starts where this one ends, with no seam and no end of the curve between them.
    pub fn runs_into(&self, next: &Self) -> bool {
        self.start < next.start && next.start < next.end
    }

    pub fn is_dense(&self, tolerance: f64) -> bool {
        self.samples().len() >= DENSE && self.step() > DENSE_LENGTH * tolerance
    }
}
