//! Real polynomials of low degree, lowest coefficient first, and their roots.

use std::ops::Deref;

use super::real::{Real, Ring};
use super::vector::Vector;

const MAX_DEGREE: usize = 7;

/// A vector that is quadratic in its parameter, such as a cubic's velocity.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Quadratic<const D: usize, R = f64>(pub [Vector<D, R>; 3]);

impl<const D: usize, R: Ring> Quadratic<D, R> {
    #[inline(always)]
    pub fn at(&self, x: R) -> Vector<D, R> {
        let [c0, c1, c2] = self.0;
        c0 + (c1 + c2 * x) * x
    }

    #[inline(always)]
    pub fn slope(&self, x: R) -> Vector<D, R> {
        self.0[1] + self.0[2] * (x + x)
    }

    /// The same values, with [-1, 1] standing for `centre - radius` to `centre + radius`.
    #[inline(always)]
    pub fn around(&self, centre: f64, radius: f64) -> Self {
        let [c0, c1, c2] = self.0;
        let lean = c2.times(centre);
        Self([c0 + (c1 + lean).times(centre), (c1 + lean + lean).times(radius), c2.times(radius * radius)])
    }

    /// The cross product with its own derivative, whose cubic term cancels.
    #[inline(always)]
    pub fn cross_slope(&self) -> Self {
        let [c0, c1, c2] = self.0;
        Self([c0.cross(c1), c0.cross(c2 + c2), c1.cross(c2)])
    }

    /// The squared length, a quartic.
    #[inline(always)]
    pub fn squared(&self) -> [R; 5] {
        let [c0, c1, c2] = self.0;
        [c0.squared(), c0.dot(c1) * 2.0, c0.dot(c2) * 2.0 + c1.squared(), c1.dot(c2) * 2.0, c2.squared()]
    }
}

impl<const D: usize> Quadratic<D> {
    #[inline(always)]
    pub fn splat<R: Real>(&self, like: R) -> Quadratic<D, R> {
        Quadratic([self.0[0].splat(like), self.0[1].splat(like), self.0[2].splat(like)])
    }
}

#[inline(always)]
pub(crate) fn evaluate<R: Real>(coefficients: &[f64], x: R) -> R {
    let degree = coefficients.len() - 1;
    let mut value = x.constant(coefficients[degree]);
    for &coefficient in coefficients[..degree].iter().rev() {
        value = value * x + coefficient;
    }
    value
}

/// Ascending positions in an interval.
#[derive(Default)]
pub(crate) struct Roots {
    values: [f64; MAX_DEGREE],
    count: usize,
}

impl Deref for Roots {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        &self.values[..self.count]
    }
}

/// Where the polynomial changes sign between `low` and `high`.
///
/// Each root is bracketed by the derivative's, so none is missed, and a vanishing leading
/// coefficient does no harm (Yuksel, "High-performance polynomial root finding for graphics").
#[inline(never)]
pub(crate) fn roots(coefficients: &[f64], low: f64, high: f64) -> Roots {
    let Some(degree @ 1..) = coefficients.len().checked_sub(1) else {
        return Roots::default();
    };
    let mut derivative = [0.0; MAX_DEGREE];
    for power in 1..=degree {
        derivative[power - 1] = coefficients[power] * power as f64;
    }
    let derivative = &derivative[..degree];
    let function = |x| (evaluate(coefficients, x), evaluate(derivative, x));
    roots_between(function, low, &roots(derivative, low, high), high)
}

/// The roots of a function that gives its value and slope, and is monotonic between its `turns`.
pub(crate) fn roots_between(
    function: impl Fn(f64) -> (f64, f64),
    low: f64,
    turns: &[f64],
    high: f64,
) -> Roots {
    let mut found = Roots::default();
    let (mut left, mut at_left) = (low, function(low).0);
    for &right in turns.iter().chain([&high]) {
        let at_right = function(right).0;
        if (at_left < 0.0) != (at_right < 0.0) {
            let guess = left + (right - left) * (at_left / (at_left - at_right));
            let (below, above) = if at_left < 0.0 { (left, right) } else { (right, left) };
            found.values[found.count] = refine(&function, below, above, guess);
            found.count += 1;
        }
        (left, at_left) = (right, at_right);
    }
    found
}

/// Newton's method, kept between a position where the function is negative and one where it is
/// not. Positions are of order 1.
pub(crate) fn refine(
    function: impl Fn(f64) -> (f64, f64),
    mut below: f64,
    mut above: f64,
    guess: f64,
) -> f64 {
    const CONVERGED: f64 = 1e-13;
    let mut x = guess;
    for _ in 0..100 {
        let (value, slope) = function(x);
        if value == 0.0 {
            break;
        }
        *(if value < 0.0 { &mut below } else { &mut above }) = x;
        let newton = x - value / slope;
        let inside = below.min(above) <= newton && newton <= below.max(above);
        let next = if inside && newton != below + above - x { newton } else { 0.5 * (below + above) };
        if (std::mem::replace(&mut x, next) - next).abs() <= CONVERGED {
            break;
        }
    }
    x
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_close_roots_despite_a_zero_leading_coefficient() {
        let expected = [-0.5, 0.25, 0.2501, 0.9];
        let mut coefficients = [1.0, 0.0, 0.0, 0.0, 0.0, 0.0];
        for root in expected {
            for power in (0..6).rev() {
                coefficients[power] =
                    if power > 0 { coefficients[power - 1] } else { 0.0 } - root * coefficients[power];
            }
        }
        let found = roots(&coefficients, -1.0, 1.0);
        assert_eq!(found.len(), 4);
        assert!(found.iter().zip(expected).all(|(found, expected)| (found - expected).abs() < 1e-11));
    }
}
