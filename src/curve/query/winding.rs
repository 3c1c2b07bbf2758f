//! How often a plane curve winds around a point.
//!
//! That is the sum of its crossings with the ray from the point to the right, where those that go down count as -1. Any
//! part of the curve crosses as its chord does, if both lie in a convex shape that the point is outside of. So the
//! curve is halved, first by its segments and then within one, only where the point is near.
//!
//! A place at just the height of the ray counts as below it. Neighbouring parts share their ends exactly, so a touch
//! or a node at that height needs no rule of its own.

use super::hull::{Bounds, Hull};
use crate::curve::segments::Segments;
use crate::error::Result;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;

/// A strip is this much wider than its capsule, so that rounding cannot put a point outside it on the wrong side of a
/// chord in it.
const CLEARANCE: f64 = 1.0625;

/// After so many halvings, a part of a segment is smaller than the rounding of its ends.
const MOST_HALVINGS: u32 = 56;

/// Convex shapes around the whole curve, its halves, their halves, and so on down to the segments.
#[derive(Debug)]
pub(crate) struct Halves {
    /// Each is followed by all those of its first half, and then by those of its second.
    enclosures: Vec<Enclosure>,
    /// Around the whole curve.
    pub hull: Hull<2>,
}

/// What lies in both a box and a slanted strip. It is quicker to test than a capsule.
#[derive(Clone, Copy, Debug)]
struct Enclosure {
    bounds: Bounds<2>,
    /// In the strip, the dot product with this is within `reach` of the `middle`.
    normal: Vector<2>,
    middle: f64,
    reach: f64,
}

impl Enclosure {
    fn around(Hull { bounds, capsule }: &Hull<2>) -> Self {
        let normal = (capsule.ends[1] - capsule.ends[0]).left();
        let reach = CLEARANCE * capsule.radius * normal.squared().sqrt();
        Self { bounds: *bounds, normal, middle: normal.dot(capsule.ends[0]), reach }
    }
}

/// The segments between two nodes, and the index of their enclosure.
#[derive(Clone, Copy)]
struct Part {
    nodes: [usize; 2],
    slot: usize,
}

impl Part {
    #[inline(always)]
    fn halves(self) -> Option<[Self; 2]> {
        let Self { nodes: [first, end], slot } = self;
        let middle = first.midpoint(end);
        (middle > first).then_some([
            Self { nodes: [first, middle], slot: slot + 1 },
            Self { nodes: [middle, end], slot: slot + 2 * (middle - first) },
        ])
    }
}

impl Halves {
    pub fn new(segments: Segments<'_, 2>) -> Result<Self> {
        let mut enclosures = memory::filled(Enclosure::around(&Hull::EMPTY), 2 * segments.len() - 1)?;
        let hull = enclose(&segments, Part { nodes: [0, segments.len()], slot: 0 }, &mut enclosures);
        Ok(Self { enclosures, hull })
    }

    /// For the segments that it was made from, whose ends must meet.
    pub fn winding(&self, segments: &Segments<'_, 2>, point: Vector<2>) -> isize {
        let whole = Part { nodes: [0, segments.len()], slot: 0 };
        if self.hull.bounds.contains(&point.0) { self.crossings(segments, point, whole) } else { 0 }
    }

    fn crossings(&self, segments: &Segments<'_, 2>, point: Vector<2>, mut part: Part) -> isize {
        let mut sum = 0;
        while let Some(halves) = part.halves() {
            let first = self.crossings_from_outside(segments, point, halves[0]);
            match [first, self.crossings_from_outside(segments, point, halves[1])] {
                [Some(first), Some(second)] => return sum + first + second,
                [None, Some(second)] => (sum, part) = (sum + second, halves[0]),
                [Some(first), None] => (sum, part) = (sum + first, halves[1]),
                [None, None] => (sum, part) = (sum + self.crossings(segments, point, halves[0]), halves[1]),
            }
        }
        let Cubic { p0, p1, v0, v1 } = segments.cubic(part.nodes[0]).seen_from(point, 1.0);
        sum + bezier_crossings([p0, p0 + v0 * (1.0 / 3.0), p1 - v1 * (1.0 / 3.0), p1], MOST_HALVINGS)
    }

    /// None if the point is inside the part's enclosure.
    #[inline(always)]
    fn crossings_from_outside(
        &self,
        segments: &Segments<'_, 2>,
        point: Vector<2>,
        part: Part,
    ) -> Option<isize> {
        let (Enclosure { bounds, normal, middle, reach }, [x, y]) = (&self.enclosures[part.slot], point.0);
        if (y < bounds.low[1]) | (y > bounds.high[1]) | (x > bounds.high[0]) {
            return Some(0);
        }
        let is_outside = (x < bounds.low[0]) | ((normal.dot(point) - middle).abs() > *reach);
        let seen = |node: usize| Vector(segments.polygon.points[segments.polygon.wrap(node)]) - point;
        is_outside.then(|| chord_crossing([seen(part.nodes[0]), seen(part.nodes[1])]))
    }
}

fn enclose(segments: &Segments<'_, 2>, part: Part, enclosures: &mut [Enclosure]) -> Hull<2> {
    let hull = match part.halves() {
        Some([first, second]) => {
            enclose(segments, first, enclosures).merged(enclose(segments, second, enclosures))
        }
        None => Hull::around(&segments.cubic(part.nodes[0])),
    };
    enclosures[part.slot] = Enclosure::around(&hull);
    hull
}

/// For ends as they are seen from the point.
#[inline(always)]
fn chord_crossing([start, end]: [Vector<2>; 2]) -> isize {
    let rise = isize::from(end.0[1] > 0.0) - isize::from(start.0[1] > 0.0);
    let is_right = match [start.0[0] > 0.0, end.0[0] > 0.0] {
        [first, second] if first == second => first,
        _ => (start.wedge(end - start) > 0.0) == (rise > 0),
    };
    if is_right { rise } else { 0 }
}

/// For control points as they are seen from the point.
fn bezier_crossings(controls @ [a, b, c, d]: [Vector<2>; 4], halvings: u32) -> isize {
    let is_to_one_side = |axis: usize| controls.iter().all(|it| (it.0[axis] > 0.0) == (a.0[axis] > 0.0));
    // These tell how far to the left of the chord the point and the inner control points are.
    let [own, first, second] = [a.wedge(d - a), (d - a).wedge(b - a), (d - a).wedge(c - a)];
    let is_beside = own > first.greater(second).greater(0.0) || own < first.lesser(second).lesser(0.0);
    if is_beside || is_to_one_side(0) || is_to_one_side(1) || halvings == 0 {
        return chord_crossing([a, d]);
    }
    let mean = |first: Vector<2>, second: Vector<2>| (first + second) * 0.5;
    let (early, between, late) = (mean(a, b), mean(b, c), mean(c, d));
    let (before, after) = (mean(early, between), mean(between, late));
    let middle = mean(before, after);
    bezier_crossings([a, early, before, middle], halvings - 1)
        + bezier_crossings([middle, after, late, d], halvings - 1)
}
