//! The offset of a region, and of lines without width.

use super::joins::Shape;
use super::options::{Cap, Join, RegionOptions};
use super::outline::Outline;
use super::resolve::Effect;
use super::sizes::Sizes;
use super::tidy::tidied;
use crate::curve::Curve;
use crate::error::Result;
use crate::limits::{check_magnitudes, check_tolerance};
use crate::math::vector::Vector;
use crate::memory;
use crate::plane::drawing::Drawing;
use crate::plane::loops;
use crate::plane::overlay::{Contour, Rule};
use crate::plane::region::Fill;
use crate::plane::units::{Closing, Units};

pub(crate) fn offset_region(
    curves: &[&Curve<2>],
    distance: f64,
    tolerance: f64,
    options: &RegionOptions,
) -> Result<Vec<Curve<2>>> {
    check_magnitudes("distance", &[distance])?;
    check_tolerance(tolerance)?;
    options.check()?;
    if curves.is_empty() {
        return Ok(Vec::new());
    }
    // The drawing is read in units of its own size, as it may be tiny compared with the distance.
    let own_units = Units::around(curves.iter().copied());
    let units = own_units.widened(distance.abs());
    let sizes = Sizes::new(units, distance, tolerance)?;
    let closed = curves.iter().copied().filter(|curve| !is_line(curve, tolerance));
    let is_filled = options.fill != Fill::None;
    let closing = if sizes.is_some() { Closing::Midway } else { Closing::Line };
    let drawing =
        Drawing::new(&memory::collected(closed.clone().filter(|_| is_filled))?, own_units, closing)?;
    let boundary = match is_filled {
        true => drawing.contours(Rule::filling(options.fill.rule()?), tolerance)?,
        false => Vec::new(),
    };
    let Some(sizes) = sizes else { return drawing.curves(boundary) };
    drop(drawing);

    // To shrink a region is to grow what lies outside it. A line has no area to shrink, so it is then left out.
    let (is_growing, (join, cap)) = (distance > 0.0, shapes(options));
    let lines = memory::collected(curves.iter().filter(|curve| is_growing && is_line(curve, tolerance)))?;
    let has_notches = join.may_bevel() || (cap.may_bevel() && !lines.is_empty());
    let mut outline = Outline::new(sizes, join, has_notches)?;
    for Contour { mut cubics, .. } in boundary {
        cubics.iter_mut().for_each(|cubic| *cubic = units.converted(cubic, &own_units));
        if !is_growing {
            loops::reverse(&mut cubics);
        }
        outline.add_boundary(&tidied(cubics, sizes.leeway())?)?;
    }
    for curve in closed.filter(|_| is_growing && !is_filled) {
        let mut cubics = Vec::new();
        units.append_loop(curve, closing, &mut cubics)?;
        outline.add_both_sides(&tidied(cubics, sizes.leeway())?)?;
    }
    for line in lines {
        outline.add_stroke(&tidied(memory::collected(units.cubics(line))?, sizes.leeway())?, cap)?;
    }
    let contours = outline.resolve(if is_growing { Effect::Grows } else { Effect::Shrinks }, None)?;
    memory::try_collected(contours.into_iter().map(|contour| units.curve(&contour.cubics, true)))
}

/// Whether a curve has no inside. An open curve that is no larger than the tolerance counts too: its ends nearly meet,
/// but it is a dot and not a loop.
fn is_line(curve: &Curve<2>, tolerance: f64) -> bool {
    let is_dot = || {
        let [low, high] = curve.bounds();
        !curve.is_closed() && (Vector(high) - Vector(low)).extent() <= tolerance
    };
    !curve.bounds_an_area(tolerance) || is_dot()
}

fn shapes(options: &RegionOptions) -> (Shape, Shape) {
    let join = match options.join {
        Join::Round => Shape::Round,
        Join::Miter => Shape::Miter { limit: options.miter_limit },
        Join::Bevel => Shape::Bevel,
        Join::MiterOrBevel => Shape::MiterOrBevel { limit: options.miter_limit },
    };
    let cap = match options.cap {
        Cap::Round => Shape::Round,
        Cap::Square => Shape::Miter { limit: 1.0 },
        Cap::Butt => Shape::Bevel,
    };
    (join, cap)
}
