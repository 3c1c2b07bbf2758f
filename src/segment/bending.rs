//! Bending alone, for an optimiser that must judge many curves and miss no cusp.

use fearless_simd::{Simd, SimdBase};

use super::cubic::Cubic;
use crate::math::polynomial::evaluate;
use crate::math::quadrature::{GAUSS_16, Panel, is_clear};
use crate::math::real::Real;
use crate::simd::dispatch::vectorized;
use crate::simd::lanes::{Eight, eight, sum};

/// How far the zeros of the speed must lie from a panel (see [`is_clear`]) for the 16-point rule to give 1e-8.
const BENDING_CLEARANCE: f64 = 2.3;

/// A panel that was halved this often is 1e-8 wide. The integrand is in plain doubles here, which cannot
/// resolve a tighter turn, so one counts as a cusp.
const DEEPEST_PLAIN_PANEL: u32 = 26;

impl<const D: usize> Cubic<D> {
    /// ∫κ² ds to about 1e-8, at a tenth of the cost of all the measures.
    #[inline(never)]
    pub fn bending(&self) -> f64 {
        vectorized!(up_to_avx2 simd => self.bending_with(simd))
    }

    #[inline(always)]
    fn bending_with<S: Simd>(&self, simd: S) -> f64 {
        let scale = self.unit_scale();
        let velocity = self.rebased(scale).velocity();
        let turning = velocity.cross_slope();
        let mut total = Eight::splat(simd, 0.0);
        let mut next = Some(Panel::WHOLE);
        while let Some(panel) = next {
            let speed_squared = velocity.around(panel.centre(), panel.radius()).squared();
            if !is_clear(&speed_squared, BENDING_CLEARANCE) || speed_squared[0] == 0.0 {
                if panel.depth() == DEEPEST_PLAIN_PANEL {
                    return f64::INFINITY;
                }
                next = Some(panel.first_half());
                continue;
            }
            let turning_squared = turning.around(panel.centre(), panel.radius()).squared();
            for nodes in &GAUSS_16 {
                let x = eight(simd, &nodes.positions);
                let squared = evaluate(&speed_squared, x);
                let density = evaluate(&turning_squared, x) / (squared * squared * squared.square_root());
                total += density * (eight(simd, &nodes.weights) * panel.radius());
            }
            next = panel.next();
        }
        sum(total) * scale
    }
}
