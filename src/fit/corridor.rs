//! How far the curve may stray between two points. docs/fit.md states the rule.
//!
//! A **gap** lies between two neighbouring points. Its **sagitta** is the height over its chord of the circle that
//! also passes a point beyond it, and its **corridor** is all that lies within a certain width of the chord.

use super::side::Side;
use crate::error::Result;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::sleeve::Sleeve;

/// A corridor is so many tolerances wider than its sagittas call for. The curve may use one to pass the two points,
/// and has the other to bend in.
const SLACK: f64 = 2.0;

/// A fair curve may be a little fuller than either circle, where its curvature peaks between the two points.
const OVERSHOOT: f64 = 1.25;

/// The most sagitta, in chords. It is just over that of the circle through an equilateral triangle.
const MOST_SAGITTA: f64 = 0.3;

/// The point that gives a sagitta lies at least so many tolerances from the gap. The direction to a nearer one is noise.
const NEAREST_NEIGHBOUR: f64 = 4.0;

/// Only so many points are searched for it, which keeps the time linear. If none is found there is no sagitta.
const MOST_SEARCHED: usize = 256;

/// A gap under this many tolerances needs no sagitta, as the slack holds any fair curve across it.
pub(super) const SHORTEST_BENT: f64 = 1.5;

pub(super) struct Corridor<'a, const D: usize> {
    pub side: Side<'a, D>,
    pub tolerance: f64,
    /// One for each gap.
    pub widths: Vec<f64>,
}

impl<'a, const D: usize> Corridor<'a, D> {
    pub fn new(side: Side<'a, D>, tolerance: f64) -> Result<Self> {
        let mut corridor = Self { side, tolerance, widths: memory::with_capacity(side.gap_count())? };
        for gap in 0..side.gap_count() {
            let width = if side.is_polyline {
                tolerance
            } else {
                SLACK * tolerance + OVERSHOOT * corridor.sagitta(gap)
            };
            corridor.widths.push(width);
        }
        Ok(corridor)
    }

    /// The higher of the sagittas that the points before a gap and those after it give. Where the side ends, a given
    /// direction stands in for them.
    fn sagitta(&self, gap: usize) -> f64 {
        let Side { points, is_loop, directions, .. } = self.side;
        let (start, end, count) = (points[gap], points[gap + 1], self.side.gap_count());
        let chord = end - start;
        if chord.squared() <= (SHORTEST_BENT * self.tolerance).powi(2) {
            return 0.0;
        }
        let lap = &points[..if is_loop { count } else { 0 }];
        let behind = self.sagitta_by_points([start, end], points[..gap].iter().rev().chain(lap.iter().rev()));
        let ahead = self.sagitta_by_points([end, start], points[gap + 2..].iter().chain(lap));
        let by_tangent = |end: usize| Some(chord.norm() * height_of_arc(directions[end]?, chord.unit()));
        behind.or_else(|| by_tangent(0)).unwrap_or(0.0).max(ahead.or_else(|| by_tangent(1)).unwrap_or(0.0))
    }

    /// The sagitta that the points `beyond` the `near` end of a gap give. None if they end too soon to give one.
    fn sagitta_by_points<'b>(
        &self,
        [near, far]: [Vector<D>; 2],
        beyond: impl Iterator<Item = &'b Vector<D>>,
    ) -> Option<f64> {
        let least = (NEAREST_NEIGHBOUR * self.tolerance).powi(2);
        let mut offsets = beyond.map(|&point| point - near).enumerate();
        let (rank, offset) =
            offsets.find(|&(rank, offset)| rank == MOST_SEARCHED || offset.squared() >= least)?;
        let length = (far - near).squared().sqrt();
        let axis = (far - near) * length.inverse();
        let along = offset.dot(axis);
        // The neighbour may be off by the tolerance, so only the rest of its distance from the line is a sure bend.
        let sure = (offset - axis * along).squared().sqrt() - self.tolerance;
        if rank == MOST_SEARCHED || sure <= 0.0 {
            return Some(0.0);
        }
        // The angle under which the neighbour sees the chord is the one between the circle and the chord.
        let [to_near, to_far] = [Vector([-along, sure]).unit(), Vector([length - along, sure]).unit()];
        Some(length * height_of_arc(to_near, to_far))
    }

    pub fn of_gap(&self, gap: usize) -> Sleeve<D> {
        Sleeve { start: self.side.points[gap], chord: self.side.chord(gap), width: self.widths[gap] }
    }
}

/// The height, in chords, of an arc that meets its chord at the angle between two unit vectors.
fn height_of_arc<const N: usize>(a: Vector<N>, b: Vector<N>) -> f64 {
    (0.5 * ((a - b).squared() / (a + b).squared()).sqrt()).lesser(MOST_SAGITTA)
}
