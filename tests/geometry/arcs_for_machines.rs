//! Arcs with a resolution. `tests/test_controllers.py` also gives them to the interpreters of machines.

use std::f64::consts::TAU;

use meqspline::{ArcOptions, ErrorKind, Method, Options, Spline};

use crate::arcs::{Arc, arcs_of, assert_within, count_quarters, drawn_circle, lens};
use crate::support::*;

const RESOLUTION: f64 = 0.001;

fn length(arc: &Arc) -> f64 {
    distance(arc.ends[0], arc.ends[1])
}

#[track_caller]
fn checked_moves(spline: &Spline<2>, tolerance: f64) -> Vec<Arc> {
    let rows = spline.arcs_with(tolerance, &ArcOptions::default().resolution(RESOLUTION)).unwrap();
    for value in rows.iter().flat_map(|row| &row[..2]) {
        assert_eq!(format!("{value:.3}").parse(), Ok(*value));
    }
    let moves = arcs_of(&rows);
    assert!(moves.len() == 1 || moves.iter().all(|arc| length(arc) > 0.0));
    for arc in moves.iter().filter(|arc| arc.angle != 0.0) {
        let radius = 0.5 * length(arc) / (0.5 * arc.angle).sin().abs();
        let height = 0.5 * length(arc) * (0.25 * arc.angle).tan().abs();
        assert!((15.999 * RESOLUTION..1.001e6 * tolerance).contains(&radius), "{radius}");
        assert!(height > 0.999 * RESOLUTION && length(arc) > 11.0 * RESOLUTION);
    }
    assert_within(&moves, spline, tolerance);
    moves
}

fn angles(moves: &[Arc]) -> Vec<f64> {
    moves.iter().map(|arc| arc.angle).collect()
}

#[test]
fn every_move_of_a_wild_curve_can_be_cut() {
    let mut random = Random(3);
    for spline in curves::<2>(64) {
        checked_moves(&spline, 4.0 * RESOLUTION * 10f64.powf(random.unit()));
    }
    for _ in 0..100 {
        let size = 10f64.powf(4.0 * random.unit() - 3.0);
        let controls =
            [0.0, 1.0, 2.0, 3.0].map(|x| scale([x - random.below(3) as f64, random.below(2) as f64], size));
        checked_moves(&Spline::from_beziers(&[controls]).unwrap(), 4.0 * RESOLUTION);
    }
}

#[test]
fn smooth_curves_turn_little_at_the_joints() {
    let mut random = Random(4);
    for tolerance in [0.004, 0.02, 0.1].repeat(2) {
        let options = Options::default().method(Method::Smooth).closed(true);
        let spline = Spline::new(&sketch(&mut random), &options).unwrap();
        let moves = checked_moves(&spline, tolerance);
        for (before, after) in moves.iter().zip(moves.iter().cycle().skip(1)) {
            let turn = 2.0 * (0.5 * (after.heading(0.0) - before.heading(1.0))).sin().abs();
            assert!(turn <= 0.02 + 12.0 * RESOLUTION / length(before).min(length(after)));
        }
        assert!(moves.len() as f64 <= 1.25 * spline.arcs(tolerance).unwrap().len() as f64);
    }
}

#[test]
fn an_edge_that_is_straight_within_the_tolerance_is_one_line() {
    let mut random = Random(5);
    for method in methods().cycle().take(48) {
        let ((sine, cosine), step) = ((TAU * random.unit()).sin_cos(), 10f64.powf(2.5 * random.unit()));
        let point =
            |index: usize| [cosine, sine].map(|part| (part * step * index as f64 * 1e3).round() / 1e3);
        let points: Vec<_> = (0..3 + random.below(6)).map(point).collect();
        let edge = Spline::new(&points, &Options::default().method(method)).unwrap();
        assert_eq!(angles(&checked_moves(&edge, 0.01)), [0.0]);
    }
    let zigzag: Vec<_> =
        (0..100).map(|index| [0.1 * f64::from(index), 0.003 * f64::from(index % 2)]).collect();
    assert_eq!(angles(&checked_moves(&polygon(&zigzag, false), 0.01)), [0.0]);
}

#[test]
fn rounds_come_back_whole_and_a_tiny_one_is_left_out() {
    assert_eq!(checked_moves(&drawn_circle(10.0), 0.01).len(), 2);
    assert_eq!(count_quarters(&checked_moves(&lens().offset(-3.0, 0.001).unwrap()[0], 0.01), 3.0), 2);
    let rectangle = [[0.0, 0.0], [60.0, 0.0], [60.0, 30.0], [0.0, 30.0]];
    let dented = [[0.0, 0.0], [30.0, -0.001], [60.0, 0.0], [60.0, 30.0], [0.0, 30.0]];
    for points in [&rectangle[..], &dented] {
        let moves = checked_moves(&polygon(points, true).offset(-3.0, 0.001).unwrap()[0], 0.01);
        assert_eq!((moves.len(), count_quarters(&moves, 3.0)), (8, 4));
    }
}

#[test]
fn arcs_that_are_too_tight_or_too_flat_become_lines() {
    let flat = Spline::new(&[[-300.0, 0.0], [0.0, 0.5], [300.0, 0.0]], &Options::default()).unwrap();
    for spline in [drawn_circle(0.012), flat] {
        let moves = checked_moves(&spline, 0.004);
        assert!((3..20).contains(&moves.len()) && moves.iter().all(|arc| arc.angle == 0.0));
    }
    assert_eq!(angles(&checked_moves(&drawn_circle(1e-4), 0.004)), [0.0]);
}

#[test]
fn a_resolution_that_cannot_keep_the_tolerance_is_refused() {
    for (tolerance, resolution, kind, words) in [
        (0.0039, 0.001, ErrorKind::Argument, "a quarter of the tolerance"),
        (0.01, 0.0, ErrorKind::Argument, "the last digit"),
        (0.01, -0.001, ErrorKind::Argument, "the last digit"),
        (0.01, f64::NAN, ErrorKind::NotFinite, "options.resolution"),
        (1e-5, 1e-6, ErrorKind::Limit, "single precision"),
    ] {
        let error = lens().arcs_with(tolerance, &ArcOptions::default().resolution(resolution)).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(words), "{error}");
    }
    for (tolerance, resolution) in [(0.01, 5e-324), (f64::MAX, 0.001), (f64::MAX, 0.25 * f64::MAX)] {
        let rows = lens().arcs_with(tolerance, &ArcOptions::default().resolution(resolution)).unwrap();
        assert!(rows.len() > 1 && rows.as_flattened().iter().all(|value| value.is_finite()));
    }
}
