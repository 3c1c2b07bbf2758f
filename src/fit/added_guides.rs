//! Guides that are added while the curve grows, where it leaves a corridor.

use super::corridor::Corridor;
use super::fitter::Fitter;
use super::samples::Sample;
use super::strays::{Stray, strays};
use crate::error::Result;
use crate::math::sort;
use crate::memory;

/// A guide that is added where the curve left a corridor has this share of the width as its room, so that the curve
/// on both sides of it comes inside too.
const ADDED_GUIDE_ROOM: f64 = 0.8;

/// Adds a guide wherever the curve leaves a corridor. A span beside one that misses its points gets none yet, as
/// mending that miss will reshape it anyway.
pub(super) fn guide_strays<const D: usize>(fitter: &mut Fitter<'_, D>) -> Result<()> {
    let (mut guides, count) = (Vec::new(), fitter.samples.len());
    for index in (0..fitter.spline.len()).filter(|&index| fitter.spline[index].strays) {
        if fitter.spline[fitter.spline.before(index, 1)].miss.max(fitter.spline[index + 1].miss) <= 1.0 {
            for stray in strays(&fitter.spline, index, &fitter.samples, &fitter.corridor) {
                memory::push(&mut guides, guide_for(stray, &fitter.samples, &fitter.corridor))?;
            }
        }
    }
    sort::by(&mut guides, |a, b| a.0.cmp(&b.0).then(a.1.home.total_cmp(&b.1.home)))?;
    let shifted = |border: usize| border + guides.partition_point(|&(slot, _)| slot <= border);
    for span in &mut fitter.spline.spans {
        (span.first_sample, span.end_sample) = (shifted(span.first_sample), shifted(span.end_sample));
    }
    // Inserting from the back moves each sample only once.
    let (samples, mut end) = (&mut fitter.samples, count);
    memory::reserve(samples, guides.len())?;
    samples.extend(guides.iter().map(|&(_, guide)| guide));
    for (earlier, &(slot, guide)) in guides.iter().enumerate().rev() {
        samples.copy_within(slot..end, slot + earlier + 1);
        (samples[slot + earlier], end) = (guide, slot);
    }
    Ok(())
}

/// A guide that draws a stray back to its chord, and the index of the sample that it belongs before.
///
/// Its parameter follows from its place on the chord, and not from the stray's. So the polygon itself always passes
/// every sample, and the guides can never contradict each other.
fn guide_for<const D: usize>(
    stray: Stray<D>,
    samples: &[Sample<D>],
    corridor: &Corridor<'_, D>,
) -> (usize, Sample<D>) {
    let (gap, inner) = (stray.gap, &samples[..samples.len() - 1]);
    let [first, end] = [gap, gap + 1].map(|gap| inner.partition_point(|sample| sample.gap < gap));
    let (share, step) = (corridor.share_along(gap, stray.place), samples[end].home - samples[first].home);
    let (point, home) =
        (samples[first].point + corridor.side.chord(gap) * share, samples[first].home + step * share);
    let slot = first + 1 + samples[first + 1..end].partition_point(|sample| sample.home < home);
    let room = ADDED_GUIDE_ROOM * corridor.widths[gap];
    (slot, Sample::guide(point, home, room, gap).spaced(step * share.min(1.0 - share)))
}
