//! The tool's path as if no part of the curve were in the way of another: closed strands of cubic pieces.
//!
//! Pieces that are plainly too near to the curve are left out. On a rough curve they are nearly all, and each
//! would cross many others.

use super::job::{ACCURACY, Job, REACH};
use super::shift::{Draft, arc, link, shifted, shortcut};
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;

/// The cube of a speed below this would leave the range of a double.
const NOTHING: f64 = 1e-90;

pub(super) struct Piece {
    pub cubic: Cubic<2>,
    /// None if the one after it was left out.
    pub next: Option<usize>,
    /// Whether it lies on the side that was asked for.
    pub is_wanted: bool,
    pub is_backward: bool,
}

/// The tool's radius passes the distance by `excess`, from the first at the start to the second at the end.
pub(super) fn outline(job: &Job<'_>, has_both_sides: bool, excess: [f64; 2]) -> Result<Vec<Piece>> {
    let (count, is_closed) = (job.curve.segment_count(), job.curve.is_closed());
    let pieces = memory::with_capacity(count * if has_both_sides { 4 } else { 2 })?;
    let mut pen = Pen {
        job,
        pieces,
        strand: Strand::default(),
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
    Ok(pen.pieces)
}

struct Pen<'a> {
    job: &'a Job<'a>,
    pieces: Vec<Piece>,
    strand: Strand,
    radius: f64,
    /// The segment of the curve that is being followed.
    segment: usize,
    segment_size: f64,
    is_wanted: bool,
    /// Whether its next turn is the one around an end of an open curve.
    is_at_end: bool,
}

#[derive(Default)]
struct Strand {
    /// The point and the normal of the curve where it started, and the last normal.
    start: Option<(Vector<2>, Vector<2>)>,
    normal: Option<Vector<2>>,
    /// Its first and its latest piece, unless they were left out.
    first: Option<usize>,
    latest: Option<usize>,
    has_begun: bool,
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
        if part.size() <= 1e-3 * self.job.sliver() {
            // A cusp. It becomes the corner between its neighbours.
            Ok(())
        } else if self.is_as_good_as_straight(&part, headings) {
            self.turn(ends[0], headings.map(Vector::left))?;
            self.add(Some(link([0, 1].map(|end| ends[end] + headings[end].left() * radius), headings)))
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
        self.strand.start.get_or_insert((corner, normal));
        let (radius, is_at_end) = (self.radius, std::mem::take(&mut self.is_at_end));
        let Some(last) = self
            .strand
            .normal
            .replace(next)
            .filter(|&last| (normal - last).extent() * radius > self.job.sliver())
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
        let (is_lost, is_touched) =
            self.cover(&draft.cubic, self.job.distance - 2.0 * (tolerance + draft.error));
        if is_lost {
            return self.add(None);
        }
        let is_long = is_touched && draft.cubic.size() > 2.0 * self.segment_size + tolerance;
        if (draft.error > ACCURACY * tolerance || is_long) && to - from > 1e-12 {
            let middle = from.midpoint(to);
            return self.draw(shape, from, middle).and_then(|()| self.draw(shape, middle, to));
        }
        self.add(Some(draft))
    }

    /// Whether all of a piece lies within `radius` of one of the nodes that are 1, 2, 4 and so on from the
    /// segment, and whether an end of it does.
    fn cover(&self, cubic: &Cubic<2>, radius: f64) -> (bool, bool) {
        let (controls, count, mut is_touched) =
            (cubic.bezier().map(Vector), self.job.curve.points().len(), false);
        // From an index that is a lap too high.
        let node = |index: usize| {
            self.job.node(match (index.checked_sub(count), self.job.curve.is_closed()) {
                (None, is_closed) => {
                    if is_closed {
                        index
                    } else {
                        0
                    }
                }
                (Some(index), _) if index < count => index,
                (Some(index), is_closed) => {
                    if is_closed {
                        index - count
                    } else {
                        count - 1
                    }
                }
            })
        };
        for step in (0..usize::BITS).map(|power| 1 << power).take_while(|&step| step <= count && radius > 0.0)
        {
            let witnesses = [node(count + self.segment + 1 - step), node(count + self.segment + step)];
            for witness in witnesses {
                let is_inside = |control: &Vector<2>| (*control - witness).squared() < radius * radius;
                if controls.iter().all(is_inside) {
                    return (true, true);
                }
                is_touched |= is_inside(&controls[0]) || is_inside(&controls[3]);
            }
            if witnesses.iter().all(|&witness| (witness - controls[0]).squared() > 4.0 * radius * radius) {
                break;
            }
        }
        (false, is_touched)
    }

    /// Adds a piece to the strand, or a gap.
    fn add(&mut self, draft: Option<Draft>) -> Result<()> {
        // A backward stretch would hug the strands beside it, too near to tell if they cross. Its chord does not,
        // and is no more on the tool's path.
        if let Some(Draft { cubic, is_backward: true, .. }) = draft
            && let Some(latest) = self.strand.latest.map(|latest| &mut self.pieces[latest])
            && latest.is_backward
            && latest.is_wanted == self.is_wanted
            && latest.cubic.v0.unit().dot(cubic.v1.unit()) > 0.9
        {
            latest.cubic = Cubic::straight(latest.cubic.p0, cubic.p1);
            return Ok(());
        }
        let index = draft.is_some().then_some(self.pieces.len());
        if let Some(Draft { cubic, is_backward, .. }) = draft {
            self.job.check_count(self.pieces.len() / 2)?;
            memory::push(
                &mut self.pieces,
                Piece { cubic, next: None, is_wanted: self.is_wanted, is_backward },
            )?;
        }
        if let (Some(latest), Some(next)) = (self.strand.latest, index) {
            (self.pieces[latest].next, self.pieces[next].cubic.p0) = (index, self.pieces[latest].cubic.p1);
        }
        if !self.strand.has_begun {
            (self.strand.first, self.strand.has_begun) = (index, true);
        }
        self.strand.latest = index;
        Ok(())
    }

    fn close(&mut self) -> Result<()> {
        if let Some((corner, normal)) = self.strand.start {
            self.turn(corner, [normal; 2])?;
        }
        if let (Some(latest), Some(first)) = (self.strand.latest, self.strand.first) {
            (self.pieces[latest].next, self.pieces[latest].cubic.p1) =
                (Some(first), self.pieces[first].cubic.p0);
        }
        self.strand = Strand::default();
        Ok(())
    }
}
