//! Pairs of tangent arcs along a stretch without a corner. Each reaches as far as it can, over any number of segments.
//!
//! A pair ends on the curve, so that another can always follow. It need not be tangent to the curve there: the best
//! chain of arcs weaves across a spiral, and has up to 30% fewer arcs than one that touches it at every second joint. A
//! chain that ignores the curve's own direction also runs straight through ripples within the tolerance.

use super::arc::Arc;
use super::biarc::biarc;
use super::gauge::{Gauge, Measured, keeps_headings};
use super::path::Joint;
use super::search::{Trial, longest};
use crate::curve::ruler::Place;
use crate::error::Result;
use crate::math::vector::Vector;

/// A **speck** is a piece of the path of at most this many tolerances. It is so small that a line will do for it,
/// whatever its shape and the rounding.
const SPECK: f64 = 0.2;

/// A pair ends at no more than so many radians to the curve. More is asked for only beside a turn that is too sharp
/// for one arc to follow.
const GREATEST_TILT: f64 = 0.25;

/// One or two moves, and the joint at which the next step starts.
struct Step {
    moves: [Option<Arc>; 2],
    end: Joint,
}

/// The path up to a node.
pub(super) struct Stretch<'a> {
    pub gauge: &'a Gauge<'a>,
    pub end: usize,
}

impl Stretch<'_> {
    /// Gives the moves from the node `first` on to `emit`.
    pub fn cover_from(&self, first: usize, mut emit: impl FnMut(Arc) -> Result<()>) -> Result<()> {
        let mut start = self.gauge.path.leaving(first);
        let mut guess = self.gauge.path.cubics()[first].size();
        loop {
            let Trial { step, reach, is_last, .. } = self.best_step(&start, guess);
            step.moves.into_iter().flatten().try_for_each(&mut emit)?;
            if is_last {
                return Ok(());
            }
            (start, guess) = (step.end, reach);
        }
    }

    /// The longest pair, unless one move does as well.
    fn best_step(&self, start: &Joint, guess: f64) -> Trial<Step> {
        let speck = self.speck(start);
        let Some(pair) = longest(guess, speck, |reach| self.pair(start, reach)) else {
            return self.across_cusp(start, speck);
        };
        if pair.is_last
            && let Some(arc) = self.gauge.single_move(start, &pair.step.end, self.slacks())
        {
            return Trial { step: Step { moves: [Some(arc), None], ..pair.step }, ..pair };
        }
        // A line is as good as a pair if it gets half as far. Only a machine's joints have the slack for one.
        let half = 0.5 * pair.reach;
        let line = self.gauge.machine.and_then(|_| longest(half, half, |reach| self.line(start, reach)));
        line.filter(|line| line.is_last || !pair.is_last).unwrap_or(pair)
    }

    /// How far a speck reaches from `start`, as the path measures distance. Near a cusp the curve hardly moves, so that
    /// can be far more than the speck's size.
    fn speck(&self, start: &Joint) -> f64 {
        let (path, size) = (self.gauge.path, SPECK * self.gauge.tolerance);
        let mut reach = size;
        loop {
            let (place, _) = path.advance(start.place, 2.0 * reach, self.end);
            let covered: f64 = path.parts(start.place, place).map(|part| part.size()).sum();
            if self.is_end(place) || covered > size {
                return reach;
            }
            reach *= 2.0;
        }
    }

    /// A step without moves yet, to the point at this distance.
    fn walk(&self, start: &Joint, distance: f64) -> Trial<Step> {
        let (place, reach) = self.gauge.path.advance(start.place, distance, self.end);
        let step = Step { moves: [None; 2], end: self.gauge.path.joint(place) };
        Trial { step, reach, is_last: self.is_end(place), strain: f64::INFINITY }
    }

    /// No joint inside a stretch is a corner.
    fn slacks(&self) -> [f64; 2] {
        [self.gauge.slack(0.0); 2]
    }

    fn is_end(&self, place: Place) -> bool {
        place.segment + 1 == self.end && place.u == 1.0
    }

    /// Where no pair fits, however short, the curve has a cusp.
    fn across_cusp(&self, start: &Joint, speck: f64) -> Trial<Step> {
        let mut trial = self.walk(start, speck);
        trial.step.moves[0] = Some(self.gauge.rounded(Arc::line(start.point, trial.step.end.point)));
        trial
    }

    fn line(&self, start: &Joint, reach: f64) -> Trial<Step> {
        let mut trial = self.walk(start, reach);
        let line = Arc::line(start.point, trial.step.end.point);
        if keeps_headings(&line, start, &trial.step.end, self.slacks()) {
            let Measured { arc, strain } = self.gauge.measure(line, start.place, trial.step.end.place);
            (trial.step.moves[0], trial.strain) = (Some(arc), strain);
        }
        trial
    }

    fn pair(&self, start: &Joint, reach: f64) -> Trial<Step> {
        let (gauge, mut trial) = (self.gauge, self.walk(start, reach));
        let mut end = trial.step.end;
        if !trial.is_last {
            end.heading = (end.heading + end.heading.left() * self.tilt(start, &end, 0.5 * reach)).unit();
        }
        let sample = |thirds: f64| gauge.path.point_after(start.place, trial.reach * thirds / 3.0, self.end);
        let Some([first, second]) = biarc(start, &end, [sample(1.0), sample(2.0)]) else {
            return trial;
        };
        let middle = gauge.path.passing(start.place, end.place, second.start, second.directions()[0]);
        let first = gauge.measure(first, start.place, middle);
        let second = gauge.measure(second, middle, end.place);
        trial.step = Step { moves: [Some(first.arc), Some(second.arc)], end };
        trial.strain = first.strain.max(second.strain);
        trial
    }

    /// The angle to the left of the curve at which a pair should `end`, for arcs of this `length`. The best arcs before
    /// and after the joint are each estimated by a circle through three points of the curve. The result is the smaller
    /// of their two angles to the curve, or 0 if they lean to opposite sides.
    fn tilt(&self, start: &Joint, end: &Joint, length: f64) -> f64 {
        let point =
            |from: &Joint, arcs: f64| self.gauge.path.point_after(from.place, arcs * length, self.end);
        let behind = circle_direction(end.point, point(start, 1.5), point(start, 1.0)).wedge(end.heading);
        let ahead = end.heading.wedge(circle_direction(end.point, point(end, 0.5), point(end, 1.0)));
        if behind * ahead > 0.0 {
            behind.abs().min(ahead.abs()).min(GREATEST_TILT).copysign(ahead)
        } else {
            0.0
        }
    }
}

/// The unit direction in which a circle leaves `start` for a `near` point, and then a `far` one.
fn circle_direction(start: Vector<2>, near: Vector<2>, far: Vector<2>) -> Vector<2> {
    let (near, far) = (near - start, far - start);
    (near * far.squared() - far * near.squared()).unit()
}
