//! Solves a [`Program`] by Mehrotra's predictor and corrector, in time that is linear in its size.
//!
//! Each bound has two sides, ±aᵀx ≤ b. With a slack s ≥ 0 and a force z ≥ 0 for each side, the answer has
//!
//! ```text
//! H x + g + Σ ±a z = 0,      ±aᵀx + s − z / price = b,      s z = 0.
//! ```
//!
//! Newton's method is applied to these, with s z = τ in place of the last, and τ falls to zero. Eliminating the
//! changes of s and z leaves one banded, positive definite system for the change of x:
//!
//! ```text
//! (H + Σ w a aᵀ) dx = −(H x + g + Σ ±a (z + w r)),      dz = w (±aᵀdx + r),      ds = (τ − s dz) / z − s,
//! where  w = 1 / (s / z + 1 / price)  and  r = ±aᵀx − z / price − b + τ / z.
//! ```
//!
//! No weight w passes its price, so the system stays well enough conditioned to the end.

use std::array;

use super::program::{Block, Bound, Program, Row, WINDOW};
use crate::error::Result;
use crate::math::banded::Banded;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::memory;

/// The search ends when the objective is within this share of its scale from the least, and only this share of the
/// first residuals is left.
const TOLERANCE: f64 = 1e-5;

/// Most programs take 10 to 20 iterations. The caller gets the last iterate of one that takes more than this.
const MOST_ITERATIONS: usize = 60;

/// A step goes this share of the way to where a slack or a force would be zero.
const TO_BOUNDARY: f64 = 0.99;

/// Each slack starts at least this share of its bound's range from zero, so that the first steps can be long.
const FIRST_SLACK: f64 = 0.1;

/// A cycle is folded flat, so that the unknowns of its two halves alternate. That doubles the width of the band.
const BAND: usize = 2 * (WINDOW - 1);

/// The sign of the row on the low and on the high side of a bound.
const SIGNS: [f64; 2] = [-1.0, 1.0];

/// The unknowns that minimise the program. `scale` is about the size of its objective, and must be positive.
/// An unknown that no term touches gets zero.
pub(crate) fn minimise(program: &Program, scale: f64) -> Result<Vec<f64>> {
    let mut search = Search::new(program, scale)?;
    let mut residual = 1.0;
    for _ in 0..MOST_ITERATIONS {
        let (gap, penalty) = search.gap_and_penalty();
        // The penalty of broken bounds can dwarf the objective, so it counts only enough to stay above its rounding.
        if gap.is_nan() || (gap <= TOLERANCE * (scale + TOLERANCE * penalty) && residual <= TOLERANCE) {
            break;
        }
        // The predictor aims at τ = 0. The farther it gets, the lower the corrector aims.
        let share = search.predict()?;
        let mean = gap / (2 * program.bounds.len()) as f64;
        let share = search.correct(mean * (1.0 - share) * (1.0 - share), share);
        search.advance(share);
        residual *= 1.0 - share;
    }
    memory::collected((0..program.unknowns()).map(|unknown| search.x[place(program, unknown)]))
}

/// One side of a bound, with the letters that it has above.
#[derive(Clone, Copy, Default)]
struct Side {
    s: f64,
    z: f64,
    w: f64,
    r: f64,
    tau: f64,
    ds: f64,
    dz: f64,
}

struct Search<'a> {
    program: &'a Program,
    /// In the order of the banded system, as `dx` is.
    x: Vec<f64>,
    dx: Vec<f64>,
    /// Where the unknowns of each window stand in that order.
    places: Vec<[usize; WINDOW]>,
    sides: Vec<[Side; 2]>,
    /// The matrix of Newton's system and minus its right side, by windows.
    newton: Vec<Block>,
    system: Banded<1>,
}

