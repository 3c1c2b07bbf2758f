//! `meq_options` and the enumerations in it.

use std::mem::offset_of;

use super::buffers::{Extent, extent, input, one};
use crate::error::{Error, ErrorKind, Result};
use crate::{Constraint, Ends, Knots, Method, Objective, Options, memory};

/// How tangents are chosen. All but FAIR are local: a segment depends on four points.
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
/// The least bending x length that can be found, over all directions and lengths. G1.
pub const MEQ_METHOD_FAIR: meq_method = 5;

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

/// The measure of the whole parabola that is made least.
pub type meq_objective = u32;
/// The integral of curvature squared over t: the paper's choice.
pub const MEQ_OBJECTIVE_ENERGY: meq_objective = 0;
/// The integral of the curvature's derivative squared over t.
pub const MEQ_OBJECTIVE_VARIATION: meq_objective = 1;
/// The integral of curvature squared over arc length.
pub const MEQ_OBJECTIVE_BENDING: meq_objective = 2;

/// The tangent at the ends of an open curve, and on either side of a corner. FAIR finds its own.
pub type meq_ends = u32;
/// That of the best parabola through the last three points; for ROUND, that of a circle.
pub const MEQ_ENDS_PARABOLA: meq_ends = 0;
/// The second derivative is zero.
pub const MEQ_ENDS_NATURAL: meq_ends = 1;

/// A demand on the curve at one point. It holds for every method.
pub type meq_constraint_kind = u32;
/// None.
pub const MEQ_CONSTRAINT_NONE: meq_constraint_kind = 0;
/// The curve ends here and a new one starts.
pub const MEQ_CONSTRAINT_CORNER: meq_constraint_kind = 1;
/// `vector` is the derivative by the knot parameter.
pub const MEQ_CONSTRAINT_TANGENT: meq_constraint_kind = 2;
/// `vector` is the direction of the derivative; the method chooses its length.
pub const MEQ_CONSTRAINT_DIRECTION: meq_constraint_kind = 3;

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
    /// A point this close to the last one kept is the same point. It is never less than 1e-150.
    pub merge_tolerance: f64,
    /// For MEQ_KNOTS_GIVEN: one increasing value a point. A closed curve takes one more, for its return
    /// to the first point, unless its last point is that return. Of repeats, the first one's knot counts.
    pub knot_values: *const f64,
    /// How many `knot_values` there are.
    pub knot_count: usize,
    /// In any order, one a point.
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

pub(super) fn unknown(argument: &'static str, cure: &'static str, value: u32) -> Error {
    Error::new(ErrorKind::Argument, argument, cure).integer(value as usize)
}

pub(super) fn objective(argument: &'static str, value: meq_objective) -> Result<Objective> {
    match value {
        MEQ_OBJECTIVE_ENERGY => Ok(Objective::Energy),
        MEQ_OBJECTIVE_VARIATION => Ok(Objective::Variation),
        MEQ_OBJECTIVE_BENDING => Ok(Objective::Bending),
        _ => Err(unknown(argument, "give a MEQ_OBJECTIVE_ value", value)),
    }
}

pub(super) fn constraint<const D: usize>(
    argument: &'static str,
    kind: meq_constraint_kind,
    vector: impl FnOnce() -> Result<[f64; D]>,
) -> Result<Option<Constraint<D>>> {
    match kind {
        MEQ_CONSTRAINT_NONE => Ok(None),
        MEQ_CONSTRAINT_CORNER => Ok(Some(Constraint::Corner)),
        MEQ_CONSTRAINT_TANGENT => Ok(Some(Constraint::Tangent(vector()?))),
        MEQ_CONSTRAINT_DIRECTION => Ok(Some(Constraint::Direction(vector()?))),
        _ => Err(unknown(argument, "give a MEQ_CONSTRAINT_ value as its kind", kind)),
    }
}

fn flag(argument: &'static str, value: u32) -> Result<bool> {
    if value <= 1 { Ok(value == 1) } else { Err(unknown(argument, "give 0 or 1", value)) }
}

impl meq_options {
    /// A copy of the caller's struct, from whichever release it was compiled against.
    #[inline(always)]
    pub(super) unsafe fn read(pointer: *const Self) -> Result<Self> {
        const LARGEST: usize = 4096;
        let mut options = Self::default();
        if pointer.is_null() {
            return Ok(options);
        }
        let size = *unsafe { one("options", pointer.cast::<usize>()) }?;
        let refuse = |cure| Err(Error::new(ErrorKind::Argument, "options.size", cure).integer(size));
        let splits_a_double = (offset_of!(Self, tension)..offset_of!(Self, knot_values)).contains(&size)
            && !(size - offset_of!(Self, tension)).is_multiple_of(size_of::<f64>());
        let unit = if size < offset_of!(Self, tension) { size_of::<u32>() } else { size_of::<usize>() };
        if !(size_of::<usize>()..=LARGEST).contains(&size) || !size.is_multiple_of(unit) || splits_a_double {
            return refuse("set it to sizeof(meq_options)");
        }
        let known = size.min(size_of::<Self>());
        let newer = unsafe { input("options", pointer.cast::<u8>().add(known), size - known) }?;
        if newer.iter().any(|&byte| byte != 0) {
            return refuse(
                "it sets fields that this release does not know; zero them or link a newer library",
            );
        }
        unsafe { pointer.cast::<u8>().copy_to_nonoverlapping((&raw mut options).cast(), known) };
        options.size = size;
        Ok(options)
    }

