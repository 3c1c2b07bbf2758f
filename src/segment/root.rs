//! The root T: where on the best parabola the middle point lies.
//!
//! Let ρ ≤ 1 be the shorter side over the longer, with the shorter first, and z = ρ(1 - T)/T. Then z
//! lies in [1, 3] whatever the scale and the spacing, and z - 1 is the largest root of a cubic that
//! depends on ρ and the turning angle alone. See docs/mathematics.md.

use crate::math::real::Real;
use crate::math::vector::Vector;

/// The measure of the whole parabola that is made least.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Objective {
    /// ∫κ² dt, the paper's choice.
    #[default]
    Energy,
    /// ∫(dκ/dt)² dt.
    Variation,
    /// ∫κ² ds, which also gives the least peak curvature.
    Bending,
}

impl Objective {
    /// The power of the distance in the measure, and the Halley steps that reach full precision.
    #[inline(always)]
    fn power_and_steps(self) -> (f64, usize) {
        match self {
            Self::Energy => (4.0, 2),
            Self::Variation => (8.0 / 3.0, 4),
            Self::Bending => (3.0, 4),
        }
    }
}

/// The step from one point to the next.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Chord<const D: usize, R = f64> {
    pub vector: Vector<D, R>,
    pub length: R,
}

impl<const D: usize, R: Real> Chord<D, R> {
    #[inline(always)]
    pub fn between(from: Vector<D, R>, to: Vector<D, R>) -> Self {
        Self::along(to - from)
    }

    #[inline(always)]
    pub fn along(vector: Vector<D, R>) -> Self {
        Self { vector, length: vector.squared().square_root() }
    }
}

/// The root as a proportion, T : 1 - T = `before` : `after`, so that both keep their digits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Root<R = f64> {
    pub before: R,
    pub after: R,
}

impl<R: Real> Root<R> {
    /// Within 1e-15 of the truth, relative, without a branch.
    #[inline(always)]
    pub fn solve<const D: usize>(first: Chord<D, R>, second: Chord<D, R>, objective: Objective) -> Self {
        Equation::new(first, second, objective).improved(objective).root(first, second)
    }

    /// The root of the same points taken backwards.
    #[inline(always)]
    pub fn reversed(self) -> Self {
        Self { before: self.after, after: self.before }
    }

    /// r'(T) over `divisor`.
    #[inline(always)]
    pub fn tangent<const D: usize>(
        self,
        first: Vector<D, R>,
        second: Vector<D, R>,
        divisor: R,
    ) -> Vector<D, R> {
        let sum = first * self.after * self.after + second * self.before * self.before;
        sum * (self.before * self.after * divisor).inverse()
    }
}

/// x³ + ax² + bx - c = 0 for x = z - 1, and an estimate of x. Solving it is split into steps, so that a caller
/// can take each step on several equations in a row and the processor can overlap them.
#[derive(Clone, Copy)]
pub(crate) struct Equation<R> {
    a: R,
    b: R,
    c: R,
    ratio: R,
    x: R,
}

impl<R: Real> Equation<R> {
    #[inline(always)]
    pub fn new<const D: usize>(first: Chord<D, R>, second: Chord<D, R>, objective: Objective) -> Self {
        let (k, _) = objective.power_and_steps();
        let (shorter, inverse) =
            (first.length.lesser(second.length), (first.length * second.length).inverse());
        let one = inverse.constant(1.0);
        let ratio = first.length.if_equal(second.length, one, shorter * shorter * inverse);
        let cosine = first.vector.dot(second.vector) * inverse;
        let (turn, uneven) = ((one - cosine) * (k - 2.0), one - ratio);

        // On a line and on equal sides c is 0, and so, exactly, is the root.
        let a = ratio * (k - 1.0) + (k + 1.0) - turn;
        let c = turn * uneven;
        let b = (ratio + 1.0) * k - turn - c;

        // The first estimate is a polynomial whose three coefficients were fitted to the true root. For the
        // energy it is within 1.2% of z.
        Self { a, b, c, ratio, x: c * (uneven * 0.214 + turn * (uneven * 0.01 + 0.0633)) }
    }

    /// After all of Halley's steps but the last.
    #[inline(always)]
    pub fn improved(mut self, objective: Objective) -> Self {
        for _ in 1..objective.power_and_steps().1 {
            let (top, bottom) = halley(self.x, self.a, self.b, self.c);
            self.x = self.x - top / bottom;
        }
        self
    }

    /// Takes the last step. The root is kept as a proportion, so this step needs no division.
    #[inline(always)]
    pub fn root<const D: usize>(self, first: Chord<D, R>, second: Chord<D, R>) -> Root<R> {
        let (top, bottom) = halley(self.x, self.a, self.b, self.c);
        let (long, short) = ((self.x + 1.0) * bottom - top, self.ratio * bottom);
        Root {
            before: second.length.if_below(first.length, long, short),
            after: second.length.if_below(first.length, short, long),
        }
    }
}

/// Halley's step for x³ + ax² + bx - c, as a fraction.
#[inline(always)]
fn halley<R: Real>(x: R, a: R, b: R, c: R) -> (R, R) {
    let (square, inner) = (x * x, x + a);
    let value = inner * square + (b * x - c);
    let half_curve = inner + (x + x);
    let slope = (half_curve + a) * x + b;
    (value * slope, slope * slope - value * half_curve)
}

impl Root {
    /// T, kept inside (0, 1) where it would round to 1.
    pub fn t(self) -> f64 {
        (self.before / (self.before + self.after)).min(1.0f64.next_down())
    }

    pub fn complement(self) -> f64 {
        self.after / (self.before + self.after)
    }
}
