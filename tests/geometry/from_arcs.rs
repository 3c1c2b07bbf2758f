//! Lines and arcs that come in, and go out again after an offset.

use std::f64::consts::{PI, TAU};

use meqspline::{ArcOptions, ErrorKind, RegionOptions, Spline, offset_region};

use crate::support::*;

/// The centre of the arc from one row to the next, or none for a line.
fn centre(rows: &[[f64; 3]]) -> Option<[f64; 2]> {
    let ([x, y, bulge], [to_x, to_y, _]) = (rows[0], rows[1]);
    let lean = 0.5 / (2.0 * bulge.atan()).tan();
    (bulge != 0.0).then(|| [x.midpoint(to_x) - lean * (to_y - y), y.midpoint(to_y) + lean * (to_x - x)])
}

#[test]
fn an_arc_of_any_bulge_keeps_the_tolerance() {
    let mut random = Random(1);
    for _ in 0..300 {
        let ([x, y, to_x, to_y], angle) = (random.vector(), TAU * 0.999 * (2.0 * random.unit() - 1.0));
        let (rows, tolerance) =
            ([[x, y, (angle / 4.0).tan()], [to_x, to_y, 7.0]], 1e-9f64.powf(random.unit()));
        let (arc, centre) = (Spline::from_arcs(&rows, tolerance, false).unwrap(), centre(&rows).unwrap());
        let radius = distance([x, y], centre);
        assert!(samples(&arc, 16).iter().all(|&point| (distance(point, centre) - radius).abs() <= tolerance));
        assert_eq!(arc.eval(*arc.domain().end()), Ok([to_x, to_y]));
        assert_relative(arc.length().unwrap(), radius * angle.abs(), 1e-3);
        assert!(arc.curvature(0.0).unwrap() * angle > 0.0 && arc.multiplicities().all(|it| it != 3));
    }
}

#[test]
fn lines_are_exact_and_repeats_are_passed_over() {
    let rows = [[0.0, 0.0, 9.0], [0.0, 0.0, 0.0], [4.0, 0.0, 0.0], [4.0, 3.0, 0.0], [1e-16, 0.0, 5.0]];
    for (count, closed) in [(5, false), (5, true), (4, true)] {
        let triangle = Spline::from_arcs(&rows[..count], 1e-300, closed).unwrap();
        assert_eq!((triangle.knots(), triangle.energy().bending), (&[0.0, 4.0, 7.0, 12.0][..], 0.0));
        assert_relative(triangle.area().unwrap(), 6.0, 1e-15);
    }
    assert_eq!(Spline::from_arcs(&rows[..2], 0.1, true).unwrap_err().kind(), ErrorKind::TooFewPoints);
    assert_eq!(Spline::from_arcs(&[], 0.1, true).unwrap_err().kind(), ErrorKind::TooFewPoints);
    assert_eq!(Spline::from_arcs(&[rows[0], rows[2]], 1e-13, false).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(Spline::from_arcs(&[rows[0], [1.0, 1.0, f64::NAN]], 0.1, true).unwrap_err().index(), Some(1));
}

#[test]
fn what_arcs_gives_comes_back() {
    for spline in curves::<2>(40) {
        let back = Spline::from_arcs(&spline.arcs(1e-3).unwrap(), 1e-6, false).unwrap();
        assert_eq!(back.is_closed(), spline.is_closed());
        assert!(samples(&back, 4).iter().all(|&point| spline.closest(point).unwrap().distance <= 1.001e-3));
    }
}

/// Outlines around a radius of 1, with the count of moves that their inward offsets should have.
fn parts(random: &mut Random) -> [(Vec<[f64; 3]>, usize); 5] {
    let (length, angle, bulge) =
        (1.0 + 5.0 * random.unit(), 3.7 + 1.9 * random.unit(), |angle: f64| (angle / 4.0).tan());
    let (sine, cosine) = (angle / 2.0).sin_cos();
    // The oval's tangent arcs have radii of 1 and 1.03.
    let ([x, y], [tight, wide]) =
        ([1.03 * 0.8, 0.6], [2.0 * 0.6f64.asin(), PI - 2.0 * 0.6f64.asin()].map(bulge));
    [
        (vec![[1.0, 0.0, 1.0], [-1.0, 0.0, 1.0]], 2),
        (vec![[0.0, -1.0, 0.0], [length, -1.0, 1.0], [length, 1.0, 0.0], [0.0, 1.0, 1.0]], 4),
        (vec![[cosine, -sine, bulge(angle)], [cosine, sine, 0.0]], 3),
        (vec![[2.0, 0.0, 0.7], [-2.0, 0.0, 0.5]], 2),
        (vec![[x, -y, tight], [x, y, wide], [-x, y, tight], [-x, -y, wide]], 4),
    ]
}

#[test]
fn after_an_offset_each_line_and_arc_is_one_move_again() {
    let mut random = Random(2);
    for round in 0..40 {
        for (mut rows, count) in parts(&mut random) {
            let (size, (sine, cosine)) = (3.0 * 10f64.powf(random.unit()), (TAU * random.unit()).sin_cos());
            for [x, y, _] in &mut rows {
                (*x, *y) = (100.0 + size * (cosine * *x - sine * *y), size * (sine * *x + cosine * *y));
            }
            let first = random.below(rows.len());
            rows.rotate_left(first);
            rows.push(rows[0]);
            let (part, inward) = (Spline::from_arcs(&rows, 1e-3, false).unwrap(), 0.2 * size * random.unit());
            let paths = match round % 2 {
                0 => part.offset(inward, 1e-3),
                _ => offset_region(&[part], -inward, 1e-3, &RegionOptions::default()),
            };
            let options = [ArcOptions::default(), ArcOptions::default().resolution(1e-4)][round / 2 % 2];
            let moves = paths.unwrap()[0].arcs_with(0.01, &options).unwrap();
            assert_eq!(moves.len() - 1, count, "{rows:?} by {inward}");
            for found in moves.windows(2).filter_map(centre) {
                assert!(rows.windows(2).filter_map(centre).any(|drawn| distance(drawn, found) < 0.01));
            }
        }
    }
}
