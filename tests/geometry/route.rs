//! Routes, against a judge that samples them densely and against closed forms.

use std::f64::consts::{PI, TAU};

use meqspline::{ErrorKind, Result, RouteOptions, Spline};

use crate::support::*;

type Point = [f64; 2];

fn at_radius(min_radius: f64) -> RouteOptions {
    RouteOptions::default().min_radius(min_radius)
}

fn score(spline: &Spline<2>) -> f64 {
    spline.energy().bending * spline.energy().length
}

/// The least of a convex function on [0, 1].
fn least(function: impl Fn(f64) -> f64) -> f64 {
    let (mut low, mut high) = (0.0, 1.0);
    for _ in 0..90 {
        let (left, right) = ((2.0 * low + high) / 3.0, (low + 2.0 * high) / 3.0);
        (low, high) = if function(left) < function(right) { (low, right) } else { (left, high) };
    }
    function(low)
}

/// A route that has passed the judge.
fn route(points: &[Point], clearance: &[f64], options: &RouteOptions) -> Result<Spline<2>> {
    let spline = Spline::route(points, clearance, options)?;
    let disc =
        |index: usize| (points[index % points.len()], clearance[index % points.len() % clearance.len()]);
    let rounding = 1e-14 * points.iter().map(|&point| norm(point)).fold(spline.length()?, f64::max);
    let (knots, legs) = (spline.knots(), points.len() - usize::from(!options.closed));
    assert_eq!(spline.is_closed(), options.closed);
    assert_eq!(spline.multiplicities().filter(|&multiplicity| multiplicity > 1).count(), 2);

    let parts = knots
        .windows(2)
        .flat_map(|ends| (0..8).map(|part| ends[0] + (ends[1] - ends[0]) * f64::from(part) / 8.0));
    let samples: Vec<f64> = parts.chain([*spline.domain().end()]).collect();
    let mut leg = 0;
    for &t in &samples {
        assert!(spline.curvature(t)?.abs() * options.min_radius <= 1.0);
        let place = spline.eval(t)?;
        let holds = |&leg: &usize| {
            let ((from, first), (to, second)) = (disc(leg), disc(leg + 1));
            distance(place, from) <= distance(from, to) + first.max(second) + rounding
                && least(|u| distance(place, lerp(from, to, u)) - (first + (second - first) * u)) <= rounding
        };
        leg = (leg..legs).chain(0..leg).find(holds).expect("the curve leaves the corridor");
    }

    // Each point takes the first stretch between samples, from that of the point before on, that comes near enough.
    let stretches = samples.len() - 1;
    let (mut stretch, end) = if options.closed { (stretches / 2, 3 * stretches) } else { (0, stretches) };
    for (point, radius) in (0..=legs).map(disc) {
        let passes = |&stretch: &usize| {
            let (from, to) = (samples[stretch % stretches], samples[stretch % stretches + 1]);
            let miss = |u: f64| distance(spline.eval(from + (to - from) * u).unwrap(), point) - radius;
            miss(0.0) <= 0.0 || (miss(0.0) <= 2.0 * (to - from) && least(miss) <= rounding)
        };
        stretch = (stretch..end).find(passes).expect("a point is not passed in its turn");
    }

    if !options.closed {
        let ends =
            [(knots[0], 0, options.start_direction), (knots[knots.len() - 1], legs, options.end_direction)];
        for (t, index, direction) in ends {
            assert_eq!(spline.eval(t)?, points[index]);
            let tangent = spline.derivative(t, 1)?;
            assert_near(unit(tangent), unit(direction.unwrap_or(tangent)), 1e-15);
        }
    }
    Ok(spline)
}

fn corner(turn: f64, leg: f64) -> [Point; 3] {
    [[-leg, 0.0], [0.0, 0.0], [leg * turn.cos(), leg * turn.sin()]]
}

/// The radius of the circle that touches both outer walls and the far side of the corner's disc, at a clearance of 1.
fn largest_radius(turn: f64) -> f64 {
    (1.0 + (0.5 * turn).cos()) / (1.0 - (0.5 * turn).cos())
}

