//! Affine maps of curves.

use meqspline::{ErrorKind, Spline};

use crate::support::*;

const SAME: [[f64; 2]; 2] = [[1.0, 0.0], [0.0, 1.0]];

#[track_caller]
fn assert_no_rougher<const D: usize, const E: usize>(image: &Spline<E>, source: &Spline<D>) {
    assert_eq!((image.knots(), image.is_closed()), (source.knots(), source.is_closed()));
    assert!(image.multiplicities().zip(source.multiplicities()).all(|(own, given)| own <= given));
}

fn assert_maps<const D: usize, const E: usize>() {
    let mut random = Random(1);
    for spline in curves::<D>(90) {
        let (matrix, shift): ([[f64; D]; E], [f64; E]) =
            (std::array::from_fn(|_| random.vector()), random.vector());
        let image = spline.transformed(&matrix, shift).unwrap();
        assert_no_rougher(&image, &spline);
        let map =
            |controls: [[f64; D]; 4]| controls.map(|point| add(matrix.map(|row| dot(row, point)), shift));
        assert_same_shape(&beziers(&image), &Vec::from_iter(beziers(&spline).into_iter().map(map)), 1e-12);
    }
}

#[test]
fn any_map_keeps_the_knots_and_the_continuity() {
    assert_maps::<2, 2>();
    assert_maps::<2, 3>();
    assert_maps::<3, 2>();
}

#[test]
fn a_curve_that_comes_from_far_away_is_still_as_smooth() {
    for spline in curves::<2>(90) {
        let far = spline.transformed(&SAME, [1e6, -3e5]).unwrap();
        let back = far.transformed(&SAME, [-1e6, 3e5]).unwrap();
        assert_no_rougher(&far, &spline);
        assert_no_rougher(&back, &far);
        assert_same_shape(&beziers(&back), &beziers(&spline), 1e-6);
    }
}

#[test]
fn lines_stay_lines_and_a_point_is_refused() {
    let outline = polygon(&sketch::<2>(&mut Random(2)), true);
    assert_eq!(outline.transformed(&[[0.6, -0.8], [0.8, 0.6]], [1e5, 0.1]).unwrap().energy().bending, 0.0);
    let refusal =
        |factor: f64| outline.transformed(&SAME.map(|row| scale(row, factor)), [0.0; 2]).unwrap_err().kind();
    assert_eq!(
        [0.0, 1e149, f64::NAN].map(refusal),
        [ErrorKind::TooFewPoints, ErrorKind::Limit, ErrorKind::NotFinite]
    );
}

#[test]
fn a_trip_far_from_the_origin_adds_no_inflection() {
    let rows = [[0.0, 0.0, 0.0], [23.0, 0.0, 1.0], [23.0, 8.6, 0.0], [0.0, 8.6, 1.0]];
    let slot = Spline::from_arcs(&rows, 0.001, true).unwrap();
    for (sine, cosine) in (0..90).map(|step| (0.07 * f64::from(step)).sin_cos()) {
        let far = slot.transformed(&[[cosine, -sine], [sine, cosine]], [1e5; 2]).unwrap();
        let back = far.transformed(&[[1.0, 0.0], [0.0, 1.0]], [-1e5; 2]).unwrap();
        assert_eq!(back.inflections(), Ok(vec![]));
    }
}
