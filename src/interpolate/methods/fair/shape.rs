//! One run of the curve as the optimiser sees it: free of position, scale and knots.

use crate::error::Result;
use crate::interpolate::input::{Input, SolvedSpan};
use crate::interpolate::options::Constraint;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;

/// A chord counts as at least this share of the longest, so that powers of its stiffness stay finite.
const LEAST_SIZE: f64 = 1e-50;

/// How far rounding turns a chord whose coordinates are as large as itself, in radians, with room to spare.
const CHORD_ROUNDING: f64 = 8.0 * f64::EPSILON;

/// One tiny chord far from the origin must not make true turns elsewhere pass for rounding. So the noise is capped,
/// and more tightly for calling a run straight, which leaves it unimproved.
const MOST_NOISE: f64 = 1e-6;
const MOST_STRAIGHT_TURN: f64 = 1e-12;

/// A run of n segments has n + 1 nodes; in a loop the last one copies the first.
pub(super) struct Shape<const D: usize> {
    pub is_loop: bool,
    /// The direction of each segment's chord.
    pub chords: Vec<[f64; D]>,
    /// The length of each chord, over the longest.
    pub sizes: Vec<f64>,
    /// The unit tangent at each node.
    pub directions: Vec<[f64; D]>,
    pub is_pinned: Vec<bool>,
    /// The two Hermite tangents' lengths of each segment, in chords.
    pub handles: Vec<[f64; 2]>,
    /// 1 for a handle that may change, 0 for a pinned one.
    pub freedom: Vec<[f64; 2]>,
    /// How far rounding of the coordinates may have turned a chord, at most.
    pub noise: f64,
}

impl<const D: usize> Shape<D> {
    /// The curve to start from, or none if the points and pins lie on one line.
    pub fn new(input: &Input<'_, D>, run: &[SolvedSpan<D>], is_loop: bool) -> Result<Option<Self>> {
        let spans =
            memory::collected(run.iter().map(|solved| input.polygon.span(solved.from, solved.from + 1)))?;
        let longest = spans.iter().map(|span| span.chord.length).fold(0.0, f64::max);
        let nodes = || run.iter().map(|solved| solved.from).chain([run[run.len() - 1].to]);
        let pin = |node| match input.constraints.at(node) {
            Some(Constraint::Tangent(pin) | Constraint::Direction(pin)) if pin != [0.0; D] => {
                Some(Vector(pin).unit())
            }
            _ => None,
        };
        let extents_in_chords = run
            .iter()
            .zip(&spans)
            .map(|(solved, span)| Vector(input.polygon.points[solved.from]).extent() / span.chord.length);
        let mut shape = Self {
            is_loop,
            chords: memory::collected(
                spans.iter().map(|span| (span.chord.vector * (1.0 / span.chord.length)).0),
            )?,
            sizes: memory::collected(spans.iter().map(|span| (span.chord.length / longest).max(LEAST_SIZE)))?,
            directions: memory::with_capacity(run.len() + 1)?,
            is_pinned: memory::collected(nodes().map(|node| pin(node).is_some()))?,
            handles: memory::with_capacity(run.len())?,
            freedom: memory::with_capacity(run.len())?,
            noise: (CHORD_ROUNDING * (1.0 + extents_in_chords.fold(0.0, f64::max))).min(MOST_NOISE),
        };
        let along = Vector(shape.chords[0]);
        let mut vectors = shape.chords.iter().map(|&chord| Vector(chord)).chain(nodes().filter_map(pin));
        let Some(across) =
            vectors.find(|vector| vector.cross(along).extent() > shape.noise.min(MOST_STRAIGHT_TURN))
        else {
            return Ok(None);
        };

        let round = run
            .iter()
            .map(|solved| solved.segment.tangents[0])
            .chain([run[run.len() - 1].segment.tangents[1]]);
        shape
            .directions
            .extend(nodes().zip(round).map(|(node, round)| pin(node).unwrap_or_else(|| round.unit()).0));
        if is_loop {
            shape.directions[run.len()] = shape.directions[0];
        }
        for (solved, span) in run.iter().zip(&spans) {
            let is_free = |node| {
                pin(node).is_none() || !matches!(input.constraints.at(node), Some(Constraint::Tangent(_)))
            };
            shape.handles.push(solved.segment.tangents.map(|tangent| tangent.norm() / span.mean_speed()));
            shape.freedom.push([solved.from, solved.to].map(|node| f64::from(is_free(node))));
        }
        shape.start([along, across]);
        Ok(Some(shape))
    }

