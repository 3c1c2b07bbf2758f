//! A [`Curve`]: cubic segments over knots, and the caches of its queries. It does not know how it was made.

pub mod change;
pub mod continuity;
pub mod convert;
mod eval;
pub mod knots;
pub mod nodes;
pub mod polygon;
pub mod query;
pub mod ruler;
mod running_sum;
pub mod segments;
mod splice;

use std::sync::OnceLock;

use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::Segment;
use crate::segment::cubic::Cubic;
use crate::segment::transport::Frame;
use continuity::Meeting;
use eval::table::LazyTable;
use nodes::Nodes;
use polygon::{Polygon, Spacing};
use query::length_table::LengthTable;
use query::runs::Runs;
use query::tree::Tree;
use query::winding::Halves;
use ruler::Ruler;
use running_sum::RunningSum;
use segments::Segments;

/// The knots of so few nodes are summed at once, as the locks for doing it later would cost about as much.
const MOST_SUMMED_AT_ONCE: usize = 32;

/// How the parameter t runs along a curve.
#[derive(Debug)]
pub(crate) struct Timing {
    pub closed: bool,
    pub spacing: Spacing,
    /// One a segment, for [`Spacing::Steps`].
    pub steps: Vec<f64>,
    /// One more than the segments, or none if they are the sums of the steps.
    pub knots: Vec<f64>,
    /// Whether the curve is meant to be C2, so that its B-spline has simple knots wherever it is.
    pub aims_at_c2: bool,
}

impl Timing {
    #[inline(always)]
    pub fn segments<'a, const D: usize>(&'a self, nodes: &'a Nodes<D>) -> Segments<'a, D> {
        let ([points, leaving, arriving], &Self { closed, spacing, .. }) = (nodes.all(), self);
        let listed = if spacing == Spacing::Steps { &self.steps } else { &self.knots };
        Segments { polygon: Polygon { points, closed, spacing, listed }, leaving, arriving }
    }
}

#[derive(Debug)]
pub(crate) struct Curve<const D: usize> {
    nodes: Nodes<D>,
    timing: Timing,
    summed_knots: RunningSum,
    table: LazyTable<D>,
    lengths: OnceLock<LengthTable>,
    tree: OnceLock<Tree<D>>,
    runs: OnceLock<Runs>,
    halves: OnceLock<Halves>,
    frames: OnceLock<Vec<Frame>>,
}

impl<const D: usize> Curve<D> {
    #[inline(never)]
    pub fn new(nodes: Nodes<D>, timing: Timing) -> Result<Self> {
        Self::room_for(&nodes, &timing).map(|room| Self::with_room(nodes, timing, room))
    }

    /// The memory for the knots, if they are to be summed.
    #[inline(always)]
    pub fn room_for(nodes: &Nodes<D>, timing: &Timing) -> Result<Vec<f64>> {
        memory::with_capacity(if timing.knots.is_empty() { nodes.count() + 1 } else { 0 })
    }

    /// Takes the memory from [`Self::room_for`], and so cannot fail. A small curve sums its knots there at once.
    #[inline(always)]
    pub fn with_room(nodes: Nodes<D>, timing: Timing, mut room: Vec<f64>) -> Self {
        let summed_knots = if timing.knots.is_empty() && nodes.count() <= MOST_SUMMED_AT_ONCE {
            room.push(0.0);
            timing.segments(&nodes).polygon.sum_steps(&mut room);
            RunningSum::Complete(room)
        } else {
            RunningSum::deferred(room)
        };
        Self {
            nodes,
            timing,
            summed_knots,
            table: Default::default(),
            lengths: OnceLock::new(),
            tree: OnceLock::new(),
            runs: OnceLock::new(),
            halves: OnceLock::new(),
            frames: OnceLock::new(),
        }
    }

    /// The curve of these segments, each of which starts where the one before it ends. `knots` may be empty.
    pub fn from_segments(
        mut segments: impl ExactSizeIterator<Item = Segment<D>>,
        knots: Vec<f64>,
        closed: bool,
        aims_at_c2: bool,
    ) -> Result<Self> {
        Self::from_any_segments(&mut segments, knots, closed, aims_at_c2)
    }

    /// This is compiled once, and not for each caller's iterator.
    #[inline(never)]
    fn from_any_segments(
        segments: &mut dyn ExactSizeIterator<Item = Segment<D>>,
        knots: Vec<f64>,
        closed: bool,
        aims_at_c2: bool,
    ) -> Result<Self> {
        let mut nodes = Nodes::new(segments.len() + usize::from(!closed), true, |_| ())?;
        let mut steps = memory::with_capacity(segments.len())?;
        for (index, segment) in segments.enumerate() {
            nodes.write(index, &segment);
            steps.push(segment.step);
        }
        Self::new(nodes, Timing { closed, spacing: Spacing::Steps, steps, knots, aims_at_c2 })
    }

    /// A copy, without the caches of queries.
    pub fn try_clone(&self) -> Result<Self> {
        let (steps, knots) = (memory::copied(&self.timing.steps)?, memory::copied(&self.timing.knots)?);
        Self::new(self.nodes.try_clone()?, Timing { steps, knots, ..self.timing })
    }

    #[inline(always)]
    pub fn is_closed(&self) -> bool {
        self.timing.closed
    }

    pub fn aims_at_c2(&self) -> bool {
        self.timing.aims_at_c2
    }

    #[inline(always)]
    pub fn segment_count(&self) -> usize {
        self.nodes.count() - usize::from(!self.is_closed())
    }

    #[inline(always)]
    pub fn segments(&self) -> Segments<'_, D> {
        self.timing.segments(&self.nodes)
    }

    /// Where the segments start, and where an open curve ends.
    #[inline(always)]
    pub fn points(&self) -> &[[f64; D]] {
        self.nodes.all()[0]
    }

    pub fn cubic(&self, segment: usize) -> Cubic<D> {
        self.segments().cubic(segment)
    }

    /// The two segments at a node. On a loop, node 0 has two as well.
    pub fn meeting(&self, node: usize) -> Meeting<D> {
        let segments = self.segments();
        Meeting {
            before: segments.get(node.checked_sub(1).unwrap_or(segments.len() - 1)),
            after: segments.get(node),
        }
    }

    pub fn cubics(&self) -> impl ExactSizeIterator<Item = Cubic<D>> {
        let segments = self.segments();
        (0..segments.len()).map(move |segment| segments.cubic(segment))
    }

    pub fn knots(&self) -> &[f64] {
        match &self.timing.knots[..] {
            [] => self.summed_knots.get(|knots| self.segments().polygon.sum_steps(knots)),
            listed => listed,
        }
    }

    pub fn ruler(&self) -> Ruler<'_> {
        Ruler { marks: self.knots(), wraps: self.is_closed() }
    }
}

impl Curve<2> {
    pub fn runs(&self) -> Result<&Runs> {
        memory::cached(&self.runs, || Runs::new(self.cubics()))
    }

    pub fn halves(&self) -> Result<&Halves> {
        memory::cached(&self.halves, || Halves::new(self.segments()))
    }

    /// The corners of a box around the control points.
    pub fn box_around(&self) -> Result<[Vector<2>; 2]> {
        self.runs().map(Runs::bounds).map(|bounds| [bounds.low, bounds.high].map(Vector))
    }
}
