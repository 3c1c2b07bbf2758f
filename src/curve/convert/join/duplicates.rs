//! Drops the curves that are drawn a second time, in any direction and with any parameter.

use std::ops::ControlFlow;

use super::neighbours::Neighbours;
use super::piece::Piece;
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;

/// Two pieces are the same only within this share of their size. Otherwise a short piece would pass for its neighbour.
const SHARE_OF_SIZE: f64 = 0.25;

/// Pieces are looked up by the point at this share of the diagonal of their box. Many different ones share a corner, or
/// the centre, but hardly the golden section.
const KEY_SHARE: f64 = 0.618_033_988_749_895;

/// Each segment is compared in so many steps. A cubic cannot stray far between them.
const STEPS: u32 = 8;

/// The distance to one of the caller's curves from a point.
pub(super) type Distance<'a> = dyn Fn(usize, Vector<3>) -> Result<f64> + 'a;

pub(super) fn without_duplicates(
    mut pieces: Vec<Piece>,
    tolerance: f64,
    distance: &Distance<'_>,
) -> Result<Vec<Piece>> {
    let key =
        |piece: &Piece| Vector(piece.bounds.low) * (1.0 - KEY_SHARE) + Vector(piece.bounds.high) * KEY_SHARE;
    let keys = Neighbours::new(memory::collected(pieces.iter().map(key).zip(0..))?)?;
    let mut is_duplicate = memory::filled(false, pieces.len())?;
    for (index, piece) in pieces.iter().enumerate() {
        if is_duplicate[index] {
            continue;
        }
        let (reach, mut outcome) = (tolerance.min(SHARE_OF_SIZE * piece.size()), Ok(()));
        // Each coordinate of the keys may differ by the reach, and √3 is less than 2.
        let _ = keys.near(key(piece), 2.0 * reach, &mut |other, _| {
            if other > index && !is_duplicate[other] {
                outcome =
                    are_same([piece, &pieces[other]], reach, distance).map(|same| is_duplicate[other] = same);
            }
            if outcome.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        outcome?;
    }
    let mut verdicts = is_duplicate.into_iter();
    pieces.retain(|_| verdicts.next() == Some(false));
    Ok(pieces)
}

/// Whether each of two pieces stays within `reach` of the other.
fn are_same([first, second]: [&Piece; 2], reach: f64, distance: &Distance<'_>) -> Result<bool> {
    let (a, b) = (first.bounds, second.bounds);
    if (Vector(a.low) - Vector(b.low)).extent().max((Vector(a.high) - Vector(b.high)).extent()) > reach {
        return Ok(false);
    }
    for (own, other) in [(first, second), (second, first)] {
        for cubic in own.draft.segments.iter().map(|segment| segment.cubic()) {
            for step in 0..=STEPS {
                if distance(other.index, cubic.derivative(f64::from(step) / f64::from(STEPS), 0))? > reach {
                    return Ok(false);
                }
            }
        }
    }
    Ok(true)
}
