//! Evaluation at many parameters, whose path through the code depends on their order and their density.

use meqspline::{Knots, Method, Options, Spline, with_each_instruction_set};

use crate::support::*;

/// Lists of parameters, from ascending and dense to shuffled.
fn lists(knots: &[f64], random: &mut Random) -> Vec<Vec<f64>> {
    let (end, segments) = (knots[knots.len() - 1], knots.len() - 1);
    let even = |count: usize| (0..=count).map(move |step| end * (step as f64 / count as f64));
    let mut jittered: Vec<f64> = even(7 * segments + 30).collect();
    for _ in 0..segments {
        let index = random.below(jittered.len() - 3);
        jittered.swap(index, index + 1 + random.below(3));
    }
    let beside_knots = knots.iter().flat_map(|&knot| [knot.next_down(), knot, knot, knot.next_up()]);
    vec![
        even(10 * segments + 25).collect(),
        even(segments.max(24)).collect(),
        even(segments / 3 + 24).collect(),
        even(5 * segments + 24).rev().collect(),
        even(3 * segments + 24).chain(even(3 * segments + 24)).collect(),
        beside_knots.map(|t| t.clamp(0.0, end)).collect(),
        (0..60).map(|_| end * random.unit()).collect(),
        jittered,
    ]
}

fn assert_batches_are_right<const D: usize>(spline: &Spline<D>, random: &mut Random) {
    let (knots, beziers) = (spline.knots(), beziers(spline));
    for t in lists(knots, random) {
        let mut out = vec![[f64::NAN; D]; t.len()];
        with_each_instruction_set(&mut || {
            for order in (0..4).rev() {
                spline.eval_many(&t, order, &mut out).unwrap();
                assert!(t.iter().zip(&out).all(|(&t, &out)| spline.derivative(t, order) == Ok(out)));
            }
        });
        for (&t, &point) in t.iter().zip(&out) {
            let segment = knots[1..beziers.len()].iter().filter(|&&knot| knot <= t).count();
            let u = (t - knots[segment]) / (knots[segment + 1] - knots[segment]);
            assert_near(point, casteljau(beziers[segment], u), 1e-11);
        }
    }
}

#[test]
fn a_batch_gives_each_parameter_its_own_point_whatever_the_order() {
    let mut random = Random(29);
    // These counts end a curve in every lane of a block, and in every block of a group.
    for count in 3..=42 {
        let options = Options::default().closed(count % 3 == 0);
        let plane = Spline::new(&random.walk::<2>(count, 1.0), &options).unwrap();
        assert_batches_are_right(&plane, &mut random);
        let options =
            Options::default().closed(count % 3 == 1).method(Method::Smooth).knots(Knots::Centripetal);
        let space = Spline::new(&random.walk::<3>(count, 1.0), &options).unwrap();
        assert_batches_are_right(&space, &mut random);
    }
}