#[test]
fn a_corner_is_taken_near_its_geometric_limit_and_never_past_it() {
    for turn in [30.0, 90.0, -90.0, 150.0].map(f64::to_radians) {
        let (points, limit) = (corner(turn, 300.0), largest_radius(turn));
        route(&points, &[1.0], &at_radius(0.95 * limit)).unwrap();
        for wanted in [1.01 * limit, 3.0 * limit] {
            let error = route(&points, &[1.0], &at_radius(wanted)).unwrap_err();
            assert_eq!((error.kind(), error.index()), (ErrorKind::NoRoute, Some(1)));
            let message = error.to_string();
            let reached: f64 =
                message.split("radius of ").nth(1).unwrap().split(',').next().unwrap().parse().unwrap();
            assert!(0.5 * limit < reached && reached < wanted, "{message}");
        }
    }
}

#[test]
fn a_failure_names_the_tight_corner_among_others() {
    let points = [[0.0, 0.0], [50.0, 0.0], [50.0, 50.0], [100.0, 50.0], [100.0, 100.0], [150.0, 100.0]];
    let error = route(&points, &[2.0, 2.0, 2.0, 0.5, 2.0, 2.0], &at_radius(8.0)).unwrap_err();
    assert_eq!((error.kind(), error.index()), (ErrorKind::NoRoute, Some(3)));
}

#[test]
fn segments_follow_the_bends_and_not_the_length() {
    for leg in [1e4, 1e8] {
        assert!(route(&corner(0.5 * PI, leg), &[1.0], &at_radius(5.0)).unwrap().segment_count() < 200);
    }
    let wave: Vec<Point> =
        (0..10_000).map(|x| [f64::from(x), 100.0 * (f64::from(x) / 300.0).sin()]).collect();
    assert!(Spline::route(&wave, &[5.0], &at_radius(100.0)).unwrap().segment_count() < 500);
}

#[test]
fn a_straight_corridor_gives_a_line() {
    let jittery = [[0.0, 0.0], [3.0, 0.9], [2.5, -0.5], [7.0, -0.9], [10.0, 0.0]];
    let line = route(&jittery, &[1.0], &at_radius(1e9).start_direction([2.0, 0.0])).unwrap();
    assert_eq!((line.segment_count(), line.energy().bending), (1, 0.0));
    let exact = route(&[[0.0, 0.0], [0.1, 0.3], [0.2, 0.6], [0.7, 2.1]], &[0.0], &at_radius(0.0)).unwrap();
    assert_eq!(exact.segment_count(), 1);
}

/// A curve that turns by θ scores at least θ², and only an arc of a circle scores that.
#[test]
fn where_a_circle_fits_the_route_is_one() {
    let square = [[0.0, 0.0], [10.0, 0.0], [10.0, 10.0], [0.0, 10.0]];
    for (clearance, radius) in [(2.0, 0.0), (100.0, 20.0), (1e150, 0.0)] {
        assert_relative(
            score(&route(&square, &[clearance], &at_radius(radius).closed(true)).unwrap()),
            TAU * TAU,
            2e-3,
        );
    }
    let u_turn = at_radius(0.0).start_direction([0.0, 3.0]).end_direction([0.0, -1.0]);
    assert_relative(score(&route(&square[..2], &[6.0], &u_turn).unwrap()), PI * PI, 2e-3);
}

/// Points scattered around arcs and lines whose radius is at least 1.1, and which have a tenth of the clearance to spare.
fn around_a_known_route(random: &mut Random) -> (Vec<Point>, f64, RouteOptions) {
    let clearance = 10f64.powf(-1.5 * random.unit());
    let step = (clearance * (0.5 + 3.0 * random.unit())).min((0.4 * clearance).sqrt());
    let (mut points, mut place, mut heading) = (vec![[0.0; 2]], [0.0; 2], 0.0f64);
    for _ in 0..3 + random.below(4) {
        let turn = [0.0, 1.0, -1.0, random.unit()][random.below(4)] * 2.0 * (0.5 * step / 1.1).asin();
        for _ in 0..((0.7 + 2.0 * random.unit()) / step) as usize {
            place = add(place, scale([(heading + 0.5 * turn).cos(), (heading + 0.5 * turn).sin()], step));
            heading += turn;
            points.push(add(place, scale(unit(random.vector()), 0.85 * clearance * random.unit().sqrt())));
        }
    }
    *points.last_mut().unwrap() = place;
    let aimed = at_radius(1.0).start_direction([1.0, 0.0]).end_direction([heading.cos(), heading.sin()]);
    (points, clearance, if random.below(2) == 0 { aimed } else { at_radius(1.0) })
}

