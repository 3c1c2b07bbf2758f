//! Runs the vector kernels at each width that this machine has, and compares the bits.

use meqspline::{
    FitOptions, Knots, Method, Objective, Options, RouteOptions, Spline, blend, instruction_set, tangents,
    with_each_instruction_set,
};

/// Uneven points from integer arithmetic alone, which are the same on every platform.
fn points<const D: usize>(count: usize) -> Vec<[f64; D]> {
    let mut state = 1u64;
    let mut step = move || {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 40) as f64 / (1 << 23) as f64 - 0.8
    };
    let mut point = [0.0; D];
    let mut next = |_| {
        let size = step() * step();
        point = point.map(|coordinate| coordinate + size * step());
        point
    };
    (0..count).map(&mut next).collect()
}

fn results<const D: usize>(methods: &[Method], counts: [usize; 3]) -> Vec<u64> {
    let mut all = Vec::new();
    for (method, count) in methods.iter().flat_map(|&method| counts.map(|count| (method, count))) {
        let points = points::<D>(count);
        for options in [
            Options::default(),
            Options::default().closed(true).knots(Knots::Centripetal).objective(Objective::Bending),
        ] {
            let options = options.method(method);
            let mut leaving = points.clone();
            tangents(&points, &options, &mut leaving, None).unwrap();
            all.extend(leaving.as_flattened());

            let spline = Spline::new(&points, &options).unwrap();
            let share = |index: usize| (if index <= 400 { index } else { index * 173 % 401 }) as f64 / 400.0;
            let t: Vec<f64> = (0..500).map(|index| share(index) * spline.domain().end()).collect();
            for order in 0..4 {
                let mut out = vec![[0.0; D]; t.len()];
                spline.eval_many(&t, order, &mut out).unwrap();
                assert!(t.iter().zip(&out).all(|(&t, &out)| spline.derivative(t, order) == Ok(out)));
                all.extend(out.as_flattened());
            }
            let energy = spline.energy();
            all.extend([
                energy.energy,
                energy.variation,
                energy.bending,
                energy.length,
                energy.max_curvature,
            ]);
            all.extend(spline.flatten(1e-3).unwrap().as_flattened());
        }
    }
    all.into_iter().map(f64::to_bits).collect()
}

fn assert_same_bits(methods: &[Method], counts: [usize; 3], expected: u64) {
    assert_digest(&|| [results::<2>(methods, counts), results::<3>(methods, counts)].concat(), expected);
}

fn assert_digest(work: &dyn Fn() -> Vec<u64>, expected: u64) {
    let mut seen: Vec<(&str, Vec<u64>)> = Vec::new();
    with_each_instruction_set(&mut || seen.push((instruction_set(), work())));
    for pair in seen.windows(2) {
        assert_ne!(pair[0].0, pair[1].0);
        assert!(pair[0].1 == pair[1].1, "{} and {} differ", pair[0].0, pair[1].0);
    }
    // The same number on every processor, so NEON is held to it too.
    let digest = seen[0]
        .1
        .iter()
        .fold(0u64, |digest, bits| (digest.rotate_left(7) ^ bits).wrapping_mul(0x100000001b3));
    assert_eq!(digest, expected, "the results changed on {}", seen[0].0);
}

#[test]
fn every_width_gives_the_same_bits() {
    let kochanek_bartels = Method::KochanekBartels { tension: 0.1, bias: 0.2, continuity: 0.3 };
    let methods = [Method::MinEnergy, Method::CatmullRom, kochanek_bartels, Method::Round];
    assert_same_bits(&methods, [5, 10, 61], 12235626626104391428);
}

#[test]
fn every_width_gives_the_same_smooth_curve() {
    assert_same_bits(&[Method::Smooth], [3, 10, 301], 16548406197998173335);
}

#[test]
fn every_width_gives_the_same_taut_curve() {
    assert_same_bits(&[Method::Taut], [3, 10, 301], 3386296682904735927);
}

