//! The formulas of one cubic segment, on inputs that are already checked.

use crate::math::polynomial::{Quadratic, roots};
use crate::math::real::{Real, Ring, unit_scale};
use crate::math::vector::Vector;

/// A derivative this small, relative to the segment's size, is what rounding leaves of a zero one.
const STANDSTILL: f64 = 64.0 * f64::EPSILON;

/// Unit vectors whose cross product is this small are parallel but for the rounding of their components.
const PARALLEL: f64 = 4.0 * f64::EPSILON;

/// A cubic over u in [0, 1], by its end points and its derivatives there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Cubic<const D: usize, R = f64> {
    pub p0: Vector<D, R>,
    pub p1: Vector<D, R>,
    pub v0: Vector<D, R>,
    pub v1: Vector<D, R>,
}

/// The velocity of a cubic with this chord and these end derivatives.
#[inline(always)]
pub(crate) fn velocity<const D: usize, R: Ring>(
    chord: Vector<D, R>,
    v0: Vector<D, R>,
    v1: Vector<D, R>,
) -> Quadratic<D, R> {
    let start = v0 - chord;
    let both = start + (v1 - chord);
    Quadratic([v0, (start + both).times(-2.0), both.times(3.0)])
}

/// A cubic as `start + (linear + (cubic u - square) u) u`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Powers<const D: usize, R = f64> {
    pub start: Vector<D, R>,
    pub linear: Vector<D, R>,
    pub square: Vector<D, R>,
    pub cubic: Vector<D, R>,
}

impl<const D: usize, R: Real> Powers<D, R> {
    /// The position (`order` 0) or a derivative.
    #[inline(always)]
    pub fn derivative(&self, u: R, order: u32) -> Vector<D, R> {
        let Self { start, linear, square, cubic } = *self;
        match order {
            0 => start + (linear * u + (cubic * u - square) * (u * u)),
            1 => linear + (cubic * (u * 3.0) - square.times(2.0)) * u,
            2 => cubic * (u * 6.0) - square.times(2.0),
            _ => cubic.times(6.0),
        }
    }
}

impl<const D: usize, R: Real> Cubic<D, R> {
    #[inline(always)]
    pub fn powers(&self) -> Powers<D, R> {
        let chord = self.p1 - self.p0;
        let excess = self.v0 - chord;
        let cubic = excess + (self.v1 - chord);
        Powers { start: self.p0, linear: self.v0, square: excess + cubic, cubic }
    }

    /// The position (`order` 0) or a derivative. Positions and first derivatives are exact at the ends.
    #[inline(always)]
    pub fn derivative(&self, u: R, order: u32) -> Vector<D, R> {
        let value = self.powers().derivative(u, order);
        match order {
            0 => Vector::if_equal(u, u.constant(1.0), self.p1, value),
            1 => Vector::if_equal(u, u.constant(1.0), self.v1, value),
            _ => value,
        }
    }
}

impl<const D: usize> Cubic<D> {
    #[inline(always)]
    pub fn splat<R: Real>(&self, like: R) -> Cubic<D, R> {
        Cubic {
            p0: self.p0.splat(like),
            p1: self.p1.splat(like),
            v0: self.v0.splat(like),
            v1: self.v1.splat(like),
        }
    }

    /// The power of two that brings the segment to a size near 1.
    #[inline(always)]
    pub fn unit_scale(&self) -> f64 {
        unit_scale((self.p1 - self.p0).extent().greater(self.v0.extent()).greater(self.v1.extent()))
    }

    /// A copy that starts at the origin and is `scale` times as large.
    #[inline(always)]
    pub fn rebased(&self, scale: f64) -> Self {
        Self { p0: Vector::ZERO, p1: (self.p1 - self.p0) * scale, v0: self.v0 * scale, v1: self.v1 * scale }
    }

    #[inline(always)]
    pub fn velocity(&self) -> Quadratic<D> {
        velocity(self.p1 - self.p0, self.v0, self.v1)
    }

