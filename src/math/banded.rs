//! Symmetric positive definite systems whose entries lie near the diagonal, with a vector for each unknown.

use super::vector::Vector;
use crate::error::Result;
use crate::memory;

/// The farthest that an entry can lie from the diagonal.
pub(crate) const WIDEST: usize = 6;

/// The diagonal is raised by this share, so that rounding cannot make a nearly singular system indefinite.
const RIDGE: f64 = 64.0 * f64::EPSILON;

#[derive(Default)]
pub(crate) struct Banded<const D: usize> {
    /// `rows[row][k]` is the entry k places left of the diagonal.
    rows: Vec<[f64; WIDEST + 1]>,
    right: Vec<Vector<D>>,
}

impl<const D: usize> Banded<D> {
    /// Becomes all zeros, in the memory that it has.
    pub fn reset(&mut self, unknowns: usize) -> Result<()> {
        memory::refill(&mut self.rows, [0.0; WIDEST + 1], unknowns)?;
        memory::refill(&mut self.right, Vector::ZERO, unknowns)
    }

    /// Entries above the diagonal are ignored, as they mirror those below.
    #[inline]
    pub fn add(&mut self, row: usize, column: usize, entry: f64) {
        if column <= row {
            self.rows[row][row - column] += entry;
        }
    }

    #[inline]
    pub fn add_right(&mut self, row: usize, value: Vector<D>) {
        self.right[row] = self.right[row] + value;
    }

    /// Factors it in place as L D Lᵀ, if no entry is more than `WIDTH` from the diagonal. An unknown that
    /// the system does not determine gets zero.
    pub fn solve<const WIDTH: usize>(&mut self) -> &[Vector<D>] {
        let Self { rows, right } = self;
        let count = rows.len();
        rows.iter_mut().for_each(|row| row[0] *= 1.0 + RIDGE);
        for pivot in 0..count {
            let inverse = inverse_of_pivot(rows[pivot][0]);
            let (mut column, known) = ([0.0; WIDTH], right[pivot]);
            let below = rows[pivot + 1..].iter_mut().zip(&mut right[pivot + 1..]);
            for (rank, (row, right)) in (0..WIDTH).zip(below) {
                column[rank] = row[rank + 1];
                row[rank + 1] *= inverse;
                let factor = row[rank + 1];
                (0..=rank).for_each(|other| row[rank - other] -= factor * column[other]);
                *right = *right - known * factor;
            }
            right[pivot] = known * inverse;
        }
        self.substitute_back::<WIDTH>()
    }

    /// Zeroes the right side, so that another can be added up for [`Self::solve_again`].
    pub fn clear_right(&mut self) {
        self.right.fill(Vector::ZERO);
    }

    /// Solves with the factors that [`Self::solve`] left.
    pub fn solve_again<const WIDTH: usize>(&mut self) -> &[Vector<D>] {
        let Self { rows, right } = self;
        for pivot in 0..rows.len() {
            let known = right[pivot];
            for k in 1..=WIDTH.min(rows.len() - 1 - pivot) {
                right[pivot + k] = right[pivot + k] - known * rows[pivot + k][k];
            }
            right[pivot] = known * inverse_of_pivot(rows[pivot][0]);
        }
        self.substitute_back::<WIDTH>()
    }

    #[inline]
    fn substitute_back<const WIDTH: usize>(&mut self) -> &[Vector<D>] {
        let Self { rows, right } = self;
        let count = rows.len();
        for pivot in (0..count).rev() {
            for k in 1..=WIDTH.min(count - 1 - pivot) {
                right[pivot] = right[pivot] - right[pivot + k] * rows[pivot + k][k];
            }
        }
        right
    }
}

#[inline]
fn inverse_of_pivot(pivot: f64) -> f64 {
    if pivot > 0.0 { 1.0 / pivot } else { 0.0 }
}
