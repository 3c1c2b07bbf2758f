//! The curvature integrals and the peak curvature of cubics.

use fearless_simd::{Simd, SimdBase};

use super::cubic::{Cubic, velocity};
use super::curvature::curvature;
use super::energy::Energy;
use crate::math::extended::Extended;
use crate::math::polynomial::{Quadratic, roots};
use crate::math::quadrature::{GAUSS_16, Panel, is_clear};
use crate::math::real::{Real, unit_scale};
use crate::math::vector::Vector;
use crate::simd::dispatch::vectorized;
use crate::simd::lanes::{Eight, eight, sum};

/// How far the zeros of the speed must lie from a panel (see [`is_clear`]). The integrands have poles of order
/// up to 7 there, so they need more room than the length does.
const SPEED_CLEARANCE: f64 = 3.5;

/// The same for the zeros of r' × r''. They are only branch points of |κ|, and need less room than poles.
const TURNING_CLEARANCE: f64 = 2.5;

/// A panel that was halved this often is 1e-15 wide. A tighter turn is a cusp, to within the rounding of the input.
const DEEPEST_EXTENDED_PANEL: u32 = 50;

/// In space, |κ| has a narrow dip where the curve nearly inflects. Past this depth it adds nothing.
const INFLECTION_DEPTH: u32 = 36;

impl Energy {
    /// The measures of segments whose `length` is known.
    pub(crate) fn of<const D: usize>(segments: impl IntoIterator<Item = Cubic<D>>, length: f64) -> Self {
        let mut total = Self::straight(length);
        for segment in segments {
            let part = match segment.line() {
                Some(direction) if segment.doubles_back(direction) => return Self::cusp(length),
                Some(_) => continue,
                None => integrate(&segment, total.max_curvature),
            };
            total.energy += part.energy;
            total.variation += part.variation;
            total.bending += part.bending;
            total.max_curvature = total.max_curvature.max(part.max_curvature);
        }
        total
    }
}

/// Every measure but the length, of a cubic that is not straight.
/// A peak curvature well below `known_peak` is only estimated.
fn integrate<const D: usize>(cubic: &Cubic<D>, known_peak: f64) -> Energy {
    let scale = cubic.unit_scale();
    let chord = (cubic.p1.extended() - cubic.p0.extended()).times(scale);
    let velocity = velocity(chord, (cubic.v0 * scale).extended(), (cubic.v1 * scale).extended());
    let turning = velocity.cross_slope();
    let may_dip = D == 3 && is_twisted(&velocity, &turning);

    let mut total = Energy::default();
    let mut next = Some(Panel::WHOLE);
    while let Some(panel) = next {
        let velocity = on_panel(&velocity, panel);
        let is_calm = is_clear(&velocity.squared(), SPEED_CLEARANCE) && velocity.0[0] != Vector::ZERO;
        if !is_calm && panel.depth() == DEEPEST_EXTENDED_PANEL {
            return Energy::cusp(0.0);
        }
        next = Some(panel.first_half());
        if !is_calm {
            continue;
        }
        let integrand = Integrand { velocity, turning: on_panel(&turning, panel) };
        if may_dip
            && panel.depth() < INFLECTION_DEPTH
            && !is_clear(&integrand.turning.squared(), TURNING_CLEARANCE)
        {
            continue;
        }
        let part = vectorized!(up_to_avx2 simd => integrand.sample(simd));
        total.energy += part.energy * panel.radius();
        total.variation += part.variation / panel.radius();
        total.bending += part.bending * panel.radius();
        // The exact peak is dear to find. On a calm panel the curvature at some node is well over half of it,
        // so a panel whose nodes stay under half of the peak so far cannot hold a higher one.
        if 2.0 * part.max_curvature >= total.max_curvature.max(known_peak / scale) {
            total.max_curvature = total.max_curvature.max(integrand.peak());
        }
        next = panel.next();
    }
    Energy {
        energy: total.energy * scale * scale,
        variation: total.variation * scale * scale,
        bending: total.bending * scale,
        length: 0.0,
        max_curvature: total.max_curvature * scale,
    }
}

/// Whether the cubic leaves its plane by more than rounding.
fn is_twisted<const D: usize>(velocity: &Quadratic<D, Extended>, turning: &Quadratic<D, Extended>) -> bool {
    let size = turning.0.iter().map(|term| term.rounded().extent()).fold(0.0, f64::max);
    turning.0[0].rounded().dot(velocity.0[2].rounded()).abs()
        > 4.0 * f64::EPSILON * size * velocity.0[2].rounded().extent()
}

#[inline(never)]
fn on_panel<const D: usize>(quadratic: &Quadratic<D, Extended>, panel: Panel) -> Quadratic<D> {
    Quadratic(quadratic.around(panel.centre(), panel.radius()).0.map(Vector::rounded))
}

/// r' and r' × r'' on one panel, as functions of x in [-1, 1].
struct Integrand<const D: usize> {
    velocity: Quadratic<D>,
    turning: Quadratic<D>,
}

impl<const D: usize> Integrand<D> {
    /// The integrals over x, and the largest curvature at a node.
    #[inline(always)]
    fn sample<S: Simd>(&self, simd: S) -> Energy {
        let zero = Eight::splat(simd, 0.0);
        let (velocity, turning) = (self.velocity.splat(zero), self.turning.splat(zero));
        let [mut energy, mut variation, mut bending, mut peak] = [zero; 4];
        for nodes in &GAUSS_16 {
            let (x, weight) = (eight(simd, &nodes.positions), eight(simd, &nodes.weights));
            let (v, turn) = (velocity.at(x), turning.at(x));
            let (speed, inverse_square) = (v.squared().square_root(), v.squared().inverse());
            let inverse_cube = inverse_square * inverse_square * speed;
            let bend = turn * inverse_cube;
            let change =
                turning.slope(x) * inverse_cube - bend * (v.dot(velocity.slope(x)) * inverse_square * 3.0);
            let kappa = bend.squared().square_root();
            let rate = change.dot(bend * kappa.inverse());
            energy += bend.squared() * weight;
            bending += bend.squared() * speed * weight;
            variation += zero.if_below(kappa, rate * rate, change.squared()) * weight;
            peak = peak.greater(kappa);
        }
        Energy {
            energy: sum(energy),
            variation: sum(variation),
            bending: sum(bending),
            length: 0.0,
            max_curvature: peak.reduce_max(),
        }
    }

    /// κ² = N / S³ is largest at an end, or where N'S - 3NS' changes sign.
    fn peak(&self) -> f64 {
        let [n, s] = [self.turning, self.velocity].map(|Quadratic(terms)| {
            let scale = unit_scale(terms.iter().map(|term| term.extent()).fold(0.0, f64::max));
            Quadratic(terms.map(|term| term * scale)).squared()
        });
        let mut slope = [0.0; 9];
        for (i, n) in n.iter().enumerate() {
            for (j, s) in s.iter().enumerate() {
                slope[i + j] += (i as f64 - 3.0 * j as f64) * n * s;
            }
        }
        let at = |&x: &f64| curvature(self.turning.at(x), self.velocity.at(x).norm()).abs();
        roots(&slope[1..], -1.0, 1.0).iter().chain(&[-1.0, 1.0]).map(at).fold(0.0, f64::max)
    }
}
