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
use crate::segment::Segment;

/// The fewest spans of a cycle: four for a loop, or one of some length and the three of none for an open curve.
pub(super) const FEWEST_SPANS: usize = 4;

/// Two ways to compute a node agree if they differ by at most this share of its coordinates.
const NODE_ROUNDING: f64 = 4.0 * f64::EPSILON;

pub(super) struct CyclicSpline<const D: usize> {
    pub spans: VecDeque<KnotSpan<D>>,
}

impl<const D: usize> CyclicSpline<D> {
    pub fn of(spans: impl IntoIterator<Item = KnotSpan<D>>) -> Result<Self> {
        Ok(Self { spans: memory::collected(spans)?.into() })
    }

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

    /// Whether a span's control point is an end of the curve.
    pub fn is_pinned(&self, index: usize) -> bool {
        self[index].step() == 0.0 && self[self.before(index, 1)].step() == 0.0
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

    /// The Bézier points of a span if it had these control points, by inserting its knots twice more.
    pub fn bezier<const N: usize>(&self, index: usize, [a, b, c, d]: [Vector<N>; 4]) -> [Vector<N>; 4] {
        let [far_before, before, own, after, far_after] = self.steps_around(index);
        let toward = |from: Vector<N>, to: Vector<N>, share: f64| from + (to - from) * share;
        let inner =
            [toward(b, c, before / (before + own + after)), toward(c, b, after / (before + own + after))];
        let behind = toward(b, a, own / (far_before + before + own));
        let ahead = toward(c, d, own / (own + after + far_after));
        [
            toward(inner[0], behind, own / (before + own)),
            inner[0],
            inner[1],
            toward(inner[1], ahead, own / (own + after)),
        ]
    }

    /// The curve from its start on.
    pub fn segments(&self) -> impl Iterator<Item = Segment<D>> {
        let first = self.spans.iter().position(|span| span.start == 0.0).unwrap_or(0);
        let mut reached = self.node(first);
        (first..first + self.len()).filter(|&index| self[index].step() > 0.0).map(move |index| {
            let ([_, before, step, after, _], [_, b, c, _]) =
                (self.steps_around(index), self.controls(index));
            let ((start, leaving), (end, arriving)) = (reached, self.node(index + 1));
            // A node beside a long span carries that span's rounding, which is enough to break the continuity
            // of a short one. The short one's end is then summed from its own derivatives instead.
            let summed =
                start + ((leaving + arriving) * (step / 3.0) + (c - b) * (step / (before + step + after)));
            let is_fine = (end - summed).extent() <= NODE_ROUNDING * (end.extent() + step);
            reached =
                (if is_fine || !self[index].runs_into(&self[index + 1]) { end } else { summed }, arriving);
            Segment { ends: [start, reached.0], tangents: [leaving, arriving], step }
        })
    }

    /// The position and the derivative at the start of a span.
    fn node(&self, index: usize) -> (Vector<D>, Vector<D>) {
        let ([far_before, before, own, after, _], [a, b, c, _]) =
            (self.steps_around(index), self.controls(index));
        let behind = (b - a) * (own / (before + own) / (far_before + before + own));
        let ahead = (c - b) * (before / (before + own) / (before + own + after));
        let position = match (before, own) {
            (0.0, _) => a,
            (_, 0.0) => c,
            _ => b + (ahead * before - behind * own),
        };
        (position, (behind + ahead) * 3.0)
    }

    #[inline]
    fn steps_around(&self, index: usize) -> [f64; 5] {
        let first = self.wrap(self.before(index, 2));
        std::array::from_fn(|rank| self[first + rank].step())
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
