//! One step of the search: each control point moves along its normal, by the answer of a quadratic program.
//!
//! Offsets and curvature are nearly linear in such moves. The score is bending × length, so its gradient is that of
//! bending + tension × length, where the tension is their present ratio. The Hessian is that of Gauss and Newton.

use super::check::Report;
use super::corridor::{Corridor, Disc, Leg, MARGIN};
use super::passages::Passages;
use crate::curve::ruler::{Place, Ruler};
use crate::error::Result;
use crate::fairing::draft::Draft;
use crate::fairing::interior_point::minimise;
use crate::fairing::program::{Bound, Program, Row, WINDOW};
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;

/// The weights of Simpson's rule at the even places of a span where the curve is sampled.
const SIMPSON: [f64; 5] = [1.0 / 12.0, 4.0 / 12.0, 2.0 / 12.0, 4.0 / 12.0, 1.0 / 12.0];
const PARTS: f64 = (SIMPSON.len() - 1) as f64;

/// The prices of the bounds, over the stiffness of a span. The radius gives way first, so that a failure shows what
/// radius the corridor allows. The limits on the step itself give way last.
const PRICE_OF_RADIUS: f64 = 1e4;
const PRICE_OF_CORRIDOR: f64 = 1e7;
const PRICE_OF_TRUST: f64 = 1e10;

/// The linear model is trusted while a span turns by at most so many radians, and its length changes by a share between
/// these two. A bend folds over if it shrinks too far, but it can grow safely.
const TRUSTED_TURN: f64 = 0.4;
const TRUSTED_STRETCH: [f64; 2] = [-0.4, 0.8];

/// Nor may a span move by more than so many times its length. The error of the model would else grow a small ripple
/// into a kink, round by round.
const TRUSTED_MOVE: f64 = 2.0;

/// A bound that is badly broken asks only for what one step can do, as the forces would else crumple the curve: to get
/// down to this share of a curvature or a distance, and to move by at most this share of a span.
const EASING: f64 = 0.6;
const MOST_DEMANDED: f64 = 0.5;

/// Any score under this counts as a straight line's.
pub(super) const LEAST_SCORE: f64 = 1e-12;

/// The move of each control point. `min_radius` is the one to aim for in this step.
pub(super) fn step(
    draft: &Draft,
    is_held: &[bool],
    report: &Report,
    passages: &Passages,
    corridor: &Corridor,
    min_radius: f64,
) -> Result<Vec<Vector<2>>> {
    let curve = draft.curve(corridor.directions)?;
    let mut normals = memory::collected(is_held.iter().enumerate().map(|(control, &is_held)| {
        let place = curve.ruler().place(draft.knots[draft.knot_of(control)]);
        if is_held { Vector::ZERO } else { curve.cubic(place.segment).direction(place.u).left() }
    }))?;
    let spans = memory::collected((0..draft.span_count()).map(|span| Span {
        cubic: curve.cubic(span),
        basis: draft.basis(span),
        normals: draft.window(span).map(|control| normals[control]),
        step: draft.step(span),
    }))?;
    let bending = report.bending + LEAST_SCORE / report.length;
    let program = Program::new(spans.len(), draft.closed)?;
    let mut model = Model { spans, tension: bending / report.length, min_radius, program };
    for segment in 0..draft.span_count() {
        for (rank, &weight) in SIMPSON.iter().enumerate() {
            let place = Place { segment, u: rank as f64 / PARTS };
            let (leg, _) = passages.leg_at(curve.ruler().value(place));
            model.add_sample(place, weight, &corridor.legs[leg], corridor)?;
        }
    }
    for leg in 0..corridor.legs.len() {
        model.add_leg(leg, curve.ruler(), passages, corridor)?;
    }
    let distances = minimise(&model.program, bending)?;
    normals.iter_mut().zip(distances).for_each(|(normal, distance)| *normal = *normal * distance);
    Ok(normals)
}

struct Span {
    cubic: Cubic<2>,
    basis: Cubic<WINDOW>,
    normals: [Vector<2>; WINDOW],
    step: f64,
}

impl Span {
    /// How the moves change the component along `direction` of the position (`order` 0) or of a derivative.
    #[inline]
    fn effect(&self, u: f64, order: u32, direction: Vector<2>) -> Row {
        let weights = self.basis.powers().derivative(u, order);
        Vector(std::array::from_fn(|rank| weights.0[rank] * self.normals[rank].dot(direction)))
    }
}

struct Model {
    spans: Vec<Span>,
    tension: f64,
    min_radius: f64,
    program: Program,
}

