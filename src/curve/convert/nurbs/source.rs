//! A B-spline that has passed its checks, and the Bézier form of its spans.

use super::bezier::{EMPTY_ROOM, HIGHEST_DEGREE, Room, Weighted, unweighted};
use crate::curve::convert::draft::Draft;
use crate::curve::knots::LEAST_GAP;
use crate::curve::query::hull::Bounds;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{check_each, check_finite, check_magnitudes};
use crate::math::real::unit_scale;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::Segment;

/// The least weight, as a share of the greatest. Its product with a coordinate does not vanish.
const LEAST_WEIGHT: f64 = 1e-100;

pub(in crate::curve::convert) struct Source<'a> {
    pub(super) degree: usize,
    knots: &'a [f64],
    controls: Vec<Weighted>,
    is_rational: bool,
    /// For each span of some length within the domain, the index of the knot at its start.
    pub(super) spans: Vec<usize>,
    /// Around the control points.
    pub(super) bounds: Bounds<3>,
}

impl<'a> Source<'a> {
    /// The control points have `dim` of the `coordinates` each. Without weights, `weights` is empty.
    pub fn new(
        knots: &'a [f64],
        coordinates: &[f64],
        dim: usize,
        degree: usize,
        weights: &[f64],
    ) -> Result<Self> {
        let count = coordinates.len() / dim;
        if !(1..=HIGHEST_DEGREE).contains(&degree) {
            return Err(Error::new(ErrorKind::Argument, "degree", "give one from 1 to 25").integer(degree));
        }
        if count <= degree {
            let cure = "give at least one more than the degree";
            return Err(
                Error::new(ErrorKind::TooFewPoints, "control_points", cure).mismatch(count, degree + 1)
            );
        }
        check_knots(knots, count + degree + 1)?;
        let spans = memory::collected((degree..count).filter(|&index| knots[index] < knots[index + 1]))?;
        if spans.is_empty() {
            let cure =
                "the curve ends at this knot, so it must be greater than knots[degree], where it starts";
            return Err(Error::new(ErrorKind::Knots, "knots", cure).at(count).number(knots[count]));
        }
        let scale = unit_scale(greatest_weight(weights, count)?);
        let is_rational = weights.iter().any(|&weight| weight != weights[0]);

        let (mut controls, mut bounds) = (memory::with_capacity(count)?, Bounds::EMPTY);
        for (index, point) in coordinates.chunks_exact(dim).enumerate() {
            let [x, y, z] = [point[0], point[1], point.get(2).copied().unwrap_or(0.0)];
            bounds = bounds.with([x, y, z]);
            controls.push(Vector([x, y, z, 1.0]) * if is_rational { weights[index] * scale } else { 1.0 });
        }
        Ok(Self { degree, knots, controls, is_rational, spans, bounds })
    }

    /// Whether [`Self::cubics`] is the curve itself.
    pub(super) fn is_cubic(&self) -> bool {
        self.degree <= 3 && !self.is_rational
    }

    /// How many derivatives the knots make continuous where a span meets the one before it. None if the curve itself
    /// may jump there.
    pub(super) fn continuity(&self, span: usize) -> Option<usize> {
        self.degree.checked_sub(self.spans[span] - self.spans[span - 1])
    }

    /// The parameters at which a span starts and ends.
    #[inline(never)]
    pub(super) fn domain(&self, span: usize) -> [f64; 2] {
        [self.knots[self.spans[span]], self.knots[self.spans[span] + 1]]
    }

    /// For each span, the cubic that has its ends and its derivatives there. The chain is open, and has a gap wherever
    /// the curve jumps.
    pub fn cubics(&self) -> Result<Draft> {
        let count = self.spans.len();
        let (mut segments, mut knots) = (memory::with_capacity(count)?, memory::with_capacity(count + 1)?);
        let (mut room, mut aims_at_c2) = (EMPTY_ROOM, count == 1);
        knots.push(self.domain(0)[0]);
        for span in 0..count {
            let ([start, end], [from, to]) = (self.derivatives(span, 1, &mut room), self.domain(span));
            let mut segment =
                Segment { ends: [start[0], end[0]], tangents: [start[1], end[1]], step: to - from };
            // What the knots make continuous must not differ even in its last digits.
            if let Some(&Segment { ends: [_, point], tangents: [_, tangent], .. }) = segments.last()
                && let Some(continuity) = self.continuity(span)
            {
                segment.ends[0] = point;
                segment.tangents[0] = if continuity >= 1 { tangent } else { segment.tangents[0] };
                aims_at_c2 |= continuity >= 2;
            }
            segments.push(segment);
            knots.push(to);
        }
        Ok(Draft { segments, knots, closed: false, aims_at_c2 })
    }

