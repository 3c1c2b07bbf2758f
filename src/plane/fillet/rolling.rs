//! A circle that touches two curved sides in a plane.
//!
//! It rolls along one side, the **floor**, away from the corner. At first the other side, the **wall**, cuts it, so its
//! **clearance** from the wall is negative. The fillet is where the clearance first reaches zero. Each side takes a
//! turn as the floor, so the direction of travel does not matter.

use super::side::Side;
use crate::curve::Curve;
use crate::curve::ruler::Place;
use crate::error::Result;
use crate::limits::{RESOLUTION, ROUNDING};
use crate::math::vector::Vector;
use crate::memory;

/// The first stride, as a share of the setback between straight sides, or of the side if that is shorter.
const FIRST_STRIDE: f64 = 1.0 / 64.0;

/// A stride ends at the next node, but is clamped to these shares of the distance rolled so far. So the number of
/// strides grows only with the logarithm of the length of a side.
const STRIDES: [f64; 2] = [1.0 / 64.0, 1.0 / 4.0];

/// A clearance counts as zero below this share of the `height` in `Roller::at`. If it changes sign while it is larger
/// than that, it has jumped, and the circle does not touch.
const TOUCHING: f64 = 1e-6;

/// Two touches count as one if they are closer than this share of their distances from the corner. That is no fillet: a
/// loop with a single corner has the same side as floor and wall, so every circle touches both where it rolls.
const SAME_TOUCH: f64 = 1e-6;

/// The places and the points at which the circle touches the sides before and after a corner, as seen from there.
/// `hand` is 1 for an arc that turns left, and -1 for one that turns right.
pub(super) fn roll(
    sides: [Side<'_>; 2],
    radius: f64,
    hand: f64,
    tolerance: f64,
) -> Result<Option<[(Place, Vector<3>); 2]>> {
    let corner = sides[1].0[0].segment.ends[0];
    let curves = [from_corner(sides[0], true, corner)?, from_corner(sides[1], false, corner)?];
    let (mut best, mut least) = (None, f64::INFINITY);
    for which in 0..2 {
        // The side before the corner is followed backwards, which swaps left and right.
        let hand = if which == 0 { -hand } else { hand };
        let roller = Roller { floor: &curves[which], wall: &curves[1 - which], radius, hand, tolerance };
        if let Some(Circle { mut touches, way, .. }) = roller.first_touch()
            && way < least
        {
            touches.swap(0, which);
            (best, least) = (Some(touches.map(|(place, point)| (place, corner + point.in_dimension()))), way);
        }
    }
    Ok(best)
}

/// The side as a curve that starts at the corner, with a parameter that is roughly its length. The corner is moved to
/// the origin, where coordinates are most precise.
fn from_corner(side: Side<'_>, is_from_end: bool, corner: Vector<3>) -> Result<Curve<2>> {
    let segments = (0..side.0.len()).map(|rank| {
        let mut segment = side.seen_from(is_from_end, rank);
        segment.ends = segment.ends.map(|end| end - corner);
        let length: f64 = segment.cubic().hodograph().iter().map(|control| control.norm() / 3.0).sum();
        segment.stretched(length / segment.step).in_dimension()
    });
    Curve::from_segments(memory::collected(segments)?.into_iter(), Vec::new(), false, false)
}

struct Roller<'a> {
    /// The side that the circle rolls on, and the other one.
    floor: &'a Curve<2>,
    wall: &'a Curve<2>,
    radius: f64,
    /// 1 if the centre lies to the left of the floor, and else -1.
    hand: f64,
    tolerance: f64,
}

#[derive(Clone, Copy)]
struct Circle {
    /// Where it touches the floor, and where it comes nearest to the wall.
    touches: [(Place, Vector<2>); 2],
    /// The sum of the parameters of both touches, which is roughly how much of the two sides the arc replaces.
    way: f64,
    clearance: f64,
    /// Whether the clearance grows as the circle rolls on.
    is_gaining: bool,
    /// Whether it touches both sides, with at most half a turn between them.
    is_fillet: bool,
}

