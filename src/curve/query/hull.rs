//! Simple shapes that hold a part of a curve, and so bound the distance to it.

use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

/// Two capsules lie side by side if their ends are within this share of a length of each other.
const SIDE_BY_SIDE: f64 = 0.5;

/// A box along the axes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounds<const D: usize> {
    pub low: [f64; D],
    pub high: [f64; D],
}

impl<const D: usize> Bounds<D> {
    pub const EMPTY: Self = Self { low: [f64::INFINITY; D], high: [f64::NEG_INFINITY; D] };

    pub fn around(points: impl IntoIterator<Item = [f64; D]>) -> Self {
        points.into_iter().fold(Self::EMPTY, Self::with)
    }

    #[inline]
    pub fn with(mut self, point: [f64; D]) -> Self {
        for (axis, coordinate) in point.into_iter().enumerate() {
            self.low[axis] = self.low[axis].lesser(coordinate);
            self.high[axis] = self.high[axis].greater(coordinate);
        }
        self
    }

    #[inline]
    pub fn merged(self, other: &Self) -> Self {
        let low = std::array::from_fn(|axis| self.low[axis].lesser(other.low[axis]));
        Self { low, high: std::array::from_fn(|axis| self.high[axis].greater(other.high[axis])) }
    }

    pub fn contains(&self, point: &[f64; D]) -> bool {
        (0..D).all(|axis| self.low[axis] <= point[axis] && point[axis] <= self.high[axis])
    }

    /// Whether a gap of more than `reach` lies between the two, along some axis.
    #[inline]
    pub fn is_clear_of(&self, other: &Self, reach: f64) -> bool {
        let gap =
            |axis: usize| (self.low[axis] - other.high[axis]).greater(other.low[axis] - self.high[axis]);
        (1..D).fold(gap(0), |widest, axis| widest.greater(gap(axis))) > reach
    }

    /// Its longest side.
    pub fn size(&self) -> f64 {
        (Vector(self.high) - Vector(self.low)).extent()
    }

    /// The largest magnitude of a coordinate.
    pub fn extent(&self) -> f64 {
        Vector(self.low).extent().greater(Vector(self.high).extent())
    }

    #[inline]
    pub fn distance(&self, Vector(point): Vector<D>) -> f64 {
        let gap =
            |axis: usize| (self.low[axis] - point[axis]).greater(point[axis] - self.high[axis]).greater(0.0);
        Vector::<D>(std::array::from_fn(gap)).squared().sqrt()
    }
}

/// All points within `radius` of a line segment. It is thin around a long slanted part, where a box is not.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Capsule<const D: usize> {
    pub ends: [Vector<D>; 2],
    pub radius: f64,
}

impl<const D: usize> Capsule<D> {
    #[inline]
    pub fn around(cubic: &Cubic<D>) -> Self {
        let axis = Self { ends: [cubic.p0, cubic.p1], radius: 0.0 };
        let [_, first, second, _] = cubic.controls();
        // These inner control points have three quarters of the weight at most.
        axis.widened(0.75 * axis.squared_to_axis(first).greater(axis.squared_to_axis(second)).sqrt())
    }

    /// Around the polygon of some points, along the line between two `ends`.
    pub fn along(ends: [Vector<D>; 2], points: &[Vector<D>]) -> Self {
        let axis = Self { ends, radius: 0.0 };
        axis.widened(points.iter().fold(0.0, |most, &point| most.greater(axis.squared_to_axis(point))).sqrt())
    }

    /// Around two others: midway between them if they lie side by side, as the strokes of a hatch do, and else along
    /// the two of their ends that are farthest apart.
    fn merged(self, other: Self) -> Self {
        let ([a, b], [c, d]) = (self.ends, other.ends);
        let length = |[from, to]: [Vector<D>; 2]| (to - from).squared();
        let longer = |best, ends| if length(ends) > length(best) { ends } else { best };
        let [c, d] = if (b - a).dot(d - c) < 0.0 { [d, c] } else { [c, d] };
        let are_side_by_side =
            length([a, c]).greater(length([b, d])) < SIDE_BY_SIDE * SIDE_BY_SIDE * length([a, b]);
        let ends = match are_side_by_side {
            true => [(a + c) * 0.5, (b + d) * 0.5],
            false => [[c, d], [a, c], [a, d], [b, c], [b, d]].into_iter().fold([a, b], longer),
        };
        let axis = Self { ends, radius: 0.0 };
        let reach = |part: Self| {
            axis.squared_to_axis(part.ends[0]).greater(axis.squared_to_axis(part.ends[1])).sqrt()
                + part.radius
        };
        axis.widened(reach(self).greater(reach(other)))
    }

