//! How smoothly two segments meet.
//!
//! Each test allows what rounding of the control points can do, so to take a joint as smooth never moves
//! the curve by more than that.

use crate::math::vector::Vector;
use crate::segment::Segment;

/// How many times the rounding the second derivatives at a C2 joint may differ by.
const C2_ROUNDINGS: f64 = 128.0;

/// A segment is short if its neighbours' steps are this many times as long. The rounding that the tests of a joint allow
/// grows by as much in those.
pub(crate) const SHORT: f64 = 16.0;

#[derive(Clone, Copy)]
pub(crate) struct Meeting<const D: usize> {
    pub before: Segment<D>,
    pub after: Segment<D>,
}

impl<const D: usize> Meeting<D> {
    /// Whether the derivatives are equal but for their own last digits.
    pub fn shares_tangent(&self) -> bool {
        let [arriving, leaving] = self.tangents();
        (leaving - arriving).extent() <= 16.0 * f64::EPSILON * leaving.extent()
    }

    pub fn is_c1(&self) -> bool {
        let [arriving, leaving] = self.tangents();
        self.shares_tangent() || (leaving - arriving).extent() * self.shorter_step() <= 16.0 * self.rounding()
    }

    /// The nodes may have been worked out from coordinates as large as `extent`, and then have their rounding.
    pub fn is_c2(&self, extent: f64) -> bool {
        let [before, after] = self.accelerations_over(self.shorter_step(), self.shorter_step());
        self.is_c1() && (after - before).extent() <= C2_ROUNDINGS * self.rounding().max(f64::EPSILON * extent)
    }

    /// The unit tangent, unless this is a corner or the curve stands still here.
    pub fn direction(&self) -> Option<Vector<D>> {
        let (arriving, leaving) = (self.before.cubic().v1, self.after.cubic().v0);
        let [short, long] =
            if arriving.norm() < leaving.norm() { [arriving, leaving] } else { [leaving, arriving] };
        let is_aligned = (short - long.unit() * short.norm()).extent() <= 16.0 * self.rounding();
        (is_aligned && short != Vector::ZERO).then(|| long.unit())
    }

    /// The B-spline's one control point for a C2 joint.
    pub fn control_point(&self) -> Vector<D> {
        let (behind, ahead) = (self.before.step, self.after.step);
        // The longer segment has more digits of the derivatives.
        let longer = usize::from(ahead > behind);
        let lean = self.tangents()[longer] * ((ahead - behind) / 3.0);
        self.after.ends[0] + (lean - self.accelerations_over(behind, ahead)[longer] * (1.0 / 6.0))
    }

    fn tangents(&self) -> [Vector<D>; 2] {
        [self.before.tangents[1], self.after.tangents[0]]
    }

    /// The second derivative on each side, times two steps.
    fn accelerations_over(&self, first: f64, second: f64) -> [Vector<D>; 2] {
        [(self.before, 1.0), (self.after, 0.0)].map(|(segment, u)| {
            segment.cubic().derivative(u, 2) * (first / segment.step) * (second / segment.step)
        })
    }

    fn shorter_step(&self) -> f64 {
        self.before.step.min(self.after.step)
    }

    /// A unit in the last place of the control points of the shorter segment.
    fn rounding(&self) -> f64 {
        let cubic = if self.before.step < self.after.step { self.before } else { self.after }.cubic();
        f64::EPSILON * (cubic.p0.extent().max(cubic.p1.extent()) + cubic.v0.extent().max(cubic.v1.extent()))
    }
}

/// Whether a short segment hides a kink between its two long neighbours. Rounding is all there is to a tiny one, so it
/// passes for C2 at both of its ends. Simple knots there would make the neighbours meet smoothly, and so move them.
pub(crate) fn hides_a_kink<const D: usize>(start: &Meeting<D>, end: &Meeting<D>, extent: f64) -> bool {
    let (before, step, after) = (start.before, start.after.step, end.after);
    let reach = before.step.min(after.step);
    if !start.is_c2(extent) || !end.is_c2(extent) {
        return false;
    }
    // Along a cubic, the derivative changes by its step times the mean of the second derivatives at its ends.
    let change = start.accelerations_over(step, reach)[0] + end.accelerations_over(step, reach)[1];
    let kink = (after.tangents[0] - before.tangents[1]) * reach - change * 0.5;
    kink.extent() > SHORT * C2_ROUNDINGS * start.rounding().max(f64::EPSILON * extent)
}
