//! Loose curves that are joined.

use meqspline::{Method, Options, RegionOptions, Spline, join_curves, offset_region};

use crate::support::*;

const TOLERANCE: f64 = 0.01;

fn line<const D: usize>(from: [f64; D], to: [f64; D]) -> Spline<D> {
    polygon(&[from, to], false)
}

fn lines(points: &[[f64; 2]]) -> Vec<Spline<2>> {
    points.windows(2).map(|ends| line(ends[0], ends[1])).collect()
}

/// In any order and direction.
fn shuffled<const D: usize>(mut curves: Vec<Spline<D>>, random: &mut Random) -> Vec<Spline<D>> {
    for index in 0..curves.len() {
        if random.below(2) == 1 {
            curves[index] = curves[index].reversed().unwrap();
        }
        curves.swap(index, random.below(index + 1));
    }
    curves
}

#[track_caller]
fn only<const D: usize>(curves: &[Spline<D>]) -> Spline<D> {
    let chains = join_curves(curves, TOLERANCE).unwrap();
    assert_eq!(chains.len(), 1);
    chains[0].clone()
}

#[test]
fn a_square_with_a_gap_becomes_a_square() {
    let corners = [[0.002, 0.0], [10.0, 0.0], [10.0, 10.0], [0.0, 10.0], [0.0, 0.003]];
    for loose in [shuffled(lines(&corners), &mut Random(1)), vec![polygon(&corners, false)]] {
        let square = only(&loose);
        assert_eq!((square.segment_count(), square.energy().bending), (4, 0.0));
        let paths = offset_region(&[square], 1.0, 1e-6, &RegionOptions::default()).unwrap();
        assert_eq!(paths.len(), 1);
        assert_relative(paths[0].area().unwrap(), 140.0 + std::f64::consts::PI, 1e-6);
    }
}

#[test]
fn the_parts_of_a_curve_get_its_knots_back() {
    let mut random = Random(2);
    for method in methods().cycle().take(90) {
        let spline = Spline::<3>::new(&sketch(&mut random), &Options::default().method(method)).unwrap();
        let end = *spline.domain().end();
        let cuts = [0.0, 0.3 * end * (0.1 + random.unit()), spline.knots()[spline.segment_count() - 1], end];
        let parts = [[1, 2], [2, 3], [0, 1]].map(|[from, to]| spline.trim(cuts[from], cuts[to]).unwrap());
        let joined = only(&parts);
        assert_eq!(joined.bspline().unwrap().knots, spline.bspline().unwrap().knots, "{method:?}");
        assert_same_shape(&beziers(&joined), &beziers(&spline), 1e-11);
    }
}

#[test]
fn gaps_close_without_a_loss_of_continuity_inside_the_pieces() {
    let mut random = Random(3);
    for _ in 0..50 {
        let options = Options::default().method(Method::Smooth).closed(true);
        let spline = Spline::<3>::new(&sketch(&mut random), &options).unwrap();
        let fifth = spline.domain().end() / 5.0;
        let mut part = |index: u32| {
            let part = spline.trim(fifth * f64::from(index), fifth * f64::from(index + 1)).unwrap();
            let same = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
            part.transformed(&same, scale(random.vector(), 0.25 * TOLERANCE)).unwrap()
        };
        let parts = Vec::from_iter([0, 1, 2, 3, 4, 1, 3].map(&mut part));
        let joined = only(&shuffled(parts, &mut random));
        assert!(joined.is_closed() && joined.corners().unwrap().is_empty());
        assert!(joined.multiplicities().filter(|&it| it > 1).count() <= 6);
        assert!(
            samples(&joined, 4).iter().all(|&point| spline.closest(point).unwrap().distance <= TOLERANCE)
        );
    }
}

#[test]
fn a_curve_that_is_drawn_twice_counts_once() {
    let arcs = |rows: &[[f64; 3]], closed| Spline::from_arcs(rows, 1e-4, closed).unwrap();
    let circles = [[[1.0, 0.0, 1.0], [-1.0, 0.0, 1.0]], [[0.6, 0.8, -1.0], [-0.6, -0.8, -1.0]]];
    assert!(only(&circles.map(|rows| arcs(&rows, true))).area().unwrap() > 0.0);

    // These two have the same ends and the same box, and are not the same.
    let waves = [1.0, -1.0].map(|side| arcs(&[[0.0, 0.0, side], [1.0, 0.0, -side], [2.0, 0.0, 0.0]], false));
    assert!(only(&[waves[0].clone(), waves[1].clone(), waves[0].reversed().unwrap()]).is_closed());
    assert_eq!(only(&vec![line([0.0, 0.0], [1.0, 1.0]); 2000]).segment_count(), 1);
}

