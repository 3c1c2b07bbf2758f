//! A plane curve as the moves of a machine.

use super::Spline;
use crate::error::Result;

impl Spline<2> {
    /// Tangent arcs and lines within `tolerance` of the curve, as the rows `[x, y, bulge]` of a DXF polyline.
    /// Each runs to the next row, and the last row is the end. The bulge is the tangent of a quarter of the
    /// angle: 0 for a line, positive for a left turn, and at most 1. Corners are kept, and a straight run is one line.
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
        self.curve.arcs(tolerance)
    }
}
