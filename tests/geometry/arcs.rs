//! Arcs, against the closest point in both directions, and against the count that theory predicts.

use std::f64::consts::{FRAC_PI_2, SQRT_2};

use meqspline::{Constraint, ErrorKind, Method, Options, Spline};

use crate::support::*;

/// An arc from its two rows, by trigonometry.
pub struct Arc {
    pub ends: [[f64; 2]; 2],
    pub angle: f64,
}

impl Arc {
    pub fn heading(&self, share: f64) -> f64 {
        let [x, y] = sub(self.ends[1], self.ends[0]);
        y.atan2(x) + self.angle * (share - 0.5)
    }

    fn at(&self, share: f64) -> [f64; 2] {
        let ratio = if self.angle == 0.0 {
            share
        } else {
            (0.5 * self.angle * share).sin() / (0.5 * self.angle).sin()
        };
        let (sine, cosine) = self.heading(0.5 * share).sin_cos();
        add(self.ends[0], scale([cosine, sine], ratio * distance(self.ends[0], self.ends[1])))
    }

    fn distance(&self, point: [f64; 2]) -> f64 {
        let (away, (mut low, mut high)) = (|share| distance(self.at(share), point), (0.0, 1.0));
        for _ in 0..50 {
            let third = (high - low) / 3.0;
            if away(low + third) < away(high - third) { high -= third } else { low += third }
        }
        away(low).min(away(0.0)).min(away(1.0))
    }
}

pub fn arcs_of(rows: &[[f64; 3]]) -> Vec<Arc> {
    assert!(rows.iter().all(|row| row[2].abs() <= 1.0));
    let arc = |rows: &[[f64; 3]]| Arc {
        ends: [0, 1].map(|end| [rows[end][0], rows[end][1]]),
        angle: 4.0 * rows[0][2].atan(),
    };
    rows.windows(2).map(arc).collect()
}

#[track_caller]
fn checked_arcs(spline: &Spline<2>, tolerance: f64) -> Vec<Arc> {
    let (arcs, curve) = (arcs_of(&spline.arcs(tolerance).unwrap()), samples(spline, 1));
    assert_eq!([arcs[0].ends[0], arcs[arcs.len() - 1].ends[1]], [curve[0], curve[curve.len() - 1]]);
    assert_within(&arcs, spline, tolerance);
    arcs
}

#[track_caller]
pub fn assert_within(arcs: &[Arc], spline: &Spline<2>, tolerance: f64) {
    for (arc, step) in arcs.iter().flat_map(|arc| (0..10).map(move |step| (arc, step))) {
        assert!(spline.closest(arc.at(f64::from(step) / 10.0)).unwrap().distance <= tolerance);
    }
    for point in samples(spline, 5) {
        let mut near = arcs
            .iter()
            .filter(|arc| distance(arc.ends[0], point) <= distance(arc.ends[0], arc.ends[1]) + tolerance);
        assert!(near.any(|arc| arc.distance(point) <= tolerance), "{point:?}");
    }
}

fn kinks(arcs: &[Arc]) -> Vec<[f64; 2]> {
    let is_kink = |pair: &&[Arc]| (0.5 * (pair[1].heading(0.0) - pair[0].heading(1.0))).sin().abs() > 1e-9;
    arcs.windows(2).filter(is_kink).map(|pair| pair[1].ends[0]).collect()
}

/// A pair of arcs over a length h misses a spiral by |dκ/ds| h³/324.
fn estimate(spline: &Spline<2>, tolerance: f64) -> f64 {
    let step = spline.length().unwrap() / 4000.0;
    let curvatures: Vec<_> =
        spline.divide(4001).unwrap().map(|(t, _)| spline.curvature(t).unwrap()).collect();
    curvatures
        .windows(2)
        .map(|pair| 2.0 * step * ((pair[1] - pair[0]).abs() / step / 324.0 / tolerance).cbrt())
        .sum()
}

#[test]
fn smooth_curves_take_few_arcs_and_have_no_kink() {
    let mut random = Random(1);
    for tolerance in [1e-2, 1e-3, 1e-4].repeat(4) {
        let spline =
            Spline::new(&sketch(&mut random), &Options::default().method(Method::Smooth).closed(true))
                .unwrap();
        let arcs = checked_arcs(&spline, tolerance);
        assert!(kinks(&arcs).is_empty());
        assert!(arcs.len() as f64 <= estimate(&spline, tolerance), "{} at {tolerance}", arcs.len());
    }
    let circle =
        Spline::new(&even_circle(500), &Options::default().method(Method::Round).closed(true)).unwrap();
    assert!(checked_arcs(&circle, 1e-6).len() <= 2);
}

