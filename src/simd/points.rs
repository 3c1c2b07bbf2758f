//! Between packed points in memory, and vectors with one point a lane.

use fearless_simd::{Simd, SimdBase};

use super::lanes::{Isa, Lanes, MAX_WIDTH, Pack, block, splat};
use super::transpose;
use crate::math::vector::Vector;

/// The first points, padded with the last one.
#[inline(always)]
pub(crate) fn load_points<S: Isa, const D: usize>(simd: S, points: &[[f64; D]]) -> Vector<D, Lanes<S>> {
    by_axis::<S, D>(load_packed(simd, points))
}

/// The vectors from each of the first points to the next, padded with the last one.
#[inline(always)]
pub(crate) fn load_chords<S: Isa, const D: usize>(simd: S, points: &[[f64; D]]) -> Vector<D, Lanes<S>> {
    by_axis::<S, D>(load_packed(simd, &points[1..]) - load_packed(simd, &points[..points.len() - 1]))
}

/// The coordinates of the first points as they lie in memory, for work that treats all axes alike.
#[inline(always)]
pub(crate) fn load_packed<S: Isa, const D: usize>(simd: S, points: &[[f64; D]]) -> Vector<D, Lanes<S>> {
    let (mut rows, mut spare) = ([splat(simd, 0.0); D], None);
    let values = block(points, S::WIDTH, &mut spare).as_flattened();
    for (index, row) in rows.iter_mut().enumerate() {
        *row = Lanes::<S>::from_slice(simd, &values[index * S::WIDTH..][..S::WIDTH]);
    }
    Vector(rows)
}

#[inline(always)]
fn by_axis<S: Isa, const D: usize>(Vector(mut rows): Vector<D, Lanes<S>>) -> Vector<D, Lanes<S>> {
    match rows.as_mut_slice() {
        [x, y] => (*x, *y) = x.deinterleave(*y),
        [x, y, z] => [*x, *y, *z] = transpose::to_axes([*x, *y, *z]),
        _ => {}
    }
    Vector(rows)
}

/// The point in one lane.
#[inline(always)]
pub(crate) fn point_at<S: Isa, const D: usize>(points: &Vector<D, Lanes<S>>, lane: usize) -> [f64; D] {
    let mut point = [0.0; D];
    for (coordinate, lanes) in point.iter_mut().zip(&points.0) {
        *coordinate = lanes[lane];
    }
    point
}

/// Writes as many points as fit.
#[inline(always)]
pub(crate) fn store_points<S: Simd, L: Pack<S>, const D: usize>(
    Vector(mut rows): Vector<D, L>,
    out: &mut [[f64; D]],
) {
    match rows.as_mut_slice() {
        [x, y] => (*x, *y) = x.interleave(*y),
        [x, y, z] => [*x, *y, *z] = transpose::to_rows([*x, *y, *z]),
        _ => {}
    }
    if let Some(block) = out.get_mut(..L::LEN) {
        return store_rows(rows, block);
    }
    let mut block = [[0.0; D]; MAX_WIDTH];
    store_rows(rows, &mut block);
    out.copy_from_slice(&block[..out.len()]);
}

#[inline(always)]
fn store_rows<S: Simd, L: Pack<S>, const D: usize>(rows: [L; D], block: &mut [[f64; D]]) {
    for (index, row) in rows.iter().enumerate() {
        row.store_slice(&mut block.as_flattened_mut()[index * L::LEN..][..L::LEN]);
    }
}
