//! The first curve: the polyline, pulled tight and then rounded at the scale of its clearance.
//!
//! It need not keep the corridor or the radius. But the search only moves a curve sideways, so it must have no cusp,
//! and no loop that is merely noise.

use super::corridor::Corridor;
use super::passages::Passages;
use super::polygon::{blunted, pulled_tight, rounding_step, thinned};
use crate::curve::ruler::Ruler;
use crate::error::Result;
use crate::fairing::draft::Draft;
use crate::fairing::grading::{Demand, graded_knots};
use crate::memory;

/// No point is pulled farther than this share of the size of the path, so that a loop cannot shrink to nothing.
const FARTHEST_PULL: f64 = 0.25;

/// A draft misses a point if it passes at so many clearances, or if the point lies this share of its clearance ahead of
/// its passage or behind it, which leaves next to no room sideways.
const FAR: f64 = 1.2;
const ABREAST: f64 = 0.95;

/// A point that is missed is pulled only this share as far in the next attempt, of which there are at most so many.
const SHORTENING: f64 = 0.4;
const MOST_ATTEMPTS: usize = 4;

/// The draft whose points are all pulled as far as they may be, which leaves the least noise.
pub(super) fn tightest_draft(corridor: &Corridor) -> Result<(Draft, Passages)> {
    let (draft, mut passages) = rounded(&longest_pulls(corridor)?, corridor)?;
    passages.follow(&draft.curve(corridor.directions)?, corridor)?;
    Ok((draft, passages))
}

fn longest_pulls(corridor: &Corridor) -> Result<Vec<f64>> {
    memory::collected(corridor.discs.iter().enumerate().map(|(point, disc)| {
        if corridor.is_end(point) { 0.0 } else { disc.radius.min(FARTHEST_PULL * corridor.size) }
    }))
}

/// A draft that comes nearer to the points which the tightest one misses, if there are any.
pub(super) fn nearer_draft(corridor: &Corridor) -> Result<Option<(Draft, Passages)>> {
    let mut pulls = longest_pulls(corridor)?;
    let mut attempts = 1;
    loop {
        let (draft, mut passages) = rounded(&pulls, corridor)?;
        let curve = draft.curve(corridor.directions)?;
        passages.follow(&curve, corridor)?;
        // Sideways moves will not reach a point that lies far off, or far ahead or behind because the path doubles
        // back there. So the draft must come nearer by itself.
        let mut is_complete = true;
        for ((disc, &t), pull) in corridor.discs.iter().zip(&passages.0).zip(&mut pulls) {
            let place = curve.ruler().place(t);
            let cubic = curve.cubic(place.segment);
            let miss = disc.centre - cubic.derivative(place.u, 0);
            let is_far = miss.norm() > FAR * disc.radius
                || cubic.direction(place.u).dot(miss).abs() > ABREAST * disc.radius;
            if is_far && *pull > corridor.rounding {
                (*pull, is_complete) = (*pull * SHORTENING, false);
            }
        }
        if is_complete || attempts == MOST_ATTEMPTS {
            return Ok((attempts > 1).then_some((draft, passages)));
        }
        attempts += 1;
    }
}

/// The draft for points that may each be pulled so far, and a guess at their passages.
fn rounded(pulls: &[f64], corridor: &Corridor) -> Result<(Draft, Passages)> {
    let pulled = pulled_tight(pulls, corridor)?;
    let path = blunted(&thinned(&pulled, corridor)?, corridor)?;
    let mut marks = memory::filled(0.0, path.len())?;
    for index in 1..path.len() {
        marks[index] = marks[index - 1] + (path[index].position - path[index - 1].position).norm();
    }
    let demands =
        (0..path.len()).map(|index| Demand { at: marks[index], step: rounding_step(&path, index, corridor) });
    let knots = graded_knots(&mut memory::collected(demands)?, corridor.closed)?;

    // With its control points on the path, a B-spline has no more wiggles than the path has.
    let ruler = Ruler { marks: &marks, wraps: corridor.closed };
    let draft = Draft::new(knots, corridor.closed, &|knot, [before, after]| {
        let place = ruler.place(knot + (after - before) / 3.0);
        let [from, to] = [path[place.segment].position, path[place.segment + 1].position];
        from + (to - from) * place.u
    })?;

    let mut index = 0;
    let passages = pulled.iter().map(|vertex| {
        while index + 1 < path.len() && path[index + 1].point <= vertex.point {
            index += 1;
        }
        // The point of a blunted corner is passed at the middle one of its three vertices.
        let is_blunted = index >= 2 && path[index - 2].point == path[index].point;
        marks[index - usize::from(is_blunted)]
    });
    Ok((draft, Passages(memory::collected(passages)?)))
}
