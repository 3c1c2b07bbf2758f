//! The fair method, and choosing among methods.

use meqspline::{Constraint, Knots, Measure, Method, Options, Spline, choose};

use crate::support::*;

fn fair<'a, const D: usize>() -> Options<'a, D> {
    Options::default().method(Method::Fair)
}

/// The sum of the turns of a closed polygon, in whole turns.
fn winding(points: &[[f64; 2]]) -> f64 {
    let side = |index: usize| sub(points[(index + 1) % points.len()], points[index % points.len()]);
    let turn = |(a, b): ([f64; 2], [f64; 2])| (a[0] * b[1] - a[1] * b[0]).atan2(dot(a, b));
    ((0..points.len()).map(|index| turn((side(index), side(index + 1)))).sum::<f64>() / std::f64::consts::TAU)
        .round()
}

#[test]
fn matches_the_best_peer_on_sparse_outlines_without_ballooning() {
    let mut product = 1.0;
    for (peer, points) in scored_sketches() {
        let spline = Spline::new(&points, &fair().closed(true)).unwrap();
        assert!(spline.energy().score() <= 1.10 * peer);
        assert!(spline.energy().length <= 1.4 * spline.domain().end());
        product *= spline.energy().score() / peer;
    }
    assert!(product <= 1.0);
}

#[test]
fn avoids_loops_on_request() {
    for (_, points) in scored_sketches() {
        let spline = Spline::new(&points, &fair().closed(true).avoid_loops(true)).unwrap();
        assert_eq!(winding(&spline.flatten(1e-3).unwrap()[1..]), winding(&points));
    }
}

fn improves<const D: usize>() {
    let (mut random, mut unchanged) = (Random(7), 0);
    for round in 0..300 {
        let count = 3 + random.below(30);
        let points = random.walk::<D>(count, 3.0);
        let constraints = [
            (0, Constraint::Direction(random.vector())),
            (1, Constraint::Tangent(random.vector())),
            (count - 1, Constraint::Corner),
        ];
        let options = fair().closed(round % 2 == 0).constraints(&constraints[random.below(4)..]);
        let spline = Spline::new(&points, &options).unwrap();
        let start = Spline::new(&points, &options.method(Method::Round)).unwrap().energy().score();
        assert!(spline.energy().score() <= start);
        unchanged += usize::from(spline.energy().score() == start);
        assert_eq!(beziers(&spline), beziers(&Spline::new(&points, &options).unwrap()));
        for (before, after) in spline.segments().zip(spline.segments().skip(1)).take(count - 2) {
            assert_near(
                unit(before.derivative(1.0, 1).unwrap()),
                unit(after.derivative(0.0, 1).unwrap()),
                1e-14,
            );
        }
    }
    assert!(unchanged <= 3);
}

#[test]
fn is_smooth_deterministic_and_better_than_round() {
    improves::<2>();
    improves::<3>();
}

#[test]
fn no_nudge_of_a_tangent_does_much_better() {
    let (_, points) = scored_sketches().next().unwrap();
    let spline = Spline::new(&points, &fair().closed(true)).unwrap();
    let mut random = Random(8);
    for _ in 0..200 {
        let index = random.below(points.len());
        let direction =
            add(unit(spline.derivative(spline.knots()[index], 1).unwrap()), scale(random.vector(), 0.05));
        let nudged = Spline::new(
            &points,
            &fair().closed(true).constraints(&[(index, Constraint::Direction(direction))]),
        )
        .unwrap();
        assert!(nudged.energy().score() > 0.99 * spline.energy().score());
    }
}

#[test]
fn lines_stay_straight_and_planes_stay_flat() {
    let line = [0.0, 0.1, 3.0, 3.01, 9.0].map(|along| scale([0.3, -0.7, 0.2], along));
    assert!(Spline::new(&line, &fair()).unwrap().energy().max_curvature < 1e-9);

    let (x, y, normal) = ([2.0, 1.0, 2.0], [-2.0, 2.0, 1.0], [1.0, 2.0, -2.0]);
    for (_, points) in scored_sketches() {
        let tilted: Vec<_> = points.iter().map(|&[a, b]| add(scale(x, a), scale(y, b))).collect();
        let spline = Spline::new(&tilted, &fair().closed(true)).unwrap();
        assert!(beziers(&spline).as_flattened().iter().all(|&control| dot(control, normal).abs() < 1e-11));
        assert_relative(
            spline.energy().score(),
            Spline::new(&points, &fair().closed(true)).unwrap().energy().score(),
            1e-9,
        );
    }
}

#[test]
fn an_exact_hairpin_gets_no_cusp() {
    let spline =
        Spline::new(&[[0.0, 5.0], [0.0, 0.0], [3.0, 0.0], [0.0, 0.0], [0.0, -5.0]], &fair()).unwrap();
    assert!(spline.energy().max_curvature < 10.0);
}

