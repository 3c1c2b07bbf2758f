//! Which segments an edit replaced.

use super::segments::Segments;

/// A run of segments that an edit replaced, in the manner of [`Vec::splice`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// The index of the run's first segment, once earlier changes of the list are applied.
    pub first: usize,
    /// How many old segments went.
    pub removed: usize,
    /// How many new ones stand in their place.
    pub inserted: usize,
}

/// At most one run, or two across the seam of a loop, in ascending order.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Changes {
    runs: [Change; 2],
    count: usize,
}

impl Changes {
    pub fn runs(&self) -> &[Change] {
        &self.runs[..self.count]
    }

    /// So many segments `before` and `after` a node, on a curve that now has `segments`, having gained `growth`.
    pub fn near(
        node: usize,
        [before, after]: [usize; 2],
        growth: isize,
        segments: usize,
        closed: bool,
    ) -> Self {
        let run = |first, end: usize, growth: isize| Change {
            first,
            removed: (end - first).wrapping_add_signed(-growth),
            inserted: end - first,
        };
        let own = run(node.saturating_sub(before), (node + after).min(segments), growth);
        match closed {
            true if node < before => {
                Self { runs: [own, run(segments + node - before, segments, 0)], count: 2 }
            }
            true if node + after > segments => {
                Self { runs: [run(0, node + after - segments, 0), own], count: 2 }
            }
            _ => Self { runs: [own; 2], count: 1 },
        }
    }

    /// The segments that differ between two states of a curve.
    pub fn between<const D: usize>(old: Segments<'_, D>, new: Segments<'_, D>) -> Self {
        let (was, is) = (old.len(), new.len());
        let (first, kept) = (shared_from(old, 0, new, 0), shared_before(old, was, new, is));
        if new.polygon.closed
            && (first, kept) == (0, 0)
            && let Some(changes) = Self::around_seam(old, new)
        {
            return changes;
        }
        let kept = kept.min(was.min(is) - first);
        let run = Change { first, removed: was - first - kept, inserted: is - first - kept };
        Self { runs: [run; 2], count: usize::from(run.removed + run.inserted > 0) }
    }

    /// Looks for a segment that both loops share, and spreads from there in both directions.
    fn around_seam<const D: usize>(old: Segments<'_, D>, new: Segments<'_, D>) -> Option<Self> {
        const PROBES: usize = 32;
        /// An edit adds or drops two spans at most, so a kept segment has hardly shifted.
        const MOST_SHIFT: usize = 6;
        let (was, is) = (old.len(), new.len());
        let near = |at: usize| {
            (at.saturating_sub(MOST_SHIFT)..is.min(at + MOST_SHIFT + 1)).map(move |moved| (at, moved))
        };
        let mut pairs = (0..was).step_by(was.div_ceil(PROBES)).flat_map(near);
        let (at, moved) = pairs.find(|&(at, moved)| old.cubic(at) == new.cubic(moved))?;
        let (behind, ahead) = (shared_before(old, at, new, moved), shared_from(old, at, new, moved));
        let head = Change { first: 0, removed: at - behind, inserted: moved - behind };
        let tail = Change { first: moved + ahead, removed: was - at - ahead, inserted: is - moved - ahead };
        Some(Self { runs: [head, tail], count: 2 })
    }
}

/// How many equal segments follow on from these indices.
fn shared_from<const D: usize>(old: Segments<'_, D>, at: usize, new: Segments<'_, D>, moved: usize) -> usize {
    (at..old.len()).zip(moved..new.len()).take_while(|&(at, moved)| old.cubic(at) == new.cubic(moved)).count()
}

/// How many equal segments lead up to these indices.
fn shared_before<const D: usize>(
    old: Segments<'_, D>,
    at: usize,
    new: Segments<'_, D>,
    moved: usize,
) -> usize {
    (0..at).rev().zip((0..moved).rev()).take_while(|&(at, moved)| old.cubic(at) == new.cubic(moved)).count()
}
