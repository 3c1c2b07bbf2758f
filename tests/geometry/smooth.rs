//! The smooth method.

use meqspline::{Constraint, Knots, Method, Options, Spline};

use crate::support::*;

fn smooth<'a, const D: usize>() -> Options<'a, D> {
    Options::default().method(Method::Smooth)
}

fn score<const D: usize>(points: &[[f64; D]], options: Options<'_, D>) -> f64 {
    Spline::new(points, &options.closed(true)).unwrap().energy().score()
}

/// The geometric mean and the largest.
pub fn summary(ratios: impl Iterator<Item = f64>) -> (f64, f64) {
    let ratios: Vec<f64> = ratios.collect();
    let mean = ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64;
    (mean.exp(), ratios.into_iter().fold(0.0, f64::max))
}

pub fn is_c2<const D: usize>(method: Method) {
    let mut random = Random(1);
    for (count, closed) in [(3, false), (3, true), (9, false), (9, true), (400, false), (400, true)] {
        let points = random.walk::<D>(count, 1.0);
        let pins = [
            (0, Constraint::Direction(random.vector())),
            (1, Constraint::Tangent(random.vector())),
            (2, Constraint::Tangent([0.0; D])),
        ];
        for constraints in [&pins[..0], &pins] {
            let spline =
                Spline::new(&points, &smooth().method(method).closed(closed).constraints(constraints))
                    .unwrap();
            let (segments, steps): (Vec<_>, Vec<_>) = (
                spline.segments().collect(),
                spline.knots().windows(2).map(|pair| pair[1] - pair[0]).collect(),
            );
            for node in usize::from(!closed)..segments.len() {
                let before = (node + segments.len() - 1) % segments.len();
                for order in [1, 2] {
                    let by_t = |index: usize, u| {
                        scale(
                            segments[index].derivative(u, order).unwrap(),
                            steps[index].powi(-(order as i32)),
                        )
                    };
                    // Smooth-taut has segments so short that the rounding of their nodes shows.
                    let step = steps[before].min(steps[node]).powi(order as i32);
                    let rounding = if method == Method::SmoothTaut {
                        16.0 * f64::EPSILON * norm(segments[node].bezier()[0]) / step
                    } else {
                        0.0
                    };
                    assert_near(
                        by_t(before, 1.0),
                        by_t(node, 0.0),
                        1e-9 * (1.0 + norm(by_t(node, 0.0))) + rounding,
                    );
                }
            }
            assert_eq!(spline.bspline().unwrap().control_points.len(), segments.len() + 3, "simple knots");
            assert_is_its_bspline(&spline);
        }
    }
}

#[test]
fn is_c2_with_simple_knots() {
    is_c2::<2>(Method::Smooth);
    is_c2::<3>(Method::Smooth);
    let cornered =
        Spline::new(&shape::<2>("vee"), &smooth().constraints(&[(1, Constraint::Corner)])).unwrap();
    assert!(cornered.multiplicities().eq([4, 1, 1, 3, 1, 1, 4]));
}

#[test]
fn other_knots_keep_the_shape_and_their_own_values() {
    let (points, given): (_, Vec<f64>) =
        (Random(2).walk::<3>(500, 1.0), (0..500).map(|index| f64::from(index * index)).collect());
    let build = |knots| Spline::new(&points, &smooth().knots(knots)).unwrap();
    for knots in [Knots::Centripetal, Knots::Uniform, Knots::Given(&given)] {
        assert_same_shape(&beziers(&build(knots)), &beziers(&build(Knots::Chordal)), 1e-13);
    }
    assert!(build(Knots::Uniform).point_params().eq((0..500).map(f64::from)));
    assert!(build(Knots::Given(&given)).point_params().eq(given.iter().copied()));

    let crowded = [1.0, 1f64.next_up()];
    assert!(Spline::new(&points[..2], &smooth().knots(Knots::Given(&crowded))).is_err());
    assert!(
        smooth().knots(Knots::Given(&crowded)).candidates().all(|options| Spline::new(
            &points[..2],
            &options
        )
        .is_ok())
    );
}

