//! A curve from a B-spline of any degree, with or without weights.
//!
//! 1. [`source`]: the B-spline is checked, and each of its **spans**, from one knot to the next, gets the cubic that
//!    has its ends and its derivatives there. Up to degree 3 and without weights, that is the curve itself.
//! 2. [`mesh`]: any other is cut at its **breaks**, the knots where it is less than C2. Between them a C2 spline
//!    passes through some of its points.
//! 3. [`deviation`]: the distance between the two, at equal parameters, gets a strict bound on each segment.
//! 4. [`approximate`]: the spline's knots are spread anew until all those bounds keep the tolerance.

mod approximate;
mod bezier;
mod deviation;
mod mesh;
pub(super) mod source;

use super::beziers::widest_gap;
use super::draft::Draft;
use super::ends::move_end;
use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{check_above_rounding, check_points, check_tolerance};
use crate::math::vector::assert_dimension;
use approximate::approximate;
use source::Source;

/// The least tolerance, as a share of the coordinates.
const FINEST_TOLERANCE: f64 = 1e-12;

/// What rounding may hide from the bound, as a share of the coordinates. It passes through some hundred weighted means
/// at the highest degree.
const BOUND_ROUNDING: f64 = 256.0 * f64::EPSILON;

/// A gap that is closed takes at most this share of the tolerance.
const GAP_SHARE: f64 = 0.125;

impl<const D: usize> Curve<D> {
    pub fn from_bspline(
        knots: &[f64],
        control_points: &[[f64; D]],
        degree: usize,
        weights: &[f64],
        tolerance: Option<f64>,
    ) -> Result<Self> {
        assert_dimension::<D>();
        check_points("control_points", control_points)?;
        convert(&Source::new(knots, control_points.as_flattened(), D, degree, weights)?, tolerance)?.finish()
    }
}

#[inline(never)]
fn convert(source: &Source<'_>, tolerance: Option<f64>) -> Result<Draft> {
    tolerance.map_or(Ok(()), check_tolerance)?;
    let (extent, rounding_gap) = (source.bounds.extent(), widest_gap(&source.bounds));
    if source.is_cubic() {
        return connected(source, tolerance.map_or(rounding_gap, |it| it.min(rounding_gap)))?
            .checked("control_points");
    }
    let cure =
        "a curve with unequal weights or a degree over 3 is approximated; give a distance greater than 0";
    let tolerance = tolerance.ok_or_else(|| Error::new(ErrorKind::Argument, "tolerance", cure))?;
    check_above_rounding(tolerance, FINEST_TOLERANCE * extent)?;
    let cubics = connected(source, rounding_gap.min(GAP_SHARE * tolerance))?;
    approximate(source, &cubics, tolerance - BOUND_ROUNDING * extent)?.checked("control_points")
}

/// The cubics of the spans, without gaps up to the `widest`. They are closed if their ends are that near.
fn connected(source: &Source<'_>, widest: f64) -> Result<Draft> {
    let mut draft = source.cubics()?;
    let (count, mut first) = (draft.segments.len(), 0);
    for node in (1..=count).filter(|&node| node == count || source.continuity(node).is_none()) {
        let next = draft.segments[node % count].ends[0];
        let meets = (next - draft.segments[node - 1].ends[1]).norm() <= widest;
        if node == count {
            draft.closed = meets;
        } else if !meets {
            let cure =
                "it stands more often than the degree, and the curve jumps there; make a curve of each part";
            return Err(Error::new(ErrorKind::Knots, "knots", cure)
                .at(source.spans[node])
                .number(draft.knots[node]));
        }
        match source.is_cubic() {
            true if meets => move_end(&mut draft.segments[first..node], next),
            // Only the ends of these cubics are of use, and the others must stay on the curve.
            false if meets => draft.segments[node - 1].ends[1] = next,
            _ => (),
        }
        first = node;
    }
    Ok(draft)
}
