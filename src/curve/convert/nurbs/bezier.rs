//! Rational Bézier curves of any degree, as slices of weighted points.

use crate::math::vector::Vector;

/// The highest degree of a B-spline that comes in. It is that of Open CASCADE.
pub(super) const HIGHEST_DEGREE: usize = 25;

/// A point times its weight, and then the weight.
pub(super) type Weighted = Vector<4>;

/// Room for the control points of a span, even after it is multiplied by a cubic.
pub(super) type Room = [Weighted; HIGHEST_DEGREE + 4];

pub(super) const EMPTY_ROOM: Room = [Vector::ZERO; HIGHEST_DEGREE + 4];

pub(super) fn unweighted(Vector([x, y, z, weight]): Weighted) -> Vector<3> {
    Vector([x / weight, y / weight, z / weight])
}

/// De Casteljau's construction at `t`, on a curve over `from..to`. The `controls` become those of the part after `t`,
/// and `before` gets those of the part before it.
#[inline(never)]
pub(super) fn split(controls: &mut [Weighted], before: &mut [Weighted], [from, to]: [f64; 2], t: f64) {
    let (early, late) = ((to - t) / (to - from), (t - from) / (to - from));
    for (last, slot) in (0..controls.len()).rev().zip(before) {
        *slot = controls[0];
        let mut next = controls[last];
        for control in controls[..last].iter_mut().rev() {
            next = std::mem::replace(control, *control * early + next * late);
        }
    }
}

/// The point at `t` of a curve over `from..to`, by Horner's rule in the Bernstein basis.
pub(super) fn point(controls: &[Weighted], [from, to]: [f64; 2], t: f64) -> Vector<3> {
    let (early, late) = ((to - t) / (to - from), (t - from) / (to - from));
    let (mut sum, mut factor) = (controls[0], 1.0);
    for (index, &control) in controls.iter().enumerate().skip(1) {
        factor *= late * ((controls.len() - index) as f64 / index as f64);
        sum = sum * early + control * factor;
    }
    unweighted(sum)
}
