//! Where the polygons meet themselves and each other.
//!
//! An edge includes its start but not its end, so that each pass of a polygon through a point belongs to just one edge.

use std::cmp::Ordering;

use super::grid::Fraction;
use super::polygons::{Polygons, REACH};
use crate::curve::query::oriented_tree::Reach;
use crate::error::Result;
use crate::math::disjoint_sets::DisjointSets;
use crate::math::sort;
use crate::memory;
use crate::plane::loops::Loops;

/// A place on a polygon.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub edge: usize,
    /// How far along the edge it lies, from 0 up to but not including 1.
    pub share: Fraction,
}

impl Place {
    pub fn start_of(edge: usize) -> Self {
        Self { edge, share: Fraction::ZERO }
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        self.edge.cmp(&other.edge).then_with(|| self.share.compare(other.share))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Visit {
    pub place: Place,
    /// The index of the first visit to the same point.
    pub junction: usize,
}

/// The visits of each polygon, in order along it. Its first and its rightmost corner always count as junctions, as
/// the later steps start from those.
pub(super) fn visits(polygons: &Polygons) -> Result<Loops<Visit>> {
    // Each meeting adds its two places side by side, the first at an even index.
    let mut places = Vec::new();
    polygons.index.pairs(
        Reach::fixed(REACH),
        &mut |_| true,
        &mut |[first, second]| match first == second {
            true => Ok(()),
            false => add_meetings(polygons, [first, second], &mut places),
        },
    )?;
    let paired = places.len();
    for (edges, rightmost) in polygons.corners.ranges().zip(polygons.rightmost()) {
        memory::extend(&mut places, &[edges.start, rightmost].map(Place::start_of))?;
    }
    let by_share = |&a: &usize, &b: &usize| places[a].share.compare(places[b].share);
    let mut order = memory::collected(0..places.len())?;
    sort::in_groups(&mut order, polygons.successors.len(), |&index| places[index].edge, by_share)?;

    let (mut visits, mut visit_of) = (Loops::with_capacity(places.len())?, memory::filled(0, places.len())?);
    let mut same_places = order.chunk_by(|&a, &b| places[a].compare(&places[b]).is_eq()).peekable();
    for edges in polygons.corners.ranges() {
        while let Some(same) = same_places.next_if(|same| places[same[0]].edge < edges.end) {
            same.iter().for_each(|&index| visit_of[index] = visits.items.len());
            visits.push(Visit { place: places[same[0]], junction: 0 })?;
        }
        visits.close()?;
    }
    let mut junctions = DisjointSets::new(visits.items.len())?;
    visit_of[..paired].chunks_exact(2).for_each(|pair| junctions.unite(pair[0], pair[1]));
    visits.items.iter_mut().enumerate().for_each(|(index, visit)| visit.junction = junctions.root(index));
    Ok(visits)
}

/// Adds the place on each of two edges where they meet, or where a stretch that they share starts or ends.
fn add_meetings(polygons: &Polygons, edges: [usize; 2], places: &mut Vec<Place>) -> Result<()> {
    let [[a, b], [c, d]] = edges.map(|edge| polygons.ends(edge));
    let turn = (b - a).wedge(d - c);
    if turn != 0 {
        let place = |edge, numerator| {
            let share = Fraction::new(numerator, turn).filter(|share| share.compare_to_one().is_lt())?;
            Some(Place { edge, share })
        };
        return match (place(edges[0], (c - a).wedge(d - c)), place(edges[1], (c - a).wedge(b - a))) {
            (Some(first), Some(second)) => memory::extend(places, &[first, second]),
            _ => Ok(()),
        };
    } else if (b - a).wedge(c - a) != 0 {
        return Ok(());
    }
    let are_opposite = (b - a).dot(d - c) < 0;
    for [own, other] in [edges, [edges[1], edges[0]]] {
        let ([start, end], [point, _]) = (polygons.ends(own), polygons.ends(other));
        let share = Fraction::new((point - start).dot(end - start), (end - start).dot(end - start));
        let place = match share.map(|share| (share, share.compare_to_one())) {
            Some((share, Ordering::Less)) => Place { edge: own, share },
            // The tip of a spike is passed only once, but it ends a shared stretch, and so must be a junction.
            Some((_, Ordering::Equal)) if are_opposite => Place::start_of(polygons.successors[own]),
            _ => continue,
        };
        memory::extend(places, &[place, Place::start_of(other)])?;
    }
    Ok(())
}
