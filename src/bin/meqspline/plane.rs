//! What the tool can do only in 2D.

use anyhow::{Result, bail};
use meqspline::Spline;

/// The calls of a plane curve, with what a curve in space has in their place.
pub trait Plane: Sized {
    /// The parameters where it crosses or touches itself. The ends of an open curve may meet.
    fn crossings(&self) -> Result<Vec<[f64; 2]>>;
    fn tool_paths(&self, distance: f64, tolerance: f64) -> Result<Vec<Self>>;
    fn bulges(&self, tolerance: f64) -> Result<Vec<[f64; 3]>>;
}

impl Plane for Spline<2> {
    fn crossings(&self) -> Result<Vec<[f64; 2]>> {
        let (mut places, (start, end)) = (self.intersect_self()?, self.domain().into_inner());
        places.retain(|&[first, second]| second - first < (end - start) * (1.0 - 1e-9));
        Ok(places)
    }

    fn tool_paths(&self, distance: f64, tolerance: f64) -> Result<Vec<Self>> {
        Ok(self.offset(distance, tolerance)?)
    }

    fn bulges(&self, tolerance: f64) -> Result<Vec<[f64; 3]>> {
        Ok(self.arcs(tolerance)?)
    }
}

impl Plane for Spline<3> {
    fn crossings(&self) -> Result<Vec<[f64; 2]>> {
        Ok(Vec::new())
    }

    fn tool_paths(&self, _: f64, _: f64) -> Result<Vec<Self>> {
        bail!("--offset works in 2D only; pick two coordinates with --columns")
    }

    fn bulges(&self, _: f64) -> Result<Vec<[f64; 3]>> {
        bail!("--dxf arcs works in 2D only; pick two coordinates with --columns")
    }
}
