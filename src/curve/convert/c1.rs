//! A curve as pieces whose derivative is continuous.
//!
//! Where two segments share only a direction, stretching the step of the second makes them share the
//! derivative too, and leaves its shape alone. The speed then drifts along the piece, by the ratio of each
//! segment's two handles.

use crate::curve::Curve;
use crate::curve::continuity::Meeting;
use crate::error::Result;
use crate::memory;
use crate::segment::Segment;

/// A piece ends before stretching takes its speed this many times above or below that of its start. A CAD
/// kernel's tolerance on the parameter then still suits all of it.
const MOST_DRIFT: f64 = 100.0;

impl<const D: usize> Curve<D> {
    pub fn c1_pieces(&self) -> Result<Vec<Self>> {
        let (count, mut pieces) = (self.segment_count(), Vec::new());
        let mut nodes = usize::from(!self.is_closed())..count;
        if nodes.all(|node| self.meeting(node).shares_tangent()) {
            memory::push(&mut pieces, self.try_clone()?)?;
            return Ok(pieces);
        }
        // A loop is cut at a corner if it has one, as the seam would be one cut more.
        let is_corner =
            |&node: &usize| !self.meeting(node).shares_tangent() && self.meeting(node).direction().is_none();
        let start = if self.is_closed() { (0..count).find(is_corner).unwrap_or(0) } else { 0 };
        let mut run = Vec::new();
        for node in (start..count).chain(0..start) {
            let meeting = self.meeting(node);
            let next = match continuation(&mut run, meeting) {
                Some(next) => next,
                None => {
                    self.finish(&mut run, &mut pieces)?;
                    meeting.after
                }
            };
            memory::push(&mut run, next)?;
        }
        self.finish(&mut run, &mut pieces)?;
        Ok(pieces)
    }

    fn finish(&self, run: &mut Vec<Segment<D>>, pieces: &mut Vec<Self>) -> Result<()> {
        if run.is_empty() {
            return Ok(());
        }
        memory::push(pieces, Self::from_segments(run.drain(..), Vec::new(), false, self.aims_at_c2())?)
    }
}

/// The segment after a `meeting`, stretched to leave as the `run` arrives, if it can go on that run.
fn continuation<const D: usize>(run: &mut [Segment<D>], meeting: Meeting<D>) -> Option<Segment<D>> {
    let first_speed = run.first()?.tangents[0].norm().max(run[0].tangents[1].norm() / MOST_DRIFT);
    let last = run.last_mut()?;
    let mut next = meeting.after.stretched(last.step / meeting.before.step);
    if !meeting.shares_tangent() {
        let (direction, speed) = (meeting.direction()?, last.tangents[1].norm());
        next = meeting.after.stretched(meeting.after.tangents[0].norm() / speed);
        let is_steady = |speed: f64| (1.0 / MOST_DRIFT..=MOST_DRIFT).contains(&(speed / first_speed));
        if !is_steady(speed) || !is_steady(next.tangents[1].norm()) {
            return None;
        }
        last.tangents[1] = direction * speed;
    }
    next.tangents[0] = last.tangents[1];
    (1e-160..1e160).contains(&next.step).then_some(next)
}
