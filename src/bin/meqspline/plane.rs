//! What the tool can do only in 2D.

use anyhow::{Result, anyhow, bail};
use meqspline::{ArcOptions, RouteOptions, Spline};

/// The vertices of arcs are rounded to a power of ten that is at most this share of the tolerance. Rounding then
/// takes so little of it that there are hardly more arcs.
const RESOLUTION_SHARE: f64 = 0.125;

/// It is also at most this share of the curve's size, so that a generous tolerance does not round the shape away.
const COARSEST_RESOLUTION: f64 = 0.01;

/// A curve as lines and arcs.
pub struct Polyline {
    /// Each has x, y and a bulge.
    pub rows: Vec<[f64; 3]>,
    pub is_closed: bool,
    /// Whether a machine's controller can be trusted to read it within the tolerance.
    pub is_for_machines: bool,
}

/// The calls of a plane curve, with what a curve in space has in their place.
pub trait Plane: Sized {
    fn routed(coordinates: &[f64], clearance: f64, options: &RouteOptions) -> Result<Self>;
    /// The parameters where it crosses or touches itself. The ends of an open curve may meet.
    fn crossings(&self) -> Result<Vec<[f64; 2]>>;
    fn tool_paths(&self, distance: f64, tolerance: f64) -> Result<Vec<Self>>;
    fn polyline(&self, tolerance: f64) -> Result<Polyline>;
}

impl Plane for Spline<2> {
    fn routed(coordinates: &[f64], clearance: f64, options: &RouteOptions) -> Result<Self> {
        Self::route(coordinates.as_chunks().0, &[clearance], options).map_err(|error| {
            // The tool counts points from 1, and has flags in place of arguments.
            let index = error.index().unwrap_or(0);
            let message =
                error.to_string().replace(&format!("points[{index}]"), &format!("point {}", index + 1));
            anyhow!(message.replace("min_radius", "--min-radius"))
        })
    }

    fn crossings(&self) -> Result<Vec<[f64; 2]>> {
        let (mut places, (start, end)) = (self.intersect_self()?, self.domain().into_inner());
        places.retain(|&[first, second]| second - first < (end - start) * (1.0 - 1e-9));
        Ok(places)
    }

    fn tool_paths(&self, distance: f64, tolerance: f64) -> Result<Vec<Self>> {
        Ok(self.offset(distance, tolerance)?)
    }

    fn polyline(&self, tolerance: f64) -> Result<Polyline> {
        // Single precision cannot keep a fine tolerance far from the origin, as on a map. Such a drawing is not for a
        // machine, and gets its arcs with every digit.
        let guarded =
            self.arcs_with(tolerance, &ArcOptions::default().resolution(resolution(self, tolerance)));
        let (rows, is_for_machines) = match guarded {
            Err(error) if error.to_string().contains("single precision") => (self.arcs(tolerance)?, false),
            other => (other?, true),
        };
        Ok(Polyline { rows, is_closed: self.is_closed(), is_for_machines })
    }
}

fn resolution(spline: &Spline<2>, tolerance: f64) -> f64 {
    let [low, high] = spline.bounds();
    let size = (high[0] - low[0]).max(high[1] - low[1]);
    10f64.powf((RESOLUTION_SHARE * tolerance).min(COARSEST_RESOLUTION * size).log10().floor())
}

impl Plane for Spline<3> {
    fn routed(_: &[f64], _: f64, _: &RouteOptions) -> Result<Self> {
        bail!("--route works in 2D only; pick two coordinates with --columns")
    }

    fn crossings(&self) -> Result<Vec<[f64; 2]>> {
        Ok(Vec::new())
    }

    fn tool_paths(&self, _: f64, _: f64) -> Result<Vec<Self>> {
        bail!("--offset works in 2D only; pick two coordinates with --columns")
    }

    fn polyline(&self, _: f64) -> Result<Polyline> {
        bail!("--dxf arcs works in 2D only; pick two coordinates with --columns")
    }
}
