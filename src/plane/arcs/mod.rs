//! A plane curve as lines and tangent arcs. The way back is in [`polyline`].
//!
//! 1. [`landmarks`]: the nodes are found where a line or a round of the drawing may start or end.
//! 2. [`whole`]: where one move fits from a landmark to a later one, it is taken. So are the two halves of a long
//!    round.
//! 3. [`stretch`]: what lies between those moves and the corners is covered with pairs of arcs, each a [`biarc`].
//!
//! A **move** is a line or an arc, a **joint** is where two meet, and a **round** is a circular part of the curve.
//! Every move passes the [`gauge`], which first rounds it as the [`machine`] would, if there is one, and then
//! bounds its [`distance`] from the curve. So what is checked is what is returned.

mod arc;
mod biarc;
mod distance;
mod gauge;
mod landmarks;
mod machine;
mod path;
pub mod polyline;
pub mod seam;
mod search;
mod stretch;
mod whole;

use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{MOST_RESULTS, ROUNDING, check_above_rounding, check_tolerance};
use crate::math::real::unit_scale;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;
use arc::Arc;
use gauge::Gauge;
use landmarks::landmarks;
use machine::Machine;
use path::Path;
use stretch::Stretch;
use whole::WholeMove;

/// The least tolerance, as a share of the coordinates. Their rounding then takes about 1% of it.
const FINEST_TOLERANCE: f64 = 1e-12;

impl Curve<2> {
    pub fn arcs(&self, tolerance: f64, resolution: Option<f64>) -> Result<Vec<[f64; 3]>> {
        check_tolerance(tolerance)?;
        let [low, high] = self.bounds().map(Vector);
        let extent = low.extent().max(high.extent());
        let machine = resolution.map(|resolution| Machine::new(resolution, tolerance, extent)).transpose()?;
        check_above_rounding(tolerance, FINEST_TOLERANCE * extent)?;
        let cure = "the curve would need more than 10,000,000 arcs; give a larger tolerance";
        let too_many = Error::new(ErrorKind::Limit, "tolerance", cure).number(tolerance);
        if self.fewest_arcs(tolerance) > MOST_RESULTS as f64 {
            return Err(too_many);
        }

        // A tolerance beyond the size of the curve is taken as that size, so that the result still has some shape.
        let least = machine.map_or(FINEST_TOLERANCE * extent, |machine| machine.least_tolerance());
        let scale = unit_scale(extent.max(least));
        let rounding = ROUNDING * extent * scale;
        // The path may be off by `rounding` along each axis, and the arithmetic by as much again.
        let tolerance = tolerance.min((high - low).extent()).max(least) * scale - 3.0 * rounding;
        let path = Path::new(self, scale, rounding)?;
        let gauge = Gauge { path: &path, tolerance, machine: machine.map(|it| it.scaled(scale, tolerance)) };

        let row = |Vector([x, y]): Vector<2>, bulge: f64| [x / scale, y / scale, bulge];
        let mut rows = Vec::new();
        each_move(&gauge, |arc| match rows.len() {
            MOST_RESULTS.. => Err(too_many),
            _ if arc.start == arc.end => Ok(()),
            _ => memory::push(&mut rows, row(arc.start, arc.bulge)),
        })?;
        let ends = gauge.rounded(Arc::line(path.leaving(0).point, path.arriving(path.cubics().len()).point));
        if rows.is_empty() {
            memory::push(&mut rows, row(ends.start, 0.0))?;
        }
        memory::push(&mut rows, row(ends.end, 0.0))?;
        Ok(rows)
    }

    /// A quick and low estimate, by which a hopeless tolerance is refused before the work is done.
    fn fewest_arcs(&self, tolerance: f64) -> f64 {
        /// An arc of length h misses a spiral by at least κ'h³/125, and the spiral's angles to its chord differ by
        /// κ'h²/6. So the error is at least that difference times h, divided by this factor.
        const SPIRAL_FACTOR: f64 = 125.0 / 6.0;
        /// A piece that needs fewer arcs than this may share them with its neighbours.
        const FEW: f64 = 3.0;
        let count = |cubic: Cubic<2>| {
            let skew = (cubic.p1 - cubic.p0).unit().wedge(cubic.v0 + cubic.v1).abs();
            let cubed = skew / (SPIRAL_FACTOR * tolerance);
            if cubed > FEW * FEW * FEW { cubed.cbrt() } else { 0.0 }
        };
        self.cubics().flat_map(|cubic| [cubic.part(0.0, 0.5), cubic.part(0.5, 1.0)]).map(count).sum()
    }
}

/// Gives the moves to `emit`, in order. Some may have no length.
fn each_move(gauge: &Gauge<'_>, mut emit: impl FnMut(Arc) -> Result<()>) -> Result<()> {
    let landmarks = landmarks(gauge)?;
    // Moves have been emitted up to the node `covered`. What is passed over after that is left for the next stretch.
    let (mut ahead, mut covered) = (&landmarks[..], 0);
    while let [landmark, later @ ..] = ahead {
        let whole = if later.is_empty() { None } else { WholeMove::longest(gauge, ahead) };
        let steps = whole.as_ref().map_or(1, |whole| whole.steps);
        let feature = whole.filter(|whole| whole.is_feature(gauge, ahead));
        if covered < landmark.node && (landmark.is_corner || later.is_empty() || feature.is_some()) {
            Stretch { gauge, end: landmark.node }.cover_from(covered, &mut emit)?;
            covered = landmark.node;
        }
        if let Some(feature) = feature {
            [Some(feature.arc), feature.second_half].into_iter().flatten().try_for_each(&mut emit)?;
            covered = ahead[steps].node;
        }
        ahead = &ahead[steps..];
    }
    Ok(())
}
