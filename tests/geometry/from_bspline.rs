//! B-splines and NURBS that come in, against de Boor's algorithm.

use std::f64::consts::FRAC_1_SQRT_2;

use meqspline::{BSplineOptions, ErrorKind, Result, Spline};

use crate::support::*;

#[derive(Clone)]
struct Nurbs {
    knots: Vec<f64>,
    points: Vec<[f64; 3]>,
    weights: Vec<f64>,
}

impl Nurbs {
    /// Clamped, unclamped or periodic by its `kind`. The first two have knots that repeat.
    fn random(random: &mut Random, degree: usize, is_rational: bool, kind: usize) -> Self {
        let count = degree + 3 + random.below(10);
        let mut points = random.walk(count, 1.0);
        let mut weights =
            Vec::from_iter((0..count).map(|_| if is_rational { 10f64.powf(random.unit()) } else { 3.0 }));
        let mut steps = Vec::from_iter((0..count + degree).map(|_| 0.01f64.powf(random.unit())));
        if kind == 2 {
            points.extend_from_within(..degree);
            weights.extend_from_within(..degree);
            steps = steps[..count].iter().copied().cycle().take(count + 2 * degree).collect();
        } else {
            steps[degree + 1..count - 1].iter_mut().take(random.below(degree)).for_each(|step| *step = 0.0);
        }
        if kind == 0 {
            steps[..degree].fill(0.0);
            steps[count..].fill(0.0);
        }
        let sums =
            steps.iter().chain([&0.0]).scan(-1.0, |sum, step| Some(std::mem::replace(sum, *sum + step)));
        Self { knots: sums.collect(), points, weights }
    }

    fn circle() -> Self {
        let ring = [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1], [1, 0]];
        Self {
            knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4].map(f64::from).to_vec(),
            points: ring.map(|[x, y]| [x.into(), y.into(), 0.0]).to_vec(),
            weights: [1.0, FRAC_1_SQRT_2].into_iter().cycle().take(9).collect(),
        }
    }

    fn degree(&self) -> usize {
        self.knots.len() - self.points.len() - 1
    }

    fn convert(&self, tolerance: f64) -> Result<Spline<3>> {
        let options = BSplineOptions::default().weights(&self.weights).tolerance(tolerance);
        Spline::from_bspline(&self.knots, &self.points, self.degree(), &options)
    }

    /// The greatest distance that is found on each segment.
    fn errors(&self, spline: &Spline<3>) -> Vec<f64> {
        let weighted = self.points.iter().zip(&self.weights).map(|(&[x, y, z], &w)| scale([x, y, z, 1.0], w));
        let weighted = Vec::from_iter(weighted);
        let error = |t: f64| {
            let [x, y, z, weight] = de_boor(&self.knots, &weighted, t);
            distance(scale([x, y, z], 1.0 / weight), spline.eval(t).unwrap())
        };
        let along = |ends: &[f64]| {
            (0..9)
                .map(|step| error(ends[0] + (ends[1] - ends[0]) * f64::from(step) / 9.0))
                .fold(0.0, f64::max)
        };
        spline.knots().windows(2).map(along).collect()
    }

    fn assert_no_rougher(&self, spline: &Spline<3>) {
        for (&t, multiplicity) in spline.knots().iter().zip(spline.multiplicities()).filter(|&(_, it)| it < 4)
        {
            let own = self.knots.iter().filter(|&&knot| knot == t).count();
            assert!(3 - multiplicity as usize >= (self.degree() - own).min(2), "at {t}");
        }
    }
}

fn greatest(values: &[f64]) -> f64 {
    values.iter().copied().fold(0.0, f64::max)
}

#[test]
fn low_degrees_are_exact_and_keep_their_knots() {
    let mut random = Random(1);
    for round in 0..180 {
        let nurbs = Nurbs::random(&mut random, 1 + round % 3, false, round / 3 % 3);
        let spline = nurbs.convert(1.0).unwrap();
        let mut knots = nurbs.knots[nurbs.degree()..=nurbs.points.len()].to_vec();
        knots.dedup();
        assert_eq!((spline.knots(), spline.is_closed()), (&knots[..], round / 3 % 3 == 2));
        assert!(greatest(&nurbs.errors(&spline)) < 1e-12);
        nurbs.assert_no_rougher(&spline);
    }
}

#[test]
fn our_own_export_comes_back_as_it_was() {
    for spline in curves::<2>(200) {
        let there = spline.bspline().unwrap();
        let back = Spline::from_bspline(&there.knots, &there.control_points, 3, &Default::default()).unwrap();
        assert_eq!((back.bspline().unwrap().knots, back.is_closed()), (there.knots, spline.is_closed()));
        assert_same_shape(&beziers(&back), &beziers(&spline), 1e-12);
    }
}

