//! Points that differ only by rounding are one point; small steps that were meant are kept.

use std::ops::Range;

use meqspline::{Options, Spline, tangents};

use crate::support::*;

/// Requires the same curve and tangents as without the point at `repeat`.
fn assert_merged(points: &[[f64; 2]], repeat: usize, closed: bool) {
    assert_all_merged(points, 0..0, repeat..repeat + 1, closed);
}

/// The same without the points in two ranges, which are in order.
fn assert_all_merged(points: &[[f64; 2]], early: Range<usize>, late: Range<usize>, closed: bool) {
    let without_repeats =
        |all: &[[f64; 2]]| [&all[..early.start], &all[early.end..late.start], &all[late.end..]].concat();
    let distinct = without_repeats(points);
    for options in methods().map(|method| Options::default().method(method).closed(closed)) {
        let spline = Spline::new(points, &options).unwrap();
        assert_eq!(beziers(&spline), beziers(&Spline::new(&distinct, &options).unwrap()), "{points:?}");
        assert!(spline.points().eq(points.iter().copied()));
        let (mut found, mut expected) = (points.to_vec(), distinct.clone());
        tangents(points, &options, &mut found, None).unwrap();
        tangents(&distinct, &options, &mut expected, None).unwrap();
        assert_eq!(without_repeats(&found), expected);
    }
}

fn circle(centre: [f64; 2], degrees: f64, steps: usize) -> Vec<[f64; 2]> {
    let angle = |step: usize| (degrees + 360.0 * step as f64 / steps as f64).to_radians();
    (0..=steps).map(|step| add(centre, scale([angle(step).cos(), angle(step).sin()], 10.0))).collect()
}

#[test]
fn a_circle_closes_from_any_start_angle() {
    for degrees in (0..360).map(f64::from) {
        assert_merged(&circle([0.0; 2], degrees, 12), 12, true);
        let seam_at_origin = scale(circle([0.0; 2], degrees, 1)[0], -1.0);
        assert_merged(&circle(seam_at_origin, degrees, 12), 12, true);

        let dense = Spline::new(&circle([0.0; 2], degrees, 5000), &Options::default().closed(true));
        assert_eq!(dense.unwrap().segment_count(), 5000);
    }
}

#[test]
fn a_point_that_was_computed_twice_is_one_point() {
    for size in [1e-100, 1.0, 1e100] {
        let sized = |points: &[[f64; 2]]| points.iter().map(|&point| scale(point, size)).collect::<Vec<_>>();
        assert_merged(&sized(&[[0.0, 0.0], [0.3, 0.3], [0.1 + 0.2, 0.3], [0.6, 0.6]]), 2, false);
        let nearly_origin = [0.1 + 0.2 - 0.3, 0.0];
        assert_merged(&sized(&[[-1.0, 1.0], [0.0; 2], nearly_origin, [1.0, 1.0]]), 2, false);
        assert_merged(&sized(&[[-1.0, 1.0], [0.0; 2], [0.0; 2], nearly_origin, [1.0, 1.0]]), 3, false);
        assert_merged(&sized(&[[0.0; 2], nearly_origin, [1.0, 1.0], [2.0, 0.0]]), 1, false);
        assert_merged(&sized(&[[2.0, 0.0], [1.0, 1.0], [0.0; 2], nearly_origin]), 3, false);
    }
}

/// What a path that rests at the origin gives, if it is computed from sines and cosines.
fn at_rest(count: usize) -> Vec<[f64; 2]> {
    let angle = |turn: usize| std::f64::consts::PI * turn as f64;
    (0..count).map(|turn| [angle(turn).sin(), angle(turn * turn % 5).sin()]).collect()
}

