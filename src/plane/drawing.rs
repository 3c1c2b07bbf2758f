//! Closed curves as the loops of an overlay, and its contours as curves again.
//!
//! Each part of a result keeps the step that it had in its curve. So joints that were C1 or C2 still are, and their
//! knots stay simple in CAD.

use super::loops::Loops;
use super::overlay::{Contour, GAP_SHARE, Origin, Overlay, Rule};
use super::units::{Closing, Units};
use crate::curve::Curve;
use crate::error::Result;
use crate::math::real::unit_scale;
use crate::memory;
use crate::segment::Segment;
use crate::segment::cubic::Cubic;

/// A tolerance over this share of a drawing's size counts as that, so that the drawing is not taken for a sliver.
const COARSEST: f64 = 1.0 / 256.0;

/// Where a contour joins curves whose mean steps differ by more than this factor, the steps of the later curve are
/// scaled to match. The smaller steps would otherwise lose their digits in the knots.
const MOST_STEP_RATIO: f64 = 65536.0;

pub(super) struct Drawing<'a> {
    /// In the `units`. There is one for each source.
    loops: Loops,
    sources: Vec<Source<'a>>,
    units: Units,
}

struct Source<'a> {
    curve: &'a Curve<2>,
    /// The index of its first cubic among those of all the loops.
    first: usize,
}

impl<'a> Drawing<'a> {
    pub fn new(curves: &[&'a Curve<2>], units: Units, closing: Closing) -> Result<Self> {
        let mut loops = Loops::with_capacity(curves.iter().map(|curve| curve.segment_count()).sum())?;
        let mut sources = memory::with_capacity(curves.len())?;
        for &curve in curves {
            sources.push(Source { curve, first: loops.items.len() });
            units.append_loop(curve, closing, &mut loops.items)?;
            loops.close()?;
        }
        Ok(Self { loops, sources, units })
    }

    /// How many cubics come before those of the curve with this index.
    pub fn cubics_before(&self, curve: usize) -> usize {
        self.sources.get(curve).map_or(self.loops.items.len(), |source| source.first)
    }

    /// The boundary of what the `rule` picks. The tolerance is the caller's.
    pub fn contours(&self, rule: Rule, tolerance: f64) -> Result<Vec<Contour>> {
        let gap = GAP_SHARE * (tolerance * self.units.scale).min(COARSEST * self.units.size);
        Overlay::new(&self.loops, gap)?.contours(rule)
    }

    /// The caller's curves from some of this drawing's contours.
    pub fn curves(&self, contours: Vec<Contour>) -> Result<Vec<Curve<2>>> {
        memory::try_collected(contours.into_iter().map(|contour| self.curve(contour)))
    }

    fn curve(&self, Contour { mut cubics, mut origins, .. }: Contour) -> Result<Curve<2>> {
        // A contour that runs against its curve must end with that curve's first segment, to keep the seam.
        if origins[0].range[1] == 0.0 && origins[0].index < origins[origins.len() - 1].index {
            cubics.rotate_left(1);
            origins.rotate_left(1);
        }
        let earliest = self.source_of(origins[0].index);
        let (mut source, mut stretch) = (earliest, 1.0);
        // An uncut curve keeps its `aims_at_c2` flag, and so exports just as it did. Cutting adds rounding errors to
        // the derivatives, which the export tolerates only if the flag is set.
        let aims_at_c2 = earliest.curve.aims_at_c2()
            || origins.iter().any(|origin| !origin.is_whole() || !earliest.has(origin.index));
        let segment = |(cubic, origin): (&Cubic<2>, &Origin)| {
            if !source.has(origin.index) {
                source = self.source_of(origin.index);
                let ratio = source.mean_step() / earliest.mean_step();
                stretch = if ratio.max(1.0 / ratio) > MOST_STEP_RATIO { unit_scale(ratio) } else { 1.0 };
            }
            self.segment(cubic, origin, source).stretched(stretch)
        };
        Curve::from_segments(cubics.iter().zip(&origins).map(segment), Vec::new(), true, aims_at_c2)
    }

    fn segment(&self, cubic: &Cubic<2>, origin: &Origin, source: &Source<'_>) -> Segment<2> {
        let (Origin { index, range: [from, to] }, ends) = (*origin, self.units.ends(cubic));
        let whole = source.has(index).then(|| source.curve.segments().get(index - source.first));
        let given = if from < to { self.loops.items[index] } else { self.loops.items[index].reversed() };
        if let Some(whole) =
            whole.filter(|_| origin.is_whole() && [cubic.v0, cubic.v1] == [given.v0, given.v1])
        {
            return Segment { ends, ..if from < to { whole } else { whole.reversed() } };
        }
        // A weld may have lengthened a part whose range of u rounds to nothing, and its step must still be positive.
        let step = whole.map_or_else(|| source.mean_step(), |whole| whole.step)
            * (to - from).abs().max(f64::EPSILON);
        let tangents =
            [cubic.v0, cubic.v1].map(|velocity| velocity * (1.0 / self.units.scale) * (1.0 / step));
        Segment { ends, tangents, step }
    }

    fn source_of(&self, index: usize) -> &Source<'a> {
        &self.sources[self.sources.partition_point(|source| source.first <= index) - 1]
    }
}

impl Source<'_> {
    /// Whether a cubic of the loops is one of its segments. The line that closes it is not.
    fn has(&self, index: usize) -> bool {
        (self.first..self.first + self.curve.segment_count()).contains(&index)
    }

    fn mean_step(&self) -> f64 {
        let (start, end) = self.curve.ruler().ends();
        (end - start) / self.curve.segment_count() as f64
    }
}