    /// The Bézier control points as users get them, with each third correctly rounded.
    #[inline]
    pub fn bezier(&self) -> [[f64; D]; 4] {
        self.controls_by(|velocity| Vector(velocity.0.map(|component| component / 3.0)))
            .map(|control| control.0)
    }

    /// The same but for the last digit, without the time that divisions take.
    #[inline(always)]
    pub fn controls(&self) -> [Vector<D>; 4] {
        self.controls_by(|velocity| velocity * (1.0 / 3.0))
    }

    #[inline(always)]
    fn controls_by(&self, third: impl Fn(Vector<D>) -> Vector<D>) -> [Vector<D>; 4] {
        [self.p0, self.p0 + third(self.v0), self.p1 - third(self.v1), self.p1]
    }

    pub fn straight(p0: Vector<D>, p1: Vector<D>) -> Self {
        Self { p0, p1, v0: p1 - p0, v1: p1 - p0 }
    }

    /// A copy that is `scale` times as large, as seen from `origin`.
    #[inline]
    pub fn seen_from(&self, origin: Vector<D>, scale: f64) -> Self {
        Self {
            p0: (self.p0 - origin) * scale,
            p1: (self.p1 - origin) * scale,
            v0: self.v0 * scale,
            v1: self.v1 * scale,
        }
    }

    /// The control points of the velocity, which is everywhere a weighted mean of them.
    #[inline]
    pub fn hodograph(&self) -> [Vector<D>; 3] {
        [self.v0, (self.p1 - self.p0) * 3.0 - self.v0 - self.v1, self.v1]
    }

    /// A cheap measure of size: no coordinate varies by more than this, and one varies by a good share of it.
    #[inline]
    pub fn size(&self) -> f64 {
        let [first, second, third] = self.hodograph();
        (first.extent() + second.extent() + third.extent()) * (1.0 / 3.0)
    }

    /// The unit tangent with which the curve leaves u, or arrives there if u is 1. Where the velocity is zero,
    /// a higher derivative gives the direction. It is zero if the whole segment is one point.
    pub fn direction(&self, u: f64) -> Vector<D> {
        let (least, side) = (STANDSTILL * self.size(), if u == 1.0 { -1.0 } else { 1.0 });
        let mut derivatives =
            [(1, 1.0), (2, side), (3, 1.0)].into_iter().map(|(order, sign)| self.derivative(u, order) * sign);
        derivatives.find(|derivative| derivative.extent() > least).map_or(Vector::ZERO, Vector::unit)
    }

    /// The ends, and the points between them where a coordinate turns back.
    pub fn extremes(&self, mut visit: impl FnMut([f64; D])) {
        visit(self.p0.0);
        visit(self.p1.0);
        let Quadratic(velocity) = self.velocity();
        for axis in 0..D {
            for &u in roots(&velocity.map(|term| term.0[axis]), 0.0, 1.0).iter() {
                visit(self.derivative(u, 0).0);
            }
        }
    }

    /// The direction of the line that holds the segment to within rounding, if there is one.
    pub fn line(&self) -> Option<Vector<D>> {
        let [chord, v0, v1] = [self.p1 - self.p0, self.v0, self.v1].map(Vector::unit);
        let parallel = |a: Vector<D>, b| a.cross(b).extent() <= PARALLEL;
        let direction = if chord != Vector::ZERO {
            chord
        } else if v0 != Vector::ZERO {
            v0
        } else {
            v1
        };
        (parallel(direction, v0) && parallel(direction, v1)).then_some(direction)
    }
}

impl Cubic<2> {
    /// The area that a ray from `origin` sweeps, by Green's theorem: the triangle to the chord, and the bulge.
    pub fn swept_from(&self, origin: Vector<2>) -> f64 {
        let chord = self.p1 - self.p0;
        let bulge = (self.v0 - self.v1).wedge(chord * 0.1) - self.v0.wedge(self.v1 * (1.0 / 60.0));
        (self.p0 - origin).wedge(chord * 0.5) + bulge
    }
}
