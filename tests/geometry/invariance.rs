use meqspline::{Knots, Method, Options, Spline};
use proptest::prelude::*;

use crate::support::*;

fn cases() -> impl Strategy<Value = (Vec<[f64; 3]>, Options<'static, 3>)> {
    let points = prop::collection::vec(prop::array::uniform3(-9.0..9.0f64), 3..20);
    let methods = [
        Method::MinEnergy,
        Method::CatmullRom,
        Method::Cardinal { tension: 0.3 },
        Method::Round,
        Method::Fair,
        Method::Smooth,
        Method::Taut,
    ];
    let knots = [Knots::Chordal, Knots::Centripetal, Knots::Uniform];
    let choices =
        (prop::sample::select(methods.to_vec()), prop::sample::select(knots.to_vec()), any::<bool>());
    (
        points,
        choices.prop_map(|(method, knots, closed)| {
            Options::default().method(method).knots(knots).closed(closed)
        }),
    )
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_curve_meets_its_points((points, options) in cases()) {
        let spline = Spline::new(&points, &options).unwrap();
        for (t, point) in spline.point_params().zip(points) {
            prop_assert_eq!(spline.eval(t).unwrap(), point);
        }
    }

    #[test]
    fn the_curve_moves_with_its_points(
        (points, options) in cases(),
        angles in prop::array::uniform3(0.0..6.0f64),
        shift in prop::array::uniform3(-99.0..99.0f64),
        exponent in -100.0..100.0f64,
    ) {
        let size = 10f64.powf(exponent);
        let moved = |point| scale(add(rotated(point, angles), shift), size);
        let before = beziers(&Spline::new(&points, &options).unwrap());
        let after = beziers(&Spline::new(&points.iter().copied().map(moved).collect::<Vec<_>>(), &options).unwrap());
        for (&before, &after) in before.as_flattened().iter().zip(after.as_flattened()) {
            assert_near(after, moved(before), 1e-9 * size);
        }
    }

    #[test]
    fn the_curve_is_the_same_backwards((mut points, options) in cases()) {
        let forwards = Spline::new(&points, &options).unwrap();
        points[usize::from(options.closed)..].reverse();
        let backwards = Spline::new(&points, &options).unwrap();
        if options.method == Method::Fair {
            // In space it may start at a saddle, where rounding picks the way down.
            let options = options.avoid_loops(true);
            let backwards = Spline::new(&points, &options).unwrap().energy().score();
            points[usize::from(options.closed)..].reverse();
            assert_relative(backwards, Spline::new(&points, &options).unwrap().energy().score(), 0.05);
        } else {
            for (&a, &b) in beziers(&forwards).as_flattened().iter().zip(beziers(&backwards).as_flattened().iter().rev()) {
                assert_near(a, b, 1e-12);
            }
        }
    }
}
