//! Pairs of arcs along a run of segments without a corner. Each reaches as far as it can, over any number of them.
//!
//! Pairs that all end on the curve use little more than one side of the tolerance. So each stage also keeps the
//! farthest pair that ends to its left, and to its right, and the next stage may go on from any of the three.

use super::arc::Arc;
use crate::curve::Curve;
use crate::curve::ruler::Place;
use crate::error::Result;
use crate::math::polynomial::refine;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;

/// How far a pair may end to the left of the curve, in tolerances.
const SIDES: [f64; 3] = [0.0, 0.55, -0.55];

/// There it still heads away, by so many times that distance over its length.
const DRIFT: f64 = 10.0;

/// The search for the longest pair stops within this share of it.
const PRECISION: f64 = 0.02;

/// The segments `first..end`.
pub(super) struct Bend<'a> {
    pub curve: &'a Curve<2>,
    pub tolerance: f64,
    pub first: usize,
    pub end: usize,
}

/// A pair, or at a cusp a line, and how far along the curve it gets.
#[derive(Clone, Copy)]
struct Leg {
    place: Place,
    point: Vector<2>,
    pair: Option<[Arc; 2]>,
    /// How many segments it spans.
    reach: f64,
    /// The index of the leg before it.
    before: usize,
}

impl Bend<'_> {
    pub fn arcs(&self) -> Result<Vec<Arc>> {
        let place = Place { segment: self.first, u: 0.0 };
        let mut legs =
            memory::collected([Leg { place, point: self.point(place), pair: None, reach: 1.0, before: 0 }])?;
        let mut stage = 0..1;
        let mut last = loop {
            if let Some(last) = stage.clone().find(|&index| legs[index].place.segment == self.end) {
                break last;
            }
            for side in SIDES {
                let farthest =
                    stage.clone().fold(None, |best, before| self.farther(&legs, before, side, best).or(best));
                farthest.into_iter().try_for_each(|leg| memory::push(&mut legs, leg))?;
            }
            stage = stage.end..legs.len();
        };
        let mut arcs = Vec::new();
        while last > 0 {
            let (Leg { point, pair, before, .. }, start) = (legs[last], legs[legs[last].before].point);
            match pair {
                Some([first, second]) => memory::extend(&mut arcs, &[second, first])?,
                None if start != point => memory::push(&mut arcs, Arc::line(start, point))?,
                None => (),
            }
            last = before;
        }
        arcs.reverse();
        Ok(arcs)
    }

    /// The longest leg from `legs[before]` to one `side`, if it gets farther than the `rival`. From the curve to
    /// the curve there always is one.
    fn farther(&self, legs: &[Leg], before: usize, side: f64, rival: Option<Leg>) -> Option<Leg> {
        let (start, most) = (&legs[before], self.ahead_of(legs[before].place));
        let attempt = |reach: f64| {
            let (place, pair) =
                (start.place.ahead(reach), self.pair(start, reach, if reach < most { side } else { 0.0 }));
            // Where no pair fits however short, the curve has a cusp.
            let is_cusp =
                || side == 0.0 && start.point == self.point(start.place) && self.is_speck(start.place, reach);
            let point = pair.map_or(self.point(place), |pair| pair[1].ends[1]);
            (pair.is_some() || is_cusp()).then_some(Leg { place, point, pair, reach, before })
        };
        let to_beat = rival.map(|rival| most - self.ahead_of(rival.place)).filter(|&reach| reach > 0.0);
        let mut reach = to_beat.map_or(start.reach, |reach| reach * (1.0 + PRECISION)).min(most);
        let (mut best, mut too_far, mut stride) = (None, f64::INFINITY, 1.0 + 4.0 * PRECISION);
        loop {
            match attempt(reach) {
                Some(leg) => best = Some(leg),
                None => too_far = reach,
            }
            reach = match best {
                None if to_beat.is_some() || self.is_speck(start.place, reach) => return None,
                None => reach / stride,
                Some(leg) if leg.reach == most || too_far <= leg.reach * (1.0 + PRECISION) => return best,
                Some(_) if too_far == f64::INFINITY => (reach * stride).min(most),
                Some(leg) => (leg.reach * too_far).sqrt(),
            };
            stride = (stride * stride).min(4.0);
        }
    }

    /// The pair over so many segments, if it keeps the tolerance.
    fn pair(&self, start: &Leg, reach: f64, side: f64) -> Option<[Arc; 2]> {
        let direction = |place: Place| {
            Some(self.curve.cubic(place.segment).direction(place.u)).filter(|&unit| unit != Vector::ZERO)
        };
        let place = start.place.ahead(reach).backed();
        let (end, along, aside) = (self.point(place), direction(place)?, side * self.tolerance);
        let tilt = DRIFT * aside / (end - start.point).norm().max(3.0 * DRIFT * self.tolerance);
        let leaving = start.pair.map(|pair| pair[1].tangent(1)).or_else(|| direction(start.place))?;
        let arriving = (along + along.left() * tilt).unit();
        // The joint moves toward the arc that misses.
        let mut share = 0.5;
        for step in [0.2, 0.1, 0.0] {
            let pair = Arc::pair([start.point, end + arriving.left() * aside], [leaving, arriving], share)?;
            match self.holds(&pair, start.place, reach) {
                [true, true] => return Some(pair),
                [false, false] => break,
                [is_first_good, _] => share += if is_first_good { step } else { -step },
            }
        }
        None
    }

    /// How many segments lie between a place and the end.
    fn ahead_of(&self, place: Place) -> f64 {
        (self.end - place.segment) as f64 - place.u
    }

    fn is_speck(&self, start: Place, reach: f64) -> bool {
        let mut size = 0.0;
        reach < 16.0 * f64::EPSILON
            || self.parts(start, reach).all(|part| {
                size += part.size();
                size <= 0.25 * self.tolerance
            })
    }

    /// For each arc, whether its part of the curve is within the tolerance.
    fn holds(&self, pair: &[Arc; 2], start: Place, reach: f64) -> [bool; 2] {
        let (joint, across) = (pair[1].ends[0], pair[1].tangent(0));
        let (mut arc, mut holds) = (0, [true; 2]);
        for mut part in self.parts(start, reach) {
            let past =
                |u: f64| ((part.derivative(u, 0) - joint).dot(across), part.derivative(u, 1).dot(across));
            if arc == 0 && past(1.0).0 >= 0.0 {
                let u = refine(past, 0.0, 1.0, 0.5);
                holds[0] = holds[0] && pair[0].holds(&part.part(0.0, u), self.tolerance);
                (arc, part) = (1, part.part(u, 1.0));
            }
            holds[arc] = holds[arc] && pair[arc].holds(&part, self.tolerance);
        }
        [holds[0], holds[1] && arc == 1]
    }

    fn parts(&self, start: Place, reach: f64) -> impl Iterator<Item = Cubic<2>> {
        let end = start.ahead(reach).backed();
        (start.segment..=end.segment).map(move |index| {
            let from = if index == start.segment { start.u } else { 0.0 };
            self.curve.cubic(index).part(from, if index == end.segment { end.u } else { 1.0 })
        })
    }

    fn point(&self, place: Place) -> Vector<2> {
        let Place { segment, u } =
            if place.segment == self.curve.segment_count() { place.backed() } else { place };
        self.curve.cubic(segment).derivative(u, 0)
    }
}

impl Place {
    fn ahead(self, segments: f64) -> Self {
        let sum = self.u + segments;
        // The way to the end of a run must not fall short of it by rounding.
        let sum = if (sum.round() - sum).abs() <= 2.0 * f64::EPSILON * sum { sum.round() } else { sum };
        Self { segment: self.segment + sum as usize, u: sum.fract() }
    }

    /// At a node, the end of the segment before it.
    fn backed(self) -> Self {
        if self.u == 0.0 { Self { segment: self.segment - 1, u: 1.0 } } else { self }
    }
}
