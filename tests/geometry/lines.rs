//! The line constraint.

use meqspline::{Constraint, ErrorKind, Knots, Method, Options, Spline, tangents};

use crate::support::*;

#[test]
fn a_line_is_straight_and_its_neighbours_leave_it_tangentially_but_at_a_corner() {
    use Constraint::{Corner, CornerLine, Line};
    let points = Random(1).walk::<3>(15, 1.0);
    let constraints =
        [(0, Line), (3, Line), (6, CornerLine), (9, Line), (10, Corner), (12, Line), (13, Line)];
    let options = methods().flat_map(|method| {
        [Knots::Chordal, Knots::Uniform].map(|knots| Options::default().method(method).knots(knots))
    });
    for options in options
        .flat_map(|options| [false, true].map(|closed| options.closed(closed).constraints(&constraints)))
    {
        let (spline, cubics) = (Spline::new(&points, &options).unwrap(), cubics_a_span(options.method));
        let (mut leaving, mut arriving) = (points.clone(), points.clone());
        tangents(&points, &options, &mut leaving, Some(&mut arriving)).unwrap();
        for line in [0, 3, 6, 9, 12, 13] {
            let along = unit(sub(points[line + 1], points[line]));
            for segment in spline.segments().skip(line * cubics).take(cubics) {
                for u in [0.0, 0.3, 0.5, 1.0] {
                    assert_near(unit(segment.derivative(u, 1).unwrap()), along, 1e-13);
                }
            }
        }
        for point in 0..15 {
            let is_corner = distance(unit(leaving[point]), unit(arriving[point])) > 1e-13;
            let is_free =
                [2, 5, 8, 11].contains(&point) && matches!(options.method, Method::KochanekBartels { .. });
            assert_eq!(is_corner, [6, 10, 13].contains(&point) || is_free, "{point} {options:?}");
        }
        match options.method {
            Method::MinEnergy => assert_eq!(leaving[3..=4], arriving[3..=4]),
            Method::Smooth => {
                let beside = [(8, 1.0), (12, 0.0)]
                    .map(|(index, u)| spline.segment(index).unwrap().curvature(u).unwrap());
                assert!(beside.iter().all(|&curvature| curvature < 1e-10));
            }
            _ => {}
        }
    }
}

#[test]
fn a_slot_keeps_its_width() {
    for method in methods() {
        let options = Options::default()
            .method(method)
            .closed(true)
            .constraints(&[(4, Constraint::Line), (9, Constraint::Line)]);
        let [[_, low], [_, high]] = Spline::new(&shape("slot"), &options).unwrap().bounds();
        assert_near([low, high], [-5.0, 5.0], 1e-14);
    }
}

#[test]
fn a_line_needs_an_end_that_is_not_pinned() {
    let points = Random(2).walk::<2>(4, 1.0);
    let build = |constraints| {
        Spline::new(&points, &Options::default().constraints(constraints)).map(|spline| beziers(&spline))
    };
    for constraints in
        [&[(3, Constraint::Line)][..], &[(1, Constraint::Line), (2, Constraint::Direction([1.0; 2]))]]
    {
        assert_eq!(
            build(constraints).map_err(|error| (error.kind(), error.index())),
            Err((ErrorKind::Argument, Some(0)))
        );
    }
    assert_eq!(
        build(&[(1, Constraint::Line), (1, Constraint::Corner)]),
        build(&[(1, Constraint::CornerLine)])
    );
}
