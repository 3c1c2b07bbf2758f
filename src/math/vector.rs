//! Vectors in the plane and in space, over any kind of number.

use std::ops::{Add, Mul, Sub};

use super::real::{Real, Ring, unit_scale};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Vector<const D: usize, R = f64>(pub [R; D]);

/// Stops a build that asks for a dimension without a cross product.
pub(crate) const fn assert_dimension<const D: usize>() {
    const { assert!(D == 2 || D == 3, "meqspline works in 2 or 3 dimensions") }
}

impl<const D: usize, R: Ring> Vector<D, R> {
    #[inline(always)]
    pub fn dot(self, other: Self) -> R {
        let mut sum = self.0[0] * other.0[0];
        for axis in 1..D {
            sum = sum + self.0[axis] * other.0[axis];
        }
        sum
    }

    #[inline(always)]
    pub fn squared(self) -> R {
        self.dot(self)
    }

    /// In the plane, the signed area is the first component and the second is zero.
    #[inline(always)]
    pub fn cross(self, other: Self) -> Self {
        let mut product = self.0;
        if D == 2 {
            product[0] = self.0[0] * other.0[1] - self.0[1] * other.0[0];
            product[1] = self.0[0] * 0.0;
        } else {
            for (axis, component) in product.iter_mut().enumerate() {
                let (i, j) = ((axis + 1) % D, (axis + 2) % D);
                *component = self.0[i] * other.0[j] - self.0[j] * other.0[i];
            }
        }
        Self(product)
    }

    /// The product with a plain double, whatever the components are.
    #[inline(always)]
    pub fn times(mut self, factor: f64) -> Self {
        for axis in 0..D {
            self.0[axis] = self.0[axis] * factor;
        }
        self
    }
}

impl<const D: usize, R: Real> Vector<D, R> {
    /// `then` where `a == b`, else `otherwise`.
    #[inline(always)]
    pub fn if_equal(a: R, b: R, mut then: Self, otherwise: Self) -> Self {
        for axis in 0..D {
            then.0[axis] = a.if_equal(b, then.0[axis], otherwise.0[axis]);
        }
        then
    }

    /// The largest magnitude of a component.
    #[inline(always)]
    pub fn extent(self) -> R {
        let mut extent = self.0[0].magnitude();
        for axis in 1..D {
            extent = extent.greater(self.0[axis].magnitude());
        }
        extent
    }
}

impl<const D: usize> Vector<D> {
    pub const ZERO: Self = Self([0.0; D]);

    /// This vector in every lane of a type `like` another.
    #[inline(always)]
    pub fn splat<R: Real>(self, like: R) -> Vector<D, R> {
        let mut lanes = [like; D];
        for (lane, value) in lanes.iter_mut().zip(self.0) {
            *lane = like.constant(value);
        }
        Vector(lanes)
    }

    /// With zeros for the axes that it lacks, and without those that it has too many.
    #[inline]
    pub fn in_dimension<const E: usize>(self) -> Vector<E> {
        Vector(std::array::from_fn(|axis| if axis < D { self.0[axis] } else { 0.0 }))
    }

    /// The length, free of overflow and underflow.
    #[inline]
    pub fn norm(self) -> f64 {
        let scale = unit_scale(self.extent());
        (self * scale).squared().sqrt() / scale
    }

    /// The same direction at length 1. Zero stays zero.
    #[inline]
    pub fn unit(self) -> Self {
        let scaled = self * unit_scale(self.extent());
        let length = scaled.squared().sqrt();
        if length == 0.0 { self } else { Self(scaled.0.map(|component| component / length)) }
    }
}

impl Vector<2> {
    /// The cross product as a number: positive if `other` lies to the left.
    #[inline]
    pub fn wedge(self, other: Self) -> f64 {
        self.cross(other).0[0]
    }

    /// Turned a quarter to the left.
    #[inline]
    pub fn left(self) -> Self {
        Self([-self.0[1], self.0[0]])
    }
}

impl<const D: usize, R: Ring> Add for Vector<D, R> {
    type Output = Self;

    #[inline(always)]
    fn add(mut self, other: Self) -> Self {
        for axis in 0..D {
            self.0[axis] = self.0[axis] + other.0[axis];
        }
        self
    }
}

impl<const D: usize, R: Ring> Sub for Vector<D, R> {
    type Output = Self;

    #[inline(always)]
    fn sub(mut self, other: Self) -> Self {
        for axis in 0..D {
            self.0[axis] = self.0[axis] - other.0[axis];
        }
        self
    }
}

impl<const D: usize, R: Ring> Mul<R> for Vector<D, R> {
    type Output = Self;

    #[inline(always)]
    fn mul(mut self, factor: R) -> Self {
        for axis in 0..D {
            self.0[axis] = self.0[axis] * factor;
        }
        self
    }
}
