//! Fillets against closed forms and the closest point.

use std::f64::consts::{FRAC_PI_8, PI, TAU};

use meqspline::{ArcOptions, Error, ErrorKind, Method, Options, Spline};

use crate::support::*;

const TOLERANCE: f64 = 1e-6;

fn outline(rows: &[[f64; 3]], closed: bool) -> Spline<2> {
    Spline::from_arcs(rows, 1e-10, closed).unwrap()
}

fn plate(width: f64, height: f64) -> Spline<2> {
    outline(&[[0.0, 0.0, 0.0], [width, 0.0, 0.0], [width, height, 0.0], [0.0, height, 0.0]], true)
}

/// The radius that a refusal offers.
fn offered(error: Error) -> f64 {
    error.to_string().split("about ").nth(1).unwrap().split(',').next().unwrap().parse().unwrap()
}

/// Each point of the result lies on the source, or on one of the circles.
fn assert_on_source_or<const D: usize>(result: &Spline<D>, source: &Spline<D>, circles: &[([f64; D], f64)]) {
    for point in samples(result, 8) {
        let from_circles = circles.iter().map(|&(centre, radius)| (distance(point, centre) - radius).abs());
        assert!(
            from_circles.fold(source.closest(point).unwrap().distance, f64::min) <= TOLERANCE,
            "{point:?}"
        );
    }
}

fn assert_bends_of_a_pipe<const D: usize>(random: &mut Random, closed: bool) {
    let points = Vec::from_iter((0..5).map(|_| random.vector::<D>()));
    let source = polygon(&points, closed);
    let radius = offered(source.filleted(&[1e3], TOLERANCE).unwrap_err());
    assert!(source.filleted(&[1.02 * radius], TOLERANCE).is_err());
    let (mut circles, mut length) = (Vec::new(), source.length().unwrap());
    for index in if closed { 0..5 } else { 1..4 } {
        let [back, ahead] = [4, 1].map(|step| unit(sub(points[(index + step) % 5], points[index])));
        let half = dot(back, ahead).acos() / 2.0;
        circles.push((add(points[index], scale(unit(add(back, ahead)), radius / half.sin())), radius));
        length += radius * (PI - 2.0 * half - 2.0 / half.tan());
    }
    let result = source.filleted(&[radius], TOLERANCE).unwrap();
    assert!(result.corners().unwrap().is_empty() && result.is_closed() == closed);
    assert_on_source_or(&result, &source, &circles);
    assert_relative(result.length().unwrap(), length, 1e-4);
    assert_is_its_bspline(&result);
}

#[test]
fn straight_sides_get_the_arcs_of_the_formula() {
    let mut random = Random(1);
    for round in 0..100 {
        assert_bends_of_a_pipe::<2>(&mut random, round % 2 == 0);
        assert_bends_of_a_pipe::<3>(&mut random, round % 2 == 0);
    }
}

#[test]
fn a_filleted_box_is_eight_moves_and_c1() {
    for tolerance in [0.1, 1e-3, 1e-9] {
        let result = plate(30.0, 10.0).filleted(&[2.0], tolerance).unwrap();
        assert_eq!(result.arcs(tolerance).unwrap().len(), 9);
        assert_near(result.eval(0.0).unwrap(), [2.0, 0.0], 1e-12);
        assert!(result.multiplicities().all(|it| it != 3));
    }
}

#[test]
fn a_radius_of_zero_leaves_its_corner() {
    let result = plate(30.0, 10.0).filleted(&[0.0, 1.0, 0.0, 3.0], TOLERANCE).unwrap();
    let corners = result.corners().unwrap().into_iter().map(|corner| result.eval(corner.t).unwrap());
    assert_eq!(Vec::from_iter(corners), [[0.0, 0.0], [30.0, 10.0]]);
    assert_relative(result.area().unwrap(), 300.0 - 10.0 * (1.0 - PI / 4.0), 1e-7);
    assert_eq!(beziers(&result.filleted(&[0.0], TOLERANCE).unwrap()), beziers(&result));
}

