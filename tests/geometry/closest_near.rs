//! The closest point near a parameter, against a walk in small steps.

use meqspline::{ErrorKind, Method, Options, Spline};

use crate::support::*;

/// The distance must fall all the way from `near` to the result, one way or the other, and rise on both sides of it.
fn assert_downhill<const D: usize>(spline: &Spline<D>, point: [f64; D], near: f64) {
    let (found, (first, last)) = (spline.closest_near(point, near).unwrap(), spline.domain().into_inner());
    let distance_at = |t: f64| {
        distance(spline.eval(if spline.is_closed() { t } else { t.clamp(first, last) }).unwrap(), point)
    };
    assert!((found.distance - distance_at(found.t)).abs() < 1e-10);
    let nudge = 1e-8 * (last - first);
    assert!([found.t - nudge, found.t + nudge].iter().all(|&t| distance_at(t) >= found.distance - 1e-12));
    let laps: &[f64] = if spline.is_closed() { &[0.0, -1.0, 1.0] } else { &[0.0] };
    let falls_to = |end: f64| {
        let way = (0..=200).map(|step| distance_at(near + (end - near) * f64::from(step) / 200.0));
        way.is_sorted_by(|before, after| *after <= before + 1e-12)
    };
    assert!(laps.iter().any(|lap| falls_to(found.t + lap * (last - first))), "{near} to {}", found.t);
}

fn random_queries<const D: usize>() {
    let mut random = Random(3);
    for spline in curves::<D>(8) {
        for rank in 0..20 {
            let (knots, (first, last)) = (spline.knots(), spline.domain().into_inner());
            let near = if rank < 5 {
                knots[random.below(knots.len())]
            } else {
                first + random.unit() * (last - first)
            };
            assert_downhill(&spline, add(spline.eval(near).unwrap(), random.vector()), near);
        }
    }
}

#[test]
fn it_goes_downhill_to_a_minimum() {
    random_queries::<2>();
    random_queries::<3>();
}

#[test]
fn it_keeps_its_lane_and_crosses_the_seam() {
    let track = polygon(&[[0.0, 0.0], [10.0, 0.0], [10.0, 1.0], [0.0, 1.0]], true);
    let t_of = |point, near| track.closest_near(point, near).unwrap().t;
    assert_near(
        [t_of([4.0, 0.9], 1.0), t_of([4.0, 0.1], 12.0), t_of([4.0, 0.9], 23.0)],
        [4.0, 17.0, 4.0],
        1e-12,
    );
    assert_near([t_of([3.0, -1.0], 21.5), t_of([-1.0, 0.5], 2.0)], [3.0, 21.5], 1e-12);
    assert_eq!(t_of([11.0, -1.0], 2.0), 10.0, "a corner can be the closest");
}

#[test]
fn it_stops_at_open_ends_and_passes_a_standstill() {
    let halting = Spline::from_beziers(&[
        [[0.0, 0.0], [0.5, 0.0], [1.0, 0.0], [1.0, 0.0]],
        [[1.0, 0.0], [1.0, 0.0], [1.5, 0.0], [2.0, 0.0]],
    ])
    .unwrap();
    for near in [0.0, 0.5, 1.0, 2.0] {
        let found = [[-3.0, 4.0], [5.0, 4.0]].map(|point| halting.closest_near(point, near).unwrap());
        assert_eq!(found.map(|closest| (closest.t, closest.distance)), [(0.0, 5.0), (2.0, 5.0)]);
    }
}

#[test]
fn any_size_and_the_centre_of_a_circle_are_fine() {
    for size in [1e-140, 1.0, 1e140] {
        let points: Vec<_> = even_circle(16).iter().map(|&point| scale(unit(point), size)).collect();
        let circle = Spline::new(&points, &Options::default().method(Method::Smooth).closed(true)).unwrap();
        assert_relative(circle.closest_near([0.0, 0.0], 0.0).unwrap().distance, size, 1e-3);
        assert_relative(circle.closest_near(scale(points[5], 3.0), 0.0).unwrap().distance, 2.0 * size, 1e-12);
        assert_relative(circle.closest_near([1e150, 0.0], size).unwrap().distance, 1e150, 1e-9);
    }
}

#[test]
fn a_batch_agrees_and_is_checked_first() {
    let (line, points) = (polygon(&[[0.0, 0.0], [4.0, 0.0]], false), [[1.0, 1.0], [3.0, -2.0]]);
    let singly = points.map(|point| line.closest_near(point, 2.0).unwrap());
    assert!(line.closest_near_many(&points, &[2.0, 2.0]).unwrap().eq(singly));
    let refusal = |points: &[[f64; 2]], near: &[f64]| {
        line.closest_near_many(points, near).err().map(|error| (error.kind(), error.index()))
    };
    assert_eq!(refusal(&points, &[2.0]), Some((ErrorKind::Argument, None)));
    assert_eq!(refusal(&points, &[2.0, 5.0]), Some((ErrorKind::Range, Some(1))));
    assert_eq!(refusal(&points, &[f64::NAN, 2.0]), Some((ErrorKind::NotFinite, Some(0))));
    assert_eq!(refusal(&[[f64::NAN, 0.0]], &[2.0]), Some((ErrorKind::NotFinite, Some(0))));
}
