//! The point of a cubic that is closest to another.

use super::cubic::Cubic;
use crate::math::polynomial::{roots, roots_between};
use crate::math::real::unit_scale;
use crate::math::vector::Vector;

impl<const D: usize> Cubic<D> {
    /// The u of least distance, and that distance: at an end, or at a root of (r - point) · r'.
    pub fn closest(&self, point: Vector<D>) -> (f64, f64) {
        let scale = self.unit_scale();
        let velocity = self.rebased(scale).velocity();
        let [c0, c1, c2] = velocity.0;
        let terms = [self.p0 - point, c0 * (1.0 / scale), c1 * (0.5 / scale), c2 * (1.0 / 3.0 / scale)];
        // The point may be far larger or far smaller than the segment, and no square may overflow.
        let shrink = unit_scale(terms[0].extent()).min(scale);
        let terms = terms.map(|term| term * shrink);
        let offset = |u: f64| terms[0] + (terms[1] + (terms[2] + terms[3] * u) * u) * u;

        let mut slope = [0.0; 6];
        for (i, term) in terms.iter().enumerate() {
            for (j, &rate) in velocity.0.iter().enumerate() {
                slope[i + j] += (i + j) as f64 * term.dot(rate);
            }
        }
        // The expanded quintic only brackets the roots. They are refined on the product of the two factors,
        // because expanding it loses the digits that matter near a cusp.
        let factored = |u| {
            let (offset, rate) = (offset(u), velocity.at(u));
            (offset.dot(rate), rate.squared() * (shrink / scale) + offset.dot(velocity.slope(u)))
        };
        let turns = roots(&slope[1..], 0.0, 1.0);
        let mut best = (1.0, (self.p1 - point).norm());
        for &u in [0.0].iter().chain(&*turns).chain(&*roots_between(factored, 0.0, &turns, 1.0)) {
            let distance = offset(u).norm() / shrink;
            if distance < best.1 {
                best = (u, distance);
            }
        }
        best
    }
}
