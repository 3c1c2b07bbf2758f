//! The pieces of an outline, linked into loops that may have gaps.

use super::shift::Draft;
use crate::error::Result;
use crate::memory;
use crate::segment::cubic::Cubic;

pub(super) struct Piece {
    pub cubic: Cubic<2>,
    /// None if the one after it was left out.
    pub next: Option<usize>,
    /// Whether it lies on the side that was asked for.
    pub is_wanted: bool,
    pub is_backward: bool,
}

pub(super) struct Strands {
    pub pieces: Vec<Piece>,
    /// The first piece of the loop under way, once that has begun; or within that, None for a gap.
    first: Option<Option<usize>>,
    /// None after a gap.
    latest: Option<usize>,
}

impl Strands {
    pub fn with_capacity(capacity: usize) -> Result<Self> {
        Ok(Self { pieces: memory::with_capacity(capacity)?, first: None, latest: None })
    }

    pub fn add(&mut self, Draft { mut cubic, is_backward, .. }: Draft, is_wanted: bool) -> Result<()> {
        let index = Some(self.pieces.len());
        if let Some(latest) = self.latest.map(|latest| &mut self.pieces[latest]) {
            // A backward stretch would hug the strands beside it, too near to tell if they cross. Its chord does
            // not, and is no more on the tool's path.
            if is_backward
                && latest.is_backward
                && latest.is_wanted == is_wanted
                && latest.cubic.v0.unit().dot(cubic.v1.unit()) > 0.9
            {
                latest.cubic = Cubic::straight(latest.cubic.p0, cubic.p1);
                return Ok(());
            }
            (latest.next, cubic.p0) = (index, latest.cubic.p1);
        }
        self.first.get_or_insert(index);
        self.latest = index;
        memory::push(&mut self.pieces, Piece { cubic, next: None, is_wanted, is_backward })
    }

    pub fn leave_gap(&mut self) {
        self.first.get_or_insert(None);
        self.latest = None;
    }

    pub fn close(&mut self) {
        if let (Some(latest), Some(first)) = (self.latest.take(), self.first.take().flatten()) {
            (self.pieces[latest].next, self.pieces[latest].cubic.p1) =
                (Some(first), self.pieces[first].cubic.p0);
        }
    }
}
