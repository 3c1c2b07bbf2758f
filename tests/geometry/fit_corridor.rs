//! Where a fit may go between its points: the rule of docs/fit.md, polylines, and directions at the ends.

use std::f64::consts::{FRAC_PI_2, TAU};

use meqspline::{FitOptions, Spline};

use crate::fit::{checked_fit, noisy, to_segment};
use crate::support::*;

/// The rounding of coordinates of about 10.
const ROUNDING: f64 = 1e-13;

fn angle<const D: usize>(a: [f64; D], b: [f64; D]) -> f64 {
    2.0 * distance(unit(a), unit(b)).atan2(norm(add(unit(a), unit(b))))
}

/// The bulge that the points beyond one end of a gap give, or else the direction that leads `inward` there.
fn bulge<const D: usize>(
    [near, far]: [[f64; D]; 2],
    mut beyond: impl Iterator<Item = [f64; D]>,
    inward: Option<[f64; D]>,
    tolerance: f64,
) -> f64 {
    let (length, axis) = (distance(near, far), unit(sub(far, near)));
    let seen_from = |neighbour: [f64; D]| {
        let along = dot(sub(neighbour, near), axis);
        let across = (distance(neighbour, add(near, scale(axis, along))) - tolerance).max(0.0);
        if across > 0.0 { across.atan2(-along) - across.atan2(length - along) } else { 0.0 }
    };
    let neighbour = beyond.find(|&point| distance(point, near) >= 4.0 * tolerance);
    let angle = neighbour.map(seen_from).or(inward.map(|inward| angle(inward, axis))).unwrap_or(0.0);
    if length > 0.0 { length * (0.5 * (0.5 * angle).tan()).min(0.3) } else { 0.0 }
}

/// Requires each place on a fit without corners to lie in the corridor of some gap.
#[track_caller]
pub fn assert_never_swings<const D: usize>(
    spline: &Spline<D>,
    points: &[[f64; D]],
    tolerance: f64,
    options: &FitOptions<'_, D>,
) {
    let size =
        points.iter().flat_map(|&point| sub(point, points[0])).fold(0.0, |size, part| part.abs().max(size));
    let (count, capped) = (points.len(), tolerance.min(size / 16.0));
    let lap = &points[..if options.closed { count } else { 0 }];
    let corridors = Vec::from_iter((0..count - usize::from(!options.closed)).map(|gap| {
        let [start, end] = [points[gap], points[(gap + 1) % count]];
        let behind = points[..gap].iter().rev().chain(lap.iter().rev()).copied();
        let ahead = points[gap + 1..].iter().chain(lap).copied();
        let backward = options.end_direction.map(|direction| scale(direction, -1.0));
        let bulge = bulge([start, end], behind, options.start_direction, capped).max(bulge(
            [end, start],
            ahead,
            backward,
            capped,
        ));
        (start, end, if options.polyline { tolerance } else { 2.0 * tolerance + 1.25 * bulge })
    }));
    let mut gap = 0;
    for place in samples(spline, 12) {
        let holds = |&gap: &usize| {
            to_segment(place, corridors[gap].0, corridors[gap].1) <= corridors[gap].2 + ROUNDING
        };
        gap = (gap..corridors.len())
            .chain(0..gap)
            .find(holds)
            .unwrap_or_else(|| panic!("a swing to {place:?}"));
    }
}

#[test]
fn a_gentle_arch_stays_gentle() {
    let x = [1.25, 2.5, 5.0, 7.5, 10.0, 15.0, 20.0, 30.0, 40.0, 50.0, 60.0, 70.0, 80.0, 90.0, 100.0];
    let y = [1.2, 1.6, 2.2, 2.6, 3.0, 3.4, 3.6, 3.8, 3.7, 3.3, 2.9, 2.3, 1.6, 0.9, 0.0];
    for tolerance in [1e-2, 1e-3, 1e-5, 1e-8, 1e-12] {
        let arch = checked_fit(&Vec::from_iter(x.into_iter().zip(y).map(<[f64; 2]>::from)), tolerance, false);
        assert_relative(arch.bounds()[1][1], 3.8, 0.01);
    }
}

#[test]
fn sparse_uneven_rounded_points_need_about_one_segment_each() {
    let (mut random, mut points_and_segments) = (Random(6), [0, 0]);
    for tolerance in [1e-3, 1e-4, 1e-5, 1e-6].repeat(25) {
        let (camber, mut x) = (0.2 * random.unit(), 0.0);
        let station = |_| {
            x += 0.005 * 10f64.powf(random.unit());
            [x, 0.1 * f64::sqrt(x) + camber * x * (1.0 - x)].map(|exact| (exact * 1e4).round() / 1e4)
        };
        let points = Vec::from_iter((0..40).map(station));
        points_and_segments[0] += points.len();
        points_and_segments[1] += checked_fit(&points, tolerance, false).segment_count();
    }
    assert!(points_and_segments[1] < points_and_segments[0], "{points_and_segments:?}");
}

