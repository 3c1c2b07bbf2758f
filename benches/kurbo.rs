//! Length and flattening through the C ABI, beside kurbo on the same Béziers.

#![allow(unsafe_code)]

use std::hint::black_box;
use std::ptr::{null, null_mut};
use std::time::Instant;

use kurbo::{BezPath, CubicBez, ParamCurveArclen};
use meqspline::ffi::*;

/// The path of `points.hpp`: it turns up to 0.6 radians a step, and its steps vary a hundredfold.
fn path(count: usize) -> Vec<[f64; 2]> {
    let mut state = 1u64;
    let mut random = move || {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 11) as f64 / (1u64 << 53) as f64
    };
    let (mut x, mut y, mut heading) = (0.0, 0.0, 0.0f64);
    let next = |_| {
        heading += 1.2 * random() - 0.6;
        let step = 100f64.powf(random()) / 10.0;
        (x, y) = (x + step * heading.cos(), y + step * heading.sin());
        [x, y]
    };
    (0..count).map(next).collect()
}

/// Prints a row from the best of several turns of each. A turn returns the seconds that it took.
fn race(work: &str, count: usize, mut ours: impl FnMut() -> f64, mut theirs: impl FnMut() -> f64) {
    let (mut best, start) = ([f64::INFINITY; 2], Instant::now());
    while start.elapsed().as_secs_f64() < 2.0 {
        best = [best[0].min(ours()), best[1].min(theirs())];
    }
    let [ours, theirs] = best.map(|seconds| seconds * 1e9 / (count - 1) as f64);
    println!("| {work}, a segment | 2 | {count} | {ours:.1} | kurbo | {theirs:.1} | {:.2} |", theirs / ours);
}

fn timed<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(work());
    start.elapsed().as_secs_f64()
}

fn main() {
    for count in [10, 10_000, 1_000_000] {
        let points = path(count);
        let (mut spline, mut first, mut last, mut segments) = (null_mut(), 0.0, 0.0, 0);
        let mut beziers = vec![[[0.0; 2]; 4]; count - 1];
        unsafe {
            assert_eq!(meq_spline_new(points.as_ptr().cast(), count, 2, null(), &mut spline), MEQ_OK);
            assert_eq!(meq_spline_domain(spline, &mut first, &mut last), MEQ_OK);
            assert_eq!(
                meq_spline_beziers(spline, beziers.as_mut_ptr().cast(), count - 1, &mut segments),
                MEQ_OK
            );
        }
        let cubics: Vec<_> = beziers
            .iter()
            .map(|controls| controls.map(|[x, y]| (x, y)))
            .map(|[a, b, c, d]| CubicBez::new(a, b, c, d))
            .collect();

        // A fresh copy each time, so that the cache of lengths is cold.
        let our_length = || unsafe {
            let (mut copy, mut length) = (null_mut(), 0.0);
            assert_eq!(meq_spline_clone(spline, &mut copy), MEQ_OK);
            let seconds = timed(|| assert_eq!(meq_spline_length(copy, first, last, &mut length), MEQ_OK));
            meq_spline_free(copy);
            seconds
        };
        let accuracy = 1e-9 * last / segments as f64;
        race("length to 1e-9", count, our_length, || {
            timed(|| cubics.iter().map(|cubic| cubic.arclen(accuracy)).sum::<f64>())
        });

        let peer_path = BezPath::from_path_segments(cubics.iter().map(|&cubic| cubic.into()));
        for tolerance in [1e-2, 1e-3] {
            let (mut ours, mut theirs, mut vertices) =
                (vec![[0.0; 2]; 20 * count], Vec::with_capacity(20 * count), 0);
            let our_flatten = || {
                timed(|| unsafe {
                    assert_eq!(
                        meq_spline_flatten(
                            spline,
                            tolerance,
                            ours.as_mut_ptr().cast(),
                            ours.len(),
                            &mut vertices
                        ),
                        MEQ_OK
                    )
                })
            };
            let their_flatten = || {
                theirs.clear();
                timed(|| kurbo::flatten(&peer_path, tolerance, |element| theirs.extend(element.end_point())))
            };
            race(&format!("flatten to {tolerance}"), count, our_flatten, their_flatten);
            eprintln!("vertices: ours {vertices}, kurbo's {}", theirs.len());
        }
        unsafe { meq_spline_free(spline) };
    }
}
