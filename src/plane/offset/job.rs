//! An offset's arguments, checked, and in coordinates where the work has a size near 1 and goes to the left.

use crate::curve::Curve;
use crate::curve::query::runs::Runs;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{LARGEST, MOST_RESULTS, check_above_rounding, check_magnitudes, check_tolerance};
use crate::math::real::unit_scale;
use crate::math::vector::Vector;
use crate::segment::Segment;
use crate::segment::cubic::Cubic;

/// Strands this near each other meet.
pub(super) const REACH: f64 = 8.0 * f64::EPSILON;

/// The share of the tolerance that the outline may be off at its samples. The rest is for what lies between
/// them, and for telling the tool's path from what is only near it.
pub(super) const ACCURACY: f64 = 0.3;

/// The least tolerance, as a share of the size of the work.
const FINEST: f64 = 1e-10;

pub(super) struct Job<'a> {
    pub curve: &'a Curve<2>,
    /// Positive.
    pub distance: f64,
    pub tolerance: f64,
    runs: &'a Runs,
    origin: Vector<2>,
    /// By axis. An offset to the right is mirrored.
    scales: [f64; 2],
    inverses: [f64; 2],
}

impl<'a> Job<'a> {
    /// None if the distance is too small to tell the offset from the curve.
    pub fn new(curve: &'a Curve<2>, distance: f64, tolerance: f64) -> Result<Option<Self>> {
        check_magnitudes("distance", &[distance])?;
        check_tolerance(tolerance)?;
        let [low, high] = curve.box_around()?;
        let (size, extent) =
            ((high - low).extent() + distance.abs(), low.extent().max(high.extent()) + distance.abs());
        if extent > LARGEST {
            return Err(
                Error::new(ErrorKind::Limit, "distance", "the offset would pass 1e150").number(distance)
            );
        }
        let finest = (FINEST * size).max(1e-14 * extent);
        check_above_rounding(tolerance, finest)?;
        // An offset must be clearly one, however much is allowed.
        let (scale, allowed) = (unit_scale(size), tolerance.min(distance.abs() / 16.0));
        let job = Self {
            curve,
            distance: distance.abs() * scale,
            tolerance: allowed * scale,
            runs: curve.runs()?,
            inverses: [1.0 / scale, 1.0 / scale.copysign(distance)],
            origin: (low + high) * 0.5,
            scales: [scale, scale.copysign(distance)],
        };
        if distance.abs() <= finest {
            return Ok(None);
        }
        job.check_size()?;
        Ok(Some(job))
    }

    /// A cubic misses an arc of the angle a by about a⁴/384 of the radius.
    fn check_size(&self) -> Result<()> {
        let per_radian = (self.distance / (384.0 * ACCURACY * self.tolerance)).sqrt().sqrt();
        if self.curve.segment_count() as f64 * (2.0 * per_radian + 1.0) <= MOST_RESULTS as f64 {
            return Ok(());
        }
        let turning = |cubic: Cubic<2>| {
            let [start, middle, end] = [0.0, 0.5, 1.0].map(|u| cubic.derivative(u, 1).unit());
            start.wedge(middle).abs() + middle.wedge(end).abs()
        };
        self.check_count(
            self.curve.cubics().map(|cubic| (turning(cubic) * per_radian).max(1.0)).sum::<f64>() as usize
        )
    }

    pub fn check_count(&self, count: usize) -> Result<()> {
        let cure = "the offset needs more than 10,000,000 segments or cuts; give a larger one, or fit the curve first";
        if count <= MOST_RESULTS { Ok(()) } else { Err(Error::new(ErrorKind::Limit, "tolerance", cure)) }
    }

    /// Gaps and segments below this are not worth a segment.
    pub fn sliver(&self) -> f64 {
        (self.tolerance / 16.0).min(1e-6 * self.distance)
    }

    pub fn node(&self, index: usize) -> Vector<2> {
        self.scaled(Vector(self.curve.points()[index]) - self.origin)
    }

    /// A segment's start, and the segment as seen from there, which keeps all the digits of its chord.
    pub fn segment(&self, index: usize, is_reversed: bool) -> (Vector<2>, Cubic<2>) {
        let segment = self.curve.segments().get(index);
        let Cubic { p0, p1, v0, v1 } = if is_reversed { segment.reversed() } else { segment }.cubic();
        let [start, p1, v0, v1] = [p0 - self.origin, p1 - p0, v0, v1].map(|vector| self.scaled(vector));
        (start, Cubic { p0: Vector::ZERO, p1, v0, v1 })
    }

    /// Whether a point of the outline is too near to the curve to be on the tool's path.
    pub fn is_cut_away(&self, point: Vector<2>) -> bool {
        let (point, radius) = (
            self.origin + self.unscaled(point),
            (self.distance - 1.6 * ACCURACY * self.tolerance) * self.inverses[0],
        );
        self.runs.any_near(point, radius, |index| self.curve.cubic(index).closest(point).1 < radius)
    }

    /// In the caller's coordinates, over about its length.
    pub fn placed(&self, cubic: &Cubic<2>) -> Segment<2> {
        let step = (cubic.p1 - cubic.p0).squared().sqrt().max(0.5 * cubic.size());
        Segment {
            ends: [cubic.p0, cubic.p1].map(|end| self.origin + self.unscaled(end)),
            tangents: [cubic.v0, cubic.v1].map(|velocity| self.unscaled(velocity) * (self.scales[0] / step)),
            step: step * self.inverses[0],
        }
    }

    fn scaled(&self, Vector([x, y]): Vector<2>) -> Vector<2> {
        Vector([x * self.scales[0], y * self.scales[1]])
    }

    fn unscaled(&self, Vector([x, y]): Vector<2>) -> Vector<2> {
        Vector([x * self.inverses[0], y * self.inverses[1]])
    }
}
