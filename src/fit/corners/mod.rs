//! The corners of a fit: those that the caller names, and those that are found.
//!
//! 1. [`outline`]: the distinct points are measured along their path, and jagged steps are marked.
//! 2. [`find()`]: a sharp point among clean ones is a corner. Among noisy ones, a corner is where the two straight
//!    arms of a [`wedge`] follow the points better than one smooth curve does.
//! 3. [`place()`]: a corner among noisy points moves to where its two sides meet.
//! 4. [`straighten()`]: it moves a little more, if that lets a side be a line.

mod corner;
mod find;
mod outline;
mod place;
mod regression;
mod straighten;
mod wedge;

use super::options::FitOptions;
use super::side::{LOOSEST, rounding, size};
use crate::error::Result;
use crate::math::real::unit_scale;
use crate::math::sort;
use crate::math::vector::Vector;
use crate::memory;
use find::find;
use outline::Outline;
use place::place;
use straighten::straighten;

/// Returns the indices of all corners, in order. A found corner takes the place of a point, which it moves by
/// less than the tolerance. Named corners, open ends and the vertices of a polyline never move.
pub(super) fn settle<const D: usize>(
    points: &mut [Vector<D>],
    tolerance: f64,
    options: &FitOptions<'_, D>,
) -> Result<Vec<usize>> {
    let mut indices = memory::copied(options.corners)?;
    if let Some(angle) = options.corner_angle
        && size(points) > rounding(points)
    {
        let (size, rounding) = (size(points), rounding(points));
        let (room, scale) = ((tolerance.min(LOOSEST * size) - rounding).max(0.0), unit_scale(size));
        let outline = Outline::new(points, scale, room * scale, options.closed)?;
        let named = memory::collected(options.corners.iter().map(|&index| outline.rank_of(index)))?;
        let mut corners = find(&outline, &named, angle)?;
        if !options.polyline {
            place(&outline, &mut corners)?;
            straighten(&outline, &mut corners);
        }
        for corner in corners.iter().filter(|corner| !corner.is_given) {
            let index = outline.index_of(corner.rank);
            if corner.position != outline.point(corner.rank) {
                points[index] = corner.position * (1.0 / scale);
            }
            memory::push(&mut indices, index)?;
        }
    }
    sort::by(&mut indices, Ord::cmp)?;
    Ok(indices)
}
