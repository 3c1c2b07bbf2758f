//! Fits, judged by the closest point, by brute force and by the shapes that the noise was added to.

use std::f64::consts::TAU;

use meqspline::{ErrorKind, FitOptions, Method, Options, Spline};

use crate::fit_corridor::assert_never_swings;
use crate::support::*;

pub fn noisy<const D: usize>(
    points: impl IntoIterator<Item = [f64; D]>,
    noise: f64,
    random: &mut Random,
) -> Vec<[f64; D]> {
    points.into_iter().map(|point| add(point, scale(random.vector(), noise))).collect()
}

pub fn to_segment<const D: usize>(point: [f64; D], from: [f64; D], to: [f64; D]) -> f64 {
    let share = dot(sub(point, from), sub(to, from)) / dot(sub(to, from), sub(to, from));
    distance(point, lerp(from, to, if share > 0.0 { share.min(1.0) } else { 0.0 }))
}

/// Fits, and requires all that a fit promises.
#[track_caller]
pub fn checked_fit<const D: usize>(points: &[[f64; D]], tolerance: f64, closed: bool) -> Spline<D> {
    let spline = Spline::fit(points, tolerance, closed, &[]).unwrap();
    assert!(spline.closest_many(points).unwrap().all(|closest| closest.distance <= tolerance + 1e-13));
    let curve = samples(&spline, 32);
    assert!(closed || (curve[0] == points[0] && curve.last() == points.last()));
    assert!(
        spline
            .multiplicities()
            .skip(1)
            .take(spline.segment_count() - 1)
            .all(|multiplicity| multiplicity == 1)
    );

    // One walk along the curve meets the points in turn, but for the blur of the tolerance.
    let mut walk = curve.windows(2).peekable();
    for &point in points {
        let is_far = |ends: &&[[f64; D]]| {
            to_segment(point, ends[0], ends[1]) > 4.0 * tolerance + distance(ends[0], ends[1])
        };
        while walk.next_if(is_far).is_some() {}
        assert!(walk.peek().is_some(), "{point:?} is out of order");
    }
    assert_never_swings(&spline, points, tolerance, &FitOptions::default().closed(closed));
    spline
}

fn curvatures<const D: usize>(spline: &Spline<D>) -> impl Iterator<Item = f64> {
    spline.divide(500).unwrap().map(|(t, _)| spline.curvature(t).unwrap().abs())
}

#[test]
fn the_pixel_circle_becomes_a_circle() {
    let circle = checked_fit(&shape::<2>("pixel_circle"), 0.8, true);
    assert!(circle.segment_count() <= 8);
    curvatures(&circle).for_each(|curvature| assert_relative(curvature, 0.02, 0.15));
    let seam = [0.0, circle.domain().end().next_down()].map(|t| circle.derivative(t, 2).unwrap());
    assert_near(seam[0], seam[1], 1e-12);
}

#[test]
fn a_noisy_helix_becomes_a_helix() {
    let truth = (0..2000)
        .map(|index| f64::from(index) / 2000.0 * 3.0 * TAU)
        .map(|angle| [angle.cos(), angle.sin(), 0.2 * angle]);
    let helix = checked_fit(&noisy(truth, 0.005, &mut Random(1)), 0.01, false);
    assert!(helix.segment_count() < 30 && radial_error(&helix, 1.0) < 0.01);
}

fn noisy_outlines<const D: usize>() {
    let (mut random, mut spared) = (Random(D as u64), 0);
    for closed in [true, false].repeat(4) {
        let outline = sketch::<D>(&mut random);
        let truth = Spline::new(&outline, &Options::default().method(Method::Smooth).closed(closed)).unwrap();
        let points = noisy(truth.divide(1000).unwrap().map(|(_, point)| point), 0.1, &mut random);
        let fitted = checked_fit(&points, 0.25, closed);
        spared += truth.segment_count() as isize - fitted.segment_count() as isize;
        assert_relative(fitted.length().unwrap(), truth.length().unwrap(), 0.005);
    }
    assert!(spared > 0, "more segments than the source has");
}

#[test]
fn noise_goes_and_the_outline_stays() {
    noisy_outlines::<2>();
    noisy_outlines::<3>();
}

#[test]
fn wild_points_are_met_at_any_tolerance() {
    let mut random = Random(5);
    for closed in [true, false].repeat(100) {
        let (count, tolerance) = (2 + random.below(30), 10f64.powf(-17.0 * random.unit().powi(2)));
        let mut points = random.walk::<2>(count, 2.0);
        points.insert(count / 2, points[count / 2]);
        checked_fit(&points, tolerance, closed);
        checked_fit(&random.walk::<3>(count, 2.0), tolerance, closed);
    }
}