    /// Turns directions and handles back into derivatives. Pinned ones keep their bits.
    pub fn write(&self, input: &Input<'_, D>, run: &mut [SolvedSpan<D>]) {
        for (rank, solved) in run.iter_mut().enumerate() {
            let speed = input.polygon.span(solved.from, solved.from + 1).mean_speed();
            for (end, node) in [solved.from, solved.to].into_iter().enumerate() {
                if !matches!(input.constraints.at(node), Some(Constraint::Tangent(_))) {
                    solved.segment.tangents[end] =
                        Vector(self.directions[rank + end]) * (self.handles[rank][end] * speed);
                }
            }
        }
    }

    /// A segment at the origin, with a chord of length 1.
    pub fn cubic(&self, segment: usize) -> Cubic<D> {
        let [v0, v1] = [0, 1].map(|end| Vector(self.directions[segment + end]) * self.handles[segment][end]);
        Cubic { p0: Vector::ZERO, p1: Vector(self.chords[segment]), v0, v1 }
    }

    /// The same run with every vector put through `map`.
    pub fn mapped<const E: usize>(self, map: impl Fn([f64; D]) -> [f64; E]) -> Result<Shape<E>> {
        let Self { is_loop, chords, sizes, directions, is_pinned, handles, freedom, noise } = self;
        let [chords, directions] =
            [chords, directions].map(|all| memory::collected(all.into_iter().map(&map)));
        Ok(Shape {
            is_loop,
            chords: chords?,
            sizes,
            directions: directions?,
            is_pinned,
            handles,
            freedom,
            noise,
        })
    }

    /// The same run under another type. `E` must equal `D`, which generic code cannot tell the compiler.
    pub fn in_dimension<const E: usize>(self) -> Result<Shape<E>> {
        self.mapped(|vector| std::array::from_fn(|axis| vector[axis]))
    }

    /// A copy of `count` segments from `first` on, pinned where it is cut from the rest.
    pub fn window(&self, first: usize, count: usize) -> Result<Self> {
        fn part<T: Copy>(items: &[T], indices: impl Iterator<Item = usize>) -> Result<Vec<T>> {
            memory::collected(indices.map(|index| items[index]))
        }
        let total = self.chords.len();
        let nodes = (first..=first + count).map(|node| if node > total { node - total } else { node });
        let segments = (first..first + count).map(|segment| segment % total);
        let mut is_pinned = part(&self.is_pinned, nodes.clone())?;
        is_pinned[0] |= self.is_loop || first > 0;
        is_pinned[count] |= self.is_loop || first + count < total;
        Ok(Self {
            is_loop: false,
            chords: part(&self.chords, segments.clone())?,
            sizes: part(&self.sizes, segments.clone())?,
            directions: part(&self.directions, nodes)?,
            is_pinned,
            handles: part(&self.handles, segments.clone())?,
            freedom: part(&self.freedom, segments)?,
            noise: self.noise,
        })
    }

    /// Puts back a [`Self::window`].
    pub fn paste(&mut self, first: usize, window: &Self) {
        let total = self.chords.len();
        for (rank, &handles) in window.handles.iter().enumerate() {
            let segment = (first + rank) % total;
            self.handles[segment] = handles;
            self.directions[segment..=segment + 1].copy_from_slice(&window.directions[rank..=rank + 1]);
        }
    }
}
