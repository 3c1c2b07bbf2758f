//! Edits of a curve through points. Each gives the same bits as a fresh build, or is refused and changes
//! nothing.
//!
//! A local method's segment depends only on the points nearby. So an edit builds the curve through a short
//! excerpt of the points, and splices the middle of that into the whole.

use super::build::interpolate;
use super::constraints::Constraints;
use super::options::Constraint;
use super::recipe::Recipe;
use super::repeats::may_be_dwarfed;
use crate::curve::Curve;
use crate::curve::change::Changes;
use crate::error::Result;
use crate::memory;

#[derive(Clone, Copy)]
pub(crate) enum Edit<const D: usize> {
    Move([f64; D]),
    Insert { point: [f64; D], knot: Option<f64> },
    Remove,
    Constrain(Option<Constraint<D>>),
}

impl<const D: usize> Recipe<D> {
    /// Solves only the segments nearby. Returns none, with nothing changed, if the edit is not local, or
    /// meets a repeat or a fault: [`Self::rebuild`] then deals with it.
    pub fn edit_locally(&mut self, curve: &mut Curve<D>, index: usize, edit: Edit<D>) -> Option<Changes> {
        let reach = self.settings.method.reach().filter(|_| !self.was_stored)?;
        let (behind, excerpt) = self.excerpt_around(index, reach)?;
        let is_cut_short = self.settings.closed || excerpt.clone().last() != Some(self.count - 1);
        let mut edited = self.edited(curve, excerpt, behind, edit).ok()?;
        if is_cut_short {
            // A line from the excerpt's last point would have no end, and be refused. Its constraint can go,
            // as that point is too far away to shape the spans that are kept.
            edited.constraints.set(edited.points.len() - 1, None);
        }
        let options = self.settings.options(&edited.knots, &edited.constraints).closed(false);
        let (part, Recipe { extent, .. }) =
            interpolate(&edited.points, &options).ok().filter(|(_, part)| part.repeats.is_empty())?;
        // A run of tiny steps may reach beyond the excerpt, so only a rebuild can tell whether it is one point.
        let extent = extent.max(self.extent);
        if may_be_dwarfed(&edited.points, extent) {
            return None;
        }

        let rank = index - self.repeats.partition_point(|&(repeat, _)| repeat < index);
        let cubics = self.settings.method.cubics_a_span();
        let (growth, [before, after]) = (
            edit.growth() * cubics as isize,
            edit.reach(reach, self.constraints.has_line_at(index)).map(|spans| spans * cubics),
        );
        let segments = curve.segment_count().checked_add_signed(growth)?;
        let changes = Changes::near(rank * cubics, [before, after], growth, segments, curve.is_closed());
        edit.make_room(&mut self.knots, &mut self.constraints).ok()?;
        curve.splice(&changes, &part, (behind * cubics).saturating_sub(before)).ok()?;

        edit.apply_to_lists(index, &mut self.knots, &mut self.constraints);
        self.extent = extent;
        self.count = self.count.wrapping_add_signed(edit.growth());
        let later = self.repeats.partition_point(|&(repeat, _)| repeat < index);
        for (repeat, _) in self.repeats[later..].iter_mut().take_while(|_| edit.growth() != 0) {
            *repeat = repeat.wrapping_add_signed(edit.growth());
        }
        Some(changes)
    }

    /// The whole curve after the edit.
    pub fn rebuild(&self, curve: &Curve<D>, index: usize, edit: Edit<D>) -> Result<(Curve<D>, Self)> {
        let edited = self.edited(curve, 0..self.count, index, edit)?;
        interpolate(&edited.points, &self.settings.options(&edited.knots, &edited.constraints))
    }

