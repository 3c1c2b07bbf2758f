//! Lists each hole after the outline that it lies in.

use super::rebuild::Contour;
use crate::error::Result;
use crate::math::sort;
use crate::memory;

/// Orders contours, each of which comes with the number of the connected area that it bounds. Outlines come from
/// left to right, and the holes of each by their earliest source.
pub(super) fn nested(mut contours: Vec<(usize, Contour)>) -> Result<Vec<Contour>> {
    sort::by_key(&mut contours, |(area, contour)| (*area, contour.is_hole, contour.origins[0].index))?;
    let mut leftmost = memory::with_capacity(contours.len())?;
    for area in contours.chunk_by(|a, b| a.0 == b.0) {
        let nodes = area[0].1.cubics.iter().map(|cubic| cubic.p0.0);
        let least = nodes.fold([f64::INFINITY; 2], |least, node| if node < least { node } else { least });
        // Where an outline was left out as a sliver, its holes go with it.
        leftmost.extend(area.iter().map(|_| (!area[0].1.is_hole).then_some(least)));
    }
    let placed = leftmost.into_iter().zip(contours).filter_map(|(node, (_, contour))| Some((node?, contour)));
    let mut placed = memory::collected(placed)?;
    sort::by(&mut placed, |(a, _), (b, _)| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])))?;
    memory::collected(placed.into_iter().map(|(_, contour)| contour))
}
