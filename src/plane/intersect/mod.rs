//! Where a plane curve meets another, a line, or itself.

mod contact;
mod patches;
pub mod verdict;

use crate::curve::Curve;
use crate::curve::query::oriented_tree::Reach;
use crate::curve::query::runs::Visit;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{LARGEST, MOST_RESULTS, check_magnitudes};
use crate::math::vector::Vector;
use crate::segment::Segment;
use contact::Contacts;
use patches::Patches;
use verdict::must_cross;

/// Curves this near, as a share of their size, meet.
const MEETING_DISTANCE: f64 = 1e-12;

/// With this many places found, the plain crossings are counted before any more are stored. If there are too many, the
/// refusal then takes little time and memory.
const MANY_PLACES: usize = 100_000;

impl Curve<2> {
    pub fn intersect(&self, other: &Self) -> Result<Vec<[f64; 2]>> {
        let (patches, runs) = (no_patches([self, other], false)?, [self.runs()?, other.runs()?]);
        let reach = patches.reach;
        places(patches, &|visit| runs[0].pairs_with(runs[1], reach, visit), &|cell, contacts| {
            contact::between([self.cubic(cell[0]), other.cubic(cell[1])], reach, contacts)
        })
    }

    pub fn intersect_self(&self) -> Result<Vec<[f64; 2]>> {
        let (patches, runs) = (no_patches([self; 2], true)?, self.runs()?);
        let (reach, count) = (patches.reach, self.segment_count());
        let next =
            |index: usize| Some(index + 1).filter(|&next| next < count).or(self.is_closed().then_some(0));
        places(patches, &|visit| runs.pairs(Reach::fixed(reach), &mut |_| true, visit), &|cell, contacts| {
            contact::on_one_curve(cell, |index| (self.cubic(index), next(index)), reach, contacts)
        })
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

/// Searches each pair of segments that `pairs` lists, and gathers what is found.
fn places(
    mut patches: Patches<'_>,
    pairs: &dyn Fn(&mut Visit<'_, Error>) -> Result<()>,
    search: &dyn Fn([usize; 2], &mut Contacts) -> Result<()>,
) -> Result<Vec<[f64; 2]>> {
    let (mut contacts, curves, mut is_counted) = (Contacts::new(), patches.curves, false);
    pairs(&mut |cell| {
        search(cell, &mut contacts)?;
        patches.take(cell, &mut contacts.found)?;
        if patches.count() > MANY_PLACES && !std::mem::replace(&mut is_counted, true) {
            let mut count = 0;
            pairs(&mut |cell| {
                count += usize::from(must_cross(&curves[0].cubic(cell[0]), &curves[1].cubic(cell[1])));
                check_count(count)
            })?;
        }
        check_count(patches.count())
    })?;
    patches.places()
}

fn check_count(places: usize) -> Result<()> {
    let cure = "the curves meet in more than 10,000,000 places; trim them, and intersect the parts";
    if places <= MOST_RESULTS { Ok(()) } else { Err(Error::new(ErrorKind::Limit, "spline", cure)) }
}

fn no_patches(curves: [&Curve<2>; 2], is_self: bool) -> Result<Patches<'_>> {
    let boxes = [curves[0].box_around()?, curves[1].box_around()?];
    let size = boxes.iter().map(|&[low, high]| (high - low).extent()).fold(0.0, f64::max);
    let extent = boxes.as_flattened().iter().map(|corner| corner.extent()).fold(0.0, f64::max);
    Ok(Patches::new(curves, is_self, size, (MEETING_DISTANCE * size).max(2.0 * f64::EPSILON * extent)))
}