#[test]
fn a_stop_with_jitter_leaves_no_trace() {
    let line = checked_fit(&shape::<2>("gps_stop"), 0.1, false);
    assert_eq!((line.segment_count(), line.energy().bending), (1, 0.0));

    let angles = (0..600).map(|index: i32| f64::from(index.min(50) + (index - 550).max(0)) / 50.0);
    let arc = checked_fit(
        &noisy(angles.map(|angle| scale(angle.sin_cos().into(), 10.0)), 0.04, &mut Random(2)),
        0.1,
        false,
    );
    assert!(arc.segment_count() <= 4 && radial_error(&arc, 10.0) < 0.1);
}

#[test]
fn a_long_gap_is_bridged_and_a_turn_back_is_followed() {
    let ends = (0..40).chain(400..440).map(|index| [f64::from(index), 0.0]);
    assert_eq!(checked_fit(&noisy(ends, 0.1, &mut Random(3)), 0.3, false).segment_count(), 1);

    let there_and_back: Vec<_> =
        (0..60).chain((30..60).rev()).chain(30..100).map(|x| [f64::from(x), 0.0]).collect();
    assert_relative(checked_fit(&there_and_back, 0.1, false).length().unwrap(), 157.0, 0.01);
}

#[test]
fn corners_are_met_exactly_and_sides_come_out_straight() {
    let corners = [[0.0, 0.0], [9.0, 0.0], [9.0, 5.0], [0.0, 5.0]];
    let along = |index: usize| {
        lerp(corners[index / 50 % 4], corners[(index / 50 + 1) % 4], (index % 50) as f64 / 50.0)
    };
    let points = noisy((20..220).map(along), 0.01, &mut Random(4));
    let fitted = Spline::fit(&points, 0.05, true, &[180, 30, 130, 80, 30]).unwrap();
    assert!(fitted.is_closed() && fitted.points().eq([30, 80, 130, 180].map(|index| points[index])));
    assert!(fitted.multiplicities().eq([4, 3, 3, 3, 4]) && fitted.energy().bending < 1e-20);
    assert_eq!(Spline::fit(&points, 0.05, false, &[0, 30, 80, 130, 180, 199]).unwrap().segment_count(), 5);
}

#[test]
fn size_and_place_do_not_matter() {
    let points = shape::<2>("pixel_circle");
    let count = Spline::fit(&points, 0.8, true, &[]).unwrap().segment_count();
    for (factor, shift) in [(1e140, 0.0), (1e-140, 0.0), (1.0, 5e9)] {
        let moved: Vec<_> = points.iter().map(|&point| add(scale(point, factor), [shift; 2])).collect();
        let fitted = Spline::fit(&moved, 0.8 * factor, true, &[]).unwrap();
        assert_eq!(fitted.segment_count(), count);
        assert!(fitted.closest_many(&moved).unwrap().all(|closest| closest.distance <= 0.8 * factor));
    }
    assert_relative(Spline::fit(&points, f64::MAX, true, &[]).unwrap().area().unwrap().abs(), 7854.0, 0.05);
}

#[test]
fn refusals_name_the_cause() {
    let points = [[0.0, 0.0], [1.0, 1.0]];
    let refusal = |points: &[[f64; 2]], tolerance, corners: &[usize]| {
        Spline::fit(points, tolerance, true, corners).unwrap_err()
    };
    for tolerance in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert!(refusal(&points, tolerance, &[]).to_string().starts_with("tolerance has the value"));
    }
    assert_eq!(
        refusal(&points, 1.0, &[1, 2]).to_string(),
        "corners[1] is 2, beyond 1: give the index of a point"
    );
    let plain = FitOptions::default();
    for (options, cause) in [
        (plain.corner_angle(30.0), "corner_angle"),
        (plain.corner_angle(-0.1), "corner_angle"),
        (plain.corner_angle(f64::NAN), "corner_angle"),
        (plain.start_direction([0.0; 2]), "start_direction"),
        (plain.end_direction([f64::INFINITY, 0.0]), "end_direction"),
        (plain.end_direction([1.0, 0.0]).closed(true), "end_direction"),
    ] {
        assert!(Spline::fit_with(&points, 1.0, &options).unwrap_err().to_string().starts_with(cause));
    }
    for few in [&[][..], &points[..1], &[points[1]; 5]] {
        assert_eq!(refusal(few, 1.0, &[]).kind(), ErrorKind::TooFewPoints);
    }
}