impl<'a> Search<'a> {
    /// Starts at x = 0, with every s z the same. Their sum is about the objective there, as forces that start too
    /// small grow only by many short steps.
    fn new(program: &'a Program, scale: f64) -> Result<Self> {
        let broken = |bound: &Bound| bound.low.max(-bound.high).max(0.0);
        let penalty: f64 =
            program.bounds.iter().map(|bound| 0.5 * bound.price * broken(bound) * broken(bound)).sum();
        let tau = (scale + penalty) / program.bounds.len() as f64;
        let sides = program.bounds.iter().map(|bound| {
            let least = FIRST_SLACK * (bound.high - bound.low) + (tau / bound.price).sqrt();
            // A broken side has no slack, but needs a positive one. The size of its breach is of the right scale.
            [bound.low, bound.high].map(|limit| limit.abs() + least).map(|s| Side {
                s,
                z: tau / s,
                ..Side::default()
            })
        });
        let places = (0..program.blocks.len())
            .map(|window| array::from_fn(|rank| place(program, (window + rank) % program.unknowns())));
        Ok(Self {
            program,
            x: memory::filled(0.0, program.unknowns())?,
            dx: memory::filled(0.0, program.unknowns())?,
            places: memory::collected(places)?,
            sides: memory::collected(sides)?,
            newton: memory::copied(&program.blocks)?,
            system: Banded::default(),
        })
    }

    /// The duality gap Σ s z, and what the broken bounds cost.
    fn gap_and_penalty(&self) -> (f64, f64) {
        let (mut gap, mut penalty) = (0.0, 0.0);
        for (bound, [low, high]) in self.program.bounds.iter().zip(&self.sides) {
            gap += low.s * low.z + high.s * high.z;
            penalty += 0.5 * (high.z - low.z) * (high.z - low.z) / bound.price;
        }
        (gap, penalty)
    }

    /// Factors the system, and finds the step for τ = 0. Returns the share of it that can be taken.
    fn predict(&mut self) -> Result<f64> {
        for ((newton, block), places) in self.newton.iter_mut().zip(&self.program.blocks).zip(&self.places) {
            let x = gathered(&self.x, places);
            *newton =
                Block { gradient: block.gradient + Vector(block.hessian.map(|line| line.dot(x))), ..*block };
        }
        for (bound, sides) in self.program.bounds.iter().zip(&mut self.sides) {
            let (value, give) =
                (bound.row.dot(gathered(&self.x, &self.places[bound.window])), 1.0 / bound.price);
            for (side, excess) in sides.iter_mut().zip([bound.low - value, value - bound.high]) {
                (side.w, side.r, side.tau) = (side.z / (side.s + side.z * give), excess - side.z * give, 0.0);
            }
            let (newton, [low, high]) = (&mut self.newton[bound.window], *sides);
            newton.add_square(bound.row, low.w + high.w);
            newton.gradient =
                newton.gradient + bound.row * ((high.z + high.w * high.r) - (low.z + low.w * low.r));
        }
        self.system.reset(self.x.len())?;
        for (newton, places) in self.newton.iter().zip(&self.places) {
            for (line, &row) in newton.hessian.iter().zip(places) {
                line.0.iter().zip(places).for_each(|(&entry, &column)| self.system.add(row, column, entry));
            }
        }
        self.load_right_side();
        self.dx.iter_mut().zip(self.system.solve::<BAND>()).for_each(|(dx, solved)| *dx = solved.0[0]);
        Ok(self.complete_step())
    }

    /// Finds the step for `tau`, less the predictor's product ds dz, as Mehrotra does. That is damped by the `share`
    /// of the predictor that could be taken, since a short step makes it a poor guess.
    fn correct(&mut self, tau: f64, share: f64) -> f64 {
        for (bound, sides) in self.program.bounds.iter().zip(&mut self.sides) {
            let [low, high] = sides.each_mut().map(|side| {
                side.tau = tau - share * side.ds * side.dz;
                let rise = side.tau / side.z;
                side.r += rise;
                side.w * rise
            });
            let newton = &mut self.newton[bound.window];
            newton.gradient = newton.gradient + bound.row * (high - low);
        }
        self.load_right_side();
        self.dx.iter_mut().zip(self.system.solve_again::<BAND>()).for_each(|(dx, solved)| *dx = solved.0[0]);
        self.complete_step()
    }

