//! The quadratic model of one segment's cost, with its two handles eliminated.
//!
//! Its `N` = 2`D` variables are the relative growth of the two handles, then the `D` - 1 angles that
//! turn the start's direction, then the end's.

use super::integrand::{Measures, UnitSegment};
use crate::math::real::Real;
use crate::math::vector::Vector;

/// The bounds on a handle, in chords. They keep the curve from pinching and from ballooning.
pub(super) const SHORTEST_HANDLE: f64 = 0.3;
pub(super) const LONGEST_HANDLE: f64 = 3.5;

/// A straight segment costs no more than its chord, but other quantities are scaled by that excess. So it has a
/// floor, somewhat above the rounding of the bending and of the length.
const EXCESS_FLOOR_OF_STIFFNESS: f64 = 1e-22;
const EXCESS_FLOOR_OF_TENSION: f64 = 1e-9;

/// Floors under the pivot of a handle, as shares of the excess, where the cost is flat in that handle. The first
/// holds for each order of elimination, and the second for the mean of the two.
const LEAST_HANDLE_DAMPING: f64 = 0.01;
const LEAST_PIVOT: f64 = 1e-6;

/// The pivot is raised until a handle's own slope changes it by at most this share.
const MOST_OWN_STEP: f64 = 0.25;

/// A pivot is this many times the least that keeps the later diagonal entries positive, so that they stay clear
/// of zero.
const PIVOT_MARGIN: f64 = 1.2;

/// A later diagonal entry counts as at least this large, or one near zero would call for a huge pivot. That of
/// the other handle is a share of the excess, and that of a turn is a share of the stiffness.
const LEAST_HANDLE_ROOM: f64 = 0.1;
const LEAST_TURN_ROOM: f64 = 0.5;

/// The angles that turn a direction. In the plane the second is 0.
pub(super) type Turn<R> = Vector<2, R>;

/// The variable for one angle of the turn at one end.
pub(super) const fn angle<const D: usize>(end: usize, axis: usize) -> usize {
    2 + end * (D - 1) + axis
}

#[derive(Clone, Copy)]
pub(super) struct Model<const N: usize, R> {
    pub measures: Measures<R>,
    pub cost: R,
    /// What the segment costs more than its chord would, but never quite 0.
    pub excess: R,
    gradient: [R; N],
    /// The gradient and the Hessian after Gaussian elimination of the handles, whose own two rows are
    /// divided by their `pivots`.
    pub slope: [R; N],
    pub curvature: [[R; N]; N],
    pivots: [R; 2],
}

/// The unknowns of one segment, and which handles may change.
#[derive(Clone, Copy)]
pub(super) struct State<const D: usize, R> {
    pub directions: [Vector<D, R>; 2],
    pub handles: Vector<2, R>,
    pub freedom: Vector<2, R>,
}

impl<const N: usize, R: Real> Model<N, R> {
    /// A model that holds only the measures.
    #[inline(always)]
    pub fn unexpanded(measures: Measures<R>) -> Self {
        let zero = measures.length.constant(0.0);
        let (gradient, curvature) = ([zero; N], [[zero; N]; N]);
        Self { measures, cost: zero, excess: zero, gradient, slope: gradient, curvature, pivots: [zero; 2] }
    }

