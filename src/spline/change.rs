//! Which segments an edit replaced.

use super::Spline;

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

impl<const D: usize> Spline<D> {
    /// What the last successful edit replaced, in ascending order: one run, or two across the seam
    /// of a closed curve. Every other segment kept its shape, though its parameters may have shifted.
    pub fn changes(&self) -> &[Change] {
        &self.changes.runs[..self.changes.count]
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Changes {
    runs: [Change; 2],
    count: usize,
}

impl Changes {
    /// The segments within `reach` of `node`, on a curve that now has `segments`, having gained `growth`.
    pub fn near(
        node: usize,
        (before, after): (usize, usize),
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

    /// The fewest segments that turn the `old` curve into the `new`: one run, or two around the seam.
    pub fn between<const D: usize>(old: &Spline<D>, new: &Spline<D>) -> Self {
        let (was, is) = (old.segment_count(), new.segment_count());
        let is_kept = |before: usize, after: usize| old.cubic(before) == new.cubic(after);
        let first = (0..was.min(is)).take_while(|&index| is_kept(index, index)).count();
        let kept = (1..=was.min(is) - first).take_while(|&back| is_kept(was - back, is - back)).count();
        let run = Change { first, removed: was - first - kept, inserted: is - first - kept };
        if new.is_closed() && first == 0 && kept == 0 {
            // An edit adds or drops two segments at most, so the far side of the loop has hardly shifted.
            let middle = was / 2;
            let mut shifted = middle.saturating_sub(2)..is.min(middle + 3);
            if let Some(moved) = shifted.find(|&moved| is_kept(middle, moved)) {
                let behind =
                    (1..=middle.min(moved)).take_while(|&by| is_kept(middle - by, moved - by)).count();
                let ahead = (0..(was - middle).min(is - moved))
                    .take_while(|&by| is_kept(middle + by, moved + by))
                    .count();
                let head = Change { first: 0, removed: middle - behind, inserted: moved - behind };
                let tail = Change {
                    first: moved + ahead,
                    removed: was - middle - ahead,
                    inserted: is - moved - ahead,
                };
                return Self { runs: [head, tail], count: 2 };
            }
        }
        Self { runs: [run; 2], count: usize::from(run.removed + run.inserted > 0) }
    }

    pub fn segments(&self) -> impl Iterator<Item = usize> {
        self.runs[..self.count].iter().flat_map(|run| run.first..run.first + run.inserted)
    }
}
