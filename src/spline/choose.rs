//! Trying several options on the same points, as the paper's conclusion proposes.

use super::Spline;
use crate::curve::knots::separate;
use crate::error::{Error, ErrorKind, Result};
use crate::interpolate::options::{Knots, Method, Options};
use crate::memory;
use crate::segment::energy::Energy;

/// What [`choose`] minimises.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Measure {
    /// The paper's energy, ∫κ² dt.
    Energy,
    /// The paper's curvature variation, ∫(dκ/dt)² dt.
    Variation,
    /// Bending × length, the only one that depends on the shape alone.
    #[default]
    Score,
}

impl Measure {
    /// This measure of a curve.
    pub fn of(self, energy: &Energy) -> f64 {
        match self {
            Self::Energy => energy.energy,
            Self::Variation => energy.variation,
            Self::Score => energy.score(),
        }
    }
}

/// The outcome of [`choose`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Choice {
    /// The index of the best candidate. In a tie, the first one wins.
    pub best: usize,
    /// The measures of every candidate's curve.
    pub energies: Vec<Energy>,
}

/// Builds and measures a curve for each candidate. [`Options::candidates`] gives a good list.
///
/// A corner costs nothing in any measure. So a curve with a corner that no constraint asked for ranks behind those
/// that have none.
///
/// ```
/// use meqspline::{Measure, Method, Options, choose};
///
/// let points = [[0.0, 0.0], [1.0, 3.0], [2.0, 1.0], [3.0, 2.0]];
/// let candidates: Vec<_> = Options::default().candidates().collect();
/// let choice = choose(&points, &candidates, Measure::Score)?;
/// assert_eq!(candidates[choice.best].method, Method::Fair);
/// # Ok::<(), meqspline::Error>(())
/// ```
pub fn choose<const D: usize>(
    points: &[[f64; D]],
    candidates: &[Options<'_, D>],
    measure: Measure,
) -> Result<Choice> {
    let (mut energies, mut best) = (memory::with_capacity(candidates.len())?, None);
    for (index, options) in candidates.iter().enumerate() {
        let spline = Spline::new(points, options).map_err(|error| error.in_candidate(index))?;
        energies.push(spline.energy());
        let value = measure.of(&energies[index]);
        let rank = (value.is_infinite(), spline.has_corner_of_its_own(options)?, value);
        if best.is_none_or(|(_, least)| rank < least) {
            best = Some((index, rank));
        }
    }
    let (best, _) =
        best.ok_or_else(|| Error::new(ErrorKind::Argument, "candidates", "give at least one").integer(0))?;
    Ok(Choice { best, energies })
}

impl<const D: usize> Spline<D> {
    /// Whether it kinks anywhere but at a point that has a constraint in the `options` that it was made with.
    fn has_corner_of_its_own(&self, options: &Options<'_, D>) -> Result<bool> {
        let (corners, knots) = (self.corners()?, self.curve.knots());
        let mut is_own = memory::filled(true, corners.len())?;
        for &(point, _) in options.constraints {
            // A point that closes a loop is its start.
            let node =
                self.recipe.as_ref().map_or(point, |recipe| recipe.node_of(point)) % self.segment_count();
            if let Ok(rank) = corners.binary_search_by(|corner| corner.t.total_cmp(&knots[node])) {
                is_own[rank] = false;
            }
        }
        Ok(is_own.contains(&true))
    }
}

impl<const D: usize> Options<'_, D> {
    /// These options with each method in turn, on the knots that suit it. The caller's own knots stay.
    pub fn candidates(self) -> impl Iterator<Item = Self> {
        let pairs = [
            (Method::MinEnergy, Knots::Chordal),
            (Method::CatmullRom, Knots::Chordal),
            (Method::CatmullRom, Knots::Centripetal),
            (Method::Cardinal { tension: 0.0 }, Knots::Chordal),
            (Method::Round, Knots::Chordal),
            (Method::Fair, Knots::Chordal),
            (Method::Smooth, Knots::Chordal),
            (Method::Taut, Knots::Chordal),
            (Method::SmoothTaut, Knots::Chordal),
        ];
        // A method of three cubics a span puts two knots between each two of the caller's.
        let is_crowded =
            |pair: &[f64]| pair[0] < pair[1] && !separate(&mut [pair[0], pair[0], pair[1], pair[1]]);
        let has_room = !matches!(self.knots, Knots::Given(knots) if knots.windows(2).any(is_crowded));
        pairs.into_iter().filter(move |&(method, _)| has_room || method.cubics_a_span() == 1).filter_map(
            move |(method, knots)| match self.knots {
                Knots::Given(_) => (knots == Knots::Chordal).then_some(self.method(method)),
                _ => Some(self.method(method).knots(knots)),
            },
        )
    }
}
