//! Length, closest point, flattening, bounds and export, against brute force and kurbo.

use kurbo::{BezPath, CubicBez, ParamCurveArclen, ParamCurveExtrema, ParamCurveNearest, PathEl};
use meqspline::{Constraint, ErrorKind, Options, Spline};

use crate::support::*;

fn in_kurbo(spline: &Spline<2>) -> Vec<CubicBez> {
    beziers(spline)
        .into_iter()
        .map(|controls| controls.map(|[x, y]| (x, y)))
        .map(|[a, b, c, d]| CubicBez::new(a, b, c, d))
        .collect()
}

/// Halves until the control polygon and the chord, which bracket the length, nearly agree.
fn subdivided_length<const D: usize>(c: [[f64; D]; 4], tolerance: f64) -> f64 {
    let (chord, polygon) =
        (distance(c[0], c[3]), c.windows(2).map(|pair| distance(pair[0], pair[1])).sum::<f64>());
    if polygon - chord < tolerance {
        return (chord + polygon) / 2.0;
    }
    let [a, b, d] = [0, 1, 2].map(|index| lerp(c[index], c[index + 1], 0.5));
    let (left, right) = (lerp(a, b, 0.5), lerp(b, d, 0.5));
    let middle = lerp(left, right, 0.5);
    subdivided_length([c[0], a, left, middle], tolerance)
        + subdivided_length([middle, right, d, c[3]], tolerance)
}

fn lengths<const D: usize>() {
    let mut random = Random(1);
    for spline in curves::<D>(60) {
        let (length, end) = (spline.length().unwrap(), *spline.domain().end());
        assert_relative(
            length,
            beziers(&spline).into_iter().map(|c| subdivided_length(c, 1e-12 * length)).sum(),
            1e-9,
        );
        assert_eq!(length, spline.energy().length);

        let (from, to) = (end * random.unit(), end * random.unit());
        let chords = (0..20_000).map(|step| {
            [step, step + 1].map(|step| spline.eval(from + (to - from) * f64::from(step) / 20_000.0).unwrap())
        });
        let brute: f64 = chords.map(|[a, b]| distance(a, b)).sum();
        assert!((spline.length_between(from, to).unwrap() - brute.copysign(to - from)).abs() < 1e-3 * length);

        let marks: Vec<_> = spline.divide(31).unwrap().collect();
        assert_eq!([marks[0], marks[30]], [0.0, end].map(|t| (t, spline.eval(t).unwrap())));
        for (index, &(t, point)) in marks.iter().enumerate() {
            let along = length * (index as f64 / 30.0);
            assert!((spline.length_between(0.0, t).unwrap() - along).abs() < 1e-9 * length);
            assert_eq!(spline.param_at_length(along), Ok(t));
            assert_near(spline.eval(t).unwrap(), point, 1e-9 * length);
        }
        if spline.is_closed() {
            assert_relative(spline.length_between(from - end, from + end).unwrap(), 2.0 * length, 1e-9);
            assert!((spline.param_at_length(2.5 * length).unwrap() - marks[15].0).abs() < 1e-7 * end);
        } else {
            assert_eq!(spline.param_at_length(1.001 * length).unwrap_err().kind(), ErrorKind::Range);
        }
    }
}

#[test]
fn lengths_match_subdivision() {
    lengths::<2>();
    lengths::<3>();
}

fn closest<const D: usize>() {
    let mut random = Random(2);
    for spline in curves::<D>(90) {
        let samples = samples(&spline, 500);
        for _ in 0..30 {
            let miss = [0.0, 1e-7, 1e-3, 1.0, 100.0][random.below(5)];
            let point = add(samples[random.below(samples.len())], scale(random.vector(), miss));
            let found = spline.closest(point).unwrap();
            let brute = samples.iter().map(|&sample| distance(sample, point)).fold(f64::INFINITY, f64::min);
            assert!(found.distance <= brute + 1e-12, "{found:?} but {brute}");
            assert!((distance(spline.eval(found.t).unwrap(), point) - found.distance).abs() < 1e-11);
        }
    }
}

#[test]
fn closest_points_beat_brute_force() {
    closest::<2>();
    closest::<3>();
}

fn distance_to_chord<const D: usize>(point: [f64; D], a: [f64; D], b: [f64; D]) -> f64 {
    let along = dot(sub(point, a), sub(b, a)) / dot(sub(b, a), sub(b, a));
    distance(point, lerp(a, b, if along > 0.0 { along.min(1.0) } else { 0.0 }))
}

