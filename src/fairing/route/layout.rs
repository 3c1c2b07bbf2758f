//! Knots that follow the bends, and a parameter that follows the length.

use super::check::Report;
use super::corridor::Corridor;
use super::passages::Passages;
use crate::curve::Curve;
use crate::curve::ruler::Ruler;
use crate::error::Result;
use crate::fairing::draft::Draft;
use crate::fairing::grading::{Demand, graded_knots};
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;

/// A bend of radius r crosses a corridor of breadth b in a length of about √(b r). A step is this share of that.
const STEP_OF_CROSSING: f64 = 0.5;

/// A span turns by at most so many radians, at which the curvature of a cubic still follows that of a circle.
const MOST_TURN: f64 = 0.3;

/// The knots are kept until a span is so many times too long, or there are so many times too many.
const LEEWAY: f64 = 1.4;

/// They are also laid out anew when the speed is this far from 1.
const MOST_DRIFT: f64 = 0.1;

/// The step that suits a bend.
pub(super) fn step_for(curvature: f64, breadth: f64) -> f64 {
    (STEP_OF_CROSSING * (breadth / curvature).sqrt()).min(MOST_TURN / curvature)
}

/// For each span, the longest step that is allowed there because a longer one left a fault.
pub(super) struct Refinement(Vec<f64>);

impl Refinement {
    pub fn none(spans: usize) -> Result<Self> {
        memory::filled(f64::INFINITY, spans).map(Self)
    }

    pub fn halve_at_faults(&mut self, report: &Report) {
        for (longest, span) in self.0.iter_mut().zip(&report.spans).filter(|(_, span)| span.fault() > 0.0) {
            *longest = 0.5 * span.energy.length;
        }
    }
}

/// The same shape on new knots, unless the old ones will still do. The passages and the refinement move with it.
pub(super) fn laid_out_anew(
    curve: &Curve<2>,
    report: &Report,
    corridor: &Corridor,
    passages: &mut Passages,
    refinement: &mut Refinement,
) -> Result<Option<Draft>> {
    let (old, count) = (curve.ruler(), curve.segment_count());
    let mut marks = memory::filled(0.0, count + 1)?;
    let mut demands = memory::filled(Demand { at: 0.0, step: f64::INFINITY }, count + 2)?;
    let mut will_do = true;
    for (span, finding) in report.spans.iter().enumerate() {
        let (length, from, to) = (finding.energy.length, old.marks[span], old.marks[span + 1]);
        let leg = &corridor.legs[passages.leg_at(0.5 * (from + to)).0];
        let curvature = if corridor.is_line(leg) { 0.0 } else { finding.energy.max_curvature };
        // Shrinking by degrees keeps a passing kink from drawing knots to itself.
        let step = step_for(curvature, leg.breadth()).max(length / 4.0).min(refinement.0[span]);
        will_do &= length <= LEEWAY * step && (length / (to - from) - 1.0).abs() <= MOST_DRIFT;
        marks[span + 1] = marks[span] + length;
        demands[span + 1] = Demand { at: marks[span] + 0.5 * length, step };
    }
    demands[count + 1].at = marks[count];
    let knots = graded_knots(&mut demands, corridor.closed)?;
    if will_do && count as f64 <= LEEWAY * (knots.len() - 1) as f64 {
        return Ok(None);
    }

    let lengths = Ruler { marks: &marks, ..old };
    for t in &mut passages.0 {
        let place = old.place(*t);
        *t = lengths.value(place) + ((*t - old.value(place)) / old.ends().1).round() * marks[count];
    }
    let middles = knots.windows(2).map(|ends| lengths.segment(0.5 * (ends[0] + ends[1])));
    refinement.0 = memory::collected(middles.map(|span| refinement.0[span]))?;
    // This is the control point of the cubic that has the curve's position, tangent and curvature at the knot.
    Draft::new(knots, corridor.closed, &|knot, [before, after]| {
        let place = lengths.place(knot);
        let cubic = curve.cubic(place.segment);
        let u = u_at_share(&cubic, report.spans[place.segment].energy.length, place.u);
        let (tangent, bend) = (cubic.direction(u), cubic.curvature(u) * before * after / 6.0);
        cubic.derivative(u, 0) + tangent * ((after - before) / 3.0) - tangent.left() * bend
    })
    .map(Some)
}

/// About where a cubic has covered a share of its length, from its speeds at the ends.
fn u_at_share(cubic: &Cubic<2>, length: f64, share: f64) -> f64 {
    // A Hermite cubic from 0 to 1 ascends as long as neither slope passes 3.
    let [v0, v1] = [cubic.v0, cubic.v1].map(|velocity| Vector([(length / velocity.norm()).min(3.0)]));
    Cubic { p0: Vector([0.0]), p1: Vector([1.0]), v0, v1 }.derivative(share, 0).0[0]
}
