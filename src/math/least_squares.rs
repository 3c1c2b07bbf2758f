//! The least sum of squares in a few unknowns, by the method of Levenberg and Marquardt.
//!
//! The damping is the same for every unknown, so the steps do not depend on how the unknowns are ordered or turned.

use crate::error::Result;
use crate::memory;

/// The step of the central differences. For unknowns near 1, it balances their own error with that of rounding.
const DIFFERENCE: f64 = 1.0 / 262_144.0;

/// The damping at the start and at least, as shares of the mean of the diagonal. The least keeps the step finite along
/// a direction that changes no residual.
const FIRST_DAMPING: f64 = 1e-3;
const LEAST_DAMPING: f64 = 1e-8;

/// The damping falls by this factor after a step that lowers the sum, and rises by it after one that does not.
const DAMPING_FACTOR: f64 = 4.0;

/// The search ends when a step promises less than this share of the sum. That is far above rounding, so rounding
/// hardly ever decides whether one more step is taken.
const CONVERGED: f64 = 1e-4;

/// The most steps that are tried.
const MOST_STEPS: usize = 200;

/// Moves the `unknowns`, which are of order 1, to a local minimum. `residuals` writes `count` numbers for some
/// unknowns. No step is taken to where one of those is not finite.
pub(crate) fn minimize(
    unknowns: &mut [f64],
    count: usize,
    residuals: &dyn Fn(&[f64], &mut [f64]),
) -> Result<()> {
    let size = unknowns.len();
    let mut room = memory::filled(0.0, (size + 2) * count + (2 * size + 3) * size)?;
    let mut rest = &mut room[..];
    let [jacobian, current, other, normal, factors, gradient, step, trial] =
        [size * count, count, count, size * size, size * size, size, size, size]
            .map(|length| rest.split_off_mut(..length).unwrap_or_default());

    residuals(unknowns, current);
    let (mut sum, mut damping, mut has_moved) = (dot(current, current), FIRST_DAMPING, true);
    for _ in 0..MOST_STEPS {
        if has_moved {
            trial.copy_from_slice(unknowns);
            differentiate(trial, residuals, jacobian, other);
            for (row, column) in jacobian.chunks_exact(count).enumerate() {
                gradient[row] = dot(column, current);
                for (rank, earlier) in jacobian.chunks_exact(count).take(row + 1).enumerate() {
                    normal[row * size + rank] = dot(column, earlier);
                }
            }
        }
        let ridge = damping * normal.iter().step_by(size + 1).sum::<f64>() / size as f64;
        factors.copy_from_slice(normal);
        factors.iter_mut().step_by(size + 1).for_each(|entry| *entry += ridge);
        step.copy_from_slice(gradient);
        solve(factors, step);
        if dot(step, gradient) <= CONVERGED * sum {
            break;
        }
        (0..size).for_each(|index| trial[index] = unknowns[index] - step[index]);
        residuals(trial, other);
        let new_sum = dot(other, other);
        has_moved = new_sum < sum;
        if has_moved {
            unknowns.copy_from_slice(trial);
            current.copy_from_slice(other);
            (sum, damping) = (new_sum, (damping / DAMPING_FACTOR).max(LEAST_DAMPING));
        } else {
            damping *= DAMPING_FACTOR;
        }
    }
    Ok(())
}

/// Writes the derivatives of the residuals by each unknown in turn.
fn differentiate(
    unknowns: &mut [f64],
    residuals: &dyn Fn(&[f64], &mut [f64]),
    jacobian: &mut [f64],
    behind: &mut [f64],
) {
    for (index, ahead) in jacobian.chunks_exact_mut(behind.len()).enumerate() {
        let value = unknowns[index];
        unknowns[index] = value + DIFFERENCE;
        residuals(unknowns, ahead);
        unknowns[index] = value - DIFFERENCE;
        residuals(unknowns, behind);
        unknowns[index] = value;
        ahead
            .iter_mut()
            .zip(&*behind)
            .for_each(|(ahead, behind)| *ahead = (*ahead - behind) * (0.5 / DIFFERENCE));
    }
}

/// Solves a positive definite system in place by Cholesky's method, from the lower triangle of its `matrix`.
fn solve(matrix: &mut [f64], right: &mut [f64]) {
    let size = right.len();
    for row in 0..size {
        let (above, own) = matrix.split_at_mut(row * size);
        for (column, earlier) in above.chunks_exact(size).enumerate() {
            own[column] = (own[column] - dot(&own[..column], earlier)) / earlier[column];
        }
        own[row] = (own[row] - dot(&own[..row], own)).sqrt();
        right[row] = (right[row] - dot(&own[..row], right)) / own[row];
    }
    for (row, own) in matrix.chunks_exact(size).enumerate().rev() {
        right[row] /= own[row];
        (0..row).for_each(|column| right[column] -= own[column] * right[row]);
    }
}

/// Over the length of `a`. It keeps four sums, so that no addition waits for the one before it.
#[inline(never)]
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a_blocks, a_rest), (b_blocks, b_rest)) = (a.as_chunks::<4>(), b[..a.len()].as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in a_blocks.iter().zip(b_blocks) {
        (0..4).for_each(|lane| sums[lane] += a[lane] * b[lane]);
    }
    a_rest.iter().zip(b_rest).fold(sums.iter().sum(), |sum, (a, b)| sum + a * b)
}