    /// At the start of a span and at its end: the point, and its derivatives up to the `highest`, which is 1 or 2.
    pub(super) fn derivatives(&self, span: usize, highest: usize, room: &mut Room) -> [[Vector<3>; 3]; 2] {
        let (mut starts, mut ends) = ([Vector::ZERO; 3], [Vector::ZERO; 3]);
        for order in 0..highest.min(self.degree) + 1 {
            let controls = self.bezier(span, order, room);
            [starts[order], ends[order]] = [controls[0], controls[controls.len() - 1]];
        }
        // This is the rule for the derivatives of a quotient.
        [starts, ends].map(|[value, first, second]: [Weighted; 3]| {
            let (point, per_weight) = (unweighted(value), 1.0 / value.0[3]);
            let velocity = (first.in_dimension() - point * first.0[3]) * per_weight;
            let acceleration = second.in_dimension() - point * second.0[3] - velocity * (2.0 * first.0[3]);
            [point, velocity, acceleration * per_weight]
        })
    }

    /// The Bézier control points of a span of the weighted curve, or of its derivative of some `order`. The differences
    /// are taken first, so that a very short span keeps the digits of its derivatives.
    pub(super) fn bezier<'r>(&self, span: usize, order: usize, room: &'r mut Room) -> &'r [Weighted] {
        let (last, [start, end], mut degree) = (self.spans[span], self.domain(span), self.degree);
        let mut knots = &self.knots[last + 1 - degree..=last + degree];
        room[..=degree].copy_from_slice(&self.controls[last - degree..=last]);
        for _ in 0..order {
            for index in 0..degree {
                room[index] = (room[index + 1] - room[index])
                    * (degree as f64 / (knots[index + degree] - knots[index]));
            }
            (knots, degree) = (&knots[1..knots.len() - 1], degree - 1);
        }
        // Boehm's method inserts the start until it stands as often as the degree, and then the end.
        for level in 1..degree {
            for index in 0..degree - level {
                let around = [knots[index + level - 1], knots[index + degree]];
                room[index] = between([room[index], room[index + 1]], around, start);
            }
        }
        for level in 1..degree {
            for index in (level + 1..=degree).rev() {
                room[index] =
                    between([room[index - 1], room[index]], [start, knots[degree + index - level]], end);
            }
        }
        &room[..=degree]
    }
}

/// The point at `t` on the line that passes two points at two parameters. It sets out from the nearer, so that it is
/// exact at both, and in any coordinate that they share.
fn between([first, second]: [Weighted; 2], [from, to]: [f64; 2], t: f64) -> Weighted {
    let (near, at) = if t - from <= to - t { (first, from) } else { (second, to) };
    near + (second - first) * ((t - at) / (to - from))
}

fn check_knots(knots: &[f64], needed: usize) -> Result<()> {
    let refusal = |cure| Error::new(ErrorKind::Knots, "knots", cure);
    if knots.len() != needed {
        let cure = "give as many as the control points plus the degree plus 1, each repeated by its multiplicity; \
                    a periodic curve lists its first `degree` control points again at the end";
        return Err(refusal(cure).mismatch(knots.len(), needed));
    }
    check_each(knots, |&knot| check_magnitudes("knots", &[knot]))?;
    match (1..needed)
        .find(|&index| knots[index] != knots[index - 1] && knots[index] - knots[index - 1] < LEAST_GAP)
    {
        Some(index) if knots[index] < knots[index - 1] => {
            Err(refusal("it is less than the knot before it; give them in order")
                .at(index)
                .number(knots[index]))
        }
        Some(index) => Err(refusal("it is within 1e-200 of the knot before it; make them equal")
            .at(index)
            .number(knots[index])),
        None => Ok(()),
    }
}

/// Checks the weights of `count` control points on the way.
fn greatest_weight(weights: &[f64], count: usize) -> Result<f64> {
    if !weights.is_empty() && weights.len() != count {
        let cure = "give one for each control point, or none";
        return Err(Error::new(ErrorKind::Argument, "weights", cure).mismatch(weights.len(), count));
    }
    check_each(weights, |&weight| check_finite("weights", weight))?;
    let greatest = weights.iter().copied().fold(0.0, f64::max);
    match weights.iter().position(|&weight| weight <= LEAST_WEIGHT * greatest) {
        Some(index) => {
            let cure = "give a positive weight, of more than 1e-100 times the greatest";
            Err(Error::new(ErrorKind::Argument, "weights", cure).at(index).number(weights[index]))
        }
        None => Ok(greatest),
    }
}
