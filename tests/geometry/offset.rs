//! Offsets, against the closest point and against shapes whose offsets are known.

use std::f64::consts::PI;

use meqspline::{Constraint, ErrorKind, Method, Options, Spline};

use crate::drawings::*;
use crate::judge;
use crate::support::*;

/// Requires that the paths keep the distance, and that every place where the tool has room is on one.
#[track_caller]
fn checked_offset(spline: &Spline<2>, distance: f64, tolerance: f64) -> Vec<Spline<2>> {
    let (paths, radius) = (spline.offset(distance, tolerance).unwrap(), distance.abs());
    for point in paths.iter().flat_map(|path| samples(path, 7)) {
        let miss = spline.closest(point).unwrap().distance - radius;
        assert!(miss.abs() <= tolerance, "{point:?} is off by {miss}");
    }
    for t in spline
        .knots()
        .windows(2)
        .flat_map(|ends| [0.11, 0.37, 0.63, 0.89].map(|u| ends[0] + u * (ends[1] - ends[0])))
    {
        let [x, y] = scale(unit(spline.derivative(t, 1).unwrap()), distance.signum());
        let [tool, larger] = [radius, radius + 2.0 * tolerance]
            .map(|reach| add(spline.eval(t).unwrap(), [-y * reach, x * reach]));
        if spline.closest(larger).unwrap().distance >= radius + 2.0 * tolerance - 1e-11 {
            assert!(
                paths.iter().any(|path| path.closest(tool).unwrap().distance <= 2.0 * tolerance),
                "{tool:?} is missing"
            );
        }
    }
    paths
}

#[test]
fn random_outlines_give_the_whole_path_and_no_more() {
    let (mut random, mut counts) = (Random(1), [0; 3]);
    for (round, method) in methods().cycle().take(320).enumerate() {
        let points = if round % 5 == 0 {
            (0..8).map(|_| scale(random.vector(), 100.0)).collect()
        } else {
            sketch(&mut random)
        };
        let corners = Vec::from_iter(
            (0..points.len()).filter(|_| random.below(4) == 0).map(|index| (index, Constraint::Corner)),
        );
        let spline = Spline::new(
            &points,
            &Options::default().method(method).closed(round % 3 > 0).constraints(&corners),
        )
        .unwrap();
        let (distance, tolerance) =
            (70.0 * random.vector::<1>()[0].powi(3), 10f64.powf(-1.0 - 5.0 * random.unit()));
        let paths = checked_offset(&spline, distance, tolerance);
        assert!(
            !spline.is_closed()
                || !spline.intersect_self().unwrap().is_empty()
                || paths.iter().all(Spline::is_closed)
        );
        counts[paths.len().min(2)] += 1;
    }
    assert!(counts.iter().all(|&count| count >= 5), "{counts:?}");
}

#[test]
fn a_square_gets_round_corners_outside_and_sharp_ones_inside() {
    let square = polygon(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]], true);
    assert_relative(checked_offset(&square, -1.0, 1e-8)[0].area().unwrap(), 32.0 + PI, 1e-8);
    let inside = checked_offset(&square, 0.5, 0.01);
    assert_eq!((inside.len(), inside[0].segment_count()), (1, 4));
    assert_relative(inside[0].area().unwrap(), 9.0, 1e-14);
    assert!(checked_offset(&square, 2.0, 0.01).is_empty() && checked_offset(&square, 9.0, 0.01).is_empty());
    assert_eq!(beziers(&square.offset(0.0, 0.01).unwrap()[0]), beziers(&square));
}

#[test]
fn the_fuzzers_judge_misses_a_path_that_is_left_out() {
    let square = polygon(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]], true);
    for (curve, distance) in
        [&square, &square.reversed().unwrap()].into_iter().flat_map(|it| [(it, 1.0), (it, -1.0)])
    {
        judge::is_the_whole_path(&curve.offset(distance, 0.01).unwrap(), curve, distance, 0.01).unwrap();
        assert!(judge::is_the_whole_path(&[], curve, distance, 0.01).is_err());
    }
}

