//! The part of a curve between two parameters.

use crate::curve::Curve;
use crate::curve::knots::separate;
use crate::curve::ruler::{PARAMETER_SLACK, Place, Ruler};
use crate::error::{Error, ErrorKind, Result};
use crate::memory;

impl<const D: usize> Curve<D> {
    pub fn trim(&self, from: f64, to: f64) -> Result<Self> {
        let ruler = self.ruler();
        ruler.check("from", from, PARAMETER_SLACK)?;
        ruler.check("to", to, PARAMETER_SLACK)?;
        let refuse = |cure| Err(Error::new(ErrorKind::Range, "to", cure).number(to));
        let period = ruler.ends().1 - ruler.ends().0;
        let (from, to) = match self.is_closed() {
            true => (from, if to < from { to + period } else { to }),
            false => (ruler.fold(from), ruler.fold(to)),
        };
        let rounding = PARAMETER_SLACK * (from.abs().max(to.abs()) + period);
        if to <= from {
            return refuse("it must come after `from`; to run backwards, reverse the result");
        }
        if to - from > period + rounding {
            return refuse("it must be at most one lap after `from`");
        }
        let is_lap = self.is_closed() && to - from >= period - rounding;
        let start = snapped(ruler, from);
        let end = if is_lap { start } else { snapped(ruler, to) };
        let wraps = self.is_closed() && (is_lap || ruler.fold(to) < ruler.fold(from));
        let end = Place { segment: end.segment + usize::from(wraps) * self.segment_count(), ..end };
        let is_lost =
            (end.segment, end.u) <= (start.segment, start.u) || (self.is_closed() && rounding > period);
        let part = if is_lost { None } else { self.part(start, end, [from, to])? };
        part.map_or_else(|| refuse("it is too near to `from`, for their size, to tell them apart"), Ok)
    }

    /// The curve between two places, whose segments count on past the seam. Its domain is `from..=to`, if
    /// that has room for the knots.
    fn part(&self, start: Place, end: Place, [from, to]: [f64; 2]) -> Result<Option<Self>> {
        let (segments, ruler) = (self.segments(), self.ruler());
        let (count, period) = (segments.len(), ruler.ends().1 - ruler.ends().0);
        let indices = start.segment..end.segment + usize::from(end.u > 0.0);
        let unwrapped = |index: usize| ruler.marks[index % count] + (index / count) as f64 * period;
        let first = unwrapped(start.segment) + start.u * segments.get(start.segment % count).step;
        let laps = if self.is_closed() { ((from - first) / period).round() } else { 0.0 };
        let inner = indices.clone().skip(1).map(|index| unwrapped(index) + laps * period);
        let mut knots = memory::collected([from].into_iter().chain(inner).chain([to]))?;
        if !separate(&mut knots) {
            return Ok(None);
        }
        let part = |index: usize| {
            let from = if index == start.segment { start.u } else { 0.0 };
            segments.get(index % count).part(from, if index == end.segment { end.u } else { 1.0 })
        };
        Self::from_segments(indices.map(part), knots, false, self.aims_at_c2()).map(Some)
    }
}

/// The place of a parameter, with u short of 1. Within rounding of a knot it is that knot, as a sliver of
/// a segment would have no shape but noise.
fn snapped(ruler: Ruler<'_>, t: f64) -> Place {
    let (folded, Place { segment, u }) = (ruler.fold(t), ruler.place(t));
    let (start, end) = (ruler.marks[segment], ruler.marks[segment + 1]);
    let rounding = 4.0 * f64::EPSILON * (t.abs() + (t - folded).abs() + (end - start));
    match u < 0.5 {
        true if folded - start <= rounding => Place { segment, u: 0.0 },
        false if end - folded <= rounding => Place { segment: segment + 1, u: 0.0 },
        _ => Place { segment, u },
    }
}
