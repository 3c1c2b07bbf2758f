//! The opaque spline of either dimension.

use crate::{Error, ErrorKind, Result, Spline};

/// A curve of cubic segments. Every query works on every curve, but only one from meq_spline_new has points to
/// edit. Any number of threads may read one; an edit or meq_spline_free needs exclusive access.
///
/// Its parameter t starts at 0, unless the caller gave knots or trimmed the curve. A closed curve wraps any t. An
/// open curve refuses a t that lies outside its domain by more than rounding error.
#[derive(Debug)]
pub struct meq_spline(pub(super) Dimension);

#[derive(Debug)]
pub(super) enum Dimension {
    Plane(Spline<2>),
    Space(Spline<3>),
}

impl From<Spline<2>> for meq_spline {
    fn from(spline: Spline<2>) -> Self {
        Self(Dimension::Plane(spline))
    }
}

impl From<Spline<3>> for meq_spline {
    fn from(spline: Spline<3>) -> Self {
        Self(Dimension::Space(spline))
    }
}

impl meq_spline {
    pub(super) fn dim(&self) -> usize {
        match self.0 {
            Dimension::Plane(_) => 2,
            Dimension::Space(_) => 3,
        }
    }

    /// For a call that works in 2D only.
    pub(super) fn plane(&self, argument: &'static str) -> Result<&Spline<2>> {
        match &self.0 {
            Dimension::Plane(spline) => Ok(spline),
            Dimension::Space(_) => Err(Error::new(
                ErrorKind::Argument,
                argument,
                "it is a 3D curve, and this call works in 2D only",
            )),
        }
    }

    /// For a call that works in 3D only.
    pub(super) fn space(&self, argument: &'static str) -> Result<&Spline<3>> {
        match &self.0 {
            Dimension::Space(spline) => Ok(spline),
            Dimension::Plane(_) => Err(Error::new(
                ErrorKind::Argument,
                argument,
                "it is a 2D curve, and this call works in 3D only",
            )),
        }
    }
}
