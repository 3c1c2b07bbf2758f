//! The tool's path as if no part of the curve were in the way of another: closed strands of cubic pieces.

use super::cover::{Cover, cover};
use super::job::{ACCURACY, Job, REACH};
use super::shift::{Draft, arc, link, shifted, shortcut};
use super::strands::{Piece, Strands};
use crate::error::Result;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

/// The cube of a speed below this would leave the range of a double.
const NOTHING: f64 = 1e-90;

/// The tool's radius passes the distance by `excess`, from the first at the start to the second at the end.
pub(super) fn outline(job: &Job<'_>, has_both_sides: bool, excess: [f64; 2]) -> Result<Vec<Piece>> {
    let (count, is_closed) = (job.curve.segment_count(), job.curve.is_closed());
    let mut pen = Pen {
        job,
        strands: Strands::with_capacity(count * if has_both_sides { 4 } else { 2 })?,
        start: None,
        normal: None,
        radius: job.distance,
        segment: 0,
        segment_size: 0.0,
        is_wanted: true,
        is_at_end: false,
    };
    for rank in 0..if has_both_sides { 2 * count } else { count } {
        if rank == count && is_closed {
            pen.close()?;
        }
        pen.is_at_end |= rank == count && !is_closed;
        (pen.segment, pen.is_wanted) = (rank.min(2 * count - 1 - rank), rank < count);
        let (start, source) = job.segment(pen.segment, rank >= count);
        pen.segment_size = source.size();
        let radius = |u: f64| {
            job.distance + excess[0] + (excess[1] - excess[0]) * ((rank as f64 + u) / (2 * count) as f64)
        };
        pen.follow(start, &source, &radius, 0.0, 1.0)?;
    }
    pen.is_at_end = !is_closed;
    pen.close()?;
    Ok(pen.strands.pieces)
}

struct Pen<'a> {
    job: &'a Job<'a>,
    strands: Strands,
    /// The point and the normal of the curve where this strand started, and the latest normal.
    start: Option<(Vector<2>, Vector<2>)>,
    normal: Option<Vector<2>>,
    radius: f64,
    /// The segment of the curve that is being followed.
    segment: usize,
    segment_size: f64,
    is_wanted: bool,
    /// Whether its next turn is the one around an end of an open curve.
    is_at_end: bool,
}

impl Pen<'_> {
    /// Halves a part of a segment until it is simple enough to be shifted.
    fn follow(
        &mut self,
        start: Vector<2>,
        source: &Cubic<2>,
        radius_at: &dyn Fn(f64) -> f64,
        from: f64,
        to: f64,
    ) -> Result<()> {
        let (middle, radius) = (from.midpoint(to), radius_at(from));
        self.radius = radius;
        // From the velocity alone, as the points of a tiny part differ by little but rounding.
        let [v0, mean, v1] = [from, middle, to].map(|u| source.derivative(u, 1) * (to - from));
        let part = Cubic { p0: Vector::ZERO, p1: (v0 + mean * 4.0 + v1) * (1.0 / 6.0), v0, v1 };
        let ends = [from, to].map(|u| start + source.derivative(u, 0));
        if mean.extent() > NOTHING
            && part.hodograph().iter().all(|&velocity| (velocity - mean).squared() < 0.25 * mean.squared())
        {
            let normals = [v0, v1].map(|velocity| velocity.left() * (1.0 / velocity.squared().sqrt()));
            self.turn(ends[0], normals)?;
            return self.draw(&|from, to| shifted(start, source, radius, from, to), from, to);
        }
        let headings = [0.0, 1.0].map(|u| part.direction(u));
        if part.size() <= (1e-3 * self.job.sliver()).min(1e-6 * self.segment_size).max(NOTHING) {
            // A cusp. It becomes the corner between its neighbours.
            Ok(())
        } else if self.is_as_good_as_straight(&part, headings) {
            self.turn(ends[0], headings.map(Vector::left))?;
            self.add(link([0, 1].map(|end| ends[end] + headings[end].left() * radius), headings))
        } else {
            self.follow(start, source, radius_at, from, middle)?;
            self.follow(start, source, radius_at, middle, to)
        }
    }

    /// For a part whose speed varies too much for its offset to be sampled, as where a handle has no length.
    fn is_as_good_as_straight(&self, part: &Cubic<2>, [first, last]: [Vector<2>; 2]) -> bool {
        let middle = part.hodograph()[1];
        let sway = (last - first).norm()
            + if middle.extent() > REACH * part.size() { (middle.unit() - first).norm() } else { 0.0 };
        sway * (self.radius + part.size()) <= self.job.tolerance / 8.0
    }

    /// Goes around a `corner` of the curve to a part that has these normals at its ends.
    fn turn(&mut self, corner: Vector<2>, [normal, next]: [Vector<2>; 2]) -> Result<()> {
        self.start.get_or_insert((corner, normal));
        let (radius, is_at_end) = (self.radius, std::mem::take(&mut self.is_at_end));
        let Some(last) =
            self.normal.replace(next).filter(|&last| (normal - last).extent() * radius > self.job.sliver())
        else {
            return Ok(());
        };
        // Where the curve turns straight back, rounding may hide which side is the outer. An arc suits both.
        if !is_at_end && last.wedge(normal) > if last.dot(normal) < 0.0 { 1e-6 } else { 0.0 } {
            let (start, chord) = (corner + last * radius, (normal - last) * radius);
            let across = |from: f64, to: f64| shortcut(start + chord * from, start + chord * to);
            return self.draw(&across, 0.0, 1.0);
        }
        let stops = if last.dot(normal) < 0.0 {
            &[last, (normal - last).left().unit(), normal][..]
        } else {
            &[last, normal]
        };
        stops.windows(2).try_for_each(|ends| {
            let normal = |share: f64| (ends[0] * (1.0 - share) + ends[1] * share).unit();
            self.draw(&|from, to| arc(corner, radius, [normal(from), normal(to)]), 0.0, 1.0)
        })
    }

    /// Adds the drafts of a shape, halving them until they are good enough or can be left out.
    fn draw(&mut self, shape: &dyn Fn(f64, f64) -> Draft, from: f64, to: f64) -> Result<()> {
        let (draft, tolerance) = (shape(from, to), self.job.tolerance);
        let cover =
            cover(self.job, self.segment, &draft.cubic, self.job.distance - 2.0 * (tolerance + draft.error));
        if cover == Cover::Whole {
            self.strands.leave_gap();
            return Ok(());
        }
        let is_long = cover == Cover::AnEnd && draft.cubic.size() > 2.0 * self.segment_size + tolerance;
        if (draft.error > ACCURACY * tolerance || is_long) && to - from > 1e-12 {
            let middle = from.midpoint(to);
            return self.draw(shape, from, middle).and_then(|()| self.draw(shape, middle, to));
        }
        self.add(draft)
    }

    fn add(&mut self, draft: Draft) -> Result<()> {
        self.job.check_count(self.strands.pieces.len() / 2)?;
        self.strands.add(draft, self.is_wanted)
    }

    fn close(&mut self) -> Result<()> {
        if let Some((corner, normal)) = self.start {
            self.turn(corner, [normal; 2])?;
        }
        (self.start, self.normal) = (None, None);
        self.strands.close();
        Ok(())
    }
}
