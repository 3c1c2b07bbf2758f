//! Curves from Béziers and from other curves.

use kurbo::{CubicBez, ParamCurveArea};
use meqspline::{Constraint, ErrorKind, Method, Options, Spline};

use crate::support::*;

fn assert_queries_work<const D: usize>(spline: &Spline<D>) {
    assert!(spline.knots().is_sorted_by(|a, b| a < b));
    assert!(spline.points().zip(spline.point_params()).all(|(point, t)| spline.eval(t) == Ok(point)));
    for point in samples(spline, 3) {
        assert!(spline.closest(point).unwrap().distance < 1e-12);
    }
    let polyline = spline.flatten(1e-3).unwrap();
    let chords: f64 = polyline.windows(2).map(|pair| distance(pair[0], pair[1])).sum();
    assert!(chords <= spline.length().unwrap() * (1.0 + 1e-9) && !spline.energy().bending.is_nan());
    assert_is_its_bspline(spline);
}

#[test]
fn beziers_come_back() {
    for spline in curves::<3>(60) {
        let copy = Spline::from_beziers(&beziers(&spline)).unwrap();
        assert_same_shape(&beziers(&copy), &beziers(&spline), 1e-14);
        assert_eq!(
            (copy.is_closed(), copy.domain()),
            (spline.is_closed(), 0.0..=spline.segment_count() as f64)
        );
        assert_queries_work(&copy);
    }
}

#[test]
fn a_segment_may_be_a_loop_or_a_point_but_must_join_the_last() {
    let (teardrop, point) = ([[0.0, 0.0], [4.0, -2.0], [4.0, 2.0], [0.0, 0.0]], [[0.0; 2]; 4]);
    assert_queries_work(&Spline::from_beziers(&[point, teardrop, point, teardrop]).unwrap());
    let refusal = |beziers: &[_]| {
        Spline::from_beziers(beziers).map(drop).map_err(|error| (error.kind(), error.index()))
    };
    assert_eq!(refusal(&[teardrop, teardrop.map(|control| add(control, [1e-15, 0.0]))]), Ok(()));
    let shifted = teardrop.map(|control| add(control, [1e-12, 0.0]));
    assert!(Spline::from_beziers(&[teardrop, shifted]).unwrap().is_closed());
    assert_eq!(refusal(&[teardrop, [[1e-9, 0.0]; 4]]), Err((ErrorKind::Argument, Some(1))));
    assert_eq!(refusal(&[teardrop, [[f64::NAN; 2]; 4]]), Err((ErrorKind::NotFinite, Some(1))));
    assert_eq!([refusal(&[]), refusal(&[point])], [Err((ErrorKind::TooFewPoints, None)); 2]);
}

#[test]
fn a_trimmed_curve_is_the_same_at_the_same_parameters() {
    let mut random = Random(1);
    for spline in curves::<2>(300) {
        let (period, knots) = (*spline.domain().end(), spline.knots());
        let mut pick = || match random.below(4) {
            0 => knots[random.below(knots.len())],
            1 => knots[random.below(knots.len())].next_up(),
            _ => period * random.unit(),
        };
        let (a, b) = (pick(), pick());
        if !(1e-9..period - 1e-9).contains(&(a - b).abs()) {
            continue;
        }
        let ranges = match spline.is_closed() {
            true => vec![(a, b), (b, a), (a, a + period), (a - 2.0 * period, b - 2.0 * period)],
            false => vec![(a.min(b), a.max(b).min(period))],
        };
        for (from, to) in ranges {
            let (part, end) = (spline.trim(from, to).unwrap(), if to < from { to + period } else { to });
            assert_eq!((part.domain(), part.is_closed()), (from..=end, false));
            for t in (0..=20).map(|step| from + (end - from) * f64::from(step) / 20.0) {
                assert_near(part.eval(t.min(end)).unwrap(), spline.eval(t.min(end)).unwrap(), 1e-12);
            }
            let length = spline.length_between(from, end).unwrap();
            assert!((part.length().unwrap() - length).abs() <= 1e-9 * spline.length().unwrap());
            assert!(part.knots().windows(2).all(|pair| pair[1] - pair[0] > 1e-12), "a sliver");
            assert_queries_work(&part);
        }
    }
}

