//! Checks the promise along the whole of a curve.
//!
//! A leg is convex, so a cubic lies in it if its Bézier points do. The peak curvature of a cubic is found from the
//! roots of a polynomial. Nothing here relies on samples, or on how the curve was found.

use super::corridor::{Corridor, Leg};
use super::passages::Passages;
use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::math::quadrature::Panel;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;
use crate::segment::energy::Energy;

/// A part whose Bézier points still leave the leg after so many halvings is taken to leave it too.
const DEEPEST: u32 = 12;

/// The peak curvature is known to this share.
const CURVATURE_ERROR: f64 = 1e-9;

/// What the check finds on one span.
#[derive(Clone, Copy)]
pub(super) struct Finding {
    pub energy: Energy,
    /// How far it leaves the corridor, as a share of the breadth there, or else 0.
    pub outside: f64,
    /// The share by which its curvature is too high, or else 0.
    pub too_tight: f64,
}

impl Finding {
    pub fn fault(&self) -> f64 {
        self.outside.max(self.too_tight)
    }
}

pub(super) struct Report {
    pub spans: Vec<Finding>,
    pub bending: f64,
    pub length: f64,
    /// The worst fault of any span. The promise is kept if it is 0.
    pub fault: f64,
}

impl Report {
    /// The curve must be finite.
    pub fn new(curve: &Curve<2>, passages: &Passages, corridor: &Corridor) -> Result<Self> {
        let mut spans = memory::collected(curve.cubics().map(|cubic| {
            let energy = Energy::of([cubic], cubic.length());
            // A cusp is a fault even with a least radius of 0, and so that radius counts as the rounding.
            let tightness = energy.max_curvature * corridor.min_radius.max(corridor.rounding);
            Finding { energy, outside: 0.0, too_tight: (tightness * (1.0 + CURVATURE_ERROR) - 1.0).max(0.0) }
        }))?;
        for (index, leg) in corridor.legs.iter().enumerate() {
            for (rank, (from, to)) in passages.parts(index, curve.ruler()).enumerate() {
                let part = curve.cubic(from.segment).part(from.u, to);
                let missed = if rank == 0 { leg.ends[0].excess(part.p0) } else { 0.0 };
                let outside = &mut spans[from.segment].outside;
                *outside = outside.max(missed.max(excess(&part, leg)) / leg.breadth());
            }
        }
        let (bending, length, fault) =
            spans.iter().fold((0.0, 0.0, 0.0), |(bending, length, fault), span| {
                (bending + span.energy.bending, length + span.energy.length, span.fault().max(fault))
            });
        Ok(Self { spans, bending, length, fault })
    }

    pub fn score(&self) -> f64 {
        self.bending * self.length
    }

    /// The error for a curve with a fault. It names the tightest bend if that is too tight.
    pub fn refusal(&self, curve: &Curve<2>, passages: &Passages, corridor: &Corridor) -> Error {
        let is_too_tight = corridor.min_radius > 0.0 && self.spans.iter().any(|span| span.too_tight > 0.0);
        let blame =
            |span: usize| if is_too_tight { self.spans[span].too_tight } else { self.spans[span].fault() };
        let worst = (0..self.spans.len())
            .fold(0, |worst, span| if blame(span) > blame(worst) { span } else { worst });
        let point = passages.point_at(0.5 * (curve.knots()[worst] + curve.knots()[worst + 1]), corridor);
        if !is_too_tight {
            let cure = "no smooth curve was found that stays in the corridor here; give more clearance";
            return Error::new(ErrorKind::NoRoute, "points", cure).at(point);
        }
        let cure = "the corridor is too tight here; give more clearance, or a smaller min_radius";
        let reached = 1.0 / self.spans[worst].energy.max_curvature;
        Error::new(ErrorKind::NoRoute, "points", cure)
            .at(point)
            .radius(reached / corridor.scale, corridor.min_radius / corridor.scale)
    }
}

/// 0 if a cubic lies in a leg, or else how far some place of it is outside.
fn excess(cubic: &Cubic<2>, leg: &Leg) -> f64 {
    let mut next = Some(Panel::WHOLE);
    while let Some(panel) = next {
        let part = cubic.part(panel.centre() - panel.radius(), panel.centre() + panel.radius());
        let [start, first, second, end] =
            part.bezier().map(Vector).map(|point| leg.disc_at(point).excess(point));
        let (on_curve, of_hull) = (start.max(end), first.max(second));
        if on_curve > 0.0 || (of_hull > 0.0 && panel.depth() == DEEPEST) {
            return on_curve.max(of_hull);
        }
        next = if of_hull > 0.0 { Some(panel.first_half()) } else { panel.next() };
    }
    0.0
}
