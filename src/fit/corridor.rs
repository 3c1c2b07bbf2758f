//! How far the curve may stray between two points. docs/fit.md states the rule.
//!
//! A **gap** lies between two neighbouring points. Its **bulge** is the height over its chord of the circle that
//! also passes a point beyond it, and its **corridor** is all that lies within a certain width of the chord.

use super::side::Side;
use crate::error::Result;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;

/// A corridor is so many tolerances wider than its bulges call for. The curve may use one to pass the two points,
/// and has the other to bend in.
const SLACK: f64 = 2.0;

/// A fair curve may be a little fuller than either circle, where its curvature peaks between the two points.
const OVERSHOOT: f64 = 1.25;

/// The most bulge, in chords. It is just over that of the circle through an equilateral triangle.
const MOST_BULGE: f64 = 0.3;

/// The point that gives a bulge lies at least so many tolerances from the gap. The direction to a nearer one is noise.
const NEAREST_NEIGHBOUR: f64 = 4.0;

/// Only so many points are searched for it, which keeps the time linear. If none is found there is no bulge.
const MOST_SEARCHED: usize = 256;

/// A gap under this many tolerances needs no bulge, as the slack holds any fair curve across it.
pub(super) const SHORTEST_BULGING: f64 = 1.5;

/// A cubic is halved at most so often to see whether it stays in a corridor. Its control points are then within
/// about 1/500 of its bulge from it.
const MOST_HALVINGS: u32 = 4;

pub(super) struct Corridor<'a, const D: usize> {
    pub side: Side<'a, D>,
    pub tolerance: f64,
    /// One for each gap.
    pub widths: Vec<f64>,
}

/// Where a cubic is farthest outside a corridor.
#[derive(Clone, Copy)]
pub(super) struct Excursion {
    pub u: f64,
    /// The distance from the chord, or a little more.
    pub distance: f64,
}

impl<'a, const D: usize> Corridor<'a, D> {
    pub fn new(side: Side<'a, D>, tolerance: f64) -> Result<Self> {
        let mut corridor = Self { side, tolerance, widths: memory::with_capacity(side.gap_count())? };
        for gap in 0..side.gap_count() {
            let [before, after] = corridor.bulges(gap).map(|bulge| bulge.squared().sqrt());
            let width = SLACK * tolerance + OVERSHOOT * before.max(after);
            corridor.widths.push(if side.is_polyline { tolerance } else { width });
        }
        Ok(corridor)
    }

    /// The bulges that the points before a gap and those after it give, as vectors from the middle of its chord.
    /// Where the side ends, a given direction stands in for them, or else the other bulge does.
    pub fn bulges(&self, gap: usize) -> [Vector<D>; 2] {
        let Side { points, is_loop, is_polyline, directions: [leaving, arriving] } = self.side;
        let (start, end, count) = (points[gap], points[gap + 1], self.side.gap_count());
        if is_polyline || (end - start).squared() <= (SHORTEST_BULGING * self.tolerance).powi(2) {
            return [Vector::ZERO; 2];
        }
        let lap = &points[..if is_loop { count } else { 0 }];
        let behind = self.bulge_by_points([start, end], points[..gap].iter().rev().chain(lap.iter().rev()));
        let ahead = self.bulge_by_points([end, start], points[gap + 2..].iter().chain(lap));
        let before = behind.or_else(|| Some(bulge_by_tangent(end - start, leaving?)));
        let after = ahead.or_else(|| Some(bulge_by_tangent(start - end, arriving? * -1.0)));
        [before.or(after), after.or(before)].map(|bulge| bulge.unwrap_or(Vector::ZERO))
    }

