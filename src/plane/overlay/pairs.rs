//! Finds the pairs of pieces that are near each other, and the rows of pieces that are near none.

use super::pieces::Pieces;
use super::thin::seem_to_touch;
use crate::curve::query::oriented_tree::Reach;
use crate::curve::query::runs::{Runs, heads_along};
use crate::error::{Error, ErrorKind, Result};
use crate::memory;

/// Pieces are welded only where they run together for this many times their distance. Without such a rule, a
/// curve of pieces shorter than the gap would be welded to itself.
pub(super) const SLENDERNESS: f64 = 16.0;

/// In ordinary drawings a piece has one or two near pairs. Only those beyond this many count toward the limits.
const USUAL_PAIRS: u8 = 12;

/// With more pairs than this beyond the usual ones, the pieces are crowded.
const FEW_PAIRS: usize = 4096;

/// If fewer than this share of their pairs touch, pieces only seem crowded, as their hulls are thick.
const TOUCHING_SHARE: f64 = 0.125;

/// The most pairs beyond the usual ones. Each may be a crossing, which takes microseconds and a kilobyte.
const MOST_PAIRS: usize = 4_000_000;

#[derive(Clone, Copy, PartialEq)]
enum Goal {
    Count,
    Store,
}

/// Why a search for pairs ends early.
enum Stop {
    TooMany,
    Failed(Error),
}

impl Pieces {
    /// Finds the pairs of new pieces for the first time, and may halve pieces to get fewer pairs. Refuses pieces that
    /// meet too often.
    pub fn first_paired(mut self) -> Result<Self> {
        // Thinning does not help if the pieces truly touch, so in that case it is tried last.
        let is_paired = self.find_pairs(self.few_pairs(), Goal::Store)?
            || (self.do_many_touch() && self.pair_crowd()?)
            || (self.index_finely().and_then(|()| self.pair_crowd())?);
        if is_paired { Ok(self) } else { Err(too_many_pairs()) }
    }

    /// The same, but returns None as soon as the pieces turn out to be crowded.
    pub fn first_paired_unless_crowded(mut self) -> Result<Option<Self>> {
        let is_paired = self.find_pairs(FEW_PAIRS, Goal::Store)?
            || (!self.do_many_touch()
                && self.index_finely().and_then(|()| self.find_pairs(FEW_PAIRS, Goal::Store))?);
        Ok(is_paired.then_some(self))
    }

    /// The pairs after a weld has changed the pieces.
    pub fn paired_anew(mut self) -> Result<Self> {
        let is_paired = self.find_pairs(self.few_pairs(), Goal::Store)? || self.pair_crowd()?;
        if is_paired { Ok(self) } else { Err(too_many_pairs()) }
    }

    /// So many extra pairs take little memory beside the pieces themselves.
    fn few_pairs(&self) -> usize {
        FEW_PAIRS + self.loops.items.len()
    }

    /// Counts the pairs before it stores them, so that a refusal takes no memory.
    fn pair_crowd(&mut self) -> Result<bool> {
        Ok(self.find_pairs(MOST_PAIRS, Goal::Count)? && self.find_pairs(MOST_PAIRS, Goal::Store)?)
    }

    /// Whether many pairs truly touch, judged by the last ones that the search stored before it gave up.
    fn do_many_touch(&self) -> bool {
        let latest = &self.pairs[self.pairs.len().saturating_sub(FEW_PAIRS)..];
        let touch = |&&[a, b]: &&[u32; 2]| seem_to_touch(&self.get(a).cubic, &self.get(b).cubic, self.gap);
        latest.iter().filter(touch).count() as f64 > TOUCHING_SHARE * latest.len() as f64
    }

    /// From here on, only pieces that are truly near make pairs.
    fn index_finely(&mut self) -> Result<()> {
        self.longest_run = 1;
        self.thin(MOST_PAIRS + usize::from(USUAL_PAIRS) * self.loops.items.len())
    }

    /// Finds the pairs. Returns false if there are more than `extra` beyond the usual number for each piece.
    fn find_pairs(&mut self, extra: usize, goal: Goal) -> Result<bool> {
        let all = &self.loops.items;
        let count = u32::try_from(all.len()).map_err(|_| memory::exhausted())?;
        let mut indices = memory::with_capacity(all.len())?;
        indices.extend((0..count).filter(|&index| all[index as usize].twin.is_none()));
        let cubic = |rank: usize| &all[indices[rank] as usize].cubic;
        (self.pairs, self.lonely, self.successors) = (Vec::new(), Vec::new(), self.loops.successors()?);
        if indices.is_empty() {
            return Ok(true);
        }
        let runs = Runs::with_longest((0..indices.len()).map(|rank| *cubic(rank)), self.longest_run)?;

        // One run that leads to another cannot meet it if both head one way.
        let mut is_lonely = memory::filled(true, runs.count())?;
        let mut may_meet = |pair: [usize; 2]| {
            let [early, late] = pair.map(|run| runs.cubics_of(run));
            let heading = cubic(late.end - 1).p1 - cubic(early.start).p0;
            let go_on = self.successors[indices[early.end - 1] as usize] == indices[late.start] as usize
                && [early, late].into_iter().all(|ranks| {
                    indices[ranks].iter().all(|&index| heads_along(&all[index as usize].cubic, heading))
                });
            pair.iter().for_each(|&run| is_lonely[run] &= go_on);
            !go_on
        };
        let reach = Reach { least: self.rounding, more: self.gap, share: 1.0 / SLENDERNESS };
        let (mut counts, mut room) = (memory::filled(0, indices.len())?, extra);
        let outcome = runs.pairs(reach, &mut may_meet, &mut |[first, second]| {
            // A long piece may cross any number of short ones.
            match [first, second].into_iter().find(|&rank| counts[rank] < USUAL_PAIRS) {
                Some(rank) => counts[rank] += 1,
                None => room = room.checked_sub(1).ok_or(Stop::TooMany)?,
            }
            if goal == Goal::Store && first != second {
                memory::push(&mut self.pairs, [indices[first], indices[second]]).map_err(Stop::Failed)?;
            }
            Ok(())
        });
        match outcome {
            Ok(()) => {}
            Err(Stop::TooMany) => return Ok(false),
            Err(Stop::Failed(error)) => return Err(error),
        }

        // A twin takes the chords of the piece that stands in for it, one by one.
        let mut is_welded = memory::filled(false, all.len())?;
        for (index, twin) in all.iter().enumerate().filter_map(|(index, piece)| Some((index, piece.twin?))) {
            (is_welded[index], is_welded[twin.index as usize]) = (true, true);
        }
        let rows = (0..runs.count()).filter(|&run| is_lonely[run]).map(|run| runs.cubics_of(run));
        let rows = rows.map(|ranks| indices[ranks.start] as usize..indices[ranks.end - 1] as usize + 1);
        self.lonely =
            memory::collected(rows.filter(|row| row.len() > 1 && !is_welded[row.clone()].contains(&true)))?;
        Ok(true)
    }
}

fn too_many_pairs() -> Error {
    let cure =
        "the outlines cross or run together in more than 4,000,000 places; simplify them, or split the work";
    Error::new(ErrorKind::Limit, "curves", cure)
}
