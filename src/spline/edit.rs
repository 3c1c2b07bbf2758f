//! Edits. Each gives the same bits as a fresh build, or is refused and changes nothing.

use super::Spline;
use super::change::Changes;
use crate::error::{Error, ErrorKind, Result};
use crate::interpolate::{Constraint, Nodes, Notes, REPEAT_REACH, Repeats, Row, SolvedSpan, Spacing};
use crate::limits::check_magnitudes;
use crate::memory;

/// With fewer nodes, the segments near an edit meet around the back of a loop.
const FEWEST_FOR_LOCAL: usize = 8;

/// The most segments that an edit of a local method changes.
const REACH: usize = 4;

#[derive(Clone, Copy)]
enum Edit<const D: usize> {
    Move([f64; D]),
    Insert { row: Row<D>, knot: Option<f64>, constraint: Option<Constraint<D>> },
    Remove,
    Constrain(Option<Constraint<D>>),
}

impl<const D: usize> Spline<D> {
    /// Moves one of [`Self::points`]. With a local method this takes constant time, unless a
    /// repeated point is involved.
    pub fn move_point(&mut self, index: usize, point: [f64; D]) -> Result<()> {
        check_magnitudes("point", &point)?;
        self.edit(index, Edit::Move(point))
    }

    /// Inserts a point before `index`, which may be the count of points. It needs a `knot` exactly
    /// if the spline was built with [`Knots::Given`](crate::Knots::Given).
    pub fn insert_point(&mut self, index: usize, point: [f64; D], knot: Option<f64>) -> Result<()> {
        check_magnitudes("point", &point)?;
        check_magnitudes("knot", knot.as_slice())?;
        if knot.is_some() != (self.nodes.settings.spacing == Spacing::Given) {
            let cure = "give one if the spline was built with the caller's knots, and otherwise none";
            return Err(Error::new(ErrorKind::Knots, "knot", cure));
        }
        self.edit(index, Edit::Insert { row: [point; 3], knot, constraint: None })
    }

    /// Removes a point, with its constraint and its given knot.
    pub fn remove_point(&mut self, index: usize) -> Result<()> {
        self.edit(index, Edit::Remove)
    }

    /// Sets, replaces or lifts the constraint of a point.
    pub fn constrain(&mut self, index: usize, constraint: Option<Constraint<D>>) -> Result<()> {
        constraint.as_ref().map_or(Ok(()), |constraint| constraint.check("constraint"))?;
        self.edit(index, Edit::Constrain(constraint))
    }

    fn edit(&mut self, index: usize, edit: Edit<D>) -> Result<()> {
        let last = self.nodes.given_count() - usize::from(!matches!(edit, Edit::Insert { .. }));
        if index > last {
            let cure = "it counts the spline's points from 0, repeats included";
            return Err(Error::new(ErrorKind::Range, "index", cure).beyond(index, last));
        }
        if self.is_local(index) && self.edit_locally(index, edit)? {
            Ok(())
        } else {
            self.rebuild(index, edit)
        }
    }

    fn is_local(&self, index: usize) -> bool {
        let count = self.nodes.given_count();
        let mut nearby = (0..=2 * REPEAT_REACH).map(|step| match self.is_closed() {
            true => (index + count + step - REPEAT_REACH) % count,
            false => (index + step).wrapping_sub(REPEAT_REACH),
        });
        self.nodes.settings.is_local()
            && self.nodes.count() >= FEWEST_FOR_LOCAL
            && nearby.all(|index| self.nodes.repeat(index).is_none())
    }

    /// Solves only the segments nearby. Returns false, with nothing changed, if the edit makes a
    /// repeat or a fault: a rebuild then deals with it.
    fn edit_locally(&mut self, index: usize, edit: Edit<D>) -> Result<bool> {
        self.make_room(edit)?;
        let node = index - self.nodes.repeats.partition_point(|&(repeat, _)| repeat < index);
        let undo = edit.apply(node, &mut self.nodes);
        let changes =
            Changes::near(node, edit.reach(), edit.growth(), self.segment_count(), self.is_closed());
        let mut solved = [None; REACH];
        for (slot, segment) in solved.iter_mut().zip(changes.segments()) {
            *slot = self.solve_checked(segment);
            if slot.is_none() {
                undo.apply(node, &mut self.nodes);
                return Ok(false);
            }
        }

        edit.annotate(index, &mut self.nodes.given);

        if edit.growth() != 0 {
            for (repeat, _) in self.nodes.repeats.iter_mut().filter(|(repeat, _)| *repeat > index) {
                *repeat = repeat.wrapping_add_signed(edit.growth());
            }
        }
        let (input, mut tangents) = self.nodes.parts();
        solved.into_iter().flatten().for_each(|solved| input.write(solved, &mut tangents));
        (self.table, self.lengths, self.tree) = Default::default();
        self.changes = changes;
        Ok(true)
    }

