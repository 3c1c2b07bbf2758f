//! A tree of hulls around the segments, for searching, which edits repair.
//!
//! Segments are halved again and again by where they lie. Their order along the curve would not do: it
//! leaves the hulls of a spiral or of many laps inside one another.

use super::hull::{Bounds, Capsule, Hull};
use crate::curve::change::Change;
use crate::curve::segments::Segments;
use crate::error::Result;
use crate::math::sort;
use crate::math::vector::Vector;
use crate::memory;

/// Slots in a leaf.
const LEAF: usize = 4;

/// Marks a slot without a segment, and a segment without a slot.
const NONE: usize = usize::MAX;

/// Every search tries the segments that have no slot, so there may be only a few.
const MOST_LOOSE: usize = 96;

#[derive(Debug)]
pub(crate) struct Tree<const D: usize> {
    segment_in: Vec<usize>,
    slot_of: Vec<usize>,
    /// By [`Branch::index`].
    hulls: Vec<Hull<D>>,
    /// Segments that edits have added.
    loose: Vec<usize>,
    /// How many segments have been replaced. Those that move far leave hulls too large.
    wear: usize,
}

/// The part of a tree that has the leaves `first..end`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Branch {
    first: usize,
    end: usize,
}

impl Branch {
    /// The root of a tree with so many leaves.
    pub fn over(leaves: usize) -> Self {
        Self { first: 0, end: leaves }
    }

    pub fn leaves(self) -> std::ops::Range<usize> {
        self.first..self.end
    }

    pub fn halves(self) -> Option<[Self; 2]> {
        let Self { first, end } = self;
        let middle = first.midpoint(end);
        (end - first > 1).then_some([Self { first, end: middle }, Self { first: middle, end }])
    }

    /// Leaves take the even places, and each fork the odd one between its halves.
    pub fn index(self) -> usize {
        self.halves().map_or(2 * self.first, |[_, upper]| 2 * upper.first - 1)
    }
}

impl<const D: usize> Tree<D> {
    pub fn new(segments: Segments<'_, D>) -> Result<Self> {
        let polygon = segments.polygon;
        let middle = |index| Vector(polygon.points[index]) + Vector(polygon.points[polygon.wrap(index + 1)]);
        Self::over(segments.len(), &middle, &|index| Hull::around(&segments.cubic(index)))
    }

    /// The same over any things that have a place, to any scale, and a hull.
    pub fn over(
        count: usize,
        place: &dyn Fn(usize) -> Vector<D>,
        hull: &dyn Fn(usize) -> Hull<D>,
    ) -> Result<Self> {
        let mut places = memory::collected((0..count).map(|index| (place(index).0, index)))?;
        let leaves = count.div_ceil(LEAF);
        arrange(&mut places, Branch::over(leaves));

        let mut tree = Self {
            segment_in: memory::filled(NONE, leaves * LEAF)?,
            slot_of: memory::filled(NONE, count)?,
            hulls: memory::filled(Hull::EMPTY, 2 * leaves - 1)?,
            loose: Vec::new(),
            wear: 0,
        };
        for (slot, &(_, segment)) in places.iter().enumerate() {
            (tree.segment_in[slot], tree.slot_of[segment]) = (segment, slot);
        }
        tree.refit(tree.root(), None, hull);
        Ok(tree)
    }

    pub fn root(&self) -> Branch {
        Branch::over(self.segment_in.len() / LEAF)
    }

    pub fn hull(&self, branch: Branch) -> &Hull<D> {
        &self.hulls[branch.index()]
    }

    pub fn segments_in(&self, branch: Branch) -> impl Iterator<Item = usize> + Clone {
        self.segment_in[branch.first * LEAF..branch.end * LEAF]
            .iter()
            .copied()
            .filter(|&segment| segment != NONE)
    }

    /// The tree for `segments`, which the `changes` made; or none, if a new one would be better.
    pub fn repaired(mut self, changes: &[Change], segments: Segments<'_, D>) -> Option<Self> {
        self.wear += changes.iter().map(|run| run.removed.max(run.inserted)).sum::<usize>();
        if self.wear > segments.len() {
            return None;
        }
        let mut slots: Vec<usize> = Vec::new();
        for &run in changes {
            memory::reserve(&mut slots, run.removed).ok()?;
            slots.extend(self.slot_of[run.first..][..run.removed].iter().filter(|&&slot| slot != NONE));
            self.renumber(run).ok()?;
        }
        for slot in slots {
            self.refit(self.root(), Some(slot / LEAF), &|index| Hull::around(&segments.cubic(index)));
        }
        (self.loose.len() <= MOST_LOOSE).then_some(self)
    }