#[test]
fn a_track_keeps_to_a_straight_road_across_a_dropout_between_stops() {
    let mut random = Random(7);
    for _ in 0..20 {
        let stops = [0.0, 600.0].map(|x| [[x, 0.0]; 10]);
        let bend = (1..30)
            .map(|step| f64::from(step) / 10.0)
            .map(|turn| [700.0 + 50.0 * turn.sin(), 50.0 - 50.0 * turn.cos()]);
        let road =
            [[-20.0, 0.0]].into_iter().chain(stops.into_iter().flatten()).chain([[620.0, 0.0], [660.0, 0.0]]);
        let track = checked_fit(&noisy(road.chain(bend), 0.5, &mut random), 1.0, false);
        assert!(samples(&track, 32).iter().all(|&[x, y]| x > 600.0 || y.abs() < 3.0));
    }
}

/// Fits with any options but corners, and requires all that they promise.
#[track_caller]
fn checked_fit_with<const D: usize>(
    points: &[[f64; D]],
    tolerance: f64,
    options: &FitOptions<'_, D>,
) -> Spline<D> {
    let spline = Spline::fit_with(points, tolerance, options).unwrap();
    assert_never_swings(&spline, points, tolerance, options);
    let on_edges =
        if options.polyline { samples(&polygon(points, options.closed), 6) } else { points.to_vec() };
    assert!(spline.closest_many(&on_edges).unwrap().all(|closest| closest.distance <= tolerance + ROUNDING));
    let (start, end) = spline.domain().into_inner();
    for (t, direction) in [(start, options.start_direction), (end, options.end_direction)] {
        direction.into_iter().for_each(|direction| {
            assert_near(unit(spline.derivative(t, 1).unwrap()), unit(direction), 1e-15)
        });
    }
    spline
}

#[test]
fn the_edges_of_a_rounded_box_stay_straight() {
    let centres = [[45.0, 15.0], [-45.0, 15.0], [-45.0, -15.0], [45.0, -15.0]];
    let vertex = |index: usize| {
        let turn = FRAC_PI_2 * ((index / 12) as f64 + (index % 12) as f64 / 11.0);
        add(centres[index / 12], [5.0 * turn.cos(), 5.0 * turn.sin()])
    };
    let options = FitOptions::default().closed(true).polyline(true);
    assert!(checked_fit_with(&Vec::from_iter((0..48).map(vertex)), 0.05, &options).segment_count() <= 24);
}

fn wild_polylines_and_directions<const D: usize>() {
    let mut random = Random(8 + D as u64);
    for case in 0..90 {
        let (count, tolerance) = (2 + random.below(12), 10f64.powf(-14.0 * random.unit().powi(3)));
        let mut direction = || Some(random.vector()).filter(|_| case % 3 > 0 && random.below(4) > 0);
        let options = FitOptions::default().start_direction(direction()).end_direction(direction());
        let points = random.walk::<D>(count, 2.0);
        checked_fit_with(&points, tolerance, &options.closed(case % 3 == 0).polyline(case % 3 < 2));
    }
}

#[test]
fn wild_polylines_and_directions_are_met_at_any_tolerance() {
    wild_polylines_and_directions::<2>();
    wild_polylines_and_directions::<3>();
}

#[test]
fn the_true_directions_of_a_noisy_arc_cost_little() {
    let arc = (0..=300).map(|index| <[f64; 2]>::from((f64::from(index) / 600.0 * TAU).sin_cos()));
    let options = FitOptions::default().start_direction([1.0, 0.0]).end_direction([-1e-9, 0.0]);
    let fitted = checked_fit_with(&noisy(arc, 0.002, &mut Random(9)), 0.005, &options);
    assert!(fitted.segment_count() <= 5 && radial_error(&fitted, 1.0) < 0.005);
}

#[test]
fn directions_belong_to_the_ends_and_not_to_corners() {
    let points = [[0.0, 0.0], [0.0, 0.0], [4.0, 0.0], [4.0, 3.0], [8.0, 3.0]];
    let options =
        FitOptions::default().corners(&[1, 2, 3]).start_direction([1.0, 1.0]).end_direction([2.0, 0.0]);
    let sides = Spline::fit_with(&points, 0.01, &options).unwrap().c1_pieces().unwrap();
    assert_near(unit(sides[0].derivative(0.0, 1).unwrap()), unit([1.0, 1.0]), 1e-15);
    assert!(sides.len() == 3 && sides[1..].iter().all(|side| side.energy().bending == 0.0));
}

#[test]
fn a_short_span_at_the_origin_beside_a_long_one_keeps_its_simple_knot() {
    let mut random = Random(10);
    for _ in 0..150 {
        let walk = random.walk::<2>(6, 5.0);
        let points = Vec::from_iter(walk.iter().map(|&point| sub(point, walk[0])));
        let spline =
            Spline::fit_with(&points, 1e-5, &FitOptions::default().closed(true).polyline(true)).unwrap();
        assert_eq!(spline.bspline().unwrap().control_points.len(), spline.segment_count() + 3);
    }
}
