//! Closed chains of cubics, stored in one list so that an index names a cubic of any of them.

use std::borrow::Borrow;
use std::ops::Range;

use crate::curve::query::hull::Bounds;
use crate::error::Result;
use crate::math::real::unit_scale;
use crate::memory;
use crate::segment::cubic::Cubic;

/// Closed loops of items, which are cubics by default. Each cubic starts where the one before it in its loop ends.
pub(super) struct Loops<T = Cubic<2>> {
    pub items: Vec<T>,
    /// For each loop, the index after its last item.
    ends: Vec<usize>,
}

impl<T> Loops<T> {
    pub fn with_capacity(items: usize) -> Result<Self> {
        Ok(Self { items: memory::with_capacity(items)?, ends: Vec::new() })
    }

    /// Adds to the loop that is under way.
    #[inline]
    pub fn push(&mut self, item: T) -> Result<()> {
        memory::push(&mut self.items, item)
    }

    /// The index of the first item of the loop that is under way.
    pub fn open_start(&self) -> usize {
        self.ends.last().copied().unwrap_or(0)
    }

    /// Ends the loop that is under way, unless it is empty.
    pub fn close(&mut self) -> Result<()> {
        if self.items.len() == self.open_start() {
            Ok(())
        } else {
            memory::push(&mut self.ends, self.items.len())
        }
    }

    pub fn push_loop(&mut self, items: impl IntoIterator<Item = T>) -> Result<()> {
        items.into_iter().try_for_each(|item| self.push(item))?;
        self.close()
    }

    pub fn ranges(&self) -> impl ExactSizeIterator<Item = Range<usize>> {
        (0..self.ends.len())
            .map(|index| index.checked_sub(1).map_or(0, |last| self.ends[last])..self.ends[index])
    }

    /// For each item, the index of the one after it in its loop.
    pub fn successors(&self) -> Result<Vec<usize>> {
        let mut successors = memory::collected(1..self.items.len() + 1)?;
        self.ranges().for_each(|range| successors[range.end - 1] = range.start);
        Ok(successors)
    }

    /// The same loops of other items.
    pub fn map<U>(&self, convert: impl FnMut(&T) -> U) -> Result<Loops<U>> {
        Ok(Loops {
            items: memory::collected(self.items.iter().map(convert))?,
            ends: memory::copied(&self.ends)?,
        })
    }
}

impl<T: Borrow<Cubic<2>>> Loops<T> {
    pub fn are_closed(&self) -> bool {
        self.ranges().all(|range| is_loop(&self.items[range]))
    }
}

/// Turns a chain of cubics around, so that it runs from its end to its start.
pub(super) fn reverse(chain: &mut [Cubic<2>]) {
    chain.reverse();
    chain.iter_mut().for_each(|cubic| *cubic = cubic.reversed());
}

/// Whether each cubic starts just where the one before it ends.
pub(super) fn is_chain<T: Borrow<Cubic<2>>>(chain: &[T]) -> bool {
    chain.windows(2).all(|pair| pair[0].borrow().p1 == pair[1].borrow().p0)
}

/// Whether the first also starts where the last ends.
pub(super) fn is_loop<T: Borrow<Cubic<2>>>(chain: &[T]) -> bool {
    is_chain(chain)
        && chain.first().map(|first| first.borrow().p0) == chain.last().map(|last| last.borrow().p1)
}

/// A box around the control points of some cubics.
pub(super) fn bounds(cubics: impl Iterator<Item = Cubic<2>>) -> Bounds<2> {
    cubics.fold(Bounds::EMPTY, |bounds, cubic| {
        let [first, second, third, fourth] = cubic.controls();
        bounds.with(first.0).with(second.0).with(third.0).with(fourth.0)
    })
}

/// Within a factor of two, the length of a chain.
pub(super) fn rough_length(chain: &[Cubic<2>]) -> f64 {
    chain.iter().map(Cubic::size).sum()
}

/// The area inside a loop, positive if it runs counterclockwise.
pub(super) fn area(cubics: &[Cubic<2>]) -> f64 {
    cubics.iter().map(|cubic| cubic.swept_from(cubics[0].p0)).sum()
}

/// Whether a loop's area is negative. Unlike [`area`], this works on a loop so small that its area underflows.
pub(super) fn is_clockwise(cubics: &[Cubic<2>]) -> bool {
    let plain = area(cubics);
    if plain.is_normal() {
        return plain < 0.0;
    }
    let (origin, scale) = (cubics[0].p0, unit_scale(cubics.iter().map(Cubic::size).fold(0.0, f64::max)));
    let scaled = cubics.iter().map(|cubic| cubic.seen_from(origin, scale));
    scaled.map(|cubic| cubic.swept_from(origin * 0.0)).sum::<f64>() < 0.0
}