    fn load_right_side(&mut self) {
        self.system.clear_right();
        for (newton, places) in self.newton.iter().zip(&self.places) {
            for (&entry, &row) in newton.gradient.0.iter().zip(places) {
                self.system.add_right(row, Vector([-entry]));
            }
        }
    }

    /// Works out ds and dz from dx. Returns the share of the step that keeps every slack and force positive.
    fn complete_step(&mut self) -> f64 {
        let mut steepest = TO_BOUNDARY;
        for (bound, sides) in self.program.bounds.iter().zip(&mut self.sides) {
            let change = bound.row.dot(gathered(&self.dx, &self.places[bound.window]));
            for (side, sign) in sides.iter_mut().zip(SIGNS) {
                let per_force = 1.0 / side.z;
                side.dz = side.w * (sign * change + side.r);
                side.ds = (side.tau - side.s * side.dz) * per_force - side.s;
                steepest = steepest.greater((-side.dz * per_force).greater(-side.ds / side.s));
            }
        }
        TO_BOUNDARY / steepest
    }

    fn advance(&mut self, share: f64) {
        self.x.iter_mut().zip(&self.dx).for_each(|(x, dx)| *x += share * dx);
        for side in self.sides.as_flattened_mut() {
            side.s += share * side.ds;
            side.z += share * side.dz;
        }
    }
}

/// Where an unknown stands in the banded system.
fn place(program: &Program, unknown: usize) -> usize {
    if program.is_cyclic { (2 * unknown).min(2 * (program.unknowns() - unknown) - 1) } else { unknown }
}

#[inline]
fn gathered(values: &[f64], places: &[usize; WINDOW]) -> Row {
    Vector(places.map(|place| values[place]))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn jitter(seed: usize) -> f64 {
        (seed * seed * 7919 % 1009) as f64 / 504.0 - 1.0
    }

    fn row(seed: usize) -> Row {
        Vector(array::from_fn(|rank| jitter(WINDOW * seed + rank)))
    }

    /// The objective is convex and has a gradient everywhere, so the answer is where that vanishes.
    #[test]
    fn the_gradient_vanishes_with_bounds_that_are_slack_tight_or_in_conflict() {
        for (windows, is_cyclic) in [(1, false), (9, false), (4, true), (9, true), (30, true)] {
            let mut program = Program::new(windows, is_cyclic).unwrap();
            for (window, block) in program.blocks.iter_mut().enumerate() {
                (0..WINDOW).for_each(|rank| block.add_square(row(9 * window + rank), 1.0));
                block.gradient = row(9 * window + 4);
                for (rank, width) in [0.0, 0.3, 5.0].into_iter().enumerate() {
                    let (row, middle) = (row(9 * window + 5 + rank), jitter(window + rank));
                    program.bounds.push(Bound {
                        window,
                        row,
                        low: middle - width,
                        high: middle + width,
                        price: 100.0,
                    });
                }
            }
            let x = minimise(&program, 1e-3).unwrap();
            let of_window = |window: usize| Vector(array::from_fn(|rank| x[(window + rank) % x.len()]));
            let mut gradient = vec![0.0; x.len()];
            let mut add = |window: usize, part: Row| {
                (0..WINDOW).for_each(|rank| gradient[(window + rank) % x.len()] += part.0[rank]);
            };
            for (window, block) in program.blocks.iter().enumerate() {
                add(window, block.gradient + Vector(block.hessian.map(|line| line.dot(of_window(window)))));
            }
            for bound in &program.bounds {
                let value = bound.row.dot(of_window(bound.window));
                add(bound.window, bound.row * (bound.price * (value - value.clamp(bound.low, bound.high))));
            }
            assert!(gradient.iter().all(|slope| slope.abs() < 1e-3), "{windows}: {gradient:?}");
        }
    }
}
