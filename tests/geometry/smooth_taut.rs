//! The smooth-taut method's guarantees.

use meqspline::{Constraint, Ends, Knots, Method, Options, Spline};
use proptest::prelude::*;

use crate::smooth::{is_c2, summary};
use crate::support::*;
use crate::taut::bulge;

fn options<'a, const D: usize>() -> Options<'a, D> {
    Options::default().method(Method::SmoothTaut)
}

fn curve<const D: usize>(points: &[[f64; D]], closed: bool) -> Spline<D> {
    Spline::new(points, &options().closed(closed)).unwrap()
}

/// Requires that each span changes the side to which it turns no more often than its polygon does.
fn assert_no_needless_inflection(points: &[[f64; 2]], options: Options<'_, 2>) {
    let (segments, count) = (beziers(&Spline::new(points, &options).unwrap()), points.len());
    let turn = |index: usize| {
        let [before, at, after] = [count - 1, 0, 1].map(|step| points[(index + step) % count]);
        (options.closed || (1..count - 1).contains(&index))
            .then(|| cross(sub(at, before), sub(after, at)) > 0.0)
    };
    // These are the Bézier coefficients of velocity × acceleration, which changes sign no more often than they do.
    let turning = |&[a, b, c, d]: &[[f64; 2]; 4]| {
        let legs = [sub(b, a), sub(c, b), sub(d, c)];
        let rounding = 64.0 * f64::EPSILON * (norm(a) + norm(d)) * legs.map(norm).iter().sum::<f64>();
        let coefficients = [cross(legs[0], legs[1]), 0.5 * cross(legs[0], legs[2]), cross(legs[1], legs[2])];
        coefficients.into_iter().filter(move |value| value.abs() > rounding).map(|value| value > 0.0)
    };
    for (index, span) in segments.chunks(3).enumerate() {
        let [start, end] = [turn(index), turn(index + 1)];
        let mut sides = Vec::from_iter(start.into_iter().chain(span.iter().flat_map(turning)).chain(end));
        sides.dedup();
        assert!(
            sides.len() <= 1 + usize::from(start.zip(end).is_some_and(|(a, b)| a != b)),
            "{index} {points:?}"
        );
    }
}

#[test]
fn is_c2_with_simple_knots() {
    is_c2::<2>(Method::SmoothTaut);
    is_c2::<3>(Method::SmoothTaut);
    for (name, closed) in [("rounded_rect", true), ("flat_then_rise", false), ("gps_stop", false)] {
        let spline = curve::<2>(&shape(name), closed);
        assert_eq!(spline.bspline().unwrap().control_points.len(), spline.segment_count() + 3, "{name}");
    }
}

#[test]
fn ten_thousand_sketches_have_no_needless_inflection() {
    let mut random = Random(1);
    (0..10_000).for_each(|_| assert_no_needless_inflection(&sketch(&mut random), options().closed(true)));
}