#[test]
fn a_side_may_be_used_up() {
    for height in [10.0, 10.0 - 0.5 * TOLERANCE, 10.0 + 0.5 * TOLERANCE] {
        let slot = plate(30.0, height).filleted(&[5.0], TOLERANCE).unwrap();
        assert_on_source_or(&slot, &plate(30.0, height), &[([5.0, 5.0], 5.0), ([25.0, 5.0], 5.0)]);
        assert!(slot.corners().unwrap().is_empty() && slot.segments().all(|it| it.energy().length > 0.1));
    }
    let circle = plate(10.0, 10.0).filleted(&[5.0], TOLERANCE).unwrap();
    assert_relative(circle.length().unwrap(), 5.0 * TAU, 1e-6);

    let bend =
        outline(&[[0.0, 0.0, 0.0], [4.0, 0.0, 0.0], [4.0, 4.0, 0.0]], false).filleted(&[4.0], TOLERANCE);
    let moves = bend.unwrap().arcs(TOLERANCE).unwrap();
    assert!(moves.len() == 2 && moves[0][..2] == [0.0, 0.0] && moves[1] == [4.0, 4.0, 0.0]);

    let bulge = FRAC_PI_8.tan();
    let sector =
        outline(&[[10.0, 0.0, 0.0], [14.0, 0.0, bulge], [0.0, 14.0, 0.0], [0.0, 10.0, -bulge]], true);
    let (slot, across) = (sector.filleted(&[2.0], TOLERANCE).unwrap(), 140f64.sqrt());
    assert_on_source_or(&slot, &sector, &[([across, 2.0], 2.0), ([2.0, across], 2.0)]);
    assert!(slot.corners().unwrap().is_empty());
}

#[test]
fn round_sides_get_the_arcs_of_the_formula() {
    let mut random = Random(2);
    for _ in 0..100 {
        // A lens of two circles, whose centres lie on the y axis.
        let bulge = 0.02 + 0.95 * random.unit();
        let (lens, big) =
            (outline(&[[-1.0, 0.0, bulge], [1.0, 0.0, bulge]], true), (bulge + 1.0 / bulge) / 2.0);
        let radius = bulge * (1.0 - random.unit().powi(4)).clamp(1e-3, 0.9999);
        let x = ((big - radius).powi(2) - (big - bulge).powi(2)).sqrt();
        let result = lens.filleted(&[radius], TOLERANCE).unwrap();
        assert_on_source_or(&result, &lens, &[([x, 0.0], radius), ([-x, 0.0], radius)]);
        assert!(result.corners().unwrap().is_empty());
        assert_relative(offered(lens.filleted(&[1.5], TOLERANCE).unwrap_err()), bulge, 0.011);
    }
    let tab = outline(&[[0.0, 0.0, 0.0], [9.0, 0.0, 0.3], [9.0, 6.0, 0.0], [0.0, 6.0, -0.2]], true);
    let moves = tab.filleted(&[1.0], 1e-4).unwrap().arcs_with(1e-3, &ArcOptions::default().resolution(1e-4));
    assert_eq!(moves.unwrap().len(), 9);
}

#[test]
fn a_cusp_gets_its_arc_on_the_side_that_has_room() {
    for hand in [1.0, -1.0] {
        let rows = [[0.0, 0.0, 0.0], [10.0, 0.0, -hand * FRAC_PI_8.tan()], [0.0, 10.0 * hand, 0.0]];
        let horn = outline(&rows, false);
        let result = horn.filleted(&[1.0], TOLERANCE).unwrap();
        assert_on_source_or(&result, &horn, &[([10.0 - 40f64.sqrt(), hand], 1.0)]);
        assert!(result.corners().unwrap().is_empty());
    }
    let inside_a_segment = Spline::from_beziers(&[[[0.0, 0.0], [9.0, 9.0], [0.0, 9.0], [9.0, 0.0]]]).unwrap();
    assert!(inside_a_segment.filleted(&[0.3], TOLERANCE).unwrap().corners().unwrap().is_empty());
}

#[test]
fn an_arc_reaches_past_segments_and_the_rest_stays_c2() {
    let angles = (0..60).map(|step| f64::from(step) * PI / 60.0);
    let points = Vec::from_iter(angles.map(|angle| [10.0 * angle.sin(), 3.0 * (2.0 * angle).sin()]));
    let corner = [(0, meqspline::Constraint::Corner)];
    let options = Options::default().method(Method::Smooth).closed(true).constraints(&corner);
    let drop = Spline::new(&points, &options).unwrap();
    let result = drop.filleted(&[2.0], TOLERANCE).unwrap();

    // By symmetry the centre lies on the x axis, at the radius from the curve.
    let (mut near, mut far) = (0.0, 6.0);
    for _ in 0..50 {
        let x = f64::midpoint(near, far);
        *(if drop.closest([x, 0.0]).unwrap().distance < 2.0 { &mut near } else { &mut far }) = x;
    }
    assert_on_source_or(&result, &drop, &[([far, 0.0], 2.0)]);
    let (old, new) = (beziers(&drop), beziers(&result));
    let kept = new.iter().filter(|cubic| old.contains(cubic)).count();
    assert!(kept > old.len() / 2 && kept + 10 < old.len());
    assert!(result.multiplicities().skip(1).take(kept + 1).all(|it| it == 1));
    assert_on_source_or(&drop.reversed().unwrap().filleted(&[2.0], TOLERANCE).unwrap(), &result, &[]);
}

