//! Where a plane curve meets another, a line, or itself.

pub mod contact;
mod patches;
mod verdict;

use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{LARGEST, check_magnitudes};
use crate::math::vector::Vector;
use crate::segment::Segment;
use patches::Patches;

/// Curves this near, as a share of their size, meet.
const MEETING_DISTANCE: f64 = 1e-12;

impl Curve<2> {
    pub fn intersect(&self, other: &Self) -> Result<Vec<[f64; 2]>> {
        let (mut patches, mut contacts) = (no_patches([self, other], false)?, Vec::new());
        let reach = patches.reach;
        self.runs()?.pairs_with(other.runs()?, reach, &mut |cell| {
            contact::between([self.cubic(cell[0]), other.cubic(cell[1])], reach, &mut contacts)?;
            patches.take(cell, &mut contacts)
        })?;
        patches.places()
    }

    pub fn intersect_self(&self) -> Result<Vec<[f64; 2]>> {
        let (mut patches, mut contacts) = (no_patches([self; 2], true)?, Vec::new());
        let (reach, count) = (patches.reach, self.segment_count());
        let next =
            |index: usize| Some(index + 1).filter(|&next| next < count).or(self.is_closed().then_some(0));
        self.runs()?.pairs(reach, &mut |cell| {
            contact::on_one_curve(cell, |index| (self.cubic(index), next(index)), reach, &mut contacts)?;
            patches.take(cell, &mut contacts)
        })?;
        patches.places()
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
}

fn no_patches(curves: [&Curve<2>; 2], is_self: bool) -> Result<Patches<'_>> {
    let boxes = [curves[0].box_around()?, curves[1].box_around()?];
    let size = boxes.iter().map(|&[low, high]| (high - low).extent()).fold(0.0, f64::max);
    let extent = boxes.as_flattened().iter().map(|corner| corner.extent()).fold(0.0, f64::max);
    Ok(Patches::new(curves, is_self, size, (MEETING_DISTANCE * size).max(2.0 * f64::EPSILON * extent)))
}
