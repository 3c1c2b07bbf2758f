use meqspline::{Objective, Parabola};
use proptest::prelude::*;

use crate::support::*;

const OBJECTIVES: [Objective; 3] = [Objective::Energy, Objective::Variation, Objective::Bending];

fn triple<const D: usize>(row: &[f64]) -> [[f64; D]; 3] {
    *row.as_chunks().0.first_chunk().unwrap()
}

#[test]
fn matches_high_precision_in_the_plane() {
    for row in rows(include_str!("../data/triples.csv")) {
        let parabola = Parabola::<2>::through(triple(&row), Objective::Energy).unwrap();
        assert_relative(parabola.root(), row[6], 1e-14);
        assert_near(parabola.derivative(parabola.root(), 1).unwrap(), [row[7], row[8]], 1e-14 * row[9]);
        assert_relative(parabola.energy().length, row[9], 1e-12);
    }
}

#[test]
fn matches_high_precision_in_space_for_every_objective() {
    for row in rows(include_str!("../data/roots.csv")) {
        let parabolas = OBJECTIVES.map(|objective| Parabola::<3>::through(triple(&row), objective).unwrap());
        for (parabola, &root) in parabolas.iter().zip(&row[9..]) {
            assert_relative(parabola.root(), root, 1e-14);
        }
        assert_relative(parabolas[0].energy().length, row[12], 1e-12);
    }
}

#[test]
fn the_root_solves_the_papers_cubic_for_every_ratio_and_angle() {
    for (i, j) in (1..=200).flat_map(|i| (0..=200).map(move |j| (i, j))) {
        let (ratio, (sin, cos)) =
            (f64::from(i) / 200.0, (f64::from(j) * std::f64::consts::PI / 200.0).sin_cos());
        let t = Parabola::through([[-ratio, 0.0], [0.0, 0.0], [cos, sin]], Objective::Energy).unwrap().root();
        let (a, e, c) = (ratio * ratio, ratio * cos, (ratio + cos).powi(2) + sin * sin);
        let (value, slope) = (((2.0 * t - 3.0) * c * t + 2.0 * e) * t + a, 6.0 * c * t * (t - 1.0) + 2.0 * e);
        assert!((value / slope).abs() <= 2e-15 * t, "ratio {ratio}, cosine {cos}");
    }
}

#[test]
fn the_most_uneven_triple_has_no_nan() {
    let parabola =
        Parabola::through([[2e-150, 0.0], [0.0, 0.0], [1e150, -1e150]], Objective::Energy).unwrap();
    assert!(parabola.coefficients().as_flattened().iter().all(|value| value.is_finite()));
    assert!(parabola.energy().length > 1e150 && parabola.energy().bending > 0.0);
}

#[test]
fn closed_forms_match_integrals_over_the_whole_parabola() {
    let parabola = Parabola::through([[0.0, 0.0], [1.0, 3.0], [2.0, 1.0]], Objective::Energy).unwrap();
    let kappa = |t| parabola.curvature(t).unwrap();
    let (mut sums, mut peak, step) = ([0.0; 3], 0.0f64, 1e-4);
    for s in (-80_000..80_000).map(|index| f64::from(index) * step) {
        let (t, weight) = (0.5 + s.sinh(), s.cosh() * step);
        let rate = (kappa(t + 1e-6) - kappa(t - 1e-6)) / 2e-6;
        let speed = norm(parabola.derivative(t, 1).unwrap());
        sums = add(sums, scale([kappa(t).powi(2), rate * rate, kappa(t).powi(2) * speed], weight));
        peak = peak.max(-kappa(t));
    }
    let energy = parabola.energy();
    assert_relative(energy.energy, sums[0], 1e-10);
    assert_relative(energy.variation, sums[1], 1e-8);
    assert_relative(energy.bending, sums[2], 1e-10);
    assert_relative(energy.max_curvature, peak, 1e-6);
}

#[test]
fn points_on_a_line_measure_zero_unless_they_turn_back() {
    let line = Parabola::through([[0.0, 0.0], [0.1, 0.3], [0.7, 2.1]], Objective::Energy).unwrap();
    assert_eq!((line.energy().bending, line.curvature(0.3).unwrap()), (0.0, 0.0));
    let hairpin = Parabola::through([[0.0, 0.0], [2.0, 0.0], [1.0, 0.0]], Objective::Energy).unwrap();
    assert_eq!(hairpin.energy().bending, f64::INFINITY);
}

/// The measures of the parabola that passes the middle point at `t`, but for constant factors.
fn measures([p1, p2, p3]: [[f64; 3]; 3], t: f64) -> [f64; 3] {
    let a1 = scale(sub(sub(p2, p1), scale(sub(p3, p1), t)), 1.0 / (t * t - t));
    let a2 = sub(sub(p3, p1), a1);
    let area = norm([0, 1, 2].map(|i| a1[(i + 1) % 3] * a2[(i + 2) % 3] - a1[(i + 2) % 3] * a2[(i + 1) % 3]));
    [(4, 3), (8, 5), (3, 2)].map(|(top, bottom)| norm(a1).powi(top) / area.powi(bottom))
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_root_minimises_its_objective(points in prop::array::uniform3(prop::array::uniform3(-9.0..9.0f64))) {
        for (index, objective) in OBJECTIVES.into_iter().enumerate() {
            let root = Parabola::through(points, objective).unwrap().root();
            let least = measures(points, root)[index];
            for t in (1..100).map(|step| f64::from(step) / 100.0).chain([root - 1e-5, root + 1e-5]) {
                prop_assert!(measures(points, t)[index] >= least * (1.0 - 1e-12));
            }
        }
    }

    #[test]
    fn the_coefficients_meet_the_points(points in prop::array::uniform3(prop::array::uniform2(-9.0..9.0f64))) {
        let parabola = Parabola::through(points, Objective::Energy).unwrap();
        let [a1, a2, a3] = parabola.coefficients();
        for (t, point) in [0.0, parabola.root(), 1.0].into_iter().zip(points) {
            assert_near(add(scale(add(scale(a1, t), a2), t), a3), point, 1e-12);
            assert_near(parabola.eval(t).unwrap(), point, 1e-12);
        }
    }
}
