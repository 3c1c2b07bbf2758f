//! The pieces that an overlay works on.

use std::borrow::Borrow;
use std::ops::Range;

use crate::curve::query::runs::{LONGEST, goes_along};
use crate::error::Result;
use crate::math::polynomial::{Quadratic, roots};
use crate::math::sort;
use crate::math::vector::Vector;
use crate::plane::loops::{self, Loops};
use crate::segment::cubic::Cubic;

/// What rounding can do to a point or a distance that is worked out from a cubic, as a share of the coordinates.
const ROUNDING_SHARE: f64 = 64.0 * f64::EPSILON;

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

impl Borrow<Cubic<2>> for Piece {
    fn borrow(&self) -> &Cubic<2> {
        &self.cubic
    }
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
    /// For each piece, the index of the next in its loop. They are found with the pairs.
    pub successors: Vec<usize>,
    /// The indices of two pieces that may touch or be welded, the lesser first. A piece with a twin is in no pair.
    pub pairs: Vec<[u32; 2]>,
    /// Rows of pieces that head one way and are near no others, so that one chord can stand in for each. In order.
    pub lonely: Vec<Range<usize>>,
    /// The most pieces that an index takes as one run. It is 1 where they are crowded.
    pub longest_run: usize,
    /// The largest magnitude of a coordinate.
    pub extent: f64,
    /// Distances below this are rounding.
    pub rounding: f64,
    pub gap: f64,
}

impl Pieces {
    /// Without their pairs.
    pub fn of(sources: &Loops, gap: f64) -> Result<Self> {
        let mut loops = Loops::with_capacity(sources.items.len())?;
        for range in sources.ranges() {
            for (source, &cubic) in range.clone().zip(&sources.items[range]) {
                let Cubic { p0, p1, .. } = cubic;
                let whole = Piece { cubic, source, range: [0.0, 1.0], is_moved: false, twin: None };
                let advances = |velocity| goes_along(velocity, p1 - p0) || velocity == Vector::ZERO;
                if p0 != p1 && cubic.hodograph().map(advances) == [true; 3] {
                    loops.push(whole)?;
                } else {
                    push_between_extremes(whole, &mut loops)?;
                }
            }
            loops.close()?;
        }
        let extent =
            if loops.items.is_empty() { 1.0 } else { loops::bounds(sources.items.iter().copied()).extent() };
        let rounding = ROUNDING_SHARE * extent;
        Ok(Self {
            loops,
            successors: Vec::new(),
            pairs: Vec::new(),
            lonely: Vec::new(),
            longest_run: LONGEST,
            extent,
            rounding,
            gap: gap.max(rounding),
        })
    }

    pub fn get(&self, index: u32) -> &Piece {
        &self.loops.items[index as usize]
    }

    pub fn has_twins(&self) -> bool {
        self.loops.items.iter().any(|piece| piece.twin.is_some())
    }
}

/// Between the places where a coordinate turns back, a cubic heads one way.
fn push_between_extremes(whole: Piece, loops: &mut Loops<Piece>) -> Result<()> {
    let Quadratic(velocity) = whole.cubic.rebased(whole.cubic.unit_scale()).velocity();
    let mut cuts = [0.0, 1.0, 1.0, 1.0, 1.0, 1.0];
    let turns = [0, 1].map(|axis| roots(&velocity.map(|Vector(term)| term[axis]), 0.0, 1.0));
    cuts[1..].iter_mut().zip(turns[0].iter().chain(turns[1].iter())).for_each(|(cut, &u)| *cut = u);
    sort::few_by(&mut cuts, f64::total_cmp);
    cuts.windows(2)
        .filter(|ends| ends[0] < ends[1])
        .try_for_each(|ends| loops.push(whole.part(ends[0], ends[1])))
}
