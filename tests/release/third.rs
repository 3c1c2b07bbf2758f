//! Every public Rust item that release b602ddf added, with its types spelt out, and the splines that it stored.
//! Never edit this file.

use std::f64::consts::PI;

use meqspline::{
    ArcOptions, Cap, Constraint, Fill, FitOptions, Join, Method, Operation, Options, RegionOptions, Result,
    Spline, combine_regions, offset_region,
};

const ARCH: [[f64; 2]; 5] = [[0.0, 0.0], [1.0, 2.0], [3.0, 3.0], [6.0, 2.5], [8.0, 0.0]];
const ELL: [[f64; 2]; 5] = [[0.0, 0.0], [1.0, 0.01], [2.0, 0.0], [2.01, 1.0], [2.0, 2.0]];
const TOLERANCE: f64 = 1e-4;

fn near(found: f64, expected: f64) -> bool {
    (found - expected).abs() < 1e-8
}

/// A counterclockwise square, from `low` to `high` on both axes.
fn square(low: f64, high: f64) -> Result<Spline<2>> {
    let sides = [0, 1, 2, 3].map(|index| (index, Constraint::CornerLine));
    let corners = [[low, low], [high, low], [high, high], [low, high]];
    Spline::new(&corners, &Options::default().closed(true).constraints(&sides))
}

fn has_area(region: &[Spline<2>], expected: f64) -> bool {
    let area: f64 = region.iter().map(|curve| curve.area().unwrap()).sum();
    region.iter().all(Spline::is_closed) && (area - expected).abs() < 0.02
}

/// The curve passes the points of the arch, is C2, and turns right as they do.
fn check_arch(spline: &Spline<2>) -> Result<()> {
    assert!(spline.closest_many(&ARCH)?.all(|closest| near(closest.distance, 0.0)));
    let knots = spline.bspline()?.knots;
    assert!(knots[3..knots.len() - 3].is_sorted_by(|a, b| a < b));
    assert!(knots.iter().all(|&t| spline.curvature(t).unwrap() < 1e-8));
    Ok(())
}

#[test]
fn smooth_taut() -> Result<()> {
    check_arch(&Spline::new(&ARCH, &Options::default().method(Method::SmoothTaut))?)
}

#[test]
fn fit_options() -> Result<()> {
    let options: FitOptions<'_, 2> = FitOptions::default().closed(true).corners(&[2usize]).polyline(true);
    let (closed, corners, polyline): (bool, &[usize], bool) =
        (options.closed, options.corners, options.polyline);
    assert!(closed && corners == [2] && polyline);
    let triangle: Spline<2> = Spline::fit_with(&ELL, 0.1, &options)?;
    assert!(triangle.is_closed() && near(triangle.closest(ELL[2])?.distance, 0.0));
    assert!(triangle.closest([1.0, 1.0])?.distance <= 0.1);

    let options = FitOptions::default().corner_angle(None).corner_angle(1.0);
    let angle: Option<f64> = options.corner_angle;
    assert!(angle == Some(1.0) && Spline::fit_with(&ELL, 0.1, &options)?.c1_pieces()?.len() == 2);

    let options = FitOptions::default().start_direction([5.0, 0.0]).end_direction(Some([0.0, 5.0]));
    let directions: [Option<[f64; 2]>; 2] = [options.start_direction, options.end_direction];
    assert_eq!(directions, [Some([5.0, 0.0]), Some([0.0, 5.0])]);
    let aimed = Spline::fit_with(&ELL, 0.1, &options)?;
    let (leaving, arriving) = (aimed.derivative(0.0, 1)?, aimed.derivative(*aimed.domain().end(), 1)?);
    assert!(leaving[0] > 0.0 && near(leaving[1], 0.0) && near(arriving[0], 0.0) && arriving[1] > 0.0);

    let rail: Spline<3> = Spline::fit_with(&[[0.0; 3], [2.0, 4.0, 4.0]], 0.1, &FitOptions::default())?;
    assert!(near(rail.length()?, 6.0));
    Ok(())
}

