//! Union, intersection, difference and xor of two regions.

use super::drawing::Drawing;
use super::overlay::Rule;
use super::region::Fill;
use super::units::{Closing, Units};
use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::check_tolerance;
use crate::memory;

/// What [`combine_regions`](crate::combine_regions) makes of two regions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operation {
    /// What is in either.
    Union,
    /// What is in both.
    Intersection,
    /// What is in the first and not in the second.
    Difference,
    /// What is in just one.
    Xor,
}

pub(crate) fn combine(
    [a, b]: [&[&Curve<2>]; 2],
    operation: Operation,
    tolerance: f64,
    fill: Fill,
) -> Result<Vec<Curve<2>>> {
    check_tolerance(tolerance)?;
    let fill = fill.rule()?;
    for (argument, curves) in [("a", a), ("b", b)] {
        if let Some(index) = curves.iter().position(|curve| !curve.bounds_an_area(tolerance)) {
            let cure = "it is open, and so has no inside; close it, or give it a width with an offset";
            return Err(Error::new(ErrorKind::Argument, argument, cure).at(index));
        }
    }
    if a.is_empty() && b.is_empty() {
        return Ok(Vec::new());
    }
    let units = Units::around(a.iter().chain(b).copied());
    units.tolerance(tolerance)?;

    let drawing = Drawing::new(&memory::collected(a.iter().chain(b).copied())?, units, Closing::Line)?;
    let second = drawing.cubics_before(a.len());
    let operation: fn(bool, bool) -> bool = match operation {
        Operation::Union => |a, b| a || b,
        Operation::Intersection => |a, b| a && b,
        Operation::Difference => |a, b| a && !b,
        Operation::Xor => |a, b| a != b,
    };
    drawing.curves(drawing.contours(Rule { fill, operation, second }, tolerance)?)
}
