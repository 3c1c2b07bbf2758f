//! From the caller's options and enumerations to Rust's, with their checks.

use std::mem::offset_of;

use super::buffers::{Extent, extent, input};
use super::options::*;
use super::sized;
use crate::error::{Error, ErrorKind, Result};
use crate::{Constraint, Ends, Knots, Method, Objective, Options, memory};

pub(super) fn unknown(argument: &'static str, cure: &'static str, value: u32) -> Error {
    Error::new(ErrorKind::Argument, argument, cure).integer(value as usize)
}

pub(super) fn objective(argument: &'static str, value: meq_objective) -> Result<Objective> {
    Objective::from_code(value).ok_or_else(|| unknown(argument, "give a MEQ_OBJECTIVE_ value", value))
}

pub(super) fn constraint<const D: usize>(
    argument: &'static str,
    kind: meq_constraint_kind,
    vector: impl FnOnce() -> Result<[f64; D]>,
) -> Result<Option<Constraint<D>>> {
    match Constraint::from_code(kind, vector)? {
        None if kind != MEQ_CONSTRAINT_NONE => {
            Err(unknown(argument, "give a MEQ_CONSTRAINT_ value as its kind", kind))
        }
        constraint => Ok(constraint),
    }
}

pub(super) fn flag(argument: &'static str, value: u32) -> Result<bool> {
    if value <= 1 { Ok(value == 1) } else { Err(unknown(argument, "give 0 or 1", value)) }
}

impl meq_options {
    /// A copy of the caller's struct, from whichever release it was compiled against.
    pub(super) unsafe fn read(pointer: *const Self) -> Result<Self> {
        let is_whole = |size: usize| {
            let doubles = offset_of!(Self, tension)..offset_of!(Self, knot_values);
            let splits_a_double =
                doubles.contains(&size) && !(size - doubles.start).is_multiple_of(size_of::<f64>());
            let unit = if size < doubles.start { size_of::<u32>() } else { size_of::<usize>() };
            size.is_multiple_of(unit) && !splits_a_double
        };
        unsafe { sized::read(pointer, is_whole, "set it to sizeof(meq_options)") }
    }

    /// The options in Rust's terms.
    pub(super) unsafe fn parse<'a, const D: usize>(&self) -> Result<Parsed<'a, D>> {
        let Self { tension, bias, continuity, .. } = *self;
        for (argument, value) in
            [("options.tension", tension), ("options.bias", bias), ("options.continuity", continuity)]
        {
            crate::limits::check_finite(argument, value)?;
        }
        let method = Method::from_code(self.method, [tension, bias, continuity])
            .ok_or_else(|| unknown("options.method", "give a MEQ_METHOD_ value", self.method))?;
        let knot_count = if self.knots == MEQ_KNOTS_GIVEN { self.knot_count } else { 0 };
        let knots = Knots::from_code(self.knots, unsafe {
            input("options.knot_values", self.knot_values, knot_count)
        }?)
        .ok_or_else(|| unknown("options.knots", "give a MEQ_KNOTS_ value", self.knots))?;
        if self.knots != MEQ_KNOTS_GIVEN && self.knot_count > 0 {
            return Err(unknown(
                "options.knots",
                "set it to MEQ_KNOTS_GIVEN, or knot_count to 0",
                self.knots,
            ));
        }
        let ends = Ends::from_code(self.ends)
            .ok_or_else(|| unknown("options.ends", "give a MEQ_ENDS_ value", self.ends))?;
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
    #[inline(always)]
    pub unsafe fn at(pointer: *const meq_options) -> Result<Self> {
        if pointer.is_null() {
            return Ok(Self { plain: Options::default(), constraints: Vec::new() });
        }
        unsafe { meq_options::read(pointer)?.parse() }
    }

    pub fn options(&self) -> Options<'_, D> {
        self.plain.constraints(&self.constraints)
    }

    /// The caller's memory that the options still read.
    pub fn extent(&self) -> Extent {
        extent(if let Knots::Given(knots) = self.plain.knots { knots } else { &[] })
    }
}
