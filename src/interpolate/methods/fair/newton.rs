//! Newton's method with a damping for each segment.
//!
//! One line search for the whole run would let its worst spot set the pace everywhere. Instead each
//! segment checks the step against its own model, and shortens it nearby if the two disagree. Segments
//! that have settled hold still, and a block of them costs nothing more.
//!
//! No choice depends on the order of the segments or on the blocks. So symmetric points give a symmetric
//! curve, and it is the same from any start and in either direction.

use fearless_simd::{SimdBase, SimdMask};

use super::integrand::{Measures, UnitSegment};
use super::model::{LONGEST_HANDLE, Model, SHORTEST_HANDLE, State, Turn, turned};
use super::shape::Shape;
use super::tridiagonal::Tridiagonal;
use crate::error::Result;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::memory;
use crate::simd::dispatch::{vectorized, within};
use crate::simd::lanes::{Isa, Lanes, load, splat, store};
use crate::simd::points::{load_points, store_points};

/// So many segments on each side of an unsettled one move with it. Its pull falls about fourfold with each.
const FOLLOWERS: usize = 4;

/// How often one step is tried. After each of the first few tries, a segment that rejects the step keeps only a
/// share of it. After later ones it keeps none.
const TRIES: usize = 10;
const SHORTENING_TRIES: usize = 2;
const SHORTENING: f64 = 0.4;

/// What a segment may cost more than its model predicts, as a share of its excess. The slack is loose once steps
/// are being cancelled, or each cancelled step would make its neighbours reject theirs in turn.
const STRICT_SLACK: f64 = 1e-5;
const LOOSE_SLACK: f64 = 0.5;

/// A new price sets every segment moving again, so it is taken only if it differs by this share. The stale price
/// costs the score about the square of that.
const PRICE_DRIFT: f64 = 0.01;

/// A segment has settled when a step would gain less than this share of its cost above its chord's.
const SETTLED: f64 = 1e-3;

/// The most that one step turns a direction (as a tangent) and changes a handle (relative). The quadratic model
/// cannot be trusted any farther.
const MOST_TURN_A_STEP: f64 = 0.5;
const MOST_GROWTH_A_STEP: f64 = 0.3;

/// A segment rejects a step whose cost exceeds the linear term of its model by this many times the quadratic one.
const MOST_SURPRISE: f64 = 3.0;

/// A cusp midway between two places of the quadrature has a roughness of 4. Half of that keeps well clear of one.
const MOST_ROUGHNESS: f64 = 2.0;

/// A step that succeeds multiplies the damping by this, and one that fails divides by it, as in the method of
/// Levenberg and Marquardt. The bounds let it come back within a few steps.
const EASING: f64 = 0.25;
const FIRST_DAMPING: f64 = 0.1;
const LEAST_DAMPING: f64 = 1e-3;
const MOST_DAMPING: f64 = 1e6;

/// Where a descent ended.
pub(super) struct Descent {
    /// What a unit of length cost, in bending.
    pub price: f64,
    /// Whether the quadrature could see every turn.
    pub is_resolved: bool,
    /// The bending and the length of each segment.
    pub costs: Vec<Vector<2>>,
}

/// Lowers bending + `price` × length, or without a price their product. `N` is twice `D`.
pub(super) fn descend<const D: usize, const N: usize>(
    shape: &mut Shape<D>,
    price: Option<f64>,
    steps: usize,
) -> Result<Descent> {
    match D {
        2 => vectorized!(simd => Newton::<_, D, N>::new(simd, shape)?.run(price, steps)),
        _ => vectorized!(up_to_avx2 simd => Newton::<_, D, N>::new(simd, shape)?.run(price, steps)),
    }
}