#[test]
fn short_pieces_do_not_break_a_chain() {
    let mut random = Random(4);
    for round in 0..400 {
        let (short, gap) =
            (TOLERANCE * 10f64.powf(2.5 * random.unit() - 2.0), 0.2 * TOLERANCE * (round % 2) as f64);
        let steps = (0..=1 + round / 2 % 3).map(|step| [step as f64 * short, 0.0]);
        let mut loose = lines(&Vec::from_iter(steps));
        let end = [loose.len() as f64 * short + gap, 0.0];
        loose.extend(lines(&[end, [1.0, 1.0], [-1.0, 1.0], [0.0, gap]]));
        // A stray one hangs on a corner.
        loose.push(line([1.0, 1.0], add([1.0, 1.0], scale(random.vector(), 0.7 * TOLERANCE))));
        let joined = only(&shuffled(loose, &mut random));
        assert!(joined.is_closed() && joined.energy().bending == 0.0, "{round}");
    }
}

#[test]
fn a_finely_divided_curve_keeps_its_pieces() {
    let mut points = even_circle(5000);
    points.push(points[0]);
    let joined = only(&shuffled(lines(&points), &mut Random(5)));
    assert_eq!((joined.segment_count(), joined.is_closed()), (5000, true));
    assert_relative(joined.area().unwrap().abs(), std::f64::consts::PI, 1e-6);
}

#[test]
fn where_three_ends_meet_none_is_joined() {
    let fork = [line([0.0, 0.0], [1.0, 0.0]), line([0.0, 0.0], [-1.0, 0.0]), line([0.0, 0.009], [0.0, 1.0])];
    let chains = join_curves(&fork, TOLERANCE).unwrap();
    assert!(
        chains.len() == 3
            && chains.iter().zip(&fork).all(|(chain, given)| chain.segments().eq(given.segments()))
    );
    assert_eq!(join_curves(&fork, 0.001).unwrap().len(), 2);

    let spokes = Vec::from_iter(even_circle(300).into_iter().map(|tip| line([0.0; 2], tip)));
    assert_eq!(join_curves(&spokes, TOLERANCE).unwrap().len(), 300);
    assert!(
        join_curves::<2>(&spokes[..0], TOLERANCE).unwrap().is_empty() && join_curves(&fork, 0.0).is_err()
    );
}

#[test]
fn an_outline_that_is_drawn_whole_and_in_pieces_counts_once() {
    for last in [[0.0, 0.0], [0.0, 0.003]] {
        let corners = [[0.0, 0.0], [10.0, 0.0], [10.0, 10.0], [0.0, 10.0], last];
        let whole = Spline::from_arcs(&corners.map(|[x, y]| [x, y, 0.0]), TOLERANCE, false).unwrap();
        let square = only(&[vec![whole], lines(&corners)].concat());
        assert_eq!(square.area(), Ok(100.0));
    }
}

#[test]
fn closing_a_gap_makes_no_corner_inside_a_piece() {
    let controls = [0.0, 1.0, 3.0, 6.0, 8.0, 9.0].map(|x| [x, 0.0]);
    let knots = [0.0, 0.0, 0.0, 0.0, 1.0, 2.0, 3.0, 3.0, 3.0, 3.0];
    let straight = Spline::from_bspline(&knots, &controls, 3, &Default::default()).unwrap();
    let rows = [[0.0, -10.0, -(0.125 * std::f64::consts::PI).tan()], [8.0, -2.0, 0.0]];
    let tangent = Spline::from_arcs(&[rows[0], rows[1], [9.0, -2.0, 0.0]], 1e-4, false).unwrap();
    for piece in [straight, tangent] {
        let (end, [x, y]) = (*piece.domain().end(), piece.points().last().unwrap());
        assert!(piece.corners().unwrap().is_empty());
        let joined = only(&[piece, line([x, y + 0.005], [x + 0.5, y + 0.005])]);
        assert!(joined.corners().unwrap().iter().all(|corner| corner.t == end));
    }
}

#[test]
fn a_zigzag_of_short_pieces_whose_ends_are_equal_does_not_break_a_loop() {
    let random = &mut Random(9);
    for _ in 0..2000 {
        let mut corners = vec![[-10.0, 0.0], [0.0, 0.0]];
        for _ in 0..2 + random.below(3) {
            let step = [1.0 + random.below(7) as f64, random.below(15) as f64 - 7.0];
            corners.push(add(corners[corners.len() - 1], scale(step, 0.001)));
        }
        corners.extend([[5.0, 10.0], corners[0]]);
        assert!(only(&lines(&corners)).is_closed(), "{corners:?}");
    }
}

#[test]
fn pieces_whose_domains_are_far_apart_in_size_export_as_they_are() {
    let bspline = |knots: &[f64], controls: &[[f64; 2]]| {
        Spline::from_bspline(knots, controls, knots.len() - controls.len() - 1, &Default::default()).unwrap()
    };
    let slow = bspline(&[0.0, 0.0, 1e9, 1e9], &[[0.0, 0.0], [10.0, 0.0]]);
    let controls = [[10.0, 0.0], [12.0, 1.0], [13.0, 5.0], [10.0, 7.0], [10.0, 9.0]];
    let quick = bspline(&[0.0, 0.0, 0.0, 0.0, 1e-9, 2e-8, 2e-8, 2e-8, 2e-8], &controls);
    let exported = only(&[slow, quick.clone()]).bspline().unwrap();
    let joined = bspline(&exported.knots, &exported.control_points);
    assert!(samples(&quick, 9).into_iter().all(|point| joined.closest(point).unwrap().distance < 1e-9));
}
