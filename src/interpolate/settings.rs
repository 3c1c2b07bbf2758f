//! The options, checked.

use super::options::{Constraint, Ends, Knots, Method, Options};
use crate::curve::polygon::Spacing;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{RESOLUTION, check_finite};
use crate::segment::root::Objective;

/// The bound on tension, bias and continuity. It is ten times their useful range, and keeps tangents finite.
const LARGEST_CONTROL: f64 = 10.0;

/// The part of [`Options`] that borrows nothing.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings {
    pub method: Method,
    pub spacing: Spacing,
    pub objective: Objective,
    pub ends: Ends,
    pub closed: bool,
    pub avoid_loops: bool,
    pub merge_tolerance: f64,
}

impl Settings {
    #[inline(always)]
    pub fn new<const D: usize>(options: &Options<'_, D>) -> Result<Self> {
        let &Options { method, knots, objective, ends, closed, avoid_loops, merge_tolerance, .. } = options;
        match method {
            Method::Cardinal { tension } => check_control("options.tension", tension)?,
            Method::KochanekBartels { tension, bias, continuity } => {
                check_control("options.tension", tension)?;
                check_control("options.bias", bias)?;
                check_control("options.continuity", continuity)?;
            }
            _ => {}
        }
        check_finite("options.merge_tolerance", merge_tolerance)?;
        if merge_tolerance < 0.0 {
            let cure = "give a distance, or 0 to merge only points that are equal but for rounding";
            return Err(
                Error::new(ErrorKind::Argument, "options.merge_tolerance", cure).number(merge_tolerance)
            );
        }
        let merge_tolerance = merge_tolerance.max(RESOLUTION);
        let spacing = match knots {
            Knots::Chordal => Spacing::Chordal,
            Knots::Centripetal => Spacing::Centripetal,
            Knots::Uniform => Spacing::Uniform,
            Knots::Given(_) => Spacing::Knots,
        };
        Ok(Self { method, spacing, objective, ends, closed, avoid_loops, merge_tolerance })
    }

    /// The options again, with the lists that they borrow.
    pub fn options<'a, const D: usize>(
        &self,
        knots: &'a [f64],
        constraints: &'a [(usize, Constraint<D>)],
    ) -> Options<'a, D> {
        let Self { method, spacing, objective, ends, closed, avoid_loops, merge_tolerance } = *self;
        let knots = match spacing {
            Spacing::Chordal => Knots::Chordal,
            Spacing::Centripetal => Knots::Centripetal,
            Spacing::Uniform => Knots::Uniform,
            Spacing::Knots | Spacing::Steps => Knots::Given(knots),
        };
        Options { method, knots, objective, ends, closed, avoid_loops, merge_tolerance, constraints }
    }
}

fn check_control(argument: &'static str, value: f64) -> Result<()> {
    check_finite(argument, value)?;
    if value.abs() > LARGEST_CONTROL {
        let cure = "useful values lie between -1 and 1";
        return Err(Error::new(ErrorKind::Argument, argument, cure).outside(
            value,
            -LARGEST_CONTROL,
            LARGEST_CONTROL,
        ));
    }
    Ok(())
}
