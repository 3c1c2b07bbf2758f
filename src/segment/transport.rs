//! Carrying a normal along a cubic in space without twisting it.
//!
//! If the normal is turned at once with the tangent from one direction to another, it ends up off by the area
//! that the tangent's path encloses with that shortcut on the unit sphere. That area is a smooth integral,
//! whatever the curvature does.

use super::cubic::Cubic;
use crate::math::polynomial::Quadratic;
use crate::math::quadrature::{GAUSS_8, Panel};
use crate::math::rotation::carried;
use crate::math::vector::Vector;

/// A panel is steady if its velocity differs from that at its centre by less than this share. The tangent then
/// turns little, and one 8-point rule gives the area.
const STEADY: f64 = 0.3;

/// A panel that is still unsteady after so many halvings holds a cusp. The frame crosses it as it does a corner.
const DEEPEST_UNSTEADY_PANEL: u32 = 40;

/// Within this angle of a half turn, rounding decides which way round is the shorter.
const STRAIGHT_BACK: f64 = 1e-8;

/// A unit tangent, and a unit normal across it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    pub tangent: Vector<3>,
    pub normal: Vector<3>,
}

impl Frame {
    /// The normal is the part of `near` that lies across the tangent. It is projected twice, because the first
    /// projection leaves a rounding error along the tangent.
    pub fn new(tangent: Vector<3>, near: Vector<3>) -> Self {
        let across = |vector: Vector<3>| (vector - tangent * vector.dot(tangent)).unit();
        Self { tangent, normal: across(across(near)) }
    }

    pub fn binormal(&self) -> Vector<3> {
        self.tangent.cross(self.normal)
    }

    /// Turned the shortest way onto a unit `tangent`, or left alone for a zero one. Where that points straight
    /// back, the normal stays.
    pub fn turned_onto(self, tangent: Vector<3>) -> Self {
        if tangent == Vector::ZERO {
            self
        } else if (self.tangent + tangent).squared() < STRAIGHT_BACK * STRAIGHT_BACK {
            Self::new(tangent, self.normal)
        } else {
            Self::new(tangent, carried(self.normal, self.tangent, tangent))
        }
    }

    /// Turned about the tangent, from the normal toward the binormal.
    pub fn twisted(self, angle: f64) -> Self {
        let (sine, cosine) = angle.sin_cos();
        Self { normal: self.normal * cosine + self.binormal() * sine, ..self }
    }

    /// The twist from this frame to one with the same tangent.
    pub fn angle_to(&self, other: &Self) -> f64 {
        other.normal.dot(self.binormal()).atan2(other.normal.dot(self.normal))
    }
}

impl Cubic<3> {
    /// From the `frame` with which the curve arrives at this segment to the one at `u`.
    pub fn transport(&self, frame: Frame, u: f64) -> Frame {
        let unit = self.rebased(self.unit_scale());
        let (velocity, mut frame) = (unit.velocity(), frame.turned_onto(unit.direction(0.0)));
        let mut next = Some(Panel::WHOLE);
        while let Some(panel) = next.filter(|panel| panel.centre() - panel.radius() < u && unit.size() > 0.0)
        {
            let Quadratic([mean, slope, bend]) = velocity.around(panel.centre(), panel.radius());
            if slope.norm() + bend.norm() < STEADY * mean.norm() {
                let (from, to) = (panel.centre() - panel.radius(), u.min(panel.centre() + panel.radius()));
                frame = across_panel(frame, &velocity.around(from.midpoint(to), 0.5 * (to - from)));
            } else if panel.depth() < DEEPEST_UNSTEADY_PANEL {
                next = Some(panel.first_half());
                continue;
            }
            next = panel.next();
        }
        frame.turned_onto(unit.direction(u))
    }
}

/// Carries the frame over a steady panel, whose `velocity` is given over [-1, 1].
fn across_panel(frame: Frame, velocity: &Quadratic<3>) -> Frame {
    let frame = frame.turned_onto(velocity.at(-1.0).unit());
    let rate = |x: f64| {
        let (value, slope) = (velocity.at(x), velocity.slope(x));
        let speed = value.squared().sqrt();
        frame.tangent.dot(value.cross(slope)) / (speed * (speed + frame.tangent.dot(value)))
    };
    let area = GAUSS_8[0].positions.iter().zip(GAUSS_8[0].weights).map(|(&x, weight)| weight * rate(x)).sum();
    frame.turned_onto(velocity.at(1.0).unit()).twisted(area)
}
