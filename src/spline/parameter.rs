//! Between the spline's parameter t and a place on one of its segments.

use std::ops::RangeInclusive;
use std::sync::{Mutex, OnceLock, PoisonError};

use super::Spline;
use crate::error::{Error, ErrorKind, Result};
use crate::interpolate::{Nodes, Spacing};
use crate::limits::check_finite;
use crate::math::real::Real;
use crate::memory;

/// The knots. An edit shifts all later ones, so they are summed only when a query needs them, in
/// memory that is set aside beforehand so that the query cannot fail.
#[derive(Debug)]
pub(super) struct RunningSum {
    sums: OnceLock<Vec<f64>>,
    spare: Mutex<Vec<f64>>,
}

impl RunningSum {
    pub fn for_nodes<const D: usize>(nodes: &Nodes<D>) -> Result<Self> {
        let count = if nodes.settings.spacing == Spacing::Given { 0 } else { nodes.count() + 1 };
        Ok(Self { sums: OnceLock::new(), spare: Mutex::new(memory::with_capacity(count)?) })
    }

    /// Forgets the sums, and makes room for `count` new ones.
    pub fn reset(&mut self, count: usize) -> Result<()> {
        let spare = self.spare.get_mut().unwrap_or_else(PoisonError::into_inner);
        if let Some(sums) = self.sums.take() {
            *spare = sums;
        }
        spare.clear();
        memory::reserve(spare, count)
    }

    #[inline]
    fn of<const D: usize>(&self, nodes: &Nodes<D>) -> &[f64] {
        self.sums.get_or_init(|| {
            let mut sums = std::mem::take(&mut *self.spare.lock().unwrap_or_else(PoisonError::into_inner));
            nodes.input().sum_steps(&mut sums);
            sums
        })
    }
}

/// A place on the curve.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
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
pub(super) struct Ruler<'a> {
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
pub(super) const ROUNDING: f64 = 64.0 * f64::EPSILON;

impl<const D: usize> Spline<D> {
    /// The first and the last knot. They give the end points exactly.
    pub fn domain(&self) -> RangeInclusive<f64> {
        let (first, last) = self.ruler().ends();
        first..=last
    }

    /// The parameter of each of [`Self::points`]. Repeats share one, but a repeat that closes a loop
    /// gets the end of the domain.
    pub fn point_params(&self) -> impl ExactSizeIterator<Item = f64> {
        (0..self.nodes.given_count()).map(|index| self.knots()[self.nodes.node_of(index)])
    }

    /// The parameters where segments start and end, strictly increasing.
    #[inline(never)]
    pub fn knots(&self) -> &[f64] {
        match self.nodes.settings.spacing {
            Spacing::Given => &self.nodes.notes.knots,
            _ => self.knots.of(&self.nodes),
        }
    }

    #[inline(never)]
    pub(super) fn ruler(&self) -> Ruler<'_> {
        Ruler { marks: self.knots(), wraps: self.is_closed() }
    }

    pub(super) fn place(&self, argument: &'static str, t: f64) -> Result<Place> {
        let ruler = self.ruler();
        ruler.check(argument, t, ROUNDING)?;
        Ok(ruler.place(t))
    }
}
