//! Where a curve's direction jumps.

use std::f64::consts::PI;

use crate::curve::Curve;
use crate::curve::ruler::{Place, Ruler};
use crate::error::Result;
use crate::limits::{PARALLEL, ROUNDING};
use crate::math::angle::angle_between;
use crate::math::polynomial::roots;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;

/// A place where a curve kinks.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Corner {
    /// Its parameter.
    pub t: f64,
    /// By how many radians the direction turns, up to π. In 2D it is negative for a turn to the right.
    pub angle: f64,
}

/// A unit direction, and by how many radians rounding may have turned it.
#[derive(Clone, Copy)]
pub(crate) struct Heading {
    pub direction: Vector<3>,
    doubt: f64,
}

impl<const D: usize> Curve<D> {
    pub fn corners(&self) -> Result<Vec<Corner>> {
        corners(self.ruler(), &|segment| self.segments().get(segment).in_dimension().cubic(), D == 2)
    }
}

/// A plane curve comes as one in space, so that this is compiled only once.
#[inline(never)]
fn corners(ruler: Ruler<'_>, cubic: &dyn Fn(usize) -> Cubic<3>, is_plane: bool) -> Result<Vec<Corner>> {
    let (segments, mut corners) = (0..ruler.marks.len() - 1, Vec::new());
    // A loop arrives at its start as it does at its end.
    let mut arriving = if ruler.wraps {
        segments.clone().rev().find_map(|segment| cubic(segment).heading(1.0))
    } else {
        None
    };
    for segment in segments {
        let cubic = cubic(segment);
        // A segment that is only a point has no say.
        let Some(leaving) = cubic.heading(0.0) else { continue };
        if let Some(Heading { direction, doubt }) = arriving
            && (leaving.direction - direction).squared().sqrt() > PARALLEL + doubt + leaving.doubt
        {
            let (angle, is_right) =
                (angle_between(direction, leaving.direction), direction.cross(leaving.direction).0[2] < 0.0);
            let angle = if is_plane && is_right { -angle } else { angle };
            memory::push(&mut corners, Corner { t: ruler.marks[segment], angle })?;
        }
        cubic.cusps(|u| {
            memory::push(&mut corners, Corner { t: ruler.value(Place { segment, u }), angle: PI })
        })?;
        arriving = cubic.heading(1.0);
    }
    Ok(corners)
}

impl<const D: usize> Cubic<D> {
    /// What the rounding of its control points can add to a derivative.
    pub(super) fn noise(&self) -> f64 {
        ROUNDING * (self.p0.extent().max(self.p1.extent()) + self.size())
    }
}

impl Cubic<3> {
    /// How it leaves its start, at u = 0, or arrives at its end. A derivative that is only noise yields to the next.
    #[inline(never)]
    pub fn heading(&self, u: f64) -> Option<Heading> {
        let (noise, mut controls) = (self.noise(), self.hodograph());
        if u == 1.0 {
            controls.reverse();
        }
        let clear = controls.into_iter().find(|control| control.extent() > 2.0 * noise)?;
        Some(Heading { direction: clear.unit(), doubt: noise / clear.extent() })
    }

    /// Visits each u between its ends at which it stops and turns back.
    fn cusps(&self, mut visit: impl FnMut(f64) -> Result<()>) -> Result<()> {
        let scale = self.unit_scale();
        let (unit, noise) = (self.rebased(scale), 2.0 * self.noise() * scale);
        if unit.hodograph().iter().all(|control| control.dot(unit.p1) > 0.0) {
            return Ok(());
        }
        // The speed is monotonic between these places, so a stop is one of them, and lies between two with some speed.
        let velocity = unit.velocity();
        let [_, first, second, third, fourth] = velocity.squared();
        let turns = roots(&[first, 2.0 * second, 3.0 * third, 4.0 * fourth], 0.0, 1.0);
        let (mut has_moved, mut stop) = (false, None);
        for &u in [0.0].iter().chain(turns.iter()).chain(&[1.0]) {
            if velocity.at(u).extent() <= noise {
                stop = Some(u);
                continue;
            }
            // At a double zero of the velocity it only pauses. The slope there is at most the root of 4 × noise × the
            // square term, and `extent` may fall short of a length by almost half.
            if let (true, Some(stop)) = (std::mem::replace(&mut has_moved, true), stop.take())
                && velocity.slope(stop).squared() > 16.0 * noise * velocity.0[2].extent()
            {
                visit(stop)?;
            }
        }
        Ok(())
    }
}
