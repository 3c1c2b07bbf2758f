//! From loops of cubics that may cross, touch and overlap, to the clean boundary of the area that they enclose.
//!
//! Floating point never decides what is inside. It only prepares polygons that cross as the curves do, and
//! integer arithmetic finds their faces.
//!
//! 1. [`pieces`]: each cubic is cut into *pieces* that head one way, and an index finds the [`pairs`] that are near.
//!    Where curves lie close side by side, their pieces are first made [`thin`].
//! 2. [`weld`]: pieces that run together, within a `gap`, are made the same. That closes slivers.
//! 3. [`noding`]: pieces that come near each other are cut until their *chords* can stand in for them.
//! 4. [`edges`]: the chords are rounded to a grid, and an exact [arrangement](super::arrangement) of them gives the
//!    rings around the area that the [`rule`] picks.
//! 5. [`rebuild`]: the rings are turned back into parts of the cubics, and [`nesting`] lists each hole after its
//!    outline.
//!
//! Only the weld moves a curve by more than rounding, and by at most the gap.

mod edges;
mod nesting;
mod noding;
mod pairs;
mod pieces;
mod rebuild;
mod rule;
mod thin;
mod weld;

use super::loops::{self, Loops};
use crate::error::Result;
use crate::memory;
use edges::Edges;
use nesting::nested;
use noding::Chords;
use pieces::Pieces;
use rebuild::Tracer;
pub(super) use rebuild::{Contour, Origin};
pub(super) use rule::{FillRule, Rule};

/// The share of a call's tolerance that is the `gap` of its overlays.
pub(super) const GAP_SHARE: f64 = 0.35;

/// Loops, and the chords that stand in for them.
pub(super) struct Overlay<'a> {
    loops: &'a Loops,
    pieces: Pieces,
    chords: Chords,
}

impl<'a> Overlay<'a> {
    /// Refuses loops that cross too often.
    pub fn new(loops: &'a Loops, gap: f64) -> Result<Self> {
        Self::of(loops, Pieces::of(loops, gap)?.first_paired()?)
    }

    /// None if the pieces are crowded: each truly meets many others, so it would pay to overlay a few at a time.
    pub fn unless_crowded(loops: &'a Loops, gap: f64) -> Result<Option<Self>> {
        Pieces::of(loops, gap)?
            .first_paired_unless_crowded()?
            .map(|pieces| Self::of(loops, pieces))
            .transpose()
    }

    /// Refuses just what [`Self::new`] would for crossing too often. The chains need not be closed.
    pub fn check_crossings(chains: &Loops, gap: f64) -> Result<()> {
        Pieces::of(chains, gap)?.first_paired().map(drop)
    }

    fn of(loops: &'a Loops, pieces: Pieces) -> Result<Self> {
        debug_assert!(loops.are_closed() && pieces.loops.are_closed());
        let pieces = weld::weld(pieces)?;
        Ok(Self { loops, chords: Chords::new(&pieces)?, pieces })
    }

    /// Whether there is just one loop, which surely never meets itself.
    pub fn is_one_simple_loop(&self) -> bool {
        self.loops.ranges().len() == 1 && !self.chords.may_meet && !self.pieces.has_twins()
    }

    /// The boundary of the area that the `rule` picks, with that area on its left. Each outline is followed by
    /// its holes. Loops that are [plainly slivers](Contour::unless_sliver) are left out.
    pub fn contours(self, rule: Rule) -> Result<Vec<Contour>> {
        if self.is_one_simple_loop() {
            return lone_loop(self.loops, rule, self.pieces.gap);
        }
        let Self { loops, pieces, chords } = self;
        let (edges, rings) = Edges::arrange(&pieces, &chords, rule)?;
        let tracer = Tracer { sources: &loops.items, pieces: &pieces, chords: &chords, edges: &edges };
        let mut contours = memory::with_capacity(rings.areas.len())?;
        for (ring, &area) in rings.legs.ranges().zip(&rings.areas) {
            contours.extend(tracer.trace(&rings.legs.items[ring])?.map(|contour| (area, contour)));
        }
        nested(contours)
    }
}

/// A loop that never meets itself is its own boundary, if the rule fills it at all.
fn lone_loop(loops: &Loops, rule: Rule, gap: f64) -> Result<Vec<Contour>> {
    let is_clockwise = loops::is_clockwise(&loops.items);
    let range = if is_clockwise { [1.0, 0.0] } else { [0.0, 1.0] };
    let mut cubics = memory::copied(&loops.items)?;
    let mut origins = memory::collected((0..cubics.len()).map(|index| Origin { index, range }))?;
    if is_clockwise {
        loops::reverse(&mut cubics);
        origins.reverse();
    }
    let contour = rule.fills_lone_loop(is_clockwise).then(|| Contour::unless_sliver(cubics, origins, gap));
    memory::collected(contour.flatten())
}
