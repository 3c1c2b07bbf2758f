//! What the caller can choose about a fit.

use std::f64::consts::PI;

use crate::error::{Error, ErrorKind, Result};
use crate::interpolate::constraints::check_end_directions;
use crate::limits::check_finite;

/// Everything that shapes a fit, other than its points and its tolerance.
///
/// ```
/// use meqspline::FitOptions;
///
/// let options: FitOptions<2> = FitOptions::default().closed(true).corner_angle(30f64.to_radians());
/// assert!(options.closed && options.corners.is_empty());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct FitOptions<'a, const D: usize> {
    /// Whether the curve runs on from the last point to the first.
    pub closed: bool,
    /// The indices of points that the curve meets exactly, and where it may kink.
    pub corners: &'a [usize],
    /// Also finds a corner wherever the outline turns by more than this, from 0 to π radians. Turns are judged
    /// at the scale of the tolerance, so noise and the steps of pixels are not corners.
    pub corner_angle: Option<f64>,
    /// The points are the vertices of a polyline, and the tolerance holds both ways along its edges.
    pub polyline: bool,
    /// The direction, of any length, in which an open curve leaves its first point.
    pub start_direction: Option<[f64; D]>,
    /// The direction, of any length, in which an open curve arrives at its last point.
    pub end_direction: Option<[f64; D]>,
}

impl<'a, const D: usize> FitOptions<'a, D> {
    /// Sets [`closed`](#structfield.closed).
    #[must_use]
    pub fn closed(self, closed: bool) -> Self {
        Self { closed, ..self }
    }

    /// Sets [`corners`](#structfield.corners).
    #[must_use]
    pub fn corners(self, corners: &'a [usize]) -> Self {
        Self { corners, ..self }
    }

    /// Sets [`corner_angle`](#structfield.corner_angle), to an angle or to `None`.
    #[must_use]
    pub fn corner_angle(self, radians: impl Into<Option<f64>>) -> Self {
        Self { corner_angle: radians.into(), ..self }
    }

    /// Sets [`polyline`](#structfield.polyline).
    #[must_use]
    pub fn polyline(self, polyline: bool) -> Self {
        Self { polyline, ..self }
    }

    /// Sets [`start_direction`](#structfield.start_direction), to a vector or to `None`.
    #[must_use]
    pub fn start_direction(self, direction: impl Into<Option<[f64; D]>>) -> Self {
        Self { start_direction: direction.into(), ..self }
    }

    /// Sets [`end_direction`](#structfield.end_direction), to a vector or to `None`.
    #[must_use]
    pub fn end_direction(self, direction: impl Into<Option<[f64; D]>>) -> Self {
        Self { end_direction: direction.into(), ..self }
    }

    /// Refuses options that make no sense for points whose last index is `last`.
    pub(super) fn check(&self, last: usize) -> Result<()> {
        if let Some(entry) = self.corners.iter().position(|&corner| corner > last) {
            let cure = "give the index of a point";
            return Err(Error::new(ErrorKind::Range, "corners", cure)
                .at(entry)
                .beyond(self.corners[entry], last));
        }
        if let Some(angle) = self.corner_angle {
            check_finite("corner_angle", angle)?;
            if !(0.0..=PI).contains(&angle) {
                let cure = "give radians, not degrees";
                return Err(Error::new(ErrorKind::Argument, "corner_angle", cure).outside(angle, 0.0, PI));
            }
        }
        check_end_directions([self.start_direction, self.end_direction], self.closed)
    }
}
