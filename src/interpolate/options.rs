//! What the caller can choose about a curve.

use crate::segment::root::Objective;

/// How tangents are chosen. All but [`Method::Fair`] are local: a move changes only the spans nearby.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Method {
    /// Benoit's: the tangent of the best parabola through each three points. C1.
    #[default]
    MinEnergy,
    /// The non-uniform Catmull-Rom spline of Barry and Goldman. C1.
    CatmullRom,
    /// The chord between a point's neighbours, shortened by the tension. C1.
    Cardinal {
        /// 0 leaves the tangent whole, 1 shrinks it to nothing. Within ±10.
        tension: f64,
    },
    /// The cardinal spline with two more controls. C1 only while `continuity` is 0.
    KochanekBartels {
        /// As for [`Method::Cardinal`].
        tension: f64,
        /// 1 follows the chord before the point, -1 the chord after it. Within ±10.
        bias: f64,
        /// -1 makes a corner of every point. Within ±10.
        continuity: f64,
    },
    /// Benoit's directions, with lengths that follow circles. G1.
    Round,
    /// The least bending × length that can be found, over all directions and lengths. G1.
    Fair,
    /// Benoit's directions, relaxed toward equal curvature on both sides, with three cubics a span. On the
    /// default knots it is C2 and t follows the arc length; on others the shape is the same.
    Smooth,
    /// Bends only where its polygon does: straight runs stay straight, and convex points give a convex
    /// curve. G1, but for a corner where two straight runs meet.
    Taut,
    /// C2 as [`Method::Smooth`] is, with three cubics a span, and bending only where its polygon
    /// does. It has a corner where two straight runs meet.
    SmoothTaut,
}

/// How the parameter grows from point to point.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Knots<'a> {
    /// By the distance.
    #[default]
    Chordal,
    /// By the square root of the distance.
    Centripetal,
    /// By 1, as in the paper. Uneven points then give cusps and loops.
    Uniform,
    /// One increasing value a point. A closed curve takes one more, for its return to the first
    /// point, unless its last point is that return. Of a point's repeats, the first one's knot counts.
    Given(&'a [f64]),
}

/// The tangent at the ends of an open curve, and on either side of a corner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ends {
    /// That of the best parabola through the last three points; for the round, smooth, taut and
    /// smooth-taut methods, of a circle.
    #[default]
    Parabola,
    /// The second derivative is zero.
    Natural,
}

/// A demand on the curve at one point. It holds for every method.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Constraint<const D: usize> {
    /// The curve ends here and a new one starts.
    Corner,
    /// The derivative by the knot parameter.
    Tangent([f64; D]),
    /// The direction of the derivative; the method chooses its length.
    Direction([f64; D]),
    /// The span from this point to the next is straight, and the spans beside it leave it tangentially. The
    /// next point may be a corner or start a line, which also makes a corner; it cannot be pinned.
    Line,
    /// A corner here, and a [`Line`](Self::Line) from it.
    CornerLine,
}

/// Everything that shapes a curve, other than its points.
///
/// ```
/// use meqspline::{Constraint, Method, Options};
///
/// let options: Options<2> =
///     Options::default().method(Method::Fair).closed(true).constraints(&[(0, Constraint::Corner)]);
/// assert!(options.closed);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Options<'a, const D: usize> {
    /// How tangents are chosen.
    pub method: Method,
    /// How the parameter grows.
    pub knots: Knots<'a>,
    /// Which parabola is best, wherever one is used.
    pub objective: Objective,
    /// The tangents at ends and corners. [`Method::Fair`] finds its own.
    pub ends: Ends,
    /// Whether the curve runs on from the last point to the first.
    pub closed: bool,
    /// Keeps [`Method::Fair`] from rounding a hairpin with a small loop, which bends less.
    pub avoid_loops: bool,
    /// A point this close to the last one kept is the same point. So is one that differs only by rounding.
    pub merge_tolerance: f64,
    /// Indices of points and what they must satisfy, in any order, one constraint a point.
    pub constraints: &'a [(usize, Constraint<D>)],
}

impl<'a, const D: usize> Options<'a, D> {
    /// Sets [`method`](#structfield.method).
    #[must_use]
    pub fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Sets [`knots`](#structfield.knots).
    #[must_use]
    pub fn knots(self, knots: Knots<'a>) -> Self {
        Self { knots, ..self }
    }

    /// Sets [`objective`](#structfield.objective).
    #[must_use]
    pub fn objective(self, objective: Objective) -> Self {
        Self { objective, ..self }
    }

    /// Sets [`ends`](#structfield.ends).
    #[must_use]
    pub fn ends(self, ends: Ends) -> Self {
        Self { ends, ..self }
    }

    /// Sets [`closed`](#structfield.closed).
    #[must_use]
    pub fn closed(self, closed: bool) -> Self {
        Self { closed, ..self }
    }

    /// Sets [`avoid_loops`](#structfield.avoid_loops).
    #[must_use]
    pub fn avoid_loops(self, avoid_loops: bool) -> Self {
        Self { avoid_loops, ..self }
    }

    /// Sets [`merge_tolerance`](#structfield.merge_tolerance).
    #[must_use]
    pub fn merge_tolerance(self, merge_tolerance: f64) -> Self {
        Self { merge_tolerance, ..self }
    }

    /// Sets [`constraints`](#structfield.constraints).
    #[must_use]
    pub fn constraints(self, constraints: &'a [(usize, Constraint<D>)]) -> Self {
        Self { constraints, ..self }
    }
}
