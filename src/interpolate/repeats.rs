//! Which points repeat their neighbour: exactly, within the caller's tolerance, or but for rounding.
//!
//! The direction of a step that rounding made is noise, and it would steer the curve on both sides.

use crate::limits::ROUNDING;
use crate::math::real::Real;
use crate::math::vector::Vector;

/// A run of points that is under this share of the steps on both its sides is rounding too. That finds repeats near
/// the origin, where small coordinates may carry the rounding of the large numbers that they were computed from.
const DWARFED: f64 = 1e-13;

/// Finite points, and the distance up to which the caller wants them merged.
#[derive(Clone, Copy)]
pub(super) struct Repeats<'a, const D: usize> {
    pub points: &'a [[f64; D]],
    /// No coordinate is larger. It only cuts searches short, so any such bound gives the same repeats.
    pub extent: f64,
    pub tolerance: f64,
    pub closed: bool,
}

/// Neighbours farther apart than this are distinct, among points whose coordinates are within `extent`.
#[inline(always)]
pub(super) fn surely_distinct(tolerance: f64, extent: f64) -> f64 {
    // No step is longer than the diagonal of the box, which is 2√3 extents and so under 4.
    tolerance.greater(4.0 * DWARFED * extent)
}

/// Whether a step among these points is so short that others, with coordinates within `extent`, might dwarf it.
pub(super) fn may_be_dwarfed<const D: usize>(points: &[[f64; D]], extent: f64) -> bool {
    let least = surely_distinct(0.0, extent);
    points.windows(2).any(|pair| (Vector(pair[1]) - Vector(pair[0])).squared() <= least * least)
}

/// A point as it is seen from the centre of a run.
#[derive(Clone, Copy)]
struct Neighbour {
    index: usize,
    squared_distance: f64,
}

impl<const D: usize> Repeats<'_, D> {
    /// The first later point that does not repeat this one, or `points.len()`.
    pub fn next_distinct(&self, index: usize) -> usize {
        let count = self.points.len();
        let next = (index + 1..count).find(|&later| !self.coincide(index, later)).unwrap_or(count);
        if next == count || !may_be_dwarfed(&[self.points[index], self.points[next]], self.extent) {
            return next;
        }
        match self.around_dwarfed_run(index) {
            Some([_, after]) => after.filter(|&after| after > index).unwrap_or(count),
            None => next,
        }
    }

    /// A test of whether a point closes a loop by repeating the first, if no distinct one follows it.
    pub fn closing(self) -> impl Fn(usize) -> bool {
        let before =
            (self.closed && !self.points.is_empty()).then(|| self.around_dwarfed_run(0)?[0]).flatten();
        move |index| {
            self.closed
                && index > 0
                && (before.is_some_and(|before| index > before) || self.coincide(index, 0))
        }
    }

    /// The points before and after the longest run around `centre` that they dwarf. An open end lacks one of them.
    ///
    /// The run grows by the nearer of the next points on its two sides, and after each step those are tried as its
    /// neighbours. With x = -1, 0, 1e-17, 2e-17, 1 and the centre at 0, two steps leave -1 and 1, which dwarf it.
    #[inline(never)]
    fn around_dwarfed_run(&self, centre: usize) -> Option<[Option<usize>; 2]> {
        let count = self.points.len();
        let [earlier, later] = [0..centre, centre + 1..count];
        let [earlier_lap, later_lap] =
            if self.closed { [earlier.clone(), later.clone()] } else { [0..0, 0..0] };
        let mut behind = self.neighbours(centre, later_lap.chain(earlier).rev()).peekable();
        let mut ahead = self.neighbours(centre, later.chain(earlier_lap)).peekable();
        // A run starts at its centre, except that of the first point, which may reach back across the seam.
        let widest = match behind.peek() {
            Some(before) if centre > 0 => DWARFED * DWARFED * before.squared_distance,
            _ => surely_distinct(0.0, self.extent) * surely_distinct(0.0, self.extent),
        };
        let distance = |next: Option<&Neighbour>| next.map_or(f64::INFINITY, |next| next.squared_distance);
        let (mut around, mut squared_size) = (None, 0.0);
        for steps in 1.. {
            let is_behind_nearer = distance(behind.peek()) < distance(ahead.peek());
            let nearer = if is_behind_nearer { behind.next() } else { ahead.next() };
            let Some(nearer) = nearer.filter(|nearer| nearer.squared_distance <= widest) else {
                break;
            };
            squared_size = nearer.squared_distance.greater(squared_size);
            let dwarfs = |other: Neighbour| squared_size <= DWARFED * DWARFED * other.squared_distance;
            // Several steps beside one far point may be a true shape beside a stray, so they need a second one.
            let sides = [behind.peek().copied(), ahead.peek().copied()];
            let is_dwarfed = match sides {
                [Some(before), Some(after)] => {
                    dwarfs(before) && dwarfs(after) && (steps == 1 || before.index != after.index)
                }
                [Some(only), None] | [None, Some(only)] => {
                    dwarfs(only)
                        && (steps == 1 || behind.clone().chain(ahead.clone()).nth(1).is_some_and(dwarfs))
                }
                [None, None] => false,
            };
            if is_dwarfed {
                around = Some(sides.map(|side| side.map(|side| side.index)));
            }
        }
        around
    }

    /// The points along a walk away from `centre`, less those that coincide with the one before them.
    fn neighbours(
        &self,
        centre: usize,
        walk: impl Iterator<Item = usize> + Clone,
    ) -> impl Iterator<Item = Neighbour> + Clone {
        let mut previous = centre;
        walk.filter_map(move |index| {
            if self.coincide(previous, index) {
                return None;
            }
            previous = index;
            Some(Neighbour { index, squared_distance: self.squared_step(centre, index) })
        })
    }

    #[inline]
    fn coincide(&self, a: usize, b: usize) -> bool {
        let extent = Vector(self.points[a]).extent().greater(Vector(self.points[b]).extent());
        let limit = self.tolerance.greater(ROUNDING * extent);
        self.squared_step(a, b) <= limit * limit
    }

    #[inline]
    fn squared_step(&self, a: usize, b: usize) -> f64 {
        (Vector(self.points[b]) - Vector(self.points[a])).squared()
    }
}
