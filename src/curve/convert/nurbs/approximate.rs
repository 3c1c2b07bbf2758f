//! Chooses the knots of the cubic spline that stands for a B-spline.
//!
//! A segment's error grows with the fourth power of its step. So the fourth root of its strain tells how many segments
//! should take its place, and the knots are spread such that each gets an equal share of those (de Boor, "Good
//! approximation by splines with variable knots II"). Once that has settled, a segment that still misses the tolerance
//! gets more knots around it, and the others stay.

use std::ops::Range;

use super::deviation::Gauge;
use super::mesh::{Mesh, Node};
use super::source::Source;
use crate::curve::convert::draft::Draft;
use crate::curve::knots::LEAST_GAP;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::MOST_RESULTS;
use crate::memory;

/// The knots are spread for this strain, so that a segment that is slightly off still fits.
const AIM: f64 = 0.8;

/// In one round a step grows at most threefold, and shrinks at most eightfold. The fourth power is no guide beyond
/// that.
const LEAST_SHARE: f64 = 1.0 / 3.0;
const GREATEST_SHARE: f64 = 8.0;

/// The knots have settled when their count would change by less than this share.
const SETTLED: f64 = 0.05;

/// They count as settled after so many rounds in any case.
const MOST_SPREADINGS: usize = 12;

/// Each round can make a step eight times finer, so after these the parameter has no digits left.
const MOST_ROUNDS: usize = 100;

/// A repair spreads the knots of so many segments on each side too, as a sudden change of step adds error.
const REPAIR_REACH: usize = 2;

/// A jump in the third derivative is best met by a knot, so the B-spline's own are kept there at first. But that wastes
/// half a segment in each span. If it seems that under this share of the segments would do without them, that is tried
/// too.
const WORTH_A_TRY: f64 = 0.8;

/// A spline that is within `tolerance` of the `source`, whose spans have these `cubics`.
pub(super) fn approximate(source: &Source<'_>, cubics: &Draft, tolerance: f64) -> Result<Draft> {
    let mut search = Search { gauge: Gauge::new(source, &cubics.knots[1..], tolerance)?, best: None };
    search.start_from(Mesh::at_knots(source, cubics)?)?;

    let mut mesh = match &search.best {
        Some(best) => Mesh(memory::copied(&best.0)?),
        None => Mesh::at_knots(source, cubics)?,
    };
    let (last, mut wanted, mut can_move) = (mesh.segment_count(), 0.0, false);
    for node in &mut mesh.0[1..last] {
        (wanted, can_move) =
            (wanted + share(node, LEAST_SHARE), can_move || (node.is_fixed && !node.is_break));
        node.is_fixed = node.is_break;
    }
    if can_move && wanted < WORTH_A_TRY * (search.fewest() - 1) as f64 {
        search.start_from(mesh)?;
    }
    let cure = "the curve needs more than 10,000,000 segments for it, or steps that are lost in the rounding of its \
                knots; give a larger one";
    search.best.ok_or_else(|| Error::new(ErrorKind::Limit, "tolerance", cure))?.draft(cubics.closed)
}

struct Search<'a> {
    gauge: Gauge<'a>,
    /// Of the meshes that keep the tolerance, the one with the fewest segments.
    best: Option<Mesh>,
}

impl Search<'_> {
    fn fewest(&self) -> usize {
        self.best.as_ref().map_or(MOST_RESULTS, Mesh::segment_count)
    }

    fn start_from(&mut self, mut mesh: Mesh) -> Result<()> {
        let mut is_settled = false;
        for round in 0..MOST_ROUNDS {
            let (fits, count) = (mesh.fits(&mut self.gauge)?, mesh.segment_count());
            let runs = runs(&mesh, is_settled)?;
            let next_count: usize = runs.iter().map(|run| run.count).sum();
            let changes_little = (next_count.abs_diff(count) as f64) <= SETTLED * count as f64;
            let is_over = next_count >= if is_settled { self.fewest() } else { MOST_RESULTS }
                || (fits && (is_settled || changes_little || next_count > count));
            let next = if is_over { None } else { self.spread(&mesh, &runs)? };
            if fits && count < self.fewest() {
                self.best = Some(mesh);
            }
            let Some(next) = next else { break };
            (mesh, is_settled) = (next, is_settled || changes_little || round >= MOST_SPREADINGS);
        }
        Ok(())
    }

    /// The next mesh, or none if its knots could not be told apart.
    fn spread(&self, Mesh(old): &Mesh, runs: &[Run]) -> Result<Option<Mesh>> {
        let mut nodes = memory::with_capacity(runs.iter().map(|run| run.count).sum::<usize>() + 1)?;
        for Run { segments, count, least_share } in runs {
            let share = |index: usize| share(&old[index], *least_share);
            let (first, each) =
                (old[segments.start], segments.clone().map(share).sum::<f64>() / *count as f64);
            nodes.push(if (segments.len(), *count) == (1, 1) {
                first
            } else {
                Node { strain: f64::INFINITY, ..first }
            });
            let (mut index, mut passed) = (segments.start, 0.0);
            for wanted in (1..*count).map(|rank| rank as f64 * each) {
                while index + 1 < segments.end && passed + share(index) < wanted {
                    (index, passed) = (index + 1, passed + share(index));
                }
                let t = old[index].t + (old[index + 1].t - old[index].t) * ((wanted - passed) / share(index));
                nodes.push(Node::free(t, self.gauge.point(t)));
            }
        }
        nodes.push(old[old.len() - 1]);
        Ok(nodes.windows(2).all(|pair| pair[1].t - pair[0].t >= LEAST_GAP).then_some(Mesh(nodes)))
    }
}

/// Segments in a row, whose place `count` new ones will take.
struct Run {
    segments: Range<usize>,
    count: usize,
    /// No segment counts for less than this.
    least_share: f64,
}

/// How many segments should take the place of the one after a node.
#[inline(never)]
fn share(node: &Node, least: f64) -> f64 {
    (node.strain / AIM).sqrt().sqrt().clamp(least, GREATEST_SHARE)
}

/// Cuts a mesh at its fixed nodes, and once it has settled, at all those that are not near a miss.
fn runs(Mesh(nodes): &Mesh, is_settled: bool) -> Result<Vec<Run>> {
    let (last, least_share) = (nodes.len() - 1, if is_settled { 1.0 } else { LEAST_SHARE });
    let has_miss = |segments: Range<usize>| nodes[segments].iter().any(|node| node.strain > 1.0);
    let stays = |&node: &usize| {
        let near = node.saturating_sub(REPAIR_REACH)..last.min(node + REPAIR_REACH);
        nodes[node].is_fixed || (is_settled && !has_miss(near))
    };
    let (mut runs, mut start) = (Vec::new(), 0);
    for end in (1..=last).filter(stays) {
        let wanted =
            nodes[start..end].iter().map(|node| share(node, least_share)).sum::<f64>().ceil() as usize;
        let count = match has_miss(start..end) {
            false if is_settled => end - start,
            false => wanted.min(end - start),
            true => wanted,
        };
        let is_whole_loop = end - start == last && !nodes[0].is_break;
        let count = if is_whole_loop { count.max(Mesh::FEWEST_OF_LOOP) } else { count };
        memory::push(&mut runs, Run { segments: start..end, count, least_share })?;
        start = end;
    }
    Ok(runs)
}
