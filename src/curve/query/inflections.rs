//! Where a plane curve changes from bending one way to bending the other.

use crate::curve::Curve;
use crate::curve::ruler::Place;
use crate::error::Result;
use crate::math::polynomial::{evaluate, roots};
use crate::memory;

/// A part of a segment that clearly bends one way.
#[derive(Clone, Copy)]
struct Bend {
    from: f64,
    to: f64,
    is_left: bool,
}

impl Curve<2> {
    /// Between two bends the curve may run straight, and the inflection is then in the middle of that.
    pub fn inflections(&self) -> Result<Vec<f64>> {
        let (mut inflections, mut ends) = (Vec::new(), None::<[Bend; 2]>);
        self.each_bend(&mut |bend| {
            let [first, latest] = ends.unwrap_or([bend; 2]);
            ends = Some([first, bend]);
            if latest.is_left == bend.is_left {
                return Ok(());
            }
            memory::push(&mut inflections, latest.to.midpoint(bend.from))
        })?;
        if let Some([first, last]) =
            ends.filter(|[first, last]| self.is_closed() && first.is_left != last.is_left)
        {
            let (start, end) = self.ruler().ends();
            let past_seam = 0.5 * ((first.from - start) - (end - last.to));
            if end + past_seam < end {
                memory::push(&mut inflections, end + past_seam)?;
            } else {
                memory::push(&mut inflections, start + past_seam.max(0.0))?;
                inflections.rotate_right(1);
            }
        }
        Ok(inflections)
    }

    #[inline(never)]
    fn each_bend(&self, visit: &mut dyn FnMut(Bend) -> Result<()>) -> Result<()> {
        let ruler = self.ruler();
        // A line that has been far from the origin keeps the rounding of that place, which `noise` cannot know.
        for (segment, cubic) in self.cubics().enumerate().filter(|(_, cubic)| !cubic.is_straight()) {
            // The curvature has the sign of this quadratic.
            let scale = cubic.unit_scale();
            let turning = cubic.rebased(scale).velocity().cross_slope().0.map(|term| term.0[0]);
            let noise = 8.0 * (cubic.noise() * scale) * (cubic.size() * scale);
            let mut from = 0.0f64;
            for &to in roots(&turning, 0.0, 1.0).iter().chain([&1.0]) {
                let values = [from, from.midpoint(to), to].map(|u| evaluate(&turning, u));
                if let Some(&clear) = values.iter().find(|value| value.abs() > noise) {
                    let [from, to] = [from, to].map(|u| ruler.value(Place { segment, u }));
                    visit(Bend { from, to, is_left: clear > 0.0 })?;
                }
                from = to;
            }
        }
        Ok(())
    }
}