    /// The first new segments of a run take the slots of the old ones. Any more are loose.
    fn renumber(&mut self, Change { first, removed, inserted }: Change) -> Result<()> {
        if removed == inserted {
            return Ok(());
        }
        let (dropped, added) =
            (first + inserted.min(removed)..first + removed, first + removed..first + inserted);
        memory::reserve(&mut self.slot_of, added.len())?;
        memory::reserve(&mut self.loose, added.len())?;
        for segment in self.segment_in.iter_mut().chain(&mut self.loose) {
            if (dropped.start..NONE).contains(segment) {
                *segment = if *segment < dropped.end { NONE } else { *segment + inserted - removed };
            }
        }
        self.loose.retain(|&segment| segment != NONE);
        self.loose.extend(added.clone());
        memory::resize_part(&mut self.slot_of, dropped, added.len(), NONE);
        if !added.is_empty() {
            self.slot_of[added].fill(NONE);
        }
        Ok(())
    }

    /// Works out the hulls from one `leaf` up to this branch, or without one, all in the branch.
    fn refit(&mut self, branch: Branch, leaf: Option<usize>, hull: &dyn Fn(usize) -> Hull<D>) -> Hull<D> {
        if leaf.is_none_or(|leaf| (branch.first..branch.end).contains(&leaf)) {
            self.hulls[branch.index()] = match branch.halves() {
                Some([lower, upper]) => self.refit(lower, leaf, hull).merged(self.refit(upper, leaf, hull)),
                None => self.segments_in(branch).map(hull).fold(Hull::EMPTY, Hull::merged),
            };
        }
        *self.hull(branch)
    }

    /// Calls `measure`, nearest hull first, with every segment that might be as close to `point` as
    /// the distance that it last returned.
    pub fn search(&self, segments: Segments<'_, D>, point: Vector<D>, measure: impl FnMut(usize) -> f64) {
        let mut search = Search { tree: self, segments, point, measure, best: f64::INFINITY };
        search.descend(self.root());
        self.loose.chunks(LEAF).for_each(|few| search.try_segments(few));
    }

    /// Calls `visit` with all that is in the leaves of a `branch` whose hulls are of interest.
    pub fn visit<E>(
        &self,
        branch: Branch,
        is_of_interest: &impl Fn(&Hull<D>) -> bool,
        visit: &mut impl FnMut(usize) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        match branch.halves() {
            _ if !is_of_interest(self.hull(branch)) => Ok(()),
            Some(halves) => halves.into_iter().try_for_each(|half| self.visit(half, is_of_interest, visit)),
            None => self.segments_in(branch).try_for_each(visit),
        }
    }
}

struct Search<'a, const D: usize, F> {
    tree: &'a Tree<D>,
    segments: Segments<'a, D>,
    point: Vector<D>,
    measure: F,
    best: f64,
}

impl<const D: usize, F: FnMut(usize) -> f64> Search<'_, D, F> {
    fn descend(&mut self, branch: Branch) {
        let Some(halves) = branch.halves() else {
            return self.try_segments(&self.tree.segment_in[branch.first * LEAF..][..LEAF]);
        };
        let distance = |half| self.tree.hull(half).distance(self.point, self.best);
        let distances = [distance(halves[0]), distance(halves[1])];
        let nearer = usize::from(distances[1] < distances[0]);
        for half in [nearer, 1 - nearer] {
            if distances[half] <= self.best {
                self.descend(halves[half]);
            }
        }
    }

    /// Measuring costs many times as much as a capsule, so the nearest goes first, to rule out the others.
    fn try_segments(&mut self, few: &[usize]) {
        let mut found = [(f64::INFINITY, NONE); LEAF];
        for (entry, &segment) in found.iter_mut().zip(few).filter(|&(_, &segment)| segment != NONE) {
            *entry = (Capsule::around(&self.segments.cubic(segment)).distance(self.point), segment);
        }
        sort::few_by(&mut found, |a, b| a.0.total_cmp(&b.0));
        for (distance, segment) in found {
            if distance <= self.best && segment != NONE {
                self.best = (self.measure)(segment);
            }
        }
    }
}

/// Orders the places of a branch's segments, so that each half of it lies on one side of a plane.
fn arrange<const D: usize>(places: &mut [([f64; D], usize)], branch: Branch) {
    let Some([lower, upper]) = branch.halves() else { return };
    let spread = Bounds::around(places.iter().map(|&(place, _)| place));
    let width = |&axis: &usize| spread.high[axis] - spread.low[axis];
    let axis = (0..D).max_by(|a, b| width(a).total_cmp(&width(b))).unwrap_or(0);
    let count = (lower.end - lower.first) * LEAF;
    places.select_nth_unstable_by(count, |a, b| a.0[axis].total_cmp(&b.0[axis]));
    let (below, above) = places.split_at_mut(count);
    arrange(below, lower);
    arrange(above, upper);
}
