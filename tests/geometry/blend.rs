//! Blends against the curves that they join, and against lines and circles.

use std::f64::consts::{FRAC_PI_2, PI};

use meqspline::{Spline, blend, join_curves};

use crate::support::*;

/// A parabola that leaves a point with this unit direction and this vector of curvature.
fn leaving<const D: usize>(point: [f64; D], direction: [f64; D], curvature: [f64; D]) -> Spline<D> {
    let handle = 0.1 / norm(curvature).max(1.0);
    let control = |(along, across): (f64, f64)| {
        add(point, add(scale(direction, along * handle), scale(curvature, across * handle * handle)))
    };
    Spline::from_beziers(&[[(0.0, 0.0), (1.0, 0.0), (2.0, 1.5), (3.0, 4.5)].map(control)]).unwrap()
}

/// Curves that end at the origin and start at (1, 0), each with a heading and a curvature.
fn plane_pair(ends: [(f64, f64); 2]) -> [Spline<2>; 2] {
    let [a, b] = [(0, -1.0), (1, 1.0)].map(|(rank, way)| {
        let ((sine, cosine), curvature) = (ends[rank].0.sin_cos(), ends[rank].1);
        leaving([rank as f64, 0.0], scale([cosine, sine], way), scale([-sine, cosine], curvature))
    });
    [a.reversed().unwrap(), b]
}

fn random_pair<const D: usize>(random: &mut Random, curvature: f64) -> [Spline<D>; 2] {
    [0, 1].map(|_| {
        let (direction, any) = (unit(random.vector()), random.vector());
        leaving(random.vector(), direction, scale(sub(any, scale(direction, dot(any, direction))), curvature))
    })
}

/// The point, the unit direction and the vector of curvature.
fn pose<const D: usize>(curve: &Spline<D>, t: f64) -> [[f64; D]; 3] {
    let [point, velocity, acceleration] = [0, 1, 2].map(|order| curve.derivative(t, order).unwrap());
    let across = sub(acceleration, scale(unit(velocity), dot(acceleration, unit(velocity))));
    [point, unit(velocity), scale(across, 1.0 / dot(velocity, velocity))]
}

/// The blend, once it is seen to meet both curves, to be C2, and to be round.
fn checked<const D: usize>([a, b]: &[Spline<D>; 2]) -> Spline<D> {
    let bridge = blend(a, b).unwrap();
    let (end, length) = (*bridge.domain().end(), bridge.length().unwrap());
    let mut tightest = 10.0 / length;
    for (own, other) in [(pose(&bridge, 0.0), pose(a, *a.domain().end())), (pose(&bridge, end), pose(b, 0.0))]
    {
        assert_eq!(own[0], other[0]);
        assert_near(own[1], other[1], 1e-14);
        assert_near(own[2], other[2], 1e-8 * (1.0 + norm(other[2])));
        tightest = tightest.max(norm(other[2]));
    }
    assert!(bridge.multiplicities().all(|it| it == 1 || it == 4));
    assert!(bridge.energy().max_curvature < 2.5 * tightest);
    assert_relative(length, end, 1e-9);
    bridge
}

#[test]
fn any_ends_are_met_with_a_round_curve() {
    let mut random = Random(1);
    for round in 0..200 {
        let curvature = [0.0, 1.0, 10.0, 1e4][round % 4];
        checked(&random_pair::<2>(&mut random, curvature));
        checked(&random_pair::<3>(&mut random, curvature));
    }
}

#[test]
fn ends_side_by_side_or_back_to_back_get_a_round_turn() {
    for [first, second] in
        [[FRAC_PI_2, -FRAC_PI_2], [FRAC_PI_2; 2], [PI, 0.1], [PI, -3.0], [3.1; 2], [3.1, -3.1]]
    {
        let pair @ [a, b] = &plane_pair([(first, 0.0), (second, 0.0)]);
        let bridge = checked(pair);
        assert!(!crosses_itself(&bridge) && bridge.length().unwrap() < 12.0);
        let chains = join_curves(&[a, &bridge, b], 1e-9).unwrap();
        assert!(chains.len() == 1 && chains[0].corners().unwrap().is_empty());
    }
    // Here only the curvature says which way to turn.
    let oval = checked(&plane_pair([(PI, -0.5), (PI, 0.0)]));
    assert!(samples(&oval, 4).iter().all(|point| point[1] > -1e-9));
}

#[test]
fn parts_of_a_line_or_a_circle_give_the_rest() {
    let line = polygon(&[[1.0, 2.0, 3.0], [8.0, -3.0, 5.0]], false);
    let bridge = blend(&line.trim(0.0, 1.0).unwrap(), &line.trim(7.0, 8.0).unwrap()).unwrap();
    assert!(samples(&bridge, 4).iter().all(|&point| line.closest(point).unwrap().distance < 1e-13));

    let circle = Spline::from_arcs(&[[1.0, 0.0, 1.0], [-1.0, 0.0, 1.0]], 1e-11, true).unwrap();
    for (share, error) in [(0.25, 1e-4), (0.5, 1e-3), (0.75, 1e-2), (0.97, 3e-2)] {
        let arc = circle.trim(0.0, (1.0 - share) * circle.domain().end()).unwrap();
        assert!(radial_error(&blend(&arc, &arc).unwrap(), 1.0) < error, "{share}");
    }
}

#[test]
fn size_place_and_direction_of_travel_do_not_matter() {
    let mut random = Random(2);
    for round in 0..150 {
        let [first, second, bend, other_bend] = random.vector().map(|share| share * PI);
        // Symmetric ends are the hardest, as nothing but rounding could make the blend lopsided.
        let second_end = [(second, other_bend), (first, -bend), (-first, bend)][round % 3];
        let pair = plane_pair([(first, bend), second_end]);
        let (angles, size) = (random.vector().map(|share| share * PI), 1e100f64.powf(random.unit() - 0.5));
        let [x, y] = [[size, 0.0, 0.0], [0.0, size, 0.0]].map(|axis| rotated(axis, angles));
        let (matrix, shift) = ([0, 1, 2].map(|row| [x[row], y[row]]), scale(random.vector(), 10.0 * size));
        let [a, b] =
            pair.each_ref().map(|curve| curve.transformed(&matrix, shift).unwrap().reversed().unwrap());
        let expected = blend(&pair[0], &pair[1]).unwrap().transformed(&matrix, shift).unwrap();
        let found = blend(&b, &a).unwrap().reversed().unwrap();
        for (found, expected) in samples(&found, 2).into_iter().zip(samples(&expected, 2)) {
            assert_near(found, expected, 1e-6 * size);
            assert!(dot(sub(found, shift), rotated([0.0, 0.0, 1.0], angles)).abs() < 1e-10 * size);
        }
    }
}

#[test]
fn a_refusal_names_its_cause() {
    let refusal = |a: &Spline<2>, b: &Spline<2>| blend(a, b).unwrap_err().to_string();
    let [a, b] = &plane_pair([(0.0, 0.0); 2]);
    assert!(refusal(a, &a.reversed().unwrap()).contains("no gap"));
    assert!(
        refusal(b, a).contains("either side") && refusal(a, &b.reversed().unwrap()).contains("either side")
    );
    assert!(refusal(a, &polygon(&even_circle(5), true)).starts_with("b: it is closed"));
    let stops = Spline::from_beziers(&[[[0.0, 0.0], [1.0, 1.0], [3.0, 1.0], [3.0, 1.0]]]).unwrap();
    assert!(refusal(&stops, b).starts_with("a: its curvature"));
}