#[test]
fn an_empty_or_overlong_part_and_an_edit_of_a_part_are_refused() {
    let points = Random(2).walk::<2>(9, 1.0);
    let [open, closed] =
        [false, true].map(|closed| Spline::new(&points, &Options::default().closed(closed)).unwrap());
    for (spline, from, to) in [
        (&open, 1.0, 1.0),
        (&open, 1.0, 0.5),
        (&open, 0.0, 99.0),
        (&closed, 1.0, 1.0),
        (&closed, 0.0, 99.0),
        (&closed, 1e300, 1e300f64.next_up()),
    ] {
        assert_eq!(spline.trim(from, to).unwrap_err().kind(), ErrorKind::Range);
    }
    assert!(open.trim(0.0, 1.0).unwrap().remove_point(0).unwrap_err().to_string().contains("none to edit"));
}

#[test]
fn a_reversed_curve_runs_backwards() {
    let lost_steps = [[0.0; 3], [1e-12, 0.0, 0.0], [1e-12, 1e-12, 0.0], [1e6, 0.0, 0.0]];
    let backwards = Spline::new(&lost_steps, &Options::default()).unwrap().reversed().unwrap();
    assert!(backwards.point_params().map(|t| backwards.eval(t).unwrap()).eq(lost_steps.into_iter().rev()));
    for spline in curves::<3>(60) {
        let (backwards, end) = (spline.reversed().unwrap(), *spline.domain().end());
        let mut expected = beziers(&spline);
        expected.as_flattened_mut().reverse();
        assert_eq!((beziers(&backwards), backwards.domain()), (expected, spline.domain()));
        assert_near(backwards.eval(0.3 * end).unwrap(), spline.eval(0.7 * end).unwrap(), 1e-12);
        assert_queries_work(&backwards);
    }
}

#[test]
fn the_area_is_kurbos_wherever_the_curve_lies() {
    for spline in curves::<2>(60) {
        let cubics = beziers(&spline).into_iter().map(|controls| controls.map(|[x, y]| (x, y)));
        let expected: f64 = cubics.map(|[a, b, c, d]| CubicBez::new(a, b, c, d).signed_area()).sum();
        match spline.area() {
            Ok(area) => assert!(spline.is_closed() && (area - expected).abs() < 1e-14),
            Err(error) => assert!(!spline.is_closed() && error.kind() == ErrorKind::Argument),
        }
    }
    let area = |shift| {
        let points = [[0.0, 0.0], [4.0, 1.0], [1.0, 3.0]].map(|point| add(point, [shift; 2]));
        Spline::new(&points, &Options::default().closed(true)).unwrap().area()
    };
    assert_eq!(area(1e9), area(0.0));
}

#[test]
fn c1_pieces_have_the_same_shape_and_no_triple_knot() {
    let corners = [3, 8].map(|index| (index, Constraint::Corner));
    let noisy = Random(3).walk::<3>(3000, 2.0);
    for (method, closed) in methods().flat_map(|method| [(method, false), (method, true)]) {
        let options = Options::default().method(method).closed(closed).constraints(&corners);
        let spline = Spline::new(&noisy, &options).unwrap();
        let (pieces, mut expected) = (spline.c1_pieces().unwrap(), beziers(&spline));
        let start = expected.iter().position(|controls| Ok(controls[0]) == pieces[0].eval(0.0));
        expected.rotate_left(start.unwrap());
        for (found, expected) in pieces.iter().flat_map(beziers).zip(&expected) {
            found
                .into_iter()
                .zip(expected)
                .for_each(|(found, &expected)| assert_near(found, expected, 1e-13));
        }
        assert_eq!(pieces.iter().map(Spline::segment_count).sum::<usize>(), expected.len());
        for piece in &pieces {
            assert!(piece.multiplicities().all(|multiplicity| multiplicity != 3));
            let speeds: Vec<_> =
                piece.knots().iter().map(|&t| norm(piece.derivative(t, 1).unwrap())).collect();
            assert!(
                method != Method::Fair
                    || speeds.iter().all(|speed| (0.0099..101.0).contains(&(speed / speeds[0])))
            );
        }
        match method {
            Method::KochanekBartels { .. } => assert_eq!(pieces.len(), expected.len()),
            Method::Fair | Method::Taut => assert!(pieces.len() < expected.len() / 10),
            _ => assert_eq!(pieces.len(), 3 - usize::from(closed)),
        }
    }
    let smooth = Spline::new(&noisy, &Options::default().closed(true)).unwrap();
    assert!(matches!(&smooth.c1_pieces().unwrap()[..], [piece] if piece.is_closed()));
}
