//! A quick way to see that a piece of an outline is too near to the curve, so that it can be left out. On a rough
//! curve nearly all are, and each would cross many others.

use super::job::Job;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cover {
    Nothing,
    AnEnd,
    Whole,
}

/// How much of a piece lies within `radius` of one of the nodes that are 1, 2, 4 and so on from its `segment`.
pub(super) fn cover(job: &Job<'_>, segment: usize, piece: &Cubic<2>, radius: f64) -> Cover {
    let (controls, count, mut cover) = (piece.bezier().map(Vector), job.curve.points().len(), Cover::Nothing);
    let wrapped = |index: usize| if index < count { index } else { index - count };
    for step in (0..usize::BITS).map(|power| 1 << power).take_while(|&step| step <= count && radius > 0.0) {
        let indices = match job.curve.is_closed() {
            true => [wrapped(segment + count - (step - 1)), wrapped(segment + step)],
            false => [(segment + 1).saturating_sub(step), (segment + step).min(count - 1)],
        };
        let witnesses = indices.map(|index| job.node(index));
        for witness in witnesses {
            let is_inside = |control: &Vector<2>| (*control - witness).squared() < radius * radius;
            if controls.iter().all(is_inside) {
                return Cover::Whole;
            }
            if is_inside(&controls[0]) || is_inside(&controls[3]) {
                cover = Cover::AnEnd;
            }
        }
        if witnesses.iter().all(|&witness| (witness - controls[0]).squared() > 4.0 * radius * radius) {
            break;
        }
    }
    cover
}
