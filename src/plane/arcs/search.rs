//! The search for how far along the path one step can reach.

/// The search stops when the reach is known to this share.
const PRECISION: f64 = 0.02;

/// It aims at this share of the tolerance, so that a try that is slightly off still fits.
const AIM: f64 = 0.97;

/// A try that uses this share of the tolerance is accepted. The error grows with the cube of the reach, so at most 2%
/// of the reach is lost.
const ENOUGH: f64 = 0.94;

/// No try is more than so many times as long as the one before it, or as short.
const GREATEST_FACTOR: f64 = 4.0;

/// A try stays this share of the remaining range away from both its ends, so that the range always shrinks.
const MARGIN: f64 = 0.25;

/// What came of a try.
pub(super) struct Trial<T> {
    pub step: T,
    /// The distance that it covers, which is less than was asked for at the end of the stretch.
    pub reach: f64,
    pub is_last: bool,
    /// The share of the tolerance that it uses.
    pub strain: f64,
}

/// Nearly the longest trial that keeps the tolerance, searching from a `guess`. None if it would be under `least`.
pub(super) fn longest<T>(guess: f64, least: f64, attempt: impl Fn(f64) -> Trial<T>) -> Option<Trial<T>> {
    let (mut best, mut too_far, mut next) = (None::<Trial<T>>, f64::INFINITY, guess.max(least));
    loop {
        let trial = attempt(next);
        let estimate = trial.reach * growth(trial.strain);
        if trial.strain <= 1.0 {
            if trial.is_last || trial.strain >= ENOUGH {
                return Some(trial);
            }
            best = Some(trial);
        } else {
            too_far = trial.reach;
        }
        next = match &best {
            None if too_far <= least => return None,
            None => estimate.min((1.0 - PRECISION) * too_far).max(least),
            Some(_) if too_far == f64::INFINITY => estimate.max((1.0 + PRECISION) * next),
            Some(trial) if too_far <= (1.0 + PRECISION) * trial.reach => return best,
            Some(trial) => {
                let margin = MARGIN * (too_far - trial.reach);
                estimate.max(trial.reach + margin).min(too_far - margin)
            }
        };
    }
}

/// By how much to multiply a reach with this strain. The power 5/16 stands in for a cube root, which would not have
/// the same bits on every platform.
fn growth(strain: f64) -> f64 {
    let fourth_root = (AIM / strain.min(f64::MAX)).sqrt().sqrt();
    (fourth_root * fourth_root.sqrt().sqrt()).clamp(1.0 / GREATEST_FACTOR, GREATEST_FACTOR)
}
