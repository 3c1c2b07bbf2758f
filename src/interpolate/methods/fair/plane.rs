//! A planar run in space is optimised in its plane. Otherwise rounding could grow into a twist,
//! as leaving the plane sometimes bends less.

use super::shape::Shape;
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;

/// Two orthonormal axes.
pub(super) struct Plane([Vector<3>; 2]);

impl Plane {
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
        vectors().all(|vector| vector.dot(x.cross(y)).abs() <= 4.0 * shape.noise).then_some(Self([x, y]))
    }

    pub fn project(&self, shape: &Shape<3>) -> Result<Shape<2>> {
        let flat = |vectors: &[[f64; 3]]| {
            memory::collected(vectors.iter().map(|&vector| self.0.map(|axis| axis.dot(Vector(vector)))))
        };
        Ok(Shape {
            is_loop: shape.is_loop,
            chords: flat(&shape.chords)?,
            sizes: memory::copied(&shape.sizes)?,
            directions: flat(&shape.directions)?,
            is_pinned: memory::copied(&shape.is_pinned)?,
            handles: memory::copied(&shape.handles)?,
            freedom: memory::copied(&shape.freedom)?,
            noise: shape.noise,
        })
    }

    /// Carries the directions and handles of a projection back into space.
    pub fn lift(&self, flat: Shape<2>, shape: &mut Shape<3>) {
        for (node, [x, y]) in flat.directions.into_iter().enumerate() {
            if !shape.is_pinned[node] {
                shape.directions[node] = (self.0[0] * x + self.0[1] * y).0;
            }
        }
        shape.handles = flat.handles;
    }
}
