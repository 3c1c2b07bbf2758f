//! Checked points, and the passes that give each its tangents.

use super::constraints::Constraints;
use super::knots::{Spacing, Span};
use super::settings::Settings;
use super::solved::SolvedSpan;
use super::span::{self, SpanEnd};
use super::sweep::sweep;

use crate::math::vector::Vector;
use crate::simd::lanes::{Isa, Lanes, load, splat};
use crate::simd::points::load_points;

/// Checked input. On a closed curve the index `points.len()` is the return to the first point.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a, const D: usize> {
    pub settings: &'a Settings,
    pub points: &'a [[f64; D]],
    /// The last point that is no repeat.
    pub last: usize,
    /// The caller's knots, or none.
    pub knots: &'a [f64],
    pub constraints: &'a Constraints<D>,
}

/// Where results go, one entry a point. `arriving` is empty if it is not wanted.
pub(crate) struct Tangents<'a, const D: usize> {
    pub leaving: &'a mut [[f64; D]],
    pub arriving: &'a mut [[f64; D]],
}

impl<const D: usize> Input<'_, D> {
    pub fn segment_count(&self) -> usize {
        self.points.len() - usize::from(!self.settings.closed)
    }

    /// The point that an index up to `points.len()` stands for.
    #[inline(always)]
    pub fn wrap(&self, index: usize) -> usize {
        if index == self.points.len() { 0 } else { index }
    }

    #[inline]
    pub fn span(&self, from: usize, to: usize) -> Span<D> {
        let given =
            if self.settings.spacing == Spacing::Given { self.knots[to] - self.knots[from] } else { 0.0 };
        self.settings.spacing.span(Vector(self.points[from]), Vector(self.points[self.wrap(to)]), given)
    }

    /// The first few spans between the points `first` and `last`, padded with the last one.
    #[inline(always)]
    pub fn spans<S: Isa>(&self, simd: S, first: usize, last: usize) -> Span<D, Lanes<S>> {
        let given = match self.settings.spacing {
            Spacing::Given => {
                load(simd, &self.knots[first + 1..=last]) - load(simd, &self.knots[first..last])
            }
            _ => splat(simd, 0.0),
        };
        let from = load_points(simd, &self.points[first..last]);
        self.settings.spacing.span(from, load_points(simd, &self.points[first + 1..=last]), given)
    }

    /// The local method on points without repeats.
    pub fn solve(&self, out: &mut Tangents<'_, D>) {
        let (count, segments) = (self.points.len(), self.segment_count());
        let has_ends = sweep(self, out);
        let mut mend = |segment| self.write(self.solve_segment(segment), out);
        if !has_ends {
            mend(0);
            ((count - 2).max(1)..segments).for_each(&mut mend);
        }
        for &(point, _) in self.constraints.iter() {
            (point.saturating_sub(1)..segments.min(point + 1)).for_each(&mut mend);
        }
    }

    /// The local method where only the points in `kept` are no repeats, in place.
    pub fn solve_around_repeats(&self, kept: impl Iterator<Item = usize> + Clone, out: &mut Tangents<'_, D>) {
        sweep(self, out);
        let (count, closed) = (self.points.len(), self.settings.closed);
        // A loop goes on to its second point. Past the end of an open curve, `count` stands for no point.
        let second = kept.clone().nth(1).filter(|_| closed);
        let mut ahead = kept.clone().skip(1).chain([count]).chain(second);
        let (mut previous, mut from, mut to) =
            (closed.then_some(self.last), 0, ahead.next().unwrap_or(count));
        for next in ahead {
            let is_swept = previous.is_some_and(|previous| previous + 1 == from)
                && (to, next) == (from + 1, from + 2)
                && next < count;
            if !is_swept {
                self.write(self.solve_between(previous, from, to, next), out);
            }
            (previous, from, to) = (Some(from), to, next);
        }
        for (point, next) in kept.clone().zip(kept.skip(1).chain([count])) {
            out.repeat(point, point + 1..next);
        }
    }

    /// One segment of points without repeats.
    pub fn solve_segment(&self, segment: usize) -> SolvedSpan<D> {
        let previous = segment.checked_sub(1).or(self.settings.closed.then_some(self.points.len() - 1));
        self.solve_between(previous, segment, segment + 1, self.wrap(segment + 1) + 1)
    }

    fn solve_between(&self, previous: Option<usize>, from: usize, to: usize, next: usize) -> SolvedSpan<D> {
        let count = self.points.len();
        let before = previous.map(|previous| self.span(previous, if from == 0 { count } else { from }));
        let after = (next < count || self.settings.closed).then(|| self.span(self.wrap(to), next));
        let span = self.span(from, to);
        let span_ends = [
            SpanEnd::new(before, self.constraints.at(from)),
            SpanEnd::new(after, self.constraints.at(self.wrap(to))),
        ];
        let tangents = span::solve(self.settings, span, span_ends);
        SolvedSpan { from, to: self.wrap(to), tangents, step: span.step }
    }

    /// Stores a segment. The outer side of an open curve's end copies the inner one.
    pub fn write(&self, solved: SolvedSpan<D>, out: &mut Tangents<'_, D>) {
        let SolvedSpan { from, to, tangents: [start, end], .. } = solved;
        out.leaving[from] = start.0;
        if !self.settings.closed && to == self.last {
            out.leaving[to] = end.0;
        }
        if !out.arriving.is_empty() {
            out.arriving[to] = end.0;
            if !self.settings.closed && from == 0 {
                out.arriving[0] = start.0;
            }
        }
    }
}

impl<const D: usize> Tangents<'_, D> {
    /// Gives the points in `repeats` the tangents of the point `kept`.
    pub fn repeat(&mut self, kept: usize, repeats: std::ops::Range<usize>) {
        for tangents in [&mut *self.leaving, &mut *self.arriving] {
            if let Some(&tangent) = tangents.get(kept) {
                tangents[repeats.clone()].fill(tangent);
            }
        }
    }
}