#[test]
fn wild_curves_and_cusps_keep_the_tolerance() {
    let mut random = Random(2);
    for spline in curves::<2>(48) {
        checked_arcs(&spline, 10f64.powf(-4.0 * random.unit()));
    }
    for _ in 0..100 {
        let controls = [
            [0.0; 2],
            [random.below(3) as f64, 0.0],
            [0; 2].map(|_| random.below(3) as f64 - 1.0),
            [1.0, random.below(2) as f64],
        ];
        checked_arcs(&Spline::from_beziers(&[controls]).unwrap(), 10f64.powf(-4.0 * random.unit()));
    }
}

#[test]
fn corners_stay_and_straight_runs_are_single_lines() {
    let tilted = |[x, y]: [f64; 2]| [0.8 * x - 0.6 * y + 1e3, 0.6 * x + 0.8 * y];
    let points =
        [[0.0, 0.0], [1.0, 0.0], [2.5, 0.0], [4.0, 0.0], [5.0, 2.0], [3.0, 3.0], [0.0, 3.0]].map(tilted);
    let constraints =
        [(0, Constraint::Line), (1, Constraint::Line), (2, Constraint::Line), (5, Constraint::Corner)];
    let arcs =
        checked_arcs(&Spline::new(&points, &Options::default().constraints(&constraints)).unwrap(), 1e-3);
    assert_eq!((arcs[0].ends, arcs[0].angle, kinks(&arcs)), ([points[0], points[3]], 0.0, vec![points[5]]));

    let rounded =
        &polygon(&[0, 1, 2, 3, 5, 6].map(|index| points[index]), true).offset(-1.0, 1e-6).unwrap()[0];
    let arcs = checked_arcs(rounded, 1e-4);
    assert!(
        kinks(&arcs).is_empty() && arcs.iter().filter(|arc| arc.angle == 0.0).count() == 4 && arcs.len() == 8
    );
    assert_eq!(rounded.arcs(1e-10).unwrap_err().kind(), ErrorKind::Limit);
}

/// A circle about the origin, as the four cubics of any drawing program.
pub fn drawn_circle(radius: f64) -> Spline<2> {
    let handle = 4.0 / 3.0 * (SQRT_2 - 1.0);
    let mut quarter =
        [[1.0, 0.0], [1.0, handle], [handle, 1.0], [0.0, 1.0]].map(|point| scale(point, radius));
    let quarters = [(); 4].map(|()| {
        quarter = quarter.map(|[x, y]| [-y, x]);
        quarter
    });
    Spline::from_beziers(&quarters).unwrap()
}

/// Two arches that meet at (0, 0) and (40, 0), each time with a turn of 90°.
pub fn lens() -> Spline<2> {
    let lower = [[0.0, 0.0], [5.0, -5.0], [25.0, -15.0], [40.0, 0.0]];
    Spline::from_beziers(&[lower, lower.map(|[x, y]| [40.0 - x, -y])]).unwrap()
}

/// How many quarter circles have this radius.
pub fn count_quarters(arcs: &[Arc], radius: f64) -> usize {
    let is_quarter = |arc: &&Arc| {
        (arc.angle - FRAC_PI_2).abs() < 1e-3
            && (distance(arc.ends[0], arc.ends[1]) - SQRT_2 * radius).abs() < 0.01
    };
    arcs.iter().filter(is_quarter).count()
}

#[test]
fn rounds_come_back_whole() {
    assert_eq!(checked_arcs(&drawn_circle(10.0), 0.01).len(), 2);
    let arcs = checked_arcs(&lens().offset(-3.0, 0.001).unwrap()[0], 0.01);
    assert_eq!((count_quarters(&arcs, 3.0), kinks(&arcs)), (2, vec![]));
}

#[test]
fn a_segment_that_is_only_rounding_is_no_move() {
    let square = polygon(&[[1.0, 1.0], [99.0, 1.0], [99.0, 99.0], [1.0, 99.0]], true);
    let (mut edges, short_of_start) = (beziers(&square), [1.0 + 1e-13, 1.0]);
    edges[3][3] = short_of_start;
    edges.push([short_of_start, short_of_start, [1.0; 2], [1.0; 2]]);
    assert_eq!(checked_arcs(&Spline::from_beziers(&edges).unwrap(), 0.01).len(), 4);
}

#[test]
fn a_cusp_takes_few_moves_at_the_finest_tolerance() {
    let there_and_back =
        Spline::from_beziers(&[[[-13.2, 3.1], [-8.2, 13.1], [-8.2, 13.1], [-13.2, 3.1]]]).unwrap();
    assert!(there_and_back.arcs(2e-11).unwrap().len() < 100);
}

#[test]
fn the_size_of_the_curve_changes_nothing() {
    let (controls, rows) = (beziers(&lens()), lens().arcs(0.01).unwrap());
    for factor in [2f64.powi(-480), 2f64.powi(480)] {
        let scaled: Vec<_> = controls.iter().map(|bezier| bezier.map(|point| scale(point, factor))).collect();
        let found = Spline::from_beziers(&scaled).unwrap().arcs(0.01 * factor).unwrap();
        assert!(found.iter().map(|&[x, y, bulge]| [x / factor, y / factor, bulge]).eq(rows.iter().copied()));
    }
}