    /// Takes all the memory that a local edit can need, so that it cannot fail half done.
    fn make_room(&mut self, edit: Edit<D>) -> Result<()> {
        let has_knots = self.nodes.settings.spacing == Spacing::Given;
        let is_corner = matches!(edit, Edit::Constrain(Some(Constraint::Corner)));
        self.nodes.columns.reserve(usize::from(edit.growth() > 0), is_corner)?;
        if let Edit::Constrain(_) = edit {
            self.nodes.notes.constraints.reserve()?;
            self.nodes.given.constraints.reserve()?;
        }
        if let Edit::Insert { .. } = edit {
            memory::reserve(&mut self.nodes.notes.knots, usize::from(has_knots))?;
            memory::reserve(&mut self.nodes.given.knots, usize::from(has_knots))?;
        }
        let knot_count = (self.nodes.count() + 1).saturating_add_signed(edit.growth().max(0));
        self.knots.reset(if has_knots { 0 } else { knot_count })
    }

    fn solve_checked(&self, segment: usize) -> Option<SolvedSpan<D>> {
        let input = self.nodes.input();
        let repeats = Repeats {
            points: input.points,
            tolerance: input.settings.merge_tolerance,
            closed: input.settings.closed,
        };
        let is_repeat = repeats.is_repeat(segment, input.wrap(segment + 1));
        let is_crowded =
            input.settings.spacing == Spacing::Given && !input.span(segment, segment + 1).has_room();
        Some(input.solve_segment(segment))
            .filter(|solved| !is_repeat && !is_crowded && solved.check().is_ok())
    }

    fn rebuild(&mut self, index: usize, edit: Edit<D>) -> Result<()> {
        let mut points = memory::with_capacity(self.nodes.given_count() + 1)?;
        points.extend(self.points());
        let mut notes = self.nodes.given.try_clone()?;
        memory::reserve(&mut notes.knots, 1)?;
        notes.constraints.reserve()?;
        edit.annotate(index, &mut notes);
        match edit {
            Edit::Move(point) => points[index] = point,
            Edit::Insert { row, .. } => points.insert(index, row[0]),
            Edit::Remove => _ = points.remove(index),
            Edit::Constrain(_) => {}
        }
        let rebuilt = Self::new(&points, &self.nodes.options_with(&notes))?;
        *self = Self { changes: Changes::between(self, &rebuilt), ..rebuilt };
        Ok(())
    }
}

impl<const D: usize> Edit<D> {
    fn growth(self) -> isize {
        match self {
            Self::Insert { .. } => 1,
            Self::Remove => -1,
            Self::Move(_) | Self::Constrain(_) => 0,
        }
    }

    /// How many segments change before and after the edited node.
    fn reach(self) -> (usize, usize) {
        match self {
            Self::Move(_) | Self::Insert { .. } => (2, 2),
            Self::Remove => (2, 1),
            Self::Constrain(_) => (1, 1),
        }
    }

    /// Edits nodes that have room, but not their tangents. Returns the edit that undoes this one.
    fn apply(self, node: usize, Nodes { columns, notes, .. }: &mut Nodes<D>) -> Self {
        let undo = match self {
            Self::Move(point) => Self::Move(std::mem::replace(&mut columns.all_mut()[0][node], point)),
            Self::Insert { row, .. } => {
                columns.insert(node, row);
                Self::Remove
            }
            Self::Remove => {
                let (knot, constraint) = (notes.knots.get(node).copied(), notes.constraints.at(node));
                Self::Insert { row: columns.remove(node), knot, constraint }
            }
            Self::Constrain(_) => Self::Constrain(notes.constraints.at(node)),
        };
        self.annotate(node, notes);
        undo
    }

    #[inline(never)]
    fn annotate(self, index: usize, notes: &mut Notes<D>) {
        match self {
            Self::Move(_) => {}
            Self::Insert { knot, constraint, .. } => {
                if let Some(knot) = knot {
                    notes.knots.insert(index, knot);
                }
                notes.constraints.shift(index, 1);
                notes.constraints.set(index, constraint);
            }
            Self::Remove => {
                if !notes.knots.is_empty() {
                    notes.knots.remove(index);
                }
                notes.constraints.set(index, None);
                notes.constraints.shift(index, -1);
            }
            Self::Constrain(constraint) => notes.constraints.set(index, constraint),
        }
    }
}