#[test]
fn routes_that_are_known_to_exist_are_found() {
    let mut random = Random(1);
    let cases = (0..100).map(|_| around_a_known_route(&mut random));
    assert!(
        cases.filter(|(points, clearance, options)| route(points, &[*clearance], options).is_ok()).count()
            >= 99
    );
}

#[test]
fn any_scribble_gives_a_true_route_or_none() {
    let (mut random, mut found) = (Random(2), 0);
    for round in 0..40 {
        let points = random.walk::<2>(3 + round % 9, 1.0);
        let count = if round % 2 == 0 { 1 } else { points.len() };
        let clearance: Vec<f64> = (0..count).map(|_| 10f64.powf(-2.0 * random.unit())).collect();
        let options = match round % 3 {
            0 => at_radius(0.0).closed(true),
            1 => at_radius(0.0).start_direction(random.vector()).end_direction(random.vector()),
            _ => at_radius(0.003),
        };
        match route(&points, &clearance, &options) {
            Ok(_) => found += 1,
            Err(error) => {
                assert!(error.kind() == ErrorKind::NoRoute && error.index().unwrap() < points.len())
            }
        }
    }
    assert!(found >= 36, "{found}");
}

#[test]
fn it_takes_no_short_cut_where_the_path_meets_itself() {
    let out_and_back = [[0.0, 0.0], [10.0, 0.0], [0.0, 0.0]];
    assert!(route(&out_and_back, &[1.0], &at_radius(0.8)).unwrap().length().unwrap() > 18.0);
    assert_eq!(route(&out_and_back, &[1.0], &at_radius(1.1)).unwrap_err().index(), Some(1));
    route(&out_and_back[..2], &[1.0], &at_radius(0.8).closed(true)).unwrap();

    let angles = (0..60).map(|index| 3.0 * TAU * f64::from(index) / 60.0);
    let three_laps: Vec<Point> = angles.map(|angle| [10.0 * angle.cos(), 10.0 * angle.sin()]).collect();
    assert_relative(
        score(&route(&three_laps, &[1.0], &at_radius(5.0).closed(true)).unwrap()),
        9.0 * TAU * TAU,
        2e-3,
    );
}

#[test]
fn no_clearance_pins_a_point_and_two_pins_make_a_straight() {
    let arch = [[0.0, 0.0], [5.0, 1.0], [10.0, 2.5], [15.0, 1.0], [20.0, 0.0]];
    for gate in [0.0, 1e-12, 1e-6, 1e-3] {
        route(&arch, &[2.0, 2.0, gate, 2.0, 2.0], &at_radius(5.0)).unwrap();
    }
    let stadium = [
        [0.0, 0.0],
        [10.0, 0.0],
        [14.0, 0.0],
        [14.0, 6.0],
        [10.0, 6.0],
        [0.0, 6.0],
        [-4.0, 6.0],
        [-4.0, 0.0],
    ];
    let askew = stadium.map(|[x, y]| [0.8 * x - 0.6 * y + 0.1, 0.6 * x + 0.8 * y]);
    route(&askew, &[0.0, 0.0, 2.0, 2.0, 0.0, 0.0, 2.0, 2.0], &at_radius(2.0).closed(true)).unwrap();

    // The corridor narrows to a cone on each side of a pin, and here no tangent lies in both.
    for clearance in [&[0.0][..], &[1.0, 0.0, 1.0]] {
        let error = route(&corner(1.0, 10.0), clearance, &at_radius(0.0)).unwrap_err();
        assert_eq!((error.kind(), error.index()), (ErrorKind::NoRoute, Some(1)));
    }
}

#[test]
fn size_place_angle_and_repeats_do_not_matter() {
    let points = [[0.0, 0.0], [20.0, 0.0], [20.0, 15.0], [35.0, 20.0], [50.0, 5.0]];
    let expected = score(&route(&points, &[1.0], &at_radius(5.0)).unwrap());
    for (size, angle, shift) in
        [(1e-140, 0.0, 0.0), (1e140, 0.5 * PI, 0.0), (1.0, 0.25 * PI, 0.0), (1.0, 1.0, 1e9)]
    {
        let (sin, cos) = f64::sin_cos(angle);
        let moved =
            points.map(|[x, y]| [size * (cos * x - sin * y) + shift, size * (sin * x + cos * y) - shift]);
        assert_relative(score(&route(&moved, &[size], &at_radius(5.0 * size)).unwrap()), expected, 0.01);
    }
    let repeated: Vec<Point> = points.iter().flat_map(|&point| [point; 3]).collect();
    assert_relative(score(&route(&repeated, &[1.0], &at_radius(5.0)).unwrap()), expected, 0.01);
}