#[test]
fn nor_have_wild_walks_with_either_kind_of_end() {
    let mut random = Random(2);
    for round in 0..6000 {
        let options = options().closed(round % 3 == 0).ends([Ends::Parabola, Ends::Natural][round % 2]);
        assert_no_needless_inflection(&random.walk(3 + round % 20, (round % 5) as f64), options);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn convex_points_give_a_convex_curve(seed: u64) {
        let points = convex_outline(&mut Random(seed));
        assert_no_needless_inflection(&points, options().closed(true));
        prop_assert!(!crosses_itself(&curve(&points, true)));
    }

    #[test]
    fn a_run_is_as_straight_as_its_points(seed: u64, exponent in -18.0..-2.0f64) {
        let (mut random, wobble) = (Random(seed), 10f64.powf(exponent));
        let mut points = random.walk::<3>(9, 1.0);
        let (start, along) = (points[3], random.vector());
        points[4] = add(add(start, scale(along, 0.4)), scale(random.vector(), wobble * norm(along)));
        points[5] = add(start, along);
        for &[_, first, second, _] in &beziers(&curve(&points, false))[9..15] {
            prop_assert!(bulge([start, first, second, points[5]]) <= 20.0 * wobble + 1e-14);
        }
    }

    #[test]
    fn runs_ease_into_bends_at_any_rotation(angles in prop::array::uniform3(0.0..6.0f64), shift in -1e3..1e3f64) {
        let place = |[x, y]: [f64; 2]| add(rotated([x, y, 0.0], angles), [shift; 3]);
        let points: Vec<[f64; 2]> = shape("rounded_rect");
        let spline = curve(&Vec::from_iter(points.iter().copied().map(place)), true);
        let upright = Vec::from_iter(beziers(&curve(&points, true)).into_iter().map(|controls| controls.map(place)));
        assert_same_shape(&beziers(&spline), &upright, 1e-9);
        prop_assert!(spline.multiplicities().all(|count| count == 1 || count == 4));
    }

    #[test]
    fn two_runs_meet_in_a_corner_at_any_rotation(angles in prop::array::uniform3(0.0..6.0f64), shift in -1e3..1e3f64) {
        let corner = [[0.0, 7.0], [0.0, 2.0], [0.0, 0.0], [1.0, 0.0], [9.0, 0.0]];
        let spline = curve(&corner.map(|[x, y]| add(rotated([x, y, 0.0], angles), [shift; 3])), false);
        prop_assert!(beziers(&spline).into_iter().all(|controls| bulge(controls) < 1e-11));
        prop_assert!(spline.c1_pieces().unwrap().len() == 2 && (spline.domain().end() - 16.0).abs() < 1e-9);
    }

    #[test]
    fn a_step_neither_overshoots_nor_overhangs(run in 0.5..20.0f64, rise in 0.01..20.0f64, before in 0.1..50.0f64) {
        let points = [[-before - 1.0, 0.0], [-before, 0.0], [0.0, 0.0], [run, rise], [run + 3.0, rise], [run + 4.0, rise]];
        prop_assert!(samples(&curve(&points, false), 30).is_sorted_by(|a, b| a[0] <= b[0] + 1e-13 && a[1] <= b[1] + 1e-13));
    }
}

#[test]
fn the_shapes_that_people_drew_are_kept() {
    assert_eq!(curve(&shape("rounded_rect"), true).bounds(), [[0.0, 0.0], [100.0, 40.0]]);
    assert_eq!(curve(&shape("flat_then_rise"), false).bounds(), [[0.0, 5.0], [1110.0, 6.0]]);
    assert!(curve::<2>(&shape("gps_stop"), false).bounds().iter().all(|[_, y]| y.abs() < 0.1));
    assert_no_needless_inflection(&shape("thin_nose"), options());
    for name in ["zigzag", "spike", "vee"] {
        assert!(!crosses_itself(&curve(&shape(name), false)));
        assert_symmetric(&curve(&shape(name), false), 0.0, 1e-13);
    }
}

#[test]
fn is_fair_and_seldom_crosses_itself() {
    let (mean, _) =
        summary(scored_sketches().map(|(peer, points)| curve(&points, true).energy().score() / peer));
    assert!(mean <= 1.23, "{mean}");
    let mut random = Random(3);
    assert!((0..200).filter(|_| crosses_itself(&curve(&sketch(&mut random), true))).count() <= 5);
}

#[test]
fn follows_circles_and_helices_by_their_length() {
    let circle = curve(&even_circle(12), true);
    assert!(radial_error(&circle, 1.0) <= 1e-5);
    assert_relative(*circle.domain().end(), std::f64::consts::TAU, 2e-4);
    let (mean, _) = summary(
        scored_sketches()
            .map(|(_, points)| curve(&points, true))
            .map(|spline| spline.length().unwrap() / spline.domain().end()),
    );
    assert_relative(mean, 1.0, 0.05);
    let helix = shape::<3>("helix");
    let errors = [Method::SmoothTaut, Method::Smooth]
        .map(|method| radial_error(&Spline::new(&helix, &options().method(method)).unwrap(), 12.0));
    assert!(errors[0] <= 2.0 * errors[1], "{errors:?}");
}

#[test]
fn the_curvature_of_an_ellipse_only_rises_and_falls_between_its_vertices() {
    for (count, ratio) in [(8, 2.0), (16, 2.0), (16, 4.0), (40, 4.0)] {
        let spline =
            curve(&Vec::from_iter(even_circle(count).into_iter().map(|[x, y]| [x, ratio * y])), true);
        let quarter =
            (0..=200).map(|step| spline.curvature(spline.domain().end() * f64::from(step) / 800.0).unwrap());
        assert!(quarter.is_sorted_by(|a, b| *a <= b + 1e-3), "{count} {ratio}");
    }
}

#[test]
fn plane_points_in_space_give_the_plane_curve() {
    let tilt = |[x, y]: [f64; 2]| rotated([x, y, 0.0], [0.3, 1.1, 2.5]);
    for (round, (_, points)) in scored_sketches().enumerate() {
        let flat = Vec::from_iter(
            beziers(&curve(&points, round % 2 == 0)).into_iter().map(|controls| controls.map(tilt)),
        );
        assert_same_shape(
            &beziers(&curve(&Vec::from_iter(points.into_iter().map(tilt)), round % 2 == 0)),
            &flat,
            1e-6,
        );
    }
}

#[test]
fn other_knots_keep_the_shape_and_their_own_values() {
    let (points, given): (_, Vec<f64>) =
        (Random(2).walk::<3>(500, 1.0), (0..500).map(|index| f64::from(index * index)).collect());
    let build = |knots| Spline::new(&points, &options().knots(knots)).unwrap();
    for knots in [Knots::Centripetal, Knots::Uniform, Knots::Given(&given)] {
        assert_same_shape(&beziers(&build(knots)), &beziers(&build(Knots::Chordal)), 1e-13);
    }
    assert!(build(Knots::Uniform).point_params().eq((0..500).map(f64::from)));
    assert!(build(Knots::Given(&given)).point_params().eq(given.iter().copied()));
}

#[test]
fn lines_and_natural_ends_have_no_curvature() {
    let points = [[0.0, 3.0], [2.0, 0.0], [9.0, 0.0], [12.0, 2.0], [12.0, 6.0]];
    let spline =
        Spline::new(&points, &options().ends(Ends::Natural).constraints(&[(1, Constraint::Line)])).unwrap();
    let curvatures =
        Vec::from_iter(spline.point_params().map(|t| spline.curvature(t).unwrap().abs() < 1e-13));
    assert_eq!(curvatures, [true, true, true, false, true]);
}

#[test]
fn a_move_changes_at_most_twelve_spans() {
    let mut points = Random(4).walk::<2>(40, 1.0);
    let before = beziers(&curve(&points, true));
    points[20] = add(points[20], [0.1; 2]);
    let after = beziers(&curve(&points, true));
    assert!(before[..3 * 14] == after[..3 * 14] && before[3 * 26..] == after[3 * 26..]);
}

/// The hardest drags take a point across the line through its neighbours. A leap would stay as large however
/// finely the step around it is halved.
#[test]
fn a_drag_does_not_leap() {
    let mut random = Random(5);
    for _ in 0..200 {
        let points = sketch::<2>(&mut random);
        let (middle, [x, y]) = (lerp(points[0], points[2], 0.5), unit(sub(points[2], points[0])));
        let at = |height: f64| {
            let dragged = [&points[..1], &[add(middle, [-y * height, x * height])], &points[2..]].concat();
            curve(&dragged, true)
        };
        let change = |[from, to]: [f64; 2]| {
            let (before, after) = (samples(&at(from), 2), at(to));
            before.into_iter().map(|point| after.closest(point).unwrap().distance).fold(0.0, f64::max)
        };
        let mut step = [-1.0, 1.3];
        for _ in 0..32 {
            let halves =
                [[step[0], f64::midpoint(step[0], step[1])], [f64::midpoint(step[0], step[1]), step[1]]];
            step = halves[usize::from(change(halves[1]) > change(halves[0]))];
        }
        assert!(change(step) < 1e-3, "{} at {step:?}", change(step));
    }
}

#[test]
fn size_and_direction_do_not_matter() {
    let mut random = Random(6);
    for round in 0..200 {
        let (mut points, size) = (random.walk::<3>(9, 1.0), [2f64.powi(-450), 2f64.powi(450)][round % 2]);
        let plain = beziers(&curve(&points, false));
        points.reverse();
        let scaled =
            curve(&Vec::from_iter(points.iter().map(|&point| scale(point, size))), false).reversed().unwrap();
        let back = Vec::from_iter(
            beziers(&scaled).into_iter().map(|controls| controls.map(|point| scale(point, 1.0 / size))),
        );
        assert_same_shape(&back, &plain, 1e-8);
    }
}

#[test]
fn rounded_runs_and_thin_triangles_keep_simple_knots() {
    let mut random = Random(7);
    let square =
        [[0.0, 0.0], [1.0, 0.0], [2.0, 0.0], [2.0, 1.0], [2.0, 2.0], [1.0, 2.0], [0.0, 2.0], [0.0, 1.0]];
    for _ in 0..1000 {
        let ((sine, cosine), shift) = ((6.0 * random.unit()).sin_cos(), scale(random.vector(), 20.0));
        let place =
            |[x, y]: [f64; 2]| add(scale([x * cosine - y * sine, x * sine + y * cosine], 13.7), shift);
        let spline = curve(&square.map(|point| place(point).map(|value| (value * 1e3).round() / 1e3)), true);
        // A triple knot is a corner, where the rounding happened to leave two runs straight.
        assert!(spline.multiplicities().all(|count| count != 2));
        assert_is_its_bspline(&spline);
    }
    let triangle = curve(&[[0.0, 0.0], [0.0, 0.01], [100.0, 0.0]], true);
    assert_eq!(triangle.bspline().unwrap().control_points.len(), triangle.segment_count() + 3);
}

#[test]
fn an_exact_fold_is_a_corner_and_leaves_its_neighbours_calm() {
    let points = [[0.0, 0.0], [3.0, 1.0], [5.0, 0.0], [3.0, 1.0], [2.0, 4.0]];
    for options in [options(), options().method(Method::Taut)] {
        let spline = Spline::new(&points, &options).unwrap();
        assert!(spline.energy().max_curvature < 1.0 && spline.c1_pieces().unwrap().len() == 2);
    }
}
