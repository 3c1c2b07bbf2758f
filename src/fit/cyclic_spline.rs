//! A C2 cubic B-spline as a cycle of spans, in which knots near the front are cheap to add and take away.
//!
//! An open curve is a cycle too: three spans of no length lie between its end and its start, and stand for its
//! repeated end knots. Indices wrap.

use std::collections::VecDeque;
use std::ops::{Index, IndexMut};

use super::knot_span::KnotSpan;
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;
use crate::segment::{Segment, de_boor};

/// The fewest spans of a cycle: four for a loop, or one of some length and the three of none for an open curve.
pub(super) const FEWEST_SPANS: usize = 4;

/// Two ways to compute a node agree if they differ by at most this share of its coordinates.
const NODE_ROUNDING: f64 = 4.0 * f64::EPSILON;

pub(super) struct CyclicSpline<const D: usize> {
    pub spans: VecDeque<KnotSpan<D>>,
    /// The derivatives that an open curve must have at its start and its end.
    pub end_tangents: [Option<Vector<D>>; 2],
}

impl<const D: usize> CyclicSpline<D> {
    pub fn len(&self) -> usize {
        self.spans.len()
    }

    /// The index so many places before another.
    pub fn before(&self, index: usize, places: usize) -> usize {
        if index >= places { index - places } else { index + FEWEST_SPANS * self.len() - places }
    }

    #[inline]
    pub fn wrap(&self, mut index: usize) -> usize {
        while index >= self.len() {
            index -= self.len();
        }
        index
    }

    /// Whether a span's control point is an end of the curve, sets a tangent that is demanded there, or is settled.
    #[inline]
    pub fn is_pinned(&self, index: usize) -> bool {
        match [self[self.before(index, 1)].step() > 0.0, self[index].step() > 0.0] {
            _ if self[index].is_settled => true,
            [false, false] => true,
            [false, true] => self.end_tangents[0].is_some(),
            [true, false] => self.end_tangents[1].is_some(),
            [true, true] => false,
        }
    }

    /// If a span's control point sets a demanded tangent, puts it where that needs it on the present knots.
    pub fn aim(&mut self, index: usize) {
        let (before, own) = (&self[self.before(index, 1)], &self[index]);
        self[index].control = match (self.end_tangents, before.step() > 0.0, own.step() > 0.0) {
            ([Some(leaving), _], false, true) => before.control + leaving * (own.step() / 3.0),
            ([_, Some(arriving)], true, false) => self[index + 1].control - arriving * (before.step() / 3.0),
            _ => return,
        };
    }

    /// The four control points that shape a span.
    #[inline]
    pub fn controls(&self, index: usize) -> [Vector<D>; 4] {
        [
            self[self.before(index, 1)].control,
            self[index].control,
            self[index + 1].control,
            self[index + 2].control,
        ]
    }

    /// The cubic of a span, if it had these control points.
    #[inline]
    pub fn cubic<const N: usize>(&self, index: usize, controls: [Vector<N>; 4]) -> Cubic<N> {
        de_boor::segment(self.steps_around(index), controls).cubic()
    }

    /// The curve from its start on.
    ///
    /// A node beside a long span carries that span's rounding, which is enough to break the continuity of a short
    /// one. So short spans are summed from their own derivatives, and hand the error on until a long one absorbs
    /// it: forward first, and then backward from the last node, which cannot move.
    pub fn segments(&self) -> Result<Vec<Segment<D>>> {
        let first = self.spans.iter().position(|span| span.start == 0.0).unwrap_or(0);
        let indices =
            memory::collected((first..first + self.len()).filter(|&index| self[index].step() > 0.0))?;
        let mut nodes = memory::collected(indices.iter().map(|&index| self.node(index)))?;
        memory::push(&mut nodes, self.node(first + indices.len()))?;

        let truer_chord = |nodes: &[(Vector<D>, Vector<D>)], rank: usize| {
            let ([_, before, step, after, _], [_, b, c, _]) =
                (self.steps_around(indices[rank]), self.controls(indices[rank]));
            let [(start, leaving), (end, arriving)] = [nodes[rank], nodes[rank + 1]];
            let chord = (leaving + arriving) * (step / 3.0) + (c - b) * (step / (before + step + after));
            ((end - (start + chord)).extent() > NODE_ROUNDING * (end.extent() + step)).then_some(chord)
        };
        for rank in 0..indices.len() - 1 {
            if let Some(chord) = truer_chord(&nodes, rank) {
                nodes[rank + 1].0 = nodes[rank].0 + chord;
            }
        }
        for rank in (1..indices.len()).rev() {
            let Some(chord) = truer_chord(&nodes, rank) else { break };
            nodes[rank].0 = nodes[rank + 1].0 - chord;
        }
        memory::collected(nodes.windows(2).zip(&indices).map(|(ends, &index)| Segment {
            ends: [ends[0].0, ends[1].0],
            tangents: [ends[0].1, ends[1].1],
            step: self[index].step(),
        }))
    }

    /// The position and the derivative at the start of a span.
    fn node(&self, index: usize) -> (Vector<D>, Vector<D>) {
        let ([far_before, before, own, after, _], [a, b, c, _]) =
            (self.steps_around(index), self.controls(index));
        let (position, tangent) = de_boor::node([far_before, before, own, after], [a, b, c]);
        match (before, own) {
            (0.0, _) => (position, self.end_tangents[0].unwrap_or(tangent)),
            (_, 0.0) => (position, self.end_tangents[1].unwrap_or(tangent)),
            _ => (position, tangent),
        }
    }

    #[inline]
    fn steps_around(&self, index: usize) -> [f64; 5] {
        let first = self.wrap(self.before(index, 2));
        let step = |rank: usize| self[first + rank].step();
        [step(0), step(1), step(2), step(3), step(4)]
    }
}

impl<const D: usize> Index<usize> for CyclicSpline<D> {
    type Output = KnotSpan<D>;

    #[inline]
    fn index(&self, index: usize) -> &KnotSpan<D> {
        &self.spans[self.wrap(index)]
    }
}

impl<const D: usize> IndexMut<usize> for CyclicSpline<D> {
    #[inline]
    fn index_mut(&mut self, index: usize) -> &mut KnotSpan<D> {
        let index = self.wrap(index);
        &mut self.spans[index]
    }
}
