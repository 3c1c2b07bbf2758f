//! Input that breaks other libraries, and input that must be refused.

use meqspline::{Constraint, ErrorKind, Knots, Method, Options, Spline};

use crate::support::*;

const SQUARE: [[f64; 2]; 4] = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];

#[test]
fn two_points_give_a_line() {
    for method in methods() {
        let spline = Spline::new(&[[1.0, 1.0], [4.0, 5.0]], &Options::default().method(method)).unwrap();
        assert_near(spline.eval(1.0).unwrap(), [1.6, 1.8], 1e-15);
        // The inner nodes of a smooth span are rounded, like any control point.
        assert!(spline.energy().bending <= if method == Method::Smooth { 1e-28 } else { 0.0 });
    }
}

#[test]
fn a_closed_square_may_repeat_its_first_point() {
    for options in methods().map(|method| Options::default().method(method).closed(true)) {
        let spline = Spline::new(&SQUARE, &options).unwrap();
        assert_eq!(
            beziers(&Spline::new(&[&SQUARE[..], &SQUARE[..1]].concat(), &options).unwrap()),
            beziers(&spline)
        );
        let spline = Spline::new(&SQUARE, &options.knots(Knots::Uniform)).unwrap();
        assert_eq!((spline.domain(), spline.eval(4.0)), (0.0..=4.0, Ok([0.0, 0.0])));
        assert_eq!((spline.eval(-3.5), spline.eval(8.5)), (spline.eval(0.5), spline.eval(0.5)));
    }
}

#[test]
fn an_uneven_line_never_runs_backwards() {
    for method in [
        Method::MinEnergy,
        Method::CatmullRom,
        Method::Round,
        Method::Fair,
        Method::Smooth,
        Method::Taut,
        Method::SmoothTaut,
    ] {
        let points = [[0.0, 0.0], [0.01, 0.0], [10.0, 0.0], [10.01, 0.0]];
        let spline = Spline::new(&points, &Options::default().method(method)).unwrap();
        assert!(samples(&spline, 100).windows(2).all(|pair| pair[0][0] <= pair[1][0] && pair[1][1] == 0.0));
        assert_eq!(spline.energy().energy, 0.0);
    }
}

#[test]
fn a_shape_far_from_the_origin_keeps_its_measures() {
    let points = [[0.0, 0.0], [1.0, 3.0], [2.0, 1.0], [3.0, 2.0]];
    for options in methods().map(|method| Options::default().method(method)) {
        let far = Spline::new(&points.map(|point| add(point, [1e9; 2])), &options).unwrap();
        let near = Spline::new(&points, &options).unwrap().energy();
        match options.method {
            Method::Smooth | Method::SmoothTaut => assert_relative(far.energy().score(), near.score(), 1e-6),
            _ => assert_eq!(far.energy(), near),
        }
    }
}

#[test]
fn a_million_points_follow_their_circle() {
    let on_circle =
        |index: i32| <[f64; 2]>::from((6e-6 * (f64::from(index) + 0.4 * f64::from(index).sin())).sin_cos());
    let spline =
        Spline::new(&(0..1_000_000).map(on_circle).collect::<Vec<_>>(), &Options::default()).unwrap();
    let t: Vec<f64> = (0..=5000).map(|step| spline.domain().end() * f64::from(step) / 5000.0).collect();
    let mut out = vec![[0.0; 2]; t.len()];
    spline.eval_many(&t, 0, &mut out).unwrap();
    assert!(out.into_iter().all(|point| (norm(point) - 1.0).abs() < 1e-11));
}

#[test]
fn a_step_lost_in_the_sum_of_the_knots_keeps_its_point() {
    // The point at -1 keeps the tiny steps from being merged as rounding of the long ones.
    let points = [[-1e6, 0.0], [-1.0, 0.0], [0.0, 0.0], [1e-12, 1e-12], [1e-12, 2e-12], [5.0, 1e6]];
    for method in methods() {
        let spline = Spline::new(&points, &Options::default().method(method)).unwrap();
        assert!(spline.knots().windows(2).all(|pair| pair[0].next_up() < pair[1]));
        for (t, point) in spline.point_params().zip(points) {
            assert_eq!(spline.eval(t).unwrap(), point);
            assert!(norm(spline.derivative(t, 1).unwrap()) < 4.0);
        }
    }
}

#[test]
fn an_open_curve_allows_only_rounding_past_its_ends() {
    let spline = Spline::new(&SQUARE, &Options::default()).unwrap();
    assert_eq!((spline.eval(3f64.next_up()), spline.eval(-1e-16)), (Ok([0.0, 1.0]), Ok([0.0, 0.0])));
    let mut out = [[7.0; 2]; 3];
    let error = spline.eval_many(&[0.0, 1.0, 3.000001], 0, &mut out).unwrap_err();
    assert_eq!((error.kind(), error.index(), out), (ErrorKind::Range, Some(2), [[7.0; 2]; 3]));
}

#[test]
fn refusals_name_the_cause_and_the_index() {
    let refusal = |points: &[[f64; 2]], options: Options<'_, 2>| {
        let error = Spline::new(points, &options).unwrap_err();
        (error.kind(), error.index())
    };
    let plain = Options::default();
    for (bad, kind) in
        [(f64::NAN, ErrorKind::NotFinite), (f64::INFINITY, ErrorKind::NotFinite), (1e151, ErrorKind::Limit)]
    {
        for index in 0..40 {
            let mut points = Random(1).walk(20, 1.0);
            points.as_flattened_mut()[index] = bad;
            assert_eq!(refusal(&points, plain), (kind, Some(index / 2)));
        }
    }
    for points in [&[][..], &[[1.0, 1.0]], &[[1.0, 1.0]; 3], &[[0.0, 0.0], [1e-200, 0.0]]] {
        assert_eq!(refusal(points, plain), (ErrorKind::TooFewPoints, None));
    }
    assert_eq!(
        refusal(&SQUARE, plain.knots(Knots::Given(&[0.0, 1.0, 1.0, 2.0]))),
        (ErrorKind::Knots, Some(2))
    );
    assert_eq!(
        refusal(&SQUARE, plain.knots(Knots::Given(&[0.0, 1.0, 2.0, 3.0])).closed(true)),
        (ErrorKind::Knots, None)
    );
    assert_eq!(refusal(&SQUARE, plain.merge_tolerance(-1.0)), (ErrorKind::Argument, None));
    assert_eq!(refusal(&SQUARE, plain.constraints(&[(4, Constraint::Corner)])), (ErrorKind::Range, Some(0)));
    assert_eq!(
        refusal(&SQUARE, plain.constraints(&[(1, Constraint::Direction([0.0; 2]))])),
        (ErrorKind::Argument, Some(0))
    );
    let clash = [(1, Constraint::Corner), (1, Constraint::Tangent([1.0; 2]))];
    assert_eq!(refusal(&SQUARE, plain.constraints(&clash)), (ErrorKind::Argument, Some(1)));
}

#[test]
fn points_of_other_libraries_come_and_go_through_mint() {
    let theirs = SQUARE.map(|[x, y]| kurbo::Point::new(x, y));
    let spline = Spline::<2>::from_mint(theirs, &Options::default()).unwrap();
    assert!(spline.points().eq(SQUARE) && spline.eval_mint(2.0) == Ok(theirs[2]));
    let solid = Spline::<3>::from_mint([[0.0; 3], [2.0, 4.0, 4.0]], &Options::default()).unwrap();
    assert_eq!(solid.eval_mint(6.0), Ok([2.0, 4.0, 4.0]));
}
