//! Positions, derivatives and curvature.

use super::Spline;

use super::parameter::ROUNDING;
use super::table::Table;
use crate::error::Result;
use crate::limits::{check_derivative, check_each, check_output};
use crate::math::real::Real;
use crate::math::vector::Vector;

impl<const D: usize> Spline<D> {
    /// The position at `t`.
    #[inline]
    pub fn eval(&self, t: f64) -> Result<[f64; D]> {
        self.derivative(t, 0)
    }

    /// The position (`order` 0) or a derivative by t (1 to 3). At a knot it is that of the segment
    /// which starts there.
    #[inline]
    pub fn derivative(&self, t: f64, order: u32) -> Result<[f64; D]> {
        check_derivative(order)?;
        if let Some(value) = self.warm_table().and_then(|table| table.derivative(t, order)) {
            return Ok(value);
        }
        self.ruler().check("t", t, ROUNDING)?;
        Ok(self.look_up(self.table_for(1), t, order))
    }

    /// The commonest call of all, where it can be answered at once. Never panics.
    #[inline(always)]
    pub(crate) fn eval_if_warm(&self, t: f64) -> Option<[f64; D]> {
        self.warm_table()?.derivative(t, 0)
    }

    /// [`Self::derivative`] at many parameters, in any order, with the same bits. Ascending order is
    /// fastest. Nothing is written on failure.
    #[inline]
    pub fn eval_many(&self, t: &[f64], order: u32, out: &mut [[f64; D]]) -> Result<()> {
        check_derivative(order)?;
        check_output("out", out.len(), t.len())?;
        self.check_params(t)?;
        self.eval_batch(t, order, out);
        Ok(())
    }

    /// The curvature at `t`, as [`Hermite::curvature`](crate::Hermite::curvature) defines it.
    pub fn curvature(&self, t: f64) -> Result<f64> {
        let ruler = self.ruler();
        ruler.check("t", t, ROUNDING)?;
        let place = ruler.place(ruler.fold_forward(t));
        Ok(self.cubic(place.segment).curvature(place.u))
    }

    /// [`Self::curvature`] at many parameters. Nothing is written on failure.
    pub fn curvature_many(&self, t: &[f64], out: &mut [f64]) -> Result<()> {
        check_output("out", out.len(), t.len())?;
        self.check_params(t)?;
        t.iter().zip(out).try_for_each(|(&t, out)| self.curvature(t).map(|curvature| *out = curvature))
    }

    /// A derivative at a checked parameter, wherever it lies.
    #[inline(never)]
    pub(super) fn look_up(&self, table: Option<&Table<D>>, t: f64, order: u32) -> [f64; D] {
        let (ruler, view) = (self.ruler(), self.view());
        let t = ruler.fold_forward(t);
        table.and_then(|table| table.derivative(t, order)).unwrap_or_else(|| {
            let place = ruler.place(t);
            let solved = view.solved(place.segment);
            by_knot(solved.cubic(view.input.points).derivative(place.u, order), solved.step, order).0
        })
    }

    fn check_params(&self, t: &[f64]) -> Result<()> {
        if self.are_in_domain(t) { Ok(()) } else { check_each(t, |&t| self.ruler().check("t", t, ROUNDING)) }
    }
}

/// From a derivative by u to one by t. The divisions are separate, as a power of `step` can overflow.
#[inline(always)]
pub(super) fn by_knot<const D: usize, R: Real>(mut value: Vector<D, R>, step: R, order: u32) -> Vector<D, R> {
    if order > 0 {
        let rate = step.inverse();
        let one = step.constant(1.0);
        value = value * rate * if order > 1 { rate } else { one } * if order > 2 { rate } else { one };
    }
    value
}
