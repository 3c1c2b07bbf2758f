//! All that lies within a width of a straight segment, and whether a cubic stays in it.

use super::cubic::Cubic;
use crate::math::real::Real;
use crate::math::vector::Vector;

/// A cubic is halved at most so often to see whether it stays inside. Its control points are then within about
/// 1/500 of its height from it.
const MOST_HALVINGS: u32 = 4;

#[derive(Clone, Copy)]
pub(crate) struct Sleeve<const D: usize> {
    pub start: Vector<D>,
    pub chord: Vector<D>,
    pub width: f64,
}

impl<const D: usize> Sleeve<D> {
    /// The vector to a place from the closest point of the chord.
    #[inline]
    pub fn offset(&self, place: Vector<D>) -> Vector<D> {
        let share = (place - self.start).dot(self.chord) / self.chord.squared();
        place - self.start - self.chord * share.greater(0.0).lesser(1.0)
    }

    /// How far a cubic gets from the chord, or a little more. None only if all of it is sure to be inside.
    pub fn excursion(&self, cubic: &Cubic<D>) -> Option<f64> {
        self.excursion_of_part(cubic.controls(), MOST_HALVINGS)
    }

    /// A sleeve is convex, so it holds a cubic if it holds its control points.
    fn excursion_of_part(&self, controls: [Vector<D>; 4], halvings: u32) -> Option<f64> {
        let squares = controls.iter().map(|&control| self.offset(control).squared());
        let distance = squares.fold(0.0, Real::greater).sqrt();
        if distance <= self.width {
            return None;
        }
        if halvings == 0 {
            return Some(distance);
        }
        halves(controls)
            .into_iter()
            .filter_map(|half| self.excursion_of_part(half, halvings - 1))
            .reduce(f64::max)
    }
}

/// The control points of the two halves of a cubic, by de Casteljau's construction.
fn halves<const D: usize>([a, b, c, d]: [Vector<D>; 4]) -> [[Vector<D>; 4]; 2] {
    let mean = |first: Vector<D>, second: Vector<D>| (first + second) * 0.5;
    let (ab, bc, cd) = (mean(a, b), mean(b, c), mean(c, d));
    let (abc, bcd) = (mean(ab, bc), mean(bc, cd));
    // Rust 1.95 can miscompile two calls of a closure with the same arguments, so this must be worked out only once.
    let middle = mean(abc, bcd);
    [[a, ab, abc, middle], [middle, bcd, cd, d]]
}
