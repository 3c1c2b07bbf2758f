//! Calls on a list of points that keep no spline.

use super::buffers::{extent, fill, input, optional, output};
use super::hermite::meq_energy;
use super::options::{meq_knots, meq_method, meq_options};
use super::parse::{Parsed, unknown};
use super::status::{guard, meq_status};
use crate::{Error, ErrorKind, Measure, Options, Result, choose, memory, tangents};

/// Each point's derivative with respect to t, for callers with a spline type of their own. `points`, `leaving` and
/// `arriving` each hold count * dim doubles. `arriving` may be NULL; it differs from `leaving` at corners and for
/// methods that are not C1. A repeat gets the tangents of the point that it repeats. Without constraints, ROUND and
/// the methods before it allocate nothing.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_tangents(
    points: *const f64,
    count: usize,
    dim: usize,
    options: *const meq_options,
    leaving: *mut f64,
    arriving: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        with_dim!(dim, D => {
            let points = input::<[f64; D]>("points", points.cast(), count)?;
            let parsed = Parsed::at(options)?;
            let leaving = output("leaving", leaving.cast(), count, &[extent(points), parsed.extent()])?;
            let others = [extent(points), parsed.extent(), extent(leaving)];
            let arriving = optional("arriving", arriving.cast(), count, &others)?;
            tangents(points, &parsed.options(), leaving, (!arriving.is_empty()).then_some(arriving))
        })
    })
}

/// What meq_choose minimises.
pub type meq_measure = u32;
/// Bending x length, the only one that depends on the shape alone.
pub const MEQ_MEASURE_SCORE: meq_measure = 0;
/// The paper's energy.
pub const MEQ_MEASURE_ENERGY: meq_measure = 1;
/// The paper's curvature variation.
pub const MEQ_MEASURE_VARIATION: meq_measure = 2;

/// The best candidate of meq_choose.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct meq_choice {
    /// Its index in the list. In a tie, the first one wins.
    pub index: usize,
    /// Its method.
    pub method: meq_method,
    /// Its knots.
    pub knots: meq_knots,
    /// The measures of its curve.
    pub energy: meq_energy,
}

/// Measures a curve through `points` (count * dim doubles) for each of the `candidates`, and names the best.
/// `energies` is NULL or holds `candidate_count` structs. A corner costs nothing in any measure, so a curve with a
/// corner that no constraint asked for ranks behind those that have none.
///
/// With `candidate_count` 0 it tries a built-in list: `options` with other methods and knots, at no
/// tension; the caller's own knots stay. The list may grow, so read `method` and `knots` of the result,
/// not `index`. With a list of the caller's, `options` must be NULL.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_choose(
    points: *const f64,
    count: usize,
    dim: usize,
    options: *const meq_options,
    candidates: *const meq_options,
    candidate_count: usize,
    measure: meq_measure,
    best: *mut meq_choice,
    energies: *mut meq_energy,
) -> meq_status {
    guard(|| unsafe {
        let measure = match measure {
            MEQ_MEASURE_SCORE => Measure::Score,
            MEQ_MEASURE_ENERGY => Measure::Energy,
            MEQ_MEASURE_VARIATION => Measure::Variation,
            other => return Err(unknown("measure", "give a MEQ_MEASURE_ value", other)),
        };
        if candidate_count > 0 && !options.is_null() {
            return Err(Error::new(
                ErrorKind::Argument,
                "options",
                "give either options or a list of candidates",
            ));
        }
        let (choice, (method, knots)) = with_dim!(dim, D => {
            let points = input::<[f64; D]>("points", points.cast(), count)?;
            let (shared, listed) = (Parsed::at(options)?, parse_list(candidates, candidate_count)?);
            let list: Vec<Options<'_, D>> = match candidate_count {
                0 => memory::collected(shared.options().candidates()),
                _ => memory::collected(listed.iter().map(Parsed::options)),
            }?;
            let choice = choose(points, &list, measure)
                .map_err(|error| if candidate_count == 0 { error.in_options() } else { error })?;
            let Options { method, knots, .. } = list[choice.best];
            Ok((choice, (method.code().0, knots.code())))
        })?;
        let best = output("best", best, 1, &[])?;
        fill(
            optional("energies", energies, candidate_count, &[extent(best)])?,
            choice.energies.iter().map(|&energy| energy.into()),
        );
        best[0] =
            meq_choice { index: choice.best, method, knots, energy: choice.energies[choice.best].into() };
        Ok(())
    })
}

/// An array of options steps by the size that the caller compiled them with.
unsafe fn parse_list<'a, const D: usize>(
    first: *const meq_options,
    count: usize,
) -> Result<Vec<Parsed<'a, D>>> {
    let mut list = Vec::new();
    if count == 0 {
        return Ok(list);
    }
    unsafe { input("candidates", first.cast::<usize>(), 1) }?;
    let stride = unsafe { meq_options::read(first) }.map_err(|error| error.in_candidate(0))?.size;
    let bytes = unsafe {
        input("candidates", first.cast::<std::mem::MaybeUninit<u8>>(), count.saturating_mul(stride))
    }?;
    for (index, candidate) in
        bytes.chunks(stride).map(|bytes| bytes.as_ptr().cast::<meq_options>()).enumerate()
    {
        let size = unsafe { candidate.cast::<usize>().read_unaligned() };
        let parsed = match size == stride {
            true => unsafe { Parsed::at(candidate) },
            false => Err(Error::new(
                ErrorKind::Argument,
                "options.size",
                "set it to sizeof(meq_options) in every candidate",
            )
            .integer(size)),
        };
        memory::push(&mut list, parsed.map_err(|error| error.in_candidate(index))?)?;
    }
    Ok(list)
}
