//! Which points lie in a region, against the angle that a fine polyline sweeps around them.

use std::f64::consts::TAU;

use meqspline::{Fill, Options, Spline, contains};

use crate::support::*;

fn winding(polyline: &[[f64; 2]], point: [f64; 2]) -> i32 {
    let angle = |edge: &[[f64; 2]]| {
        let (from, to) = (sub(edge[0], point), sub(edge[1], point));
        cross(from, to).atan2(dot(from, to))
    };
    (polyline.windows(2).map(angle).sum::<f64>() / TAU).round() as i32
}

#[test]
fn both_rules_agree_with_the_winding_also_at_the_heights_of_nodes_and_touches() {
    let (mut random, loops) = (Random(1), Vec::from_iter(curves::<2>(120).filter(Spline::is_closed)));
    for region in loops.chunks(6) {
        let polylines = Vec::from_iter(region.iter().map(|curve| curve.flatten(1e-4).unwrap()));
        let marks = region.iter().flat_map(|curve| curve.points().chain(curve.bounds()));
        let mut points = Vec::from_iter(marks.map(|[x, y]| [x + 0.5 * random.unit() - 0.25, y]));
        points.retain(|&point| region.iter().all(|curve| curve.closest(point).unwrap().distance > 1e-4));
        let total = |&point| polylines.iter().map(|polyline| winding(polyline, point)).sum::<i32>();
        let windings = || points.iter().map(total);
        assert!(windings().map(|it| it != 0).eq(contains(region, &points, Fill::NonZero).unwrap()));
        assert!(windings().map(|it| it % 2 != 0).eq(contains(region, &points, Fill::EvenOdd).unwrap()));
    }
}

#[test]
fn it_is_right_just_beside_the_boundary_at_any_scale() {
    let mut random = Random(2);
    for size in [1.0, 1e-130, 1e140] {
        let points = Vec::from_iter(even_circle(7).into_iter().map(|point| scale(point, size)));
        let ring = Spline::new(&points, &Options::default().closed(true)).unwrap();
        let params =
            (0..200).map(|_| random.unit() * ring.domain().end()).chain(ring.knots().iter().copied());
        for point in params.map(|t| ring.eval(t).unwrap()) {
            let near = [1.0 - 1e-14, 1.0 + 1e-14, 1.0].map(|factor| scale(point, factor));
            assert_eq!(contains(&[&ring], &near, Fill::NonZero).unwrap()[..2], [true, false]);
        }
    }
}

#[test]
fn an_edit_is_seen_and_an_open_curve_is_refused() {
    let mut triangle = polygon(&[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]], true);
    assert_eq!(contains(&[&triangle], &[[3.0, 3.0]], Fill::NonZero).unwrap(), [false]);
    triangle.move_point(2, [4.0, 8.0]).unwrap();
    assert_eq!(contains(&[&triangle], &[[3.0, 3.0]], Fill::NonZero).unwrap(), [true]);
    let curves = [triangle.trim(0.0, 5.0).unwrap(), triangle];
    assert_eq!(contains(&curves, &[], Fill::NonZero).unwrap_err().index(), Some(0));
    assert_eq!(contains(&curves[..0], &[[3.0, 3.0]], Fill::NonZero).unwrap(), [false]);
}
