//! A curve in the making.
//!
//! It always lies in space, where a plane curve has a z of 0. So the code that works on it is compiled only once.

use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{LARGEST, RESOLUTION};
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::Segment;

/// The longest derivative of a segment by its own parameter. Its square is still finite.
const LONGEST_HANDLE: f64 = 1e154;

pub(crate) struct Draft {
    /// Each starts where the one before it ends.
    pub segments: Vec<Segment<3>>,
    pub knots: Vec<f64>,
    pub closed: bool,
    pub aims_at_c2: bool,
}

impl Draft {
    #[inline(never)]
    pub fn of<const D: usize>(curve: &Curve<D>) -> Result<Self> {
        let segments = curve.segments();
        Ok(Self {
            segments: memory::collected((0..segments.len()).map(|index| segments.get(index).in_dimension()))?,
            knots: memory::copied(curve.knots())?,
            closed: curve.is_closed(),
            aims_at_c2: curve.aims_at_c2(),
        })
    }

    /// Refuses a curve that is too large or only a point, and blames the `argument` for that.
    #[inline(never)]
    pub fn checked(self, argument: &'static str) -> Result<Self> {
        // Unlike a comparison of the largest component, this also fails for a NaN.
        let is_within = |pair: [Vector<3>; 2], factor: f64, limit: f64| {
            pair.iter().flat_map(|vector| vector.0).all(|value| value.abs() * factor <= limit)
        };
        let fits = |segment: &Segment<3>| {
            is_within(segment.ends, 1.0, LARGEST) && is_within(segment.tangents, segment.step, LONGEST_HANDLE)
        };
        if !self.segments.iter().all(fits) {
            let cure = "the curve would pass 1e150, or its derivative would overflow; scale it down";
            return Err(Error::new(ErrorKind::Limit, argument, cure));
        }
        if self.segments.iter().all(|segment| segment.cubic().size() <= RESOLUTION) {
            let cure = "the curve would be a single point; it must have some length";
            return Err(Error::new(ErrorKind::TooFewPoints, argument, cure));
        }
        Ok(self)
    }

    #[inline(never)]
    pub fn finish<const D: usize>(self) -> Result<Curve<D>> {
        let segments = self.segments.iter().map(Segment::in_dimension);
        Curve::from_segments(segments, self.knots, self.closed, self.aims_at_c2)
    }
}
