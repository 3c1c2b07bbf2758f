//! The pieces that an overlay works on, and the pairs of them that are near each other.

use crate::curve::query::hull::Bounds;
use crate::curve::query::runs::Runs;
use crate::error::{Error, ErrorKind, Result};
use crate::math::polynomial::{Quadratic, roots};
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::memory;
use crate::plane::loops::Loops;
use crate::segment::cubic::Cubic;

/// What rounding can do to a point or a distance that is worked out from a cubic, as a share of the coordinates.
const ROUNDING_SHARE: f64 = 64.0 * f64::EPSILON;

/// Pieces are welded only where they run together for this many times their distance. Without such a rule, a
/// curve of pieces shorter than the gap would be welded to itself.
pub(super) const SLENDERNESS: f64 = 16.0;

/// In ordinary drawings a piece has one or two near pairs. Only those beyond this many count toward the limits.
const USUAL_PAIRS: u8 = 12;

/// With more pairs than this beyond the usual ones, the pieces are crowded.
const FEW_PAIRS: usize = 4096;

/// The most pairs beyond the usual ones. Each may be a crossing, which takes microseconds and a kilobyte.
const MOST_PAIRS: usize = 4_000_000;

/// A part of a cubic that heads one way, and so cannot meet itself.
#[derive(Clone, Copy)]
pub(super) struct Piece {
    pub cubic: Cubic<2>,
    /// The index of the cubic that it is a part of, and the u on that at its ends.
    pub source: usize,
    pub range: [f64; 2],
    /// Whether a weld has moved it off its source.
    pub is_moved: bool,
    pub twin: Option<Twin>,
}

/// An earlier piece that stands in for one that was welded to it.
#[derive(Clone, Copy)]
pub(super) struct Twin {
    pub index: u32,
    pub is_opposite: bool,
}

impl Piece {
    pub fn part(&self, from: f64, to: f64) -> Self {
        Self { cubic: self.cubic.part(from, to), range: [from, to].map(|u| self.source_u(u)), ..*self }
    }

    pub fn source_u(&self, u: f64) -> f64 {
        let [first, last] = self.range;
        if u == 1.0 { last } else { first + (last - first) * u }
    }
}

pub(super) struct Pieces {
    pub loops: Loops<Piece>,
    /// The indices of two pieces that may touch or be welded, the lesser first. Those with a twin have none.
    pub pairs: Vec<[u32; 2]>,
    /// The largest magnitude of a coordinate.
    pub extent: f64,
    /// Distances below this are rounding.
    pub rounding: f64,
    pub gap: f64,
}

impl Pieces {
    /// Without their pairs.
    pub fn of(sources: &Loops, gap: f64) -> Result<Self> {
        let (mut loops, mut bounds) = (Loops::with_capacity(sources.items.len())?, Bounds::EMPTY);
        for range in sources.ranges() {
            for (source, &cubic) in range.clone().zip(&sources.items[range]) {
                let Cubic { p0, p1, v0, v1 } = cubic;
                bounds = bounds.with((p0 + v0 * (1.0 / 3.0)).0).with((p1 - v1 * (1.0 / 3.0)).0).with(p1.0);
                let whole = Piece { cubic, source, range: [0.0, 1.0], is_moved: false, twin: None };
                if p0 != p1 && cubic.hodograph().iter().all(|velocity| velocity.dot(p1 - p0) >= 0.0) {
                    loops.push(whole)?;
                } else {
                    push_between_extremes(whole, &mut loops)?;
                }
            }
            loops.close()?;
        }
        let extent = if loops.items.is_empty() { 1.0 } else { bounds.extent() };
        let rounding = ROUNDING_SHARE * extent;
        Ok(Self { loops, pairs: Vec::new(), extent, rounding, gap: gap.max(rounding) })
    }

    pub fn get(&self, index: u32) -> &Piece {
        &self.loops.items[index as usize]
    }

    pub fn has_twins(&self) -> bool {
        self.loops.items.iter().any(|piece| piece.twin.is_some())
    }

    pub fn paired_unless_crowded(mut self) -> Result<Option<Self>> {
        Ok(self.find_pairs(FEW_PAIRS, true)?.then_some(self))
    }

    pub fn paired(mut self) -> Result<Self> {
        // Crowded pieces have their pairs counted before they are stored, so that a refusal takes no memory.
        if self.find_pairs(FEW_PAIRS, true)?
            || (self.find_pairs(MOST_PAIRS, false)? && self.find_pairs(MOST_PAIRS, true)?)
        {
            return Ok(self);
        }
        let cure = "the outlines cross or run together in more than 4,000,000 places; simplify them, or split the work";
        Err(Error::new(ErrorKind::Limit, "curves", cure))
    }

    /// False if there are more than the usual pairs and so many `extra` ones.
    fn find_pairs(&mut self, extra: usize, is_storing: bool) -> Result<bool> {
        let Self { loops, pairs, gap, rounding, .. } = self;
        let count = u32::try_from(loops.items.len()).map_err(|_| memory::exhausted())?;
        let indices =
            memory::collected((0..count).filter(|&index| loops.items[index as usize].twin.is_none()))?;
        pairs.clear();
        if indices.is_empty() {
            return Ok(true);
        }
        let runs = Runs::new(indices.iter().map(|&index| loops.items[index as usize].cubic))?;
        let reach = |length: f64| gap.lesser(length / SLENDERNESS) + *rounding;
        let (mut counts, mut room) = (memory::filled(0, indices.len())?, extra);
        let outcome = runs.pairs(&reach, &mut |[first, second]| {
            // A long piece may cross any number of short ones.
            match [first, second].into_iter().find(|&index| counts[index] < USUAL_PAIRS) {
                Some(index) => counts[index] += 1,
                None => room = room.checked_sub(1).ok_or(None)?,
            }
            if is_storing && first != second {
                memory::push(pairs, [indices[first], indices[second]]).map_err(Some)?;
            }
            Ok(())
        });
        outcome.map_or_else(|error: Option<Error>| error.map_or(Ok(false), Err), |()| Ok(true))
    }
}

/// Between the places where a coordinate turns back, a cubic heads one way.
fn push_between_extremes(whole: Piece, loops: &mut Loops<Piece>) -> Result<()> {
    let Quadratic(velocity) = whole.cubic.rebased(whole.cubic.unit_scale()).velocity();
    let mut cuts = [0.0, 1.0, 1.0, 1.0, 1.0, 1.0];
    let turns = [0, 1].map(|axis| roots(&velocity.map(|Vector(term)| term[axis]), 0.0, 1.0));
    cuts[1..].iter_mut().zip(turns[0].iter().chain(turns[1].iter())).for_each(|(cut, &u)| *cut = u);
    cuts.sort_unstable_by(f64::total_cmp);
    cuts.windows(2)
        .filter(|ends| ends[0] < ends[1])
        .try_for_each(|ends| loops.push(whole.part(ends[0], ends[1])))
}
