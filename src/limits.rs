//! The range of numbers that the library takes. Inside it, no square overflows or vanishes.

use crate::error::{Error, ErrorKind, Result};

/// The largest magnitude of a coordinate, a tangent's component or a knot.
pub(crate) const LARGEST: f64 = 1e150;

/// Points or knots no farther apart than this are the same.
pub(crate) const RESOLUTION: f64 = 1e-150;

/// Points this close, relative to their largest coordinate, differ by rounding. It covers a sine of an
/// angle that was itself rounded.
pub(crate) const ROUNDING: f64 = 16.0 * f64::EPSILON;

/// Directions that differ by less than this, in radians, are the same.
pub(crate) const PARALLEL: f64 = 1e-9;

/// The most intersections, arcs, or segments of an offset.
pub(crate) const MOST_RESULTS: usize = 10_000_000;

/// How far a lone parabola or segment may be extrapolated.
const LARGEST_PARAMETER: f64 = 1e30;

#[inline]
pub(crate) fn check_finite(argument: &'static str, value: f64) -> Result<()> {
    if value.is_finite() {
        return Ok(());
    }
    Err(Error::new(ErrorKind::NotFinite, argument, "give a finite number").number(value))
}

pub(crate) fn check_magnitudes(argument: &'static str, values: &[f64]) -> Result<()> {
    for &value in values {
        check_finite(argument, value)?;
        if value.abs() > LARGEST {
            let cure = "scale the input so that no magnitude passes 1e150";
            return Err(Error::new(ErrorKind::Limit, argument, cure).number(value));
        }
    }
    Ok(())
}

pub(crate) fn check_points<const D: usize>(argument: &'static str, points: &[[f64; D]]) -> Result<()> {
    check_each(points, |point| check_magnitudes(argument, point))
}

pub(crate) fn check_tolerance(tolerance: f64) -> Result<()> {
    check_finite("tolerance", tolerance)?;
    if tolerance > 0.0 {
        return Ok(());
    }
    Err(Error::new(ErrorKind::Argument, "tolerance", "give a distance greater than 0").number(tolerance))
}

/// Refuses a tolerance under the `least` that a call can keep, given the rounding of its numbers.
pub(crate) fn check_above_rounding(tolerance: f64, least: f64) -> Result<()> {
    if tolerance >= least {
        return Ok(());
    }
    let cure = "that is lost in rounding at this size and place; give a larger one";
    Err(Error::new(ErrorKind::Limit, "tolerance", cure).under(tolerance, least))
}

pub(crate) fn check_parameter(t: f64) -> Result<()> {
    check_finite("t", t)?;
    if t.abs() > LARGEST_PARAMETER {
        return Err(Error::new(ErrorKind::Limit, "t", "keep its magnitude within 1e30").number(t));
    }
    Ok(())
}

#[inline]
pub(crate) fn check_derivative(order: u32) -> Result<()> {
    if order <= 3 {
        return Ok(());
    }
    let cure = "give 0 for the position, or 1, 2 or 3";
    Err(Error::new(ErrorKind::Argument, "derivative", cure).integer(order as usize))
}

#[inline]
pub(crate) fn check_output(argument: &'static str, found: usize, needed: usize) -> Result<()> {
    if found == needed {
        return Ok(());
    }
    Err(Error::new(ErrorKind::Capacity, argument, "give one slot for each input").mismatch(found, needed))
}

/// Checks every item, and adds the index to the first error.
#[inline]
pub(crate) fn check_each<T>(items: &[T], check: impl Fn(&T) -> Result<()>) -> Result<()> {
    items.iter().enumerate().try_for_each(|(index, item)| check(item).map_err(|error| error.at(index)))
}