#[test]
fn is_about_as_fair_as_the_global_methods() {
    let (mean, worst) = summary(scored_sketches().map(|(peer, points)| score(&points, smooth()) / peer));
    assert!(mean <= 1.02 && worst <= 1.2, "{mean} {worst}");
    let mut random = Random(3);
    let over_fair = |points: Vec<[f64; 3]>| {
        score(&points, smooth()) / score(&points, smooth().method(Method::Fair).avoid_loops(true))
    };
    assert!(summary((0..200).map(|_| over_fair(sketch(&mut random)))).0 <= 1.10);
    let crossing = (0..200)
        .filter(|_| crosses_itself(&Spline::new(&sketch(&mut random), &smooth().closed(true)).unwrap()));
    assert!(crossing.count() <= 10);
}

#[test]
fn follows_circles_and_helices_by_their_length() {
    let circle = Spline::new(&even_circle(12), &smooth().closed(true)).unwrap();
    assert!(radial_error(&circle, 1.0) <= 2e-5);
    assert_relative(*circle.domain().end(), std::f64::consts::TAU, 2e-4);
    assert!(radial_error(&Spline::new(&shape::<3>("helix"), &smooth()).unwrap(), 12.0) <= 0.002);
}

#[test]
fn a_naca_0012_has_no_dent() {
    let point = |step: i32| {
        let x = 0.5 - 0.5 * (std::f64::consts::PI * f64::from(step) / 17.0).cos();
        let thickness = 0.2969 * x.sqrt() + x * (-0.126 + x * (-0.3516 + x * (0.2843 - 0.1015 * x)));
        [x, -0.6 * thickness * f64::from(step.signum())]
    };
    let spline = Spline::new(&(-17..=17).map(point).collect::<Vec<_>>(), &smooth()).unwrap();
    assert!(spline.divide(5000).unwrap().all(|(t, _)| spline.curvature(t).unwrap() > 0.0));
}

#[test]
fn a_move_changes_twelve_spans_and_reports_just_those() {
    for count in [16, 100] {
        let mut spline = Spline::new(&Random(4).walk::<2>(count, 1.0), &smooth().closed(true)).unwrap();
        for index in 0..count {
            let before = beziers(&spline);
            spline.move_point(index, add(before[3 * index][0], [0.1; 2])).unwrap();
            let changed = (0..3 * count)
                .filter(|&segment| spline.segment(segment).unwrap().bezier() != before[segment]);
            let reported = spline.changes().iter().flat_map(|run| run.first..run.first + run.inserted);
            assert!(changed.eq(reported.clone()) && reported.count() == 36);
        }
    }
}

#[test]
fn symmetry_lines_and_planes_are_kept() {
    for name in ["vee", "spike", "zigzag"] {
        assert_symmetric(&Spline::new(&shape(name), &smooth()).unwrap(), 0.0, 1e-13);
    }
    let angles = [0.3, 1.1, 2.5];
    let line = [0.0, 0.1, 3.0, 3.01, 9.0].map(|along| rotated([along, 0.0, 0.0], angles));
    assert!(Spline::new(&line, &smooth()).unwrap().energy().max_curvature < 1e-9);
    for (_, points) in scored_sketches() {
        let tilt = |[x, y]: [f64; 2]| rotated([x, y, 0.0], angles);
        let flat = beziers(&Spline::new(&points, &smooth().closed(true)).unwrap());
        let tilted = beziers(
            &Spline::new(&points.into_iter().map(tilt).collect::<Vec<_>>(), &smooth().closed(true)).unwrap(),
        );
        assert!(
            tilted
                .as_flattened()
                .iter()
                .all(|&control| dot(control, rotated([0.0, 0.0, 1.0], angles)).abs() < 1e-10)
        );
        assert_same_shape(
            &tilted,
            &flat.into_iter().map(|controls| controls.map(tilt)).collect::<Vec<_>>(),
            0.05,
        );
    }
}

#[test]
fn points_that_turn_back_come_to_rest_there() {
    let spline = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [1.5, 2.0]], &smooth()).unwrap();
    assert_eq!((spline.derivative(5.0, 1), spline.bounds()), (Ok([0.0; 2]), [[0.0; 2], [3.0, 4.0]]));
    assert_relative(spline.length().unwrap(), 7.5, 1e-9);
}

#[test]
fn steps_in_a_ratio_of_1e12_do_not_swing_the_curve_far() {
    let mut random = Random(5);
    for _ in 0..100 {
        let points = random.walk::<2>(12, 12.0);
        let polygon: f64 = points.windows(2).map(|pair| distance(pair[0], pair[1])).sum();
        let spline = Spline::new(&points, &smooth()).unwrap();
        assert!(
            spline.length().unwrap() < 2.0 * polygon
                && spline.multiplicities().all(|count| count != 2 && count != 3)
        );
    }
}