#[test]
fn a_stop_within_the_clearance_leaves_no_trace() {
    let mut random = Random(4);
    let stop = (0..200).map(|_| add([10.0, 0.0], scale(random.vector(), 0.3)));
    let points: Vec<Point> =
        [[0.0, 0.0]].into_iter().chain(stop).chain([[30.0, 0.0], [30.0, 20.0]]).collect();
    let plain = route(&[[0.0, 0.0], [30.0, 0.0], [30.0, 20.0]], &[1.0], &at_radius(0.0)).unwrap();
    assert_relative(score(&route(&points, &[1.0], &at_radius(0.0)).unwrap()), score(&plain), 0.05);
}

#[test]
fn bad_input_is_refused() {
    let (points, plain) = (corner(1.0, 10.0), RouteOptions::default());
    let refusal = |points: &[Point], clearance: &[f64], options: RouteOptions| {
        let error = Spline::route(points, clearance, &options).unwrap_err();
        (error.kind(), error.index())
    };
    for few in [&[][..], &[[1.0, 2.0]], &[[1.0, 2.0]; 3]] {
        assert_eq!(refusal(few, &[1.0], plain), (ErrorKind::TooFewPoints, None));
    }
    assert_eq!(refusal(&[[0.0, 0.0], [f64::NAN, 0.0]], &[1.0], plain), (ErrorKind::NotFinite, Some(1)));
    for clearance in [&[][..], &[1.0, 1.0], &[-1.0]] {
        assert_eq!(refusal(&points, clearance, plain), (ErrorKind::Argument, None));
    }
    assert_eq!(refusal(&points, &[1.0, 1.0, f64::INFINITY], plain), (ErrorKind::NotFinite, Some(2)));
    assert_eq!(refusal(&points, &[1.0], at_radius(f64::NAN)), (ErrorKind::NotFinite, None));
    for options in
        [at_radius(-1.0), plain.end_direction([0.0, 0.0]), plain.closed(true).start_direction([1.0, 0.0])]
    {
        assert_eq!(refusal(&points, &[1.0], options), (ErrorKind::Argument, None));
    }
}

#[test]
fn a_ripple_does_not_grow_into_a_kink() {
    let energy = |path: &[[f64; 2]], clearance| {
        Spline::route(path, &[clearance], &RouteOptions::default()).unwrap().energy()
    };
    assert!(energy(&[[1.0, 3.0], [1.0, 2.0], [5.0, 4.0], [2.0, 11.0]], 0.5).max_curvature < 2.0);
    // A staircase has many ripples, and its route must not depend on the way of travel.
    let random = &mut Random(11);
    for _ in 0..20 {
        let mut path = vec![[0.0; 2]];
        for run in 0..40 {
            for _ in 0..=random.below(if run % 9 == 0 { 20 } else { 2 }) {
                path.push(add(path[path.len() - 1], [[1.0, 0.0], [0.0, 1.0]][run % 2]));
            }
        }
        let forward = energy(&path, 1.0).score();
        path.reverse();
        assert_relative(energy(&path, 1.0).score(), forward, 0.1);
    }
}

#[test]
fn the_noise_of_a_stop_makes_no_loop() {
    let random = &mut Random(12);
    for _ in 0..40 {
        let on_arc = |step: usize| (0.04 * step as f64).sin_cos();
        let steps = [vec![0; 20], (0..40).collect(), vec![39; 20]].concat();
        let mut path =
            Vec::from_iter(steps.into_iter().map(on_arc).map(|(sine, cosine)| [25.0 * sine, 25.0 * cosine]));
        path[1..79]
            .iter_mut()
            .for_each(|point| *point = add(*point, scale(unit(random.vector()), 1.7 * random.unit().sqrt())));
        let route = Spline::route(&path, &[2.0], &RouteOptions::default().min_radius(8.0)).unwrap();
        assert!(route.energy().score() < 3.0, "the arc itself has 2.4");
    }
}