struct Newton<'a, S: Isa, const D: usize, const N: usize> {
    simd: S,
    shape: &'a mut Shape<D>,
    /// Bending over length. Where bending + price × length is least, so is their product.
    price: f64,
    tridiagonal: Tridiagonal,
    /// One lane a segment.
    models: Vec<Model<N, Lanes<S>>>,
    /// One entry a model.
    needs_trial: Vec<bool>,
    // One entry a segment.
    is_moving: Vec<bool>,
    is_rejected: Vec<bool>,
    damping: Vec<f64>,
    /// The share of the handles' step that is being tried, and the handles that it gives.
    shares: Vec<f64>,
    trial_handles: Vec<[f64; 2]>,
    /// What the step that is being tried adds to the cost.
    changes: Vec<f64>,
    // One entry a node.
    turns: Vec<[f64; 2]>,
}

impl<'a, S: Isa, const D: usize, const N: usize> Newton<'a, S, D, N> {
    #[inline(always)]
    fn new(simd: S, shape: &'a mut Shape<D>) -> Result<Self> {
        let count = shape.sizes.len();
        let blocks = count.div_ceil(S::WIDTH);
        let mut newton = Self {
            simd,
            price: 0.0,
            tridiagonal: Tridiagonal::new::<D>(count, shape.is_loop)?,
            models: memory::with_capacity(blocks)?,
            is_moving: memory::filled(true, count)?,
            is_rejected: memory::filled(false, count)?,
            needs_trial: memory::filled(true, blocks)?,
            damping: memory::filled(FIRST_DAMPING / EASING, count)?,
            shares: memory::filled(1.0, count)?,
            changes: memory::filled(0.0, count)?,
            trial_handles: memory::copied(&shape.handles)?,
            turns: memory::filled([0.0; 2], count + 1)?,
            shape,
        };
        for at in (0..count).step_by(S::WIDTH) {
            newton.models.push(Model::unexpanded(newton.measure(at, &newton.state(at)).0));
        }
        Ok(newton)
    }

    #[inline(always)]
    fn run(&mut self, price: Option<f64>, steps: usize) -> Result<Descent> {
        for step in 0..=steps {
            self.set_price(price);
            self.remodel();
            if step == steps || !self.propose() {
                break;
            }
            if self.settle() {
                self.commit();
            }
        }
        let is_resolved = |model: &Model<N, Lanes<S>>| {
            model.measures.roughness.as_slice().iter().all(|&lane| lane <= MOST_ROUGHNESS)
        };
        Ok(Descent {
            price: self.price,
            is_resolved: self.models.iter().all(is_resolved),
            costs: memory::collected(self.costs())?,
        })
    }

    #[inline(never)]
    fn state(&self, at: usize) -> State<D, Lanes<S>> {
        within!(self.simd => State {
            directions: self.at_ends(at, &self.shape.directions),
            handles: load_points(self.simd, &self.shape.handles[at..]),
            freedom: load_points(self.simd, &self.shape.freedom[at..]),
        })
    }

    /// The values at the starts and at the ends of the segments from `at` on.
    #[inline(always)]
    fn at_ends<const E: usize>(&self, at: usize, nodes: &[[f64; E]]) -> [Vector<E, Lanes<S>>; 2] {
        [load_points(self.simd, &nodes[at..nodes.len() - 1]), load_points(self.simd, &nodes[at + 1..])]
    }

    #[inline(always)]
    fn segment(&self, at: usize, state: &State<D, Lanes<S>>) -> UnitSegment<D, Lanes<S>> {
        let size = load(self.simd, &self.shape.sizes[at..]);
        UnitSegment {
            chord: load_points(self.simd, &self.shape.chords[at..]),
            tangents: [state.directions[0] * state.handles.0[0], state.directions[1] * state.handles.0[1]],
            stiffness: size.inverse(),
            tension: size * self.price,
        }
    }

    #[inline(never)]
    fn measure(&self, at: usize, state: &State<D, Lanes<S>>) -> (Measures<Lanes<S>>, Lanes<S>) {
        within!(self.simd => {
            let segment = self.segment(at, state);
            let measures = segment.measures();
            (measures, segment.cost(measures))
        })
    }