    /// The bulge that the points `beyond` the `near` end of a gap give. None if they end too soon to give one.
    fn bulge_by_points<'b>(
        &self,
        [near, far]: [Vector<D>; 2],
        beyond: impl Iterator<Item = &'b Vector<D>>,
    ) -> Option<Vector<D>> {
        let least = (NEAREST_NEIGHBOUR * self.tolerance).powi(2);
        let mut offsets = beyond.map(|&point| point - near).enumerate();
        let (rank, offset) =
            offsets.find(|&(rank, offset)| rank == MOST_SEARCHED || offset.squared() >= least)?;
        let length = (far - near).squared().sqrt();
        let axis = (far - near) * length.inverse();
        let along = offset.dot(axis);
        let across = offset - axis * along;
        // The neighbour may be off by the tolerance, so only the rest of its distance from the line is a sure bend.
        let distance = across.squared().sqrt();
        let sure = distance - self.tolerance;
        if rank == MOST_SEARCHED || sure <= 0.0 {
            return Some(Vector::ZERO);
        }
        // The angle under which the neighbour sees the chord is the one between the circle and the chord.
        let [to_near, to_far] = [Vector([-along, sure]).unit(), Vector([length - along, sure]).unit()];
        Some(across * (-length * height_of_arc(to_near, to_far) / distance))
    }

    /// How far along a gap's chord its closest point to `place` lies, from 0 to 1.
    #[inline]
    pub fn share_along(&self, gap: usize, place: Vector<D>) -> f64 {
        let chord = self.side.chord(gap);
        ((place - self.side.points[gap]).dot(chord) / chord.squared()).greater(0.0).lesser(1.0)
    }

    /// Where a cubic leaves the corridor of a gap. None only if all of it is sure to be inside.
    pub fn excursion(&self, gap: usize, cubic: &Cubic<D>) -> Option<Excursion> {
        self.excursion_of_part(gap, cubic.bezier().map(Vector), [0.0, 1.0], MOST_HALVINGS)
    }

    /// A corridor is convex, so it holds a cubic if it holds its control points.
    fn excursion_of_part(
        &self,
        gap: usize,
        controls: [Vector<D>; 4],
        [from, to]: [f64; 2],
        halvings: u32,
    ) -> Option<Excursion> {
        let (start, chord) = (self.side.points[gap], self.side.chord(gap));
        let squares =
            controls.map(|control| (control - start - chord * self.share_along(gap, control)).squared());
        let (distance, u) = (squares.into_iter().fold(0.0, Real::greater).sqrt(), from.midpoint(to));
        if distance <= self.widths[gap] {
            return None;
        }
        if halvings == 0 {
            return Some(Excursion { u, distance });
        }
        let parts = halves(controls).into_iter().zip([[from, u], [u, to]]);
        let excursions =
            parts.filter_map(|(half, range)| self.excursion_of_part(gap, half, range, halvings - 1));
        excursions.max_by(|a, b| a.distance.total_cmp(&b.distance))
    }
}

/// The bulge of the circle that leaves the start of a chord along a unit `tangent`.
fn bulge_by_tangent<const D: usize>(chord: Vector<D>, tangent: Vector<D>) -> Vector<D> {
    let axis = chord.unit();
    (tangent - axis * tangent.dot(axis)).unit() * (chord.norm() * height_of_arc(tangent, axis))
}

/// The height, in chords, of an arc that meets its chord at the angle between two unit vectors.
pub(super) fn height_of_arc<const N: usize>(a: Vector<N>, b: Vector<N>) -> f64 {
    (0.5 * ((a - b).squared() / (a + b).squared()).sqrt()).lesser(MOST_BULGE)
}

/// The control points of the two halves of a cubic, by de Casteljau's construction.
fn halves<const D: usize>([a, b, c, d]: [Vector<D>; 4]) -> [[Vector<D>; 4]; 2] {
    let mean = |first: Vector<D>, second: Vector<D>| (first + second) * 0.5;
    let (ab, bc, cd) = (mean(a, b), mean(b, c), mean(c, d));
    let (abc, bcd) = (mean(ab, bc), mean(bc, cd));
    [[a, ab, abc, mean(abc, bcd)], [mean(abc, bcd), bcd, cd, d]]
}
