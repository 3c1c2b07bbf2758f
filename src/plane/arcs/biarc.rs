//! Two tangent arcs from one point and direction to another.
//!
//! There are many such pairs, and their joints all lie on one arc between the ends. The pair that keeps nearest to a
//! curve has its joint about where the curve crosses that arc.

use super::arc::{Arc, tan_half_angle};
use super::path::Joint;
use crate::math::vector::Vector;

/// Each arc takes at least this share of the pair. A shorter one would be a wasted move.
const LEAST_SHARE: f64 = 0.15;

/// The pair between two joints that follows a curve, of which two inner points are the `samples`. None if either arc
/// would be over a half circle, or have no length.
pub(super) fn biarc(from: &Joint, to: &Joint, samples: [Vector<2>; 2]) -> Option<[Arc; 2]> {
    let ([start, end], [leaving, arriving]) = ([from.point, to.point], [from.heading, to.heading]);
    // The arc of joints turns as far as the pair does.
    let along = (end - start).unit();
    let [first_half, second_half] = [leaving, arriving].map(|direction| (direction + along).unit());
    let joints = Arc { start, end, bulge: tan_half_angle(first_half, second_half) };
    let joint = joints.point(crossing(&joints, samples));
    let pair = [
        Arc { start, end: joint, bulge: tan_half_angle(leaving, (joint - start).unit()) },
        Arc { start: joint, end, bulge: tan_half_angle((end - joint).unit(), arriving) },
    ];
    let is_sound = |arc: &Arc| arc.bulge.abs() <= 1.0 && arc.start != arc.end;
    let has_directions = ![leaving, arriving, first_half, second_half].contains(&Vector::ZERO);
    (has_directions && pair.iter().all(is_sound)).then_some(pair)
}

/// The share of the arc at which the curve crosses it. As a point moves along a spiral, the bulge of the arc through
/// that point and both ends changes about linearly. So two samples tell where it equals the bulge of this arc.
fn crossing(arc: &Arc, samples: [Vector<2>; 2]) -> f64 {
    let [(first_share, first_excess), (second_share, second_excess)] = samples.map(|point| {
        let (before, after) = (point - arc.start, arc.end - point);
        let (near, far) = (before.squared().sqrt(), after.squared().sqrt());
        (near / (near + far), before.wedge(after) / (near * far + before.dot(after)) - arc.bulge)
    });
    let share = first_share + (second_share - first_share) * first_excess / (first_excess - second_excess);
    if share.is_finite() { share.clamp(LEAST_SHARE, 1.0 - LEAST_SHARE) } else { 0.5 }
}
