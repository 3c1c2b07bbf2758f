//! The same curve, run backwards.

use crate::curve::Curve;
use crate::curve::knots::separate;
use crate::error::Result;
use crate::memory;

impl<const D: usize> Curve<D> {
    pub fn reversed(&self) -> Result<Self> {
        let ((first, last), segments) = (self.ruler().ends(), self.segments());
        let mut knots = memory::collected(self.knots().iter().rev().map(|knot| first + (last - knot)))?;
        knots[segments.len()] = last;
        if !separate(&mut knots) {
            // The whole domain is only a few units in the last place, so any knots that increase will do.
            knots.copy_from_slice(self.knots());
        }
        let backwards = (0..segments.len()).rev().map(|index| segments.get(index).reversed());
        Self::from_segments(backwards, knots, self.is_closed(), self.aims_at_c2())
    }
}
