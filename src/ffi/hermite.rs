//! One Hermite segment, and the measures of a curve.

use super::buffers::{extent, input, one_mut, output, point};
use super::status::{guard, meq_status};
use crate::limits::{check_derivative, check_each, check_parameter};
use crate::{Energy, Hermite, Result};

/// The measures of a curve, to 1e-9 relative. On a straight line, all except the length are 0. With a cusp, they
/// are +infinity instead. A cusp is where the speed is 0 on a bent segment, or where a straight segment turns back.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct meq_energy {
    /// The integral of curvature squared, each segment over its own t in [0, 1] as in the paper.
    pub energy: f64,
    /// The integral of the curvature's derivative squared, over the same t.
    pub variation: f64,
    /// The integral of curvature squared over arc length.
    pub bending: f64,
    /// The arc length.
    pub length: f64,
    /// The largest magnitude of the curvature. Like the integrals it leaves corners out; meq_spline_corners finds them.
    pub max_curvature: f64,
}

impl From<Energy> for meq_energy {
    fn from(Energy { energy, variation, bending, length, max_curvature }: Energy) -> Self {
        Self { energy, variation, bending, length, max_curvature }
    }
}

unsafe fn hermite<const D: usize>([p0, p1, v0, v1]: [*const f64; 4]) -> Result<Hermite<D>> {
    unsafe { Hermite::new(point("p0", p0)?, point("p1", p1)?, point("v0", v0)?, point("v1", v1)?) }
}

/// Writes one result a parameter of a lone parabola or segment, once all have passed their check.
pub(super) unsafe fn map_params<T>(
    t: *const f64,
    count: usize,
    out: *mut T,
    at: impl Fn(f64) -> Result<T>,
) -> Result<()> {
    let t = unsafe { input("t", t, count) }?;
    let out = unsafe { output("out", out, count, &[extent(t)]) }?;
    check_each(t, |&t| check_parameter(t))?;
    t.iter().zip(out).try_for_each(|(&t, out)| at(t).map(|value| *out = value))
}

/// The position at `t` of the cubic with r(0) = p0, r(1) = p1, r'(0) = v0 and r'(1) = v1. Outside [0, 1]
/// it simply goes on. Each of the five arrays holds `dim` doubles.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_hermite_eval(
    p0: *const f64,
    p1: *const f64,
    v0: *const f64,
    v1: *const f64,
    dim: usize,
    t: f64,
    point: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        with_dim!(dim, D => {
            *one_mut("point", point.cast())? = hermite::<D>([p0, p1, v0, v1])?.eval(t)?;
            Ok(())
        })
    })
}

/// Its position (`derivative` 0) or a derivative (1 to 3) at `count` parameters. `out` holds
/// count * dim doubles.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_hermite_eval_many(
    p0: *const f64,
    p1: *const f64,
    v0: *const f64,
    v1: *const f64,
    dim: usize,
    t: *const f64,
    count: usize,
    derivative: u32,
    out: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        check_derivative(derivative)?;
        with_dim!(dim, D => {
            let hermite = hermite::<D>([p0, p1, v0, v1])?;
            map_params(t, count, out.cast(), |t| hermite.derivative(t, derivative))
        })
    })
}

/// Its curvature at `count` parameters, as meq_spline_curvature defines it. `out` holds `count` doubles.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_hermite_curvature(
    p0: *const f64,
    p1: *const f64,
    v0: *const f64,
    v1: *const f64,
    dim: usize,
    t: *const f64,
    count: usize,
    out: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        with_dim!(dim, D => {
            let hermite = hermite::<D>([p0, p1, v0, v1])?;
            map_params(t, count, out, |t| hermite.curvature(t))
        })
    })
}

/// Its four Bezier control points. `out` holds 4 * dim doubles.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_hermite_bezier(
    p0: *const f64,
    p1: *const f64,
    v0: *const f64,
    v1: *const f64,
    dim: usize,
    out: *mut f64,
) -> meq_status {
    guard(|| unsafe {
        with_dim!(dim, D => {
            *one_mut("out", out.cast())? = hermite::<D>([p0, p1, v0, v1])?.bezier();
            Ok(())
        })
    })
}

/// Its measures over t in [0, 1].
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_hermite_energy(
    p0: *const f64,
    p1: *const f64,
    v0: *const f64,
    v1: *const f64,
    dim: usize,
    energy: *mut meq_energy,
) -> meq_status {
    guard(|| unsafe {
        *one_mut("energy", energy)? =
            with_dim!(dim, D => Ok(hermite::<D>([p0, p1, v0, v1])?.energy()))?.into();
        Ok(())
    })
}
