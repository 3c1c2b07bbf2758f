//! Rotations between unit vectors, without trigonometry.
//!
//! A rotation is its axis times its angle, with `A` components: 3 in space, and in the plane just 1.

use super::real::{DIVISION_GUARD, Real};
use super::vector::Vector;

/// The shortest rotation from one unit vector to another; none if they are opposite. Its angle is right to
/// 1e-6 up to a radian, and to 8e-4 beyond.
#[inline(always)]
pub(crate) fn between<const D: usize, const A: usize, R: Real>(
    from: Vector<D, R>,
    to: Vector<D, R>,
) -> Vector<A, R> {
    QuarterSlope::between(from, to).rotation()
}

/// A rotation about an `axis`, such that the tangent of a quarter of its angle is |`axis`| / `run`.
#[derive(Clone, Copy)]
pub(crate) struct QuarterSlope<const A: usize, R> {
    pub axis: Vector<A, R>,
    pub run: R,
}

impl<const A: usize, R: Real> QuarterSlope<A, R> {
    /// The first half of the work of [`between`].
    #[inline(always)]
    pub fn between<const D: usize>(from: Vector<D, R>, to: Vector<D, R>) -> Self {
        // The sum keeps its digits where 1 + cos would not.
        let sum = from + to;
        let squared = sum.squared();
        Self { axis: resized(from.cross(sum)), run: squared * 0.5 + squared.square_root() }
    }

    /// The second half: four times the arctangent, by a Padé approximant.
    #[inline(always)]
    pub fn rotation(self) -> Vector<A, R> {
        let Self { axis, run } = self;
        let (x, y) = (axis.squared(), run * run);
        let (xx, xy, yy) = (x * x, x * y, y * y * 945.0);
        axis * ((yy + xy * 735.0 + xx * 64.0) * 4.0
            / ((yy + xy * 1050.0 + xx * 225.0) * run + DIVISION_GUARD))
    }
}

/// How far a rotation turns, in radians.
#[inline(always)]
pub(crate) fn angle<const A: usize, R: Real>(rotation: Vector<A, R>) -> R {
    if A == 1 { rotation.0[0].magnitude() } else { rotation.squared().square_root() }
}

/// A vector after a `rotation` of up to half a turn about an axis across it. Its length stays.
#[inline(always)]
pub(crate) fn rotated<const D: usize, const A: usize, R: Real>(
    vector: Vector<D, R>,
    rotation: Vector<A, R>,
) -> Vector<D, R> {
    // The tangent of a quarter of the angle is `rise` × the angle / `run`, by a Padé approximant.
    let squared = rotation.squared();
    let (rise, run) = (-squared * (1.0 / 64.0) + 3.75, -squared * 0.375 + 15.0);
    let (x, y) = (rise * rise * squared, run * run);
    let (half_cosine, half_sine, scale) = (y - x, rise * run * 2.0, ((x + y) * (x + y)).inverse());
    let sine = half_sine * half_cosine * scale * 2.0;
    let cosine = -(half_sine * half_sine * squared * scale * 2.0) + 1.0;
    vector * cosine + rate(rotation, vector) * sine
}

/// How a vector starts to move under a rotation: their cross product.
#[inline(always)]
pub(crate) fn rate<const D: usize, const A: usize, R: Real>(
    rotation: Vector<A, R>,
    vector: Vector<D, R>,
) -> Vector<D, R> {
    if D == 3 {
        return resized(rotation).cross(vector);
    }
    let mut rate = vector;
    (rate.0[0], rate.0[1]) = (-(rotation.0[0] * vector.0[1]), rotation.0[0] * vector.0[0]);
    rate
}

/// A `rotation` whose axis is across the unit vector `from`, carried along as that turns onto `to`.
#[inline(always)]
pub(crate) fn carried<const D: usize, const A: usize, R: Real>(
    rotation: Vector<A, R>,
    from: Vector<D, R>,
    to: Vector<D, R>,
) -> Vector<A, R> {
    if D == 2 {
        return rotation;
    }
    let mirror: Vector<A, R> = resized(from + to);
    rotation - mirror * (rotation.dot(mirror) * 2.0 / (mirror.squared() + DIVISION_GUARD))
}

/// The first `E` components. It lets code that is generic in both sizes say that they are equal.
#[inline(always)]
pub(crate) fn resized<const D: usize, const E: usize, R: Real>(vector: Vector<D, R>) -> Vector<E, R> {
    let mut same = [vector.0[0]; E];
    for (axis, component) in same.iter_mut().enumerate() {
        *component = vector.0[axis % D];
    }
    Vector(same)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn angles_match_trigonometry() {
        for angle in (-314..=314).map(|step| f64::from(step) / 100.0) {
            let (from, to) = (Vector([0.0, 1.0]), Vector([-angle.sin(), angle.cos()]));
            let tolerance = if angle.abs() < 1.0 { 1e-6 } else { 8e-4 };
            assert!((between::<2, 1, _>(from, to).0[0] - angle).abs() < tolerance, "{angle}");
            let turned = rotated(from, Vector([angle]));
            assert!((turned - to).norm() < tolerance && (turned.norm() - 1.0).abs() < 1e-15, "{angle}");
        }
    }
}
