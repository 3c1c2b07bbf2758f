//! Which points lie in a region.

use super::region::Fill;
use crate::curve::Curve;
use crate::curve::query::hull::Hull;
use crate::curve::query::tree::Tree;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::check_points;
use crate::math::vector::Vector;
use crate::memory;

pub(crate) fn contains(curves: &[&Curve<2>], points: &[[f64; 2]], fill: Fill) -> Result<Vec<bool>> {
    let rule = fill.rule()?;
    if let Some(index) = curves.iter().position(|curve| !curve.bounds_an_area(0.0)) {
        let cure = "it is open, and so has no inside; close it with join_curves";
        return Err(Error::new(ErrorKind::Argument, "curves", cure).at(index));
    }
    check_points("points", points)?;
    let mut inside = memory::filled(false, points.len())?;
    if curves.is_empty() {
        return Ok(inside);
    }
    let loops = memory::try_collected(curves.iter().map(|curve| Ok((curve.halves()?, curve.segments()))))?;
    // A loop does not wind around a point outside its hull, so a tree of those hulls finds the few that may.
    let hull = |index: usize| loops[index].0.hull;
    let tree = Tree::over(
        loops.len(),
        &|index| Vector(hull(index).bounds.low) + Vector(hull(index).bounds.high),
        &hull,
    )?;
    for (is_inside, &point) in inside.iter_mut().zip(points) {
        let (point, mut winding) = (Vector(point), 0);
        let may_hold = |hull: &Hull<2>| hull.bounds.contains(&point.0) && hull.capsule.distance(point) <= 0.0;
        tree.visit(tree.root(), &may_hold, &mut |index| {
            let (halves, segments) = &loops[index];
            winding += halves.winding(segments, point);
            Ok(())
        })?;
        *is_inside = rule.holds(winding);
    }
    Ok(inside)
}
