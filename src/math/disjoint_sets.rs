//! Union-find: indices that are gathered into sets, each of which is named by its least index.

use crate::error::Result;
use crate::memory;

pub(crate) struct DisjointSets {
    /// For each index a lesser one of its set, or itself.
    parents: Vec<usize>,
}

impl DisjointSets {
    /// Each index under `count` starts in a set of its own.
    pub fn new(count: usize) -> Result<Self> {
        Ok(Self { parents: memory::collected(0..count)? })
    }

    /// The least index of the set that holds this one.
    pub fn root(&mut self, mut index: usize) -> usize {
        while self.parents[index] != index {
            self.parents[index] = self.parents[self.parents[index]];
            index = self.parents[index];
        }
        index
    }

    pub fn unite(&mut self, a: usize, b: usize) {
        let (a, b) = (self.root(a), self.root(b));
        self.parents[a.max(b)] = a.min(b);
    }
}
