//! The closest point that is reached by going downhill from a given place.

use super::closest::Closest;
use crate::curve::Curve;
use crate::curve::ruler::Place;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{check_each, check_magnitudes, check_points};
use crate::math::polynomial::{Roots, refine, roots};
use crate::math::real::unit_scale;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

impl<const D: usize> Curve<D> {
    pub fn closest_near(&self, point: [f64; D], near: f64) -> Result<Closest> {
        check_magnitudes("point", &point)?;
        Ok(self.closest_from(self.ruler().checked_place("near", near)?, Vector(point)))
    }

    pub fn closest_near_many(
        &self,
        points: &[[f64; D]],
        near: &[f64],
    ) -> Result<impl ExactSizeIterator<Item = Closest>> {
        if near.len() != points.len() {
            let cure = "give one parameter for each point";
            return Err(Error::new(ErrorKind::Argument, "near", cure).mismatch(near.len(), points.len()));
        }
        check_points("points", points)?;
        let ruler = self.ruler();
        check_each(near, |&t| ruler.checked_place("near", t).map(drop))?;
        Ok(points.iter().zip(near).map(move |(&point, &t)| self.closest_from(ruler.place(t), Vector(point))))
    }

    fn closest_from(&self, start: Place, point: Vector<D>) -> Closest {
        let place = self.downhill(start, point);
        let distance = (self.cubic(place.segment).derivative(place.u, 0) - point).norm();
        Closest { t: self.ruler().value(place), distance }
    }

    /// The place at which the distance to `point` stops falling. Where it falls both ways, the walk goes forward.
    #[inline(never)]
    pub fn downhill(&self, start: Place, point: Vector<D>) -> Place {
        self.descend(start, point, true).or_else(|| self.descend(start, point, false)).unwrap_or(start)
    }

    /// Where a walk in one direction ends, unless the distance rises from the start.
    fn descend(&self, start: Place, point: Vector<D>, is_forward: bool) -> Option<Place> {
        let (count, mut place, mut reached) = (self.segment_count(), start, None);
        let (entry, exit) = if is_forward { (0.0, 1.0) } else { (1.0, 0.0) };
        // From the centre of a circle the distance may never rise, so one lap is the most.
        for _ in 0..=count {
            if place.u != exit {
                let bottom = first_minimum(&self.cubic(place.segment), point, place.u, exit);
                if bottom != Some(place.u) {
                    reached = Some(Place { u: bottom.unwrap_or(exit), ..place });
                }
                if bottom.is_some() {
                    break;
                }
            }
            let segment = match (is_forward, place.segment) {
                (true, segment) if segment + 1 < count => segment + 1,
                (false, segment @ 1..) => segment - 1,
                _ if self.is_closed() => count - 1 - place.segment,
                _ => break,
            };
            place = Place { segment, u: entry };
        }
        reached
    }
}

/// The first u on the way from `from` to `to` beyond which the distance to `point` rises.
fn first_minimum<const D: usize>(cubic: &Cubic<D>, point: Vector<D>, from: f64, to: f64) -> Option<f64> {
    // The point may be far larger or far smaller than the segment, and no square may overflow.
    let scale = unit_scale((cubic.p0 - point).extent()).min(cubic.unit_scale());
    let (start, cubic) = ((cubic.p0 - point) * scale, cubic.rebased(scale));
    let (velocity, way) = (cubic.velocity(), if from < to { 1.0 } else { -1.0 });
    // The slope is that of half the squared distance, and comes with its own derivative.
    let slope = |u: f64| {
        let (offset, rate) = (start + cubic.derivative(u, 0), cubic.derivative(u, 1));
        (offset.dot(rate) * way, (rate.squared() + offset.dot(velocity.slope(u))) * way)
    };
    let (mut last, mut at_last) = (from, slope(from).0);
    if at_last > 0.0 {
        return Some(from);
    }

    let [c0, c1, c2] = velocity.0;
    let mut bend = [0.0; 6];
    for (i, term) in [start, c0, c1 * 0.5, c2 * (1.0 / 3.0)].iter().enumerate() {
        for (j, &rate) in velocity.0.iter().enumerate() {
            bend[i + j] += (i + j) as f64 * term.dot(rate);
        }
    }
    // Near the curve the squared distance is convex, and then no turns of the slope have to be found.
    let is_convex = bend[2..].iter().fold(bend[1], |least, term| least + term.min(0.0)) > 0.0;
    let turns = if is_convex { Roots::default() } else { roots(&bend[1..], from.min(to), from.max(to)) };
    for rank in 0..=turns.len() {
        let index = if from < to { rank } else { turns.len().wrapping_sub(rank + 1) };
        let next = turns.get(index).copied().unwrap_or(to);
        let at_next = slope(next).0;
        if at_next > 0.0 {
            return Some(refine(slope, last, next, last + (next - last) * (at_last / (at_last - at_next))));
        }
        (last, at_last) = (next, at_next);
    }
    None
}
