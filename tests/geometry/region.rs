//! Offsets and booleans of regions, against shapes whose results are known and against the judge.

use std::f64::consts::{PI, SQRT_2};

use meqspline::{
    BSpline, Cap, ErrorKind, Fill, Join, Knots, Method, Operation, Options, RegionOptions, Spline,
    combine_regions, offset_region,
};

use crate::drawings::*;
use crate::judge::{self, OPERATIONS, Verdict, area};
use crate::support::*;

/// Runs a check on so many seeds, or MEQSPLINE_ROUNDS times as many, and reports all that fail.
fn for_seeds(count: u64, check: impl Fn(&mut Random) -> Verdict) {
    let times = std::env::var("MEQSPLINE_ROUNDS").map_or(1, |times| times.parse().unwrap());
    let failure = |seed| check(&mut Random(seed)).err().map(|message| format!("seed {seed}: {message}"));
    let failures = Vec::from_iter((0..count * times).filter_map(failure));
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

/// From 1e-2 down to 1e-9 of a drawing's size.
fn any_tolerance(random: &mut Random) -> f64 {
    2.0 * 10f64.powf(-7.0 * random.unit().powi(2))
}

fn any_fill(random: &mut Random) -> Fill {
    [Fill::NonZero, Fill::EvenOdd][random.below(2)]
}

#[track_caller]
fn grown(curves: &[Spline<2>], distance: f64, options: RegionOptions) -> Vec<Spline<2>> {
    let result = offset_region(curves, distance, 1e-6, &options).unwrap();
    judge::is_a_region(&result).unwrap();
    result
}

#[track_caller]
fn combined(a: &[Spline<2>], b: &[Spline<2>], operation: Operation, tolerance: f64) -> Vec<Spline<2>> {
    let result = combine_regions(a, b, operation, tolerance, Fill::NonZero).unwrap();
    judge::is_combined(&result, [a, b], operation, Fill::NonZero, tolerance).unwrap();
    result
}

fn counts(curves: &[Spline<2>]) -> Vec<usize> {
    curves.iter().map(Spline::segment_count).collect()
}

#[test]
fn random_drawings_are_cleaned_and_offset() {
    for_seeds(60, |random| {
        let (tolerance, fill) = (any_tolerance(random), any_fill(random));
        let curves = drawing(0.1 * tolerance, random);
        let distance = [20.0, -20.0, 60.0 * random.vector::<1>()[0].powi(3)][random.below(4).min(2)];
        judge::offsets(&curves, distance, tolerance, fill)
    });
}

#[test]
fn random_booleans_are_right_and_their_areas_add_up() {
    for_seeds(30, |random| {
        let (tolerance, fill) = (any_tolerance(random), any_fill(random));
        let a = drawing(0.1 * tolerance, random);
        let b = match random.below(4) {
            0 => vec![with_slips(&a[0], 0.1 * tolerance, random)],
            1 => {
                let shift = scale(random.vector(), tolerance * 10f64.powf(1.0 - 6.0 * random.unit()));
                vec![mapped(&a[0], |point| add(point, shift))]
            }
            _ => drawing(0.1 * tolerance, random),
        };
        judge::booleans(&a, &b, tolerance, fill)
    });
}

#[test]
fn random_lines_get_their_width() {
    for_seeds(30, |random| {
        let tolerance = any_tolerance(random);
        let whole = with_slips(&outline(random), 0.1 * tolerance, random);
        let lines = [whole.trim(0.0, whole.domain().end() * (0.3 + 0.5 * random.unit())).unwrap()];
        let is_closed = distance(lines[0].eval(0.0).unwrap(), lines[0].points().last().unwrap()) <= tolerance;
        if is_closed {
            Ok(())
        } else {
            judge::offsets(&lines, 0.5 + 60.0 * random.unit().powi(3), tolerance, Fill::NonZero)
        }
    });
}

#[test]
fn a_bevel_lies_within_the_round_offset_and_that_within_the_mitre() {
    for_seeds(30, |random| {
        let (tolerance, distance) = (any_tolerance(random).min(0.05), 40.0 * random.vector::<1>()[0].powi(3));
        let curves = drawing(0.1 * tolerance, random);
        let offset = |(times, join): (f64, Join)| {
            offset_region(&curves, times * distance, tolerance, &RegionOptions::default().join(join)).unwrap()
        };
        let mut nested = [
            (0.0, Join::Round),
            (1.0, Join::Bevel),
            (1.0, Join::Round),
            (1.0, Join::Miter),
            (4.2, Join::Round),
        ]
        .map(offset);
        if distance < 0.0 {
            nested.reverse();
        }
        nested.iter().try_for_each(|region| judge::is_a_region(region))?;
        nested.windows(2).enumerate().try_for_each(|(rank, pair)| {
            judge::is_within(&pair[0], &pair[1], 2.0 * tolerance)
                .map_err(|message| format!("{rank}: {message}"))
        })
    });
}

#[test]
fn repeated_inward_offsets_end() {
    for_seeds(12, |random| {
        let tolerance = any_tolerance(random).clamp(1e-4, 0.1);
        let mut region = drawing(0.1 * tolerance, random);
        for _ in 0..20 {
            region = offset_region(&region, -10.0, tolerance, &RegionOptions::default()).unwrap();
        }
        if region.is_empty() { Ok(()) } else { Err("something is left".to_owned()) }
    });
}

#[test]
fn joins_have_their_areas() {
    let square = [rectangle([0.0, 0.0], [10.0, 10.0])];
    let (options, clipped) = (RegionOptions::default(), SQRT_2 - 1.2);
    for (options, corner, count) in [
        (options.join(Join::Miter), 1.0, 4),
        (options.join(Join::Bevel), 0.5, 8),
        (options.join(Join::Miter).miter_limit(1.2), 1.0 - clipped * clipped, 8),
    ] {
        let result = grown(&square, 1.0, options);
        assert_eq!(counts(&result), [count]);
        assert_relative(area(&result), 140.0 + 4.0 * corner, 1e-14);
        assert_relative(area(&grown(&square, -1.0, options)), 64.0, 1e-14);
    }
    assert_relative(area(&grown(&square, 1.0, options)), 140.0 + PI, 1e-7);

    let ell = [drawn_polygon(&[[0.0, 0.0], [10.0, 0.0], [10.0, 4.0], [4.0, 4.0], [4.0, 10.0], [0.0, 10.0]])];
    for (join, corner) in [(Join::Miter, 0.0), (Join::Round, 1.0 - PI / 4.0), (Join::Bevel, 0.5)] {
        assert_relative(area(&grown(&ell, -1.0, options.join(join))), 28.0 + corner, 1e-7);
    }
}

#[test]
fn caps_have_their_areas() {
    let stroke = [Spline::from_beziers(&[line([0.0, 0.0], [6.0, 8.0])]).unwrap()];
    for (cap, ends) in [(Cap::Round, PI), (Cap::Butt, 0.0), (Cap::Square, 4.0)] {
        let result = grown(&stroke, 1.0, RegionOptions::default().cap(cap));
        assert_relative(area(&result), 20.0 + ends, 1e-6);
        assert!(cap == Cap::Round || counts(&result) == [4]);
    }
    assert!(
        [0.0, -1.0].iter().all(|&distance| grown(&stroke, distance, RegionOptions::default()).is_empty())
    );

    let gapped = [polygon(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [0.0, 5e-7]], false)];
    assert_relative(area(&grown(&gapped, -1.0, RegionOptions::default())), 4.0, 1e-6);
}