    /// The options in Rust's terms.
    #[inline(always)]
    pub(super) unsafe fn parse<'a, const D: usize>(&self) -> Result<Parsed<'a, D>> {
        let Self { tension, bias, continuity, .. } = *self;
        for (argument, value) in
            [("options.tension", tension), ("options.bias", bias), ("options.continuity", continuity)]
        {
            crate::limits::check_finite(argument, value)?;
        }
        let method = match self.method {
            MEQ_METHOD_MIN_ENERGY => Method::MinEnergy,
            MEQ_METHOD_CATMULL_ROM => Method::CatmullRom,
            MEQ_METHOD_CARDINAL => Method::Cardinal { tension },
            MEQ_METHOD_KOCHANEK_BARTELS => Method::KochanekBartels { tension, bias, continuity },
            MEQ_METHOD_ROUND => Method::Round,
            MEQ_METHOD_FAIR => Method::Fair,
            other => return Err(unknown("options.method", "give a MEQ_METHOD_ value", other)),
        };
        let knots = match self.knots {
            MEQ_KNOTS_CHORDAL => Knots::Chordal,
            MEQ_KNOTS_CENTRIPETAL => Knots::Centripetal,
            MEQ_KNOTS_UNIFORM => Knots::Uniform,
            MEQ_KNOTS_GIVEN => {
                Knots::Given(unsafe { input("options.knot_values", self.knot_values, self.knot_count) }?)
            }
            other => return Err(unknown("options.knots", "give a MEQ_KNOTS_ value", other)),
        };
        if self.knots != MEQ_KNOTS_GIVEN && self.knot_count > 0 {
            return Err(unknown(
                "options.knots",
                "set it to MEQ_KNOTS_GIVEN, or knot_count to 0",
                self.knots,
            ));
        }
        let ends = match self.ends {
            MEQ_ENDS_PARABOLA => Ends::Parabola,
            MEQ_ENDS_NATURAL => Ends::Natural,
            other => return Err(unknown("options.ends", "give a MEQ_ENDS_ value", other)),
        };
        let plain = Options::default()
            .method(method)
            .knots(knots)
            .objective(objective("options.objective", self.objective)?)
            .ends(ends)
            .closed(flag("options.closed", self.closed)?)
            .avoid_loops(flag("options.avoid_loops", self.avoid_loops)?)
            .merge_tolerance(self.merge_tolerance);

        let given = unsafe { input("options.constraints", self.constraints, self.constraint_count) }?;
        let mut constraints = Vec::new();
        for (entry, given) in given.iter().enumerate() {
            let vector = || Ok(std::array::from_fn(|axis| given.vector[axis]));
            let none = || {
                Error::new(
                    ErrorKind::Argument,
                    "options.constraints",
                    "its kind is MEQ_CONSTRAINT_NONE; set one, or leave the entry out",
                )
            };
            let constraint =
                constraint("options.constraints", given.kind, vector).and_then(|kind| kind.ok_or_else(none));
            memory::push(&mut constraints, (given.index, constraint.map_err(|error| error.at(entry))?))?;
        }
        Ok(Parsed { plain, constraints })
    }
}

/// [`Options`], and the constraints that they borrow.
pub(super) struct Parsed<'a, const D: usize> {
    plain: Options<'a, D>,
    constraints: Vec<(usize, Constraint<D>)>,
}

impl<const D: usize> Parsed<'_, D> {
    pub fn options(&self) -> Options<'_, D> {
        self.plain.constraints(&self.constraints)
    }

    /// The caller's memory that the options still read.
    pub fn extent(&self) -> Extent {
        extent(if let Knots::Given(knots) = self.plain.knots { knots } else { &[] })
    }
}

/// The constants for the method and the knots of some options.
pub(super) fn codes<const D: usize>(options: &Options<'_, D>) -> (meq_method, meq_knots) {
    let method = match options.method {
        Method::MinEnergy => MEQ_METHOD_MIN_ENERGY,
        Method::CatmullRom => MEQ_METHOD_CATMULL_ROM,
        Method::Cardinal { .. } => MEQ_METHOD_CARDINAL,
        Method::KochanekBartels { .. } => MEQ_METHOD_KOCHANEK_BARTELS,
        Method::Round => MEQ_METHOD_ROUND,
        Method::Fair => MEQ_METHOD_FAIR,
    };
    let knots = match options.knots {
        Knots::Chordal => MEQ_KNOTS_CHORDAL,
        Knots::Centripetal => MEQ_KNOTS_CENTRIPETAL,
        Knots::Uniform => MEQ_KNOTS_UNIFORM,
        Knots::Given(_) => MEQ_KNOTS_GIVEN,
    };
    (method, knots)
}
