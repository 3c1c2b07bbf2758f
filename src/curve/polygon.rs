//! Points in order, and the steps of the parameter between them.

use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::root::Chord;
use crate::simd::lanes::{Isa, Lanes, load, splat};
use crate::simd::points::load_chords;

/// Where the steps of the parameter come from. Working them out afresh costs less than the memory to
/// keep them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Spacing {
    Chordal,
    Centripetal,
    Uniform,
    /// The differences of listed knots.
    Knots,
    /// Listed steps.
    Steps,
}

impl Spacing {
    #[inline(always)]
    fn span<const D: usize, R: Real>(self, chord: Vector<D, R>, listed: R) -> Span<D, R> {
        let chord = Chord::along(chord);
        let step = match self {
            Self::Chordal => chord.length,
            Self::Centripetal => chord.length.square_root(),
            Self::Uniform => listed.constant(1.0),
            Self::Knots | Self::Steps => listed,
        };
        Span { chord, step }
    }
}

/// The way from one point to the next, in space and in the parameter.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span<const D: usize, R = f64> {
    pub chord: Chord<D, R>,
    pub step: R,
}

impl<const D: usize> Span<D> {
    #[inline(always)]
    pub fn splat<S: Isa>(&self, simd: S) -> Span<D, Lanes<S>> {
        let length = splat(simd, self.chord.length);
        Span {
            chord: Chord { vector: self.chord.vector.splat(length), length },
            step: splat(simd, self.step),
        }
    }

    pub fn mean_velocity(&self) -> Vector<D> {
        self.chord.vector * (1.0 / self.step)
    }

    pub fn mean_speed(&self) -> f64 {
        self.chord.length / self.step
    }
}

/// If it is closed, the index `points.len()` is the return to the first point.
#[derive(Clone, Copy)]
pub(crate) struct Polygon<'a, const D: usize> {
    pub points: &'a [[f64; D]],
    pub closed: bool,
    pub spacing: Spacing,
    /// The knots or the steps, if `spacing` says so.
    pub listed: &'a [f64],
}

impl<const D: usize> Polygon<'_, D> {
    #[inline(always)]
    pub fn span_count(&self) -> usize {
        self.points.len() - usize::from(!self.closed)
    }

    /// The point that an index up to `points.len()` stands for.
    #[inline(always)]
    pub fn wrap(&self, index: usize) -> usize {
        if index == self.points.len() { 0 } else { index }
    }

    /// Any points between these two are repeats.
    #[inline(always)]
    pub fn span(&self, from: usize, to: usize) -> Span<D> {
        let listed = match self.spacing {
            Spacing::Knots => self.listed[to] - self.listed[from],
            Spacing::Steps => self.listed[from],
            _ => 0.0,
        };
        self.spacing.span(Vector(self.points[self.wrap(to)]) - Vector(self.points[from]), listed)
    }

    /// The first few spans between the points `first` and `last`, padded with the last one.
    #[inline(always)]
    pub fn spans<S: Isa>(&self, simd: S, first: usize, last: usize) -> Span<D, Lanes<S>> {
        self.spacing.span(load_chords(simd, &self.points[first..=last]), self.listed_steps(simd, first, last))
    }

    /// The steps of those [`Self::spans`]. Listed ones need no chord, and so no square root.
    #[inline(always)]
    pub fn steps<S: Isa>(&self, simd: S, first: usize, last: usize) -> Lanes<S> {
        match self.spacing {
            Spacing::Knots | Spacing::Steps => self.listed_steps(simd, first, last),
            _ => self.spans(simd, first, last).step,
        }
    }

    #[inline(always)]
    fn listed_steps<S: Isa>(&self, simd: S, first: usize, last: usize) -> Lanes<S> {
        match self.spacing {
            Spacing::Knots => {
                load(simd, &self.listed[first + 1..=last]) - load(simd, &self.listed[first..last])
            }
            Spacing::Steps => load(simd, &self.listed[first..last]),
            _ => splat(simd, 0.0),
        }
    }
}