#[test]
fn without_a_fill_a_closed_curve_is_a_line() {
    let (square, stroke) = ([rectangle([0.0, 0.0], [10.0, 10.0])], RegionOptions::default().fill(Fill::None));
    let areas = |distance, join| {
        Vec::from_iter(grown(&square, distance, stroke.join(join)).iter().map(|curve| curve.area().unwrap()))
    };
    assert_eq!(areas(1.0, Join::Miter), [144.0, -64.0]);
    assert_eq!(areas(1.0, Join::MiterOrBevel), [144.0, -64.0]);
    assert_eq!(areas(1.0, Join::Bevel), [142.0, -64.0]);
    // The tool is so large that it covers the whole square from any point of it.
    for (join, corner) in
        [(Join::Miter, 1.0), (Join::MiterOrBevel, 1.0), (Join::Round, PI / 4.0), (Join::Bevel, 0.5)]
    {
        let [whole] = areas(30.0, join)[..] else { panic!("{join:?} leaves a hole") };
        assert_relative(whole, 1300.0 + 3600.0 * corner, 1e-7);
    }
    assert!(areas(0.0, Join::Round).is_empty() && areas(-1.0, Join::Round).is_empty());
    let error = combine_regions(&square, &square, Operation::Union, 0.01, Fill::None).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Argument);
}