#[test]
fn a_neck_that_the_tool_cannot_pass_parts_the_path() {
    let half = [[-2.0, -1.0], [2.0, -1.0], [2.0, -3.0], [8.0, -3.0], [8.0, 3.0], [2.0, 3.0]];
    let dumbbell = polygon(
        &[&half[1..], &[[2.0, 1.0]], &half.map(|point| scale(point, -1.0))[1..], &half[..1]].concat(),
        true,
    );
    for (distance, count) in [(0.999, 1), (1.0, 2), (1.001, 2), (2.9, 2), (3.1, 0)] {
        assert_eq!(checked_offset(&dumbbell, distance, 1e-5).len(), count, "{distance}");
    }
}

#[test]
fn a_neck_that_closes_within_the_tolerance_leaves_no_island() {
    let half = [[0.0, -1.0], [4.0, -3.0], [8.0, 0.0], [4.0, 3.0]];
    let points = [half, half.map(|point| scale(point, -1.0))].concat();
    let peanut = Spline::new(&points, &Options::default().method(Method::Smooth).closed(true)).unwrap();
    for excess in [1e-5, 1e-4, 3e-4] {
        assert_eq!(checked_offset(&peanut, 1.0 + excess, 1e-3).len(), 2);
    }
}

#[test]
fn strands_that_coincide_do_no_harm() {
    let mut random = Random(2);
    for round in 0..300 {
        let mut point = [0.0; 2];
        let step = |_| {
            point[random.below(2)] += [-3.0, -2.0, -1.0, 1.0, 2.0, 3.0][random.below(6)];
            point
        };
        let walk: Vec<_> = (0..10).map(step).collect();
        checked_offset(
            &polygon(&walk, round % 2 == 0),
            [-1.5, -1.0, -0.5, 0.25, 0.5, 1.0, 2.0][round % 7],
            1e-4,
        );
    }
}

#[test]
fn cusps_and_handles_of_no_length_are_rounded() {
    let mut random = Random(3);
    let cusp = [[0.0, 0.0], [1.0, 1.0], [0.0, 1.0], [1.0, 0.0]];
    for (round, distance) in [-0.5, -0.1, 0.1, 0.5].repeat(40).into_iter().enumerate() {
        let mut controls =
            if round < 4 { cusp } else { [0; 4].map(|_| [0; 2].map(|_| random.below(5) as f64)) };
        controls[3][0] += f64::from(controls[3] == controls[0]);
        checked_offset(&Spline::from_beziers(&[controls]).unwrap(), distance, 1e-6);
    }
}

#[test]
fn a_rough_outline_and_a_large_tool_give_one_loop() {
    let mut random = Random(4);
    let points: Vec<_> =
        even_circle(3000).into_iter().map(|point| add(point, scale(random.vector(), 5e-4))).collect();
    let rough = Spline::new(&points, &Options::default().closed(true)).unwrap();
    for distance in [-0.3, 0.3] {
        assert_eq!(checked_offset(&rough, distance, 1e-5).len(), 1);
    }
}

#[test]
fn a_circle_that_nearly_vanishes_leaves_one_path() {
    for (count, method) in (7..16).flat_map(|count| [(count, Method::Smooth), (count, Method::Round)]) {
        let circle =
            Spline::new(&even_circle(count), &Options::default().method(method).closed(true)).unwrap();
        let radius = circle.closest([0.0; 2]).unwrap().distance;
        for tolerance in (1..40).map(|step| 1e-6 * f64::from(step * step) / 10.0) {
            assert_eq!(
                circle.offset(12.0 * tolerance - radius, tolerance).unwrap().len(),
                1,
                "{count} {method:?}"
            );
        }
    }
}

#[test]
fn a_tool_far_larger_than_the_curve_goes_around_it() {
    let speck = Spline::new(&even_circle(3), &Options::default().closed(true)).unwrap();
    for distance in [1e3, 1e8, 1e12] {
        let paths = speck.offset(distance, 1e-6 * distance).unwrap();
        assert_relative(paths[0].length().unwrap(), 2.0 * PI * (distance + 1.0), 1e-3);
    }
}

