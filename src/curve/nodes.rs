//! The places where a curve's segments meet, with the tangents on both sides, in one allocation.
//!
//! One block costs a small curve less than three would, and the allocator keeps it for the next build
//! where it would hand several smaller ones back to the system.

use std::ops::Range;

use crate::error::Result;
use crate::memory;
use crate::segment::Segment;

/// Each column has room for `capacity` nodes: points, leaving tangents, arriving tangents.
#[derive(Debug)]
pub(crate) struct Nodes<const D: usize> {
    data: Vec<[f64; D]>,
    count: usize,
    capacity: usize,
    /// Where the arriving tangents start. While they equal the leaving ones, they are those.
    arriving: usize,
}

impl<const D: usize> Nodes<D> {
    /// `fill` appends `count` points.
    #[inline(always)]
    pub fn new(count: usize, has_two_sides: bool, fill: impl FnOnce(&mut Vec<[f64; D]>)) -> Result<Self> {
        let arriving = if has_two_sides { 2 * count } else { count };
        let mut data = memory::with_capacity(arriving + count)?;
        fill(&mut data);
        // Unlike `resize`, this compiles to one quick clearing of memory.
        data.resize_with(arriving + count, || [0.0; D]);
        Ok(Self { data, count, capacity: count, arriving })
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { data: memory::copied(&self.data)?, ..*self })
    }

    #[inline(always)]
    pub fn count(&self) -> usize {
        self.count
    }

    #[inline(always)]
    pub fn has_two_sides(&self) -> bool {
        self.arriving != self.capacity
    }

    /// The points, the leaving tangents and the arriving ones.
    #[inline(always)]
    pub fn all(&self) -> [&[[f64; D]]; 3] {
        [
            &self.data[..self.count],
            &self.data[self.capacity..][..self.count],
            &self.data[self.arriving..][..self.count],
        ]
    }

    /// The same for writing. The last is empty unless it is a column of its own.
    #[inline(always)]
    pub fn all_mut(&mut self) -> [&mut [[f64; D]]; 3] {
        let (count, arriving_count) = (self.count, if self.has_two_sides() { self.count } else { 0 });
        let (points, rest) = self.data.split_at_mut(self.capacity);
        let (leaving, arriving) = rest.split_at_mut(self.capacity);
        [&mut points[..count], &mut leaving[..count], &mut arriving[..arriving_count]]
    }

    /// Makes room for `more` nodes and, if a corner needs it, for arriving tangents of their own.
    pub fn reserve(&mut self, more: usize, has_two_sides: bool) -> Result<()> {
        let (is_full, has_two_sides) =
            (self.count + more > self.capacity, has_two_sides || self.has_two_sides());
        if !is_full && has_two_sides == self.has_two_sides() {
            return Ok(());
        }
        let capacity = if is_full { self.count + more + self.count / 8 } else { self.capacity };
        let mut grown = Self { count: self.count, ..Self::new(capacity, has_two_sides, |_| ())? };
        for (new, old) in grown.all_mut().into_iter().zip(self.all()) {
            new.copy_from_slice(&old[..new.len()]);
        }
        *self = grown;
        Ok(())
    }

    /// Puts `count` nodes of no particular value in place of those in `part`. There must be room.
    pub fn resize(&mut self, part: Range<usize>, count: usize) {
        let columns = if self.has_two_sides() { 3 } else { 2 };
        for column in self.data.chunks_mut(self.capacity).take(columns).filter(|_| count != part.len()) {
            column.copy_within(part.end..self.count, part.start + count);
        }
        self.count = self.count + count - part.len();
    }

    /// Stores the ends of a segment, and the tangents on its side of them.
    pub fn write(&mut self, index: usize, segment: &Segment<D>) {
        let next = if index + 1 == self.count { 0 } else { index + 1 };
        [self.data[index], self.data[next]] = segment.ends.map(|end| end.0);
        [self.data[self.capacity + index], self.data[self.arriving + next]] =
            segment.tangents.map(|end| end.0);
    }
}
