//! A tree of plane hulls, for finding those that are near each other.
//!
//! Each branch is measured and halved along or across the way that its items run. So long curves that lie side by side
//! are parted from each other at any angle, where halving by place would leave parts of all of them in every branch.

use super::hull::{Bounds, Capsule, Hull};
use super::tree::Branch;
use crate::error::Result;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::memory;

/// Items in a leaf. To compare a box with so many at once takes about as long as one step down the tree.
const LEAF: usize = 16;

/// The outcome of a visit, which may end a search.
pub(crate) type Visited<E> = std::result::Result<(), E>;

#[derive(Debug)]
pub(crate) struct OrientedTree {
    items: Vec<Hull<2>>,
    /// The indices of the items, leaf by leaf.
    order: Vec<usize>,
    leaves: Vec<Boxes>,
    /// By [`Branch::index`].
    hulls: Vec<Hull<2>>,
}

/// Those of a leaf's items, one coordinate at a time, so that the compiler can use vectors.
#[derive(Clone, Copy, Debug)]
struct Boxes {
    low: [[f64; LEAF]; 2],
    high: [[f64; LEAF]; 2],
}

impl OrientedTree {
    /// For at least one item.
    pub fn new(items: Vec<Hull<2>>) -> Result<Self> {
        let (count, empty) = (items.len().div_ceil(LEAF), Bounds::<2>::EMPTY);
        let boxes =
            Boxes { low: empty.low.map(|low| [low; LEAF]), high: empty.high.map(|high| [high; LEAF]) };
        let mut keyed = memory::collected((0..items.len()).map(|item| (0.0, item)))?;
        let (leaves, hulls) = (memory::filled(boxes, count)?, memory::filled(Hull::EMPTY, 2 * count - 1)?);
        let mut tree = Self { items, order: Vec::new(), leaves, hulls };
        tree.arrange(tree.root(), &mut keyed);
        tree.order = memory::collected(keyed.iter().map(|&(_, item)| item))?;
        Ok(tree)
    }

    /// Orders the indices of a branch's items, which each come with room for a key.
    fn arrange(&mut self, branch: Branch, keyed: &mut [(f64, usize)]) {
        let (hull, across) = survey(keyed.iter().map(|&(_, item)| &self.items[item]));
        self.hulls[branch.index()] = hull;
        let Some([lower, upper]) = branch.halves() else {
            let boxes = &mut self.leaves[branch.leaves().start];
            for (slot, Bounds { low, high }) in
                keyed.iter().map(|&(_, item)| self.items[item].bounds).enumerate()
            {
                (0..2).for_each(|axis| {
                    (boxes.low[axis][slot], boxes.high[axis][slot]) = (low[axis], high[axis])
                });
            }
            return;
        };
        for (key, item) in &mut *keyed {
            let [start, end] = self.items[*item].capsule.ends;
            *key = (start + end).dot(across);
        }
        let count = lower.leaves().len() * LEAF;
        keyed.select_nth_unstable_by(count, |a, b| a.0.total_cmp(&b.0));
        let (below, above) = keyed.split_at_mut(count);
        self.arrange(lower, below);
        self.arrange(upper, above);
    }

    fn root(&self) -> Branch {
        Branch::over(self.leaves.len())
    }

    fn hull(&self, branch: Branch) -> &Hull<2> {
        &self.hulls[branch.index()]
    }

    fn items_in(&self, leaf: Branch) -> &[usize] {
        let rest = &self.order[leaf.leaves().start * LEAF..];
        &rest[..rest.len().min(LEAF)]
    }

    pub fn items(&self) -> &[Hull<2>] {
        &self.items
    }

    pub fn bounds(&self) -> Bounds<2> {
        self.hull(self.root()).bounds
    }

    /// Visits each item that may come within `reach` of a hull.
    pub fn near<E>(
        &self,
        hull: &Hull<2>,
        reach: f64,
        visit: &mut dyn FnMut(usize) -> Visited<E>,
    ) -> Visited<E> {
        self.near_in(self.root(), hull, reach, visit)
    }

    fn near_in<E>(
        &self,
        branch: Branch,
        hull: &Hull<2>,
        reach: f64,
        visit: &mut dyn FnMut(usize) -> Visited<E>,
    ) -> Visited<E> {
        match branch.halves() {
            _ if self.hull(branch).is_clear_of(hull, reach) => Ok(()),
            Some(halves) => halves.into_iter().try_for_each(|half| self.near_in(half, hull, reach, visit)),
            None => self.near_in_leaf(branch, 0, hull, reach, visit),
        }
    }

    /// The same for the items of a leaf from its `first` slot on.
    #[inline]
    fn near_in_leaf<E>(
        &self,
        leaf: Branch,
        first: usize,
        hull: &Hull<2>,
        reach: f64,
        mut visit: impl FnMut(usize) -> Visited<E>,
    ) -> Visited<E> {
        let slots = self.leaves[leaf.leaves().start].near(&hull.bounds, reach) >> first << first;
        for item in ones(slots).map(|slot| self.items_in(leaf)[slot]) {
            if !self.items[item].capsule.is_clear_of(&hull.capsule, reach) {
                visit(item)?;
            }
        }
        Ok(())
    }

    /// Visits each pair of items that may come within reach, once. Of their two reaches, only the lesser is sure.
    pub fn pairs<E>(&self, reach: Reach, visit: &mut dyn FnMut([usize; 2]) -> Visited<E>) -> Visited<E> {
        self.pairs_in([self.root(); 2], reach, visit)
    }

