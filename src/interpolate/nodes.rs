//! A curve's own data: its distinct points with their tangents, and enough to restore the caller's input.

use super::check::Checked;
use super::columns::Columns;
use super::constraints::Constraints;
use super::input::{Input, Tangents};
use super::knots::Spacing;
use super::methods::fair;
use super::settings::Settings;
use super::solved::View;
use super::{Constraint, Options};
use crate::error::Result;
use crate::memory;

/// What comes with an array of points, indexed like it.
#[derive(Debug, Default)]
pub(crate) struct Notes<const D: usize> {
    /// The caller's knots, or none.
    pub knots: Vec<f64>,
    pub constraints: Constraints<D>,
}

impl<const D: usize> Notes<D> {
    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { knots: memory::copied(&self.knots)?, constraints: self.constraints.try_clone()? })
    }
}

/// A node is a point that does not repeat its neighbour.
#[derive(Debug)]
pub(crate) struct Nodes<const D: usize> {
    pub settings: Settings,
    pub columns: Columns<D>,
    pub notes: Notes<D>,
    /// The other points, with their indices in the caller's array, ascending.
    pub repeats: Vec<(usize, [f64; D])>,
    /// How many of the last repeats close a loop, and so belong to the first node.
    seam_repeats: usize,
    /// The notes as the caller indexed them.
    pub given: Notes<D>,
}

impl<const D: usize> Nodes<D> {
    #[inline(always)]
    pub fn new(points: &[[f64; D]], options: &Options<'_, D>) -> Result<Self> {
        let checked = Checked::new(points, options)?;
        let has_corner = options.constraints.iter().any(|(_, constraint)| *constraint == Constraint::Corner);
        let columns = Columns::new(checked.distinct, has_corner || !checked.settings.is_c1(), |data| {
            match checked.has_repeats() {
                true => data.extend(checked.kept().map(|index| points[index])),
                false => data.extend_from_slice(checked.points),
            }
        })?;
        let mut nodes = Self {
            settings: checked.settings,
            columns,
            notes: Notes::default(),
            repeats: Vec::new(),
            seam_repeats: points.len() - checked.points.len(),
            given: Notes::default(),
        };
        if checked.distinct < points.len()
            || checked.settings.spacing == Spacing::Given
            || !options.constraints.is_empty()
        {
            nodes.take_notes(&checked, points, options)?;
        }
        nodes.solve()?;
        Ok(nodes)
    }

    #[inline(never)]
    fn take_notes(
        &mut self,
        checked: &Checked<'_, D>,
        points: &[[f64; D]],
        options: &Options<'_, D>,
    ) -> Result<()> {
        self.repeats = memory::with_capacity(points.len() - checked.distinct)?;
        let first = if checked.has_repeats() { 0 } else { checked.points.len() };
        let mut kept = checked.kept().peekable();
        let repeats = (first..points.len()).filter(|index| kept.next_if_eq(index).is_none());
        self.repeats.extend(repeats.map(|index| (index, points[index])));

        if checked.settings.spacing == Spacing::Given {
            let seam = checked.settings.closed.then_some(checked.points.len());
            self.notes.knots =
                memory::collected(checked.kept().chain(seam).map(|index| checked.knots[index]))?;
            self.given.knots = memory::copied(checked.knots)?;
        }
        let place = |index| self.node_of(index) % self.count();
        self.notes.constraints = Constraints::gather(options.constraints, points.len(), &place)?;
        self.given.constraints = Constraints::gather(options.constraints, points.len(), &|index| index)?;
        Ok(())
    }

    fn solve(&mut self) -> Result<()> {
        let (input, mut tangents) = self.parts();
        input.solve(&mut tangents);

        // Only the caller's own knots and tangents can make a segment far larger than its points.
        let is_pinned =
            input.constraints.iter().any(|(_, constraint)| matches!(constraint, Constraint::Tangent(_)));
        if is_pinned || input.settings.spacing == Spacing::Given {
            let view = self.view();
            (0..self.segment_count()).try_for_each(|segment| view.solved(segment).check())?;
        }
        if self.settings.is_local() { Ok(()) } else { fair::improve(self) }
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self {
            columns: self.columns.try_clone()?,
            notes: self.notes.try_clone()?,
            repeats: memory::copied(&self.repeats)?,
            given: self.given.try_clone()?,
            ..*self
        })
    }

    #[inline(always)]
    pub fn count(&self) -> usize {
        self.columns.count()
    }

    #[inline(always)]
    pub fn segment_count(&self) -> usize {
        self.count() - usize::from(!self.settings.closed)
    }

    #[inline(always)]
    pub fn input(&self) -> Input<'_, D> {
        let Notes { knots, constraints } = &self.notes;
        Input {
            settings: &self.settings,
            points: self.columns.all()[0],
            last: self.count() - 1,
            knots,
            constraints,
        }
    }

    #[inline(always)]
    pub fn view(&self) -> View<'_, D> {
        let [_, leaving, arriving] = self.columns.all();
        View { input: self.input(), leaving, arriving }
    }

    /// The chain, and the place for its results.
    #[inline(always)]
    pub fn parts(&mut self) -> (Input<'_, D>, Tangents<'_, D>) {
        let (Notes { knots, constraints }, [points, leaving, arriving]) =
            (&self.notes, self.columns.all_mut());
        (
            Input { settings: &self.settings, points, last: points.len() - 1, knots, constraints },
            Tangents { leaving, arriving },
        )
    }

    /// The length of the caller's array.
    pub fn given_count(&self) -> usize {
        self.count() + self.repeats.len()
    }

    /// The node of the caller's point; one past the last for a repeat that closes a loop.
    #[inline(never)]
    pub fn node_of(&self, index: usize) -> usize {
        if index >= self.given_count() - self.seam_repeats {
            return self.count();
        }
        index - self.repeats.partition_point(|&(repeat, _)| repeat <= index)
    }

    /// The caller's point, if it is a repeat.
    #[inline(never)]
    pub fn repeat(&self, index: usize) -> Option<[f64; D]> {
        let entry = self.repeats.binary_search_by_key(&index, |&(repeat, _)| repeat).ok()?;
        Some(self.repeats[entry].1)
    }

    pub fn given_points(&self) -> impl ExactSizeIterator<Item = [f64; D]> {
        let points = self.input().points;
        (0..self.given_count()).map(|index| self.repeat(index).unwrap_or_else(|| points[self.node_of(index)]))
    }

    /// The options that these nodes were made with, but for the notes.
    pub fn options_with<'a>(&self, notes: &'a Notes<D>) -> Options<'a, D> {
        let Settings { method, spacing, objective, ends, closed, avoid_loops, merge_tolerance } =
            self.settings;
        let (knots, constraints) = (spacing.with(&notes.knots), &*notes.constraints);
        Options { method, knots, objective, ends, closed, avoid_loops, merge_tolerance, constraints }
    }
}
