//! How fair a curve is.

mod bending;
mod integrals;
mod length;

use crate::cubic::Cubic;
use crate::math::vector::Vector;

/// The measures of a curve. With a cusp, all but the length are infinite.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Energy {
    /// ∫κ² dt, each segment over its own t in [0, 1] as in the paper.
    pub energy: f64,
    /// ∫(dκ/dt)² dt, over the same t.
    pub variation: f64,
    /// ∫κ² ds, which does not depend on the parametrisation.
    pub bending: f64,
    /// The arc length.
    pub length: f64,
    /// The largest magnitude of the curvature.
    pub max_curvature: f64,
}

impl Energy {
    /// Bending times length: free of scale and parametrisation, and 4π² for a circle.
    pub fn score(&self) -> f64 {
        self.bending * self.length
    }

    /// The measures of segments whose `length` is known.
    pub(crate) fn of<const D: usize>(segments: impl IntoIterator<Item = Cubic<D>>, length: f64) -> Self {
        let mut total = Self::straight(length);
        for segment in segments {
            let part = match segment.line() {
                Some(direction) if segment.doubles_back(direction) => return Self::cusp(length),
                Some(_) => continue,
                None => integrals::integrate(&segment, total.max_curvature),
            };
            total.energy += part.energy;
            total.variation += part.variation;
            total.bending += part.bending;

            total.max_curvature = total.max_curvature.max(part.max_curvature);
        }
        total
    }

    pub(crate) fn straight(length: f64) -> Self {
        Self { length, ..Self::default() }
    }

    pub(crate) fn cusp(length: f64) -> Self {
        let infinite = f64::INFINITY;
        Self { energy: infinite, variation: infinite, bending: infinite, length, max_curvature: infinite }
    }
}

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

    /// Whether a segment on a line with this direction runs both ways along it.
    fn doubles_back(&self, direction: Vector<D>) -> bool {
        const ROUNDING: f64 = 16.0 * f64::EPSILON;
        let velocity = self.rebased(self.unit_scale()).velocity();
        let [_, linear, square] = velocity.0.map(|term| term.dot(direction));
        let vertex = if square == 0.0 { 0.0 } else { (-0.5 * linear / square).clamp(0.0, 1.0) };
        let speeds = [0.0, vertex, 1.0].map(|u| velocity.at(u).dot(direction));
        speeds.iter().any(|&speed| speed > ROUNDING) && speeds.iter().any(|&speed| speed < -ROUNDING)
    }
}