#[test]
fn random_closed_lines_get_their_width() {
    for_seeds(30, |random| {
        let (tolerance, distance) = (any_tolerance(random), 0.5 + 200.0 * random.unit().powi(4));
        let curves = drawing(0.1 * tolerance, random);
        judge::strokes(&curves, distance, tolerance)
    });
}

#[test]
fn a_tip_past_the_limit_becomes_a_bevel_as_in_svg() {
    let (hairpin, butt) =
        ([polygon(&[[0.0, 0.0], [10.0, 0.0], [0.0, 1.0]], false)], RegionOptions::default().cap(Cap::Butt));
    let reach = |options| grown(&hairpin, 1.0, options)[0].bounds()[1][0];
    assert_relative(reach(butt.join(Join::MiterOrBevel)), 10.0 + 1.0 / 101f64.sqrt(), 1e-14);
    assert_relative(reach(butt.join(Join::MiterOrBevel).miter_limit(21.0)), 20.0 + 101f64.sqrt(), 1e-12);
}

#[test]
fn a_gap_at_the_seam_does_not_turn_a_mitre() {
    for (step, fill) in (0..24).zip([Fill::None, Fill::NonZero].into_iter().cycle()) {
        let mut ring = arc([0.0; 2], 10.0, [0.0, 360.0], 16);
        let gap = turned([0.009, 0.0], 0.27 * f64::from(step));
        ring[15][2..].iter_mut().for_each(|control| *control = add(*control, gap));
        let options = RegionOptions::default().fill(fill).join(Join::Miter);
        let result = offset_region(&[Spline::from_beziers(&ring).unwrap()], 4.0, 0.01, &options).unwrap();
        assert_near(result[0].bounds()[1], [14.0; 2], 0.02);
    }
}

#[test]
fn slips_do_not_change_a_mitre() {
    let square = mapped(&rectangle([0.0, 0.0], [100.0, 100.0]), |point| turned(point, 0.3));
    for (seed, distance) in (0..300).zip([3.0, -3.0].into_iter().cycle()) {
        let curves = [with_slips(&square, 0.001, &mut Random(seed))];
        let result =
            offset_region(&curves, distance, 0.01, &RegionOptions::default().join(Join::Miter)).unwrap();
        assert_eq!(counts(&result), [4], "seed {seed}");
        assert_relative(area(&result).sqrt(), 100.0 + 2.0 * distance, 1e-4);
    }
}

#[test]
fn retraced_edges_and_slivers_leave_no_trace() {
    for (width, tip, distance) in
        [0.0, 1e-12, -1e-6, 0.002].into_iter().flat_map(|width| [(width, 150.0, 3.0), (width, 50.0, -3.0)])
    {
        let points = [
            [0.0, 0.0],
            [100.0, 0.0],
            [100.0, 50.0],
            [tip, 50.0],
            [100.0, 50.0 + width],
            [100.0, 100.0],
            [0.0, 100.0],
        ];
        let curves = [drawn_polygon(&points.map(|point| turned(point, 0.7)))];
        let result =
            offset_region(&curves, distance, 0.01, &RegionOptions::default().join(Join::Miter)).unwrap();
        assert_eq!(counts(&result), [4], "{width}");
        assert_relative(area(&result).sqrt(), 100.0 + 2.0 * distance, 1e-4);
    }
}

