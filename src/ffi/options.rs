//! `meq_options` and the enumerations in it.

/// How the curve is shaped. Take SMOOTH_TAUT for exact points of an engineered shape, and SMOOTH for free form. For
/// measured or rounded points, use meq_spline_fit instead. All methods but FAIR are local: moving a point changes
/// only the spans nearby.
pub type meq_method = u32;
/// Benoit's: the tangent of the best parabola through each three points. C1.
pub const MEQ_METHOD_MIN_ENERGY: meq_method = 0;
/// The non-uniform Catmull-Rom spline of Barry and Goldman. C1.
pub const MEQ_METHOD_CATMULL_ROM: meq_method = 1;
/// The chord between a point's neighbours, shortened by `tension`. C1.
pub const MEQ_METHOD_CARDINAL: meq_method = 2;
/// With `tension`, `bias` and `continuity`. C1 only while `continuity` is 0.
pub const MEQ_METHOD_KOCHANEK_BARTELS: meq_method = 3;
/// Benoit's directions, with lengths that follow circles. G1.
pub const MEQ_METHOD_ROUND: meq_method = 4;
/// The least bending x length that a search over all tangent directions and lengths can find. G1.
pub const MEQ_METHOD_FAIR: meq_method = 5;
/// Benoit's directions, relaxed toward equal curvature on both sides, with three segments from each point to
/// the next. On the default knots it is C2 and t follows the arc length; on others the shape is the same.
pub const MEQ_METHOD_SMOOTH: meq_method = 6;
/// Keeps the shape of its polygon: straight runs stay straight, and in 2D convex points give a convex curve. It is
/// G1, except for a corner where two straight runs meet.
pub const MEQ_METHOD_TAUT: meq_method = 7;
/// C2 like SMOOTH, with three segments from each point to the next, and keeps the shape of its polygon like TAUT.
/// It has a corner where two straight runs meet.
pub const MEQ_METHOD_SMOOTH_TAUT: meq_method = 8;

/// How the parameter grows from point to point.
pub type meq_knots = u32;
/// By the distance.
pub const MEQ_KNOTS_CHORDAL: meq_knots = 0;
/// By the square root of the distance.
pub const MEQ_KNOTS_CENTRIPETAL: meq_knots = 1;
/// By 1, as in the paper. Uneven points then give cusps and loops.
pub const MEQ_KNOTS_UNIFORM: meq_knots = 2;
/// As `knot_values` says.
pub const MEQ_KNOTS_GIVEN: meq_knots = 3;

/// Which measure of the whole parabola is minimised.
pub type meq_objective = u32;
/// The integral of curvature squared over t: the paper's choice.
pub const MEQ_OBJECTIVE_ENERGY: meq_objective = 0;
/// The integral of the curvature's derivative squared over t.
pub const MEQ_OBJECTIVE_VARIATION: meq_objective = 1;
/// The integral of curvature squared over arc length.
pub const MEQ_OBJECTIVE_BENDING: meq_objective = 2;

/// The tangent at the ends of an open curve, and on either side of a corner. FAIR finds its own.
pub type meq_ends = u32;
/// That of the best parabola through the last three points; for ROUND, SMOOTH, TAUT and SMOOTH_TAUT,
/// that of a circle.
pub const MEQ_ENDS_PARABOLA: meq_ends = 0;
/// The second derivative is zero.
pub const MEQ_ENDS_NATURAL: meq_ends = 1;

/// A condition on the curve at one point, which every method obeys. Directions that oppose each other across one
/// span give a very tight bend or a cusp; for a round turn, use meq_blend or meq_spline_route.
pub type meq_constraint_kind = u32;
/// None.
pub const MEQ_CONSTRAINT_NONE: meq_constraint_kind = 0;
/// The curve ends here and a new one starts.
pub const MEQ_CONSTRAINT_CORNER: meq_constraint_kind = 1;
/// `vector` is the derivative with respect to t.
pub const MEQ_CONSTRAINT_TANGENT: meq_constraint_kind = 2;
/// `vector` is the direction of the derivative; the method chooses its length.
pub const MEQ_CONSTRAINT_DIRECTION: meq_constraint_kind = 3;
/// The span from this point to the next is straight, and the spans beside it leave it tangentially. The next point
/// may be a corner, or may start another line, which also makes a corner. It cannot have a pinned tangent or
/// direction.
pub const MEQ_CONSTRAINT_LINE: meq_constraint_kind = 4;
/// A corner here, and a line from it.
pub const MEQ_CONSTRAINT_CORNER_LINE: meq_constraint_kind = 5;

/// A constraint and its point.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct meq_constraint {
    /// The point's index in the caller's array.
    pub index: usize,
    /// A MEQ_CONSTRAINT_ value.
    pub kind: meq_constraint_kind,
    /// Its first `dim` entries are read, for a tangent or a direction.
    pub vector: [f64; 3],
}

/// Everything that shapes a curve, other than its points. Set `size` and zero the rest to get the
/// defaults; a NULL pointer means the same. No call keeps the struct or the arrays that it points to.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct meq_options {
    /// sizeof(meq_options). Later releases append fields and accept every earlier size.
    pub size: usize,
    /// A MEQ_METHOD_ value.
    pub method: meq_method,
    /// A MEQ_KNOTS_ value.
    pub knots: meq_knots,
    /// A MEQ_OBJECTIVE_ value: which parabola is best, wherever one is used.
    pub objective: meq_objective,
    /// A MEQ_ENDS_ value.
    pub ends: meq_ends,
    /// 1 if the curve runs on from the last point to the first, else 0.
    pub closed: u32,
    /// 1 keeps FAIR from rounding a hairpin with a small loop, which bends less; else 0.
    pub avoid_loops: u32,
    /// For CARDINAL and KOCHANEK_BARTELS: 1 shrinks the tangents to nothing. Within +-10.
    pub tension: f64,
    /// For KOCHANEK_BARTELS: 1 follows the chord before a point, -1 the one after it. Within +-10.
    pub bias: f64,
    /// For KOCHANEK_BARTELS: -1 makes a corner of every point. Within +-10.
    pub continuity: f64,
    /// A point is merged with the last one kept if it is this close to it, or differs from it only by rounding.
    pub merge_tolerance: f64,
    /// For MEQ_KNOTS_GIVEN: one value per point, increasing. A closed curve takes one more for its return to the
    /// first point, unless its last point repeats the first. Repeated points take the knot of the first of them.
    pub knot_values: *const f64,
    /// How many `knot_values` there are.
    pub knot_count: usize,
    /// The constraints, in any order, and at most one per point.
    pub constraints: *const meq_constraint,
    /// How many `constraints` there are.
    pub constraint_count: usize,
}

impl Default for meq_options {
    fn default() -> Self {
        // SAFETY: every field is a number or a raw pointer.
        Self { size: size_of::<Self>(), ..unsafe { std::mem::zeroed() } }
    }
}
