//! Between packed triples in three rows of lanes, and one row an axis.

use fearless_simd::Simd;

use crate::lanes::{MAX_WIDTH, Pack};

/// Three shares no factor with the width, so each lane holds each axis in just one row.
#[inline(always)]
pub(crate) fn to_axes<S: Simd, L: Pack<S>>(rows: [L; 3]) -> [L; 3] {
    [
        shuffled(blend(rows, const { holders(L::LEN, 0) }), const { places(L::LEN, 0) }),
        shuffled(blend(rows, const { holders(L::LEN, 1) }), const { places(L::LEN, 1) }),
        shuffled(blend(rows, const { holders(L::LEN, 2) }), const { places(L::LEN, 2) }),
    ]
}

#[inline(always)]
pub(crate) fn to_rows<S: Simd, L: Pack<S>>([x, y, z]: [L; 3]) -> [L; 3] {
    let placed = [
        shuffled(x, const { tenants(L::LEN, 0) }),
        shuffled(y, const { tenants(L::LEN, 1) }),
        shuffled(z, const { tenants(L::LEN, 2) }),
    ];
    [
        blend(placed, const { axes(L::LEN, 0) }),
        blend(placed, const { axes(L::LEN, 1) }),
        blend(placed, const { axes(L::LEN, 2) }),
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

// Times the width undoes itself modulo 3, and times 3 undoes itself modulo the width.
table!(/** The axis in each lane of a row. */ axes(width, row): lane => (row * width + lane) % 3);
table!(/** The row that has an axis in each lane. */ holders(width, axis): lane => (axis + 9 - lane) * width % 3);
table!(/** The lane of each point's axis. */ places(width, axis): point => (3 * point + axis) % width);
table!(/** The point whose axis is in each lane. */ tenants(width, axis): lane => 3 * (lane + 8 - axis) % width);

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
