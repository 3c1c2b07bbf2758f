//! Angles, sines and cosines, to the last digits, and with the same bits on every platform.

use std::f64::consts::{FRAC_PI_2, PI};

use super::vector::Vector;

/// The terms of a series that are summed. The next is under 1e-18 of the first: for the arctangent up to the tangent of
/// π/16, and for the sine and the cosine up to π/4.
const TERMS: u32 = 12;

/// The angle between two unit vectors, from 0 to π.
pub(crate) fn angle_between(from: Vector<3>, to: Vector<3>) -> f64 {
    let (sine, cosine) = (from.cross(to).norm(), from.dot(to));
    let (axis, tangent) = match sine > cosine.abs() {
        true => (FRAC_PI_2, -cosine / sine),
        false => (if cosine > 0.0 { 0.0 } else { PI }, sine / cosine),
    };
    axis + arctangent(tangent)
}

/// The tangent of half of an angle, from the `tangent` of that angle.
pub(crate) fn tangent_of_half(tangent: f64) -> f64 {
    tangent / (1.0 + (1.0 + tangent * tangent).sqrt())
}

/// For an angle up to 2π either way. The series are summed for an eighth of it, which is then doubled three times.
pub(crate) fn sine_and_cosine(angle: f64) -> (f64, f64) {
    let x = angle / 8.0;
    let series = |odd: u32| {
        let powers = (1..TERMS).rev().map(|term| f64::from(2 * term + odd));
        powers.fold(1.0, |sum, power| 1.0 - x * x * sum / (power * (power - 1.0)))
    };
    (0..3)
        .fold((x * series(1), series(0)), |(sine, cosine), _| (2.0 * sine * cosine, 1.0 - 2.0 * sine * sine))
}

/// For a tangent from -1 to 1.
fn arctangent(tangent: f64) -> f64 {
    let x = tangent_of_half(tangent_of_half(tangent));
    4.0 * x * (0..TERMS).rev().fold(0.0, |sum, term| 1.0 / f64::from(2 * term + 1) - x * x * sum)
}
