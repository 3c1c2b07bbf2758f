//! A closer cubic for a stretch of an offset: the same ends and headings, with handles found by least squares.
//!
//! It need only lie near the offset, without matching its parameter. So one such cubic does the work of two or three
//! that match it.

use super::strand::Station;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

/// Where the offset is sampled. The error of such a fit has up to four humps, whose tops are at most a quarter higher
/// than the nearest of these.
const SAMPLES: [f64; 7] = [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875];

/// Samples that land farther apart than this on the cubic could miss a hump.
const WIDEST_STEP: f64 = 0.22;

/// A first guess that is off by more than this many times the accuracy is not worth refining.
const HOPELESS: f64 = 1000.0;

/// A few rounds are enough: if the error falls at all, it falls fast.
const ROUNDS: usize = 3;

/// On a nearly straight stretch many handles fit about equally well. This share of damping keeps them near the guess.
const DAMPING: f64 = 1e-3;

/// A cubic within `accuracy` of an offset that runs forward, from a `guess` that is off by `error`.
pub(super) fn refitted(
    guess: Cubic<2>,
    error: f64,
    accuracy: f64,
    offset: &dyn Fn(f64) -> Station,
) -> Option<Cubic<2>> {
    if error > HOPELESS * accuracy || guess.v0 == Vector::ZERO || guess.v1 == Vector::ZERO {
        return None;
    }
    let stations = SAMPLES.map(offset);
    if stations.iter().any(|station| station.speed <= 0.0) {
        return None;
    }
    let (mut cubic, mut params) = (guess, SAMPLES);
    for round in 0..=ROUNDS {
        let misses = align(&cubic, &stations, &mut params);
        if misses.iter().all(|miss| miss.squared() <= accuracy * accuracy) {
            return (are_spread(&params) && runs_forward(&cubic, stations[SAMPLES.len() / 2].heading))
                .then_some(cubic);
        } else if round < ROUNDS {
            cubic = with_better_handles(cubic, &stations, &params, &misses)?;
        }
    }
    None
}

/// Moves each parameter to where the cubic passes its station, and returns the vectors from the stations to there.
fn align(cubic: &Cubic<2>, stations: &[Station; 7], params: &mut [f64; 7]) -> [Vector<2>; 7] {
    let powers = cubic.powers();
    std::array::from_fn(|index| {
        let (Station { point, heading, .. }, u) = (stations[index], &mut params[index]);
        for _ in 0..2 {
            *u -= (powers.derivative(*u, 0) - point).dot(heading) / powers.derivative(*u, 1).dot(heading);
        }
        powers.derivative(*u, 0) - point
    })
}

/// One Gauss-Newton step on the lengths of the two handles. None if it would reverse a handle.
fn with_better_handles(
    cubic: Cubic<2>,
    stations: &[Station; 7],
    params: &[f64; 7],
    misses: &[Vector<2>; 7],
) -> Option<Cubic<2>> {
    let (mut normal, mut right_side) = ([Vector::<2>::ZERO; 2], Vector::<2>::ZERO);
    for ((station, &u), miss) in stations.iter().zip(params).zip(misses) {
        // How the miss across the offset grows as each handle is stretched.
        let weights = [u * (1.0 - u) * (1.0 - u), -u * u * (1.0 - u)];
        let slope = Vector([
            weights[0] * station.heading.wedge(cubic.v0),
            weights[1] * station.heading.wedge(cubic.v1),
        ]);
        normal = [0, 1].map(|row| normal[row] + slope * slope.0[row]);
        right_side = right_side - slope * station.heading.wedge(*miss);
    }
    let damping = DAMPING * (normal[0].0[0] + normal[1].0[1]);
    let [first, second] = [normal[0] + Vector([damping, 0.0]), normal[1] + Vector([0.0, damping])];
    let stretch =
        [right_side.wedge(second), first.wedge(right_side)].map(|minor| 1.0 + minor / first.wedge(second));
    stretch.iter().all(|&factor| factor > 0.0).then(|| Cubic {
        v0: cubic.v0 * stretch[0],
        v1: cubic.v1 * stretch[1],
        ..cubic
    })
}

fn are_spread(params: &[f64; 7]) -> bool {
    let (starts, ends) = ([0.0].iter().chain(params), params.iter().chain([&1.0]));
    starts.zip(ends).all(|(start, end)| (0.0..=WIDEST_STEP).contains(&(end - start)))
}

fn runs_forward(cubic: &Cubic<2>, heading: Vector<2>) -> bool {
    cubic.hodograph().iter().all(|velocity| velocity.dot(heading) > 0.0)
}
