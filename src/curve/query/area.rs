//! The area inside a closed plane curve.

use crate::curve::storage::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::math::vector::Vector;

impl Curve<2> {
    /// By Green's theorem: the triangle from the first point to each chord, and the bulge of its cubic.
    pub fn area(&self) -> Result<f64> {
        if !self.is_closed() {
            return Err(Error::new(
                ErrorKind::Argument,
                "spline",
                "it is open; only a closed curve has an area",
            ));
        }
        let (origin, cross) = (Vector(self.points()[0]), |a: Vector<2>, b| a.cross(b).0[0]);
        let mut area = 0.0;
        for cubic in self.cubics() {
            let chord = cubic.p1 - cubic.p0;
            let bulge = cross(cubic.v0 - cubic.v1, chord * 0.1) - cross(cubic.v0, cubic.v1 * (1.0 / 60.0));
            area += cross(cubic.p0 - origin, chord * 0.5) + bulge;
        }
        if area.is_nan() {
            return Err(Error::new(ErrorKind::Limit, "spline", "its area overflows; scale it down"));
        }
        Ok(area)
    }
}