#[test]
fn holes_close_and_islands_merge() {
    let plate = [
        rectangle([0.0, 0.0], [40.0, 20.0]),
        circle([10.0, 10.0], 2.0),
        circle([28.0, 10.0], 8.0),
        circle([28.0, 10.0], 4.0),
    ];
    let signs = |distance, fill| {
        Vec::from_iter(
            grown(&plate, distance, RegionOptions::default().fill(fill))
                .iter()
                .map(|curve| curve.area().unwrap().signum()),
        )
    };
    assert_eq!(signs(1.0, Fill::EvenOdd), [1.0, -1.0, -1.0, 1.0]);
    assert_eq!(signs(2.0, Fill::EvenOdd), [1.0]);
    assert_eq!(signs(-1.5, Fill::EvenOdd), [1.0, -1.0, 1.0, 1.0]);
    assert_eq!(signs(1.0, Fill::NonZero), [1.0]);
}

#[test]
fn shared_edges_and_equal_inputs_are_ordinary() {
    let tilted = |low, high| [mapped(&rectangle(low, high), |point| turned(point, 0.4))];
    let (left, right) = (tilted([0.0, 0.0], [3.0, 3.0]), tilted([3.0, 1.0], [5.0, 2.0]));
    let areas = OPERATIONS.map(|operation| combined(&left, &right, operation, 1e-6));
    assert_eq!(areas.each_ref().map(|curves| counts(curves)), [vec![8], vec![], vec![4], vec![8]]);
    assert_relative(area(&areas[0]), 11.0, 1e-14);

    let blob =
        [Spline::new(&sketch(&mut Random(1)), &Options::default().method(Method::Smooth).closed(true))
            .unwrap()];
    let notched = combined(&blob, &[circle([0.0, 0.0], 70.0)], Operation::Difference, 1e-7);
    for other in [&blob[..], &notched] {
        assert_eq!(beziers(&combined(&blob, other, Operation::Union, 1e-7)[0]), beziers(&blob[0]));
        assert!(combined(other, &blob, Operation::Difference, 1e-7).is_empty());
    }
}

#[test]
fn shapes_that_touch_come_back_as_simple_curves() {
    let cells =
        (0..25).filter(|index| index % 2 == 1).map(|index| [f64::from(index % 5), f64::from(index / 5)]);
    let board = Vec::from_iter(cells.map(|corner| rectangle(corner, add(corner, [1.0; 2]))));
    let frame = [rectangle([-1.0, -1.0], [6.0, 6.0])];
    let diamond = [drawn_polygon(&[[2.5, -1.0], [4.0, 2.0], [2.5, 4.0], [1.0, 2.0]])];
    for (cut, total) in [(&board[..], 37.0), (&diamond, 41.5)] {
        let result = combined(&frame, cut, Operation::Difference, 1e-6);
        assert!(result.iter().all(|curve| curve.intersect_self().unwrap().is_empty()));
        assert_relative(area(&result), total, 1e-14);
    }
}

#[test]
fn smooth_stays_smooth_and_coarser_takes_fewer_segments() {
    let blob =
        [Spline::new(&shape("ellipse8"), &Options::default().method(Method::Smooth).closed(true)).unwrap()];
    let count = |tolerance| {
        let result = offset_region(&blob, 1.0, tolerance, &RegionOptions::default()).unwrap();
        let controls = beziers(&result[0]);
        for (before, after) in controls.iter().zip(controls.iter().cycle().skip(1)) {
            assert_near(unit(sub(before[3], before[2])), unit(sub(after[1], after[0])), 1e-9);
        }
        controls.len()
    };
    assert!([1e-2, 1e-4, 1e-6].map(count).is_sorted_by(|a, b| a < b));
}

