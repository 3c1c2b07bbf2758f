//! Bounding boxes: the curve's own, and a tree of its segments' for searching.

use crate::curve::segments::Segments;
use crate::error::Result;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::memory;

#[derive(Clone, Copy, Debug)]
pub(super) struct Bounds<const D: usize> {
    pub low: [f64; D],
    pub high: [f64; D],
}

impl<const D: usize> Bounds<D> {
    const EMPTY: Self = Self { low: [f64::INFINITY; D], high: [f64::NEG_INFINITY; D] };

    pub fn around(points: impl IntoIterator<Item = [f64; D]>) -> Self {
        points.into_iter().fold(Self::EMPTY, Self::with)
    }

    pub fn with(mut self, point: [f64; D]) -> Self {
        for (axis, coordinate) in point.into_iter().enumerate() {
            self.low[axis] = self.low[axis].lesser(coordinate);
            self.high[axis] = self.high[axis].greater(coordinate);
        }
        self
    }

    pub fn contains(&self, point: &[f64; D]) -> bool {
        (0..D).all(|axis| self.low[axis] <= point[axis] && point[axis] <= self.high[axis])
    }

    fn centre(&self) -> [f64; D] {
        ((Vector(self.low) + Vector(self.high)) * 0.5).0
    }

    #[inline(never)]
    fn distance(&self, point: Vector<D>) -> f64 {
        let gap = |axis: usize| {
            (self.low[axis] - point.0[axis]).greater(point.0[axis] - self.high[axis]).greater(0.0)
        };
        Vector::<D>(std::array::from_fn(gap)).norm()
    }
}

/// Segments, halved again and again by where they lie. Their order along the curve would not do:
/// it leaves the boxes of a spiral or of many laps inside one another.
#[derive(Debug)]
pub(crate) struct Tree<const D: usize> {
    leaves: Vec<(usize, Bounds<D>)>,
    /// The box of the leaves `first..end` stands at the index where they are halved.
    branches: Vec<Bounds<D>>,
}

impl<const D: usize> Tree<D> {
    pub fn new(segments: Segments<'_, D>) -> Result<Self> {
        let leaves = memory::collected(
            (0..segments.len()).map(|index| Bounds::around(segments.cubic(index).bezier())).enumerate(),
        )?;
        let mut tree = Self { branches: memory::filled(Bounds::EMPTY, leaves.len())?, leaves };
        tree.split(0, tree.leaves.len());
        Ok(tree)
    }

    fn split(&mut self, first: usize, end: usize) {
        if end - first == 1 {
            return;
        }
        let middle = first.midpoint(end);
        let spread = Bounds::around(self.leaves[first..end].iter().map(|(_, bounds)| bounds.centre()));
        let width = |&axis: &usize| spread.high[axis] - spread.low[axis];
        let axis = (0..D).max_by(|a, b| width(a).total_cmp(&width(b))).unwrap_or(0);
        let position = |(_, bounds): &(usize, Bounds<D>)| bounds.low[axis] + bounds.high[axis];
        self.leaves[first..end]
            .select_nth_unstable_by(middle - first, |a, b| position(a).total_cmp(&position(b)));
        self.split(first, middle);
        self.split(middle, end);
        let other = self.bounds(middle, end);
        self.branches[middle] = self.bounds(first, middle).with(other.low).with(other.high);
    }

    fn bounds(&self, first: usize, end: usize) -> Bounds<D> {
        if end - first == 1 { self.leaves[first].1 } else { self.branches[first.midpoint(end)] }
    }

    /// Calls `measure`, nearest box first, with every segment that might be closer to `point` than
    /// the distance that it last returned.
    pub fn search(&self, point: Vector<D>, mut measure: impl FnMut(usize) -> f64) {
        self.descend(0, self.leaves.len(), point, f64::INFINITY, &mut measure);
    }

    fn descend(
        &self,
        first: usize,
        end: usize,
        point: Vector<D>,
        mut best: f64,
        measure: &mut impl FnMut(usize) -> f64,
    ) -> f64 {
        if end - first == 1 {
            return measure(self.leaves[first].0);
        }
        let middle = first.midpoint(end);
        let mut halves = [(first, middle), (middle, end)]
            .map(|(first, end)| (self.bounds(first, end).distance(point), first, end));
        if halves[1].0 < halves[0].0 {
            halves.swap(0, 1);
        }
        for (distance, first, end) in halves {
            if distance < best {
                best = self.descend(first, end, point, best, measure);
            }
        }
        best
    }
}
