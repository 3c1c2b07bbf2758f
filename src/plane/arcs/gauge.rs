//! Whether a move may stand for a stretch of the path.

use super::arc::Arc;
use super::distance::distance;
use super::machine::Machine;
use super::path::{Joint, Path};
use crate::curve::ruler::Place;
use crate::limits::{PARALLEL, ROUNDING};

/// For a machine, a turn of up to so many radians is no corner. It covers the joints of a drawing that was saved with
/// few digits, and is too slight to slow a machine down.
const SLIGHT_TURN: f64 = 0.01;

/// A move may miss the heading at a corner by this share of its turn, so that a round that was cut short there is
/// still one arc.
const CORNER_SLACK: f64 = 0.01;

pub(super) struct Gauge<'a> {
    pub path: &'a Path,
    pub tolerance: f64,
    pub machine: Option<Machine>,
}

/// A move as it will be returned.
#[derive(Clone, Copy)]
pub(super) struct Measured {
    pub arc: Arc,
    /// The share of the tolerance that it uses, at most.
    pub strain: f64,
}

impl Measured {
    fn fitting(self) -> Option<Arc> {
        (self.strain <= 1.0).then_some(self.arc)
    }
}

impl Gauge<'_> {
    /// The greatest turn that is no corner.
    pub fn smooth_turn(&self) -> f64 {
        if self.machine.is_some() { SLIGHT_TURN } else { PARALLEL }
    }

    /// By how many radians a move may miss the heading at a joint where the curve has this `turn`. At a smooth joint,
    /// each of the two moves gets half of the greatest smooth turn. With a machine that is already the upper limit, so
    /// a corner allows no more.
    pub fn slack(&self, turn: f64) -> f64 {
        (CORNER_SLACK * turn).clamp(0.5 * self.smooth_turn(), 0.5 * SLIGHT_TURN)
    }

    pub fn rounded(&self, arc: Arc) -> Arc {
        self.machine.map_or(arc, |machine| machine.rounded(arc))
    }

    /// Rounds a move as the machine would, and measures it against the path between two places.
    pub fn measure(&self, arc: Arc, start: Place, end: Place) -> Measured {
        let arc = self.rounded(arc);
        let allowed = self.tolerance - self.machine.map_or(0.0, |machine| machine.error(&arc));
        if allowed <= 0.0 {
            return Measured { arc, strain: f64::INFINITY };
        }
        Measured { arc, strain: distance(&arc, self.path.parts(start, end), allowed) / allowed }
    }

    /// The line between two joints, if it keeps the tolerance.
    pub fn line(&self, start: &Joint, end: &Joint) -> Option<Arc> {
        self.measure(Arc::line(start.point, end.point), start.place, end.place).fitting()
    }

    /// One line, or else one arc, that keeps the tolerance, and the headings of both joints within their `slacks`.
    pub fn single_move(&self, start: &Joint, end: &Joint, slacks: [f64; 2]) -> Option<Arc> {
        let line = Arc::line(start.point, end.point);
        [Some(line), line.bent([start.heading, end.heading], slacks).map(Arc::at_most_half_circle)]
            .into_iter()
            .flatten()
            .filter(|arc| keeps_headings(arc, start, end, slacks))
            .find_map(|arc| self.measure(arc, start.place, end.place).fitting())
    }

    /// The same for the two halves of a round that is over a half circle, or a whole one.
    pub fn halves(&self, start: &Joint, end: &Joint, slacks: [f64; 2]) -> Option<[Arc; 2]> {
        let line = Arc::line(start.point, end.point);
        if line.chord().dot(start.heading) > 0.0 {
            return None;
        }
        let heading = if start.point == end.point { start.heading * -1.0 } else { line.chord().unit() };
        let middle = self.path.joint(self.path.passing(start.place, end.place, line.point(0.5), heading));
        // Ends without slack need the middle of the circle itself. With some slack, the middle of the path may fit
        // better.
        let on_circle = line.bent([start.heading, end.heading], slacks).map(|arc| arc.point(0.5));
        [on_circle, Some(middle.point)].into_iter().flatten().find_map(|point| {
            let (middle, smooth) = (Joint { point, heading, ..middle }, self.slack(0.0));
            let first = self.single_move(start, &middle, [slacks[0], smooth])?;
            Some([first, self.single_move(&middle, end, [smooth, slacks[1]])?])
        })
    }
}

/// Whether a move leaves one joint and arrives at another within so many radians of their headings.
pub(super) fn keeps_headings(arc: &Arc, start: &Joint, end: &Joint, slacks: [f64; 2]) -> bool {
    let ([leaving, arriving], length) = (arc.directions(), arc.chord().norm());
    let noise = ROUNDING * arc.start.extent().max(arc.end.extent()) / length;
    length > 0.0
        && (leaving - start.heading).norm() <= slacks[0] + noise
        && (arriving - end.heading).norm() <= slacks[1] + noise
}
