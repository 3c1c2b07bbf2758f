//! The time of the gear's arcs, beside that of its polyline.

mod shared;

use meqspline::ArcOptions;
use shared::{TOLERANCE, gear, measure};

const POINTS: u32 = 10_000;

fn main() {
    let spline = gear::<2>(POINTS, 0.0);
    let [polyline, _] = measure(POINTS, || spline.flatten(TOLERANCE));
    for options in [ArcOptions::default(), ArcOptions::default().resolution(0.1 * TOLERANCE)] {
        let moves = spline.arcs_with(TOLERANCE, &options).unwrap().len() - 1;
        let [time, bytes] = measure(POINTS, || spline.arcs_with(TOLERANCE, &options));
        let ratio = time / polyline;
        eprintln!(
            "{options:?}: {moves} moves, {time:.0} ns and {bytes:.0} bytes a point, {ratio:.1} polylines"
        );
    }
}
