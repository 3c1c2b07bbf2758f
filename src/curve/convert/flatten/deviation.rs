//! How far a cubic can stray from its chord.

use crate::math::real::Real;
use crate::segment::cubic::Cubic;

/// Keeps a division of zero by zero finite. The cubics here have sizes up to about 1.
const TINY: f64 = 1e-200;

/// An upper bound on the square of the distance, nearly exact for arcs and S-bends.
#[inline(always)]
pub(super) fn squared_deviation<const D: usize, R: Real>(
    piece: &Cubic<D, R>,
    any_below: impl Fn(R, f64) -> bool,
) -> R {
    let chord = piece.p1 - piece.p0;
    let inverse = (chord.squared() + TINY).inverse();
    let (along0, along1) = (piece.v0.dot(chord) * inverse, piece.v1.dot(chord) * inverse);
    let (across0, across1) = (piece.v0 - chord * along0, piece.v1 - chord * along1);

    // Sideways, with x in [-1, 1], it is at most (1 - x²)(bow + wave |x|) / 8, which peaks at this x.
    let (bow, wave) = ((across0 - across1).squared(), (across0 + across1).squared());
    let (reach, bow, wave) = ((bow + wave * 3.0).square_root(), bow.square_root(), wave.square_root());
    let x = wave / (bow + reach + TINY);
    let sideways = (bow + wave * x) * (x * x - 1.0) * 0.125;

    // It stays between its ends if its control points do.
    if !any_below(along0.lesser(along1).lesser(-along0.greater(along1) + 3.0), 0.0) {
        return sideways * sideways;
    }
    let lengthwise = overshoot(along0, along1);
    sideways * sideways + lengthwise * lengthwise * chord.squared()
}

/// How far the cubic from 0 to 1 with these end slopes leaves [0, 1].
#[inline(always)]
fn overshoot<R: Real>(start: R, end: R) -> R {
    let (zero, one) = (start.constant(0.0), start.constant(1.0));
    let cubic = start + end - 2.0;
    let square = cubic + start - 1.0;
    // Its slope is 3 cubic u² - 2 square u + start.
    let root = (square * square - cubic * start * 3.0).greater(zero).square_root();
    let pivot = square + square.if_below(zero, -root, root);
    let mut most = zero;
    for turn in [pivot / (cubic * 3.0), start / pivot] {
        // A NaN becomes 0 here.
        let u = turn.greater(zero).lesser(one);
        let value = (start + (cubic * u - square) * u) * u;
        most = most.greater(-value).greater(value - 1.0);
    }
    most
}