#[test]
fn an_untouched_curve_keeps_its_knots() {
    let points = [[0.0, 0.0], [60.0, 0.0], [70.0, 25.0], [35.0, 30.0], [0.0, 40.0]];
    for method in methods() {
        let plate = [Spline::new(&points, &Options::default().method(method).closed(true)).unwrap()];
        let backward = [plate[0].reversed().unwrap()];
        for result in [
            combined(&plate, &[circle([30.0, 15.0], 3.0)], Operation::Difference, 1e-3),
            grown(&plate, 0.0, RegionOptions::default()),
            grown(&backward, 0.0, RegionOptions::default()),
        ] {
            assert_eq!(result[0].bspline(), plate[0].bspline(), "{method:?}");
        }
    }
}

#[test]
fn a_curve_that_is_cut_shorter_keeps_its_continuity() {
    let multiplicities = |curve: &Spline<2>| {
        let knots = curve.bspline().unwrap().knots;
        let counts = Vec::from_iter(knots.chunk_by(|a, b| a == b).map(<[f64]>::len));
        Vec::from_iter(curve.points().zip(counts).skip(1))
    };
    for_seeds(200, |random| {
        let (angle, shift) = (7.0 * random.unit(), scale(random.vector(), 1e3 * random.unit().powi(4)));
        let slot = shape("slot").into_iter().map(|point| scale(point, 20.0)).collect();
        let sources =
            [sketch(random), if random.below(2) == 0 { slot } else { sketch(random) }].map(|points| {
                let points = Vec::from_iter(points.into_iter().map(|point| add(turned(point, angle), shift)));
                let method =
                    [Method::Smooth, Method::SmoothTaut, Method::Taut, Method::MinEnergy][random.below(4)];
                Spline::new(&points, &Options::default().method(method).closed(true)).unwrap()
            });
        let before = sources.each_ref().map(multiplicities).concat();
        let operation = OPERATIONS[random.below(4)];
        for curve in combine_regions(&sources[..1], &sources[1..], operation, 1e-6, Fill::NonZero).unwrap() {
            let is_worse =
                |&(node, count): &([f64; 2], usize)| before.iter().any(|it| it.0 == node && it.1 < count);
            if let Some(worse) = multiplicities(&curve).into_iter().find(is_worse) {
                return Err(format!("{worse:?}"));
            }
        }
        Ok(())
    });
}

#[test]
fn a_tiny_segment_at_a_corner_does_not_round_it_off_in_the_bspline() {
    for_seeds(400, |random| {
        let (angle, shift) = ([0.5, 0.25 * PI][random.below(2)], 10f64.powi(3 + random.below(4) as i32));
        let placed = |points: &[[f64; 2]]| {
            [drawn_polygon(&Vec::from_iter(
                points.iter().map(|&point| add(turned(point, angle), [shift; 2])),
            ))]
        };
        let tip = [2.0 + shift * 1e-15 * random.unit(), 1.0];
        let a = placed(&[[0.0, 0.0], [2.0, 0.0], [2.0, 2.0], [0.0, 2.0]]);
        let b = placed(&[tip, [1.0, 0.0], [3.0, -(random.below(3) as f64)]]);
        for curve in combine_regions(&a, &b, OPERATIONS[random.below(4)], 1e-3, Fill::NonZero).unwrap() {
            let BSpline { knots, control_points, .. } = curve.bspline().unwrap();
            let exported = Spline::from_bspline(&knots, &control_points, 3, &Default::default()).unwrap();
            let miss = judge::beside(&[exported], &[0.0])
                .into_iter()
                .map(|point| curve.closest(point).unwrap().distance);
            if miss.fold(0.0, f64::max) > 1e-12 * shift {
                return Err(format!("{knots:?}"));
            }
        }
        Ok(())
    });
}

#[test]
fn curves_whose_steps_are_far_apart_join_without_losing_digits() {
    let times = [0.0, 1e15, 2e15, 3e15, 4e15];
    let square = [[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]];
    let timed = Options::default().closed(true).knots(Knots::Given(&times));
    let (slow, quick) = ([Spline::new(&square, &timed).unwrap()], [circle([4.0, 4.0], 2.0)]);
    let knots = combined(&slow, &quick, Operation::Union, 1e-6)[0].knots().to_vec();
    assert!(knots.windows(2).all(|pair| pair[1] - pair[0] > 1e12), "{knots:?}");
}

