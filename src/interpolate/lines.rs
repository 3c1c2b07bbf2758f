//! Straight spans. The methods see a pin or a corner at each end of one, and it is made exact afterwards.

use super::constraints::Constraints;
use super::input::{Input, Tangents};
use super::options::Constraint;
use crate::error::{Error, ErrorKind, Result};
use crate::math::vector::Vector;
use crate::memory;

/// Refuses a line that has no end, or whose end is pinned. `rank` finds a point among the `count` distinct
/// ones, by which `gathered` is filed.
pub(super) fn check<const D: usize>(
    list: &[(usize, Constraint<D>)],
    gathered: &Constraints<D>,
    rank: impl Fn(usize) -> usize,
    count: usize,
    closed: bool,
) -> Result<()> {
    for (entry, &(index, _)) in list.iter().enumerate().filter(|(_, (_, constraint))| constraint.is_line()) {
        let refuse = |cure| Err(Error::new(ErrorKind::Argument, "options.constraints", cure).at(entry));
        let end = rank(index) + 1;
        if end == count && !closed {
            return refuse("a line runs to the next point, and the last one of an open curve has none");
        }
        if gathered.at(end % count).is_some_and(Constraint::is_pin) {
            return refuse("this line sets the direction at the next point, which is pinned too; keep one");
        }
    }
    Ok(())
}

impl<const D: usize> Input<'_, D> {
    /// The constraints with pins and corners in place of the lines; none if there are no lines.
    #[inline]
    pub fn without_lines(&self) -> Result<Option<Constraints<D>>> {
        if self.line_spans().next().is_none() {
            return Ok(None);
        }
        let mut list =
            memory::collected(self.lines.iter().copied().filter(|(_, constraint)| !constraint.is_line()))?;
        for span in self.line_spans() {
            for point in [span, self.polygon.wrap(span + 1)] {
                memory::push(&mut list, (point, self.end_of_line(span, point)))?;
            }
        }
        Constraints::gather(&list, self.polygon.points.len(), |point| point).map(Some)
    }

    /// Makes each line exactly straight. At an end that shares no tangent with the next span, it gets its own
    /// mean velocity.
    #[inline]
    pub fn straighten(&self, out: &mut Tangents<'_, D>) {
        for span in self.line_spans() {
            let ends = [span, self.polygon.wrap(span + 1)];
            let tangents = ends.map(|point| match self.constraints.at(point) {
                Some(Constraint::Tangent(shared)) => Vector(shared),
                _ => self.polygon.span(span, span + 1).mean_velocity(),
            });
            self.write(ends[0], ends[1], tangents, out);
        }
    }

    fn line_spans(&self) -> impl Iterator<Item = usize> {
        self.lines.iter().filter(|(_, constraint)| constraint.is_line()).map(|&(point, _)| point)
    }

    /// What the line along `span` demands at one of its two points.
    fn end_of_line(&self, span: usize, point: usize) -> Constraint<D> {
        let beside = if point == span {
            self.span_before(point)
        } else {
            Some(point).filter(|&next| next < self.polygon.span_count())
        };
        let is_corner = matches!(self.lines.at(point), Some(Constraint::Corner | Constraint::CornerLine));
        let Some(beside) = beside.filter(|&beside| !is_corner && !self.lines.has_line_at(beside)) else {
            return Constraint::Corner;
        };
        let [line, beside] = [span, beside].map(|span| self.polygon.span(span, span + 1));
        if self.settings.method.gives_directions() {
            return Constraint::Direction(line.chord.vector.unit().0);
        }
        // At the slower of the two speeds, neither span overshoots.
        Constraint::Tangent((line.chord.vector.unit() * line.mean_speed().min(beside.mean_speed())).0)
    }
}
