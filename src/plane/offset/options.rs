//! The choices in the offset of a region.

use crate::error::{Error, ErrorKind, Result};
use crate::limits::check_finite;
use crate::plane::region::Fill;

/// How an offset goes around an outer corner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Join {
    /// On an arc, as a round tool does.
    #[default]
    Round,
    /// The two sides go on until they meet. A tip that would pass [`RegionOptions::miter_limit`] is cut off there.
    Miter,
    /// Straight across, from the end of one side to the start of the other.
    Bevel,
    /// A mitre, or a bevel where its tip would pass [`RegionOptions::miter_limit`]. SVG and PostScript draw it so.
    MiterOrBevel,
}

/// How an offset goes around the end of an open curve.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cap {
    /// On a half circle.
    #[default]
    Round,
    /// Straight across, through the end.
    Butt,
    /// Straight across, one distance past the end.
    Square,
}

/// Everything that shapes the result of [`offset_region`](crate::offset_region), other than the distance.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct RegionOptions {
    /// Which points are inside the closed curves.
    pub fill: Fill,
    /// The shape of outer corners.
    pub join: Join,
    /// For mitres: how far a tip may lie from its corner, in distances. At least 1, and by default 4.
    pub miter_limit: f64,
    /// The shape of the ends of open curves.
    pub cap: Cap,
}

impl Default for RegionOptions {
    fn default() -> Self {
        Self { fill: Fill::default(), join: Join::default(), miter_limit: 4.0, cap: Cap::default() }
    }
}

impl RegionOptions {
    /// Sets [`Self::fill`](#structfield.fill).
    pub fn fill(self, fill: Fill) -> Self {
        Self { fill, ..self }
    }

    /// Sets [`Self::join`](#structfield.join).
    pub fn join(self, join: Join) -> Self {
        Self { join, ..self }
    }

    /// Sets [`Self::miter_limit`](#structfield.miter_limit).
    pub fn miter_limit(self, miter_limit: f64) -> Self {
        Self { miter_limit, ..self }
    }

    /// Sets [`Self::cap`](#structfield.cap).
    pub fn cap(self, cap: Cap) -> Self {
        Self { cap, ..self }
    }

    pub(super) fn check(&self) -> Result<()> {
        check_finite("options.miter_limit", self.miter_limit)?;
        if self.miter_limit >= 1.0 {
            return Ok(());
        }
        let cure = "give at least 1; it is how far a tip may lie from its corner, in distances";
        Err(Error::new(ErrorKind::Argument, "options.miter_limit", cure).number(self.miter_limit))
    }
}