fn true_error<const D: usize>(spline: &Spline<D>, polyline: &[[f64; D]]) -> f64 {
    let to_polyline = |point| {
        polyline
            .windows(2)
            .map(|pair| distance_to_chord(point, pair[0], pair[1]))
            .fold(f64::INFINITY, f64::min)
    };
    samples(spline, 300).into_iter().map(to_polyline).fold(0.0, f64::max)
}

fn flattening<const D: usize>() {
    for (spline, tolerance) in curves::<D>(100).zip([1.0, 1e-2, 1e-3, 1e-4, 1e-5].into_iter().cycle()) {
        let polyline = spline.flatten(tolerance).unwrap();
        assert!(true_error(&spline, &polyline) <= tolerance);
        assert!(spline.points().all(|point| polyline.contains(&point)));
        assert!(polyline.iter().all(|&vertex| spline.closest(vertex).unwrap().distance < 1e-12));
    }
}

#[test]
fn a_polyline_keeps_its_tolerance() {
    flattening::<2>();
    flattening::<3>();
}

#[test]
fn a_polyline_is_about_as_short_as_kurbos_at_the_same_true_error() {
    for (seed, tolerance) in (0..16).zip([1e-2, 1e-3, 1e-4, 1e-5].into_iter().cycle()) {
        let spline = Spline::new(&Random(seed).walk::<2>(12, 2.0), &Options::default()).unwrap();
        let mut theirs = Vec::new();
        kurbo::flatten(
            BezPath::from_path_segments(in_kurbo(&spline).into_iter().map(Into::into)),
            tolerance,
            |element| {
                if let PathEl::MoveTo(point) | PathEl::LineTo(point) = element {
                    theirs.push([point.x, point.y]);
                }
            },
        );
        let ours = spline.flatten(true_error(&spline, &theirs)).unwrap();
        assert!(ours.len() as f64 <= 1.2 * theirs.len() as f64, "{} against {}", ours.len(), theirs.len());
    }
}

#[test]
fn hopeless_tolerances_are_refused() {
    let spline = Spline::new(&Random(1).walk::<2>(5000, 0.0), &Options::default()).unwrap();
    let refusals =
        [0.0, -1.0, f64::NAN, 1e-300, 1e-10].map(|tolerance| spline.flatten(tolerance).unwrap_err().kind());
    assert_eq!(
        refusals,
        [ErrorKind::Argument, ErrorKind::Argument, ErrorKind::NotFinite, ErrorKind::Limit, ErrorKind::Limit]
    );
}

#[test]
fn kurbo_agrees_in_the_plane() {
    let mut random = Random(3);
    for spline in curves::<2>(60) {
        let peer = in_kurbo(&spline);
        assert_relative(spline.length().unwrap(), peer.iter().map(|cubic| cubic.arclen(1e-13)).sum(), 1e-9);

        let frame = peer.iter().map(ParamCurveExtrema::bounding_box).reduce(|a, b| a.union(b)).unwrap();
        assert_near(spline.bounds()[0], [frame.x0, frame.y0], 1e-13);
        assert_near(spline.bounds()[1], [frame.x1, frame.y1], 1e-13);

        let [x, y] = random.vector();
        let nearest = peer
            .iter()
            .map(|cubic| cubic.nearest((x, y).into(), 1e-12).distance_sq.sqrt())
            .fold(f64::INFINITY, f64::min);
        assert!((spline.closest([x, y]).unwrap().distance - nearest).abs() < 1e-9);
    }
}

#[test]
fn the_box_is_tight_in_space() {
    for spline in curves::<3>(60) {
        let ([low, high], samples) = (spline.bounds(), samples(&spline, 2000));
        for (axis, sign, bound) in (0..3).flat_map(|axis| [(axis, -1.0, low[axis]), (axis, 1.0, high[axis])])
        {
            let gap = samples.iter().map(|point| sign * (bound - point[axis])).fold(f64::INFINITY, f64::min);
            assert!((-1e-14..1e-6).contains(&gap));
        }
    }
}

#[test]
fn the_bspline_is_the_same_curve() {
    curves::<3>(90).for_each(|spline| assert_is_its_bspline(&spline));
}

#[test]
fn only_a_corner_needs_a_triple_knot() {
    let spline = Spline::new(
        &Random(1).walk::<2>(5, 1.0),
        &Options::default().constraints(&[(2, Constraint::Corner)]),
    )
    .unwrap();
    assert!(spline.multiplicities().eq([4, 2, 3, 2, 4]));
}
