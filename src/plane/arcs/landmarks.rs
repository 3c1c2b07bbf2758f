//! The nodes where a line or a round of the drawing may start or end.

use super::gauge::Gauge;
use super::path::Joint;
use crate::error::Result;
use crate::memory;
use crate::segment::cubic::Cubic;

/// A change of curvature by more than this share is a jump. Within a circle that is drawn with cubics it changes by
/// about 2%.
const JUMP: f64 = 0.05;

/// The parts of one circle agree to this share, in their curvatures and in the angles at their two ends.
const SAME_CIRCLE: f64 = 1e-4;

#[derive(Clone, Copy)]
pub(super) struct Landmark {
    pub node: usize,
    /// The ends of an open path count as corners.
    pub is_corner: bool,
    /// Whether it is there only because the path has made half a turn.
    pub is_half_turn: bool,
    /// By how many radians a move may miss the heading here.
    pub slack: f64,
}

impl Landmark {
    fn between(gauge: &Gauge<'_>, node: usize, arriving: &Joint, leaving: &Joint) -> Self {
        let turn = (leaving.heading - arriving.heading).squared().sqrt();
        Self { node, is_corner: turn > gauge.smooth_turn(), is_half_turn: false, slack: gauge.slack(turn) }
    }
}

/// The ends, the corners, the ends of straight segments, the jumps of curvature, and a node for every half turn
/// between them.
pub(super) fn landmarks(gauge: &Gauge<'_>) -> Result<Vec<Landmark>> {
    let (path, cubics) = (gauge.path, gauge.path.cubics());
    let (start, end) = (path.leaving(0), path.arriving(cubics.len()));
    let first = if start.point == end.point {
        Landmark::between(gauge, 0, &end, &start)
    } else {
        Landmark { node: 0, is_corner: true, is_half_turn: false, slack: gauge.slack(0.0) }
    };
    let (mut landmarks, mut latest) = (memory::collected([first])?, start);
    for node in 1..cubics.len() {
        let leaving = path.leaving(node);
        let landmark = Landmark::between(gauge, node, &path.arriving(node), &leaving);
        let is_drawn = landmark.is_corner
            || path.is_straight(node - 1)
            || path.is_straight(node)
            || curvature_jumps(&cubics[node - 1], &cubics[node])
            || changes_circle(&cubics[node - 1], &cubics[node]);
        if is_drawn || ends_behind(&cubics[node], &latest, gauge.smooth_turn()) {
            memory::push(&mut landmarks, Landmark { is_half_turn: !is_drawn, ..landmark })?;
            latest = leaving;
        }
    }
    memory::push(&mut landmarks, Landmark { node: cubics.len(), ..first })?;
    Ok(landmarks)
}

fn curvature_jumps(before: &Cubic<2>, after: &Cubic<2>) -> bool {
    let curvature = |cubic: &Cubic<2>, u: f64| {
        let velocity = cubic.derivative(u, 1);
        velocity.wedge(cubic.derivative(u, 2)) / (velocity.squared() * velocity.squared().sqrt())
    };
    let (before, after) = (curvature(before, 1.0), curvature(after, 0.0));
    // Where a segment stands still its curvature is not finite, which counts as a jump.
    !(before - after).is_finite() || (before - after).abs() > JUMP * before.abs().max(after.abs())
}

/// Whether two cubics each approximate an arc, but of different circles. Comparing the circles detects a far smaller
/// jump than comparing the curvatures of the cubics does.
#[inline(never)]
pub(super) fn changes_circle(before: &Cubic<2>, after: &Cubic<2>) -> bool {
    let curvature = |cubic: &Cubic<2>| {
        let (chord, leaving, arriving) = (cubic.p1 - cubic.p0, cubic.v0.unit(), cubic.v1.unit());
        let (first, second) = (leaving.wedge(chord), chord.wedge(arriving));
        ((first - second).abs() < SAME_CIRCLE * first.abs()).then(|| (first + second) / chord.squared())
    };
    curvature(before)
        .and_then(|before| Some((before - curvature(after)?).abs() > SAME_CIRCLE * before.abs()))
        .unwrap_or(false)
}

/// Whether an arc from the joint to the end of the cubic would be over a half circle, by more than a `slack` angle.
fn ends_behind(cubic: &Cubic<2>, joint: &Joint, slack: f64) -> bool {
    let way = cubic.p1 - joint.point;
    way.dot(joint.heading) < -slack * way.extent()
}
