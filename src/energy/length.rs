//! The arc length of a cubic.

use fearless_simd::Simd;

use crate::cubic::Cubic;
use crate::lanes::{load, splat, sum, vectorized};
use crate::polynomial::{Quadratic, evaluate, refine};
use crate::quadrature::{GAUSS_8, GAUSS_16, Nodes, Panel, is_clear};
use crate::real::Real;

/// Beside a cusp, a panel this deep holds under 1e-12 of the length.
const NEGLIGIBLE_DEPTH: u32 = 22;

impl<const D: usize> Cubic<D> {
    pub fn length(&self) -> f64 {
        vectorized!(simd => self.length_with(simd))
    }

    /// [`Self::length`] for callers that are already on the vector path.
    #[inline(always)]
    pub fn length_with<S: Simd>(&self, simd: S) -> f64 {
        let scale = self.unit_scale();
        integrate_speed(simd, &self.rebased(scale).velocity()) / scale
    }

    /// The length from u = `from` up to u = `to`.
    pub fn length_between(&self, from: f64, to: f64) -> f64 {
        let scale = self.unit_scale();
        let part = self.rebased(scale).velocity().around(from, to - from);
        vectorized!(simd => integrate_speed(simd, &part)) * (to - from) / scale
    }

    /// The u that lies `length` along a segment whose whole length is `whole`.
    pub fn param_at_length(&self, length: f64, whole: f64) -> f64 {
        if length <= 0.0 || length >= whole {
            return if length <= 0.0 { 0.0 } else { 1.0 };
        }
        let excess = |u| {
            let excess = self.length_between(0.0, u) - length;
            (if excess.abs() <= 1e-13 * whole { 0.0 } else { excess }, self.derivative(u, 1).norm())
        };
        refine(excess, 0.0, 1.0, length / whole)
    }
}

/// ∫|velocity| over [0, 1]. The clearances bound the relative error by 3e-10; 1e-12 is usual.
#[inline(always)]
fn integrate_speed<S: Simd, const D: usize>(simd: S, velocity: &Quadratic<D>) -> f64 {
    let mut total = splat(simd, 0.0);
    let mut next = Some(Panel::WHOLE);
    while let Some(panel) = next {
        let speed_squared = velocity.around(panel.centre(), panel.radius()).squared();
        let rule: &[Nodes] = if is_clear(&speed_squared, 4.3) || panel.depth() == NEGLIGIBLE_DEPTH {
            &GAUSS_8
        } else if is_clear(&speed_squared, 2.1) {
            &GAUSS_16
        } else {
            next = Some(panel.first_half());
            continue;
        };
        for nodes in rule {
            let speed = evaluate(&speed_squared, load(simd, &nodes.positions)).magnitude().square_root();
            total += speed * (load(simd, &nodes.weights) * panel.radius());
        }
        next = panel.next();
    }
    sum(total)
}