#[test]
fn a_rough_outline_is_offset_both_ways() {
    let random = &mut Random(3);
    let ring = |radius: f64, random: &mut Random| {
        polygon(
            &Vec::from_iter(
                even_circle(700)
                    .into_iter()
                    .map(|point| add(scale(point, radius), scale(random.vector(), 0.003))),
            ),
            true,
        )
    };
    let region =
        grown(&[ring(1.0, random), ring(0.5, random)], 0.0, RegionOptions::default().fill(Fill::EvenOdd));
    for distance in [0.3, -0.2] {
        let result = offset_region(&region, distance, 1e-5, &RegionOptions::default()).unwrap();
        judge::is_offset(&result, &region, distance, 1e-5).unwrap();
        assert_eq!(result.len(), 2);
    }
}

#[test]
fn several_near_copies_are_one_shape() {
    let slot =
        offset_region(&[polygon(&[[0.0, 0.0], [40.0, 0.0]], false)], 5.0, 1e-3, &RegionOptions::default())
            .unwrap()
            .remove(0);
    let moved = |shift: [f64; 2]| mapped(&slot, |point| add(point, shift));
    assert_eq!(
        combined(&[moved([0.0; 2]), moved([0.003, 0.0])], &[moved([0.0; 2])], Operation::Union, 0.01).len(),
        1
    );
    for_seeds(40, |random| {
        let copies = Vec::from_iter((0..3 + random.below(3)).map(|_| moved(scale(random.vector(), 0.003))));
        judge::offsets(&copies, 1.0, 0.01, Fill::NonZero)
    });
}

#[test]
fn a_rough_curve_is_offset_at_a_tolerance_as_coarse_as_its_steps() {
    for_seeds(2, |random| {
        let points =
            Vec::from_iter(even_circle(400).into_iter().map(|point| scale(point, 9.5 + random.unit())));
        let curve = Spline::new(&points, &Options::default().closed(true)).unwrap();
        curve.offset(5.0, 0.3).map_err(|error| error.to_string())?;
        judge::offsets(&[curve], 5.0, 0.3, Fill::NonZero)
    });
}

#[test]
fn curves_that_osculate_give_few_segments() {
    let leaf = |end: [f64; 2]| {
        let edge = [[0.0, 0.0], [1.0, 0.0], [7.0, 7.0], end];
        let back = [end, lerp(end, [0.0; 2], 1.0 / 3.0), lerp(end, [0.0; 2], 2.0 / 3.0), [0.0; 2]];
        [Spline::from_beziers(&[edge, back]).unwrap()]
    };
    for (operation, tolerance) in OPERATIONS.into_iter().zip([1e-3, 1e-5, 1e-8, 1e-4]) {
        let result = combined(&leaf([0.0, 3.0]), &leaf([1.0, 3.0]), operation, tolerance);
        assert!(counts(&result).iter().sum::<usize>() <= 12, "{operation:?}: {:?}", counts(&result));
    }
}

#[test]
fn a_spike_of_one_cubic_leaves_no_trace() {
    for width in [0.0, 1e-14, 1e-9, 1e-3] {
        let (right, left) = ([5.0 + width, 2.0], [5.0, 2.0]);
        let corners = [left, [0.0, 2.0], [0.0, 0.0], [9.0, 0.0], [9.0, 2.0], right];
        let outline = [beziers(&polygon(&corners, false)), vec![[right, left, [5.0, 7.0], left]]].concat();
        let result =
            offset_region(&[Spline::from_beziers(&outline).unwrap()], 1.0, 0.01, &RegionOptions::default());
        assert_near(result.unwrap()[0].bounds()[1], [10.0, 3.0], 0.01);
    }
}

