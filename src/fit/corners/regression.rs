//! Lines and cubics that lie near some points, by least squares.

use crate::math::vector::Vector;

/// Lines count as parallel if the squared sine of their angle is under this, as rounding would decide where they meet.
const PARALLEL_SQUARED_SINE: f64 = 1e-12;

#[derive(Clone, Copy)]
pub(super) struct Line {
    pub origin: Vector<3>,
    /// A unit vector.
    pub direction: Vector<3>,
}

impl Line {
    /// The line fitted to some points, each given with its station. None if the points or the stations are all the
    /// same.
    pub fn near(points: impl Iterator<Item = (f64, Vector<3>)> + Clone) -> Option<Self> {
        let (count, (_, first)) = (points.clone().count() as f64, points.clone().next()?);
        let mean_station = points.clone().map(|(station, _)| station).sum::<f64>() / count;
        let origin = first
            + points.clone().fold(Vector::ZERO, |sum, (_, point)| sum + (point - first)) * (1.0 / count);
        let trend = points
            .fold(Vector::ZERO, |sum, (station, point)| sum + (point - origin) * (station - mean_station));
        (trend != Vector::ZERO).then(|| Self { origin, direction: trend.unit() })
    }

    pub fn squared_distance(&self, point: Vector<3>) -> f64 {
        (point - self.origin).cross(self.direction).squared()
    }

    /// Where two lines cross, or in space the middle of the shortest way between them.
    pub fn meet(&self, other: &Self) -> Option<Vector<3>> {
        let (normal, between) = (self.direction.cross(other.direction), other.origin - self.origin);
        let along = |line: &Self, across: &Self| {
            line.origin + line.direction * (between.cross(across.direction).dot(normal) / normal.squared())
        };
        (normal.squared() > PARALLEL_SQUARED_SINE).then(|| (along(self, other) + along(other, self)) * 0.5)
    }
}

/// The squared distance of each of some evenly spaced points from the cubic that lies nearest to them all.
pub(super) fn misses_of_cubic<const N: usize>(points: &[Vector<3>; N]) -> [f64; N] {
    // Gram's polynomials are orthogonal over evenly spaced x, so each coefficient is found on its own.
    let squared_count = (N * N) as f64;
    let (square_mean, cube_slope) = ((squared_count - 1.0) / 12.0, (3.0 * squared_count - 7.0) / 20.0);
    let x = |rank: usize| rank as f64 - 0.5 * (N - 1) as f64;
    let values = |x: f64| [1.0, x, x * x - square_mean, (x * x - cube_slope) * x];
    let slopes = |x: f64| [0.0, 1.0, 2.0 * x, 3.0 * x * x - cube_slope];
    let terms: [Vector<3>; 4] = std::array::from_fn(|degree| {
        let weights = (0..N).map(|rank| values(x(rank))[degree]);
        let sum =
            weights.clone().zip(points).fold(Vector::ZERO, |sum, (weight, &point)| sum + point * weight);
        sum * (1.0 / weights.map(|weight| weight * weight).sum::<f64>())
    });
    let combined = |weights: [f64; 4]| {
        terms.iter().zip(weights).fold(Vector::ZERO, |sum, (&term, weight)| sum + term * weight)
    };
    std::array::from_fn(|rank| {
        (points[rank] - combined(values(x(rank)))).cross(combined(slopes(x(rank))).unit()).squared()
    })
}
