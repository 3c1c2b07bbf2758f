//! Points with integer coordinates, and exact arithmetic on them.

use std::cmp::Ordering;
use std::ops::Sub;

use crate::math::real::unit_scale;
use crate::math::vector::Vector;

/// Cells of the grid in a unit, once the largest coordinate lies between 1 and 2. That is finer than a double's last
/// digit there. Differences then have 61 bits, so that sums of their products fit in 128.
pub(super) const CELLS: f64 = (1u64 << 59) as f64;

#[derive(Clone, Copy)]
pub(in crate::plane) struct Grid {
    /// The number of cells per unit of the coordinates. It is a power of two.
    cells: f64,
}

impl Grid {
    /// For coordinates whose magnitudes are at most `extent`.
    pub fn new(extent: f64) -> Self {
        Self { cells: CELLS * unit_scale(extent) }
    }

    /// Truncates a point to the grid. That only drops digits, so a double can hold the result exactly.
    #[inline]
    pub fn snap(self, point: Vector<2>) -> GridPoint {
        GridPoint((point * self.cells).0.map(|coordinate| coordinate as i64))
    }

    pub fn point(self, point: GridPoint) -> Vector<2> {
        point.in_cells() * (1.0 / self.cells)
    }
}

/// A point, or the vector from one point to another. Points are ordered by x, and then by y.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::plane) struct GridPoint(pub [i64; 2]);

impl GridPoint {
    #[inline]
    pub(super) fn in_cells(self) -> Vector<2> {
        Vector(self.0.map(|coordinate| coordinate as f64))
    }

    #[inline]
    pub(super) fn dot(self, Self(other): Self) -> i128 {
        i128::from(self.0[0]) * i128::from(other[0]) + i128::from(self.0[1]) * i128::from(other[1])
    }

    /// Positive if `other` points to the left of this vector.
    #[inline]
    pub(super) fn wedge(self, Self([x, y]): Self) -> i128 {
        self.dot(Self([y, -x]))
    }

    /// Orders vectors by their angle, counterclockwise from the x axis.
    #[inline]
    pub(super) fn compare_angles(self, other: Self) -> Ordering {
        let is_past_half_turn = |Self([x, y]): Self| (y, x) < (0, 0);
        is_past_half_turn(self).cmp(&is_past_half_turn(other)).then_with(|| other.wedge(self).cmp(&0))
    }

    /// The point nearest to a `share` of the way to another. It is exact if that place is on the grid.
    pub(super) fn toward(self, end: Self, share: Fraction) -> Self {
        // With 64 bits of the share, the result is off by a quarter of a cell at most before it is rounded.
        let excess = 64u32.saturating_sub(share.denominator.leading_zeros());
        let [numerator, denominator] = [share.numerator, share.denominator].map(|term| term >> excess);
        Self([0, 1].map(|axis| {
            let whole = end.0[axis] - self.0[axis];
            let part = (u128::from(whole.unsigned_abs()) * numerator + denominator / 2) / denominator;
            self.0[axis] + whole.signum() * part as i64
        }))
    }
}

impl Sub for GridPoint {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self([self.0[0] - other.0[0], self.0[1] - other.0[1]])
    }
}

/// A rational number that is not negative.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fraction {
    numerator: u128,
    denominator: u128,
}

impl Fraction {
    pub const ZERO: Self = Self { numerator: 0, denominator: 1 };

    /// None if it would be negative. The denominator is not zero.
    #[inline]
    pub fn new(numerator: i128, denominator: i128) -> Option<Self> {
        (numerator == 0 || (numerator < 0) == (denominator < 0))
            .then_some(Self { numerator: numerator.unsigned_abs(), denominator: denominator.unsigned_abs() })
    }

    pub fn is_zero(self) -> bool {
        self.numerator == 0
    }

    pub fn compare_to_one(self) -> Ordering {
        self.numerator.cmp(&self.denominator)
    }

    pub fn compare(self, other: Self) -> Ordering {
        product(self.numerator, other.denominator).cmp(&product(other.numerator, self.denominator))
    }

    pub fn rounded(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }
}

/// The high and the low half of the product of two numbers under 2¹²⁷.
fn product(a: u128, b: u128) -> [u128; 2] {
    let halves = |number: u128| (number >> 64, u128::from(number as u64));
    let ((a_high, a_low), (b_high, b_low)) = (halves(a), halves(b));
    let middle = a_high * b_low + a_low * b_high;
    let (low, carry) = (a_low * b_low).overflowing_add(middle << 64);
    [a_high * b_high + (middle >> 64) + u128::from(carry), low]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fractions_that_differ_by_one_part_in_2_to_the_244_are_told_apart() {
        let large = (1 << 122) - 12345;
        let [less, more] = [large, large + 1].map(|term| Fraction::new(term - 1, term).unwrap());
        assert!(less.compare(more).is_lt() && more.compare(less).is_gt());
        let third = large / 3;
        assert!(Fraction::new(third, 3 * third).unwrap().compare(Fraction::new(-1, -3).unwrap()).is_eq());
    }

    #[test]
    fn a_place_on_the_grid_is_found_exactly() {
        let (step, factor) = ((1 << 58) - 77, (1 << 119) + 987654321);
        let end = GridPoint([7 * step, -7 * step]);
        for sevenths in 0..7 {
            let share = Fraction::new(i128::from(sevenths) * factor, 7 * factor).unwrap();
            assert_eq!(GridPoint([0, 0]).toward(end, share), GridPoint([sevenths * step, -sevenths * step]));
        }
    }
}
