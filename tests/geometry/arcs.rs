//! Arcs, against the closest point in both directions, and against the count that theory predicts.

use meqspline::{Constraint, ErrorKind, Method, Options, Spline};

use crate::support::*;

/// An arc from its two rows, by trigonometry.
struct Arc {
    ends: [[f64; 2]; 2],
    angle: f64,
}

impl Arc {
    fn heading(&self, share: f64) -> f64 {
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

#[track_caller]
fn checked_arcs(spline: &Spline<2>, tolerance: f64) -> Vec<Arc> {
    let rows = spline.arcs(tolerance).unwrap();
    let arc = |rows: &[[f64; 3]]| Arc {
        ends: [0, 1].map(|end| [rows[end][0], rows[end][1]]),
        angle: 4.0 * rows[0][2].atan(),
    };
    let (arcs, curve): (Vec<_>, _) = (rows.windows(2).map(arc).collect(), samples(spline, 5));
    assert!(rows.iter().all(|row| row[2].abs() <= 1.0));
    assert_eq!([arcs[0].ends[0], arcs[arcs.len() - 1].ends[1]], [curve[0], curve[curve.len() - 1]]);
    for (arc, step) in arcs.iter().flat_map(|arc| (0..10).map(move |step| (arc, step))) {
        assert!(spline.closest(arc.at(f64::from(step) / 10.0)).unwrap().distance <= tolerance);
    }
    for point in curve {
        let mut near = arcs
            .iter()
            .filter(|arc| distance(arc.ends[0], point) <= distance(arc.ends[0], arc.ends[1]) + tolerance);
        assert!(near.any(|arc| arc.distance(point) <= tolerance), "{point:?}");
    }
    arcs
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
        assert!(arcs.len() as f64 <= 1.25 * estimate(&spline, tolerance), "{} at {tolerance}", arcs.len());
    }
    let circle =
        Spline::new(&even_circle(500), &Options::default().method(Method::Round).closed(true)).unwrap();
    assert!(checked_arcs(&circle, 1e-6).len() <= 4);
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
        kinks(&arcs).is_empty()
            && arcs.iter().filter(|arc| arc.angle == 0.0).count() == 4
            && arcs.len() <= 12
    );
    assert_eq!(rounded.arcs(1e-10).unwrap_err().kind(), ErrorKind::Limit);
}
