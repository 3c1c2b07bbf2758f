//! A polyline within a guaranteed distance of the curve.

mod deviation;
mod segment;
mod spread;

use fearless_simd::Simd;

use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{check_above_rounding, check_tolerance};
use crate::math::real::Real;
use crate::memory;
use crate::simd::dispatch::vectorized;
use segment::{Flattener, flatten_segment};
use spread::BATCH;

/// The most vertices that [`Spline::flatten`](crate::Spline::flatten) adds to the curve's own points.
pub const MAX_FLATTEN_POINTS: usize = 20_000_000;

/// The least tolerance, as a share of the coordinates: some fifty units in their last place.
const FINEST_TOLERANCE: f64 = 1e-14;

impl<const D: usize> Curve<D> {
    #[inline(never)]
    pub fn flatten(&self, tolerance: f64) -> Result<Vec<[f64; D]>> {
        check_tolerance(tolerance)?;
        let (mut reach, mut most) = (0.0, 0.0);
        for cubic in self.cubics() {
            let chord = cubic.p1 - cubic.p0;
            let sway = (cubic.v0 - chord).extent() + (cubic.v1 - chord).extent();
            reach = reach.greater(cubic.p0.extent() + chord.extent() + sway);
            most += (sway / tolerance).sqrt();
        }
        check_above_rounding(tolerance, FINEST_TOLERANCE * reach)?;
        let allowed = tolerance.min(4.0 * reach) - 8.0 * f64::EPSILON * reach;
        let cure = "the polyline would gain more than 20,000,000 points; give a larger tolerance";
        let too_many = || Err(Error::new(ErrorKind::Limit, "tolerance", cure).number(tolerance));
        if most > MAX_FLATTEN_POINTS as f64
            && vectorized!(up_to_avx2 simd => self.is_over_limit(simd, allowed))
        {
            return too_many();
        }

        let mut polyline =
            memory::with_capacity(self.segment_count() + (most as usize / 2).min(1 << 22) + 2 * BATCH)?;
        let mut pending = Vec::new();
        polyline.push(self.points()[0]);
        vectorized!(up_to_avx2 simd => {
            for segment in 0..self.segment_count() {
                flatten_segment(simd, self.cubic(segment), allowed, &mut pending, &mut polyline)?;
                if polyline.len() > MAX_FLATTEN_POINTS + segment + 2 {
                    return too_many();
                }
            }
            Ok(polyline)
        })
    }

    #[inline(always)]
    fn is_over_limit<S: Simd>(&self, simd: S, tolerance: f64) -> bool {
        let mut added = 0.0;
        for segment in 0..self.segment_count() {
            // Rounding up and second tries add about a tenth to the estimate.
            added +=
                (1.1 * Flattener::new(simd, self.cubic(segment), tolerance).spread(0.0, 1.0).total()).floor();
            if added > MAX_FLATTEN_POINTS as f64 {
                return true;
            }
        }
        false
    }
}