#[test]
fn a_hairpin_does_not_fill_the_notch_of_a_butt_cap() {
    let stroke = polygon(&[[0.0, 0.0], [1.0, 0.0], [0.0, 0.09]], false);
    // That is the area of the two edges' rectangles and the outer sector, united by GEOS.
    assert_relative(area(&grown(&[stroke], 20.0, RegionOptions::default().cap(Cap::Butt))), 679.33, 1e-5);
}

#[test]
fn a_dot_smaller_than_the_tolerance_gets_its_width() {
    let dot = polygon(&[[12.0, 7.0], [12.01, 7.0]], false);
    assert_relative(area(&offset_region(&[dot], 1.0, 0.02, &RegionOptions::default()).unwrap()), PI, 0.02);
}

#[test]
fn curves_that_lie_side_by_side_do_not_count_as_crossing() {
    let ring =
        |radius: f64| Spline::from_beziers(&arc([0.0; 2], radius, [radius, radius + 360.0], 4)).unwrap();
    let rings = Vec::from_iter((1..=2000).map(f64::from).map(ring));
    let result = offset_region(&rings, 0.0, 0.001, &RegionOptions::default().fill(Fill::EvenOdd)).unwrap();
    assert_eq!(counts(&result), [4; 2000]);
    for pair in result.chunks(2) {
        let [outline, hole] = [0, 1].map(|rank| pair[rank].area().unwrap());
        assert!(outline > 0.0 && hole < 0.0);
        assert_relative((outline / PI).sqrt() - (-hole / PI).sqrt(), 1.0, 1e-3);
    }
}

#[test]
fn size_and_place_do_not_matter() {
    for (factor, shift) in [(1e140, 0.0), (1e-140, 0.0), (1.0, 1e9)] {
        let moved = |curve: Spline<2>| [mapped(&curve, |point| add(scale(point, factor), [shift; 2]))];
        let (a, b) = (moved(rectangle([0.0, 0.0], [4.0, 4.0])), moved(circle([4.0, 4.0], 2.0)));
        let notched = combine_regions(&a, &b, Operation::Difference, 1e-4 * factor, Fill::NonZero).unwrap();
        assert_relative(area(&notched) / factor / factor, 16.0 - PI, 1e-6);
        let grown = offset_region(&a, factor, 1e-4 * factor, &RegionOptions::default()).unwrap();
        assert_relative(area(&grown) / factor / factor, 32.0 + PI, 1e-5);
    }
    let disc = offset_region(&[circle([0.0, 0.0], 1e-100)], 1e100, 1e95, &RegionOptions::default()).unwrap();
    assert_relative(area(&disc), PI * 1e200, 1e-4);
}

#[test]
fn what_cannot_be_met_is_refused() {
    let (square, options) = ([rectangle([0.0, 0.0], [1.0, 1.0])], RegionOptions::default());
    for (distance, tolerance, options, kind) in [
        (f64::NAN, 1.0, options, ErrorKind::NotFinite),
        (1.0, 0.0, options, ErrorKind::Argument),
        (0.0, 1e-11, options, ErrorKind::Limit),
        (1.0, 0.1, options.miter_limit(0.9), ErrorKind::Argument),
    ] {
        assert_eq!(offset_region(&square, distance, tolerance, &options).unwrap_err().kind(), kind);
    }
    let mixed = [square[0].clone(), square[0].trim(0.0, 3.0).unwrap()];
    let error = combine_regions(&square, &mixed, Operation::Union, 0.01, Fill::NonZero).unwrap_err();
    assert_eq!((error.kind(), error.index()), (ErrorKind::Argument, Some(1)));

    let random = &mut Random(4);
    let scribble = [polygon(&Vec::from_iter((0..10_000).map(|_| random.vector())), true)];
    assert!(offset_region(&scribble, 0.0, 1e-6, &options).unwrap_err().to_string().contains("cross"));
    let stroke = [scribble[0].trim(0.0, 0.99 * scribble[0].domain().end()).unwrap()];
    assert!(offset_region(&stroke, 0.002, 2e-5, &options).unwrap_err().to_string().contains("cross"));
}
