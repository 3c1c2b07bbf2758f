//! The parameters at which a curve passes the points.
//!
//! They never descend. From one passage to the next the curve belongs to the leg between those two points and to no
//! other, which is why it can take no short cut where the path comes near itself.

use super::corridor::Corridor;
use crate::curve::Curve;
use crate::curve::ruler::{Place, Ruler};
use crate::error::Result;
use crate::math::real::Real;
use crate::memory;

/// The shares of their radii to which the discs are shrunk in turn. They are densest near 1, where it matters
/// most. The first are over 1, so that points which the curve still misses get their order too.
const SHRINKING: [f64; 9] = [1.5, 1.2, 1.07, 0.99, 0.95, 0.88, 0.75, 0.5, 0.0];

/// The speed is near 1 but at a passing cusp, where its inverse counts as this.
const MOST_SLOWNESS: f64 = 4.0;

/// One for each point. A loop has one more, a lap after the first, and they may lie outside its domain.
pub(super) struct Passages(pub Vec<f64>);

impl Passages {
    /// Moves each passage to the foot of its point on the curve. Points whose feet are out of order share a passage,
    /// which lies about as deep in the disc of the one as of the other.
    pub fn follow(&mut self, curve: &Curve<2>, corridor: &Corridor) -> Result<()> {
        let (ruler, count) = (curve.ruler(), corridor.discs.len());
        let end = ruler.ends().1;
        let feet = memory::collected(corridor.discs.iter().zip(&self.0).map(|(disc, &last)| {
            let place = curve.downhill(ruler.place(last), disc.centre);
            let (t, cubic) = (ruler.value(place), curve.cubic(place.segment));
            let laps = if corridor.closed { ((last - t) / end).round() } else { 0.0 };
            let step = ruler.marks[place.segment + 1] - ruler.marks[place.segment];
            Foot {
                t: t + laps * end,
                squared_distance: (cubic.derivative(place.u, 0) - disc.centre).squared(),
                slowness: (step / cubic.derivative(place.u, 1).squared().sqrt()).min(MOST_SLOWNESS),
            }
        }))?;

        // Each passage has a range, which narrows as the discs are shrunk.
        let whole = if corridor.closed { [f64::NEG_INFINITY, f64::INFINITY] } else { [0.0, end] };
        let mut ranges = memory::filled(whole, count)?;
        if !corridor.closed {
            (ranges[0], ranges[count - 1]) = ([0.0; 2], [end; 2]);
        }
        for share in SHRINKING {
            for ((range, foot), disc) in ranges.iter_mut().zip(&feet).zip(&corridor.discs) {
                let radius = share * disc.radius;
                let half = (radius * radius - foot.squared_distance).greater(0.0).sqrt() * foot.slowness;
                *range = [foot.t - half, foot.t + half].map(|t| t.greater(range[0]).lesser(range[1]));
            }
            put_in_order(&mut ranges, corridor.closed.then_some(end));
        }
        self.0.iter_mut().zip(ranges).for_each(|(t, [earliest, latest])| *t = 0.5 * (earliest + latest));
        if corridor.closed {
            self.0[count] = self.0[0] + end;
        }
        Ok(())
    }

    /// The leg that the curve is in at a parameter of its domain, and that parameter in the lap of the passages.
    pub fn leg_at(&self, t: f64) -> (usize, f64) {
        let (first, last) = (self.0[0], self.0[self.0.len() - 1]);
        let t = if (first..=last).contains(&t) { t } else { first + (t - first).rem_euclid(last - first) };
        (self.0[1..self.0.len() - 1].partition_point(|&passage| passage <= t), t)
    }

    /// The point that is passed nearest to a parameter.
    pub fn point_at(&self, t: f64, corridor: &Corridor) -> usize {
        let (leg, t) = self.leg_at(t);
        (leg + usize::from(self.0[leg + 1] - t < t - self.0[leg])) % corridor.discs.len()
    }

    /// The parts of spans that belong to a leg, each as its start and its last u. There is always one.
    pub fn parts(&self, leg: usize, ruler: Ruler<'_>) -> impl Iterator<Item = (Place, f64)> + use<> {
        let count = ruler.marks.len() - 1;
        let (from, to) = (ruler.place(self.0[leg]), ruler.place(self.0[leg + 1]));
        // How many laps lie between the two places, to the nearest: 1 if the leg crosses the seam.
        let laps = (self.0[leg + 1] - self.0[leg] - (ruler.value(to) - ruler.value(from))) / ruler.ends().1;
        let last = (to.segment + count * laps.round() as usize).max(from.segment);
        (from.segment..=last).map(move |span| {
            let u = if span == from.segment { from.u } else { 0.0 };
            (Place { segment: span % count, u }, if span == last { to.u } else { 1.0 })
        })
    }
}

/// Where the curve comes nearest to a point.
struct Foot {
    t: f64,
    squared_distance: f64,
    /// 1 over the speed.
    slowness: f64,
}

/// A point cannot be passed before an earlier one can, nor after a later one must. Where that leaves it no range,
/// the best compromise lies between the two limits, so they change places.
fn put_in_order(ranges: &mut [[f64; 2]], lap: Option<f64>) {
    let (mut earliest, mut latest, last) = (f64::NEG_INFINITY, f64::INFINITY, ranges.len() - 1);
    for _ in 0..=usize::from(lap.is_some()) {
        for rank in 0..=last {
            (earliest, latest) = (earliest.greater(ranges[rank][0]), latest.lesser(ranges[last - rank][1]));
            (ranges[rank][0], ranges[last - rank][1]) = (earliest, latest);
        }
        (earliest, latest) = (earliest - lap.unwrap_or(0.0), latest + lap.unwrap_or(0.0));
    }
    ranges.iter_mut().for_each(|range| *range = [range[0].lesser(range[1]), range[0].greater(range[1])]);
}
