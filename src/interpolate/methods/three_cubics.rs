//! The three cubics of a span: one C2 spline with the position, direction and curvature of both its ends.

use std::ops::Range;

use crate::curve::polygon::{Spacing, Span};
use crate::interpolate::input::{Input, Tangents};
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::simd::lanes::{Isa, Lanes, splat};
use crate::simd::points::point_at;

/// Three cubics are the fewest that can match a position, a direction and a curvature at both ends and be C2.
pub(in crate::interpolate) const CUBICS_A_SPAN: usize = 3;

/// Adding this to a number under 1 and taking it away again rounds that number to 30 bits.
const ROUNDER: f64 = (1 << 22) as f64;

/// A share of a span, rounded so that uniform steps add up to whole numbers.
#[inline(always)]
pub(super) fn summable<R: Real>(share: R) -> R {
    share + ROUNDER - ROUNDER
}

/// Relaxed spans, one a lane.
pub(super) struct RelaxedSpans<const D: usize, S: Isa> {
    pub span: Span<D, Lanes<S>>,
    pub length: Lanes<S>,
    /// The shares of the length that the first and the last cubic take. They must be [`summable`].
    pub outer: [Lanes<S>; 2],
    pub ends: [RelaxedEnd<D, S>; 2],
}

#[derive(Clone, Copy)]
pub(super) struct RelaxedEnd<const D: usize, S: Isa> {
    pub direction: Vector<D, Lanes<S>>,
    /// The curvature vector times the span's length.
    pub bend: Vector<D, Lanes<S>>,
    /// Negative unless it is pinned.
    pub speed: Lanes<S>,
}

/// The curve's nodes and steps, three a span.
pub(in crate::interpolate) struct Output<'a, const D: usize> {
    pub points: &'a mut [[f64; D]],
    pub tangents: Tangents<'a, D>,
    pub steps: &'a mut [f64],
}

/// The nodes inside a span, from its start, and the derivatives by t at all four.
struct Cubics<const D: usize, R> {
    offsets: [Vector<D, R>; 2],
    tangents: [Vector<D, R>; 4],
    steps: [R; 3],
}

impl<const D: usize, S: Isa> RelaxedSpans<D, S> {
    /// With `follows_length` t runs over the span's length. Otherwise it is stretched over the span's own step.
    #[inline(always)]
    fn cubics(&self, simd: S, follows_length: bool) -> Cubics<D, Lanes<S>> {
        let (zero, one, length) = (splat(simd, 0.0), splat(simd, 1.0), self.length);
        let (step, pace) =
            if follows_length { (length, one) } else { (self.span.step, length / self.span.step) };

        // Seen from each end, the two knots lie at `outer` and at `rest`.
        let (outer, rest) = (self.outer, [one - self.outer[1], one - self.outer[0]]);

        // The B-spline's inner control points: one near each end, and one far from it.
        let none = Vector::ZERO.splat(zero);
        let (mut velocities, mut near, mut far) = ([none; 2], [none; 2], [none; 2]);
        for (end, origin, inward) in
            [(0, none, length * (1.0 / 3.0)), (1, self.span.chord.vector, length * (-1.0 / 3.0))]
        {
            let RelaxedEnd { direction, bend, speed } = self.ends[end];
            let speed = speed.if_below(zero, one, if follows_length { speed } else { speed / pace });
            // At a lower speed the same curvature needs less acceleration. A higher one keeps that of unit speed, as
            // more would swing the curve.
            let slowed = speed.lesser(one) * speed.lesser(one);
            velocities[end] = direction * speed;
            near[end] = origin + velocities[end] * (inward * outer[end]);
            far[end] = origin
                + velocities[end] * (inward * (outer[end] + rest[end]))
                + bend * (length * (outer[end] * rest[end] * (1.0 / 6.0)) * slowed);
        }

        // Inserting both knots twice more gives the Bézier points on each side of them. `outside` is the one toward
        // this end, and `across` leads from it over the knot to the other. The node lies the share `lean` of that way.
        let (mut offsets, mut tangents) =
            ([none; 2], [velocities[0] * pace, none, none, velocities[1] * pace]);
        for (end, forward) in [(0, 3.0), (1, -3.0)] {
            let per_step = (rest[end] * step).inverse();
            let lean = outer[end] * step * per_step;
            let outside = near[end] + (far[end] - near[end]) * lean;
            let across = far[end] + (far[1 - end] - far[end]) * outer[end] - outside;
            (offsets[end], tangents[1 + end]) = (outside + across * lean, across * (per_step * forward));
        }
        Cubics { offsets, tangents, steps: [outer[0] * step, (rest[0] - outer[0]) * step, outer[1] * step] }
    }
}

impl<const D: usize> Output<'_, D> {
    /// Writes the first three of each span's four nodes, as the fourth starts the next span. Of that one it writes
    /// the arriving tangent, if the curve keeps those, and the rest only at the end of an open curve.
    #[inline(always)]
    pub(super) fn write<S: Isa>(
        &mut self,
        simd: S,
        input: &Input<'_, D>,
        spans: Range<usize>,
        relaxed: RelaxedSpans<D, S>,
    ) {
        let cubics = relaxed.cubics(simd, input.polygon.spacing == Spacing::Chordal);
        let starts = &input.polygon.points[spans.clone()];
        let (points, leaving) = (
            &mut self.points.as_chunks_mut().0[spans.clone()],
            &mut self.tangents.leaving.as_chunks_mut().0[spans.clone()],
        );
        let steps = &mut self.steps.as_chunks_mut().0[spans.clone()];
        let tangent = |node: usize, lane: usize| point_at::<S, D>(&cubics.tangents[node], lane);
        for lane in 0..spans.len().min(S::WIDTH) {
            let inner = |offsets| (Vector(starts[lane]) + Vector(point_at::<S, D>(offsets, lane))).0;
            points[lane] = [starts[lane], inner(&cubics.offsets[0]), inner(&cubics.offsets[1])];
            leaving[lane] = [tangent(0, lane), tangent(1, lane), tangent(2, lane)];
            steps[lane] = [cubics.steps[0][lane], cubics.steps[1][lane], cubics.steps[2][lane]];
        }
        let (count, Tangents { leaving, arriving }) = (self.points.len(), &mut self.tangents);
        if !arriving.is_empty() {
            for (lane, span) in (0..S::WIDTH).zip(spans.clone()) {
                let end = if 3 * span + 3 == count { 0 } else { 3 * span + 3 };
                (arriving[3 * span + 1], arriving[3 * span + 2], arriving[end]) =
                    (tangent(1, lane), tangent(2, lane), tangent(3, lane));
            }
        }
        if !input.polygon.closed && spans.end == input.last {
            (self.points[count - 1], leaving[count - 1]) =
                (input.polygon.points[input.last], tangent(3, spans.len() - 1));
        }
    }
}
