//! A curve's own data: its distinct points with their tangents, and enough to restore the caller's input.

use super::chain::{Chain, Tangents};
use super::columns::Columns;
use super::constraints::Constraints;
use super::knots::Spacing;
use super::rule::Rule;
use super::solved::View;
use super::survey::Survey;
use super::{Constraint, Options, fair};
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
    pub rule: Rule,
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
        let survey = Survey::new(points, options)?;
        let has_corner = options.constraints.iter().any(|(_, constraint)| *constraint == Constraint::Corner);
        let columns = Columns::new(survey.distinct, has_corner || !survey.rule.is_c1(), |data| match survey
            .has_repeats()
        {
            true => data.extend(survey.kept().map(|index| points[index])),
            false => data.extend_from_slice(survey.points),
        })?;
        let mut nodes = Self {
            rule: survey.rule,
            columns,
            notes: Notes::default(),
            repeats: Vec::new(),
            seam_repeats: points.len() - survey.points.len(),
            given: Notes::default(),
        };
        if survey.distinct < points.len()
            || survey.rule.spacing == Spacing::Given
            || !options.constraints.is_empty()
        {
            nodes.take_notes(&survey, points, options)?;
        }
        nodes.solve()?;
        Ok(nodes)
    }

    #[inline(never)]
    fn take_notes(
        &mut self,
        survey: &Survey<'_, D>,
        points: &[[f64; D]],
        options: &Options<'_, D>,
    ) -> Result<()> {
        self.repeats = memory::with_capacity(points.len() - survey.distinct)?;
        let first = if survey.has_repeats() { 0 } else { survey.points.len() };
        let mut kept = survey.kept().peekable();
        let repeats = (first..points.len()).filter(|index| kept.next_if_eq(index).is_none());
        self.repeats.extend(repeats.map(|index| (index, points[index])));

        if survey.rule.spacing == Spacing::Given {
            let seam = survey.rule.closed.then_some(survey.points.len());
            self.notes.knots = memory::collected(survey.kept().chain(seam).map(|index| survey.knots[index]))?;
            self.given.knots = memory::copied(survey.knots)?;
        }
        let place = |index| self.node_of(index) % self.count();
        self.notes.constraints = Constraints::gather(options.constraints, points.len(), &place)?;
        self.given.constraints = Constraints::gather(options.constraints, points.len(), &|index| index)?;
        Ok(())
    }

    fn solve(&mut self) -> Result<()> {
        let (chain, mut tangents) = self.parts();
        chain.solve(&mut tangents);

        // Only the caller's own knots and tangents can make a segment far larger than its points.
        let is_pinned =
            chain.constraints.iter().any(|(_, constraint)| matches!(constraint, Constraint::Tangent(_)));
        if is_pinned || chain.rule.spacing == Spacing::Given {
            let view = self.view();
            (0..self.segment_count()).try_for_each(|segment| view.solved(segment).check())?;
        }
        if self.rule.is_local() { Ok(()) } else { fair::improve(self) }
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
        self.count() - usize::from(!self.rule.closed)
    }

    #[inline(always)]
    pub fn chain(&self) -> Chain<'_, D> {
        let Notes { knots, constraints } = &self.notes;
        Chain { rule: &self.rule, points: self.columns.all()[0], last: self.count() - 1, knots, constraints }
    }

    #[inline(always)]
    pub fn view(&self) -> View<'_, D> {
        let [_, leaving, arriving] = self.columns.all();
        View { chain: self.chain(), leaving, arriving }
    }

    /// The chain, and the place for its results.
    #[inline(always)]
    pub fn parts(&mut self) -> (Chain<'_, D>, Tangents<'_, D>) {
        let (Notes { knots, constraints }, [points, leaving, arriving]) =
            (&self.notes, self.columns.all_mut());
        (
            Chain { rule: &self.rule, points, last: points.len() - 1, knots, constraints },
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
        let points = self.chain().points;
        (0..self.given_count()).map(|index| self.repeat(index).unwrap_or_else(|| points[self.node_of(index)]))
    }

    /// The options that these nodes were made with, but for the notes.
    pub fn options_with<'a>(&self, notes: &'a Notes<D>) -> Options<'a, D> {
        let Rule { method, spacing, objective, ends, closed, avoid_loops, merge_tolerance } = self.rule;
        let (knots, constraints) = (spacing.with(&notes.knots), &*notes.constraints);
        Options { method, knots, objective, ends, closed, avoid_loops, merge_tolerance, constraints }
    }
}
