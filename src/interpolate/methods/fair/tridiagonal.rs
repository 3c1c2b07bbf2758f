//! The Newton step for the directions: a block-tridiagonal system, solved in linear time.

use super::model::{Model, angle};
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;
use crate::simd::lanes::{Isa, Lanes};

/// A node's pull on the others falls about fourfold with each segment between them. So a loop is solved as
/// a chain that laps its seam by this many nodes on each side. In space the descent often passes saddles,
/// which would magnify any trace of where the seam is.
const fn overlap<const D: usize>() -> usize {
    if D == 2 { 12 } else { 32 }
}

/// The cost need not be convex in a turn, so its pivot is kept above this share of its two segments' stiffness.
/// That is far under the pivot of a gently bent curve, which it leaves alone.
const LEAST_TURN_PIVOT: f64 = 0.2;

/// A 2 × 2 matrix by its rows. In the plane a turn has one angle, and only the first entry is used.
type Matrix = [Vector<2>; 2];

/// After forward elimination a node's turn is `offset - carry ×` the next node's.
#[derive(Clone, Copy)]
struct Row {
    offset: Vector<2>,
    carry: Matrix,
}

pub(super) struct Tridiagonal {
    rows: Vec<Row>,
    overlap: usize,
}

impl Tridiagonal {
    pub fn new<const D: usize>(segments: usize, is_loop: bool) -> Result<Self> {
        let overlap = if is_loop { overlap::<D>() } else { 0 };
        let blank = Row { offset: Vector::ZERO, carry: [Vector::ZERO; 2] };
        Ok(Self { rows: memory::filled(blank, segments + 1 + 2 * overlap)?, overlap })
    }

    /// Fills in the turn of each node. `sizes` gives the scale of a sound pivot.
    pub fn solve<S: Isa, const D: usize, const N: usize>(
        &mut self,
        models: &[Model<N, Lanes<S>>],
        is_pinned: &[bool],
        sizes: &[f64],
        turns: &mut [[f64; 2]],
    ) {
        // Raising a pivot changes all later ones, so the result depends on the direction of the elimination.
        // The mean of both directions gives the same curve for the points in reverse.
        turns.fill([0.0; 2]);
        self.add_half::<S, D, N, false>(models, is_pinned, sizes, turns);
        self.add_half::<S, D, N, true>(models, is_pinned, sizes, turns);
        if self.overlap > 0 {
            let seam = (Vector(turns[0]) + Vector(turns[sizes.len()])).times(0.5).0;
            (turns[0], turns[sizes.len()]) = (seam, seam);
        }
    }

    /// Adds half of the turns that an elimination in one direction gives.
    fn add_half<S: Isa, const D: usize, const N: usize, const IS_BACKWARD: bool>(
        &mut self,
        models: &[Model<N, Lanes<S>>],
        is_pinned: &[bool],
        sizes: &[f64],
        turns: &mut [[f64; 2]],
    ) {
        let (count, last) = (sizes.len(), self.rows.len() - 1);
        let ordered = |rank: usize, last: usize| if IS_BACKWARD { last - rank } else { rank };
        let mut rank = (count - self.overlap % count) % count;
        let (mut pivot, mut slope, mut stiffness) = ([Vector::ZERO; 2], Vector::ZERO, 0.0);
        for (index, row) in self.rows.iter_mut().enumerate() {
            let is_held = if self.overlap > 0 {
                index == 0 || index == last || is_pinned[ordered(rank, count)]
            } else {
                is_pinned[ordered(index, count)]
            };
            let segment = ordered(rank, count - 1);
            let (model, lane) = (&models[segment / S::WIDTH], segment % S::WIDTH);
            let pick = |entries: &[Lanes<S>; N], end| {
                Vector(pair(|axis| {
                    if axis < D - 1 { entries[angle::<D>(ordered(end, 1), axis)][lane] } else { 0.0 }
                }))
            };
            let block = |from, to| {
                pair(|axis| {
                    if axis < D - 1 {
                        pick(&model.curvature[angle::<D>(ordered(from, 1), axis)], to)
                    } else {
                        Vector::ZERO
                    }
                })
            };
            if index < last {
                let own = block(0, 0);
                (pivot, slope) = ([pivot[0] + own[0], pivot[1] + own[1]], slope + pick(&model.slope, 0));
                stiffness += 1.0 / sizes[segment];
            }
            let inverse = if is_held {
                [Vector::ZERO; 2]
            } else {
                positive_inverse::<D>(pivot, LEAST_TURN_PIVOT * stiffness)
            };
            let (forward, backward) = (block(0, 1), block(1, 0));
            row.offset = apply::<D>(inverse, slope) * -1.0;
            row.carry = pair(|axis| combine::<D>(inverse[axis], forward));

            let own = block(1, 1);
            pivot = pair(|axis| own[axis] - combine::<D>(backward[axis], row.carry));
            slope = pick(&model.slope, 1) + apply::<D>(backward, row.offset);
            stiffness = 1.0 / sizes[segment];
            rank = if rank + 1 == count { 0 } else { rank + 1 };
        }

        let mut turn = Vector::ZERO;
        for (index, row) in self.rows.iter().enumerate().rev() {
            turn = row.offset - apply::<D>(row.carry, turn);
            if let Some(rank) = index.checked_sub(self.overlap).filter(|&rank| rank <= count) {
                let slot = &mut turns[ordered(rank, count)];
                *slot = (Vector(*slot) + turn * 0.5).0;
            }
        }
    }
}

/// `[0, 1].map`, but sure to be inlined.
#[inline(always)]
fn pair<T>(entry: impl Fn(usize) -> T) -> [T; 2] {
    [entry(0), entry(1)]
}

/// A matrix times a column.
#[inline(always)]
fn apply<const D: usize>(matrix: Matrix, column: Vector<2>) -> Vector<2> {
    if D == 2 {
        Vector([matrix[0].0[0] * column.0[0], 0.0])
    } else {
        Vector(pair(|row| matrix[row].dot(column)))
    }
}

/// A row times a matrix.
#[inline(always)]
fn combine<const D: usize>(row: Vector<2>, matrix: Matrix) -> Vector<2> {
    if D == 2 { matrix[0] * row.0[0] } else { matrix[0] * row.0[0] + matrix[1] * row.0[1] }
}

/// The inverse of a symmetric block, shifted if need be to make its eigenvalues at least `floor`.
#[inline(always)]
fn positive_inverse<const D: usize>([Vector([a, b]), Vector([_, c])]: Matrix, floor: f64) -> Matrix {
    if D == 2 {
        return [Vector([1.0 / a.abs().max(floor), 0.0]), Vector::ZERO];
    }
    let least = 0.5 * (a + c) - (0.25 * (a - c) * (a - c) + b * b).sqrt();
    let shift = least.abs().max(floor) - least;
    let (a, c) = (a + shift, c + shift);
    [Vector([c, -b]), Vector([-b, a])].map(|row| row * (1.0 / (a * c - b * b)))
}
