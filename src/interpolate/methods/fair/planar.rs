//! A planar run in space is optimised in its plane. Otherwise rounding could grow into a twist,
//! as leaving the plane sometimes bends less.

use super::shape::Shape;
use crate::error::Result;
use crate::math::vector::Vector;

/// A vector lies in the plane if it leaves it by at most this many times the rounding of a chord. The plane's
/// two axes are rounded as well, so once would be too strict.
const COPLANAR: f64 = 4.0;

/// Two orthonormal axes.
pub(super) struct PlaneAxes([Vector<3>; 2]);

impl PlaneAxes {
    /// The plane that holds every chord and pin of a run that is not straight, if there is one.
    pub fn of(shape: &Shape<3>) -> Option<Self> {
        let pins = shape
            .directions
            .iter()
            .zip(&shape.is_pinned)
            .filter(|(_, is_pinned)| **is_pinned)
            .map(|(pin, _)| pin);
        let vectors = || shape.chords.iter().chain(pins.clone()).map(|&vector| Vector(vector));
        let x = Vector(shape.chords[0]);
        let normal =
            vectors().map(|vector| x.cross(vector)).max_by(|a, b| a.squared().total_cmp(&b.squared()))?;
        let y = normal.cross(x).unit();
        vectors().all(|vector| vector.dot(x.cross(y)).abs() <= COPLANAR * shape.noise).then_some(Self([x, y]))
    }

    pub fn project(&self, shape: Shape<3>) -> Result<Shape<2>> {
        shape.mapped(|vector| self.0.map(|axis| axis.dot(Vector(vector))))
    }

    /// Carries a projection back into space. Pinned nodes get the `directions` that they had there.
    pub fn lift(&self, flat: Shape<2>, directions: &[[f64; 3]]) -> Result<Shape<3>> {
        let mut shape = flat.mapped(|[x, y]| (self.0[0] * x + self.0[1] * y).0)?;
        for (node, &direction) in directions.iter().enumerate() {
            if shape.is_pinned[node] {
                shape.directions[node] = direction;
            }
        }
        Ok(shape)
    }
}
