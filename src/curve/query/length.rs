//! Arc length, and parameters from it.

use super::length_table::LengthTable;
use crate::curve::Curve;
use crate::curve::ruler::{Place, Ruler};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{check_each, check_output};
use crate::memory;
use crate::segment::energy::Energy;

/// How far a length may pass the whole, relative: the accuracy that we promise for lengths.
const ACCURACY: f64 = 1e-9;

impl<const D: usize> Curve<D> {
    pub fn length(&self) -> Result<f64> {
        Ok(self.length_ruler()?.ends().1)
    }

    pub fn length_between(&self, from: f64, to: f64) -> Result<f64> {
        let (start, end) = (self.ruler().checked_place("from", from)?, self.ruler().checked_place("to", to)?);
        let (along, ruler) = (self.length_ruler()?, self.ruler());
        let lap = |t: f64| ((t - ruler.fold(t)) / (ruler.ends().1 - ruler.ends().0)).round();
        let laps = if self.is_closed() && from != to { lap(to) - lap(from) } else { 0.0 };
        let length = self.length_across(along, start, end) + laps * along.ends().1;
        if length.is_finite() {
            return Ok(length);
        }
        Err(Error::new(
            ErrorKind::Limit,
            "to",
            "the laps are too many to add up; keep both parameters nearer the domain",
        )
        .number(to))
    }

    pub fn param_at_length(&self, length: f64) -> Result<f64> {
        let along = self.length_ruler()?;
        along.check("length", length, ACCURACY)?;
        Ok(self.ruler().value(self.place_at_length(along, length)))
    }

    pub fn params_at_lengths(&self, lengths: &[f64], t: &mut [f64]) -> Result<()> {
        check_output("t", t.len(), lengths.len())?;
        let along = self.length_ruler()?;
        check_each(lengths, |&length| along.check("lengths", length, ACCURACY))?;
        for (t, &length) in t.iter_mut().zip(lengths) {
            *t = self.ruler().value(self.place_at_length(along, length));
        }
        Ok(())
    }

    pub fn divide(&self, count: usize) -> Result<impl ExactSizeIterator<Item = (f64, [f64; D])>> {
        if count < 2 {
            return Err(
                Error::new(ErrorKind::Argument, "count", "ask for at least the 2 ends").integer(count)
            );
        }
        let along = self.length_ruler()?;
        Ok((0..count).map(move |index| {
            let place = self.place_at_length(along, along.ends().1 * (index as f64 / (count - 1) as f64));
            (self.ruler().value(place), self.cubic(place.segment).derivative(place.u, 0).0)
        }))
    }

    pub fn energy(&self) -> Energy {
        Energy::of(self.cubics(), self.segments().sum_lengths(&mut []))
    }

    /// The length up to each knot.
    fn length_ruler(&self) -> Result<Ruler<'_>> {
        let marks = memory::cached(&self.lengths, || LengthTable::new(self.segments()))?.sums();
        Ok(Ruler { marks, wraps: self.is_closed() })
    }

    fn length_across(&self, along: Ruler<'_>, start: Place, end: Place) -> f64 {
        if (end.segment, end.u) < (start.segment, start.u) {
            return -self.length_across(along, end, start);
        }
        if (start.u, end.u) == (0.0, 1.0) {
            return along.marks[end.segment + 1] - along.marks[start.segment];
        }
        if start.segment == end.segment {
            return self.cubic(start.segment).length_between(start.u, end.u);
        }
        let whole_segments = along.marks[end.segment] - along.marks[start.segment + 1];
        self.cubic(start.segment).length_between(start.u, 1.0)
            + whole_segments
            + self.cubic(end.segment).length_between(0.0, end.u)
    }

    fn place_at_length(&self, along: Ruler<'_>, length: f64) -> Place {
        let length = along.fold(length);
        if length == along.ends().1 {
            return Place { segment: self.segment_count() - 1, u: 1.0 };
        }
        let segment = along.segment(length);
        let (start, end) = (along.marks[segment], along.marks[segment + 1]);
        Place { segment, u: self.cubic(segment).param_at_length(length - start, end - start) }
    }
}
