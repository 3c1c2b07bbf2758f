//! Where curves kink, and where they change their side.

use std::f64::consts::PI;

use meqspline::{Method, Options, Spline};

use crate::support::*;

fn corners<const D: usize>(spline: &Spline<D>) -> Vec<(f64, f64)> {
    spline.corners().unwrap().iter().map(|corner| (corner.t, corner.angle)).collect()
}

#[test]
fn a_polygon_turns_at_each_vertex() {
    let points = Random(1).walk::<2>(200, 2.0);
    let flat = polygon(&points, true);
    let upright = flat.transformed(&[[1.0, 0.0], [0.0, 0.6], [0.0, 0.8]], [0.0; 3]).unwrap();
    let (signed, unsigned) = (corners(&flat), corners(&upright));
    assert!(signed.iter().map(|corner| corner.0).eq(flat.point_params()));
    for index in 0..200 {
        let (from, to) =
            (sub(points[index], points[(index + 199) % 200]), sub(points[(index + 1) % 200], points[index]));
        assert_near([signed[index].1], [cross(from, to).atan2(dot(from, to))], 2e-15);
        assert_near([unsigned[index].1], [signed[index].1.abs()], 1e-12);
    }
    assert_eq!(corners(&polygon(&points, false)).len(), 198);
    assert!(flat.inflections().unwrap().is_empty());
}

#[test]
fn rounding_makes_neither_corners_nor_inflections() {
    let mut random = Random(2);
    for method in [Method::Taut, Method::SmoothTaut].into_iter().cycle().take(40) {
        let oval = Spline::new(&convex_outline(&mut random), &Options::default().method(method).closed(true))
            .unwrap();
        let far = oval.transformed(&[[0.6, -0.8], [0.8, 0.6]], [1e7, 1e6]).unwrap();
        let rounded = Spline::from_beziers(&beziers(&far)).unwrap();
        assert_eq!((corners(&rounded), rounded.inflections().unwrap()), (vec![], vec![]));
    }
}

#[test]
fn cusps_count_and_handles_or_segments_without_length_do_not() {
    let cusp = Spline::from_beziers(&[[[0.0, 0.0], [1.0, 1.0], [0.0, 1.0], [1.0, 0.0]]]).unwrap();
    assert_eq!((corners(&cusp), cusp.inflections().unwrap()), (vec![(0.5, PI)], vec![]));
    let [a, b, c, d] = [[0.0, 0.0], [1.0, 0.0], [2.0, 0.0], [2.0, 1.0]];
    let ell = Spline::from_beziers(&[[a, a, b, b], [b, b, c, c], [c; 4], [c, c, d, d]]).unwrap();
    assert_eq!(corners(&ell), [(3.0, PI / 2.0)]);
    assert_eq!(corners(&Spline::from_beziers(&[[a, b, a, b]]).unwrap()), [], "it stops, and goes on");
    assert_eq!(corners(&Spline::from_beziers(&[[a, c, [-1.0, 0.0], b]]).unwrap()).len(), 2);
}

#[test]
fn inflections_are_where_the_curvature_changes_its_sign() {
    let mut random = Random(3);
    for (round, method) in methods().cycle().take(90).enumerate() {
        let options = Options::default().method(method).closed(round % 2 == 0);
        let spline = Spline::new(&sketch(&mut random), &options).unwrap();
        let found = spline.inflections().unwrap();
        assert!(found.is_sorted() && (!spline.is_closed() || found.len().is_multiple_of(2)));
        // Each one that has been passed turns the side over.
        let side = |t: f64| {
            let curvature = spline.curvature(t).unwrap();
            (curvature.abs() > 1e-9)
                .then(|| (curvature > 0.0) == found.partition_point(|&it| it < t).is_multiple_of(2))
        };
        let sides = Vec::from_iter((0..2000).filter_map(|_| side(random.unit() * spline.domain().end())));
        assert!(sides.iter().all(|&side| side == sides[0]), "{method:?}");
    }
}

#[test]
fn an_inflection_lies_in_the_middle_of_a_line_between_two_bends() {
    let bulge = (PI / 8.0).tan();
    let rows = [[0.0, 1.0, bulge], [1.0, 0.0, 0.0], [5.0, 0.0, -bulge], [6.0, -1.0, 0.0]];
    let ess = Spline::from_arcs(&rows, 1e-6, false).unwrap();
    let found = ess.inflections().unwrap();
    assert_eq!(found.len(), 1);
    assert_near(ess.eval(found[0]).unwrap(), [3.0, 0.0], 1e-14);
}

#[test]
fn every_cusp_with_small_whole_coordinates_is_found() {
    let mut random = Random(31);
    for _ in 0..2000 {
        let [a, b, c] = [0; 3].map(|_| [0; 2].map(|_| random.below(11) as f64 - 5.0));
        // The velocity at the middle is a multiple of d + c - b - a.
        let d = sub(add(a, b), c);
        if cross(sub(b, a), sub(c, b)) != 0.0 {
            let corners = Spline::from_beziers(&[[a, b, c, d]]).unwrap().corners().unwrap();
            assert!(corners.iter().any(|corner| (corner.t - 0.5).abs() < 1e-12), "{a:?} {b:?} {c:?}");
        }
    }
}