    /// With room for rounding and underflow. Where squares could overflow, it holds everything.
    #[inline]
    pub fn widened(self, radius: f64) -> Self {
        let extent = self.ends[0].extent().greater(self.ends[1].extent()) + radius;
        Self {
            radius: if extent < 1e152 {
                radius + 8.0 * f64::EPSILON * extent + 1e-155
            } else {
                f64::INFINITY
            },
            ..self
        }
    }

    /// Negative inside.
    #[inline]
    pub fn distance(&self, point: Vector<D>) -> f64 {
        self.squared_to_axis(point).lesser(f64::MAX).sqrt() - self.radius
    }

    #[inline]
    pub fn squared_to_axis(&self, point: Vector<D>) -> f64 {
        let (axis, offset) = (self.ends[1] - self.ends[0], point - self.ends[0]);
        // Without an axis, the NaN becomes 0.
        let along = (offset.dot(axis) / axis.squared()).greater(0.0).lesser(1.0);
        (offset - axis * along).squared()
    }
}

/// What lies in both a box and a capsule.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hull<const D: usize> {
    pub bounds: Bounds<D>,
    pub capsule: Capsule<D>,
}

impl<const D: usize> Hull<D> {
    pub const EMPTY: Self =
        Self { bounds: Bounds::EMPTY, capsule: Capsule { ends: [Vector::ZERO; 2], radius: 0.0 } };

    pub fn around(cubic: &Cubic<D>) -> Self {
        let bounds = Bounds::around(cubic.bezier());
        let rounding = Vector([4.0 * f64::EPSILON * bounds.extent(); D]);
        let (low, high) = ((Vector(bounds.low) - rounding).0, (Vector(bounds.high) + rounding).0);
        Self { bounds: Bounds { low, high }, capsule: Capsule::around(cubic) }
    }

    pub fn is_empty(&self) -> bool {
        self.bounds.low[0] > self.bounds.high[0]
    }

    pub fn merged(self, other: Self) -> Self {
        if self.is_empty() || other.is_empty() {
            return if self.is_empty() { other } else { self };
        }
        Self { bounds: self.bounds.merged(&other.bounds), capsule: self.capsule.merged(other.capsule) }
    }

    /// At most the distance to anything inside. Past `enough`, it may fall well short. Inside both shapes it is
    /// negative, which tells a search the hull that the point is deeper in.
    #[inline]
    pub fn distance(&self, point: Vector<D>, enough: f64) -> f64 {
        let to_box = self.bounds.distance(point);
        if to_box > enough {
            return to_box;
        }
        let to_capsule = self.capsule.distance(point);
        if to_box > 0.0 { to_box.greater(to_capsule) } else { to_capsule }
    }
}

impl Hull<2> {
    /// At most how far a ray to the right runs before it comes within `reach`. It is infinite if the ray never does.
    /// The ray runs a hair higher than its origin, and so passes over a box whose top is at that height.
    #[inline]
    pub fn entry(&self, origin: Vector<2>, reach: f64) -> f64 {
        let (Bounds { low, high }, Vector([x, y])) = (self.bounds, origin);
        let (mut near, mut far) = (low[0] - x, high[0] - x);
        if y < low[1] || y >= high[1] || far < -reach {
            return f64::INFINITY;
        }
        let Capsule { ends: [from, to], radius } = self.capsule;
        let Vector([run, rise]) = to - from;
        if rise != 0.0 {
            let to_axis = (to - from).wedge(origin - from) / rise;
            let half_width = (radius + reach) * (run.abs() + rise.abs()) / rise.abs();
            (near, far) = (near.greater(to_axis - half_width), far.lesser(to_axis + half_width));
        }
        if far + reach < near.greater(0.0) { f64::INFINITY } else { near - reach }
    }

    /// Whether the two are surely more than `reach` apart.
    #[inline]
    pub fn is_clear_of(&self, other: &Self, reach: f64) -> bool {
        self.bounds.is_clear_of(&other.bounds, reach) || self.capsule.is_clear_of(&other.capsule, reach)
    }
}

impl Capsule<2> {
    /// Whether one lies wholly to one side of the other's axis, with more than `reach` between the two.
    #[inline]
    pub fn is_clear_of(&self, other: &Self, reach: f64) -> bool {
        let room = self.radius + other.radius + reach;
        let is_beside = |[from, to]: [Vector<2>; 2], ends: [Vector<2>; 2]| {
            let ([first, second], axis) = (ends.map(|end| (to - from).wedge(end - from)), (to - from).0);
            first.lesser(second).greater(-first.greater(second)) > room * (axis[0].abs() + axis[1].abs())
        };
        is_beside(self.ends, other.ends) | is_beside(other.ends, self.ends)
    }
}