#[test]
fn a_point_that_was_computed_many_times_is_one_point() {
    let (before, after) = ([[-2.0, 0.0], [-1.0, 1.0]], [[1.0, 1.0], [2.0, -3.0]]);
    let of_two_scales = vec![[0.0; 2], [1e-33, 0.0], [0.0, 1e-16], [0.0, 1e-16], [0.0; 2]];
    for run in [at_rest(3), at_rest(4), at_rest(20), of_two_scales] {
        let count = run.len();
        for closed in [false, true] {
            assert_all_merged(&[&before[..], &run, &after].concat(), 0..0, 3..2 + count, closed);
            assert_all_merged(&[&run[..], &after].concat(), 0..0, 1..count, closed);
            assert_all_merged(&[&before[..], &run].concat(), 0..0, 3..2 + count, closed);
        }
        for seam in 1..count {
            let points = [&run[seam..], &after, &run[..seam]].concat();
            assert_all_merged(&points, 1..count - seam, count - seam + 2..count + 2, true);
        }
    }
}

#[test]
fn a_shape_beside_one_stray_point_is_kept() {
    let (shape, stray) = ([[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 2.0]], [[1e20, 1e20]]);
    for points in
        [[&shape[..], &stray].concat(), [&stray[..], &shape].concat(), [&shape[..], &stray, &shape].concat()]
    {
        for closed in [false, true] {
            let spline = Spline::new(&points, &Options::default().closed(closed)).unwrap();
            assert_eq!(spline.segment_count(), points.len() - usize::from(!closed), "{points:?}");
        }
    }
}

#[test]
fn edits_far_inside_or_beside_a_long_run_merge_it_as_a_fresh_build_does() {
    let far = |x: i32| [f64::from(x), f64::from(x % 2)];
    let run = (0..31).map(|step| [1e-15 * f64::from(step), 1e-15 * f64::from(step % 3)]);
    let mut points: Vec<_> = (-9..0).map(far).chain(run).chain((1..10).map(far)).collect();
    let (middle, inside, outside) = (24, points[24], [0.0, 1e-12]);
    points[middle] = outside;
    for method in methods() {
        let (mut points, options) = (points.clone(), Options::default().method(method));
        let mut spline = Spline::new(&points, &options).unwrap();
        let apart = spline.segment_count();
        for (index, place, is_merged) in [
            (middle, inside, true),
            (8, [-0.01, 0.0], false),
            (8, far(-1), true),
            (middle, outside, false),
            (8, [-99.0, 0.0], false),
            (40, [99.0, 0.0], true),
        ] {
            points[index] = place;
            spline.move_point(index, place).unwrap();
            assert_eq!(spline.segment_count(), if is_merged { apart / 48 * 18 } else { apart });
            assert_eq!(beziers(&spline), beziers(&Spline::new(&points, &options).unwrap()));
        }
    }
}

#[test]
fn small_steps_that_were_meant_are_kept() {
    for points in [
        [[-1.0, 0.0], [0.0, 0.0], [1e-12, 0.0], [1.0, 1.0]],
        [[0.0, 0.0], [1.0, 0.0], [1.0, 1e-12], [2.0, 1.0]],
        [[0.0, 0.0], [1e-140, 0.0], [1e-140, 1e-140], [0.0, 1e-140]],
        [[1e9, 1e9], [1e9 + 1e-5, 1e9], [1e9, 1e9 + 1e-5], [1e9 + 1.0, 1e9]],
        [[0.0, 0.0], [1e-9, 0.0], [1e-9, 1e-9], [1e20, 0.0]],
    ] {
        assert_eq!(Spline::new(&points, &Options::default()).unwrap().segment_count(), 3, "{points:?}");
    }
}

#[test]
fn a_move_merges_and_parts_the_points_beside_it_as_a_fresh_build_does() {
    let mut points: Vec<_> = (-9..9).map(|x| [f64::from(x), f64::from(x % 2)]).collect();
    points.insert(10, [1e-12, 0.0]);
    let mut spline = Spline::new(&points, &Options::default()).unwrap();
    for (index, place, segments) in [(8, [-99.0, 0.0], 18), (11, [99.0, 0.0], 17), (8, [-1.0, 0.0], 18)] {
        points[index] = place;
        spline.move_point(index, place).unwrap();
        assert_eq!(spline.segment_count(), segments);
        assert_eq!(beziers(&spline), beziers(&Spline::new(&points, &Options::default()).unwrap()));
    }
}
