//! Rotation-minimising frames along a curve in space.

use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{check_magnitudes, check_output};
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::transport::Frame;

impl Curve<3> {
    pub fn frames(&self, t: &[f64], first_normal: Option<[f64; 3]>, out: &mut [[[f64; 3]; 3]]) -> Result<()> {
        check_output("out", out.len(), t.len())?;
        self.check_params(t)?;
        let (arrivals, ruler) = (memory::cached(&self.frames, || self.arrivals())?, self.ruler());
        let (first, last) = (arrivals[0], arrivals[arrivals.len() - 1]);
        let first_twist = first_normal.map_or(Ok(0.0), |normal| twist_to(&first, normal))?;
        // A loop comes back twisted. Undoing that evenly along its length is the least twist that closes it.
        let mismatch = if self.is_closed() { last.turned_onto(first.tangent).angle_to(&first) } else { 0.0 };
        let length = if mismatch == 0.0 { 0.0 } else { self.length()? };
        for (&t, out) in t.iter().zip(out) {
            let (t, start) = (ruler.fold_forward(t), ruler.ends().0);
            let share = if length > 0.0 { self.length_between(start, t)? / length } else { 0.0 };
            let place = ruler.place(t);
            let frame = self.cubic(place.segment).transport(arrivals[place.segment], place.u);
            let frame = frame.twisted(first_twist + mismatch * share);
            *out = [frame.tangent.0, frame.normal.0, frame.binormal().0];
        }
        Ok(())
    }

    /// The frame with which the curve arrives at each node. The first normal is near the axis that lies most
    /// across the tangent, and of equals the last.
    fn arrivals(&self) -> Result<Vec<Frame>> {
        let mut directions = self.cubics().map(|cubic| cubic.direction(0.0));
        let tangent =
            directions.find(|&direction| direction != Vector::ZERO).unwrap_or(Vector([1.0, 0.0, 0.0]));
        let axes = [[0.0, 0.0, 1.0], [0.0, 1.0, 0.0], [1.0, 0.0, 0.0]].map(Vector);
        let across = axes.into_iter().min_by(|a, b| a.dot(tangent).abs().total_cmp(&b.dot(tangent).abs()));
        let mut frames = memory::with_capacity(self.segment_count() + 1)?;
        frames.push(Frame::new(tangent, across.unwrap_or(axes[0])));
        self.cubics().enumerate().for_each(|(index, cubic)| frames.push(cubic.transport(frames[index], 1.0)));
        Ok(frames)
    }
}

fn twist_to(first: &Frame, normal: [f64; 3]) -> Result<f64> {
    check_magnitudes("first_normal", &normal)?;
    let normal = Vector(normal).unit();
    if first.tangent.cross(normal).extent() < 1e-9 {
        return Err(Error::new(
            ErrorKind::Argument,
            "first_normal",
            "give a direction that is not along the first tangent",
        ));
    }
    Ok(first.angle_to(&Frame::new(first.tangent, normal)))
}