#[test]
fn a_kink_is_in_nobody_s_way() {
    // The first lies under an arc, and the second beside a round that is tighter than the radius.
    let rows = [[0.0, 9.0, 0.0], [0.0, 0.0, 0.0], [1.0, 1e-7, 0.0], [9.0, 0.0, 1.0 + 1e-7], [9.0, 1.0, 0.0]];
    let source = outline(&rows, false);
    let result = source.filleted(&[3.0], TOLERANCE).unwrap();
    assert!(source.corners().unwrap().len() == 3 && result.corners().unwrap().is_empty());
    assert_on_source_or(&result, &source, &[([3.0, 3.0], 3.0)]);
    // One cubic overshoots the jump to the round's curvature of 2 by a quarter, and the kink adds at most 1 / 3.
    assert!(result.energy().max_curvature < 2.5 + 1.0 / 3.0);
    assert_eq!(source.filleted(&[3.0, 0.0, 0.0], TOLERANCE).map_err(offered).unwrap_err(), 1.0);
}

#[test]
fn a_refusal_names_its_cause() {
    let plate = plate(30.0, 10.0);
    let refusal = |radius: &[f64]| plate.filleted(radius, TOLERANCE).unwrap_err();
    assert_eq!(offered(refusal(&[5.001])), 5.0);
    assert_eq!(
        (refusal(&[1.0, 3.0, 8.0, 1.0]).index(), offered(refusal(&[1.0, 3.0, 8.0, 1.0]))),
        (Some(2), 7.0)
    );
    assert_eq!(refusal(&[1.0, -1.0, 1.0, 1.0]).index(), Some(1));
    assert_eq!(refusal(&[1.0, 1.0]).kind(), ErrorKind::Argument);
    assert_eq!(refusal(&[f64::NAN]).kind(), ErrorKind::NotFinite);
    assert_eq!(refusal(&[1e-20]).kind(), ErrorKind::Limit);
    assert_eq!(plate.filleted(&[1.0], 1e-20).unwrap_err().kind(), ErrorKind::Limit);

    let retraced = outline(&[[0.0, 0.0, 0.0], [9.0, 0.0, 0.0], [3.0, 0.0, 0.0]], false);
    assert!(retraced.filleted(&[1.0], TOLERANCE).unwrap_err().to_string().contains("no arc fits"));
    let sliver = Spline::from_beziers(&[[[0.0, 0.0], [8.0, 7.9], [14.0, 13.7], [0.0, 0.0]]]).unwrap();
    for step in 1..50 {
        assert!(offered(sliver.filleted(&[0.05 * f64::from(step)], TOLERANCE).unwrap_err()) < 0.05);
    }
    let bent = outline(&[[0.0, 0.0, 0.0], [9.0, 0.0, 0.0], [9.0, 9.0, 0.2], [0.0, 9.0, 0.0]], false);
    let lifted = bent.transformed(&[[1.0, 0.0], [0.0, 1.0], [0.0, 1.0]], [0.0; 3]).unwrap();
    let error = lifted.filleted(&[1.0], TOLERANCE).unwrap_err();
    assert!(error.index() == Some(1) && error.to_string().contains("straight"));
    assert_eq!(lifted.filleted(&[1.0, 0.0], TOLERANCE).unwrap().corners().unwrap().len(), 1);
}

#[test]
fn an_arc_that_nearly_uses_up_the_first_side_leaves_the_start_in_place() {
    let ell = polygon(&[[0.0, 0.0], [10.0, 0.0], [10.0, 30.0]], false);
    for radius in [9.999, 10.0, 10.001] {
        assert_near(ell.filleted(&[radius], 0.01).unwrap().points().next().unwrap(), [0.0, 0.0], 1e-14);
    }
}
