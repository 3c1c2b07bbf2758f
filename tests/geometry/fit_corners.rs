//! Found corners, judged by the shapes that the points were traced from.

use std::collections::BTreeMap;
use std::f64::consts::{PI, TAU};

use meqspline::{FitOptions, Spline};

use crate::fit::noisy;
use crate::support::*;

/// A letter 64 high, with strokes of 10.
#[rustfmt::skip]
const LETTER_E: [[f64; 2]; 12] = [
    [0.0, 0.0], [42.0, 0.0], [42.0, 10.0], [10.0, 10.0], [10.0, 27.0], [36.0, 27.0],
    [36.0, 37.0], [10.0, 37.0], [10.0, 54.0], [42.0, 54.0], [42.0, 64.0], [0.0, 64.0],
];

fn is_in_the_e([x, y]: [f64; 2]) -> bool {
    let width = [(10.0, 42.0), (27.0, 10.0), (37.0, 36.0), (54.0, 10.0), (64.0, 42.0)]
        .into_iter()
        .find(|&(top, _)| y < top);
    x > 0.0 && y > 0.0 && width.is_some_and(|(_, width)| x < width)
}

fn turned([x, y]: [f64; 2], angle: f64) -> [f64; 2] {
    [x * angle.cos() - y * angle.sin(), x * angle.sin() + y * angle.cos()]
}

/// The staircase around the pixels whose centres lie in a shape, once that is turned about the origin.
fn traced(is_inside: impl Fn([f64; 2]) -> bool, angle: f64) -> Vec<[f64; 2]> {
    let is_set = |x: i32, y: i32| is_inside(turned([f64::from(x) + 0.5, f64::from(y) + 0.5], -angle));
    let mut next = BTreeMap::new();
    for (x, y) in (-80..80).flat_map(|x| (-80..80).map(move |y| (x, y))).filter(|&(x, y)| is_set(x, y)) {
        let square = [[x, y], [x + 1, y], [x + 1, y + 1], [x, y + 1], [x, y]];
        let beyond = [(x, y - 1), (x + 1, y), (x, y + 1), (x - 1, y)];
        next.extend(
            square
                .windows(2)
                .zip(beyond)
                .filter(|&(_, (x, y))| !is_set(x, y))
                .map(|(edge, _)| (edge[0], edge[1])),
        );
    }
    let first = *next.keys().next().unwrap();
    std::iter::successors(Some(first), |point| Some(next[point]).filter(|&next| next != first))
        .map(|point| point.map(f64::from))
        .collect()
}

#[track_caller]
fn with_corners<const D: usize>(
    points: &[[f64; D]],
    tolerance: f64,
    degrees: f64,
    closed: bool,
) -> Spline<D> {
    let options = FitOptions::default().closed(closed).corner_angle(degrees.to_radians());
    let spline = Spline::fit_with(points, tolerance, &options).unwrap();
    assert!(spline.closest_many(points).unwrap().all(|closest| closest.distance <= tolerance + 1e-13));
    for corner in corners(&spline) {
        assert!(
            points.iter().any(|&point| distance(point, corner) <= tolerance),
            "{corner:?} is far from the points"
        );
    }
    spline
}

/// The nodes where the direction jumps.
fn corners<const D: usize>(spline: &Spline<D>) -> Vec<[f64; D]> {
    let all = beziers(spline);
    let joints =
        all.iter().zip(all.iter().cycle().skip(1)).take(all.len() - usize::from(!spline.is_closed()));
    joints
        .filter(|(a, b)| distance(unit(sub(a[3], a[2])), unit(sub(b[1], b[0]))) > 1e-6)
        .map(|(a, _)| a[3])
        .collect()
}

fn count_lines<const D: usize>(spline: &Spline<D>) -> usize {
    spline.segments().filter(|segment| segment.energy().bending < 1e-20).count()
}

#[test]
fn a_pixel_e_is_twelve_lines_upright_or_turned() {
    for angle in (0..24).map(|step| f64::from(step).to_radians() * 7.5) {
        let letter = with_corners(&traced(is_in_the_e, angle), 1.0, 40.0, true);
        assert_eq!((letter.segment_count(), count_lines(&letter)), (12, 12), "turned by {angle}");
        for truth in LETTER_E.map(|corner| turned(corner, angle)) {
            assert!(
                corners(&letter).iter().any(|&corner| distance(corner, truth) < 1.5),
                "{truth:?} at {angle}"
            );
        }
    }
}