    /// The points that shape the spans within `reach` of a point, and how many of them come before it.
    /// Any repeat that the edit makes has a step among them. None if the curve is too short for an
    /// excerpt, or the excerpt holds a repeat or lacks one that matters.
    fn excerpt_around(
        &self,
        index: usize,
        reach: usize,
    ) -> Option<(usize, impl ExactSizeIterator<Item = usize> + Clone + use<D>)> {
        let (radius, count, closed) = (2 * reach - 1, self.count, self.settings.closed);
        let (behind, ahead) = (index.min(radius), (count - index).min(radius + 1));
        // The caller's knots do not go on across the seam.
        let lacks_knots = closed && !self.knots.is_empty() && behind + ahead <= 2 * radius;
        if self.distinct_count() < 2 * radius + 2 || lacks_knots {
            return None;
        }
        let (behind, ahead) = if closed { (radius, radius + 1) } else { (behind, ahead) };
        let start = (count + index - behind) % count;
        // The repeats that close a loop lie outside an excerpt that starts at the first point, but may hold its line.
        if start == 0 && self.closing_repeats > 0 {
            return None;
        }
        let excerpt = (start..start + behind + ahead)
            .map(move |index| if index < count { index } else { index - count });
        excerpt.clone().all(|index| self.repeat(index).is_none()).then_some((behind, excerpt))
    }

    /// A copy of the points at `indices`, of which the one at `position` is edited.
    fn edited(
        &self,
        curve: &Curve<D>,
        indices: impl ExactSizeIterator<Item = usize> + Clone,
        position: usize,
        edit: Edit<D>,
    ) -> Result<EditedInput<D>> {
        let mut points = memory::with_capacity(indices.len() + 1)?;
        points.extend(indices.clone().map(|index| self.point(index, curve)));
        let (mut knots, mut constraints) = match indices.len() == self.count {
            true => (memory::copied(&self.knots)?, self.constraints.try_clone()?),
            false => (
                memory::collected(indices.clone().filter_map(|index| self.knots.get(index).copied()))?,
                self.constraints.select(indices)?,
            ),
        };
        edit.make_room(&mut knots, &mut constraints)?;
        edit.apply_to_lists(position, &mut knots, &mut constraints);
        match edit {
            Edit::Move(point) => points[position] = point,
            Edit::Insert { point, .. } => points.insert(position, point),
            Edit::Remove => _ = points.remove(position),
            Edit::Constrain(_) => {}
        }
        Ok(EditedInput { points, knots, constraints })
    }
}

/// The input for a fresh build.
struct EditedInput<const D: usize> {
    points: Vec<[f64; D]>,
    knots: Vec<f64>,
    constraints: Constraints<D>,
}

impl<const D: usize> Edit<D> {
    /// How many points it adds.
    fn growth(self) -> isize {
        match self {
            Self::Insert { .. } => 1,
            Self::Remove => -1,
            Self::Move(_) | Self::Constrain(_) => 0,
        }
    }

    /// How many spans change before and after the edited point, if a move changes `reach` on each side.
    fn reach(self, reach: usize, had_line: bool) -> [usize; 2] {
        match self {
            Self::Move(_) | Self::Insert { .. } => [reach, reach],
            Self::Remove => [reach, reach - 1],
            Self::Constrain(new) if had_line || new.is_some_and(Constraint::is_line) => [reach - 1, reach],
            Self::Constrain(_) => [reach - 1, reach - 1],
        }
    }

    fn make_room(self, knots: &mut Vec<f64>, constraints: &mut Constraints<D>) -> Result<()> {
        match self {
            Self::Insert { knot: Some(_), .. } => memory::reserve(knots, 1),
            Self::Constrain(Some(_)) => constraints.reserve(),
            _ => Ok(()),
        }
    }

    /// Edits the lists that go with the points. They must have room.
    fn apply_to_lists(self, index: usize, knots: &mut Vec<f64>, constraints: &mut Constraints<D>) {
        match self {
            Self::Move(_) => {}
            Self::Insert { knot, .. } => {
                if let Some(knot) = knot {
                    knots.insert(index, knot);
                }
                constraints.shift(index, 1);
            }
            Self::Remove => {
                if !knots.is_empty() {
                    knots.remove(index);
                }
                constraints.set(index, None);
                constraints.shift(index, -1);
            }
            Self::Constrain(constraint) => constraints.set(index, constraint),
        }
    }
}
