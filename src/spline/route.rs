//! The fairest curve in a corridor.

use super::Spline;
use crate::error::Result;
use crate::fairing::route::options::RouteOptions;
use crate::fairing::route::route;

impl Spline<2> {
    /// A fair C2 curve that keeps within a clearance of the polyline through `points`, and whose radius is never
    /// under [`min_radius`](RouteOptions#structfield.min_radius). `clearance` holds one distance for all the
    /// points, or one for each, and runs linearly between them.
    ///
    /// The curve passes each point within its clearance, in their order, so a clearance of 0 pins a point. It meets
    /// open ends exactly, and a closed curve starts near its first point. Its bending × length is a local minimum,
    /// and its parameter is close to arc length.
    ///
    /// If no such curve is found, the error is [`NoRoute`](crate::ErrorKind::NoRoute), and its index names the
    /// point where the corridor is too tight. That does not prove that no route exists, because this call smooths a
    /// path and does not plan one.
    ///
    /// ```
    /// # use meqspline::{ErrorKind, RouteOptions, Spline};
    /// let corner = [[0.0, 0.0], [20.0, 0.0], [20.0, 20.0]];
    /// let bend = Spline::route(&corner, &[1.0], &RouteOptions::default().min_radius(5.0))?;
    /// assert!(bend.energy().max_curvature <= 1.0 / 5.0 && bend.closest(corner[1])?.distance <= 1.0);
    ///
    /// let error = Spline::route(&corner, &[1.0], &RouteOptions::default().min_radius(8.0)).unwrap_err();
    /// assert_eq!((error.kind(), error.index()), (ErrorKind::NoRoute, Some(1)));
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn route(points: &[[f64; 2]], clearance: &[f64], options: &RouteOptions) -> Result<Self> {
        route(points, clearance, options).map(Self::of)
    }
}
