//! The path of a round tool along one side of a plane curve.
//!
//! 1. [`outline`]: every segment is shifted, with arcs around outer corners. Where the curve is open or crosses
//!    itself, so is its other side, which can cut the first.
//! 2. [`crossings`]: the outline is cut wherever it crosses itself.
//! 3. [`circuits`]: it changes strands at each cut, and so falls into circuits that do not cross. Each lies
//!    wholly on the tool's path or wholly off it, which a few distances tell.

mod circuits;
mod cover;
mod crossings;
mod job;
mod outline;
mod shift;
mod strands;

use crate::curve::Curve;
use crate::error::Result;
use crate::memory;
use job::Job;

/// Where strands touch or coincide, they do not say which is outside. A slightly larger tool does. Where the
/// curve runs twice over the same ground, it takes one that shrinks on its way. For each retry, this has the tool's
/// excess at the start, and the share of it that is left at the end.
const NUDGES: [(f64, f64); 3] = [(1e-11, 1.0), (1e-8, 0.3), (1e-6, 0.1)];

impl Curve<2> {
    pub fn offset(&self, distance: f64, tolerance: f64) -> Result<Vec<Self>> {
        let Some(job) = Job::new(self, distance, tolerance)? else {
            return memory::collected([self.try_clone()?]);
        };
        let needs_both_sides = !self.is_closed() || !self.intersect_self()?.is_empty();
        let attempt = |(excess, share): (f64, f64)| {
            let excess = excess.min(job.tolerance / 16.0);
            let pieces = outline::outline(&job, needs_both_sides, [excess, excess * share])?;
            crossings::find(&job, &pieces).map(|found| (pieces, found))
        };
        let (mut pieces, mut found) = attempt((0.0, 0.0))?;
        for nudge in NUDGES {
            if !found.are_sure {
                (pieces, found) = attempt(nudge)?;
            }
        }
        circuits::paths(&job, &pieces, &found.cuts)
    }
}
