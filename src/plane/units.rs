//! Coordinates in which the work has a size near 1, so that no square overflows or vanishes.
//!
//! The conversion to these units is exact, and so is the conversion back for a point that was not moved.

use super::loops;
use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{LARGEST, check_above_rounding, check_tolerance};
use crate::math::real::unit_scale;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::Segment;
use crate::segment::cubic::Cubic;

/// The least tolerance, as a share of the size of the work. It leaves three digits above the overlay's rounding.
const FINEST_OF_SIZE: f64 = 1e-10;

/// The least tolerance, as a share of the coordinates: some fifty units in their last place.
const FINEST_OF_COORDINATES: f64 = 1e-14;

#[derive(Clone, Copy)]
pub(super) struct Units {
    origin: Vector<2>,
    /// Work units in one of the caller's. It is a power of two.
    pub scale: f64,
    /// The longer side of the box around the work, in work units.
    pub size: f64,
    /// The largest magnitude of a coordinate of the work, in the caller's units.
    pub extent: f64,
    /// The least tolerance that can be kept, in the caller's units.
    pub finest: f64,
}

/// How a curve whose ends are a little apart becomes a loop.
#[derive(Clone, Copy)]
pub(super) enum Closing {
    /// A line joins them, and the curve keeps its cubics.
    Line,
    /// They move to the point between them. An offset needs that, as the tiny line could turn a mitre any way.
    Midway,
}

impl Units {
    /// For work on these curves, of which there is at least one.
    pub fn around<'a>(curves: impl Iterator<Item = &'a Curve<2>>) -> Self {
        let bounds = loops::bounds(curves.flat_map(Curve::cubics));
        // The difference of two doubles is exact if neither is more than twice the other.
        let origin = Vector([0, 1].map(|axis| {
            let (low, high) = (bounds.low[axis], bounds.high[axis]);
            if high - low <= low.abs().min(high.abs()) { low } else { 0.0 }
        }));
        Self::new(origin, bounds.size(), bounds.extent())
    }

    /// For work that reaches `margin` farther.
    pub fn widened(self, margin: f64) -> Self {
        Self::new(self.origin, self.size / self.scale + margin, self.extent + margin)
    }

    fn new(origin: Vector<2>, size: f64, extent: f64) -> Self {
        let finest = (FINEST_OF_SIZE * size).max(FINEST_OF_COORDINATES * extent);
        Self { origin, scale: unit_scale(size), size: size * unit_scale(size), extent, finest }
    }

    /// The caller's tolerance in work units, if it can be kept.
    pub fn tolerance(&self, tolerance: f64) -> Result<f64> {
        check_tolerance(tolerance)?;
        check_above_rounding(tolerance, self.finest)?;
        Ok((tolerance * self.scale).min(self.size))
    }

    /// A curve's cubics in work units.
    pub fn cubics(self, curve: &Curve<2>) -> impl ExactSizeIterator<Item = Cubic<2>> {
        curve.cubics().map(move |cubic| cubic.seen_from(self.origin, self.scale))
    }

    /// Appends those cubics as a loop.
    pub fn append_loop(self, curve: &Curve<2>, closing: Closing, cubics: &mut Vec<Cubic<2>>) -> Result<()> {
        let first = cubics.len();
        memory::reserve(cubics, curve.segment_count())?;
        cubics.extend(self.cubics(curve));
        let last = cubics.len() - 1;
        let (end, start) = (cubics[last].p1, cubics[first].p0);
        match closing {
            _ if end == start => {}
            Closing::Line => memory::push(cubics, Cubic::straight(end, start))?,
            Closing::Midway => {
                let seam = (end + start) * 0.5;
                cubics[first] = cubics[first].with_ends(seam, cubics[first].p1);
                cubics[last] = cubics[last].with_ends(cubics[last].p0, seam);
            }
        }
        Ok(())
    }

    /// A cubic in these units, from one in `other` units around the same curves.
    pub fn converted(&self, cubic: &Cubic<2>, other: &Self) -> Cubic<2> {
        cubic.seen_from(Vector::ZERO, self.scale / other.scale)
    }

    /// The ends of a cubic in the caller's units.
    pub fn ends(&self, cubic: &Cubic<2>) -> [Vector<2>; 2] {
        [cubic.p0, cubic.p1].map(|end| self.origin + end * (1.0 / self.scale))
    }

    /// The caller's curve from a chain of cubics in work units. Each step is about the length of its segment.
    pub fn curve(&self, chain: &[Cubic<2>], is_closed: bool) -> Result<Curve<2>> {
        let segment = |cubic: &Cubic<2>| {
            // The chord would be too short for a cubic that bends back to its start.
            let length = (cubic.p1 - cubic.p0).squared().sqrt().max(0.5 * cubic.size());
            Segment {
                ends: self.ends(cubic),
                tangents: [cubic.v0, cubic.v1].map(|velocity| velocity * (1.0 / length)),
                step: length / self.scale,
            }
        };
        let curve = Curve::from_segments(chain.iter().map(segment), Vec::new(), is_closed, false)?;
        if curve.points().iter().any(|&point| Vector(point).extent() > LARGEST) {
            return Err(Error::new(ErrorKind::Limit, "distance", "the offset would pass 1e150"));
        }
        Ok(curve)
    }
}
