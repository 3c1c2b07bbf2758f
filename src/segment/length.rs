//! The arc length of a cubic.

use fearless_simd::{Simd, SimdBase};

use super::cubic::{Cubic, velocity};
use crate::math::polynomial::{Quadratic, evaluate, refine};
use crate::math::quadrature::{GAUSS_8, GAUSS_16, GaussNodes, Panel, is_clear, margin};
use crate::math::real::Real;
use crate::simd::dispatch::vectorized;
use crate::simd::lanes::{Eight, eight, sum};

/// How far the zeros of the speed must lie from a panel (see [`is_clear`]) for the 8-point and the 16-point rule.
/// Their relative error is then provably under 3e-10, and usually 1e-12.
const CLEARANCE_8: f64 = 4.3;
const CLEARANCE_16: f64 = 2.1;

/// Beside a cusp, a panel this deep holds under 1e-12 of the length.
const NEGLIGIBLE_DEPTH: u32 = 22;

/// A search for a length stops this near to it, as a share of the whole. The rules resolve no finer.
const NEAR_ENOUGH: f64 = 1e-13;

impl<const D: usize> Cubic<D> {
    pub fn length(&self) -> f64 {
        self.length_between(0.0, 1.0)
    }

    /// The length from u = `from` up to u = `to`.
    #[inline(never)]
    pub fn length_between(&self, from: f64, to: f64) -> f64 {
        let scale = self.unit_scale();
        let part = self.rebased(scale).velocity().around(from, to - from);
        speed_integral(&part) * (to - from) / scale
    }

    /// The u that lies `length` along a segment whose whole length is `whole`.
    pub fn param_at_length(&self, length: f64, whole: f64) -> f64 {
        if length <= 0.0 || length >= whole {
            return if length <= 0.0 { 0.0 } else { 1.0 };
        }
        let excess = |u| {
            let excess = self.length_between(0.0, u) - length;
            (if excess.abs() <= NEAR_ENOUGH * whole { 0.0 } else { excess }, self.derivative(u, 1).norm())
        };
        refine(excess, 0.0, 1.0, length / whole)
    }
}

impl<const D: usize, R: Real> Cubic<D, R> {
    /// The lengths of several cubics at once, each as one panel. A cubic that needs more panels gets 0.
    #[inline(always)]
    pub fn plain_lengths(&self) -> R {
        let quartic = velocity(self.p1 - self.p0, self.v0, self.v1).around(0.5, 0.5).squared();
        let ([c0, c1, c2, c3, c4], zero) = (quartic, quartic[0].constant(0.0));
        let mut total = zero;
        for (&x, &weight) in GAUSS_16.iter().flat_map(|nodes| nodes.positions.iter().zip(&nodes.weights)) {
            total = total + ((((c4 * x + c3) * x + c2) * x + c1) * x + c0).square_root() * (0.5 * weight);
        }
        let finite = total.if_below(zero.constant(f64::INFINITY), total, zero);
        zero.if_below(margin(&quartic, CLEARANCE_16), finite, zero)
    }
}

/// ∫|velocity| over [0, 1].
#[inline(never)]
fn speed_integral<const D: usize>(velocity: &Quadratic<D>) -> f64 {
    vectorized!(up_to_avx2 simd => integrate_speed(simd, velocity))
}

#[inline(always)]
fn integrate_speed<S: Simd, const D: usize>(simd: S, velocity: &Quadratic<D>) -> f64 {
    let mut total = Eight::splat(simd, 0.0);
    let mut next = Some(Panel::WHOLE);
    while let Some(panel) = next {
        let speed_squared = velocity.around(panel.centre(), panel.radius()).squared();
        let rule: &[GaussNodes] =
            if is_clear(&speed_squared, CLEARANCE_8) || panel.depth() == NEGLIGIBLE_DEPTH {
                &GAUSS_8
            } else if is_clear(&speed_squared, CLEARANCE_16) {
                &GAUSS_16
            } else {
                next = Some(panel.first_half());
                continue;
            };
        for nodes in rule {
            let speed = evaluate(&speed_squared, eight(simd, &nodes.positions)).magnitude().square_root();
            total += speed * (eight(simd, &nodes.weights) * panel.radius());
        }
        next = panel.next();
    }
    sum(total)
}
