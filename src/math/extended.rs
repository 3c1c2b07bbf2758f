//! Numbers of about 31 digits, as the sum of two doubles (Dekker, 1971).
//!
//! Near a cusp the velocity is the small difference of large terms, and the curvature needs its
//! leading digits.

use std::ops::{Add, Mul, Sub};

use super::vector::Vector;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Extended {
    high: f64,
    low: f64,
}

impl Extended {
    #[inline(always)]
    fn exact_sum(a: f64, b: f64) -> Self {
        let high = a + b;
        let b_part = high - a;
        Self { high, low: (a - (high - b_part)) + (b - b_part) }
    }

    #[inline(always)]
    fn exact_product(a: f64, b: f64) -> Self {
        let high = a * b;
        let ((a1, a0), (b1, b0)) = (halves(a), halves(b));
        Self { high, low: ((a1 * b1 - high) + a1 * b0 + a0 * b1) + a0 * b0 }
    }

    #[inline(always)]
    fn plus_small(self, small: f64) -> Self {
        let low = self.low + small;
        let high = self.high + low;
        Self { high, low: low - (high - self.high) }
    }
}

/// A leading part of 26 bits and the rest, so that products of parts lose next to nothing.
#[inline(always)]
fn halves(value: f64) -> (f64, f64) {
    let high = f64::from_bits(value.to_bits() >> 27 << 27);
    (high, value - high)
}

impl Add for Extended {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::exact_sum(self.high, other.high).plus_small(self.low + other.low)
    }
}

impl Sub for Extended {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self::exact_sum(self.high, -other.high).plus_small(self.low - other.low)
    }
}

impl Mul for Extended {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self::exact_product(self.high, other.high).plus_small(self.high * other.low + self.low * other.high)
    }
}

impl Mul<f64> for Extended {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: f64) -> Self {
        Self::exact_product(self.high, other).plus_small(self.low * other)
    }
}

impl<const D: usize> Vector<D> {
    #[inline(always)]
    pub fn extended(self) -> Vector<D, Extended> {
        Vector(self.0.map(|high| Extended { high, low: 0.0 }))
    }
}

impl<const D: usize> Vector<D, Extended> {
    #[inline(always)]
    pub fn rounded(self) -> Vector<D> {
        Vector(self.0.map(|component| component.high))
    }
}