#[test]
fn size_and_place_do_not_matter() {
    let points: Vec<[f64; 2]> = sketch(&mut Random(5));
    let area = |factor: f64, shift: f64| {
        let moved: Vec<_> = points.iter().map(|&point| add(scale(point, factor), [shift; 2])).collect();
        let spline = Spline::new(&moved, &Options::default().method(Method::Smooth).closed(true)).unwrap();
        spline.offset(-20.0 * factor, 1e-4 * factor).unwrap()[0].area().unwrap() / factor / factor
    };
    for (factor, shift) in [(1e140, 0.0), (1e-140, 0.0), (1.0, 1e9)] {
        assert_relative(area(factor, shift), area(1.0, 0.0), 1e-6);
    }
}

#[test]
fn what_cannot_be_met_is_refused() {
    let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default()).unwrap();
    for (distance, tolerance, kind) in [
        (f64::NAN, 1.0, ErrorKind::NotFinite),
        (1.0, 0.0, ErrorKind::Argument),
        (1.0, 1e-10, ErrorKind::Limit),
        (1e151, 1e145, ErrorKind::Limit),
    ] {
        assert_eq!(arch.offset(distance, tolerance).unwrap_err().kind(), kind);
    }
    let zigzag: Vec<_> = (0..200_000).map(|index| [f64::from(index % 2), f64::from(index / 2 % 2)]).collect();
    let laps = Spline::new(&zigzag, &Options::default()).unwrap();
    assert!(laps.offset(9.0, 2e-9).unwrap_err().to_string().contains("10,000,000"));
    assert!(laps.arcs(2e-12).unwrap_err().to_string().contains("10,000,000"));
}

#[track_caller]
fn one_loop(spline: &Spline<2>, distance: f64) -> Spline<2> {
    let paths = spline.offset(distance, 0.01).unwrap();
    assert!(paths.len() == 1 && paths[0].is_closed());
    paths[0].clone()
}

#[test]
fn slips_at_a_corner_change_nothing() {
    for slip in [1e-13, 0.001] {
        let square = drawn_polygon(&[[0.0, 0.0], [100.0, 0.0], [100.0, 100.0], [0.0, 100.0], [slip, -slip]]);
        assert_relative(one_loop(&square, -3.0).length().unwrap(), 400.0 + 6.0 * PI, 2e-5);
        assert_relative(one_loop(&square, 3.0).length().unwrap(), 376.0, 2e-5);
    }
    let mut overshot = beziers(&rectangle([0.0, 0.0], [100.0, 60.0]));
    (overshot[0][2], overshot[1][1]) = ([100.001, 0.0], [100.0, -0.001]);
    assert_relative(
        one_loop(&Spline::from_beziers(&overshot).unwrap(), -3.0).area().unwrap(),
        6960.0 + 9.0 * PI,
        1e-5,
    );

    let ell =
        [[0.0, 0.0], [100.0, 0.0], [100.0, 30.0], [59.999, 30.0], [60.0, 29.999], [60.0, 60.0], [0.0, 60.0]];
    assert_relative(one_loop(&drawn_polygon(&ell), -3.0).area().unwrap(), 5751.0 + 11.25 * PI, 1e-5);
}

#[test]
fn a_curve_with_slips_gives_closed_paths_on_the_right_side() {
    for seed in 0..80 {
        let random = &mut Random(seed);
        let (tolerance, distance) = (10f64.powf(-1.0 - 6.0 * random.unit()), 1.0 + 20.0 * random.unit());
        let (clean, slip) = (drawn_polygon(&sketch(random)), [tolerance, 0.1 * distance][random.below(2)]);
        let clean = if seed % 2 == 0 { clean } else { clean.reversed().unwrap() };
        let (source, winding) = ([with_slips(&clean, slip, random)], clean.area().unwrap().signum() as i32);
        for (side, expected) in [(1, winding), (-1, 0)] {
            let paths = source[0].offset(f64::from(side * winding) * distance, tolerance).unwrap();
            assert!(paths.iter().all(Spline::is_closed) && (side == 1 || !paths.is_empty()), "seed {seed}");
            assert!(judge::area(&paths) * f64::from(winding) >= 0.0, "seed {seed}");
            for point in judge::beside(&paths, &[0.0]) {
                assert!((judge::distance_to(&source, point) - distance).abs() <= tolerance, "seed {seed}");
                assert_eq!(judge::winding(&source, point), expected, "seed {seed}");
            }
        }
    }
}

