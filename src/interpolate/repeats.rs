//! Which points repeat their neighbour: exactly, within the caller's tolerance, or but for rounding.
//!
//! The direction of a step that rounding made is noise, and it would steer the curve on both sides.

use crate::limits::ROUNDING;
use crate::math::real::Real;
use crate::math::vector::Vector;

/// A step under this share of the steps on both its sides is rounding too. That finds repeats near the origin,
/// where small coordinates may carry the rounding of the large numbers that they were computed from.
const DWARFED: f64 = 1e-13;

/// Finite points, and the distance up to which the caller wants them merged.
#[derive(Clone, Copy)]
pub(super) struct Repeats<'a, const D: usize> {
    pub points: &'a [[f64; D]],
    pub tolerance: f64,
    pub closed: bool,
}

/// Neighbours farther apart than this are distinct, among points whose coordinates are within `extent`.
#[inline(always)]
pub(super) fn surely_distinct(tolerance: f64, extent: f64) -> f64 {
    // No step is longer than the diagonal of the box, which is 2√3 extents and so under 4.
    tolerance.greater(4.0 * DWARFED * extent)
}

impl<const D: usize> Repeats<'_, D> {
    /// The first later point that does not repeat this one, or `points.len()`.
    pub fn next_distinct(&self, index: usize) -> usize {
        let next = self.next_apart(index);
        if next < self.points.len() && self.is_dwarfed(index, next) { self.next_apart(next) } else { next }
    }

    /// Whether the point `to` repeats the point `from`, if no distinct one lies between them.
    pub fn is_repeat(&self, from: usize, to: usize) -> bool {
        self.coincide(from, to) || self.is_dwarfed(from, to)
    }

    fn next_apart(&self, index: usize) -> usize {
        (index + 1..self.points.len())
            .find(|&later| !self.coincide(index, later))
            .unwrap_or(self.points.len())
    }

    #[inline]
    fn coincide(&self, a: usize, b: usize) -> bool {
        let extent = Vector(self.points[a]).extent().greater(Vector(self.points[b]).extent());
        let limit = self.tolerance.greater(ROUNDING * extent);
        self.squared_step(a, b) <= limit * limit
    }

    fn is_dwarfed(&self, from: usize, to: usize) -> bool {
        let (count, step) = (self.points.len(), self.squared_step(from, to));
        let dwarfs = |own: usize, others: &mut dyn Iterator<Item = usize>| {
            let mut apart = others.filter(|&other| !self.coincide(own, other));
            apart.next().map(|other| step <= DWARFED * DWARFED * self.squared_step(own, other))
        };
        let lap = if self.closed { 0..count } else { 0..0 };
        let before = dwarfs(from, &mut lap.clone().chain(0..from).rev());
        // The end of an open curve has a step on one side only.
        before != Some(false) && dwarfs(to, &mut (to + 1..count).chain(lap)).or(before) == Some(true)
    }

    #[inline]
    fn squared_step(&self, a: usize, b: usize) -> f64 {
        (Vector(self.points[b]) - Vector(self.points[a])).squared()
    }
}
