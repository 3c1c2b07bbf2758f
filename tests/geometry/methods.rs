//! Each method against its definition.

use meqspline::{Ends, Knots, Method, Objective, Options, Parabola, Spline, tangents};

use crate::support::*;

fn both<const D: usize>(points: &[[f64; D]], options: &Options<'_, D>) -> (Vec<[f64; D]>, Vec<[f64; D]>) {
    let (mut leaving, mut arriving) = (points.to_vec(), points.to_vec());
    tangents(points, options, &mut leaving, Some(&mut arriving)).unwrap();
    (leaving, arriving)
}

#[test]
fn min_energy_is_the_papers_formula_on_any_knots() {
    let points = Random(1).walk::<3>(30, 2.0);
    let given: Vec<f64> = (0..30).map(|index| f64::from(index * index) - 7.0).collect();
    for knots in [Knots::Chordal, Knots::Centripetal, Knots::Uniform, Knots::Given(&given)] {
        for objective in [Objective::Energy, Objective::Variation, Objective::Bending] {
            let options = Options::default().knots(knots).objective(objective);
            let spline = Spline::new(&points, &options).unwrap();
            let (t, (leaving, _)) = (spline.knots(), both(&points, &options));
            for (index, triple) in points.windows(3).enumerate() {
                let parabola = Parabola::through([triple[0], triple[1], triple[2]], objective).unwrap();
                let at = |t: f64| parabola.derivative(t, 1).unwrap();
                let root = parabola.root();
                assert_near(scale(leaving[index + 1], t[index + 2] - t[index]), at(root), 1e-11);
                match index {
                    0 => assert_near(scale(leaving[0], t[1] - t[0]), scale(at(0.0), root), 1e-11),
                    27 => assert_near(scale(leaving[29], t[29] - t[28]), scale(at(1.0), 1.0 - root), 1e-11),
                    _ => {}
                }
            }
        }
    }
}

#[test]
fn knots_grow_as_named() {
    let points = [[0.0, 0.0], [4.0, 0.0], [4.0, 9.0]];
    let knots = |knots| Spline::new(&points, &Options::default().knots(knots)).unwrap().knots().to_vec();
    assert_eq!(knots(Knots::Chordal), [0.0, 4.0, 13.0]);
    assert_eq!(knots(Knots::Centripetal), [0.0, 2.0, 5.0]);
    assert_eq!(knots(Knots::Uniform), [0.0, 1.0, 2.0]);
    assert_eq!(knots(Knots::Given(&[-3.0, 1.0, 1.5])), [-3.0, 1.0, 1.5]);
}

#[test]
fn catmull_rom_is_the_pyramid_of_barry_and_goldman() {
    let points = Random(2).walk::<2>(20, 2.0);
    let spline =
        Spline::new(&points, &Options::default().method(Method::CatmullRom).knots(Knots::Centripetal))
            .unwrap();
    for (p, k) in points.windows(4).zip(spline.knots().windows(4)) {
        let t = 0.3 * k[1] + 0.7 * k[2];
        let mix = |a, b, from: usize, to: usize| lerp(a, b, (t - k[from]) / (k[to] - k[from]));
        let [a, b, c] = [0, 1, 2].map(|i| mix(p[i], p[i + 1], i, i + 1));
        assert_near(spline.eval(t).unwrap(), mix(mix(a, b, 0, 2), mix(b, c, 1, 3), 1, 2), 1e-13);
    }
}

#[test]
fn kochanek_bartels_arrives_with_the_opposite_continuity() {
    let method = Method::KochanekBartels { tension: 0.5, bias: 0.2, continuity: 0.5 };
    let (leaving, arriving) = both(
        &[[-1.0, 0.0], [0.0, 0.0], [0.0, 1.0]],
        &Options::default().method(method).knots(Knots::Uniform),
    );
    assert_near(leaving[1], [0.45, 0.1], 1e-15);
    assert_near(arriving[1], [0.15, 0.3], 1e-15);
}

