//! Intersections, against fine polylines and against cases whose answers are known.

use std::f64::consts::TAU;

use meqspline::{Method, Options, Spline};

use crate::support::*;

fn curve(points: &[[f64; 2]], method: Method, closed: bool) -> Spline<2> {
    Spline::new(points, &Options::default().method(method).closed(closed)).unwrap()
}

fn turned(spline: &Spline<2>, angle: f64, shift: [f64; 2]) -> Spline<2> {
    let turn =
        |[x, y]: [f64; 2]| add(shift, [x * angle.cos() - y * angle.sin(), x * angle.sin() + y * angle.cos()]);
    Spline::from_beziers(&beziers(spline).iter().map(|controls| controls.map(turn)).collect::<Vec<_>>())
        .unwrap()
}

/// The points of the places, which must be in order and the same on both curves.
#[track_caller]
fn points_of(places: &[[f64; 2]], a: &Spline<2>, b: &Spline<2>) -> Vec<[f64; 2]> {
    let size = [a, b].map(|spline| distance(spline.bounds()[0], spline.bounds()[1]));
    assert!(places.is_sorted_by(|first, second| first < second));
    places.iter().for_each(|&[s, t]| {
        assert_near(a.eval(s).unwrap(), b.eval(t).unwrap(), 1e-10 * size[0].max(size[1]))
    });
    places.iter().map(|&[s, _]| a.eval(s).unwrap()).collect()
}

#[track_caller]
fn meet(a: &Spline<2>, b: &Spline<2>) -> Vec<[f64; 2]> {
    let (places, swapped) = (a.intersect(b).unwrap(), b.intersect(a).unwrap());
    assert_eq!(places.len(), points_of(&swapped, b, a).len());
    points_of(&places, a, b)
}

#[track_caller]
fn meet_itself(spline: &Spline<2>) -> Vec<[f64; 2]> {
    let places = spline.intersect_self().unwrap();
    assert!(places.iter().all(|[s, t]| s < t));
    points_of(&places, spline, spline)
}

fn polyline_crossings(a: &Spline<2>, b: &Spline<2>) -> usize {
    let [a, b] = [a, b].map(|spline| spline.flatten(1e-3).unwrap());
    a.windows(2).map(|a| b.windows(2).filter(|b| cross_each_other(a, b)).count()).sum()
}

#[test]
fn random_curves_cross_as_often_as_their_polylines() {
    let (mut random, mut total) = (Random(1), 0);
    for (round, method) in methods().cycle().take(64).enumerate() {
        let [a, b] = [3, 5].map(|period| {
            let points: Vec<_> = (0..2 + random.below(9)).map(|_| scale(random.vector(), 100.0)).collect();
            curve(&points, method, round % period == 0 && points.len() > 2)
        });
        assert_eq!(meet(&a, &b).len(), polyline_crossings(&a, &b), "{round}");
        assert_eq!(2 * meet_itself(&a).len(), polyline_crossings(&a, &a), "{round}");
        let (point, direction) = (scale(random.vector(), 50.0), random.vector());
        let line =
            curve(&[-1e4, 1e4].map(|s| add(point, scale(unit(direction), s))), Method::MinEnergy, false);
        let places = a.intersect_line(point, direction).unwrap();
        assert_eq!(places.len(), polyline_crossings(&a, &line), "{round}");
        places
            .iter()
            .for_each(|&[t, s]| assert_near(a.eval(t).unwrap(), add(point, scale(direction, s)), 1e-9));
        total += places.len();
    }
    assert!(total > 100);
}

#[test]
fn knots_corners_and_the_seam_count_once() {
    let (points, polygon) = (even_circle(12), polygon(&even_circle(12), true));
    for method in [Method::MinEnergy, Method::Round, Method::Smooth] {
        let circle = curve(&points, method, true);
        assert_eq!(meet(&circle, &polygon).len(), 12);
        points.iter().for_each(|&point| assert_eq!(circle.intersect_line([0.0; 2], point).unwrap().len(), 2));
        assert!(meet_itself(&circle).is_empty() && meet_itself(&polygon).is_empty());

        let eight = [
            [0.0, 0.0],
            [1.0, 1.0],
            [2.0, 0.0],
            [1.0, -1.0],
            [0.0, 0.0],
            [-1.0, 1.0],
            [-2.0, 0.0],
            [-1.0, -1.0],
        ];
        assert_eq!(meet_itself(&curve(&eight, method, true)).len(), 1);
    }
}

#[test]
fn a_touch_counts_once_and_a_near_miss_not_at_all() {
    let (circle, mut random) = (curve(&even_circle(7), Method::Smooth, true), Random(2));
    for t in circle.knots().iter().copied().chain((0..200).map(|_| TAU * random.unit())) {
        let (point, tangent) = (circle.eval(t).unwrap(), circle.derivative(t, 1).unwrap());
        for (factor, count) in [(1.0, 1), (1.0 + 1e-9, 0), (1.0 - 1e-9, 2)] {
            assert_eq!(circle.intersect_line(scale(point, factor), tangent).unwrap().len(), count);
        }
        let touches = meet(&circle, &turned(&circle, TAU / 2.0, scale(point, 2.0)));
        assert!(touches.len() == 1 && distance(touches[0], point) < 1e-5);
    }
    let inflection = Spline::from_beziers(&[[[-3.0, -1.0], [-1.0, 1.0], [1.0, -1.0], [3.0, 1.0]]]).unwrap();
    assert_eq!(inflection.intersect_line([0.0; 2], [1.0, 0.0]).unwrap().len(), 1);
}

