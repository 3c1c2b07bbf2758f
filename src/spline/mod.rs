//! The curve through a list of points.

mod batch;
mod boxes;
mod change;
mod choose;
mod closest;
mod edit;
mod eval;
mod export;
mod flatten;

mod length;
mod parameter;
#[cfg(test)]
mod same_bits;
mod table;

use std::sync::OnceLock;

pub use change::Change;
pub use choose::{Choice, Measure, choose};
pub use closest::Closest;
pub use export::BSpline;
pub use flatten::MAX_FLATTEN_POINTS;

use crate::error::Result;
use crate::interpolate::{Nodes, Options, View};
use crate::segment::cubic::Cubic;
use crate::segment::energy::Energy;
use crate::segment::hermite::Hermite;

/// A cubic Hermite spline through points in `D` = 2 or 3 dimensions.
///
/// Its parameter is the knot value t. A closed curve wraps any t; an open one refuses a t beyond
/// rounding distance of its [`domain`](Self::domain). Any number of threads may read one spline.
#[derive(Debug)]
pub struct Spline<const D: usize> {
    nodes: Nodes<D>,
    knots: parameter::RunningSum,
    table: table::LazyTable<D>,
    /// The length up to each node, once a query has needed it.
    lengths: OnceLock<Vec<f64>>,
    tree: OnceLock<boxes::Tree<D>>,
    changes: change::Changes,
}

impl<const D: usize> Spline<D> {
    /// The curve through `points`, of which at least two must be distinct.
    #[inline(never)]
    pub fn new(points: &[[f64; D]], options: &Options<'_, D>) -> Result<Self> {
        Self::new_in_place(points, options)
    }

    /// Inlined, which spares a small spline the cost of being moved about.
    #[inline(always)]
    pub(crate) fn new_in_place(points: &[[f64; D]], options: &Options<'_, D>) -> Result<Self> {
        Self::around(Nodes::new(points, options)?)
    }

    #[inline(always)]
    fn around(nodes: Nodes<D>) -> Result<Self> {
        Ok(Self {
            knots: parameter::RunningSum::for_nodes(&nodes)?,
            nodes,
            table: Default::default(),
            lengths: OnceLock::new(),
            tree: OnceLock::new(),
            changes: Default::default(),
        })
    }

    /// A copy, or an error where [`Clone`] would abort for want of memory.
    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { changes: self.changes, ..Self::around(self.nodes.try_clone()?)? })
    }

    /// Whether the curve runs on from its last point to its first.
    pub fn is_closed(&self) -> bool {
        self.nodes.settings.closed
    }

    /// The points as they were given and edited, repeats included.
    pub fn points(&self) -> impl ExactSizeIterator<Item = [f64; D]> {
        self.nodes.given_points()
    }

    /// One segment for each pair of distinct neighbours.
    #[inline(always)]
    pub fn segment_count(&self) -> usize {
        self.nodes.segment_count()
    }

    /// A segment over its own parameter in [0, 1], in constant time.
    pub fn segment(&self, index: usize) -> Option<Hermite<D>> {
        (index < self.segment_count()).then(|| Hermite(self.cubic(index)))
    }

    /// All segments, in order.
    pub fn segments(&self) -> impl ExactSizeIterator<Item = Hermite<D>> {
        self.cubics().map(Hermite)
    }

    /// The measures of the whole curve, to 1e-9 relative. Corners add nothing to them.
    pub fn energy(&self) -> Energy {
        Energy::of(self.cubics(), self.sum_lengths(&mut []))
    }

    #[inline(always)]
    fn view(&self) -> View<'_, D> {
        self.nodes.view()
    }

    #[inline(never)]
    fn cubic(&self, segment: usize) -> Cubic<D> {
        self.view().cubic(segment)
    }

    fn cubics(&self) -> impl ExactSizeIterator<Item = Cubic<D>> {
        (0..self.segment_count()).map(|segment| self.cubic(segment))
    }
}

impl<const D: usize> Clone for Spline<D> {
    fn clone(&self) -> Self {
        self.try_clone().expect("memory for a copy of the spline")
    }
}

/// Threads that find a cache cold each build it, and the first result is kept. None ever waits on
/// another's work, and a failed build leaves the cache cold.
fn cached<T>(cache: &OnceLock<T>, build: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cache.get() {
        Some(value) => Ok(value),
        None => build().map(|value| cache.get_or_init(|| value)),
    }
}
