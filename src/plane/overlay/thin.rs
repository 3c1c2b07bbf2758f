//! Halves bent pieces until their hulls are thin enough to keep clear of the curves beside them.
//!
//! The hull of a quarter circle holds a third of all smaller circles around its centre. Without this step, contour
//! lines that never touch would make as many pairs as a scribble does.

use std::iter::repeat_n;

use super::pieces::Pieces;
use crate::curve::query::runs::Runs;
use crate::error::Result;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::memory;
use crate::plane::loops::Loops;
use crate::segment::cubic::Cubic;

/// A piece is halved if its hull meets those of so many pieces that it does not touch.
const MANY_BESIDE: usize = 6;

/// The most pieces that halving may add. Each takes about a kilobyte.
const MOST_ADDED: usize = 4_000_000;

/// Steps toward the nearest point of a piece. The side that a point is on is known long before its distance.
const STEPS: usize = 2;

impl Pieces {
    /// Gives up once more than `most_pairs` are seen to touch, as no halving takes those away.
    pub(super) fn thin(&mut self, most_pairs: usize) -> Result<()> {
        let most = self.loops.items.len() + MOST_ADDED;
        let mut is_thick = memory::filled(true, self.loops.items.len())?;
        while self.loops.items.len() < most && self.find_thick(&mut is_thick, most_pairs)? {
            let mut loops = Loops::with_capacity(is_thick.iter().map(|&it| 1 + usize::from(it)).sum())?;
            for range in self.loops.ranges() {
                for (piece, &is_thick) in self.loops.items[range.clone()].iter().zip(&is_thick[range]) {
                    match is_thick {
                        true => loops.items.extend([piece.part(0.0, 0.5), piece.part(0.5, 1.0)]),
                        false => loops.items.push(*piece),
                    }
                }
                loops.close()?;
            }
            self.loops = loops;
            is_thick = memory::collected(is_thick.iter().flat_map(|&it| repeat_n(it, 1 + usize::from(it))))?;
        }
        Ok(())
    }

    /// Clears the mark of each piece that is not thick. Returns false if none is left, or if too many pairs touch.
    fn find_thick(&self, is_thick: &mut [bool], most_pairs: usize) -> Result<bool> {
        let all = &self.loops.items;
        let index = Runs::with_longest(all.iter().map(|piece| piece.cubic), 1)?;
        let mut touching = 0;
        for own in 0..all.len() {
            is_thick[own] = is_thick[own] && all[own].cubic.flatness() > self.gap;
            if !is_thick[own] {
                continue;
            }
            let mut beside = 0;
            let search = index.neighbours(own, &mut |other| {
                match other == own || seem_to_touch(&all[own].cubic, &all[other].cubic, self.gap) {
                    true => touching += 1,
                    false => beside += 1,
                }
                if beside < MANY_BESIDE { Ok(()) } else { Err(()) }
            });
            is_thick[own] = search.is_err();
            // Each pair is seen from both of its pieces.
            if touching > 2 * most_pairs {
                return Ok(false);
            }
        }
        Ok(is_thick.contains(&true))
    }
}

/// A guess at whether two pieces cross or come within the `gap`. A wrong guess costs only time.
pub(super) fn seem_to_touch(a: &Cubic<2>, b: &Cubic<2>, gap: f64) -> bool {
    let (short, long) = if (a.p1 - a.p0).squared() < (b.p1 - b.p0).squared() { (a, b) } else { (b, a) };
    let (powers, chord, mut sides) = (long.powers(), long.p1 - long.p0, [false; 2]);
    let toward = |u: f64, miss: Vector<2>, velocity: Vector<2>| {
        (u + miss.dot(velocity) / velocity.squared()).greater(0.0).lesser(1.0)
    };
    for point in [short.p0, short.derivative(0.5, 0), short.p1] {
        let mut u = toward(0.0, point - long.p0, chord);
        for _ in 0..STEPS {
            u = toward(u, point - powers.derivative(u, 0), powers.derivative(u, 1));
        }
        let miss = point - powers.derivative(u, 0);
        if miss.squared() <= gap * gap {
            return true;
        }
        // Beyond an end there are no sides.
        sides[usize::from(chord.wedge(miss) > 0.0)] |= 0.0 < u && u < 1.0;
    }
    sides == [true; 2]
}
