//! Guides keep the fit near the interpolant where the points are too few to shape it.
//!
//! Dense points need none, so a gap gets its guides only once the knots have closed in on it.

use super::corridor::{Corridor, SHORTEST_BENT};
use super::fitter::Fitter;
use super::interpolant::Interpolant;
use super::samples::Sample;
use crate::error::Result;
use crate::memory;

/// A gap is sparse if it takes more than this share of its span, which then has too few points to hold a cubic.
const SPARSE: f64 = 0.4;

/// A guide's room is the tolerance, plus this share of its leg's height. It was tuned on sketches and thinned race
/// tracks: more saves few segments, and less gains little fairness.
const LATITUDE: f64 = 0.1;

/// Guides use only this share of a corridor's width, so that the curve between them is inside too.
const USED_SHARE: f64 = 0.9;

/// Gives guides to the sparse gaps that have none, and to all those of a span that is astray.
pub(super) fn add_guides<const D: usize>(fitter: &mut Fitter<'_, D>) -> Result<()> {
    let Fitter { spline, samples, corridor, interpolant, .. } = fitter;
    // Each guide comes with the index of the sample that it belongs before.
    let (mut guides, mut legs) = (Vec::new(), interpolant.legs.iter().enumerate().peekable());
    for span in &spline.spans {
        let longest_unguided = if span.is_astray { 0.0 } else { SPARSE * span.step() };
        while let Some((index, leg)) = legs.next_if(|(_, leg)| leg.home < span.end) {
            if leg.step > longest_unguided.max(SHORTEST_BENT * corridor.tolerance) {
                let slot = samples.partition_point(|sample| sample.home <= leg.home);
                if !samples[slot].is_guide {
                    guides_of(index, interpolant, corridor)
                        .try_for_each(|guide| memory::push(&mut guides, (slot, guide)))?;
                }
            }
        }
    }
    let shifted = |border: usize| border + guides.partition_point(|&(slot, _)| slot <= border);
    for span in &mut spline.spans {
        (span.first_sample, span.end_sample) = (shifted(span.first_sample), shifted(span.end_sample));
    }
    // Inserting from the back moves each sample only once.
    let mut end = samples.len();
    memory::reserve(samples, guides.len())?;
    samples.extend(guides.iter().map(|&(_, guide)| guide));
    for (earlier, &(slot, guide)) in guides.iter().enumerate().rev() {
        samples.copy_within(slot..end, slot + earlier + 1);
        (samples[slot + earlier], end) = (guide, slot);
    }
    Ok(())
}

/// The guides of a leg. They lie on its middle cubic, about a third of the leg apart.
fn guides_of<const D: usize>(
    index: usize,
    interpolant: &Interpolant<D>,
    corridor: &Corridor<'_, D>,
) -> impl Iterator<Item = Sample<D>> {
    let (leg, [first, middle, _]) = (interpolant.legs[index], interpolant.segments(index));
    let (sleeve, from) = (corridor.of_gap(leg.gap), interpolant.knots(index)[1]);
    let [near, far] = middle.ends.map(|node| sleeve.offset(node).norm());
    let width = USED_SHARE * sleeve.width;
    let room = (corridor.tolerance + LATITUDE * near.max(far)).min(width);
    let parts = ((3.0 * middle.step / leg.step + 0.5) as u32).max(1);
    (0..=parts).map(move |part| {
        let u = f64::from(part) / f64::from(parts);
        let place = middle.cubic().derivative(u, 0);
        // It moves toward the chord until its room lies in the corridor, but the interpolant must stay in that room.
        let offset = sleeve.offset(place);
        let shift = (offset.norm() + room - width).max(0.0).min(USED_SHARE * room);
        let guide =
            Sample::new(place - offset.unit() * shift, from + u * middle.step, room, first.step, leg.gap);
        Sample { is_guide: true, ..guide }
    })
}