#[test]
fn pocketing_a_slot_as_wide_as_the_tool_ends() {
    let slot = [
        vec![line([0.0, -2.999], [40.0, -2.999])],
        arc([40.0, 0.0], 2.999, [-90.0, 90.0], 2),
        vec![line([40.0, 2.999], [0.0, 2.999])],
        arc([0.0, 0.0], 2.999, [90.0, 270.0], 2),
    ];
    let ring = [
        arc([0.0; 2], 33.0, [0.0, 90.0], 1),
        arc([0.0, 30.0], 3.0, [90.0, 270.0], 2),
        arc([0.0; 2], 27.0, [90.0, 0.0], 1),
        arc([30.0, 0.0], 3.0, [180.0, 360.0], 2),
    ];
    for shape in [slot, ring] {
        for path in Spline::from_beziers(&shape.concat()).unwrap().offset(3.0, 0.01).unwrap() {
            assert!(path.area().unwrap() > 0.0 && path.offset(3.0, 0.01).unwrap().is_empty());
        }
    }
}

#[test]
fn retraced_curves_work_at_fine_tolerances() {
    let hook = polygon(&[[0.0, 0.0], [3.0, 0.0], [0.0, 0.0], [0.0, -5.0]], false);
    assert_eq!(checked_offset(&hook, 0.5, 1e-6).len(), 1);
    let points = [[2.0, 2.0], [7.0, 2.0], [4.0, 8.0], [7.0, 2.0], [2.0, 2.0]];
    let there_and_back =
        Spline::new(&points, &Options::default().method(Method::CatmullRom).closed(true)).unwrap();
    let paths = checked_offset(&there_and_back, -30.0, 1e-8);
    assert!(paths.len() == 1 && paths[0].is_closed());
}

#[test]
fn a_circle_vanishes_at_its_own_radius_and_a_star_keeps_its_tips() {
    let points = Vec::from_iter(even_circle(1000).into_iter().map(|point| scale(point, 50.0)));
    assert!(
        Spline::new(&points, &Options::default().closed(true))
            .unwrap()
            .offset(-50.0, 0.01)
            .unwrap()
            .is_empty()
    );

    let tips = even_circle(1000).into_iter().zip([1.0, 100.0].into_iter().cycle());
    let star = polygon(&Vec::from_iter(tips.map(|(point, radius)| scale(point, radius))), true);
    assert_relative(one_loop(&star, 1.0).area().unwrap(), -PI * 101.0 * 101.0, 2e-3);
}

#[test]
fn a_speck_beside_the_distance_gives_a_circle() {
    for size in [1.0, 1e-140] {
        let paths = rectangle([0.0; 2], [size; 2]).offset(-1e100, 1e95).unwrap();
        assert_relative(paths[0].area().unwrap(), PI * 1e200, 1e-4);
    }
}

#[test]
fn a_slip_is_found_beside_a_crowded_meander() {
    let mut points = Vec::new();
    for turn in 0..200u32 {
        let radius = 50.0 + 0.05 * f64::from(turn);
        let ends = [[0.0, radius], [radius, 0.0]];
        points.extend([ends[turn as usize % 2], [0.7 * radius; 2], ends[1 - turn as usize % 2]]);
    }
    points.extend([[0.0, 80.0], [-20.05, 80.0], [-20.0, 80.05], [-20.0, 20.0], [0.0, 20.0]]);
    let corners = Vec::from_iter(
        (0..points.len())
            .filter(|&index| index >= 600 || index % 3 != 1)
            .map(|index| (index, Constraint::Corner)),
    );
    let curve = Spline::new(&points, &Options::default().closed(true).constraints(&corners)).unwrap();
    for distance in [3.0, -3.0] {
        let paths = curve.offset(distance, 0.001).unwrap();
        assert!(paths.len() == 1 && paths[0].is_closed(), "{distance}");
    }
}
