//! The checked options, and the tangents that they give at one smooth point.

use super::knots::{Spacing, Span};
use super::methods::{catmull_rom, kochanek_bartels, min_energy, round};
use super::{Ends, Method, Options};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{RESOLUTION, check_finite};
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::root::{Objective, Root};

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

/// The derivatives on the two sides of a point.
#[derive(Clone, Copy)]
pub(crate) struct Joint<const D: usize, R = f64> {
    pub arriving: Vector<D, R>,
    pub leaving: Vector<D, R>,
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
        Ok(Self {
            method,
            spacing: Spacing::of(knots),
            objective,
            ends,
            closed,
            avoid_loops,
            merge_tolerance,
        })
    }

    /// Whether the derivative is the same on both sides of every point but a corner.
    pub fn is_c1(&self) -> bool {
        match self.method {
            Method::KochanekBartels { continuity, .. } => continuity == 0.0,
            _ => !self.is_geometric(),
        }
    }

    /// Whether a joint gives only a direction, and each segment then sizes its own tangents.
    pub fn is_geometric(&self) -> bool {
        matches!(self.method, Method::Round | Method::Fair)
    }

    pub fn needs_root(&self) -> bool {
        self.method == Method::MinEnergy || self.is_geometric()
    }

    pub fn is_local(&self) -> bool {
        self.method != Method::Fair
    }

    /// `root` is that of the parabola through the joint; it is read only if [`Self::needs_root`].
    #[inline(always)]
    pub(super) fn joint<const D: usize, R: Real>(
        &self,
        before: Span<D, R>,
        after: Span<D, R>,
        root: Root<R>,
    ) -> Joint<D, R> {
        let shared = match self.method {
            Method::MinEnergy => min_energy::tangent(before, after, root),
            Method::CatmullRom => catmull_rom::tangent(before, after),
            Method::Round | Method::Fair => round::direction(before, after, root),
            Method::Cardinal { tension } => return kochanek_bartels::joint(before, after, tension, 0.0, 0.0),
            Method::KochanekBartels { tension, bias, continuity } => {
                return kochanek_bartels::joint(before, after, tension, bias, continuity);
            }
        };
        Joint { arriving: shared, leaving: shared }
    }
}

fn check_control(argument: &'static str, value: f64) -> Result<()> {
    const LARGEST: f64 = 10.0;
    check_finite(argument, value)?;
    if value.abs() > LARGEST {
        let cure = "useful values lie between -1 and 1";
        return Err(Error::new(ErrorKind::Argument, argument, cure).outside(value, -LARGEST, LARGEST));
    }
    Ok(())
}
