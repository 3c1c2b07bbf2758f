//! Evaluation at parameters that are yet to be checked.

use crate::curve::Curve;
use crate::curve::ruler::PARAMETER_SLACK;
use crate::error::Result;
use crate::limits::{check_derivative, check_each, check_output};

impl<const D: usize> Curve<D> {
    #[inline]
    pub fn derivative(&self, t: f64, order: u32) -> Result<[f64; D]> {
        check_derivative(order)?;
        if let Some(value) = self.table.warm().and_then(|table| table.derivative(t, order)) {
            return Ok(value);
        }
        self.ruler().check("t", t, PARAMETER_SLACK)?;
        Ok(self.look_up(self.table_for(1), t, order))
    }

    /// The commonest call of all, where it can be answered at once. Never panics.
    #[inline(always)]
    pub fn eval_if_warm(&self, t: f64) -> Option<[f64; D]> {
        self.table.warm()?.derivative(t, 0)
    }

    #[inline]
    pub fn eval_many(&self, t: &[f64], order: u32, out: &mut [[f64; D]]) -> Result<()> {
        check_derivative(order)?;
        check_output("out", out.len(), t.len())?;
        self.check_params(t)?;
        self.eval_batch(t, order, out);
        Ok(())
    }

    pub fn curvature(&self, t: f64) -> Result<f64> {
        let ruler = self.ruler();
        ruler.check("t", t, PARAMETER_SLACK)?;
        let place = ruler.place(ruler.fold_forward(t));
        Ok(self.cubic(place.segment).curvature(place.u))
    }

    pub fn curvature_many(&self, t: &[f64], out: &mut [f64]) -> Result<()> {
        check_output("out", out.len(), t.len())?;
        self.check_params(t)?;
        t.iter().zip(out).try_for_each(|(&t, out)| self.curvature(t).map(|curvature| *out = curvature))
    }

    pub(in crate::curve) fn check_params(&self, t: &[f64]) -> Result<()> {
        if self.are_in_domain(t) {
            Ok(())
        } else {
            check_each(t, |&t| self.ruler().check("t", t, PARAMETER_SLACK))
        }
    }
}