    #[inline(always)]
    pub fn new<const D: usize>(segment: &UnitSegment<D, R>, state: &State<D, R>, damping: R) -> Self {
        let (measures, cartesian) = segment.expand::<N>();
        let zero = damping.constant(0.0);

        // Which tangent each variable moves, and how.
        let mut moves = [(0, segment.tangents[0]); N];
        for end in 0..2 {
            moves[end] = (end, segment.tangents[end]);
            let normals = normals(state.directions[end]);
            for axis in 0..D - 1 {
                moves[angle::<D>(end, axis)] = (end, normals[axis] * state.handles.0[end]);
            }
        }
        let (mut gradient, mut hessian) = ([zero; N], [[zero; N]; N]);
        for (row, &(x, along)) in moves.iter().enumerate() {
            let mut pulled = [zero; N];
            for i in 0..D {
                gradient[row] = gradient[row] + cartesian.gradient[x * D + i] * along.0[i];
                for (sum, &entry) in pulled.iter_mut().zip(&cartesian.hessian[x * D + i]) {
                    *sum = *sum + entry * along.0[i];
                }
            }
            for (column, &(y, other)) in moves.iter().enumerate() {
                for j in 0..D {
                    hessian[row][column] = hessian[row][column] + pulled[y * D + j] * other.0[j];
                }
            }
        }

        let cost = segment.cost(measures);
        let excess = (cost - segment.tension).greater(zero)
            + (segment.stiffness * EXCESS_FLOOR_OF_STIFFNESS + segment.tension * EXCESS_FLOOR_OF_TENSION);
        for end in 0..2 {
            hessian[end][end] = hessian[end][end] + damping * excess;
            for axis in 0..D - 1 {
                // The tip of a turning tangent moves on a circle, which adds the gradient's own terms to the Hessian.
                let turn = angle::<D>(end, axis);
                hessian[turn][turn] =
                    hessian[turn][turn] - gradient[end] + damping * (segment.stiffness + excess);
                hessian[end][turn] = hessian[end][turn] + gradient[turn];
                hessian[turn][end] = hessian[end][turn];
            }
        }
        let mut model =
            Self { measures, cost, excess, gradient, slope: gradient, curvature: hessian, pivots: [zero; 2] };
        let mut freedom = [zero; 2];
        for end in 0..2 {
            let (handle, one) = (state.handles.0[end], zero.constant(1.0));
            let may_shrink = zero.constant(SHORTEST_HANDLE).if_below(handle, one, zero);
            let may_grow = handle.if_below(zero.constant(LONGEST_HANDLE), one, zero);
            freedom[end] = state.freedom.0[end] * zero.if_below(gradient[end], may_shrink, may_grow);
        }
        // How far each pivot must be raised depends on which handle is eliminated first. The mean of both
        // orders keeps a symmetric segment symmetric.
        let forward = model.raises::<D>(freedom, damping, segment.stiffness);
        let backward =
            model.with_handles_swapped().raises::<D>([freedom[1], freedom[0]], damping, segment.stiffness);
        for end in 0..2 {
            let pivot = model.curvature[end][end] + (forward[end] + backward[1 - end]) * 0.5;
            model.eliminate(end, freedom[end], pivot.greater(excess * LEAST_PIVOT));
        }
        model
    }

    #[inline(always)]
    fn with_handles_swapped(mut self) -> Self {
        self.slope.swap(0, 1);
        self.curvature.swap(0, 1);
        for row in &mut self.curvature {
            row.swap(0, 1);
        }
        self
    }

    /// How much each handle's pivot must be raised, if they are eliminated in order.
    #[inline(always)]
    fn raises<const D: usize>(mut self, freedom: [R; 2], damping: R, stiffness: R) -> [R; 2] {
        let first = self.safe_pivot::<D>(0, damping, stiffness);
        let raise = first - self.curvature[0][0];
        self.eliminate(0, freedom[0], first);
        [raise, self.safe_pivot::<D>(1, damping, stiffness) - self.curvature[1][1]]
    }

    /// The cost is not convex in the handles. So the pivot is raised until the handle's own step is
    /// modest and the rest of the diagonal stays positive, after Gill and Murray's Cholesky method.
    #[inline(always)]
    fn safe_pivot<const D: usize>(&self, handle: usize, damping: R, stiffness: R) -> R {
        let (row, slope) = (self.curvature[handle], self.slope[handle]);
        let mut pivot = row[handle]
            .magnitude()
            .greater(self.excess * (damping + LEAST_HANDLE_DAMPING))
            .greater(slope.magnitude() * (1.0 / MOST_OWN_STEP));
        if handle == 0 {
            let room = self.curvature[1][1].magnitude().greater(self.excess * LEAST_HANDLE_ROOM);
            pivot = pivot.greater(row[1] * row[1] * PIVOT_MARGIN / room);
        }
        for end in 0..2 {
            // Sums over the axes, so that the choice of normals does not matter.
            let (mut coupling, mut trace) = (slope.constant(0.0), slope.constant(0.0));
            for axis in 0..D - 1 {
                let turn = angle::<D>(end, axis);
                (coupling, trace) = (coupling + row[turn] * row[turn], trace + self.curvature[turn][turn]);
            }
            let room = (trace.magnitude() * (1.0 / (D - 1) as f64)).greater(stiffness * LEAST_TURN_ROOM);
            pivot = pivot.greater(coupling * PIVOT_MARGIN / room);
        }
        pivot
    }

