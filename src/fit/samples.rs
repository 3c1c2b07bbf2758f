//! The places that a fit must pass, each with a parameter.
//!
//! They are the points, and **guides**: places on the interpolant between them, which may be passed more loosely.

use super::corridor::Corridor;
use super::interpolant::Interpolant;
use crate::error::Result;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::memory;

/// The most weight of a sample, times its shorter gap squared. More would drown the bending in rounding.
const HEAVIEST: f64 = 1e10;

#[derive(Clone, Copy)]
pub(super) struct Sample<const D: usize> {
    pub point: Vector<D>,
    /// Its parameter on the interpolant, which is its first one on the fit.
    pub home: f64,
    pub t: f64,
    /// 1 over the square of the distance within which the curve must pass.
    pub strictness: f64,
    /// Its weight in the least squares, and a factor on that which grows while the curve misses it.
    pub weight: f64,
    pub boost: f64,
    pub is_guide: bool,
    /// The gap that the curve is in just after it. For the last point of an open curve, it is the last gap.
    pub gap: usize,
}

impl<const D: usize> Sample<D> {
    /// For a point that the curve must pass within `room`, and whose nearer neighbour is a `step` away.
    pub fn new(point: Vector<D>, home: f64, room: f64, step: f64, gap: usize) -> Self {
        let strictness = (room * room).inverse();
        let weight = strictness.lesser(HEAVIEST / (step * step));
        Self { point, home, t: home, strictness, weight, boost: 1.0, is_guide: false, gap }
    }
}

/// A sample for each point.
pub(super) fn point_samples<const D: usize>(
    corridor: &Corridor<'_, D>,
    interpolant: &Interpolant<D>,
) -> Result<Vec<Sample<D>>> {
    let (side, legs) = (corridor.side, &interpolant.legs);
    let last_gap = if side.is_loop { 0 } else { side.gap_count() - 1 };
    let mut next = 0;
    memory::collected(side.points.iter().enumerate().map(|(index, &point)| {
        next += usize::from(legs.get(next).is_some_and(|leg| leg.gap < index));
        let home = legs.get(next).map_or(interpolant.length(), |leg| leg.home);
        let step = legs[next.saturating_sub(1)].step.lesser(legs[next.min(legs.len() - 1)].step);
        let gap = if index < side.gap_count() { index } else { last_gap };
        Sample::new(point, home, corridor.tolerance, step, gap)
    }))
}
