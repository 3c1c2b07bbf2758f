//! Points that differ only by rounding are one point; small steps that were meant are kept.

use meqspline::{Options, Spline, tangents};

use crate::support::*;

/// Requires the same curve and tangents as without the point at `repeat`.
fn assert_merged(points: &[[f64; 2]], repeat: usize, closed: bool) {
    let distinct = [&points[..repeat], &points[repeat + 1..]].concat();
    for options in methods().map(|method| Options::default().method(method).closed(closed)) {
        let spline = Spline::new(points, &options).unwrap();
        assert_eq!(beziers(&spline), beziers(&Spline::new(&distinct, &options).unwrap()), "{points:?}");
        assert!(spline.points().eq(points.iter().copied()));
        let (mut found, mut expected) = (points.to_vec(), distinct.clone());
        tangents(points, &options, &mut found, None).unwrap();
        tangents(&distinct, &options, &mut expected, None).unwrap();
        found.remove(repeat);
        assert_eq!(found, expected);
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