impl Roller<'_> {
    fn first_touch(&self) -> Option<Circle> {
        let ruler = self.floor.ruler();
        let [back, ahead] = [self.floor, self.wall].map(|side| side.cubic(0).direction(0.0));
        let (end, setback) = (ruler.ends().1, self.radius * (back + ahead).norm());
        let (mut from, mut to) = (0.0, (FIRST_STRIDE * setback.min(end)).max(RESOLUTION).min(end));
        let (mut was_cut, mut was_gaining) = (true, true);
        loop {
            let circle = self.at(to);
            // The clearance may have risen to zero and fallen again within the stride.
            let has_peaked = was_gaining && !circle.is_gaining;
            if was_cut && (circle.clearance >= 0.0 || has_peaked) {
                let found = self.bisect(from, to, has_peaked);
                if found.is_fillet {
                    return Some(found);
                }
            }
            if to == end {
                return circle.is_fillet.then_some(circle);
            }
            (from, was_cut, was_gaining) = (to, circle.clearance < 0.0, circle.is_gaining);
            let node = ruler.marks[ruler.segment(from) + 1];
            to = node.max(from + from * STRIDES[0]).min(from + from * STRIDES[1]).min(end);
        }
    }

    /// The first circle that is clear of the wall, or that is at the peak of its clearance.
    fn bisect(&self, mut from: f64, mut to: f64, has_peaked: bool) -> Circle {
        for _ in 0..f64::MANTISSA_DIGITS {
            let middle = from.midpoint(to);
            let circle = self.at(middle);
            let is_past = circle.clearance >= 0.0 || (has_peaked && !circle.is_gaining);
            *(if is_past { &mut to } else { &mut from }) = middle;
        }
        self.at(to)
    }

    #[inline(never)]
    fn at(&self, t: f64) -> Circle {
        let Self { floor, wall, radius, hand, tolerance } = *self;
        let place = floor.ruler().place(t);
        let cubic = floor.cubic(place.segment);
        let (point, along) = (cubic.derivative(place.u, 0), cubic.direction(place.u));
        let centre = point + along.left() * (hand * radius);
        let foot = wall.downhill(Place { segment: 0, u: 0.0 }, centre);
        let (nearest, onward) =
            (wall.cubic(foot.segment).derivative(foot.u, 0), wall.cubic(foot.segment).direction(foot.u));

        // The clearance is the distance of the centre from the wall's tangent at `nearest`, less the radius. The
        // tangent is used because it goes on past the wall's end. To subtract the radius directly would lose digits at
        // a shallow corner, so two small terms are compared: how far `point` is from that tangent, and the `height`
        // that it would have above the tangent if the circle just touched.
        let (chord, height) = (nearest - point, 0.5 * radius * (along + onward).squared());
        let clearance = hand * onward.wedge(chord) - height;
        // The sine of the angle from the floor's direction to the wall's, positive where they diverge. The clearance
        // grows at this rate as the centre advances. The centre moves backward where the floor curves toward it more
        // tightly than the circle does, which is the second factor of `is_gaining`.
        let opening = hand * along.wedge(onward);
        // How far the foot of the centre lies from `nearest`, along the tangent. It is 0 while the circle is beside the
        // wall, and past the wall's end it carries the touch out onto the tangent.
        let overhang = radius * opening - chord.dot(onward);
        let reach = point.extent() + nearest.extent();
        Circle {
            touches: [(place, point), (foot, nearest + onward * overhang)],
            way: t + wall.ruler().value(foot),
            clearance,
            is_gaining: opening * (1.0 - hand * radius * cubic.curvature(place.u)) > 0.0,
            is_fillet: clearance.abs() <= (TOUCHING * height).min(tolerance) + ROUNDING * reach
                && chord.extent() > SAME_TOUCH * reach
                && chord.dot(along) <= TOUCHING * chord.extent(),
        }
    }
}
