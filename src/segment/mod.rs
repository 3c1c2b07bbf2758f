//! One parabola, one cubic, and their measures.

mod bending;
mod closest;
pub mod cubic;
pub mod curvature;
mod curvature_integrals;
pub mod de_boor;
pub mod energy;
pub mod hermite;
mod length;
pub mod parabola;
pub mod root;
pub mod sleeve;
pub mod transport;

use crate::math::vector::Vector;
use cubic::Cubic;

/// A cubic with its share of the curve's parameter t.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Segment<const D: usize> {
    pub ends: [Vector<D>; 2],
    /// The derivatives by t at its ends.
    pub tangents: [Vector<D>; 2],
    pub step: f64,
}

impl<const D: usize> Segment<D> {
    /// The same shape over u in [0, 1].
    #[inline(always)]
    pub fn cubic(&self) -> Cubic<D> {
        let Self { ends: [p0, p1], tangents: [start, end], step } = *self;
        Cubic { p0, p1, v0: start * step, v1: end * step }
    }

    /// The same shape over u, with t running `factor` times as long.
    pub fn stretched(&self, factor: f64) -> Self {
        Self {
            tangents: self.tangents.map(|tangent| tangent * (1.0 / factor)),
            step: self.step * factor,
            ..*self
        }
    }

    pub fn in_dimension<const E: usize>(&self) -> Segment<E> {
        let Self { ends, tangents, step } = *self;
        Segment { ends: ends.map(Vector::in_dimension), tangents: tangents.map(Vector::in_dimension), step }
    }

    pub fn reversed(&self) -> Self {
        let Self { ends: [start, end], tangents: [leaving, arriving], step } = *self;
        Self { ends: [end, start], tangents: [Vector::ZERO - arriving, Vector::ZERO - leaving], step }
    }

    /// The part from u = `from` to `to`, over the same t. Ends that it keeps have the same bits.
    #[inline]
    pub fn part(&self, from: f64, to: f64) -> Self {
        let cubic = self.cubic();
        let tangent = |u, end: usize| {
            if u == end as f64 { self.tangents[end] } else { cubic.derivative(u, 1) * (1.0 / self.step) }
        };
        Self {
            ends: [from, to].map(|u| cubic.derivative(u, 0)),
            tangents: [tangent(from, 0), tangent(to, 1)],
            step: self.step * (to - from),
        }
    }
}

impl<const D: usize> Cubic<D> {
    /// The part from u = `from` to `to`, which runs backwards if `to` comes first.
    #[inline]
    pub fn part(&self, from: f64, to: f64) -> Self {
        if (from, to) == (0.0, 1.0) {
            return *self;
        }
        Segment { ends: [self.p0, self.p1], tangents: [self.v0, self.v1], step: 1.0 }.part(from, to).cubic()
    }
}
