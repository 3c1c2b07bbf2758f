//! What the manual says of times as knots: where the velocity is continuous, and how to pause.

use meqspline::{Constraint, Knots, Method, Options, Spline};

use crate::support::*;

const POINTS: [[f64; 2]; 5] = [[0.0, 0.0], [1.0, 3.0], [2.0, 1.0], [5.0, 2.0], [6.0, 0.0]];
const TIMES: [f64; 5] = [0.0, 1.0, 1.5, 4.0, 5.0];

/// The velocities just before and at a time.
fn velocities(spline: &Spline<2>, time: f64) -> [[f64; 2]; 2] {
    [time.next_down(), time].map(|time| spline.derivative(time, 1).unwrap())
}

fn speed([x, y]: [f64; 2]) -> f64 {
    x.hypot(y)
}

fn timed(method: Method) -> Options<'static, 2> {
    Options::default().method(method).knots(Knots::Given(&TIMES))
}

#[test]
fn some_methods_keep_the_velocity_and_the_others_only_its_direction() {
    let biased = Method::KochanekBartels { tension: 0.2, bias: 0.3, continuity: 0.0 };
    let continuous = [Method::MinEnergy, Method::CatmullRom, Method::Cardinal { tension: 0.2 }, biased];
    for method in continuous.into_iter().chain([
        Method::Smooth,
        Method::SmoothTaut,
        Method::Taut,
        Method::Round,
        Method::Fair,
    ]) {
        let spline = Spline::new(&POINTS, &timed(method)).unwrap();
        for &time in &TIMES[1..4] {
            let [before, after] = velocities(&spline, time);
            let turn = add(scale(before, 1.0 / speed(before)), scale(after, -1.0 / speed(after)));
            assert!(speed(turn) < 1e-12, "{method:?}");
            assert_eq!(
                (speed(before) - speed(after)).abs() < 1e-12,
                continuous.contains(&method),
                "{method:?}"
            );
        }
    }
}

#[test]
fn a_point_given_twice_keeps_its_first_time() {
    let (points, times) = ([&POINTS[..3], &POINTS[2..]].concat(), [0.0, 1.0, 1.5, 3.5, 4.0, 5.0]);
    let twice = Spline::new(&points, &Options::default().knots(Knots::Given(&times))).unwrap();
    assert!(twice.point_params().eq([0.0, 1.0, 1.5, 1.5, 4.0, 5.0]));
    assert_eq!(beziers(&twice), beziers(&Spline::new(&POINTS, &timed(Method::MinEnergy)).unwrap()));
}

#[test]
fn a_tangent_of_zero_brings_every_method_to_rest() {
    let rest = [(2, Constraint::Tangent([0.0; 2]))];
    for method in methods() {
        let spline = Spline::new(&POINTS, &timed(method).constraints(&rest)).unwrap();
        assert_eq!(spline.eval(TIMES[2]).unwrap(), POINTS[2]);
        assert!(
            velocities(&spline, TIMES[2]).into_iter().all(|velocity| speed(velocity) < 1e-12),
            "{method:?}"
        );
    }
}
