//! The taut method's guarantees.

use meqspline::{Method, Options, Spline};
use proptest::prelude::*;

use crate::support::*;

fn taut<const D: usize>(points: &[[f64; D]], closed: bool) -> Spline<D> {
    Spline::new(points, &Options::default().method(Method::Taut).closed(closed)).unwrap()
}

/// Requires that each span whose polygon turns one way at both ends does so all along.
fn assert_no_false_inflection(points: &[[f64; 2]], closed: bool) {
    let (spline, count) = (taut(points, closed), points.len());
    let turn = |index: usize| {
        let [before, at, after] = [count - 1, 0, 1].map(|step| points[(index + step) % count]);
        (closed || (1..count - 1).contains(&index)).then(|| cross(sub(at, before), sub(after, at)).signum())
    };
    for (index, segment) in spline.segments().enumerate() {
        let [start, end] = [turn(index), turn(index + 1)];
        let Some(sign) = start.or(end).filter(|&sign| end.is_none_or(|end| end == sign)) else { continue };
        for u in (0..=50).map(|step| f64::from(step) / 50.0) {
            let turning = cross(segment.derivative(u, 1).unwrap(), segment.derivative(u, 2).unwrap());
            assert!(
                sign * turning >= -1e-12 * distance(points[index], points[(index + 1) % count]).powi(2),
                "{points:?}"
            );
        }
    }
}

/// How far a segment's control points stand off its chord.
pub fn bulge<const D: usize>([start, first, second, end]: [[f64; D]; 4]) -> f64 {
    let along = unit(sub(end, start));
    [first, second]
        .map(|control| sub(control, start))
        .map(|offset| distance(offset, scale(along, dot(offset, along))))
        .into_iter()
        .fold(0.0, f64::max)
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_span_has_no_inflection_unless_its_polygon_has(seed: u64, count in 3..30usize, closed: bool) {
        assert_no_false_inflection(&Random(seed).walk(count, 3.0), closed);
    }

    #[test]
    fn convex_points_give_a_convex_curve(seed: u64) {
        let points = convex_outline(&mut Random(seed));
        assert_no_false_inflection(&points, true);
        prop_assert!(!crosses_itself(&taut(&points, true)));
    }

    #[test]
    fn a_run_is_as_straight_as_its_points(seed: u64, exponent in -18.0..-2.0f64) {
        let (mut random, wobble) = (Random(seed), 10f64.powf(exponent));
        let mut points = random.walk::<3>(9, 1.0);
        let (start, along) = (points[3], random.vector());
        points[4] = add(add(start, scale(along, 0.4)), scale(random.vector(), wobble * norm(along)));
        points[5] = add(start, along);
        for controls in &beziers(&taut(&points, false))[3..5] {
            prop_assert!(bulge(*controls) <= 20.0 * wobble + 1e-14);
        }
    }

    #[test]
    fn two_runs_meet_in_a_corner_at_any_rotation(angles in prop::array::uniform3(0.0..6.0f64), shift in -1e3..1e3f64) {
        let corner = [[0.0, 7.0], [0.0, 2.0], [0.0, 0.0], [1.0, 0.0], [9.0, 0.0]];
        let spline = taut(&corner.map(|[x, y]| add(rotated([x, y, 0.0], angles), [shift; 3])), false);
        prop_assert!(beziers(&spline).into_iter().all(|controls| bulge(controls) < 1e-11));
        prop_assert!(spline.energy().score() < 1e-15 && spline.c1_pieces().unwrap().len() == 2);
    }
}

#[test]
fn the_shapes_that_people_drew_are_kept() {
    assert_eq!(taut(&shape("rounded_rect"), true).bounds(), [[0.0, 0.0], [100.0, 40.0]]);
    assert_eq!(taut(&shape("flat_then_rise"), false).bounds(), [[0.0, 5.0], [1110.0, 6.0]]);
    assert!(taut::<2>(&shape("gps_stop"), false).bounds().iter().all(|[_, y]| y.abs() < 0.1));
    assert_no_false_inflection(&shape("ellipse8"), true);
    assert_no_false_inflection(&shape("thin_nose"), false);
    for name in ["zigzag", "spike", "vee"] {
        assert!(!crosses_itself(&taut(&shape(name), false)));
        assert_symmetric(&taut(&shape(name), false), 0.0, 1e-14);
    }
}

#[test]
fn a_step_does_not_overhang() {
    let step = taut(&[[0.0, 0.0], [4.0, 0.0], [8.0, 0.0], [9.0, 4.0], [13.0, 4.0], [17.0, 4.0]], false);
    assert!(samples(&step, 50).is_sorted_by(|a, b| a[0] <= b[0] + 1e-14 && a[1] <= b[1] + 1e-14));
}

#[test]
fn even_points_give_the_classic_arcs() {
    for count in [3, 4, 12] {
        let round = Spline::new(&even_circle(count), &Options::default().method(Method::Round).closed(true));
        assert_same_shape(&beziers(&taut(&even_circle(count), true)), &beziers(&round.unwrap()), 1e-14);
    }
}

#[test]
fn sketches_seldom_cross_themselves() {
    let mut random = Random(1);
    assert!((0..200).filter(|_| crosses_itself(&taut(&sketch(&mut random), true))).count() <= 10);
}
