//! Loose curves, in any order and direction, as chains.
//!
//! 1. [`duplicates`]: of curves that lie on one another, only the first is kept.
//! 2. [`links`]: it is decided which end meets which. That gives the [`chains`].
//! 3. [`weld`]: the gaps in each chain are closed, and its curves get one parameter.
//!
//! An outline may be drawn once whole and once in pieces, so the chains are searched for duplicates too.

mod chains;
mod duplicates;
mod links;
mod neighbours;
mod piece;
mod weld;

use super::draft::Draft;
use crate::curve::Curve;
use crate::curve::query::hull::Bounds;
use crate::error::Result;
use crate::limits::check_tolerance;
use crate::math::vector::Vector;
use crate::memory;
use chains::chains;
use duplicates::without_duplicates;
use links::links;
use piece::Piece;
use weld::weld;

pub(crate) fn join<const D: usize>(curves: &[&Curve<D>], tolerance: f64) -> Result<Vec<Curve<D>>> {
    check_tolerance(tolerance)?;
    let chains = joined(distinct_pieces(curves, tolerance)?, tolerance)?;
    let pieces = distinct_pieces(&memory::collected(&chains)?, tolerance)?;
    // The ends of a duplicate may have kept others from being joined.
    if pieces.len() < chains.len() { joined(pieces, tolerance) } else { Ok(chains) }
}

#[inline(never)]
fn distinct_pieces<const D: usize>(curves: &[&Curve<D>], tolerance: f64) -> Result<Vec<Piece>> {
    let mut pieces = memory::with_capacity(curves.len())?;
    for (index, curve) in curves.iter().enumerate() {
        let bounds = Bounds::around(curve.bounds().map(|corner| Vector(corner).in_dimension().0));
        pieces.push(Piece { draft: Draft::of(curve)?, bounds, index });
    }
    pieces.retain(|piece| !piece.is_point());
    let distance =
        |index: usize, point: Vector<3>| Ok(curves[index].closest(point.in_dimension().0)?.distance);
    without_duplicates(pieces, tolerance, &distance)
}

fn joined<const D: usize>(pieces: Vec<Piece>, tolerance: f64) -> Result<Vec<Curve<D>>> {
    memory::try_collected(welded_chains(pieces, tolerance)?.into_iter().map(Draft::finish))
}

#[inline(never)]
fn welded_chains(pieces: Vec<Piece>, tolerance: f64) -> Result<Vec<Draft>> {
    let links = links(&pieces, tolerance)?;
    let mut drafts = Vec::new();
    chains(&links.partners, &mut |chain, is_closed| match links.is_left_out[chain[0] / 2] {
        true => Ok(()),
        false => memory::push(&mut drafts, weld(&pieces, chain, is_closed, tolerance)?),
    })?;
    Ok(drafts)
}
