//! A plane curve as the moves of a machine.

use super::Spline;
use crate::error::Result;

/// The settings of [`Spline::arcs_with`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ArcOptions {
    /// The last digit that the machine reads, such as 0.001. With none, nothing is rounded.
    pub resolution: Option<f64>,
}

impl ArcOptions {
    /// Sets [`resolution`](#structfield.resolution).
    #[must_use]
    pub fn resolution(mut self, resolution: f64) -> Self {
        self.resolution = Some(resolution);
        self
    }
}

impl Spline<2> {
    /// Tangent arcs and lines within `tolerance` of the curve, as the rows `[x, y, bulge]` of a DXF polyline. Each
    /// runs to the next row, and the last row is the end. The bulge is the tangent of a quarter of the angle: 0 for
    /// a line, positive for a left turn, and at most 1. Corners are kept, a straight run is one line, and a
    /// circular stretch of up to a half circle is one arc. For G-code, use [`arcs_with`](Self::arcs_with) and a
    /// resolution.
    ///
    /// Refuses a tolerance under 1e-12 of the coordinates, and one that needs more than 10,000,000 arcs.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let line = Spline::new(&[[0.0, 0.0], [1.0, 1.0], [3.0, 3.0]], &Options::default())?;
    /// assert_eq!(line.arcs(0.01)?, [[0.0, 0.0, 0.0], [3.0, 3.0, 0.0]]);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn arcs(&self, tolerance: f64) -> Result<Vec<[f64; 3]>> {
        self.arcs_with(tolerance, &ArcOptions::default())
    }

    /// [`arcs`](Self::arcs), with settings.
    ///
    /// With a resolution, the rows can be printed at that digit as they are. Each x and y is a multiple of it, a
    /// bulge of exactly 0 is a line, and no arc is too short, too tight or too flat for a controller that works in
    /// single precision. The tolerance holds for the printed moves. An edge that is straight within the tolerance
    /// is one line, and tangents may differ a little at the joints.
    ///
    /// Refuses a resolution over a quarter of the tolerance, and with any resolution a tolerance under 4.8e-7 of
    /// the coordinates.
    ///
    /// ```
    /// # use meqspline::{ArcOptions, Options, Spline};
    /// let edge = Spline::new(&[[0.0, 0.0], [145.846, 35.054], [291.693, 70.109]], &Options::default())?;
    /// let rows = edge.arcs_with(0.02, &ArcOptions::default().resolution(0.001))?;
    /// assert_eq!(rows, [[0.0, 0.0, 0.0], [291.693, 70.109, 0.0]]);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn arcs_with(&self, tolerance: f64, options: &ArcOptions) -> Result<Vec<[f64; 3]>> {
        self.curve.arcs(tolerance, options.resolution)
    }
}
