//! A plane cubic B-spline with simple knots, whose control points are still being moved.

use std::array;

use super::program::WINDOW;
use crate::curve::Curve;
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;
use crate::segment::{Segment, de_boor};

/// Span i is shaped by the control points from i to i + 3, which wrap around on a loop. So control point i + 1
/// belongs to knot i, and an open curve has one more at each end, which is the end itself.
pub(super) struct Draft {
    /// From 0 to the end of the last span.
    pub knots: Vec<f64>,
    pub controls: Vec<Vector<2>>,
    pub closed: bool,
}

impl Draft {
    /// Asks `control` for each control point. It is given the knot, and the steps before and after that.
    pub fn new(knots: Vec<f64>, closed: bool, control: &dyn Fn(f64, [f64; 2]) -> Vector<2>) -> Result<Self> {
        let mut draft = Self { knots, controls: Vec::new(), closed };
        let count = draft.span_count() + if closed { 0 } else { WINDOW - 1 };
        draft.controls = memory::collected((0..count).map(|index| {
            let is_end = !closed && (index == 0 || index + 1 == count);
            let [_, before, after, _] =
                if is_end { [0.0; 4] } else { draft.steps_around(draft.knot_of(index)) };
            control(draft.knots[draft.knot_of(index)], [before, after])
        }))?;
        Ok(draft)
    }

    pub fn span_count(&self) -> usize {
        self.knots.len() - 1
    }

    pub fn step(&self, span: usize) -> f64 {
        self.knots[span + 1] - self.knots[span]
    }

    /// The knot to which a control point belongs.
    pub fn knot_of(&self, control: usize) -> usize {
        let count = self.span_count();
        if self.closed { (control + count - 1) % count } else { control.saturating_sub(1).min(count) }
    }

    /// The indices of the control points that shape a span.
    #[inline]
    pub fn window(&self, span: usize) -> [usize; WINDOW] {
        let count = self.controls.len();
        array::from_fn(|rank| if span + rank < count { span + rank } else { span + rank - count })
    }

    /// The weights of those control points, as a cubic over the span.
    pub fn basis(&self, span: usize) -> Cubic<WINDOW> {
        self.shaped_by(span, array::from_fn(|rank| Vector(array::from_fn(|axis| f64::from(axis == rank)))))
            .cubic()
    }

    pub fn segment(&self, span: usize) -> Segment<2> {
        self.shaped_by(span, self.window(span).map(|index| self.controls[index]))
    }

    /// `directions` are the derivatives at the ends of an open curve. Its control points give them only to rounding.
    pub fn curve(&self, directions: [Option<Vector<2>>; 2]) -> Result<Curve<2>> {
        let segments = (0..self.span_count()).map(|span| {
            let mut segment = self.segment(span);
            for (end, at) in [0, self.span_count() - 1].into_iter().enumerate() {
                segment.tangents[end] =
                    directions[end].filter(|_| span == at).unwrap_or(segment.tangents[end]);
            }
            segment
        });
        Curve::from_segments(
            memory::collected(segments)?.into_iter(),
            memory::copied(&self.knots)?,
            self.closed,
            true,
        )
    }

    fn shaped_by<const N: usize>(&self, span: usize, controls: [Vector<N>; WINDOW]) -> Segment<N> {
        let ([far_before, before, step, after], [.., far_after]) =
            (self.steps_around(span), self.steps_around(span + 1));
        de_boor::segment([far_before, before, step, after, far_after], controls)
    }

    /// The two steps before a knot and the two after it. Beyond an open end they are 0.
    fn steps_around(&self, knot: usize) -> [f64; 4] {
        let count = self.span_count();
        array::from_fn(|rank| match (knot + rank).checked_sub(2) {
            Some(span) if span < count => self.step(span),
            _ if self.closed => self.step((knot + rank + count - 2) % count),
            _ => 0.0,
        })
    }
}
