//! What one span adds to the least squares.
//!
//! Each sample slides to its closest place, and gains weight for as long as it is missed. That tends to the
//! least largest miss (Lawson, 1961).

use super::samples::Sample;
use super::span::{FAR_OFF, Powers, Span};
use crate::math::banded::Banded;
use crate::math::real::Real;
use crate::math::vector::Vector;

/// Turning by a radian in one span costs this much of a point at the tolerance. It settles what the points
/// leave open.
const BENDING: f64 = 0.3;

/// A sample gains insistence while its squared miss is over this, and else loses it.
const AIM: f64 = 0.8;
const MOST_INSISTENCE: f64 = 1e4;

pub(super) struct Terms<const D: usize> {
    /// The span's cubic, as weights of its four control points.
    basis: Powers<4>,
    cubic: Powers<D>,
    /// Sums over its samples of the weighted powers of u, and of those times the way to the sample.
    moments: [f64; 7],
    pull: Powers<D>,
}

impl<const D: usize> Terms<D> {
    /// For a span whose Bézier points have these weights of its control points.
    pub fn new([a, b, c, d]: [Vector<4>; 4]) -> Self {
        let basis = [a, (b - a) * 3.0, (c - b - (b - a)) * 3.0, d - a - (c - b) * 3.0];
        Self { basis, cubic: [Vector::ZERO; 4], moments: [0.0; 7], pull: [Vector::ZERO; 4] }
    }

    #[inline]
    pub fn shape(&mut self, controls: [Vector<D>; 4]) -> Powers<D> {
        // Differences keep their digits far from the origin.
        let relative = controls.map(|control| control - controls[1]);
        self.cubic = self.basis.map(|power| combine(relative, power.0));
        self.cubic[0] = self.cubic[0] + controls[1];
        self.cubic
    }

    /// Slides and weighs the span's samples, and returns the worst miss. Short loops let the processor overlap them.
    #[inline(always)]
    pub fn measure(&self, span: &Span<D>, samples: &mut [Sample<D>], tolerance: f64) -> f64 {
        let ([_, linear, square, cubic], step, place) = (self.cubic, span.step(), span.placer());
        // Noise shifts points along the curve too. But where all else has failed, they go home to the path.
        let is_stuck = span.is_misshapen && span.uncut_step > 0.0;
        let slack = if is_stuck { f64::NEG_INFINITY } else { (2.0 * tolerance).lesser(0.25 * step) };
        for sample in samples.iter_mut() {
            let (u, leash) = (place(sample.t), (sample.leash + slack).greater(0.0));
            let velocity = linear + (square * 2.0 + cubic * (3.0 * u)) * u;
            let closest = u + self.way_to(sample, u).dot(velocity) / velocity.squared();
            sample.t = (span.start + closest * step).greater(sample.home - leash).lesser(sample.home + leash);
        }
        let mut worst = 0.0;
        for sample in samples {
            // A NaN counts as a miss.
            let miss = (self.way_to(sample, place(sample.t)).squared() * sample.strictness).lesser(f64::MAX);
            let growth =
                miss.if_below(4.0 * FAR_OFF, miss * miss * (1.0 / (AIM * AIM)), 0.0).greater(0.7).lesser(3.0);
            sample.insistence = (sample.insistence * growth).greater(1.0).lesser(MOST_INSISTENCE);
            worst = worst.greater(miss);
        }
        worst
    }

    /// Sums up the span's samples.
    #[inline(always)]
    pub fn gather(&mut self, span: &Span<D>, samples: &[Sample<D>]) {
        let (mut low, mut high, mut pull, place) =
            (Vector::<4>::ZERO, Vector::<4>::ZERO, [Vector::<4>::ZERO; D], span.placer());
        for sample in samples {
            let u = place(sample.t);
            let weights = Vector([1.0, u, u * u, u * u * u]) * (sample.weight * sample.insistence);
            (low, high) = (low + weights, high + weights * (u * u * u));
            for (sum, way) in pull.iter_mut().zip(self.way_to(sample, u).0) {
                *sum = *sum + weights * way;
            }
        }
        let ([a, b, c, d], [_, e, f, g]) = (low.0, high.0);
        self.moments = [a, b, c, d, e, f, g];
        self.pull = std::array::from_fn(|power| Vector(std::array::from_fn(|axis| pull[axis].0[power])));
    }

    #[inline(always)]
    fn way_to(&self, sample: &Sample<D>, u: f64) -> Vector<D> {
        let [constant, linear, square, cubic] = self.cubic;
        sample.point - (constant + linear * u + (square + cubic * u) * (u * u))
    }

    /// `rows` has the unknown of each of the span's control points that may move.
    #[inline]
    pub fn add_to(&self, system: &mut Banded<D>, rows: [Option<usize>; 4], span: &Span<D>) {
        // A cut between points must not make the curve limper there, or it would kink.
        let bending =
            BENDING * span.uncut_step.greater(span.step()) / (span.step() * span.step() * span.step());
        // The integrals of the squared second and third derivative, by the coefficients of u² and u³.
        let penalty = [[4.0 * bending, 6.0 * bending], [6.0 * bending, 12.0 * bending + span.stiffness]];
        let mut gram: [[f64; 4]; 4] =
            std::array::from_fn(|row| std::array::from_fn(|column| self.moments[row + column]));
        let mut pull = self.pull;
        for (row, column) in [(2, 2), (2, 3), (3, 2), (3, 3)] {
            gram[row][column] += penalty[row - 2][column - 2];
            pull[row] = pull[row] - self.cubic[column] * penalty[row - 2][column - 2];
        }
        let weighted = gram.map(|row| combine(self.basis, row));
        for (own, row) in rows.into_iter().enumerate() {
            let Some(row) = row else { continue };
            let weights = self.basis.map(|power| power.0[own]);
            system.add_right(row, combine(pull, weights));
            for (column, entry) in rows.into_iter().zip(combine(weighted, weights).0) {
                column.into_iter().for_each(|column| system.add(row, column, entry));
            }
        }
    }
}

#[inline]
fn combine<const N: usize>([a, b, c, d]: [Vector<N>; 4], weights: [f64; 4]) -> Vector<N> {
    (a * weights[0] + b * weights[1]) + (c * weights[2] + d * weights[3])
}
