//! What one span adds to the least squares.
//!
//! Each sample slides to its closest place, and gains weight for as long as it is missed. That tends to the
//! least largest miss (Lawson, 1961).

use super::cyclic_spline::CyclicSpline;
use super::knot_span::{FAR_OFF, KnotSpan};
use super::samples::Sample;
use crate::math::banded::Banded;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::cubic::Powers;

/// Turning by a radian in one span costs as much as so many points at the tolerance. That decides the shape where the
/// points leave it open. It was tuned on outlines with noise near the tolerance, where 3 to 15 all do well.
const BENDING: f64 = 10.0;

/// A sample's boost grows while its squared miss is over this, and else shrinks.
const AIM: f64 = 0.8;

/// The bounds on the factor by which a boost changes in a round, which keep the weights from oscillating.
const LEAST_GROWTH: f64 = 0.7;
const MOST_GROWTH: f64 = 3.0;

/// A sample that is still missed with this much boost needs a knot, and more would only distort the curve.
const MOST_BOOST: f64 = 1e4;

/// A sample with a squared miss over this gains no boost, as the knots are still far too few for it.
const FUTILE: f64 = 4.0 * FAR_OFF;

/// Noise shifts points along the curve too, so a sample may slide from its home by so many tolerances, but at most
/// this share of its span. With more, the curve could slow down into a sharp tip.
const SLIDE: f64 = 2.0;
const MOST_SLIDE: f64 = 0.25;

/// The coefficients of a cubic in u, from the constant up.
type Coefficients<const N: usize> = [Vector<N>; 4];

pub(super) struct Terms<const D: usize> {
    /// The span's cubic, as weights of its four control points.
    basis: Coefficients<4>,
    cubic: Coefficients<D>,
    /// Sums over its samples of the weighted powers of u, and of those times the way to the sample.
    moments: [f64; 7],
    pull: Coefficients<D>,
}

impl<const D: usize> Terms<D> {
    /// For a span of a spline, as yet without a shape.
    #[inline]
    pub fn new(spline: &CyclicSpline<D>, index: usize) -> Self {
        let identity = four(|row| Vector(four(|column| f64::from(row == column))));
        let Powers { start, linear, square, cubic } = spline.cubic(index, identity).powers();
        let basis = [start, linear, square * -1.0, cubic];
        Self { basis, cubic: [Vector::ZERO; 4], moments: [0.0; 7], pull: [Vector::ZERO; 4] }
    }

    #[inline]
    pub fn shape(&mut self, controls: [Vector<D>; 4]) {
        // Differences keep their digits far from the origin.
        let relative = four(|rank| controls[rank] - controls[1]);
        self.cubic = four(|power| combine(relative, self.basis[power].0));
        self.cubic[0] = self.cubic[0] + controls[1];
    }

    /// Slides and weighs the span's samples, and returns the worst miss. Short loops let the processor overlap them.
    #[inline(always)]
    pub fn measure(&self, span: &KnotSpan<D>, samples: &mut [Sample<D>], tolerance: f64) -> f64 {
        let ([_, linear, square, cubic], step, place) = (self.cubic, span.step(), span.placer());
        // The interpolant is known to fit only with each sample at home.
        let play = if span.is_settled { 0.0 } else { (SLIDE * tolerance).lesser(MOST_SLIDE * step) };
        for sample in samples.iter_mut() {
            let u = place(sample.t);
            let velocity = linear + (square * 2.0 + cubic * (3.0 * u)) * u;
            let closest = u + self.way_to(sample, u).dot(velocity) / velocity.squared();
            sample.t = (span.start + closest * step).greater(sample.home - play).lesser(sample.home + play);
        }
        let mut worst = 0.0;
        for sample in samples {
            // A NaN counts as a miss.
            let miss = (self.way_to(sample, place(sample.t)).squared() * sample.strictness).lesser(f64::MAX);
            let growth = miss
                .if_below(FUTILE, miss * miss * (1.0 / (AIM * AIM)), 0.0)
                .greater(LEAST_GROWTH)
                .lesser(MOST_GROWTH);
            sample.boost = (sample.boost * growth).greater(1.0).lesser(MOST_BOOST);
            worst = worst.greater(miss);
        }
        worst
    }

    /// The cosine of the angle by which the span turns.
    pub fn turn_cosine(&self) -> f64 {
        let [_, linear, square, cubic] = self.cubic;
        linear.unit().dot((linear + square * 2.0 + cubic * 3.0).unit())
    }

    /// Sums up the span's samples.
    #[inline(always)]
    pub fn gather(&mut self, span: &KnotSpan<D>, samples: &[Sample<D>]) {
        let (mut low, mut high, mut pull, place) =
            (Vector::<4>::ZERO, Vector::<4>::ZERO, [Vector::<4>::ZERO; D], span.placer());
        for sample in samples {
            let u = place(sample.t);
            let weights = Vector([1.0, u, u * u, u * u * u]) * (sample.weight * sample.boost);
            (low, high) = (low + weights, high + weights * (u * u * u));
            for (sum, way) in pull.iter_mut().zip(self.way_to(sample, u).0) {
                *sum = *sum + weights * way;
            }
        }
        let ([a, b, c, d], [_, e, f, g]) = (low.0, high.0);
        self.moments = [a, b, c, d, e, f, g];
        self.pull = four(|power| Vector(std::array::from_fn(|axis| pull[axis].0[power])));
    }

    #[inline(always)]
    fn way_to(&self, sample: &Sample<D>, u: f64) -> Vector<D> {
        let [constant, linear, square, cubic] = self.cubic;
        sample.point - (constant + linear * u + (square + cubic * u) * (u * u))
    }

    /// `rows` has the unknown of each of the span's control points that may move.
    #[inline]
    pub fn add_to(&self, system: &mut Banded<D>, rows: [Option<usize>; 4], span: &KnotSpan<D>) {
        let bending = BENDING / (span.step() * span.step());
        // The integrals of the squared second and third derivative, by the coefficients of u² and u³.
        let penalty = [[4.0 * bending, 6.0 * bending], [6.0 * bending, 12.0 * bending]];
        let mut gram: [[f64; 4]; 4] = four(|row| four(|column| self.moments[row + column]));
        let mut pull = self.pull;
        for (row, column) in [(2, 2), (2, 3), (3, 2), (3, 3)] {
            gram[row][column] += penalty[row - 2][column - 2];
            pull[row] = pull[row] - self.cubic[column] * penalty[row - 2][column - 2];
        }
        let weighted = four(|row| combine(self.basis, gram[row]));
        for (own, row) in rows.into_iter().enumerate() {
            let Some(row) = row else { continue };
            let weights = four(|power| self.basis[power].0[own]);
            system.add_right(row, combine(pull, weights));
            for (column, entry) in rows.into_iter().zip(combine(weighted, weights).0) {
                column.into_iter().for_each(|column| system.add(row, column, entry));
            }
        }
    }
}

#[inline(always)]
fn combine<const N: usize>([a, b, c, d]: [Vector<N>; 4], weights: [f64; 4]) -> Vector<N> {
    (a * weights[0] + b * weights[1]) + (c * weights[2] + d * weights[3])
}

/// Like `array::from_fn`, but sure to be inlined, which saves a tenth of the fit's time.
#[inline(always)]
fn four<T>(entry: impl Fn(usize) -> T) -> [T; 4] {
    [entry(0), entry(1), entry(2), entry(3)]
}
