//! Moves each corner among noisy points to where its two sides meet.

use super::corner::{Corner, ranks_beside};
use super::outline::Outline;
use super::regression::Line;
use super::wedge::is_pointed;
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;

/// The points within so many tolerances of a corner say little about its sides, as tracing blunts a corner.
const BLUNTED: f64 = 1.0;

/// A small rounding reaches about so many tolerances along each side, and passes for a corner with short arms.
const ROUNDED: f64 = 4.0;

/// A side of this many tolerances can be rounded at both ends and still have half its length left to fit a line to.
const LONG_SIDE: f64 = 4.0 * ROUNDED;

/// A curved side is represented by the line fitted to this many tolerances of it, from the corner on. A longer stretch
/// would average more noise away, but bend away from the tangent.
const CURVED_ARM: f64 = 7.0;

/// The first round tells which points belong to which side, and the second fits the sides to the right points.
const ROUNDS: usize = 2;

/// Drops the corners that their whole sides show to be rounded, and moves the others unless they are fixed.
pub(super) fn place(outline: &Outline, corners: &mut Vec<Corner>) -> Result<()> {
    let is_kept = |&at: &usize| corners[at].is_fixed || is_rounded(outline, corners, at) != Some(true);
    *corners = memory::collected((0..corners.len()).filter(is_kept).map(|at| corners[at]))?;
    for _ in 0..ROUNDS {
        for at in 0..corners.len() {
            if !corners[at].is_fixed {
                corners[at] = at_the_meeting(outline, corners, at).unwrap_or(corners[at]);
            }
        }
    }
    Ok(())
}

/// Whether a corner's points keep away from where its sides meet. Only two long, straight sides can tell.
fn is_rounded(outline: &Outline, corners: &[Corner], at: usize) -> Option<bool> {
    let rank = corners[at].rank;
    let [arriving, leaving] = ranks_beside(outline, corners, at).map(|far| {
        let is_long = (outline.station(far) - outline.station(rank)).abs() > LONG_SIDE * outline.tolerance;
        straight_line(inner_points(outline, rank, far, ROUNDED), outline.tolerance).filter(|_| is_long)
    });
    let tip = outline.point(outline.nearest_to(arriving?.meet(&leaving?)?, rank));
    Some(!is_pointed([arriving?, leaving?], tip, outline.tolerance))
}

/// The corner where its sides meet, or as near to there as the tolerance allows.
fn at_the_meeting(outline: &Outline, corners: &[Corner], at: usize) -> Option<Corner> {
    let (corner, [before, after]) = (corners[at], ranks_beside(outline, corners, at));
    let [arriving, leaving] =
        [side_line(outline, corner.rank, before)?, side_line(outline, corner.rank, after)?];
    let apex = arriving.meet(&leaving)?;

    // The corner takes the place of a point within the tolerance of the apex, or else of the nearest. Among
    // several, the best leaves the points before it near the arriving line and those after it near the leaving one.
    // `misses` is the sum of those squared distances, less a part that is the same for all. Candidates are compared by
    // their distance from the apex, and then by `misses`.
    let (mut best, mut misses) = ((f64::INFINITY, f64::INFINITY, corner.rank), 0.0);
    for rank in outline.sharing_a_corner(corner.rank).filter(|rank| (before + 1..after).contains(rank)) {
        let point = outline.point(rank);
        misses -= leaving.squared_distance(point);
        let candidate = ((apex - point).norm().max(outline.tolerance), misses, rank);
        best = if candidate < best { candidate } else { best };
        misses += arriving.squared_distance(point);
    }
    Some(Corner { rank: best.2, ..corner }.moved_toward(apex, outline))
}

/// The line of the side from a corner to the rank `far`. It is fitted to the whole side if that is straight, and
/// otherwise to the points near the corner. A side with too few points for either runs along its first step.
fn side_line(outline: &Outline, corner: isize, far: isize) -> Option<Line> {
    let inner = inner_points(outline, corner, far, BLUNTED);
    let arm = inner.clone().take_while(|&(station, _)| {
        (station - outline.station(corner)).abs() <= CURVED_ARM * outline.tolerance
    });
    let first_step =
        [corner, corner + (far - corner).signum()].map(|rank| (outline.station(rank), outline.point(rank)));
    straight_line(inner, outline.tolerance)
        .or_else(|| Line::near(arm))
        .or_else(|| Line::near(first_step.into_iter()))
}

/// The points from a corner to the rank `far`, with their stations, except those within `margin` tolerances of an end.
fn inner_points(
    outline: &Outline,
    corner: isize,
    far: isize,
    margin: f64,
) -> impl Iterator<Item = (f64, Vector<3>)> + Clone {
    let ends = [corner, far].map(|end| outline.station(end));
    let ranks = (1..(far - corner).abs()).map(move |steps| corner + steps * (far - corner).signum());
    let points = ranks.map(|rank| (outline.station(rank), outline.point(rank)));
    points
        .filter(move |(station, _)| ends.iter().all(|end| (station - end).abs() > margin * outline.tolerance))
}

/// The line near some points, if it is within the tolerance of them all.
fn straight_line(mut points: impl Iterator<Item = (f64, Vector<3>)> + Clone, tolerance: f64) -> Option<Line> {
    Line::near(points.clone())
        .filter(|line| points.all(|(_, point)| line.squared_distance(point) <= tolerance * tolerance))
}