    fn costs(&self) -> impl Iterator<Item = Vector<2>> {
        self.shape.sizes.iter().enumerate().map(|(segment, size)| {
            let (measures, lane) = (&self.models[segment / S::WIDTH].measures, segment % S::WIDTH);
            Vector([measures.bending[lane] / size, measures.length[lane] * size])
        })
    }

    #[inline(always)]
    fn set_price(&mut self, fixed: Option<f64>) {
        let price = fixed.unwrap_or_else(|| {
            let Vector([bending, length]) = self.costs().fold(Vector::ZERO, |sum, cost| sum + cost);
            bending / length
        });
        if (price - self.price).abs() > PRICE_DRIFT * self.price {
            self.price = price;
            self.is_moving.fill(true);
        }
    }

    #[inline(always)]
    fn remodel(&mut self) {
        for at in (0..self.shares.len()).step_by(S::WIDTH) {
            let block = at..self.shares.len().min(at + S::WIDTH);
            if !self.is_moving[block.clone()].contains(&true) {
                continue;
            }
            for segment in block.filter(|&segment| self.is_moving[segment]) {
                self.damping[segment] = (self.damping[segment] * EASING).max(LEAST_DAMPING);
            }
            let (state, damping) = (self.state(at), load(self.simd, &self.damping[at..]));
            self.models[at / S::WIDTH] = Model::new(&self.segment(at, &state), &state, damping);
        }
    }

    /// Solves for the step, and marks the segments that take part. Returns whether there are any.
    #[inline(always)]
    fn propose(&mut self) -> bool {
        self.tridiagonal.solve::<S, D, N>(
            &self.models,
            &self.shape.is_pinned,
            &self.shape.sizes,
            &mut self.turns,
        );
        let count = self.shares.len();
        self.is_moving.fill(false);
        for (at, model) in (0..count).step_by(S::WIDTH).zip(&self.models) {
            let (_, gain) =
                model.predict(&model.step::<D>(self.at_ends(at, &self.turns), splat(self.simd, 1.0)));
            let unsettled = gain.magnitude().simd_gt(model.excess * SETTLED).to_bitmask();
            for segment in
                (at..count.min(at + S::WIDTH)).filter(|segment| unsettled >> (segment - at) & 1 == 1)
            {
                self.is_moving[segment.saturating_sub(FOLLOWERS)..count.min(segment + FOLLOWERS + 1)]
                    .fill(true);
                if self.shape.is_loop {
                    self.is_moving[(segment + count).saturating_sub(FOLLOWERS).min(count)..].fill(true);
                    self.is_moving[..(segment + FOLLOWERS + 1).saturating_sub(count).min(count)].fill(true);
                }
            }
        }
        for segment in 0..count {
            self.shares[segment] = 1.0;
            if !self.is_moving[segment] {
                self.scale_step(segment, 0.0);
            }
        }
        for turn in &mut self.turns {
            let squared = Vector(*turn).squared();
            if squared > MOST_TURN_A_STEP * MOST_TURN_A_STEP {
                *turn = (Vector(*turn) * (MOST_TURN_A_STEP / squared.sqrt())).0;
            }
        }
        self.is_moving.contains(&true)
    }

