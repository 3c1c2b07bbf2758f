//! The arithmetic that formulas are written in, so that one source serves every width.
//!
//! Only correctly rounded operations appear, and never a fused multiply-add: that is why a formula
//! gives the same bits on one double as on a vector of them, on every processor.

use std::ops::{Add, Div, Mul, Neg, Sub};

/// Added to a divisor that may be zero. It is too small to change any other.
pub(crate) const DIVISION_GUARD: f64 = 1e-300;

/// Numbers that add and multiply.
pub(crate) trait Ring:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Mul<f64, Output = Self>
{
}

impl<T> Ring for T where T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T> + Mul<f64, Output = T> {}

/// One double, or several side by side.
pub(crate) trait Real:
    Ring + Div<Output = Self> + Neg<Output = Self> + Add<f64, Output = Self> + Sub<f64, Output = Self>
{
    /// `value` at the width of `self`.
    fn constant(self, value: f64) -> Self;

    fn square_root(self) -> Self;

    fn magnitude(self) -> Self;

    /// `then` where `self < other`, else `otherwise`.
    fn if_below(self, other: Self, then: Self, otherwise: Self) -> Self;

    /// `then` where `self == other`, else `otherwise`.
    fn if_equal(self, other: Self, then: Self, otherwise: Self) -> Self;

    #[inline(always)]
    fn lesser(self, other: Self) -> Self {
        self.if_below(other, self, other)
    }

    #[inline(always)]
    fn greater(self, other: Self) -> Self {
        other.if_below(self, self, other)
    }

    #[inline(always)]
    fn inverse(self) -> Self {
        self.constant(1.0) / self
    }
}

impl Real for f64 {
    #[inline(always)]
    fn constant(self, value: f64) -> Self {
        value
    }

    #[inline(always)]
    fn square_root(self) -> Self {
        self.sqrt()
    }

    #[inline(always)]
    fn magnitude(self) -> Self {
        self.abs()
    }

    #[inline(always)]
    fn if_below(self, other: Self, then: Self, otherwise: Self) -> Self {
        if self < other { then } else { otherwise }
    }

    #[inline(always)]
    fn if_equal(self, other: Self, then: Self, otherwise: Self) -> Self {
        if self == other { then } else { otherwise }
    }
}

/// The power of two that brings `size` into [1, 2), so that scaling by it is exact.
/// Zero and denormal sizes get 2^1022.
#[inline(always)]
pub(crate) fn unit_scale(size: f64) -> f64 {
    let exponent = (size.to_bits() >> 52).clamp(1, 2045);
    f64::from_bits((2046 - exponent) << 52)
}