    #[inline(always)]
    fn eliminate(&mut self, handle: usize, freedom: R, pivot: R) {
        let (row, slope, inverse) = (self.curvature[handle], self.slope[handle], freedom / pivot);
        for i in 0..N {
            if i > handle {
                let factor = row[i] * inverse;
                for (entry, &above) in self.curvature[i].iter_mut().zip(&row) {
                    *entry = *entry - factor * above;
                }
                self.slope[i] = self.slope[i] - factor * slope;
                self.curvature[handle][i] = factor;
            }
        }
        (self.slope[handle], self.pivots[handle]) = (slope * inverse, pivot);
    }

    /// The step with these turns and the handles that suit them best, given `share` of their own pull.
    #[inline(always)]
    pub fn step<const D: usize>(&self, turns: [Turn<R>; 2], share: R) -> [R; N] {
        let mut step = [self.cost.constant(0.0); N];
        for (end, turn) in turns.iter().enumerate() {
            for axis in 0..D - 1 {
                step[angle::<D>(end, axis)] = turn.0[axis];
            }
        }
        for handle in [1, 0] {
            step[handle] = -(self.slope[handle] * share + self.coupling(handle, &step));
        }
        step
    }

    /// The linear and the quadratic term of the change in cost.
    #[inline(always)]
    pub fn predict(&self, step: &[R; N]) -> (R, R) {
        let (mut linear, mut quadratic) = (self.cost.constant(0.0), self.cost.constant(0.0));
        for i in 0..N {
            linear = linear + self.gradient[i] * step[i];
            quadratic = quadratic
                + if i < 2 {
                    let net = step[i] + self.coupling(i, step);
                    self.pivots[i] * net * net
                } else {
                    (self.curvature[i][i] * step[i] + self.coupling(i, step) * 2.0) * step[i]
                };
        }
        (linear, quadratic * 0.5)
    }

    /// The part of a row to the right of the diagonal, applied to a step.
    #[inline(always)]
    fn coupling(&self, row: usize, step: &[R; N]) -> R {
        let mut sum = self.cost.constant(0.0);
        for (column, &amount) in step.iter().enumerate() {
            if column > row {
                sum = sum + self.curvature[row][column] * amount;
            }
        }
        sum
    }
}

/// Orthonormal vectors across a direction: one in the plane, two in space (Duff et al., 2017).
#[inline(always)]
fn normals<const D: usize, R: Real>(direction: Vector<D, R>) -> [Vector<D, R>; 2] {
    let mut normals = [direction; 2];
    match direction.0[..] {
        [x, y, z] => {
            let sign = z.if_below(z.constant(0.0), z.constant(-1.0), z.constant(1.0));
            let a = -(sign + z).inverse();
            let b = x * y * a;
            normals[0].0.copy_from_slice(&[sign * x * x * a + 1.0, sign * b, -(sign * x)]);
            normals[1].0.copy_from_slice(&[b, sign + y * y * a, -y]);
        }
        _ => (normals[0].0[0], normals[0].0[1]) = (-direction.0[1], direction.0[0]),
    }
    normals
}

#[inline(always)]
pub(super) fn turned<const D: usize, R: Real>(direction: Vector<D, R>, turn: Turn<R>) -> Vector<D, R> {
    let normals = normals(direction);
    let mut moved = direction + normals[0] * turn.0[0];
    if D == 3 {
        moved = moved + normals[1] * turn.0[1];
    }
    let unit = moved * moved.squared().square_root().inverse();
    Vector::if_equal(turn.squared(), turn.0[0].constant(0.0), direction, unit)
}