#[test]
fn offsets_of_regions() -> Result<()> {
    let plain = RegionOptions::default();
    let fields: (Fill, Join, f64, Cap) = (plain.fill, plain.join, plain.miter_limit, plain.cap);
    assert_eq!(fields, (Fill::NonZero, Join::Round, 4.0, Cap::Round));
    assert_eq!((Fill::default(), Join::default(), Cap::default()), (plain.fill, plain.join, plain.cap));

    let nested = [square(0.0, 4.0)?, square(1.0, 3.0)?];
    let frame: Vec<Spline<2>> = offset_region(&nested, 0.0, TOLERANCE, &plain.fill(Fill::EvenOdd))?;
    assert!(matches!(&frame[..], [outline, hole] if outline.area()? > 0.0 && hole.area()? < 0.0));
    assert!(has_area(&frame, 12.0) && offset_region(&nested, -3.0, TOLERANCE, &plain)?.is_empty());
    for (join, corners) in [(Join::Round, PI), (Join::Miter, 4.0), (Join::Bevel, 2.0)] {
        assert!(has_area(&offset_region(&nested, 1.0, TOLERANCE, &plain.join(join))?, 32.0 + corners));
    }
    let blunt = offset_region(&nested, 1.0, TOLERANCE, &plain.join(Join::Miter).miter_limit(1.0))?;
    assert!(has_area(&blunt, 32.0 + 8.0 * (2f64.sqrt() - 1.0)));

    let line = Spline::new(&[[0.0, 0.0], [5.0, 0.0]], &Options::default())?;
    for (cap, ends) in [(Cap::Round, PI), (Cap::Butt, 0.0), (Cap::Square, 4.0)] {
        assert!(has_area(&offset_region(&[&line], 1.0, TOLERANCE, &plain.cap(cap))?, 10.0 + ends));
    }
    Ok(())
}

#[test]
fn booleans() -> Result<()> {
    let (a, b) = (square(0.0, 4.0)?, square(3.0, 5.0)?);
    for (operation, area) in [
        (Operation::Union, 19.0),
        (Operation::Intersection, 1.0),
        (Operation::Difference, 15.0),
        (Operation::Xor, 18.0),
    ] {
        let region: Vec<Spline<2>> = combine_regions(&[&a], &[&b], operation, TOLERANCE, Fill::NonZero)?;
        assert!(has_area(&region, area));
    }
    let nothing: [Spline<2>; 0] = [];
    assert!(has_area(&combine_regions(&[a, b], &nothing, Operation::Union, TOLERANCE, Fill::EvenOdd)?, 18.0));
    Ok(())
}

#[test]
fn arcs_at_a_resolution() -> Result<()> {
    let (arch, options) = (Spline::new(&ARCH, &Options::default())?, ArcOptions::default().resolution(0.001));
    let resolutions: [Option<f64>; 2] = [ArcOptions::default().resolution, options.resolution];
    assert_eq!(resolutions, [None, Some(0.001)]);
    let rows: Vec<[f64; 3]> = arch.arcs_with(0.01, &options)?;
    assert!(rows.len() > 1);
    for [x, y, _] in rows {
        assert!([x, y].iter().all(|value| near(value * 1000.0, (value * 1000.0).round())));
        assert!(arch.closest([x, y])?.distance <= 0.01);
    }
    Ok(())
}

#[test]
fn stored_splines() -> Result<()> {
    let mut arch = Spline::<2>::from_bytes(include_bytes!("format-1-smooth-taut.spline"))?;
    check_arch(&arch)?;
    arch.move_point(2, [3.0, 4.0])?;
    arch.move_point(2, ARCH[2])?;
    check_arch(&arch)?;

    let ring = Spline::<3>::from_bytes(include_bytes!("format-1-smooth-taut-3d.spline"))?;
    assert!(ring.is_closed());
    assert!(ring.points().eq([[0.0; 3], [4.0, 0.0, 1.0], [4.0, 3.0, 0.0], [0.0, 3.0, 1.0]]));

    let fit = Spline::<2>::from_bytes(include_bytes!("format-1-fit.spline"))?;
    assert!(fit.closest_many(&ELL)?.all(|closest| closest.distance <= 0.1));
    assert!(fit.c1_pieces()?.len() == 2 && near(fit.derivative(0.0, 1)?[1], 0.0));

    let outline = Spline::<2>::from_bytes(include_bytes!("format-1-outline.spline"))?;
    let hole = Spline::<2>::from_bytes(include_bytes!("format-1-hole.spline"))?;
    assert!(has_area(&[outline, hole], 23.0 + PI / 4.0));
    Ok(())
}