#[test]
fn an_overlap_is_given_by_its_ends() {
    let mut random = Random(3);
    for method in [Method::Smooth, Method::Taut, Method::MinEnergy].repeat(12) {
        let whole = curve(&convex_outline(&mut random), method, true);
        if !meet_itself(&whole).is_empty() {
            continue;
        }
        let [from, to] = [0; 2].map(|_| whole.domain().end() * random.unit());
        let part = whole.trim(from, to).unwrap();
        for part in [part.reversed().unwrap(), part] {
            let places = whole.intersect(&part).unwrap();
            assert_eq!(meet(&whole, &part).len(), 2);
            assert_near([places[0][0], places[1][0]], [from.min(to), from.max(to)], 1e-6);
        }
        assert_eq!(meet(&whole, &whole).len(), 1);
    }
    let edge = |from: f64, to: f64| {
        Spline::from_beziers(&[[from, from, to, to].map(|s| [0.3 * s, 0.7 * s])]).unwrap()
    };
    assert_eq!(meet(&edge(0.0, 2.0), &edge(3.0, 1.0)).len(), 2);
    assert_eq!(meet(&edge(0.0, 2.0), &edge(3.0, 2.0)).len(), 1);
    assert_eq!(edge(1.0, 2.0).intersect_line([0.0; 2], [3.0, 7.0]).unwrap().len(), 2);
}

#[test]
fn curves_that_nearly_overlap_cross_where_they_should() {
    let circle = curve(&even_circle(50), Method::Smooth, true);
    for shift in [1e-3, 1e-6, 1e-9] {
        assert_eq!(meet(&circle, &turned(&circle, 0.0, [shift, 0.3 * shift])).len(), 2);
    }
}

#[test]
fn a_cusp_is_no_crossing_but_a_loop_is() {
    for angle in [0.0, 0.3, 2.0] {
        for (reach, count) in [(0.99, 0), (1.0, 0), (1.01, 1)] {
            let bow =
                Spline::from_beziers(&[[[0.0, 0.0], [reach, 1.0], [1.0 - reach, 1.0], [1.0, 0.0]]]).unwrap();
            assert_eq!(meet_itself(&turned(&bow, angle, [5.0; 2])).len(), count, "{angle} {reach}");
        }
        let teardrop = turned(
            &Spline::from_beziers(&[[[0.0, 0.0], [4.0, -2.0], [4.0, 2.0], [0.0, 0.0]]]).unwrap(),
            angle,
            [0.0; 2],
        );
        assert!(meet_itself(&teardrop).is_empty());
        assert_eq!(meet_itself(&teardrop.trim(0.0, 1.0).unwrap()).len(), 1);

        let there_and_back = Spline::from_beziers(
            &[[0.0, 1.0, 2.0, 3.0], [3.0, 2.5, 1.5, 1.0]].map(|xs| xs.map(|x| [x, 0.0])),
        )
        .unwrap();
        let ends = meet_itself(&turned(&there_and_back, angle, [0.0; 2]));
        assert!(ends.len() == 1 && distance(ends[0], [angle.cos(), angle.sin()]) < 1e-9, "{ends:?}");
    }
}

#[test]
fn a_crossing_beside_a_retraced_stretch_is_kept_apart_from_it() {
    let points = [[0.0, 2.0], [0.0, 4.0], [0.0, 3.0], [0.0, 6.0], [1.0, 6.0], [1.0, 7.0]];
    let met = meet_itself(&polygon(&points, true));
    assert!(met.len() == 2 && met[0][0] == 0.0 && (3.0..=4.0).contains(&met[0][1]));
    assert_near(met[1], [0.8, 6.0], 1e-14);
}

#[test]
fn size_place_and_edits_do_not_matter() {
    let points: Vec<[f64; 2]> = Random(4).walk(60, 0.5);
    let count = meet_itself(&curve(&points, Method::Round, true)).len();
    for (factor, shift) in [(1e140, 0.0), (1e-140, 0.0), (1.0, 1e5)] {
        let moved: Vec<_> = points.iter().map(|&point| add(scale(point, factor), [shift; 2])).collect();
        assert_eq!(meet_itself(&curve(&moved, Method::Round, true)).len(), count);
    }
    let mut edited = curve(&points, Method::Round, true);
    meet_itself(&edited);
    edited.insert_point(30, [40.0, 3.0], None).unwrap();
    assert_eq!(edited.intersect_self(), edited.clone().intersect_self());
    assert_eq!(edited.intersect_line([30.0, 0.0], [0.0, 1.0]).unwrap().len(), 2);
}

#[test]
fn too_many_places_are_refused_before_they_are_stored() {
    let comb = |turn: usize| {
        let tip = |index: u32| {
            let mut point = [f64::from(index) / 3300.0, 1.2 * f64::from(index % 2) - 0.1];
            point.rotate_left(turn);
            point
        };
        polygon(&Vec::from_iter((0..3300).map(tip)), false)
    };
    assert!(comb(0).intersect(&comb(1)).unwrap_err().to_string().contains("10,000,000"));
}
