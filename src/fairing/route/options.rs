//! What the caller can choose about a route.

use crate::error::{Error, ErrorKind, Result};
use crate::interpolate::constraints::check_end_directions;
use crate::limits::check_magnitudes;

/// Everything that shapes a route, other than its points and their clearance.
///
/// ```
/// use meqspline::RouteOptions;
///
/// let options = RouteOptions::default().min_radius(5.5).start_direction([1.0, 0.0]);
/// assert!(!options.closed && options.end_direction.is_none());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct RouteOptions {
    /// The radius of curvature is nowhere under this. With 0, bends may be as tight as the corridor needs.
    pub min_radius: f64,
    /// Whether the corridor runs on from the last point to the first.
    pub closed: bool,
    /// The direction, of any length, in which an open curve leaves its first point.
    pub start_direction: Option<[f64; 2]>,
    /// The direction, of any length, in which an open curve arrives at its last point.
    pub end_direction: Option<[f64; 2]>,
}

impl RouteOptions {
    /// Sets [`min_radius`](#structfield.min_radius).
    #[must_use]
    pub fn min_radius(self, min_radius: f64) -> Self {
        Self { min_radius, ..self }
    }

    /// Sets [`closed`](#structfield.closed).
    #[must_use]
    pub fn closed(self, closed: bool) -> Self {
        Self { closed, ..self }
    }

    /// Sets [`start_direction`](#structfield.start_direction), to a vector or to `None`.
    #[must_use]
    pub fn start_direction(self, direction: impl Into<Option<[f64; 2]>>) -> Self {
        Self { start_direction: direction.into(), ..self }
    }

    /// Sets [`end_direction`](#structfield.end_direction), to a vector or to `None`.
    #[must_use]
    pub fn end_direction(self, direction: impl Into<Option<[f64; 2]>>) -> Self {
        Self { end_direction: direction.into(), ..self }
    }

    pub(super) fn check(&self) -> Result<()> {
        check_distance("min_radius", self.min_radius)?;
        check_end_directions([self.start_direction, self.end_direction], self.closed)
    }
}

pub(super) fn check_distance(argument: &'static str, distance: f64) -> Result<()> {
    check_magnitudes(argument, &[distance])?;
    if distance >= 0.0 {
        return Ok(());
    }
    Err(Error::new(ErrorKind::Argument, argument, "give a distance of 0 or more").number(distance))
}
