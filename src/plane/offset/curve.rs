//! The path of a round tool along one side of one curve.
//!
//! The outline is always drawn on the right. For the left side, the curve is reversed first and its paths afterwards.

use super::joins::Shape;
use super::outline::Outline;
use super::resolve::Effect;
use super::sides::{Path, on_first_side};
use super::sizes::{SLIP_TOLERANCES, Sizes};
use super::slips::{Crossings, crossings};
use super::tidy::tidied;
use crate::curve::Curve;
use crate::error::Result;
use crate::limits::check_magnitudes;
use crate::math::sort;
use crate::memory;
use crate::plane::loops;
use crate::plane::overlay::Contour;
use crate::plane::units::Units;
use crate::segment::cubic::Cubic;

/// A closed curve is tidied only if its area divided by its length is more than this many leeways, the distance that a
/// step of tidying may move it. A thinner curve could lose its inside.
const THINNEST_TIDIED: f64 = 4.0;

impl Curve<2> {
    pub fn offset(&self, distance: f64, tolerance: f64) -> Result<Vec<Self>> {
        check_magnitudes("distance", &[distance])?;
        let drawing = Units::around([self].into_iter());
        let units = drawing.widened(distance.abs());
        let Some(sizes) = Sizes::new(units, distance, tolerance)? else {
            return memory::collected([self.try_clone()?]);
        };
        // The curve is tidied in units of its own size, as it may be tiny compared with the distance.
        let leeway = sizes.leeway() * (drawing.scale / units.scale);
        let mut source = memory::collected(drawing.cubics(self))?;
        if !self.is_closed()
            || loops::area(&source).abs() > THINNEST_TIDIED * leeway * loops::rough_length(&source)
        {
            source = tidied(source, leeway)?;
        }
        let few = SLIP_TOLERANCES * tolerance * drawing.scale;
        let crossings =
            self.is_closed().then(|| crossings(&source, few.max(distance.abs() * drawing.scale), few));
        source.iter_mut().for_each(|cubic| *cubic = units.converted(cubic, &drawing));

        let is_left = distance > 0.0;
        if is_left {
            loops::reverse(&mut source);
        }
        let mut paths = paths_on_the_right(&source, crossings.transpose()?, sizes)?;
        sort::by_key(&mut paths, |path| path.rank)?;
        if is_left {
            paths.reverse();
            paths.iter_mut().for_each(|path| loops::reverse(&mut path.cubics));
        }
        debug_assert!(paths.iter().all(|path| match path.is_closed {
            true => loops::is_loop(&path.cubics),
            false => loops::is_chain(&path.cubics),
        }));
        memory::try_collected(paths.iter().map(|path| units.curve(&path.cubics, path.is_closed)))
    }
}

/// An open chain has no `crossings`.
fn paths_on_the_right(source: &[Cubic<2>], crossings: Option<Crossings>, sizes: Sizes) -> Result<Vec<Path>> {
    let mut outline = Outline::new(sizes, Shape::Round, false)?;
    match crossings {
        // The offset on the other side of a simple loop cannot be in the way, but it can once the curve crosses itself,
        // even in a tiny loop.
        Some(Crossings::Simple) => outline.add_boundary(source)?,
        Some(Crossings::OnlySlips | Crossings::Real) => outline.add_both_sides(source)?,
        None => outline.add_stroke(source, Shape::Round)?,
    }
    let area = match crossings {
        Some(Crossings::Simple) => None,
        Some(Crossings::OnlySlips) => Some(source),
        Some(Crossings::Real) | None => {
            return on_first_side(&outline, outline.resolve(Effect::Grows, None)?, source.len());
        }
    };
    let effect = if loops::is_clockwise(source) { Effect::Shrinks } else { Effect::Grows };
    memory::collected(outline.resolve(effect, area)?.into_iter().map(
        |Contour { mut cubics, origins, .. }| {
            // Contours have their area on the left, and this source has it on the right.
            if effect == Effect::Shrinks {
                loops::reverse(&mut cubics);
            }
            Path { cubics, is_closed: true, rank: origins[0].index }
        },
    ))
}
