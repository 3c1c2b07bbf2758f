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
    if let Some(angle) = options.corner_angle {
        let in_space = memory::collected(points.iter().map(|point| point.in_dimension()))?;
        let FitOptions { closed, corners, polyline, .. } = *options;
        for (index, position) in found(&in_space, tolerance, angle, corners, closed, polyline)? {
            points[index] = position.in_dimension();
            memory::push(&mut indices, index)?;
        }
    }
    sort::by(&mut indices, Ord::cmp)?;
    Ok(indices)
}

/// The index and the place of each corner that was not `named`. Plane points come as points in space, so that the
/// search is compiled only once.
#[inline(never)]
fn found(
    points: &[Vector<3>],
    tolerance: f64,
    angle: f64,
    named: &[usize],
    closed: bool,
    is_polyline: bool,
) -> Result<Vec<(usize, Vector<3>)>> {
    let (size, rounding) = (size(points), rounding(points));
    if size <= rounding {
        return Ok(Vec::new());
    }
    let (room, scale) = ((tolerance.min(LOOSEST * size) - rounding).max(0.0), unit_scale(size));
    let outline = Outline::new(points, scale, room * scale, closed)?;
    let mut corners =
        find(&outline, &memory::collected(named.iter().map(|&index| outline.rank_of(index)))?, angle)?;
    if !is_polyline {
        place(&outline, &mut corners)?;
        straighten(&outline, &mut corners);
    }
    memory::collected(corners.iter().filter(|corner| !corner.is_given).map(|corner| {
        let (index, has_moved) =
            (outline.index_of(corner.rank), corner.position != outline.point(corner.rank));
        (index, if has_moved { corner.position * (1.0 / scale) } else { points[index] })
    }))
}
