//! A curve's own copy of its input: the distinct points, and enough to restore the caller's arrays.

use super::Options;
use super::chain::Chain;
use super::constraints::Constraints;
use super::knots::Spacing;
use super::rule::Rule;
use super::survey::Survey;
use crate::error::Result;
use crate::memory;

/// What comes with an array of points, indexed like it.
#[derive(Clone, Debug, Default)]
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
#[derive(Clone, Debug)]
pub(crate) struct Nodes<const D: usize> {
    pub rule: Rule,
    pub points: Vec<[f64; D]>,
    pub notes: Notes<D>,
    /// The other points, with their indices in the caller's array, ascending.
    pub repeats: Vec<(usize, [f64; D])>,
    /// How many of the last repeats close a loop, and so belong to the first node.
    seam_repeats: usize,
    /// The notes as the caller indexed them.
    pub given: Notes<D>,
}

impl<const D: usize> Nodes<D> {
    pub fn new(points: &[[f64; D]], options: &Options<'_, D>) -> Result<Self> {
        let survey = Survey::new(points, options)?;
        let mut nodes = Self {
            rule: survey.rule,
            points: memory::with_capacity(survey.distinct)?,
            notes: Notes::default(),
            repeats: memory::with_capacity(points.len() - survey.distinct)?,
            seam_repeats: points.len() - survey.points.len(),
            given: Notes::default(),
        };
        if survey.has_repeats() {
            let mut kept = survey.kept().peekable();
            for (index, &point) in survey.points.iter().enumerate() {
                match kept.next_if_eq(&index) {
                    Some(_) => nodes.points.push(point),
                    None => nodes.repeats.push((index, point)),
                }
            }
        } else {
            nodes.points.extend_from_slice(survey.points);
        }
        nodes.repeats.extend((survey.points.len()..points.len()).map(|index| (index, points[index])));

        if survey.rule.spacing == Spacing::Given {
            let seam = survey.rule.closed.then_some(survey.points.len());
            nodes.notes.knots =
                memory::collected(survey.kept().chain(seam).map(|index| survey.knots[index]))?;
            nodes.given.knots = memory::copied(survey.knots)?;
        }
        let place = |index| nodes.chain().wrap(nodes.node_of(index));
        nodes.notes.constraints = Constraints::gather(options.constraints, points.len(), place)?;
        nodes.given.constraints = Constraints::gather(options.constraints, points.len(), |index| index)?;
        Ok(nodes)
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self {
            points: memory::copied(&self.points)?,
            notes: self.notes.try_clone()?,
            repeats: memory::copied(&self.repeats)?,
            given: self.given.try_clone()?,
            ..*self
        })
    }

    #[inline(always)]
    pub fn chain(&self) -> Chain<'_, D> {
        Chain {
            rule: &self.rule,
            points: &self.points,
            knots: &self.notes.knots,
            constraints: &self.notes.constraints,
        }
    }

    /// The length of the caller's array.
    pub fn given_count(&self) -> usize {
        self.points.len() + self.repeats.len()
    }

    /// The node of the caller's point; one past the last for a repeat that closes a loop.
    pub fn node_of(&self, index: usize) -> usize {
        if index >= self.given_count() - self.seam_repeats {
            return self.points.len();
        }
        index - self.repeats.partition_point(|&(repeat, _)| repeat <= index)
    }

    /// The caller's point, if it is a repeat.
    pub fn repeat(&self, index: usize) -> Option<[f64; D]> {
        let entry = self.repeats.binary_search_by_key(&index, |&(repeat, _)| repeat).ok()?;
        Some(self.repeats[entry].1)
    }

    pub fn given_points(&self) -> impl ExactSizeIterator<Item = [f64; D]> {
        (0..self.given_count())
            .map(|index| self.repeat(index).unwrap_or_else(|| self.points[self.node_of(index)]))
    }

    /// The options that these nodes were made with, but for the notes.
    pub fn options_with<'a>(&self, notes: &'a Notes<D>) -> Options<'a, D> {
        let Rule { method, spacing, objective, ends, closed, avoid_loops, merge_tolerance } = self.rule;
        let (knots, constraints) = (spacing.with(&notes.knots), &*notes.constraints);
        Options { method, knots, objective, ends, closed, avoid_loops, merge_tolerance, constraints }
    }
}
