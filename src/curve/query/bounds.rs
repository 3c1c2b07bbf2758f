//! The tightest box around a curve.

use super::hull::Bounds;
use crate::curve::Curve;

impl<const D: usize> Curve<D> {
    pub fn bounds(&self) -> [[f64; D]; 2] {
        let mut bounds = Bounds::around(self.points().iter().copied());
        for cubic in self.cubics() {
            if !cubic.bezier().iter().all(|control| bounds.contains(control)) {
                cubic.extremes(|point| bounds = bounds.with(point));
            }
        }
        [bounds.low, bounds.high]
    }
}