#[test]
fn every_width_gives_the_same_smooth_taut_curve() {
    assert_same_bits(&[Method::SmoothTaut], [3, 10, 301], 13927878954305667677);
}

#[test]
fn every_width_gives_the_same_fair_curve() {
    assert_same_bits(&[Method::Fair], [5, 10, 61], 18316343590353166523);
}

/// These methods cut a curve into strips and pick their columns by its length. Neither may show in the result.
#[test]
fn a_span_does_not_depend_on_how_many_points_lie_far_from_it() {
    const FAR: usize = 8;
    let points = points::<3>(400);
    let beziers = |points: &[[f64; 3]], method, closed| -> Vec<_> {
        let spline = Spline::new(points, &Options::default().method(method).closed(closed)).unwrap();
        spline.segments().map(|segment| segment.bezier()).collect()
    };
    with_each_instruction_set(&mut || {
        for (method, cubics) in [(Method::Smooth, 3), (Method::Taut, 1), (Method::SmoothTaut, 3)] {
            let whole = beziers(&points, method, false);
            for count in (FAR..40).chain(130..160) {
                let (open, shared) = (beziers(&points[..count], method, false), cubics * (count - FAR));
                assert_eq!(open[..shared], whole[..shared], "{method:?}, {count} points");
                let laps = beziers(&points[..count].repeat(3), method, false);
                let second_lap = &laps[cubics * count..][..cubics * count];
                assert_eq!(beziers(&points[..count], method, true), second_lap, "{method:?}, {count} points");
            }
        }
    });
}

/// Fits of a rough walk with each option, at a coarse and a fine tolerance.
fn fits<const D: usize>() -> Vec<u64> {
    let walk = points::<D>(400);
    let mut all = Vec::new();
    let (open, closed) = (FitOptions::default().corners(&[150]), FitOptions::default().closed(true));
    let options = [open, closed, open.polyline(true).start_direction([1.0; D]), closed.corner_angle(1.0)];
    for (options, tolerance) in options.iter().flat_map(|options| [(options, 0.5), (options, 0.02)]) {
        let spline = Spline::fit_with(&walk, tolerance, options).unwrap();
        all.extend(spline.knots());
        spline.segments().for_each(|segment| all.extend(segment.bezier().as_flattened()));
    }
    all.into_iter().map(f64::to_bits).collect()
}

#[test]
fn every_width_gives_the_same_fit() {
    assert_digest(&|| [fits::<2>(), fits::<3>()].concat(), 13002083222616520770);
}

#[test]
fn every_width_gives_the_same_route() {
    let route = || {
        let path = Vec::from_iter(
            points::<2>(60).into_iter().zip(0..).map(|([x, y], step)| [x + f64::from(step), 4.0 * y]),
        );
        let spline = Spline::route(&path, &[1.0], &RouteOptions::default().min_radius(2.0)).unwrap();
        spline.segments().flat_map(|segment| segment.bezier()).flatten().map(f64::to_bits).collect()
    };
    assert_digest(&route, 254671250265914326);
}

#[test]
fn every_width_gives_the_same_fillets_and_blends() {
    let transitions = || {
        let rows = [[0.0, 0.0, 0.2], [9.0, 1.0, 0.0], [8.0, 7.0, 0.0], [1.0, 5.0, -0.1]];
        let filleted = Spline::from_arcs(&rows, 1e-6, true).unwrap().filleted(&[0.7], 1e-6).unwrap();
        let wire = Spline::new(&points::<3>(5), &Options::default()).unwrap();
        let bridge = blend(&wire, &wire).unwrap();
        let flat = filleted.segments().flat_map(|segment| segment.bezier()).flatten();
        flat.chain(bridge.segments().flat_map(|segment| segment.bezier()).flatten())
            .map(f64::to_bits)
            .collect()
    };
    assert_digest(&transitions, 15926706527992418522);
}
