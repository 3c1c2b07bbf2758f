//! Replacing a few segments of a curve in place.

use std::mem::take;
use std::sync::OnceLock;

use super::Curve;
use super::change::{Change, Changes};
use super::polygon::Spacing;
use crate::error::Result;
use crate::memory;

/// More new segments in a row than any local edit makes. Past that, the caches are built anew when needed.
const MOST_REPAIRED: usize = 64;

impl<const D: usize> Curve<D> {
    /// Makes the `changes`, each of which removes and inserts at least one segment. The new segments are
    /// those of `source`, an open curve with the same spacing, from `first` on; they go on across the seam.
    /// On failure nothing has changed.
    pub fn splice(&mut self, changes: &Changes, source: &Self, first: usize) -> Result<()> {
        let growth = changes.runs().iter().map(|run| run.inserted.saturating_sub(run.removed)).sum();
        self.make_room(changes.runs()[0].first, growth, source.nodes.has_two_sides())?;
        let mut firsts = [first; 2];
        if let [_, before_seam] = changes.runs() {
            firsts[0] += before_seam.inserted;
        }
        for (&run, first) in changes.runs().iter().zip(firsts) {
            self.resize(run);
            self.overwrite(run, source, first);
        }
        self.repair_caches(changes);
        Ok(())
    }

    /// Becomes `new`, and returns what changed. The caches stay, as far as they can be repaired.
    pub fn replace(&mut self, mut new: Self) -> Changes {
        let changes = Changes::between(self.segments(), new.segments());
        (new.lengths, new.tree) = (take(&mut self.lengths), take(&mut self.tree));
        *self = new;
        self.repair_caches(&changes);
        changes
    }

    /// The table, the runs, the halves and the frames are dropped, as they depend on all that comes before an edit.
    fn repair_caches(&mut self, changes: &Changes) {
        let (lengths, tree) = (self.lengths.take(), self.tree.take());
        (self.table, self.runs, self.halves, self.frames) = Default::default();
        if changes.runs().iter().all(|run| run.inserted <= MOST_REPAIRED) {
            let lengths = lengths.and_then(|lengths| lengths.repaired(changes.runs(), self.segments()));
            let tree = tree.and_then(|tree| tree.repaired(changes.runs(), self.segments()));
            self.lengths = lengths.map(OnceLock::from).unwrap_or_default();
            self.tree = tree.map(OnceLock::from).unwrap_or_default();
        }
    }

    fn make_room(&mut self, first: usize, growth: usize, has_two_sides: bool) -> Result<()> {
        self.nodes.reserve(growth, has_two_sides)?;
        for list in [&mut self.timing.steps, &mut self.timing.knots] {
            memory::reserve(list, if list.is_empty() { 0 } else { growth })?;
        }
        if self.timing.knots.is_empty() {
            self.summed_knots.forget_from(first, self.nodes.count() + growth)?;
        }
        Ok(())
    }

    /// Adds or drops nodes inside the run. Its outer nodes also belong to the segments beyond it.
    fn resize(&mut self, Change { first, removed, inserted }: Change) {
        let inner = first + 1..first + removed;
        self.nodes.resize(inner.clone(), inserted - 1);
        for list in [&mut self.timing.steps, &mut self.timing.knots] {
            if !list.is_empty() {
                memory::resize_part(list, inner.clone(), inserted - 1, 0.0);
            }
        }
    }

    fn overwrite(&mut self, run: Change, source: &Self, first: usize) {
        for (index, from) in (run.first..run.first + run.inserted).zip(first..) {
            let segment = source.segments().get(from);
            self.nodes.write(index, &segment);
            if self.timing.spacing == Spacing::Steps {
                self.timing.steps[index] = segment.step;
            }
            if !self.timing.knots.is_empty() {
                self.timing.knots[index..=index + 1].copy_from_slice(&source.knots()[from..=from + 1]);
            }
        }
    }
}
