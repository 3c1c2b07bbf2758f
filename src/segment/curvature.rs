//! The curvature at one place, or at a few.

use super::cubic::Cubic;
use crate::limits::{PARALLEL, ROUNDING};
use crate::math::real::Real;
use crate::math::vector::Vector;

/// An estimate of the peak curvature samples the ends of so many parts of a cubic.
const PARTS: u32 = 8;

/// The curvature, from r' × r'' and |r'|.
pub(crate) fn curvature<const D: usize>(turning: Vector<D>, speed: f64) -> f64 {
    let turning = if D == 2 { turning.0[0] } else { turning.norm() };
    if speed == 0.0 { f64::INFINITY } else { turning / speed / speed / speed }
}

impl<const D: usize> Cubic<D> {
    pub fn curvature(&self, u: f64) -> f64 {
        if self.line().is_some() {
            return 0.0;
        }
        let scale = self.unit_scale();
        let unit = self.rebased(scale);
        let (velocity, acceleration) = (unit.derivative(u, 1), unit.derivative(u, 2));
        curvature(velocity.cross(acceleration), velocity.norm()) * scale
    }

    /// A quick estimate of the largest magnitude of the curvature, for a cubic whose size is not extreme.
    #[inline(never)]
    pub fn sampled_peak_curvature(&self) -> f64 {
        let powers = self.powers();
        let squares = (0..=PARTS).map(|part| {
            let u = f64::from(part) / f64::from(PARTS);
            let (velocity, acceleration) = (powers.derivative(u, 1), powers.derivative(u, 2));
            // At a stop this is a NaN, which counts as the hardest bend.
            (velocity.cross(acceleration).squared() / velocity.squared().powi(3)).lesser(f64::MAX)
        });
        squares.fold(0.0, Real::greater).sqrt()
    }

    /// Whether it sets out and arrives along its chord, but for rounding.
    pub fn is_straight(&self) -> bool {
        let Self { p0, p1, v0, v1 } = *self;
        let (chord, noise) = (p1 - p0, ROUNDING * p0.extent().max(p1.extent()));
        let is_along = |velocity: Vector<D>| {
            chord.cross(velocity).extent() <= (noise + PARALLEL * velocity.extent()) * chord.extent()
                && chord.dot(velocity) >= -noise * chord.extent()
        };
        p0 != p1 && is_along(v0) && is_along(v1)
    }

    /// Whether a segment on a line with this direction runs both ways along it.
    pub fn doubles_back(&self, direction: Vector<D>) -> bool {
        let velocity = self.rebased(self.unit_scale()).velocity();
        let [_, linear, square] = velocity.0.map(|term| term.dot(direction));
        let vertex = if square == 0.0 { 0.0 } else { (-0.5 * linear / square).clamp(0.0, 1.0) };
        let speeds = [0.0, vertex, 1.0].map(|u| velocity.at(u).dot(direction));
        speeds.iter().any(|&speed| speed > ROUNDING) && speeds.iter().any(|&speed| speed < -ROUNDING)
    }
}