#[test]
fn a_pixel_d_is_a_line_and_a_bow_that_never_bends_back() {
    for angle in (0..8).map(|step| f64::from(step) * 0.2) {
        let letter = with_corners(&traced(|[x, y]| x > 0.0 && x.hypot(y) < 32.0, angle), 1.0, 40.0, true);
        assert!(corners(&letter).len() == 2 && count_lines(&letter) == 1 && letter.segment_count() <= 6);
        let bow =
            letter.c1_pieces().unwrap().into_iter().find(|piece| piece.energy().bending > 1e-20).unwrap();
        assert!(bow.divide(100).unwrap().all(|(t, _)| bow.curvature(t).unwrap() > 0.0));
        assert_relative(bow.energy().score(), PI * PI, 0.2);
    }
}

#[test]
fn pixel_steps_and_noise_are_no_corners() {
    let mut random = Random(11);
    for radius in [10.0, 17.3, 40.0, 75.0] {
        let pixels = traced(|[x, y]| (x - 0.3).hypot(y) < radius, 0.0);
        let scan = noisy(even_circle(300).into_iter().map(|point| scale(point, radius)), 0.5, &mut random);
        for points in [pixels, scan] {
            assert_eq!(
                corners(&with_corners(&points, 1.0, 30.0, true)),
                [[0.0; 2]; 0],
                "at a radius of {radius}"
            );
        }
    }
}

#[test]
fn noisy_sides_in_space_meet_at_the_true_corners() {
    let truth = [[0.0, 0.0, 0.0], [9.0, 0.0, 1.0], [9.0, 5.0, 4.0], [2.0, 9.0, 0.0], [0.0, 3.0, 7.0]];
    let along = |index: usize| lerp(truth[index / 200], truth[index / 200 + 1], (index % 200) as f64 / 200.0);
    let points = noisy((0..800).map(along), 0.04, &mut Random(12));
    let path = with_corners(&points, 0.1, 30.0, false);
    assert_eq!((path.segment_count(), count_lines(&path)), (4, 4));
    corners(&path).into_iter().zip(&truth[1..]).for_each(|(found, &truth)| assert_near(found, truth, 0.02));
}

#[test]
fn clean_points_have_their_corners_exactly_where_the_polygon_turns() {
    let mut random = Random(13);
    for closed in [true, false].repeat(20) {
        let (vertices, degrees) = (sketch::<2>(&mut random), 20.0 + 100.0 * random.unit());
        let vertex = |index: usize| vertices[index % vertices.len()];
        let is_sharp = |&index: &usize| {
            dot(unit(sub(vertex(index), vertex(index - 1))), unit(sub(vertex(index + 1), vertex(index))))
                < degrees.to_radians().cos()
        };
        let sharp =
            Vec::from_iter((1..vertices.len() + 1 - 2 * usize::from(!closed)).filter(is_sharp).map(vertex));
        for points in [vertices.clone(), samples(&polygon(&vertices, closed), 64)] {
            let found = corners(&with_corners(&points, 0.1, degrees, closed));
            assert!(found.len() == sharp.len() && sharp.iter().all(|corner| found.contains(corner)));
        }
    }
}

#[test]
fn named_corners_and_the_vertices_of_a_polyline_never_move() {
    let points = traced(is_in_the_e, 0.3);
    let options = FitOptions::default().closed(true).corner_angle(TAU / 8.0);
    let named = Spline::fit_with(&points, 1.0, &options.corners(&[0, 20])).unwrap();
    assert!([0, 20].iter().all(|&index| named.points().any(|node| node == points[index])));
    let polyline = Spline::fit_with(&points, 1.0, &options.polyline(true)).unwrap();
    assert!(
        corners(&polyline).len() == 12 && corners(&polyline).iter().all(|corner| points.contains(corner))
    );
}

#[test]
fn wild_points_are_met_with_corners_at_any_angle() {
    let mut random = Random(14);
    for closed in [true, false].repeat(100) {
        let (count, tolerance) = (2 + random.below(60), 10f64.powf(1.0 - 17.0 * random.unit().powi(4)));
        let mut points = random.walk::<2>(count, 1.0);
        points.insert(count / 2, points[count / 2]);
        with_corners(&points, tolerance, 180.0 * random.unit().powi(2), closed);
    }
}
