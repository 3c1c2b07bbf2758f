//! How the time and memory of the machining calls and the fit grow with the points.

mod shared;

use meqspline::Spline;
use shared::{TOLERANCE, gear, measure};

fn growth(count: u32) {
    let (a, b, rail) = (gear::<2>(count, 0.0), gear::<2>(count, 0.37), gear::<3>(count, 0.0));
    let report = |work: &str, [time, bytes]: [f64; 2]| {
        eprintln!("{work} on {count} points: {time:.0} ns and {bytes:.0} bytes a point")
    };
    let t: Vec<_> = rail.point_params().map(|t| t + 0.1).collect();
    report("intersect", measure(count, || a.clone().intersect(&b.clone())));
    report("offset", measure(count, || a.clone().offset(4.0, TOLERANCE)));
    report("arcs", measure(count, || a.arcs(TOLERANCE)));
    report("frames", measure(count, || rail.clone().frames(&t, None, &mut vec![[[0.0; 3]; 3]; t.len()])));
    let jitter = |index: usize| (index * index % 1009) as f64 / 1009.0 * 0.1;
    let scan = a.divide(10 * count as usize).unwrap().enumerate();
    let scan: Vec<_> =
        scan.map(|(index, (_, [x, y]))| [x + jitter(index), y + jitter(7 * index + 1)]).collect();
    let [time, bytes] = measure(10 * count, || Spline::fit(&scan, 0.1, true, &[]));
    eprintln!("fit on {} points: {time:.0} ns and {bytes:.0} bytes a point", scan.len());
}

fn main() {
    [10_000, 100_000].into_iter().for_each(growth);
}