#[test]
fn others_keep_the_tolerance_smoothly_and_in_few_segments() {
    let (mut random, mut count, mut least) = (Random(2), 0, 0.0);
    for round in 0..126 {
        let (degree, kind) = ([1, 2, 3, 4, 5, 9, 25][round % 7], round % 3);
        let nurbs = Nurbs::random(&mut random, degree, degree <= 3 || round % 2 == 0, kind);
        let tolerance = 1e-7f64.powf(random.unit());
        let spline = nurbs.convert(tolerance).unwrap();
        let errors = nurbs.errors(&spline);
        assert!(greatest(&errors) <= tolerance && spline.is_closed() == (kind == 2));
        assert_eq!(spline.domain(), nurbs.knots[degree]..=nurbs.knots[nurbs.points.len()]);
        nurbs.assert_no_rougher(&spline);
        if kind == 2 && degree > 2 {
            let ends = [0, spline.segment_count() - 1].map(|index| spline.segment(index).unwrap().bezier());
            let steps = [0, spline.segment_count() - 1]
                .map(|index| spline.knots()[index + 1] - spline.knots()[index]);
            let bend = |points: &[[f64; 3]]| sub(add(points[0], points[2]), scale(points[1], 2.0));
            assert_near(
                scale(bend(&ends[0]), steps[1] / steps[0]),
                scale(bend(&ends[1][1..]), steps[0] / steps[1]),
                1e-10,
            );
        }
        // With errors that grow as the fourth power of the step, this many segments would just keep the tolerance.
        least += errors.iter().map(|error| (error / tolerance).powf(0.25)).sum::<f64>();
        count += spline.segment_count();
    }
    assert!((count as f64) < 1.35 * least, "{count} for {least}");
}

#[test]
fn a_circle_is_as_smooth_as_it_truly_is_at_any_scale() {
    for (size, pace) in [(1.0, 1.0), (1e-140, 1e100), (1e140, 1e-9)] {
        let mut circle = Nurbs::circle();
        circle.points.iter_mut().for_each(|point| *point = scale(*point, size));
        circle.knots.iter_mut().for_each(|knot| *knot *= pace);
        let spline = circle.convert(1e-11 * size).unwrap();
        assert!(spline.is_closed() && radial_error(&spline, size) <= 1e-11 * size);
        assert!(spline.corners().unwrap().is_empty() && spline.multiplicities().all(|it| it != 3));
    }
}

#[test]
fn dense_knots_are_not_kept_for_a_loose_tolerance() {
    let points =
        Vec::from_iter((0..1000).map(|index| f64::from(index) / 300.0).map(|x| [x.cos(), x.sin(), x]));
    let helix = Nurbs { knots: (0..1006).map(f64::from).collect(), points, weights: Vec::from([1.0; 1000]) };
    let spline = helix.convert(1e-4).unwrap();
    assert!(spline.segment_count() < 12 && greatest(&helix.errors(&spline)) <= 1e-4);
}

#[test]
fn a_knot_may_stand_more_often_than_the_degree_if_the_curve_does_not_jump() {
    let mut ell = Nurbs {
        knots: vec![0.0, 0.0, 1.0, 1.0, 2.0, 2.0],
        points: vec![[0.0; 3], [1.0, 0.0, 0.0], [1.0, 0.0, 0.0], [1.0, 1.0, 0.0]],
        weights: Vec::new(),
    };
    assert!(ell.convert(0.1).unwrap().points().eq([0, 1, 3].map(|index| ell.points[index])));
    ell.points[2][2] = 0.001;
    let error = ell.convert(0.1).unwrap_err();
    assert_eq!((error.kind(), error.index()), (ErrorKind::Knots, Some(3)));
}

#[test]
fn bad_input_is_refused_with_its_index() {
    let refusal = |spoil: fn(&mut Nurbs)| {
        let mut circle = Nurbs::circle();
        spoil(&mut circle);
        circle.convert(0.01).map(drop).map_err(|error| (error.kind(), error.index()))
    };
    assert_eq!(refusal(|it| it.knots[5] = 0.5), Err((ErrorKind::Knots, Some(5))));
    assert_eq!(refusal(|it| it.knots[7] = f64::NAN), Err((ErrorKind::NotFinite, Some(7))));
    assert_eq!(refusal(|it| it.knots.fill(1.0)), Err((ErrorKind::Knots, Some(9))));
    assert_eq!(refusal(|it| it.weights[4] = 0.0), Err((ErrorKind::Argument, Some(4))));
    assert_eq!(refusal(|it| it.weights[2] = -1.0), Err((ErrorKind::Argument, Some(2))));
    assert_eq!(refusal(|it| it.weights.truncate(8)), Err((ErrorKind::Argument, None)));
    assert_eq!(refusal(|it| it.points[6][1] = f64::INFINITY), Err((ErrorKind::NotFinite, Some(6))));
    assert_eq!(refusal(|it| it.points.fill([0.0; 3])), Err((ErrorKind::TooFewPoints, None)));
    assert_eq!(refusal(|it| it.knots.truncate(10)), Err((ErrorKind::Argument, None)));

    let circle = Nurbs::circle();
    assert_eq!(circle.convert(1e-13).unwrap_err().kind(), ErrorKind::Limit);
    let untold = BSplineOptions::default().weights(&circle.weights);
    let error = Spline::from_bspline(&circle.knots, &circle.points, 2, &untold).unwrap_err();
    assert!(error.to_string().starts_with("tolerance"));
    assert_eq!(
        Spline::from_bspline(&circle.knots, &circle.points, 3, &untold).unwrap_err().kind(),
        ErrorKind::Knots
    );
}
