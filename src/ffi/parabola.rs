//! The parabola through three points.

use super::buffers::{one, one_mut};
use super::hermite::{map_params, meq_energy};
use super::options::meq_objective;
use super::parse;
use super::status::{guard, meq_status};
use crate::limits::check_derivative;
use crate::{Parabola, Result};

unsafe fn parabola<const D: usize>(
    three_points: *const f64,
    objective: meq_objective,
) -> Result<Parabola<D>> {
    Parabola::through(
        *unsafe { one("three_points", three_points.cast()) }?,
        parse::objective("objective", objective)?,
    )
}

/// T in (0, 1): where the best parabola with r(0) = p1 and r(1) = p3 passes p2, to 1e-14 relative.
/// `three_points` holds 3 * dim doubles. p1 may equal p3, but p2 must differ from both.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_solve_root(
    three_points: *const f64,
    dim: usize,
    objective: meq_objective,
    t: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        *one_mut("t", t)? = with_dim!(dim, D => Ok(parabola::<D>(three_points, objective)?.root()))?;
        Ok(())
    })
}

/// a1, a2 and a3 of that parabola, r(t) = a1 t^2 + a2 t + a3. `out` holds 3 * dim doubles.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_parabola_coefficients(
    three_points: *const f64,
    dim: usize,
    objective: meq_objective,
    out: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        with_dim!(dim, D => {
            *one_mut("out", out.cast())? = parabola::<D>(three_points, objective)?.coefficients();
            Ok(())
        })
    })
}

/// Its position (`derivative` 0) or a derivative (1 to 3) at `count` parameters, inside [0, 1] or not.
/// `out` holds count * dim doubles.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_parabola_eval(
    three_points: *const f64,
    dim: usize,
    objective: meq_objective,
    t: *const f64,
    count: usize,
    derivative: u32,
    out: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        check_derivative(derivative)?;
        with_dim!(dim, D => {
            let parabola = parabola::<D>(three_points, objective)?;
            map_params(t, count, out.cast(), |t| parabola.derivative(t, derivative))
        })
    })
}

/// Its curvature at `count` parameters: in 2D positive in a left turn, in 3D never negative, and 0 for
/// points on a line. `out` holds `count` doubles.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_parabola_curvature(
    three_points: *const f64,
    dim: usize,
    objective: meq_objective,
    t: *const f64,
    count: usize,
    out: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        with_dim!(dim, D => {
            let parabola = parabola::<D>(three_points, objective)?;
            map_params(t, count, out, |t| parabola.curvature(t))
        })
    })
}

/// The measures of the whole, infinite parabola, in closed form. Only `length` runs from p1 to p3.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_parabola_energy(
    three_points: *const f64,
    dim: usize,
    objective: meq_objective,
    energy: *mut meq_energy,
) -> meq_status {
    guard(|| unsafe {
        *one_mut("energy", energy)? =
            with_dim!(dim, D => Ok(parabola::<D>(three_points, objective)?.energy()))?.into();
        Ok(())
    })
}
