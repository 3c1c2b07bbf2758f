//! Splines as bytes.

use meqspline::{Constraint, Ends, ErrorKind, Knots, Method, Objective, Options, Spline};

use crate::support::*;

const SAMPLE: &[u8] = include_bytes!("../release/format-1.spline");

/// What the sample was made of.
const POINTS: [[f64; 2]; 6] = [[0.0, 0.0], [1.0, 3.0], [1.0, 3.0], [2.0, 1.0], [3.0, 2.0], [0.0, 0.0]];
fn options() -> Options<'static, 2> {
    Options::default()
        .method(Method::KochanekBartels { tension: 0.1, bias: 0.2, continuity: 0.3 })
        .knots(Knots::Given(&[-1.0, 0.0, 0.0, 2.0, 3.0, 7.0]))
        .objective(Objective::Bending)
        .ends(Ends::Natural)
        .closed(true)
        .merge_tolerance(0.01)
        .constraints(&[
            (2, Constraint::Corner),
            (3, Constraint::Tangent([1.0, 0.0])),
            (4, Constraint::Direction([0.0, 1.0])),
        ])
}

fn assert_same<const D: usize>(found: &Spline<D>, expected: &Spline<D>) {
    assert!(found.segments().eq(expected.segments()) && found.points().eq(expected.points()));
    assert!(found.point_params().eq(expected.point_params()) && found.is_closed() == expected.is_closed());
    assert_eq!((found.bspline(), found.length()), (expected.bspline(), expected.length()));
}

#[test]
fn the_sample_of_format_1_opens_whole() {
    let mut stored = Spline::from_bytes(SAMPLE).unwrap();
    assert!(stored.points().eq(POINTS) && stored.point_params().eq([-1.0, 0.0, 0.0, 2.0, 3.0, 7.0]));
    assert_eq!(stored.derivative(2.0, 1), Ok([1.0, 0.0]));
    let mut fresh = Spline::new(&POINTS, &options()).unwrap();
    assert_relative(stored.energy().score(), fresh.energy().score(), 1e-9);
    for spline in [&mut stored, &mut fresh] {
        spline.insert_point(4, [2.0, 1.005], Some(2.5)).unwrap();
    }
    assert_same(&stored, &fresh);
}

#[test]
fn every_curve_comes_back_with_its_bits() {
    for mut spline in curves::<3>(60) {
        let part = spline.trim(0.0, 0.7 * spline.domain().end()).unwrap();
        assert_same(&Spline::from_bytes(&part.to_bytes().unwrap()).unwrap(), &part);
        let mut opened = Spline::from_bytes(&spline.to_bytes().unwrap()).unwrap();
        for step in 0..3 {
            assert_same(&opened, &spline);
            for spline in [&mut opened, &mut spline] {
                spline.insert_point(1, [f64::from(step); 3], None).unwrap();
            }
        }
    }
}

#[test]
fn damage_is_refused() {
    let refusal = |bytes: &[u8]| Spline::<2>::from_bytes(bytes).unwrap_err();
    for place in 0..SAMPLE.len() {
        let mut flipped = SAMPLE.to_vec();
        flipped[place] ^= 1 << (place % 7);
        assert_eq!([refusal(&flipped).kind(), refusal(&SAMPLE[..place]).kind()], [ErrorKind::Argument; 2]);
    }
    assert!(refusal(&[&SAMPLE[..8], &[2], &SAMPLE[9..]].concat()).to_string().contains("newer"));
    assert!(Spline::<3>::from_bytes(SAMPLE).unwrap_err().to_string().contains("dimension"));
}

#[test]
fn any_word_under_a_true_checksum_is_refused_or_gives_a_sound_spline() {
    let numbers = [f64::NAN, 1e300, -1e153, 1e-190, -1.0].map(f64::to_bits);
    let mut opened = 0;
    for (place, word) in (8..SAMPLE.len() - 8)
        .step_by(8)
        .flat_map(|place| (0..9).chain(numbers).map(move |word| (place, word)))
    {
        let mut bytes =
            [&SAMPLE[..place], &word.to_le_bytes(), &SAMPLE[place + 8..SAMPLE.len() - 8]].concat();
        let checksum = bytes.iter().fold(0xcbf29ce484222325, |hash: u64, &byte| {
            (hash ^ u64::from(byte)).wrapping_mul(0x100000001b3)
        });
        bytes.extend(checksum.to_le_bytes());
        let Ok(mut spline) = Spline::<2>::from_bytes(&bytes) else { continue };
        opened += 1;
        assert!(spline.point_params().all(|t| spline.eval(t).unwrap().iter().all(|x| x.is_finite())));
        assert!(spline.points().count() == 6 && !spline.energy().length.is_nan());
        assert!(spline.closest([1.0; 2]).unwrap().distance.is_finite());
        let _ = (spline.remove_point(5), spline.insert_point(5, [9.0; 2], Some(6.0)));
    }
    assert!(opened > 100);
}

#[test]
fn serde_carries_the_bytes() {
    use serde_test::{Configure, Token, assert_de_tokens_error, assert_ser_tokens};

    let spline = Spline::<2>::from_bytes(SAMPLE).unwrap();
    assert_same(&serde_json::from_str(&serde_json::to_string(&spline).unwrap()).unwrap(), &spline);
    assert!(serde_json::from_str::<Spline<2>>("\"6d6\"").unwrap_err().to_string().contains("hexadecimal"));
    assert_ser_tokens(&spline.compact(), &[Token::Bytes(SAMPLE)]);
    let message = "bytes: they are not a stored spline";
    assert_de_tokens_error::<serde_test::Compact<Spline<2>>>(&[Token::Bytes(b"other")], message);
}