#[test]
fn a_path_from_rest_to_rest_is_fair_in_between() {
    let (_, points) = scored_sketches().next().unwrap();
    let rests = [0, points.len() - 1].map(|index| (index, Constraint::Tangent([0.0; 2])));
    let inner = |options| beziers(&Spline::new(&points, &options).unwrap())[1..points.len() - 2].to_vec();
    for (&found, &free) in
        inner(fair().constraints(&rests)).as_flattened().iter().zip(inner(fair()).as_flattened())
    {
        assert_near(found, free, 1e-10);
    }
}

#[test]
fn a_long_run_is_as_fair_as_its_parts() {
    let points = Random(9).walk::<2>(100_000, 1.0);
    let bending = |points| Spline::new(points, &fair()).unwrap().energy().bending;
    assert_relative(bending(&points), points.chunks(500).map(bending).sum(), 0.02);
}

#[test]
fn choosing_follows_the_papers_table() {
    let methods = [Method::MinEnergy, Method::CatmullRom, Method::Cardinal { tension: 0.5 }];
    let candidates = methods.map(|method| Options::default().method(method).knots(Knots::Uniform));
    let points = [[0.0, 0.0], [1.0, 3.0], [2.0, 1.0], [3.0, 2.0]];
    for measure in [Measure::Energy, Measure::Variation, Measure::Score] {
        let choice = choose(&points, &candidates, measure).unwrap();
        assert_eq!(
            choice.energies,
            candidates.map(|options| Spline::new(&points, &options).unwrap().energy())
        );
        assert_eq!(choice.best, 0);
    }
    let message = choose(&points, &[candidates[0], candidates[1].merge_tolerance(-1.0)], Measure::Score)
        .unwrap_err()
        .to_string();
    assert!(message.starts_with("candidates[1].merge_tolerance"), "{message}");
}

#[test]
fn symmetric_points_give_a_symmetric_curve() {
    for (name, avoid_loops) in [("vee", false), ("spike", false), ("spike", true), ("zigzag", true)] {
        assert_symmetric(&Spline::new(&shape(name), &fair().avoid_loops(avoid_loops)).unwrap(), 0.0, 1e-8);
    }
}

#[test]
fn a_plane_curve_is_the_same_from_any_start_and_backwards() {
    let mut random = Random(10);
    for closed in (0..200).map(|round| round % 2 == 0) {
        let mut points = sketch::<2>(&mut random);
        let mut expected = beziers(&Spline::new(&points, &fair().closed(closed)).unwrap());
        expected.as_flattened_mut().reverse();
        points.reverse();
        if closed {
            points.rotate_left(2);
            expected.rotate_left(3);
        }
        assert_same_shape(&beziers(&Spline::new(&points, &fair().closed(closed)).unwrap()), &expected, 1e-3);
    }
}

#[test]
fn a_convex_outline_never_gains_a_loop() {
    let mut random = Random(11);
    for points in (0..300).map(|_| convex_outline(&mut random)).chain([shape("thin_diamond")]) {
        assert!(!crosses_itself(&Spline::new(&points, &fair().closed(true)).unwrap()), "{points:?}");
    }
}

#[test]
fn a_drag_changes_its_mind_once_at_most() {
    let mut spline = Spline::new(&shape::<2>("drag"), &fair()).unwrap();
    let mut at_height = |step: u32| {
        spline.move_point(2, [12.0, f64::from(step) / 100.0]).unwrap();
        spline.divide(50).unwrap().map(|(_, point)| point).collect::<Vec<_>>()
    };
    let frames: Vec<_> = (900..=1600).map(&mut at_height).collect();
    let leaps =
        frames.windows(2).filter(|pair| pair[0].iter().zip(&pair[1]).any(|(&a, &b)| distance(a, b) > 0.2));
    assert!(leaps.count() <= 1);
}

#[test]
fn a_kink_that_nobody_asked_for_is_not_chosen() {
    let ell = [[0.0, 0.0], [1.0, 0.0], [2.0, 0.0], [2.0, 1.0], [2.0, 2.0]];
    let chosen = |candidates: &[Options<'_, 2>]| {
        Spline::new(&ell, &candidates[choose(&ell, candidates, Measure::Score).unwrap().best]).unwrap()
    };
    assert!(chosen(&Vec::from_iter(Options::default().candidates())).corners().unwrap().is_empty());

    let (taut, corner) = (Options::default().method(Method::Taut), [(2, Constraint::Corner)]);
    assert_eq!(chosen(&[taut]).energy().score(), 0.0);
    assert_eq!(chosen(&[Options::default(), taut.constraints(&corner)]).energy().score(), 0.0);
}
