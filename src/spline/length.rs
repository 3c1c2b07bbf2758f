//! Arc length, and parameters from it.

use fearless_simd::SimdBase;

use super::parameter::{Place, Ruler};
use super::{Spline, cached};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{check_each, check_output};
use crate::memory;
use crate::simd::dispatch::vectorized;
use crate::simd::lanes::Isa;

/// How far a length may pass the whole, relative: the accuracy that we promise for lengths.
const ACCURACY: f64 = 1e-9;

impl<const D: usize> Spline<D> {
    /// The length of the whole curve, to 1e-9 relative. The first length query fills a cache.
    pub fn length(&self) -> Result<f64> {
        Ok(self.tape()?.ends().1)
    }

    /// The length from `from` to `to`, negative if `to` comes first. On a closed curve every lap
    /// between them counts, so add the period to `to` to cross the seam.
    pub fn length_between(&self, from: f64, to: f64) -> Result<f64> {
        let (start, end) = (self.place("from", from)?, self.place("to", to)?);
        let (tape, ruler) = (self.tape()?, self.ruler());
        let lap = |t: f64| ((t - ruler.fold(t)) / (ruler.ends().1 - ruler.ends().0)).round();
        let laps = if self.is_closed() && from != to { lap(to) - lap(from) } else { 0.0 };
        let length = self.length_across(tape, start, end) + laps * tape.ends().1;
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

    /// The parameter that lies `length` along the curve. A closed curve wraps any length.
    pub fn param_at_length(&self, length: f64) -> Result<f64> {
        let tape = self.tape()?;
        tape.check("length", length, ACCURACY)?;
        Ok(self.ruler().value(self.place_at_length(tape, length)))
    }

    /// [`Self::param_at_length`] for many lengths. Nothing is written on failure.
    pub fn params_at_lengths(&self, lengths: &[f64], t: &mut [f64]) -> Result<()> {
        check_output("t", t.len(), lengths.len())?;
        let tape = self.tape()?;
        check_each(lengths, |&length| tape.check("lengths", length, ACCURACY))?;
        for (t, &length) in t.iter_mut().zip(lengths) {
            *t = self.ruler().value(self.place_at_length(tape, length));
        }
        Ok(())
    }

    /// The parameters and positions of `count` points evenly spaced by length. The first and the
    /// last are exactly the ends, which on a closed curve are the same point.
    pub fn divide(&self, count: usize) -> Result<impl ExactSizeIterator<Item = (f64, [f64; D])>> {
        if count < 2 {
            return Err(
                Error::new(ErrorKind::Argument, "count", "ask for at least the 2 ends").integer(count)
            );
        }
        let tape = self.tape()?;
        Ok((0..count).map(move |index| {
            let place = self.place_at_length(tape, tape.ends().1 * (index as f64 / (count - 1) as f64));
            (self.ruler().value(place), self.cubic(place.segment).derivative(place.u, 0).0)
        }))
    }

    /// The length up to each knot.
    fn tape(&self) -> Result<Ruler<'_>> {
        let marks = cached(&self.lengths, || {
            let mut lengths = memory::filled(0.0, self.segment_count() + 1)?;
            self.sum_lengths(&mut lengths[1..]);
            Ok(lengths)
        })?;
        Ok(Ruler { marks, wraps: self.is_closed() })
    }

    /// The whole length. `sums` gets the length up to the end of each segment, as far as it has room.
    pub(super) fn sum_lengths(&self, sums: &mut [f64]) -> f64 {
        vectorized!(up_to_avx2 simd => self.sum_lengths_with(simd, sums))
    }

    #[inline(always)]
    fn sum_lengths_with<S: Isa>(&self, simd: S, sums: &mut [f64]) -> f64 {
        let (view, mut sum) = (self.view(), 0.0);
        let last = view.input.points.len() - 1;
        let mut add = |segment: usize, plain: f64| {
            sum += if plain > 0.0 { plain } else { self.cubic(segment).length() };
            if let Some(slot) = sums.get_mut(segment) {
                *slot = sum;
            }
        };
        for first in (0..last).step_by(S::WIDTH) {
            let plain = view.cubics(simd, first, last).0.plain_lengths().to_array();
            (first..last).zip(plain).for_each(|(segment, plain)| add(segment, plain));
        }
        if self.is_closed() {
            add(last, 0.0);
        }
        sum
    }

    fn length_across(&self, tape: Ruler<'_>, start: Place, end: Place) -> f64 {
        if (end.segment, end.u) < (start.segment, start.u) {
            return -self.length_across(tape, end, start);
        }
        if (start.u, end.u) == (0.0, 1.0) {
            return tape.marks[end.segment + 1] - tape.marks[start.segment];
        }
        if start.segment == end.segment {
            return self.cubic(start.segment).length_between(start.u, end.u);
        }
        let whole_segments = tape.marks[end.segment] - tape.marks[start.segment + 1];
        self.cubic(start.segment).length_between(start.u, 1.0)
            + whole_segments
            + self.cubic(end.segment).length_between(0.0, end.u)
    }

    fn place_at_length(&self, tape: Ruler<'_>, length: f64) -> Place {
        let length = tape.fold(length);
        if length == tape.ends().1 {
            return Place { segment: self.segment_count() - 1, u: 1.0 };
        }
        let segment = tape.segment(length);
        let (start, end) = (tape.marks[segment], tape.marks[segment + 1]);
        Place { segment, u: self.cubic(segment).param_at_length(length - start, end - start) }
    }
}
