//! A curve from Bézier segments.

use crate::curve::Curve;
use crate::curve::query::hull::Bounds;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{RESOLUTION, check_each, check_magnitudes};
use crate::math::vector::{Vector, assert_dimension};
use crate::segment::Segment;

const ARGUMENT: &str = "beziers";

/// Ends that are this near are equal but for rounding: of sums of relative coordinates, of transforms, or of a file
/// with a dozen digits. The two shares add up.
const GAP_OF_SIZE: f64 = 1e-10;
const GAP_OF_COORDINATES: f64 = 1e-14;

/// The widest gap that is only rounding, in a curve whose control points have these `bounds`.
pub(super) fn widest_gap<const D: usize>(bounds: &Bounds<D>) -> f64 {
    GAP_OF_SIZE * bounds.size() + GAP_OF_COORDINATES * bounds.extent()
}

impl<const D: usize> Curve<D> {
    pub fn from_beziers(beziers: &[[[f64; D]; 4]]) -> Result<Self> {
        assert_dimension::<D>();
        check_each(beziers, |controls| check_magnitudes(ARGUMENT, controls.as_flattened()))?;
        let controls = beziers.as_flattened();
        if controls.iter().all(|&control| (Vector(control) - Vector(controls[0])).extent() <= RESOLUTION) {
            return Err(Error::new(
                ErrorKind::TooFewPoints,
                ARGUMENT,
                "give at least one segment that is more than a point",
            ));
        }
        let widest_gap = widest_gap(&Bounds::around(controls.iter().copied()));
        let joins = |first: &[[f64; D]; 4], second: &[[f64; D]; 4]| {
            (Vector(second[0]) - Vector(first[3])).norm() <= widest_gap
        };
        if let Some(before) = beziers.windows(2).position(|pair| !joins(&pair[0], &pair[1])) {
            let cure = "it must start where the segment before it ends; make a curve of each connected run";
            return Err(Error::new(ErrorKind::Argument, ARGUMENT, cure).at(before + 1));
        }
        let closed = joins(&beziers[beziers.len() - 1], &beziers[0]);
        let segment = |index: usize| {
            let [start, first, second, own_end] = beziers[index].map(Vector);
            let next = beziers.get(index + 1).or(closed.then_some(&beziers[0]));
            let end = next.map_or(own_end, |next| Vector(next[0]));
            Segment {
                ends: [start, end],
                tangents: [(first - start) * 3.0, (own_end - second) * 3.0],
                step: 1.0,
            }
        };
        Self::from_segments((0..beziers.len()).map(segment), Vec::new(), closed, true)
    }
}
