//! The two ends that a blend joins, seen in a frame of their own.

use crate::math::vector::Vector;

/// A component of a unit direction, or of a curvature times the gap's width, counts as zero below this. It is more than
/// the rounding of a drawing that was moved or turned, and too small to be seen in the blend.
pub(super) const NEGLIGIBLE: f64 = 1e-7;

/// An end of a curve. Nothing here depends on the direction of travel.
#[derive(Clone, Copy)]
pub(super) struct End {
    pub point: Vector<3>,
    /// The unit direction in which the curve would run on.
    pub direction: Vector<3>,
    /// It points to the centre of curvature, and its length is one over the radius.
    pub curvature: Vector<3>,
}

/// The ends in a frame in which the first lies at the origin, and the second at 1 on the x axis.
pub(super) struct Gap {
    pub ends: [End; 2],
    /// Whether both ends lie in one plane. If so, every z is 0.
    pub is_plane: bool,
    pub width: f64,
    axes: [Vector<3>; 3],
}

impl Gap {
    pub fn between(ends: &[End; 2]) -> Self {
        let chord = ends[1].point - ends[0].point;
        let (width, x) = (chord.norm(), chord.unit());
        // A large curvature has large rounding errors, so its vector is capped at the length of a unit direction.
        let limited = |end: &End| end.curvature * (width / (width * end.curvature.norm()).max(1.0));
        let vectors = [ends[0].direction, ends[1].direction, limited(&ends[0]), limited(&ends[1])];
        let mut normal = Vector::ZERO;
        for vector in vectors {
            if x.cross(vector).squared() > normal.squared() {
                normal = x.cross(vector);
            }
        }
        let y = normal.cross(x).unit();
        let z = x.cross(y);
        let is_plane = vectors.iter().all(|vector| vector.dot(z).abs() <= NEGLIGIBLE);
        let axes = [x, y, if is_plane { Vector::ZERO } else { z }];
        let seen = |vector: Vector<3>| Vector(axes.map(|axis| axis.dot(vector)));
        let ends = [0, 1].map(|rank| End {
            point: Vector([rank as f64, 0.0, 0.0]),
            direction: seen(ends[rank].direction),
            curvature: seen(ends[rank].curvature * width),
        });
        Self { ends, is_plane, width, axes }
    }

    /// Converts a direction from this frame to the coordinates of the curves.
    #[inline(never)]
    pub fn in_space(&self, Vector([x, y, z]): Vector<3>) -> Vector<3> {
        self.axes[0] * x + self.axes[1] * y + self.axes[2] * z
    }
}
