//! A fit of sparse points, beside the curves that must meet them.

use meqspline::{FitOptions, Method, Options, Spline};

use crate::fit::{checked_fit, noisy};
use crate::support::*;

/// The fit's score over smooth-taut's, and its peak curvature over the higher of smooth's and smooth-taut's.
fn beside_interpolation<const D: usize>(points: &[[f64; D]], tolerance: f64, closed: bool) -> [f64; 2] {
    let fitted = checked_fit(points, tolerance, closed);
    assert!(fitted.segment_count() <= 3 * points.len() && fitted.corners().unwrap().is_empty());
    let [smooth, taut] = [Method::Smooth, Method::SmoothTaut].map(|method| {
        Spline::new(points, &Options::default().method(method).closed(closed)).unwrap().energy()
    });
    let energy = fitted.energy();
    [energy.score() / taut.score(), energy.max_curvature / smooth.max_curvature.max(taut.max_curvature)]
}

fn sketches_stay_fair<const D: usize>() {
    let (mut random, mut product) = (Random(20 + D as u64), 1.0);
    for tolerance in [1.0, 0.1, 1e-3, 1e-9].repeat(20) {
        let [score, peak] = beside_interpolation(&sketch::<D>(&mut random), tolerance, true);
        assert!(peak < 2.0, "{peak} at {tolerance}");
        product *= score;
    }
    assert!(product < 1.0, "{product}");
}

#[test]
fn a_fit_of_a_sketch_is_as_fair_as_a_curve_through_it() {
    sketches_stay_fair::<2>();
    sketches_stay_fair::<3>();
}

#[test]
fn a_ships_section_is_convex_at_its_bilge() {
    let section =
        [[0.0, 0.0], [0.2, 0.5], [3.2, 1.0], [4.8, 1.5], [5.0, 2.0], [5.0, 2.5], [5.0, 3.0], [5.0, 3.5]];
    for tolerance in [1e-3, 1e-6, 1e-11, 1e-20] {
        let fitted = checked_fit(&section, tolerance, false);
        let [from, to] = [3, 4].map(|index| fitted.closest(section[index]).unwrap().t);
        for step in 0..=100 {
            let curvature = fitted.curvature(from + (to - from) * f64::from(step) / 100.0).unwrap();
            assert!(0.0 < curvature && curvature < 1.0 / 0.48, "{curvature} at {tolerance}");
        }
        assert!(beside_interpolation(&section, tolerance, false)[1] < 1.5);
    }
}

#[test]
fn the_tip_of_a_sketch_stays_round_at_a_loose_tolerance() {
    for (_, points) in scored_sketches() {
        let [low, high] = polygon(&points, true).bounds();
        let size = (high[0] - low[0]).max(high[1] - low[1]);
        let [_, peak] = beside_interpolation(&points, 0.01 * size, true);
        assert!(peak < 2.0, "{peak}");
    }
}

#[test]
fn two_sharp_vertices_cost_segments_only_near_them() {
    let angles = (0..3000).map(|index| (f64::from(index) / 2999.0 * 280.0).to_radians());
    let points = Vec::from_iter(angles.map(|angle| scale(angle.sin_cos().into(), 40.0)));
    let fitted = Spline::fit_with(&points, 1e-5, &FitOptions::default().closed(true).polyline(true)).unwrap();
    assert!(fitted.segment_count() < 300, "{}", fitted.segment_count());
    assert!(fitted.closest_many(&points).unwrap().all(|closest| closest.distance <= 1e-5));
}

#[test]
fn a_stray_step_at_an_end_does_not_steer_the_curve() {
    let arch = [[0.0, 0.0], [5.0, 3.0], [10.0, 4.0], [15.0, 3.0], [20.0, 0.0], [19.9997, 0.0]];
    for points in [arch.to_vec(), Vec::from_iter(arch.into_iter().rev())] {
        assert!(checked_fit(&points, 1e-3, false).energy().max_curvature < 0.1);
    }
}

#[test]
fn a_very_long_stop_makes_no_knot() {
    let angles =
        (0..21).flat_map(|index| [f64::from(index) * 0.15].repeat(if index == 10 { 30_000 } else { 1 }));
    let points = noisy(angles.map(|angle| scale(angle.sin_cos().into(), 40.0)), 0.02, &mut Random(11));
    assert!(Spline::fit(&points, 0.05, false, &[]).unwrap().energy().max_curvature < 1.5 / 40.0);
}

#[test]
fn one_point_may_dwarf_all_the_others() {
    for far in [1e10, 1e20, 1e100, 1e150] {
        let points = [[0.0, far], [4.5, 9.75], [6.0, 4.25], [4.5, 6.75], [11.0, 6.25]];
        let fitted = Spline::fit(&points, 0.1, false, &[]).unwrap();
        assert!(fitted.closest_many(&points).unwrap().all(|closest| closest.distance <= 0.1 + 1e-14 * far));
    }
}
