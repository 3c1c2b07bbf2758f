//! The tangents of a three-point method: a vector sweep, and then the spans that it cannot do, one by one.

use super::input::{Input, Tangents};
use super::span_tangents::{self, SpanEnd};
use super::sweep::sweep;

/// A span by the indices of its points, and of the distinct points beyond them where there are any.
struct Neighbourhood {
    previous: Option<usize>,
    from: usize,
    to: usize,
    next: Option<usize>,
}

impl<const D: usize> Input<'_, D> {
    /// Writes the tangents of points that have no repeats among them.
    #[inline]
    pub fn solve(&self, out: &mut Tangents<'_, D>) {
        let (count, spans) = (self.polygon.points.len(), self.polygon.span_count());
        let has_ends = sweep(self, out);
        let mut mend = |span: usize| {
            let previous = self.span_before(span);
            let next = Some(self.polygon.wrap(span + 1) + 1).filter(|&next| next <= spans);
            self.solve_span(Neighbourhood { previous, from: span, to: span + 1, next }, out);
        };
        if !has_ends {
            mend(0);
            ((count - 2).max(1)..spans).for_each(&mut mend);
        }
        for &(point, _) in self.constraints.iter() {
            (point.saturating_sub(1)..spans.min(point + 1)).for_each(&mut mend);
        }
    }

    /// Writes the tangents of points with repeats among them, without a copy. `kept` lists the distinct ones.
    pub fn solve_around_repeats(&self, kept: impl Iterator<Item = usize> + Clone, out: &mut Tangents<'_, D>) {
        sweep(self, out);
        let (count, closed) = (self.polygon.points.len(), self.polygon.closed);
        // A loop returns to its first point, and goes on to the second.
        let lap = kept.clone().nth(1).filter(|_| closed).map(|second| [count, second]);
        let mut ahead = kept.clone().skip(1).chain(lap.into_iter().flatten()).peekable();
        let (mut previous, mut from) = (closed.then_some(self.last), 0);
        while let Some(to) = ahead.next().filter(|_| from < count) {
            let span = Neighbourhood { previous, from, to, next: ahead.peek().copied() };
            if !span.is_swept(count) {
                self.solve_span(span, out);
            }
            (previous, from) = (Some(from), to);
        }
        for (point, next) in kept.clone().zip(kept.skip(1).chain([count])) {
            out.repeat(point, point + 1..next);
        }
    }

    fn solve_span(
        &self,
        Neighbourhood { previous, from, to, next }: Neighbourhood,
        out: &mut Tangents<'_, D>,
    ) {
        let (polygon, end) = (self.polygon, self.polygon.wrap(to));
        let start = if from == 0 { polygon.points.len() } else { from };
        let span_ends = [
            SpanEnd::new(previous.map(|previous| polygon.span(previous, start)), self.constraints.at(from)),
            SpanEnd::new(next.map(|next| polygon.span(end, next)), self.constraints.at(end)),
        ];
        self.write(from, end, span_tangents::solve(self.settings, polygon.span(from, to), span_ends), out);
    }
}

impl Neighbourhood {
    /// Whether the sweep got this span right, as it does when the four points stand in a row in the array.
    fn is_swept(&self, count: usize) -> bool {
        let Self { previous, from, to, next } = *self;
        (previous, to, next) == (Some(from.wrapping_sub(1)), from + 1, Some(from + 2)) && from + 2 < count
    }
}
