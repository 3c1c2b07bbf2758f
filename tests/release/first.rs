//! Every public Rust item of release 3ca4ea5, with its types spelt out. Never edit this file.

use std::fmt::Debug;
use std::ops::RangeInclusive;
use std::panic::{RefUnwindSafe, UnwindSafe};

use meqspline::{
    BSpline, Change, Choice, Closest, Constraint, Ends, Energy, Error, ErrorKind, Hermite, Knots,
    MAX_FLATTEN_POINTS, Measure, Method, Objective, Options, Parabola, Result, Spline, choose,
    instruction_set, tangents,
};

const SET: [[f64; 2]; 4] = [[0.0, 0.0], [1.0, 3.0], [2.0, 1.0], [3.0, 2.0]];

fn near(found: f64, expected: f64) -> bool {
    (found - expected).abs() < 1e-8
}

#[test]
fn traits() {
    fn shared<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    fn value<T: Copy + PartialEq + Debug + Send + Sync>() {}
    fn defaulted<T: Default>() {}
    fn exact<T: Eq>() {}
    fn error<T: std::error::Error>() {}
    fn copy<T: Copy>() {}
    fn comparable<T: PartialEq>() {}
    shared::<(Spline<2>, Spline<3>, Parabola<3>, BSpline<2>, Choice)>();
    value::<(Change, Closest, Constraint<3>, Ends, Energy, Error, ErrorKind, Hermite<3>)>();
    value::<(Knots<'_>, Measure, Method, Objective, Options<'_, 3>)>();
    defaulted::<(Change, Ends, Energy, Knots<'_>, Measure, Method, Objective, Options<'_, 3>)>();
    exact::<(Change, Ends, ErrorKind, Measure, Objective)>();
    error::<Error>();
    copy::<Parabola<2>>();
    comparable::<(BSpline<3>, Choice)>();
}

#[test]
fn pieces() -> Result<()> {
    let arch: Parabola<2> = Parabola::through([[0.0, 0.0], [0.5, 1.0], [1.0, 0.0]], Objective::Energy)?;
    assert_eq!((arch.root(), arch.eval(0.5)?, arch.derivative(0.5, 1u32)?), (0.5, [0.5, 1.0], [1.0, 0.0]));
    assert_eq!(arch.coefficients(), [[0.0, -4.0], [1.0, 4.0], [0.0, 0.0]]);
    assert!(near(arch.curvature(0.5)?, -arch.energy().max_curvature));

    let (mut leaving, mut arriving) = (SET, SET);
    tangents(&SET, &Options::default().knots(Knots::Uniform), &mut leaving, Some(&mut arriving))?;
    let middle: Hermite<2> = Hermite::new(SET[1], SET[2], leaving[1], arriving[2])?;
    let Energy { energy, variation, bending, length, .. } = middle.energy();
    assert!(near(energy, 6.83417802548) && near(variation, 464.695512535));
    assert_eq!(middle.energy().score(), bending * length);
    assert_eq!((middle.eval(0.0)?, middle.derivative(0.0, 1)?), (middle.bezier()[0], leaving[1]));
    assert!(middle.curvature(0.0)? < 0.0);
    Ok(())
}

#[test]
fn options() -> Result<()> {
    let pins =
        [(0, Constraint::Direction([0.0, 1.0])), (1, Constraint::Corner), (2, Constraint::Tangent([1.0; 2]))];
    let mut all = Options::default().objective(Objective::Bending).ends(Ends::Natural).closed(true);
    all = all.avoid_loops(true).merge_tolerance(1e-9).constraints(&pins).knots(Knots::Centripetal);
    assert!(all.closed && all.avoid_loops && all.merge_tolerance == 1e-9 && all.constraints.len() == 3);
    (all.objective, all.ends, all.knots) = (Objective::Variation, Ends::Parabola, Knots::Chordal);
    for method in [
        Method::MinEnergy,
        Method::CatmullRom,
        Method::Cardinal { tension: 0.1 },
        Method::KochanekBartels { tension: 0.1, bias: 0.2, continuity: 0.3 },
        Method::Round,
        Method::Fair,
    ] {
        let spline = Spline::new(&SET, &all.method(method))?;
        assert!(spline.is_closed() && near(spline.derivative(spline.knots()[2], 1)?[1], 1.0));
    }
    let candidates: Vec<Options<'_, 2>> = Options::default().candidates().collect();
    assert_eq!(candidates[0].method, Method::default());
    for measure in [Measure::Energy, Measure::Variation, Measure::Score] {
        let Choice { best, energies, .. } = choose(&SET, &candidates, measure)?;
        assert!(energies.iter().all(|other| measure.of(&energies[best]) <= measure.of(other)));
    }
    Ok(())
}

#[test]
fn queries() -> Result<()> {
    let ends = [[0.0; 3], [2.0, 4.0, 4.0]];
    let line: Spline<3> = Spline::new(&ends, &Options::default().knots(Knots::Given(&[10.0, 16.0])))?;
    let (domain, knots): (RangeInclusive<f64>, &[f64]) = (line.domain(), line.knots());
    assert_eq!((domain, knots, line.segment_count()), (10.0..=16.0, &[10.0, 16.0][..], 1usize));
    assert!(line.points().eq(ends) && line.point_params().eq([10.0, 16.0]) && line.points().len() == 2);
    assert!(line.segments().len() == 1 && line.segments().next() == line.segment(0));
    let (mut points, mut values) = ([[0.0; 3]], [1.0]);
    line.eval_many(&[13.0], 0, &mut points)?;
    line.curvature_many(&[13.0], &mut values)?;
    assert_eq!((points, values), ([line.eval(13.0)?], [line.curvature(13.0)?]));
    assert!(near(line.length()?, line.energy().length) && near(line.length_between(11.0, 13.0)?, 2.0));
    line.params_at_lengths(&[2.0], &mut values)?;
    assert!(near(values[0], 12.0) && near(line.param_at_length(2.0)?, 12.0));
    assert!(line.divide(3)?.len() == 3 && line.divide(3)?.last() == Some((16.0, ends[1])));
    let Closest { t, distance, .. } = line.closest([2.0, 4.0, 9.0])?;
    assert!(t == 16.0 && near(distance, 5.0) && line.closest_many(&ends)?.len() == 2);
    assert_eq!((line.flatten(0.1)?, line.bounds(), MAX_FLATTEN_POINTS), (ends.to_vec(), ends, 20_000_000));
    let BSpline { control_points, knots, .. } = line.bspline()?;
    assert!(control_points.len() == 4 && knots.len() == 8 && line.multiplicities().eq([4u32, 4]));
    assert!(!instruction_set().is_empty());
    Ok(())
}

#[test]
fn edits() -> Result<()> {
    let mut spline = Spline::new(&SET, &Options::default())?;
    let copy = spline.try_clone()?;
    spline.insert_point(2, [5.0, 5.0], None)?;
    spline.remove_point(3)?;
    spline.move_point(2, SET[2])?;
    assert!(spline.segments().eq(copy.segments()));
    spline.constrain(1, Some(Constraint::Corner))?;
    assert!(matches!(spline.changes(), [Change { first: 0, removed: 2, inserted: 2, .. }]));

    let error: Error = spline.eval_many(&[0.0, 99.0], 0, &mut [[0.0; 2]; 2]).unwrap_err();
    assert_eq!((error.kind(), error.index()), (ErrorKind::Range, Some(1)));
    use ErrorKind::*;
    let others = [Pointer, Argument, NotFinite, TooFewPoints, Knots, Capacity, Limit, Memory, Internal];
    assert!(!others.contains(&error.kind()));
    Ok(())
}
