//! Frames, against the double reflection method on fine steps (Wang, Jüttler, Zheng and Liu, 2008).

use meqspline::{ErrorKind, Method, Options, Spline};

use crate::support::*;

type Frame = [[f64; 3]; 3];

fn frames(spline: &Spline<3>, t: &[f64], first_normal: Option<[f64; 3]>) -> Vec<Frame> {
    let mut frames = vec![[[0.0; 3]; 3]; t.len()];
    spline.frames(t, first_normal, &mut frames).unwrap();
    for &[[a, b, c], [d, e, f], binormal] in &frames {
        assert_near([norm([a, b, c]), norm([d, e, f]), dot([a, b, c], [d, e, f])], [1.0, 1.0, 0.0], 1e-14);
        assert_near(binormal, [b * f - c * e, c * d - a * f, a * e - b * d], 1e-14);
    }
    frames
}

fn steps(spline: &Spline<3>, count: u32) -> Vec<f64> {
    let along = |ends: &[f64]| {
        Vec::from_iter(
            (0..count).map(|step| ends[0] + (ends[1] - ends[0]) * f64::from(step) / f64::from(count)),
        )
    };
    spline.knots().windows(2).flat_map(along).chain([*spline.domain().end()]).collect()
}

/// The normal of one frame, carried to the next without twist.
fn reflected(normal: [f64; 3], tangents: [[f64; 3]; 2], chord: [f64; 3]) -> [f64; 3] {
    let mirror = |vector, axis| sub(vector, scale(axis, 2.0 * dot(vector, axis) / dot(axis, axis)));
    mirror(mirror(normal, chord), sub(tangents[1], mirror(tangents[0], chord)))
}

#[test]
fn an_open_curve_does_not_twist() {
    let mut random = Random(1);
    for method in [Method::MinEnergy, Method::Smooth, Method::Taut, Method::Fair] {
        let spline = Spline::new(&sketch(&mut random), &Options::default().method(method)).unwrap();
        let (t, wish) = (steps(&spline, 2000), random.vector());
        let all = frames(&spline, &t, Some(wish));
        let mut normal = unit(sub(wish, scale(all[0][0], dot(wish, all[0][0]))));
        for index in 1..t.len() {
            let chord = sub(spline.eval(t[index]).unwrap(), spline.eval(t[index - 1]).unwrap());
            normal = reflected(normal, [all[index - 1][0], all[index][0]], chord);
            assert_near(all[index][0], unit(spline.derivative(t[index], 1).unwrap()), 1e-10);
            assert_near(all[index][1], normal, 1e-8);
        }
        assert_eq!(frames(&spline.clone(), &[t[9001], t[7]], Some(wish)), [all[9001], all[7]]);
    }
}

#[test]
fn a_plane_curve_keeps_its_normal_through_lines_inflections_corners_and_cusps() {
    let flat =
        [[0.0, 0.0], [1.0, 0.0], [2.0, 0.0], [3.0, 0.0], [4.0, 2.0], [5.0, -1.0], [6.0, 0.0], [5.0, -1.0]]
            .map(|[x, y]| [x, y, 0.0]);
    let cusps = [
        [[0.0, 0.0], [1.0, 1.0], [0.0, 1.0], [1.0, 0.0]],
        [[1.0, 0.0]; 4],
        [[1.0, 0.0], [1.0, 0.0], [2.0, 2.0], [2.0, 2.0]],
    ];
    let cusps = Spline::from_beziers(&cusps.map(|controls| controls.map(|[x, y]| [x, y, 0.0]))).unwrap();
    for spline in
        [Spline::new(&flat, &Options::default().closed(true)).unwrap(), polygon(&flat, false), cusps]
    {
        frames(&spline, &steps(&spline, 16), None)
            .iter()
            .for_each(|frame| assert_near(frame[1], [0.0, 0.0, 1.0], 1e-14));
    }
}

#[test]
fn a_loop_meets_at_its_seam_by_an_even_twist() {
    let spline =
        Spline::new(&sketch(&mut Random(2)), &Options::default().method(Method::Smooth).closed(true))
            .unwrap();
    let (mut t, period) = (steps(&spline, 300), *spline.domain().end());
    *t.last_mut().unwrap() -= 1e-9;
    let all = frames(&spline, &t, None);
    assert_near(all[0][1], all[t.len() - 1][1], 1e-8);
    assert_near(frames(&spline, &[t[5] - 2.0 * period], None)[0][1], all[5][1], 1e-10);
    let rate = |index: usize| {
        let chord = sub(spline.eval(t[index]).unwrap(), spline.eval(t[index - 1]).unwrap());
        dot(reflected(all[index - 1][1], [all[index - 1][0], all[index][0]], chord), all[index][2])
            / norm(chord)
    };
    assert!(rate(1).abs() > 1e-5 && rate(1).abs() * spline.length().unwrap() <= std::f64::consts::PI);
    (1..t.len()).for_each(|index| assert_relative(rate(index), rate(1), 1e-3));
}

#[test]
fn edits_are_seen_and_bad_normals_refused() {
    for mut spline in curves::<3>(40) {
        frames(&spline, &steps(&spline, 3), None);
        spline.move_point(0, [3.0, 1.0, 2.0]).unwrap();
        assert_eq!(
            frames(&spline, &steps(&spline, 3), None),
            frames(&spline.clone(), &steps(&spline, 3), None)
        );
    }
    let rail = polygon(&[[0.0; 3], [1.0, 2.0, 3.0]], false);
    for (normal, kind) in [
        ([0.0; 3], ErrorKind::Argument),
        ([-2.0, -4.0, -6.0], ErrorKind::Argument),
        ([f64::NAN; 3], ErrorKind::NotFinite),
    ] {
        assert_eq!(rail.frames(&[], Some(normal), &mut []).unwrap_err().kind(), kind);
    }
}
