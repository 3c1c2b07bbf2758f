//! The tangents of a curve's nodes, in memory of their own.

use super::chain::{Chain, Solved, Tangents};
use super::knots::Spacing;
use super::{Constraint, fair};
use crate::cubic::Cubic;
use crate::error::{Error, ErrorKind, Result};
use crate::memory;
use crate::vector::Vector;

/// One entry a node.
#[derive(Clone, Debug)]
pub(crate) struct Solution<const D: usize> {
    pub leaving: Vec<[f64; D]>,
    /// Empty while it would equal `leaving`.
    pub arriving: Vec<[f64; D]>,
    /// The step of the parameter to the next node.
    pub spans: Vec<f64>,
}

impl<const D: usize> Solution<D> {
    pub fn new(chain: &Chain<'_, D>) -> Result<Self> {
        let count = chain.points.len();
        let is_c1 = chain.rule.is_c1() && !chain.constraints.has_corner();
        let mut solution = Self {
            leaving: memory::filled([0.0; D], count)?,
            arriving: memory::filled([0.0; D], if is_c1 { 0 } else { count })?,
            spans: memory::filled(0.0, count)?,
        };
        chain.solve(&mut solution.slots());

        // Only the caller's own knots and tangents can make a segment far larger than its points.
        let is_pinned =
            chain.constraints.iter().any(|(_, constraint)| matches!(constraint, Constraint::Tangent(_)));
        if is_pinned || chain.rule.spacing == Spacing::Given {
            (0..chain.segment_count()).try_for_each(|segment| solution.solved(chain, segment).check())?;
        }
        if !chain.rule.is_local() {
            fair::improve(chain, &mut solution)?;
        }
        Ok(solution)
    }

    pub fn try_clone(&self) -> Result<Self> {
        let (leaving, arriving) = (memory::copied(&self.leaving)?, memory::copied(&self.arriving)?);
        Ok(Self { leaving, arriving, spans: memory::copied(&self.spans)? })
    }

    /// Gives the arriving tangents an array of their own, as a corner needs.
    pub fn separate_sides(&mut self) -> Result<()> {
        if self.arriving.is_empty() {
            self.arriving = memory::copied(&self.leaving)?;
        }
        Ok(())
    }

    /// Makes room for one more node.
    pub fn reserve(&mut self) -> Result<()> {
        let is_separate = !self.arriving.is_empty();
        memory::reserve(&mut self.leaving, 1)?;
        memory::reserve(&mut self.arriving, usize::from(is_separate))?;
        memory::reserve(&mut self.spans, 1)
    }

    /// Opens a blank entry at `node` if `growth` is 1, and drops the one there if it is -1.
    pub fn resize_at(&mut self, node: usize, growth: isize) {
        fn resize<T>(items: &mut Vec<T>, node: usize, growth: isize, blank: T) {
            match growth {
                1 if !items.is_empty() => items.insert(node, blank),
                -1 if !items.is_empty() => _ = items.remove(node),
                _ => {}
            }
        }
        resize(&mut self.leaving, node, growth, [0.0; D]);
        resize(&mut self.arriving, node, growth, [0.0; D]);
        resize(&mut self.spans, node, growth, 0.0);
    }

    pub fn slots(&mut self) -> Tangents<'_, D> {
        Tangents { leaving: &mut self.leaving, arriving: &mut self.arriving, spans: &mut self.spans }
    }

    #[inline(always)]
    pub fn arriving(&self) -> &[[f64; D]] {
        if self.arriving.is_empty() { &self.leaving } else { &self.arriving }
    }

    #[inline(always)]
    pub fn solved(&self, chain: &Chain<'_, D>, segment: usize) -> Solved<D> {
        let (from, to) = (segment, chain.wrap(segment + 1));
        Solved {
            from,
            to,
            tangents: [Vector(self.leaving[from]), Vector(self.arriving()[to])],
            span: self.spans[from],
        }
    }
}

impl<const D: usize> Solved<D> {
    #[inline(always)]
    pub fn cubic(&self, points: &[[f64; D]]) -> Cubic<D> {
        let [start, end] = self.tangents;
        Cubic {
            p0: Vector(points[self.from]),
            p1: Vector(points[self.to]),
            v0: start * self.span,
            v1: end * self.span,
        }
    }

    pub fn check(&self) -> Result<()> {
        if self.tangents.iter().all(|tangent| tangent.extent() * self.span <= 1e154) {
            return Ok(());
        }
        let cure =
            "its tangent times its knot step passes 1e154; shorten pinned tangents or even out the knots";
        Err(Error::new(ErrorKind::Limit, "segment", cure).at(self.from))
    }
}
