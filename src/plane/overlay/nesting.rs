//! Puts each hole behind the outline that it lies in.

use super::rebuild::Contour;
use crate::error::{Error, ErrorKind, Result};
use crate::math::sort;
use crate::math::vector::Vector;
use crate::memory;
use crate::plane::loops;
use crate::segment::cubic::Cubic;

/// After so many halvings a part of a cubic is a point, but for rounding.
const MOST_HALVINGS: u32 = 60;

/// Orders contours that do not cross. Outlines come by their earliest source, and so do the holes of each.
pub(super) fn nested(mut contours: Vec<Contour>) -> Result<Vec<Contour>> {
    sort::by_key(&mut contours, |contour| (contour.is_hole, contour.origins[0].index))?;
    let count = contours.partition_point(|contour| !contour.is_hole);
    if count == contours.len() || count == 1 {
        return Ok(contours);
    }
    let measured = |(index, Contour { cubics, .. }): (usize, &Contour)| {
        (loops::area(cubics), loops::bounds(cubics.iter().copied()), index)
    };
    let mut outlines = memory::collected(contours[..count].iter().enumerate().map(measured))?;
    sort::by(&mut outlines, |a, b| a.0.total_cmp(&b.0))?;

    let mut owners = memory::collected(0..contours.len())?;
    for (hole, owner) in contours.iter().zip(&mut owners).skip(count) {
        // Contours touch only at their nodes.
        let point = hole.cubics[0].derivative(0.5, 0);
        let mut candidates = outlines.iter().filter(|(_, bounds, _)| bounds.contains(&point.0)).peekable();
        *owner = loop {
            let Some(&(.., index)) = candidates.next() else {
                return Err(Error::new(
                    ErrorKind::Internal,
                    "internal error",
                    "a hole lies in no outline; please report it",
                ));
            };
            let winding = || {
                contours[index].cubics.iter().map(|cubic| crossings(cubic, point, MOST_HALVINGS)).sum::<i32>()
            };
            if candidates.peek().is_none() || winding() != 0 {
                break index;
            }
        };
    }
    let mut ranked = memory::collected(owners.into_iter().zip(0usize..).zip(contours))?;
    sort::by_key(&mut ranked, |&(rank, _)| rank)?;
    memory::collected(ranked.into_iter().map(|(_, contour)| contour))
}

/// How often a cubic crosses the ray from a point to the right: upward, less downward.
fn crossings(cubic: &Cubic<2>, point: Vector<2>, halvings: u32) -> i32 {
    let controls = cubic.controls().map(|control| (control - point).0);
    let is_above = controls.map(|[_, y]| y > 0.0);
    if is_above == [is_above[0]; 4] || controls.iter().all(|&[x, _]| x < 0.0) {
        0
    } else if halvings == 0 || controls.iter().all(|&[x, _]| x > 0.0) {
        i32::from(is_above[3]) - i32::from(is_above[0])
    } else {
        crossings(&cubic.part(0.0, 0.5), point, halvings - 1)
            + crossings(&cubic.part(0.5, 1.0), point, halvings - 1)
    }
}
