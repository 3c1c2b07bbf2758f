//! The area inside a closed plane curve.

use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::math::vector::Vector;

impl Curve<2> {
    pub fn area(&self) -> Result<f64> {
        if !self.is_closed() {
            return Err(Error::new(
                ErrorKind::Argument,
                "spline",
                "it is open; only a closed curve has an area",
            ));
        }
        let area = self.cubics().fold(0.0, |area, cubic| area + cubic.swept_from(Vector(self.points()[0])));
        if area.is_nan() {
            return Err(Error::new(ErrorKind::Limit, "spline", "its area overflows; scale it down"));
        }
        Ok(area)
    }
}
