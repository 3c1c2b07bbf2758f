//! What the tool sweeps, found in stages. This is for a crowded outline, such as that of a rough curve and a large
//! tool, where each strand crosses very many others.
//!
//! A few strands, the source beside them and a line at each end make a *patch*. Patches are united a few at a time, and
//! each union keeps only its edge, so most strands are gone before they meet the many others.

use std::ops::Range;

use super::outline::{Outline, Walk};
use crate::error::Result;
use crate::memory;
use crate::plane::loops::Loops;
use crate::plane::overlay::{Contour, FillRule, Overlay, Rule};
use crate::segment::cubic::Cubic;

/// A patch has about this many strands. They may all cross each other, and each overlay has a cost of its own.
const STRANDS_A_PATCH: usize = 24;

/// How many unions make up one of the next stage.
const PARTS: usize = 3;

/// A stage welds only within this share of the gap, as the errors of a dozen stages may add up.
const GAP_A_STAGE: f64 = 1.0 / 32.0;

/// The label of a cubic that is no strand.
const NO_STRAND: usize = usize::MAX;

struct Patch {
    strands: Range<usize>,
    sources: Range<usize>,
}

/// Loops, and for each of their cubics the strand that it is a part of.
pub(super) struct Labelled {
    pub loops: Loops,
    strands: Vec<usize>,
}

impl Labelled {
    fn new() -> Result<Self> {
        Ok(Self { loops: Loops::with_capacity(0)?, strands: Vec::new() })
    }

    fn push(&mut self, cubic: Cubic<2>, strand: usize) -> Result<()> {
        self.loops.push(cubic).and_then(|()| memory::push(&mut self.strands, strand))
    }

    /// The contours of an overlay of these loops, with the index of each origin replaced by that of its strand.
    pub fn contours(&self, rule: Rule, gap: f64) -> Result<Vec<Contour>> {
        let mut contours = Overlay::new(&self.loops, gap)?.contours(rule)?;
        for origin in contours.iter_mut().flat_map(|contour| &mut contour.origins) {
            origin.index = self.strands.get(origin.index).copied().unwrap_or(NO_STRAND);
        }
        Ok(contours)
    }
}

/// Loops that wind around all that the tool sweeps beside the sources.
pub(super) fn swept(outline: &Outline) -> Result<Labelled> {
    let mut patches = Vec::new();
    outline.walks.iter().try_for_each(|walk| add_patches(outline, walk, &mut patches))?;
    last_stage(outline, &patches, &mut false)
}

/// If a union has more cubics than the whole outline has strands, the tool is too small to cover the crossings of its
/// sources. The work then grows with the number of crossings, so that is checked against the limit, once.
fn check_growth(outline: &Outline, union: &Labelled, is_checked: &mut bool) -> Result<()> {
    if union.strands.len() <= outline.strands.items.len() || std::mem::replace(is_checked, true) {
        return Ok(());
    }
    let mut chains = Loops::with_capacity(0)?;
    for chain in &outline.chains {
        chains.push_loop(outline.sources[chain.clone()].iter().copied())?;
    }
    Overlay::check_crossings(&chains, outline.sizes.gap())
}

/// A patch can start only with a strand that starts beside a node of the source.
fn add_patches(outline: &Outline, walk: &Walk, patches: &mut Vec<Patch>) -> Result<()> {
    let (mut first_strand, mut first_source) = (walk.strands.start, walk.sources.start);
    for (index, strand) in walk.strands.clone().zip(&outline.strands.items[walk.strands.clone()]) {
        let is_at_node = strand.source > first_source && strand.feet[0] == outline.sources[strand.source].p0;
        if is_at_node && index >= first_strand + STRANDS_A_PATCH {
            memory::push(
                patches,
                Patch { strands: first_strand..index, sources: first_source..strand.source },
            )?;
            (first_strand, first_source) = (index, strand.source);
        }
    }
    memory::push(
        patches,
        Patch { strands: first_strand..walk.strands.end, sources: first_source..walk.sources.end },
    )
}

/// The loop of a single patch. More patches are split into a few groups, and the result is the boundary of each group's
/// union.
fn last_stage(outline: &Outline, patches: &[Patch], is_checked: &mut bool) -> Result<Labelled> {
    let mut stage = Labelled::new()?;
    if let [patch] = patches {
        let (strands, sources) =
            (&outline.strands.items[patch.strands.clone()], &outline.sources[patch.sources.clone()]);
        strands
            .iter()
            .zip(patch.strands.clone())
            .try_for_each(|(strand, index)| stage.push(strand.cubic, index))?;
        stage.push(
            Cubic::straight(strands[strands.len() - 1].cubic.p1, sources[sources.len() - 1].p1),
            NO_STRAND,
        )?;
        sources.iter().rev().try_for_each(|cubic| stage.push(cubic.reversed(), NO_STRAND))?;
        stage.push(Cubic::straight(sources[0].p0, strands[0].cubic.p0), NO_STRAND)?;
        return stage.loops.close().map(|()| stage);
    }
    for part in patches.chunks(patches.len().div_ceil(PARTS).max(1)) {
        for Contour { cubics, origins, .. } in last_stage(outline, part, is_checked)?
            .contours(Rule::filling(FillRule::Positive), GAP_A_STAGE * outline.sizes.gap())?
        {
            cubics
                .into_iter()
                .zip(origins)
                .try_for_each(|(cubic, origin)| stage.push(cubic, origin.index))?;
            stage.loops.close()?;
        }
        check_growth(outline, &stage, is_checked)?;
    }
    Ok(stage)
}
