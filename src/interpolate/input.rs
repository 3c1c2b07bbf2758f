//! What a method reads, and where it writes.

use std::ops::Range;

use super::constraints::Constraints;
use super::options::Constraint;
use super::settings::Settings;
use crate::curve::polygon::Polygon;
use crate::curve::segments::Segments;
use crate::math::vector::Vector;
use crate::segment::Segment;

/// Checked points, and the demands on the curve through them.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a, const D: usize> {
    pub settings: &'a Settings,
    pub polygon: Polygon<'a, D>,
    /// The last point that is no repeat.
    pub last: usize,
    /// Corners and pins, among them those that stand for lines.
    pub constraints: &'a Constraints<D>,
    /// The caller's constraints, of which only the lines matter here.
    pub lines: &'a Constraints<D>,
}

/// The derivatives on both sides of each point. `arriving` is empty if it is not wanted.
pub(crate) struct Tangents<'a, const D: usize> {
    pub leaving: &'a mut [[f64; D]],
    pub arriving: &'a mut [[f64; D]],
}

/// The segment between two points, with their indices.
#[derive(Clone, Copy)]
pub(crate) struct SolvedSpan<const D: usize> {
    pub from: usize,
    pub to: usize,
    pub segment: Segment<D>,
}

impl<'a, const D: usize> Input<'a, D> {
    /// The points must have no repeats among them.
    #[inline(always)]
    pub fn new(
        settings: &'a Settings,
        points: &'a [[f64; D]],
        knots: &'a [f64],
        constraints: &'a Constraints<D>,
    ) -> Self {
        let polygon = Polygon { points, closed: settings.closed, spacing: settings.spacing, listed: knots };
        Self { settings, polygon, last: points.len() - 1, constraints, lines: constraints }
    }

    /// The span that ends at a point. The points must have no repeats.
    pub fn span_before(&self, point: usize) -> Option<usize> {
        point.checked_sub(1).or(self.polygon.closed.then_some(self.last))
    }

    /// The span that starts at a point, with the tangents that were written for it. There must be no repeats.
    pub fn read(&self, from: usize, tangents: &Tangents<'_, D>) -> SolvedSpan<D> {
        let leaving = &*tangents.leaving;
        let arriving = if tangents.arriving.is_empty() { leaving } else { &*tangents.arriving };
        let segment = Segments { polygon: self.polygon, leaving, arriving }.get(from);
        SolvedSpan { from, to: self.polygon.wrap(from + 1), segment }
    }

    /// Stores a span's two tangents. An end of an open curve has one span only, which gives both its sides.
    pub fn write(&self, from: usize, to: usize, [start, end]: [Vector<D>; 2], out: &mut Tangents<'_, D>) {
        out.leaving[from] = start.0;
        if !self.polygon.closed && to == self.last {
            out.leaving[to] = end.0;
        }
        if !out.arriving.is_empty() {
            out.arriving[to] = end.0;
            if !self.polygon.closed && from == 0 {
                out.arriving[0] = start.0;
            }
        }
    }
}

impl<const D: usize> Tangents<'_, D> {
    /// Overwrites each pinned tangent with the caller's own, so that it comes back bit for bit.
    pub fn pin(&mut self, constraints: &Constraints<D>, nodes_a_point: usize) {
        for &(point, constraint) in constraints.iter() {
            if let Constraint::Tangent(pin) = constraint {
                self.leaving[point * nodes_a_point] = pin;
                self.arriving.get_mut(point * nodes_a_point).into_iter().for_each(|slot| *slot = pin);
            }
        }
    }

    /// Gives the points in `repeats` the tangents of the point `kept`.
    pub fn repeat(&mut self, kept: usize, repeats: Range<usize>) {
        for tangents in [&mut *self.leaving, &mut *self.arriving] {
            if let Some(&tangent) = tangents.get(kept) {
                tangents[repeats.clone()].fill(tangent);
            }
        }
    }
}