    /// Shortens the step around segments that reject it. Returns whether all came to accept it
    /// and the cost falls; if not, the next step is damped more.
    #[inline(always)]
    fn settle(&mut self) -> bool {
        let count = self.shares.len();
        for (needs_trial, block) in self.needs_trial.iter_mut().zip(self.is_moving.chunks(S::WIDTH)) {
            *needs_trial = block.contains(&true);
        }
        self.changes.fill(0.0);
        for attempt in 0..TRIES {
            let mut is_accepted = true;
            for at in (0..count).step_by(S::WIDTH) {
                if std::mem::take(&mut self.needs_trial[at / S::WIDTH]) {
                    let rejections = self.trial(at, attempt <= SHORTENING_TRIES);
                    for segment in at..count.min(at + S::WIDTH) {
                        self.is_rejected[segment] =
                            self.is_moving[segment] && rejections >> (segment - at) & 1 == 1;
                        is_accepted &= !self.is_rejected[segment];
                    }
                }
            }
            if is_accepted {
                if self.changes.iter().sum::<f64>() <= 0.0 {
                    return true;
                }
                break;
            }
            for segment in 0..count {
                if std::mem::take(&mut self.is_rejected[segment]) {
                    self.retreat(segment, if attempt < SHORTENING_TRIES { SHORTENING } else { 0.0 });
                }
            }
        }
        self.trial_handles.copy_from_slice(&self.shape.handles);
        for segment in (0..count).filter(|&segment| self.is_moving[segment]) {
            self.damping[segment] =
                (self.damping[segment] / EASING).clamp(FIRST_DAMPING, MOST_DAMPING) / EASING;
        }
        false
    }

    /// Tries the step on the segments from `at` on. Returns a bit for each segment that rejects it.
    #[inline(always)]
    fn trial(&mut self, at: usize, is_strict: bool) -> u64 {
        let model = &self.models[at / S::WIDTH];
        let (mut state, share) = (self.state(at), load(self.simd, &self.shares[at..]));
        let turns: [Turn<_>; 2] = self.at_ends(at, &self.turns);
        let mut step = model.step::<D>(turns, share);
        let growth = step[0].magnitude().greater(step[1].magnitude());
        let share =
            splat(self.simd, MOST_GROWTH_A_STEP) / growth.greater(splat(self.simd, MOST_GROWTH_A_STEP));
        for end in 0..2 {
            let old = state.handles.0[end];
            let new = (old + old * step[end] * share)
                .greater(old.lesser(old.constant(SHORTEST_HANDLE)))
                .lesser(old.greater(old.constant(LONGEST_HANDLE)));
            (state.handles.0[end], step[end]) = (new, new / old - 1.0);
            state.directions[end] = turned(state.directions[end], turns[end]);
        }
        let (measures, cost) = self.measure(at, &state);
        let (linear, quadratic) = model.predict(&step);
        let slack = model.excess * if is_strict { STRICT_SLACK } else { LOOSE_SLACK };
        let is_cheap = (cost - model.cost).simd_le(linear + quadratic.magnitude() * MOST_SURPRISE + slack);
        let is_resolved =
            measures.roughness.simd_le(model.measures.roughness.greater(splat(self.simd, MOST_ROUGHNESS)));
        store(cost - model.cost, &mut self.changes[at..]);
        store_points(state.handles, &mut self.trial_handles[at..]);
        (!(is_cheap & is_resolved)).to_bitmask()
    }

    fn retreat(&mut self, segment: usize, factor: f64) {
        let count = self.shares.len();
        self.scale_step(segment, factor);
        self.damping[segment] = self.damping[segment].clamp(FIRST_DAMPING, MOST_DAMPING) / EASING;
        for near in [segment + count - 1, segment, segment + 1].map(|near| near % count) {
            self.needs_trial[near / S::WIDTH] |= self.is_moving[near];
        }
    }

    /// Scales the step of a segment and of its two nodes.
    fn scale_step(&mut self, segment: usize, factor: f64) {
        let count = self.shares.len();
        self.shares[segment] *= factor;
        for node in [segment, segment + 1] {
            self.turns[node] = (Vector(self.turns[node]) * factor).0;
            if self.shape.is_loop && (node == 0 || node == count) {
                self.turns[count - node] = self.turns[node];
            }
        }
    }

    #[inline(always)]
    fn commit(&mut self) {
        self.shape.handles.copy_from_slice(&self.trial_handles);
        for at in (0..self.turns.len()).step_by(S::WIDTH) {
            let directions = load_points(self.simd, &self.shape.directions[at..]);
            store_points(
                turned(directions, load_points(self.simd, &self.turns[at..])),
                &mut self.shape.directions[at..],
            );
        }
    }
}
