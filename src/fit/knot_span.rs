//! One span of a fit, and what makes it fit.

use std::ops::Range;

use crate::math::real::Real;
use crate::math::vector::Vector;

/// Past this squared miss only more knots will help, and no weights.
pub(super) const FAR_OFF: f64 = 9.0;

/// The parameter is the path's length, so a curve that runs faster than this is on a detour.
const MOST_SPEED: f64 = 2.0;

/// A span runs backwards if its velocity against its chord is this share of the chord. A mere stop does not count.
const BACKWARDS: f64 = 0.02;

/// A span with so many samples, and so many tolerances long, may turn by at most 60°. Past that a cubic still fits
/// a circle, but its curvature ripples by over 15%, and one more span costs little beside so many points.
const DENSE: usize = 24;
const DENSE_LENGTH: f64 = 16.0;
const DENSE_TURN_COSINE: f64 = 0.5;

/// The coefficients of a cubic in u, from the constant up.
pub(super) type Coefficients<const N: usize> = [Vector<N>; 4];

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
    pub is_misshapen: bool,
    /// Whether it passes its samples, but leaves a corridor between them.
    pub strays: bool,
    /// The cost of its third derivative.
    pub stiffness: f64,
    /// If it is part of a span that was cut between points, the step of that span; else 0.
    pub uncut_step: f64,
}

impl<const D: usize> KnotSpan<D> {
    pub fn new(start: f64, end: f64, control: Vector<D>, samples: Range<usize>) -> Self {
        let (first_sample, end_sample) = (samples.start, samples.end);
        Self {
            start,
            end,
            control,
            first_sample,
            end_sample,
            miss: 0.0,
            is_misshapen: false,
            strays: false,
            stiffness: 0.0,
            uncut_step: 0.0,
        }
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
        self.miss <= 1.0 && !self.is_misshapen
    }

    /// Whether `next` starts where this one ends, with no seam and no end of the curve between them.
    pub fn runs_into(&self, next: &Self) -> bool {
        self.start < next.start && next.start < next.end
    }

    /// Notes whether the span, with this cubic, runs backwards, makes a detour, or has rippling curvature.
    pub fn judge_shape(&mut self, [_, linear, square, cubic]: Coefficients<D>, tolerance: f64) {
        let (chord, fastest) = (linear + square + cubic, MOST_SPEED * self.step() + tolerance);
        let [start, middle, end] =
            [linear, linear + square + cubic * 0.75, linear + square * 2.0 + cubic * 3.0];
        let is_backwards = |velocity: Vector<D>| {
            self.step() > tolerance && velocity.dot(chord) <= -BACKWARDS * chord.squared()
        };
        let is_wild = |velocity: Vector<D>| is_backwards(velocity) || velocity.squared() > fastest * fastest;
        let is_dense = self.samples().len() >= DENSE && self.step() > DENSE_LENGTH * tolerance;
        self.is_misshapen = [start, middle, end].into_iter().any(is_wild)
            || (is_dense && start.unit().dot(end.unit()) < DENSE_TURN_COSINE);
    }
}