    fn pairs_in<E>(
        &self,
        [a, b]: [Branch; 2],
        reach: Reach,
        visit: &mut dyn FnMut([usize; 2]) -> Visited<E>,
    ) -> Visited<E> {
        if a != b && self.hull(a).is_clear_of(self.hull(b), reach.of(self.hull(a))) {
            return Ok(());
        }
        let [a, b] = if a.leaves().len() < b.leaves().len() { [b, a] } else { [a, b] };
        match a.halves() {
            Some([lower, upper]) if a == b => [[lower, lower], [lower, upper], [upper, upper]]
                .into_iter()
                .try_for_each(|pair| self.pairs_in(pair, reach, visit)),
            Some(halves) => halves.into_iter().try_for_each(|half| self.pairs_in([half, b], reach, visit)),
            None => self.items_in(a).iter().enumerate().try_for_each(|(slot, &own)| {
                let (hull, reach) = (&self.items[own], reach.of(&self.items[own]));
                if self.hull(b).bounds.is_clear_of(&hull.bounds, reach) {
                    return Ok(());
                }
                self.near_in_leaf(b, if a == b { slot + 1 } else { 0 }, hull, reach, |other| {
                    visit([own, other])
                })
            }),
        }
    }

    /// Calls `measure` with each item that a ray may meet within the distance that it last returned. The ray is that
    /// of [`Hull::entry`].
    pub fn cast(&self, origin: Vector<2>, reach: f64, measure: &mut dyn FnMut(usize) -> f64) {
        self.cast_into(self.root(), &|hull| hull.entry(origin, reach), f64::INFINITY, measure);
    }

    /// Tries the nearer half of a branch first, and returns the distance that is left to search.
    fn cast_into(
        &self,
        branch: Branch,
        entry: &impl Fn(&Hull<2>) -> f64,
        mut distance: f64,
        measure: &mut dyn FnMut(usize) -> f64,
    ) -> f64 {
        let Some(halves) = branch.halves() else {
            for &item in self.items_in(branch) {
                if entry(&self.items[item]) < distance {
                    distance = measure(item);
                }
            }
            return distance;
        };
        let entries = halves.map(|half| entry(self.hull(half)));
        let nearer = usize::from(entries[1] < entries[0]);
        for half in [nearer, 1 - nearer] {
            if entries[half] < distance {
                distance = self.cast_into(halves[half], entry, distance, measure);
            }
        }
        distance
    }
}

/// How near two items must come to make a pair.
#[derive(Clone, Copy)]
pub(crate) struct Reach {
    /// It covers the rounding of the coordinates.
    pub least: f64,
    /// So much is added, but no more than this `share` of an item's length.
    pub more: f64,
    pub share: f64,
}

impl Reach {
    pub fn fixed(least: f64) -> Self {
        Self { least, more: 0.0, share: 0.0 }
    }

    #[inline]
    pub fn of(self, hull: &Hull<2>) -> f64 {
        self.least + self.more.lesser(self.share * std::f64::consts::SQRT_2 * hull.bounds.size())
    }
}

impl Boxes {
    /// A bit for each slot whose box is within `reach` of another.
    #[inline]
    fn near(&self, other: &Bounds<2>, reach: f64) -> u32 {
        let (low, high) = (other.low.map(|low| low - reach), other.high.map(|high| high + reach));
        let overlaps = |axis: usize, slot: usize| {
            (self.low[axis][slot] <= high[axis]) & (self.high[axis][slot] >= low[axis])
        };
        (0..LEAF).fold(0, |slots, slot| slots | u32::from(overlaps(0, slot) & overlaps(1, slot)) << slot)
    }
}

/// The places of the bits that are set, from the lowest.
#[inline]
pub(super) fn ones(mut bits: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        lowest
    })
}

/// The hull of some items, and the direction in which to part them: the one in which their middles are spread over the
/// most widths of an item.
fn survey<'a>(items: impl Iterator<Item = &'a Hull<2>> + Clone) -> (Hull<2>, Vector<2>) {
    // Chords that run either way along a line agree once their angles are doubled.
    let (mut bounds, mut doubled) = (Bounds::EMPTY, Vector::ZERO);
    for item in items.clone() {
        let Vector([x, y]) = item.capsule.ends[1] - item.capsule.ends[0];
        doubled = doubled + Vector([x * x - y * y, 2.0 * x * y]);
        bounds = bounds.merged(&item.bounds);
    }
    let Vector([cosine, sine]) = doubled.unit();
    let along = if cosine < 0.0 { Vector([sine, 1.0 - cosine]) } else { Vector([1.0 + cosine, sine]) }.unit();

    let (mut whole, mut middles, mut widths) = (Bounds::EMPTY, Bounds::EMPTY, Vector::<2>::ZERO);
    for Hull { capsule, .. } in items {
        let Bounds { low, high } = Bounds::around(capsule.ends.map(|end| [along.dot(end), along.wedge(end)]));
        let (low, high) =
            (Vector(low) - Vector([capsule.radius; 2]), Vector(high) + Vector([capsule.radius; 2]));
        whole = whole.merged(&Bounds { low: low.0, high: high.0 });
        (middles, widths) = (middles.with((low + high).0), widths + (high - low));
    }
    let Vector(spread) = Vector(middles.high) - Vector(middles.low);
    let is_parted_along = spread[0] * widths.0[1] >= spread[1] * widths.0[0];
    let ends = [whole.low[0], whole.high[0]]
        .map(|end| along * end + along.left() * whole.low[1].midpoint(whole.high[1]));
    let capsule = Capsule { ends, radius: 0.0 }.widened(0.5 * (whole.high[1] - whole.low[1]));
    (Hull { bounds, capsule }, if is_parted_along { along } else { along.left() })
}