impl Model {
    /// Adds the score at a sample, and keeps it in its leg and above the least radius.
    fn add_sample(&mut self, place: Place, weight: f64, leg: &Leg, corridor: &Corridor) -> Result<()> {
        let Place { segment, u } = place;
        let (span, powers) = (&self.spans[segment], self.spans[segment].cubic.powers());
        let (velocity, acceleration) = (powers.derivative(u, 1), powers.derivative(u, 2));
        let (speed, step) = (velocity.squared().sqrt(), span.step);
        let (tangent, per_square) = (velocity * (1.0 / speed), 1.0 / velocity.squared());
        let curvature = tangent.wedge(acceleration) * per_square;
        // These are the changes of the direction, of the logarithm of the speed, and of the curvature.
        let [turn, stretch] = [tangent.left(), tangent].map(|axis| span.effect(u, 1, axis * (1.0 / speed)));
        let bend = (span.effect(u, 2, tangent.left()) - turn * tangent.dot(acceleration)) * per_square
            - stretch * (2.0 * curvature);

        let (block, length) = (&mut self.program.blocks[segment], weight * speed);
        let gradient = bend * (2.0 * curvature) + stretch * (curvature * curvature + self.tension);
        block.gradient = block.gradient + gradient * length;
        block.add_square(bend, 2.0 * length);
        // Without the curvature's part in this term, a round bend could be shifted at no cost.
        block.add_square(turn, (self.tension + 2.0 * curvature * curvature) * length);

        if u == 0.5 {
            let shift = span.effect(u, 0, tangent.left()) * (1.0 / step);
            self.bound(segment, shift, [-TRUSTED_MOVE, TRUSTED_MOVE], PRICE_OF_TRUST)?;
            self.bound(segment, turn, [-TRUSTED_TURN, TRUSTED_TURN], PRICE_OF_TRUST)?;
            self.bound(segment, stretch, TRUSTED_STRETCH, PRICE_OF_TRUST)?;
        }
        // The end of a span is the start of the next, and is bounded there.
        if u == 1.0 && (corridor.closed || segment + 1 < self.spans.len()) {
            return Ok(());
        }
        // One step cannot bend a span by a whole radian, so the bound is left out where that would not reach it.
        if self.min_radius * (curvature.abs() + 1.0 / step) > 1.0 {
            let most = ((1.0 - MARGIN) / self.min_radius).max(EASING * curvature.abs());
            let limits = [-most - curvature, most - curvature].map(|limit| limit * step);
            self.bound(segment, bend * step, limits, PRICE_OF_RADIUS)?;
        }
        if corridor.is_line(leg) {
            Ok(())
        } else {
            self.keep_in(place, 0.0, &|position| leg.disc_at(position))
        }
    }

    /// Keeps the passage at the start of a leg in its disc.
    fn add_leg(
        &mut self,
        index: usize,
        ruler: Ruler<'_>,
        passages: &Passages,
        corridor: &Corridor,
    ) -> Result<()> {
        let (leg, [from, to]) = (&corridor.legs[index], [passages.0[index], passages.0[index + 1]]);
        let radius = if corridor.is_pin(index) { 0.0 } else { leg.ends[0].radius };
        self.keep_in(ruler.place(from), 0.0, &|_| Disc { radius, ..leg.ends[0] })?;
        // Where a leg narrows to a point, the curve could leave it before the next sample. So its tangent must
        // point into the leg too.
        for (end, t, sign) in [(leg.ends[0], from, 1.0), (leg.ends[1], to, -1.0)] {
            if leg.breadth() > 2.0 * end.radius && leg.length > leg.breadth() - end.radius {
                let place = ruler.place(t);
                let to_sample = ((to - from) / self.spans[place.segment].step).min(1.0 / PARTS);
                self.keep_in(place, sign * to_sample / 3.0, &|handle| leg.disc_at(handle))?;
            }
        }
        Ok(())
    }

    /// Keeps in a disc the point that lies `lead` times the velocity ahead of a place.
    fn keep_in(
        &mut self,
        Place { segment, u }: Place,
        lead: f64,
        disc_at: &dyn Fn(Vector<2>) -> Disc,
    ) -> Result<()> {
        let span = &self.spans[segment];
        let velocity = span.cubic.derivative(u, 1);
        let (point, normal) = (span.cubic.derivative(u, 0) + velocity * lead, velocity.unit().left());
        let (row, per_step) = (span.effect(u, 0, normal) + span.effect(u, 1, normal * lead), 1.0 / span.step);
        let disc = disc_at(point);
        let (middle, half) = disc.chord(point, normal);
        // A normal that misses the disc, or nearly so, would allow no room at all. Yet the passage is free to slide
        // after this step, so it is only asked to come nearer.
        let half = half.max((EASING * middle.abs()).min(disc.radius * (1.0 - MARGIN)));
        let [low, high] = [middle - half, middle + half].map(|limit| limit * per_step);
        let limits = [low.min(MOST_DEMANDED), high.max(-MOST_DEMANDED)];
        self.bound(segment, row * per_step, limits, PRICE_OF_CORRIDOR)
    }

    /// The row and its limits have no unit. The stiffness of a span is that of a beam and of a taut string.
    fn bound(&mut self, window: usize, row: Row, [low, high]: [f64; 2], price: f64) -> Result<()> {
        let step = self.spans[window].step;
        let price = price * (1.0 / step + self.tension * step);
        memory::push(&mut self.program.bounds, Bound { window, row, low, high, price })
    }
}
