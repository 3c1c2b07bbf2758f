//! Which points are corners.

use super::corner::{Corner, ranks_beside};
use super::outline::Outline;
use super::wedge::{Wedge, turn};
use crate::error::Result;
use crate::math::sort;
use crate::memory;

/// A turn must exceed the corner angle by this many radians. Otherwise rounding would decide whether a turn of exactly
/// that angle is a corner.
const ANGLE_MARGIN: f64 = 2e-11;

/// A point is clean if no step within so many tolerances of it is jagged. Pixels can run straight for a long way.
const CLEAN_RADIUS: f64 = 32.0;

/// Tracers cut a corner off by the diagonal of a pixel, which is at most about so many tolerances long.
const LONGEST_CHAMFER: f64 = 2.0;

/// A point is a suspect if the polygon turns by half the angle between the places so many tolerances before and
/// after it. That is the shortest distance over which a direction shows through the noise.
const SUSPECT_ARM: f64 = 3.0;

/// Suspects within so many tolerances of one that was tried would give the same answer, and are skipped.
const SAME_SUSPECT: f64 = 1.0;

/// All corners in order, with the `named` ones and the open ends. Each is still at its point.
pub(super) fn find(outline: &Outline, named: &[isize], angle: f64) -> Result<Vec<Corner>> {
    let (angle, ranks) = (angle + ANGLE_MARGIN, 0..outline.len());
    let sharp = memory::collected(
        ranks.clone().map(|rank| turn(outline.step(rank - 1), outline.step(rank)) > angle),
    )?;
    let is_taken = memory::filled(false, sharp.len())?;
    let mut search = Search { outline, corners: Vec::new(), sharp, is_taken };

    let ends = [0, outline.len() - 1].into_iter().filter(|_| !outline.closed);
    named.iter().copied().chain(ends).try_for_each(|rank| search.take(rank, true))?;
    for rank in ranks.clone() {
        if search.stands_out(rank) && is_clean(outline, rank) {
            search.take(rank, false)?;
        }
    }
    search.try_suspects(angle)?;
    // A chamfer with sharp ends among clean points is still a corner, even if no wedge was found there.
    for rank in ranks {
        if search.sharp[rank as usize] && !search.is_taken[rank as usize] && is_clean(outline, rank) {
            search.take(rank, false)?;
        }
    }

    let mut corners = search.corners;
    sort::by_key(&mut corners, |corner| (corner.rank, !corner.is_given))?;
    corners.dedup_by_key(|corner| corner.rank);
    // Noise anywhere on its two sides means that a found corner is noisy too, so it is free to move.
    for at in 0..corners.len() {
        let (rank, [before, after]) = (corners[at].rank, ranks_beside(outline, &corners, at));
        let mut inner_steps = (before + 1..rank - 1).chain(rank + 1..after - 1);
        corners[at].is_fixed &= corners[at].is_given || !inner_steps.any(|step| outline.is_jagged(step));
    }
    Ok(corners)
}

struct Search<'a> {
    outline: &'a Outline,
    corners: Vec<Corner>,
    /// Whether the polygon itself turns by more than the angle at each point.
    sharp: Vec<bool>,
    /// Whether each point is too near a corner to be another.
    is_taken: Vec<bool>,
}

impl Search<'_> {
    /// Whether a point is sharp, and is not one of two sharp ends of a chamfer.
    fn stands_out(&self, rank: isize) -> bool {
        let is_sharp = |rank: isize| self.sharp[self.outline.wrap(rank)];
        is_sharp(rank) && !chamfers_at(self.outline, rank).any(|step| is_sharp(step) && is_sharp(step + 1))
    }

    fn take(&mut self, rank: isize, is_given: bool) -> Result<()> {
        let (outline, is_fixed) = (self.outline, is_given || self.stands_out(rank));
        outline.sharing_a_corner(rank).for_each(|near| self.is_taken[outline.wrap(near)] = true);
        let rank = outline.wrap(rank) as isize;
        memory::push(&mut self.corners, Corner { rank, position: outline.point(rank), is_given, is_fixed })
    }

    fn try_suspects(&mut self, angle: f64) -> Result<()> {
        let (outline, mut is_tried) = (self.outline, memory::filled(false, self.sharp.len())?);
        for (_, suspect) in suspects(outline, angle)? {
            if is_tried[outline.wrap(suspect)] || self.is_taken[outline.wrap(suspect)] {
                continue;
            }
            outline.around(suspect, SAME_SUSPECT).for_each(|near| is_tried[outline.wrap(near)] = true);
            if let Some(wedge) = Wedge::at(outline, suspect)
                && !self.is_taken[outline.wrap(wedge.nearest)]
                && wedge.is_corner(outline, angle)
                && (turns_at(outline, wedge.nearest, angle) || !is_clean(outline, wedge.nearest))
            {
                self.take(wedge.nearest, false)?;
            }
        }
        Ok(())
    }
}

fn is_clean(outline: &Outline, rank: isize) -> bool {
    ![rank - 1, rank]
        .into_iter()
        .chain(outline.around(rank, CLEAN_RADIUS))
        .any(|near| outline.is_jagged(near))
}

/// The steps into and out of a point that are short enough to be a corner that was cut off.
fn chamfers_at(outline: &Outline, rank: isize) -> impl Iterator<Item = isize> {
    (rank - 1..=rank).filter(|&step| outline.step(step).norm() <= LONGEST_CHAMFER * outline.tolerance)
}

/// Whether the polygon turns by more than the angle at a point, or across a chamfer there. On clean points that is
/// the true turn, which a wedge only estimates.
fn turns_at(outline: &Outline, rank: isize, angle: f64) -> bool {
    let mut steps = chamfers_at(outline, rank).map(|step| [step - 1, step + 1]).chain([[rank - 1, rank]]);
    steps.any(|[into, out_of]| turn(outline.step(into), outline.step(out_of)) > angle)
}

/// The suspects, sharpest first, each as the cosine of its turn and its rank.
fn suspects(outline: &Outline, angle: f64) -> Result<Vec<(f64, isize)>> {
    let arm = SUSPECT_ARM * outline.tolerance;
    let mut suspects = memory::collected((0..outline.len()).filter_map(|rank| {
        let (point, station) = (outline.point(rank), outline.station(rank));
        let (before, after) = (point - outline.at(station - arm), outline.at(station + arm) - point);
        (turn(before, after) > 0.5 * angle).then(|| (before.unit().dot(after.unit()), rank))
    }))?;
    sort::by(&mut suspects, |a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)))?;
    Ok(suspects)
}
