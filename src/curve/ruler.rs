//! Between the curve's parameter t and a place on one of its segments.

use crate::error::{Error, ErrorKind, Result};
use crate::limits::check_finite;
use crate::math::real::Real;

/// A place on the curve.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    pub segment: usize,
    pub u: f64,
}

/// The u of a parameter short of its segment's end. Rounding must not make it 1, which means the end.
#[inline(always)]
pub(super) fn fraction<R: Real>(t: R, start: R, per_unit: R) -> R {
    ((t - start) * per_unit).lesser(t.constant(1f64.next_down()))
}

/// Ascending values at the ends of the segments: the knots, or the lengths up to them.
#[derive(Clone, Copy)]
pub(crate) struct Ruler<'a> {
    pub marks: &'a [f64],
    pub wraps: bool,
}

impl Ruler<'_> {
    #[inline(always)]
    pub fn ends(&self) -> (f64, f64) {
        (self.marks[0], self.marks[self.marks.len() - 1])
    }

    /// On an open curve, a value may pass an end by `slack` times the larger end.
    #[inline(always)]
    pub fn check(&self, argument: &'static str, value: f64, slack: f64) -> Result<()> {
        let (first, last) = self.ends();
        if first <= value && value <= last { Ok(()) } else { self.check_outside(argument, value, slack) }
    }

    #[cold]
    fn check_outside(self, argument: &'static str, value: f64, slack: f64) -> Result<()> {
        let (first, last) = self.ends();
        check_finite(argument, value)?;
        let margin = slack * first.abs().max(last.abs());
        if self.wraps || (first - margin <= value && value <= last + margin) {
            return Ok(());
        }
        let cure = "an open curve does not go on past its ends";
        Err(Error::new(ErrorKind::Range, argument, cure).outside(value, first, last))
    }

    /// A checked value, wrapped or clamped to lie between the ends.
    #[inline(always)]
    pub fn fold(&self, value: f64) -> f64 {
        let (first, last) = self.ends();
        if first <= value && value <= last {
            return value;
        }
        let value = if self.wraps { first + (value - first).rem_euclid(last - first) } else { value };
        value.max(first).min(last)
    }

    /// As [`Self::fold`], but the end of a loop is its start, where the first segment begins.
    #[inline(always)]
    pub fn fold_forward(&self, value: f64) -> f64 {
        let ((first, last), value) = (self.ends(), self.fold(value));
        if self.wraps && value == last { first } else { value }
    }

    /// The place of a checked value.
    pub fn place(&self, value: f64) -> Place {
        let value = self.fold(value);
        let segment = self.segment(value);
        let (start, end) = (self.marks[segment], self.marks[segment + 1]);
        Place { segment, u: if value == end { 1.0 } else { fraction(value, start, 1.0 / (end - start)) } }
    }

    /// The place of a parameter, once it has passed its check.
    pub fn checked_place(&self, argument: &'static str, t: f64) -> Result<Place> {
        self.check(argument, t, PARAMETER_SLACK).map(|()| self.place(t))
    }

    /// The segment of a folded value. A mark belongs to the segment that starts there.
    pub fn segment(&self, value: f64) -> usize {
        self.marks[1..self.marks.len() - 1].partition_point(|&mark| mark <= value)
    }

    pub fn value(&self, Place { segment, u }: Place) -> f64 {
        let (start, end) = (self.marks[segment], self.marks[segment + 1]);
        if u == 1.0 { end } else { (start + u * (end - start)).min(end) }
    }
}

/// How far a parameter may miss the domain, relative: the error of a caller's own sums.
pub(super) const PARAMETER_SLACK: f64 = 64.0 * f64::EPSILON;
