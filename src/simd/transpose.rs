//! Between packed 3D points and one vector of lanes an axis.
//!
//! A block of points fills three rows of lanes: x y z x | y z x y | z x y z at a width of four. Three shares
//! no factor with the width, so the three rows have three different axes in each lane. A blend of the rows
//! therefore collects one axis, and a shuffle puts its points in order.

use fearless_simd::Simd;

use super::lanes::{MAX_WIDTH, Pack};

#[inline(always)]
pub(crate) fn to_axes<S: Simd, L: Pack<S>>(rows: [L; 3]) -> [L; 3] {
    [
        shuffled(blend(rows, const { row_with(L::LEN, 0) }), const { lane_of(L::LEN, 0) }),
        shuffled(blend(rows, const { row_with(L::LEN, 1) }), const { lane_of(L::LEN, 1) }),
        shuffled(blend(rows, const { row_with(L::LEN, 2) }), const { lane_of(L::LEN, 2) }),
    ]
}

#[inline(always)]
pub(crate) fn to_rows<S: Simd, L: Pack<S>>([x, y, z]: [L; 3]) -> [L; 3] {
    let placed = [
        shuffled(x, const { point_in(L::LEN, 0) }),
        shuffled(y, const { point_in(L::LEN, 1) }),
        shuffled(z, const { point_in(L::LEN, 2) }),
    ];
    [
        blend(placed, const { axis_in(L::LEN, 0) }),
        blend(placed, const { axis_in(L::LEN, 1) }),
        blend(placed, const { axis_in(L::LEN, 2) }),
    ]
}

/// Defines a table over the lanes, for `width` packed triples that fill three rows.
macro_rules! table {
    ($(#[$doc:meta])* $name:ident($width:ident, $which:ident): $lane:ident => $entry:expr) => {
        $(#[$doc])*
        const fn $name($width: usize, $which: usize) -> [usize; MAX_WIDTH] {
            let (mut table, mut $lane) = ([0; MAX_WIDTH], 0);
            while $lane < $width {
                table[$lane] = $entry;
                $lane += 1;
            }
            table
        }
    };
}

table!(/** The axis in each lane of a row. */ axis_in(width, row): lane => (row * width + lane) % 3);
table!(/** The lane that has an axis of each point. */ lane_of(width, axis): point => (3 * point + axis) % width);
table!(/** The row that has an axis in each lane. */ row_with(width, axis): lane => offset(width, axis, lane) / width);
table!(/** The point whose axis is in each lane. */ point_in(width, axis): lane => offset(width, axis, lane) / 3);

/// Which of the block's doubles is in this lane and on this axis.
const fn offset(width: usize, axis: usize, lane: usize) -> usize {
    let mut offset = lane;
    while offset % 3 != axis {
        offset += width;
    }
    offset
}

#[inline(always)]
fn blend<S: Simd, L: Pack<S>>(sources: [L; 3], choices: [usize; MAX_WIDTH]) -> L {
    let [a, b, c, d, e, f, g, h] = choices;
    let choices = [a as f64, b as f64, c as f64, d as f64, e as f64, f as f64, g as f64, h as f64];
    let choices = L::from_slice(sources[0].token(), &choices[..L::LEN]);
    let later = choices.if_equal(choices.constant(1.0), sources[1], sources[2]);
    choices.if_equal(choices.constant(0.0), sources[0], later)
}

#[inline(always)]
fn shuffled<S: Simd, L: Pack<S>>(lanes: L, [a, b, c, d, e, f, g, h]: [usize; MAX_WIDTH]) -> L {
    let values = [lanes[a], lanes[b], lanes[c], lanes[d], lanes[e], lanes[f], lanes[g], lanes[h]];
    L::from_slice(lanes.token(), &values[..L::LEN])
}
