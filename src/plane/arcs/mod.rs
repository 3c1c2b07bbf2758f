//! A plane curve as tangent arcs and lines. Straight runs become lines, and the bends between them and the
//! corners become pairs of arcs.

mod arc;
mod bend;
mod straight;

use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{MOST_RESULTS, ROUNDING, check_above_rounding, check_tolerance};
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;
use arc::Arc;
use bend::Bend;
use straight::{PARALLEL, Straightedge};

impl Curve<2> {
    pub fn arcs(&self, tolerance: f64) -> Result<Vec<[f64; 3]>> {
        check_tolerance(tolerance)?;
        let refuse = |cure| Error::new(ErrorKind::Limit, "tolerance", cure).number(tolerance);
        let [low, high] = self.bounds().map(Vector);
        let extent = low.extent().max(high.extent());
        check_above_rounding(tolerance, 1e-12 * extent)?;
        let too_many = refuse("the curve would need more than 10,000,000 arcs; give a larger tolerance");
        let halves = self.cubics().flat_map(|cubic| [cubic.part(0.0, 0.5), cubic.part(0.5, 1.0)]);
        if halves.map(|cubic| fewest_arcs(&cubic, tolerance)).sum::<f64>() > MOST_RESULTS as f64 {
            return Err(too_many);
        }
        let rounding = ROUNDING * extent;
        let tolerance = tolerance.min((high - low).extent()).max(2.0 * rounding) - rounding;
        let (straightedge, count) = (Straightedge { curve: self, tolerance, rounding }, self.segment_count());
        let (mut rows, mut first) = (Vec::new(), 0);
        let mut push = |Arc { ends: [Vector([x, y]), _], bulge }| {
            if rows.len() > MOST_RESULTS { Err(too_many) } else { memory::push(&mut rows, [x, y, bulge]) }
        };
        let ends_bend = |&index: &usize| {
            let (before, after) = (self.cubic(index - 1), self.cubic(index));
            (after.direction(0.0) - before.direction(1.0)).extent() > PARALLEL
                || straightedge.is_straight(&after)
        };
        while first < count {
            let line = straightedge.run_from(first);
            let end = line.or_else(|| (first + 1..count).find(ends_bend)).unwrap_or(count);
            match line {
                Some(_) => push(Arc::line(self.cubic(first).p0, self.cubic(end - 1).p1)),
                None => {
                    Bend { curve: self, tolerance, first, end }.arcs()?.into_iter().try_for_each(&mut push)
                }
            }?;
            first = end;
        }
        let last = self.cubic(count - 1).p1;
        push(Arc::line(last, last))?;
        Ok(rows)
    }
}

/// A pair of arcs misses a spiral of length h by κ'h³/324, and the end angles differ by κ'h²/6. Where it takes
/// fewer than a few, they may be shared with the neighbours.
fn fewest_arcs(cubic: &Cubic<2>, tolerance: f64) -> f64 {
    let along = (cubic.p1 - cubic.p0).unit();
    let share = along.wedge(cubic.v0 + cubic.v1).abs() / (54.0 * tolerance);
    if share > 8.0 { 2.0 * share.cbrt() } else { 0.0 }
}
