//! What a route must meet exactly: its ends and their directions, legs without width, and pins.

use super::corridor::Corridor;
use super::passages::Passages;
use crate::curve::ruler::Ruler;
use crate::error::Result;
use crate::fairing::draft::Draft;
use crate::math::vector::Vector;
use crate::memory;

/// Pins that share control points disturb each other, and are put right in turn up to so many times.
const MOST_SWEEPS: usize = 100;

/// A pin is left alone if the squared weights of its free control points sum to less, as they would have to go far.
const LEAST_LEVERAGE: f64 = 1e-4;

/// Puts in place the control points that have no freedom, and says which they are.
pub(super) fn hold(draft: &mut Draft, passages: &Passages, corridor: &Corridor) -> Result<Vec<bool>> {
    let count = draft.controls.len();
    let mut is_held = memory::filled(false, count)?;
    for (index, leg) in corridor.legs.iter().enumerate().filter(|(_, leg)| corridor.is_line(leg)) {
        let origin = leg.ends[0].centre;
        for (place, _) in passages.parts(index, Ruler { marks: &draft.knots, wraps: draft.closed }) {
            for control in draft.window(place.segment) {
                draft.controls[control] =
                    origin + leg.direction * leg.direction.dot(draft.controls[control] - origin);
                is_held[control] = true;
            }
        }
    }
    if !corridor.closed {
        let ends = [
            (0, 1, corridor.discs[0], draft.step(0)),
            (count - 1, count - 2, corridor.discs[corridor.legs.len()], -draft.step(draft.span_count() - 1)),
        ];
        for ((end, inner, disc, step), direction) in ends.into_iter().zip(corridor.directions) {
            (draft.controls[end], is_held[end]) = (disc.centre, true);
            if let Some(direction) = direction {
                (draft.controls[inner], is_held[inner]) = (disc.centre + direction * (step / 3.0), true);
            }
        }
    }
    Ok(is_held)
}

/// Takes the curve through each pin at its passage, by the least moves of the free control points (Kaczmarz's
/// method). The search has already brought it very near.
pub(super) fn meet_pins(
    draft: &mut Draft,
    is_held: &[bool],
    pins: &[usize],
    passages: &Passages,
    corridor: &Corridor,
) {
    for _ in 0..MOST_SWEEPS {
        let mut worst: f64 = 0.0;
        for &pin in pins {
            let place = Ruler { marks: &draft.knots, wraps: draft.closed }.place(passages.0[pin]);
            let (window, weights) =
                (draft.window(place.segment), draft.basis(place.segment).derivative(place.u, 0));
            let free =
                Vector([0, 1, 2, 3].map(|rank| if is_held[window[rank]] { 0.0 } else { weights.0[rank] }));
            if free.squared() < LEAST_LEVERAGE {
                continue;
            }
            let miss =
                corridor.discs[pin].centre - draft.segment(place.segment).cubic().derivative(place.u, 0);
            for (control, weight) in window.into_iter().zip(free.0) {
                draft.controls[control] = draft.controls[control] + miss * (weight / free.squared());
            }
            worst = worst.max(miss.extent());
        }
        if worst <= 0.25 * corridor.rounding {
            break;
        }
    }
}
