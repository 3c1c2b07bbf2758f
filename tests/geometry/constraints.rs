use meqspline::{Constraint, Ends, Method, Options, Spline, tangents};

use crate::support::*;

#[test]
fn a_run_between_corners_is_a_curve_of_its_own() {
    let points = Random(1).walk::<3>(14, 1.0);
    let corners = [9, 4, 5].map(|index| (index, Constraint::Corner));
    for (method, ends) in methods().flat_map(|method| [(method, Ends::Parabola), (method, Ends::Natural)]) {
        let options = Options::default().method(method).ends(ends);
        let alone = |points: &[[f64; 3]]| beziers(&Spline::new(points, &options).unwrap());
        let open = Spline::new(&points, &options.constraints(&corners)).unwrap();
        assert_eq!(
            beziers(&open),
            [&points[..=4], &points[4..=5], &points[5..=9], &points[9..]].map(alone).concat()
        );
        // The inner nodes of a smooth span are rounded, like any control point.
        let noise = if method == Method::Smooth { 1e-24 } else { 0.0 };
        assert!(open.segment(4 * cubics_a_span(method)).unwrap().energy().bending <= noise);

        let mut closed =
            beziers(&Spline::new(&points, &options.closed(true).constraints(&corners[..1])).unwrap());
        closed.rotate_left(9 * cubics_a_span(method));
        assert_eq!(closed, alone(&[&points[9..], &points[..=9]].concat()));
    }
}

#[test]
fn pins_hold_for_every_method_at_every_point() {
    let pin = [0.3, -0.4];
    for (method, closed, count) in
        methods().flat_map(|method| [(method, false, 2), (method, false, 12), (method, true, 12)])
    {
        let points = Random(2).walk::<2>(count, 1.0);
        for index in 0..count {
            let sides = |constraint| {
                let (mut leaving, mut arriving, list) =
                    (points.clone(), points.clone(), [(index, constraint)]);
                let options = Options::default().method(method).closed(closed).constraints(&list);
                tangents(&points, &options, &mut leaving, Some(&mut arriving)).unwrap();
                [leaving[index], arriving[index]]
            };
            assert_eq!(sides(Constraint::Tangent(pin)), [pin; 2]);
            assert_eq!(sides(Constraint::Tangent([0.0; 2])), [[0.0; 2]; 2]);
            for side in sides(Constraint::Direction(scale(pin, 1e-200))) {
                assert_near(unit(side), unit(pin), 1e-15);
            }
        }
    }
}

#[test]
fn a_constraint_on_a_repeat_holds_for_its_point() {
    let points = [[0.0, 0.0], [2.0, 0.0], [2.0, 0.0], [2.0, 2.0], [0.0, 2.0], [0.0, 0.0]];
    let build = |points: &[[f64; 2]], corners: [usize; 2]| {
        let corners = corners.map(|index| (index, Constraint::Corner));
        beziers(&Spline::new(points, &Options::default().closed(true).constraints(&corners)).unwrap())
    };
    assert_eq!(build(&points, [2, 5]), build(&[points[0], points[1], points[3], points[4]], [0, 1]));
}

#[test]
fn the_end_of_a_loop_has_the_derivatives_of_its_start() {
    let options = Options::default().closed(true).constraints(&[(0, Constraint::Corner)]);
    let spline = Spline::new(&Random(3).walk::<2>(9, 1.0), &options).unwrap();
    let period = *spline.domain().end();
    let t: Vec<f64> = (0..=128).map(|step| period * f64::from(step) / 128.0).collect();
    for order in 0..4 {
        let mut out = vec![[0.0; 2]; t.len()];
        spline.eval_many(&t, order, &mut out).unwrap();
        assert_eq!([out[128], spline.derivative(period, order).unwrap()], [out[0]; 2]);
    }
    assert_eq!(spline.curvature(period), spline.curvature(0.0));
}
