//! Where a plane curve meets another, a line, or itself.

mod gather;

use super::hull::Hull;
use crate::curve::segments::Segment;
use crate::curve::storage::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{LARGEST, check_magnitudes};
use crate::math::vector::Vector;
use crate::segment::contact::{self, Joints};
use gather::Gathering;

/// Curves this near, as a share of their size, meet.
const REACH: f64 = 1e-12;

impl Curve<2> {
    pub fn intersect(&self, other: &Self) -> Result<Vec<[f64; 2]>> {
        let (mut gathering, mut contacts) = (gathering([self, other], false)?, Vec::new());
        let reach = gathering.reach;
        // The curve with fewer segments asks the tree of the other.
        let asking = usize::from(other.segment_count() < self.segment_count());
        let [asker, asked] = [asking, 1 - asking].map(|side| gathering.curves[side]);
        let tree = asked.tree()?;
        for (index, cubic) in asker.cubics().enumerate() {
            tree.near(&Hull::around(&cubic), reach, &mut |near| {
                let cell = if asking == 0 { [index, near] } else { [near, index] };
                contact::between(
                    [self.cubic(cell[0]), other.cubic(cell[1])],
                    Joints::default(),
                    reach,
                    &mut contacts,
                )?;
                gathering.take(cell, &mut contacts)
            })?;
        }
        gathering.places()
    }

    pub fn intersect_self(&self) -> Result<Vec<[f64; 2]>> {
        let (mut gathering, mut contacts) = (gathering([self; 2], true)?, Vec::new());
        let (reach, tree, last) = (gathering.reach, self.tree()?, self.segment_count() - 1);
        for (index, cubic) in self.cubics().enumerate() {
            tree.near(&Hull::around(&cubic), reach, &mut |near| {
                let second_to_first = self.is_closed() && (index, near) == (0, last);
                if near == index {
                    contact::within(cubic, second_to_first, reach, &mut contacts)?;
                } else if near > index {
                    let joints = Joints { first_to_second: near == index + 1, second_to_first };
                    contact::between([cubic, self.cubic(near)], joints, reach, &mut contacts)?;
                }
                gathering.take([index, near], &mut contacts)
            })?;
        }
        gathering.places()
    }

    pub fn intersect_line(&self, origin: [f64; 2], direction: [f64; 2]) -> Result<Vec<[f64; 2]>> {
        check_magnitudes("origin", &origin)?;
        check_magnitudes("direction", &direction)?;
        let (origin, along, speed) = (Vector(origin), Vector(direction).unit(), Vector(direction).norm());
        if speed < 1.0 / LARGEST {
            return Err(Error::new(ErrorKind::Argument, "direction", "give a vector longer than 1e-150"));
        }
        // The stretch of the line that lies beside the curve.
        let [low, high] = self.box_around()?;
        let (centre, radius) = ((low + high) * 0.5, (high - low).norm());
        let aside = along.wedge(origin - centre);
        if aside.abs() > radius {
            return Ok(Vec::new());
        }
        let ends = [-radius, radius].map(|distance| centre + along.left() * aside + along * distance);
        let stretch =
            Segment { ends, tangents: [(ends[1] - ends[0]) * (0.5 / radius); 2], step: 2.0 * radius };
        let mut places =
            self.intersect(&Self::from_segments([stretch].into_iter(), Vec::new(), false, false)?)?;
        places
            .iter_mut()
            .for_each(|[_, distance]| *distance = ((ends[0] - origin).dot(along) + *distance) / speed);
        Ok(places)
    }

    /// The corners of a box that holds the curve, if not tightly. It costs nothing once the tree is there.
    pub(in crate::curve) fn box_around(&self) -> Result<[Vector<2>; 2]> {
        let tree = self.tree()?;
        let bounds = tree.loose().fold(tree.hull(tree.root()).bounds, |bounds, index| {
            self.cubic(index).bezier().into_iter().fold(bounds, |bounds, control| bounds.with(control))
        });
        Ok([bounds.low, bounds.high].map(Vector))
    }
}

fn gathering(curves: [&Curve<2>; 2], is_self: bool) -> Result<Gathering<'_>> {
    let boxes = [curves[0].box_around()?, curves[1].box_around()?];
    let size = boxes.iter().map(|&[low, high]| (high - low).extent()).fold(0.0, f64::max);
    let extent = boxes.as_flattened().iter().map(|corner| corner.extent()).fold(0.0, f64::max);
    Ok(Gathering::new(curves, is_self, size, (REACH * size).max(2.0 * f64::EPSILON * extent)))
}
