use meqspline::{Energy, Hermite};

use crate::support::*;

fn values(energy: Energy) -> [f64; 5] {
    [energy.energy, energy.variation, energy.bending, energy.length, energy.max_curvature]
}

fn measure<const D: usize>(row: &[f64], size: f64) -> [f64; 5] {
    let [p1, v0, v1] = [0, 3, 6].map(|at| scale(*row[at..].first_chunk::<D>().unwrap(), size));
    let [energy, variation, bending, length, peak] =
        values(Hermite::new([0.0; D], p1, v0, v1).unwrap().energy());
    [energy * size * size, variation * size * size, bending * size, length / size, peak * size]
}

#[test]
fn measures_match_high_precision_near_cusps_lines_and_inflections() {
    for row in rows(include_str!("../data/segments.csv")) {
        let is_planar = [row[2], row[5], row[8]] == [0.0; 3];
        for size in [1.0, 2f64.powi(-330), 2f64.powi(330)] {
            for found in [Some(measure::<3>(&row, size)), is_planar.then(|| measure::<2>(&row, size))]
                .into_iter()
                .flatten()
            {
                found
                    .iter()
                    .zip(&row[9..])
                    .for_each(|(&found, &expected)| assert_relative(found, expected, 1e-9));
            }
        }
    }
}

#[test]
fn a_cusp_is_infinite_and_has_a_length() {
    let cusp = Hermite::new([0.0, 0.0], [1.0, 0.0], [3.0, 3.0], [3.0, -3.0]).unwrap();
    let off_centre = Hermite::new([0.0, 0.0], [1.0, 1.0], [-2.0, 1.0], [4.0, 4.0]).unwrap();
    let at_rest = Hermite::new([0.0, 0.0], [1.0, 0.0], [0.0, 0.0], [1.0, 1.0]).unwrap();
    let turning_back = Hermite::new([0.0, 0.0], [1.0, 0.0], [5.0, 0.0], [5.0, 0.0]).unwrap();
    assert_near(off_centre.derivative(1.0 / 3.0, 1).unwrap(), [0.0, 0.0], 1e-15);
    for segment in [cusp, off_centre, at_rest, turning_back] {
        assert_eq!(values(segment.energy()).map(f64::is_finite), [false, false, false, true, false]);
        assert_eq!(segment.energy().score(), f64::INFINITY);
    }
    assert_relative(cusp.energy().length, 2.0 * 2f64.sqrt() - 1.0, 1e-11);
    assert_eq!(cusp.curvature(0.5), Ok(f64::INFINITY));
}

#[test]
fn a_straight_segment_is_zero_even_where_it_pauses() {
    for (start, end) in [(1.0, 1.0), (0.0, 0.0), (3.0, 3.0), (0.3, 1.9)] {
        let chord = [0.1, 0.7, -0.3];
        let segment = Hermite::new([0.0; 3], chord, scale(chord, start), scale(chord, end)).unwrap();
        let [energy, variation, bending, length, peak] = values(segment.energy());
        assert_eq!([energy, variation, bending, peak, segment.curvature(0.0).unwrap()], [0.0; 5]);
        assert_relative(length, norm(chord), 1e-12);
    }
    assert_eq!(values(Hermite::new([1.0; 2], [1.0; 2], [0.0; 2], [0.0; 2]).unwrap().energy()), [0.0; 5]);
}

#[test]
fn derivatives_and_curvature_match_kurbo() {
    use kurbo::{ParamCurve, ParamCurveCurvature, ParamCurveDeriv};
    let mut random = Random(3);
    for _ in 0..100 {
        let segment =
            Hermite::<2>::new(random.vector(), random.vector(), random.vector(), random.vector()).unwrap();
        let [a, b, c, d] = segment.bezier().map(|[x, y]| (x, y));
        let (peer, t) = (kurbo::CubicBez::new(a, b, c, d), random.unit());
        let expected = [
            peer.eval(t),
            peer.deriv().eval(t),
            peer.deriv().deriv().eval(t),
            peer.deriv().deriv().deriv().eval(t),
        ];
        for (order, point) in (0..).zip(expected) {
            assert_near(segment.derivative(t, order).unwrap(), [point.x, point.y], 1e-13);
        }
        // kurbo's y points down, so its sign is the other one.
        assert_relative(segment.curvature(t).unwrap(), -peer.curvature(t), 1e-10);
    }
}