#[test]
fn natural_ends_have_no_second_derivative() {
    for method in LOCAL_METHODS {
        let spline =
            Spline::new(&Random(3).walk::<3>(6, 0.5), &Options::default().method(method).ends(Ends::Natural))
                .unwrap();
        for t in [0.0, *spline.domain().end()] {
            assert_near(spline.derivative(t, 2).unwrap(), [0.0; 3], 1e-12);
        }
    }
}

#[test]
fn a_closed_curve_is_the_same_from_any_start() {
    let points = Random(4).walk::<2>(23, 2.0);
    for method in LOCAL_METHODS {
        let options = Options::default().method(method).closed(true);
        let (mut turned, mut expected) = (points.clone(), beziers(&Spline::new(&points, &options).unwrap()));
        turned.rotate_left(9);
        expected.rotate_left(9 * cubics_a_span(method));
        assert_eq!(beziers(&Spline::new(&turned, &options).unwrap()), expected);
    }
}

#[test]
fn tangents_are_the_splines_whatever_repeats() {
    let mut random = Random(5);
    for (round, method) in methods().cycle().take(1200).enumerate() {
        let count = 2 + random.below(24);
        let distinct = random.walk::<2>(count, 1.0);
        let options = Options::default().method(method).closed(round % 5 < 2).merge_tolerance(1e-9);
        let mut sources: Vec<usize> = (0..count)
            .flat_map(|index| vec![index; 1 + random.below(7) / 5 * (1 + random.below(3))])
            .collect();
        sources.extend(vec![0; if options.closed { random.below(3) } else { 0 }]);
        let mut points: Vec<_> = sources.iter().map(|&source| distinct[source]).collect();
        for index in (1..points.len()).filter(|&index| sources[index] <= sources[index - 1]) {
            points[index][0] += 1e-10 * random.below(2) as f64;
        }

        let (leaving, arriving) = both(&distinct, &options);
        let spread =
            |tangents: &[[f64; 2]]| sources.iter().map(|&source| tangents[source]).collect::<Vec<_>>();
        assert_eq!(both(&points, &options), (spread(&leaving), spread(&arriving)));
        let mut alone = points.clone();
        tangents(&points, &options, &mut alone, None).unwrap();
        assert_eq!(alone, spread(&leaving));

        let spline = Spline::new(&points, &options).unwrap();
        assert_eq!(beziers(&spline), beziers(&Spline::new(&distinct, &options).unwrap()));
        assert!(spline.points().eq(points));
        for (t, &source) in spline.point_params().zip(&sources) {
            assert_eq!(spline.eval(t).unwrap(), distinct[source]);
        }
        for (&t, tangent) in spline.knots().iter().step_by(cubics_a_span(method)).zip(leaving) {
            assert_near(spline.derivative(t, 1).unwrap(), tangent, 1e-14);
        }
    }
}

#[test]
fn round_keeps_the_papers_directions_and_follows_circles() {
    let points = Random(6).walk::<3>(20, 2.0);
    let closed = Options::default().closed(true);
    let (round, paper) = (both(&points, &closed.method(Method::Round)), both(&points, &closed).0);
    for ((leaving, arriving), paper) in round.0.into_iter().zip(round.1).zip(paper) {
        assert_near(unit(leaving), unit(paper), 1e-14);
        assert_near(unit(arriving), unit(paper), 1e-14);
    }
    // The radial error of the classic cubic arc is (2/27) sin⁶(a/4) / cos²(a/4).
    for (count, is_closed) in [(3, true), (4, true), (12, true), (5, false)] {
        let angle = std::f64::consts::TAU / f64::from(count);
        let circle: Vec<_> =
            (0..count).map(|index| <[f64; 2]>::from((angle * f64::from(index)).sin_cos())).collect();
        let spline =
            Spline::new(&circle, &Options::default().method(Method::Round).closed(is_closed)).unwrap();
        let error =
            samples(&spline, 200).into_iter().map(|point| (norm(point) - 1.0).abs()).fold(0.0, f64::max);
        assert!(error <= 2.0 / 27.0 * (angle / 4.0).sin().powi(6) / (angle / 4.0).cos().powi(2));
    }
}
