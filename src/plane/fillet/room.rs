//! The largest radius that fits, for the message of a refusal.
//!
//! It has three significant digits, and exactly the number that is shown has been checked to fit.

use super::outline::Outline;
use crate::error::{Error, ErrorKind, Result};

/// The error for a `side` that has no room for its arcs. If all corners have `one_radius`, it names the tightest corner
/// of the whole curve, so that the next call can succeed.
#[cold]
pub(super) fn refusal(outline: &Outline, side: usize, one_radius: bool, least: f64) -> Result<Error> {
    let (mut blamed, mut largest) = (outline.stops[side], f64::INFINITY);
    for side in side..if one_radius { outline.side_count() } else { side + 1 } {
        let fits = |radius: f64| {
            let (start, end) = (outline.touches(side, radius)?, outline.touches(side + 1, radius)?);
            Ok(outline.kept(side, start, end).is_some())
        };
        if largest == 0.0 || fits(largest)? {
            continue;
        }
        let [start, end] = [outline.stops[side], outline.stops[side + 1]];
        let (room, too_large) = largest_that(&fits, largest.min(start.radius.max(end.radius)), least)?;
        // An arc that fails by itself is to blame. Of two that are in each other's way, the larger is.
        let is_end = outline.touches(side, too_large)?.is_some()
            && (outline.touches(side + 1, too_large)?.is_none() || end.radius > start.radius);
        (blamed, largest) = (if is_end { end } else { start }, room);
    }
    let refuse = |cure| Error::new(ErrorKind::Argument, "corners", cure).at(blamed.corner);
    Ok(match largest {
        0.0 => refuse("no arc fits between its sides; give it a radius of 0"),
        _ => refuse("give a smaller radius, or 0 to leave the corner").room(largest, blamed.radius),
    })
}

/// The largest radius of three digits that `fits`, or 0 if none does down to the `least`. With it comes one that is
/// just too large.
#[inline(never)]
fn largest_that(fits: &dyn Fn(f64) -> Result<bool>, mut too_large: f64, least: f64) -> Result<(f64, f64)> {
    let mut try_out = |radius: f64| -> Result<bool> {
        let is_fitting = radius < too_large && fits(radius)?;
        too_large = if is_fitting { too_large } else { too_large.min(radius) };
        Ok(is_fitting)
    };
    let mut exponent = 0;
    while try_out(decimal(1000, exponent))? {
        exponent += 1;
    }
    while !try_out(decimal(100, exponent))? {
        if decimal(100, exponent) < least {
            return Ok((0.0, too_large));
        }
        exponent -= 1;
    }
    let (mut low, mut high) = (100u32, 1000);
    while high - low > 1 {
        let middle = low.midpoint(high);
        *(if try_out(decimal(middle, exponent))? { &mut low } else { &mut high }) = middle;
    }
    let room = decimal(low, exponent);
    Ok((if room < least { 0.0 } else { room }, too_large))
}

/// Up to 1e22 a power of ten is exact, so this is the double that prints as those digits.
#[inline(never)]
fn decimal(digits: u32, exponent: i32) -> f64 {
    let power = (0..exponent.abs()).fold(1.0, |power, _| power * 10.0);
    if exponent < 0 { f64::from(digits) / power } else { f64::from(digits) * power }
}
