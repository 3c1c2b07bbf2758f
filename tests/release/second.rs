//! Every public Rust item that release 34db52a added, with its types spelt out. Never edit this file.

use std::f64::consts::{PI, TAU};

use meqspline::{Constraint, Method, Options, Result, Spline};

const RECTANGLE: [[f64; 2]; 4] = [[0.0, 0.0], [4.0, 0.0], [4.0, 3.0], [0.0, 3.0]];

fn near(found: f64, expected: f64) -> bool {
    (found - expected).abs() < 1e-8
}

fn rectangle() -> Result<Spline<2>> {
    let sides = [0, 1, 2, 3].map(|index| (index, Constraint::CornerLine));
    Spline::new(&RECTANGLE, &Options::default().closed(true).constraints(&sides))
}

#[test]
fn methods_and_lines() -> Result<()> {
    for method in [Method::Smooth, Method::Taut] {
        let mut spline = Spline::new(&RECTANGLE, &Options::default().method(method).closed(true))?;
        assert!(spline.closest([1.0, 0.0])?.distance > 0.01);
        spline.constrain(0, Some(Constraint::Line))?;
        assert!(near(spline.closest([1.0, 0.0])?.distance, 0.0));
    }
    Ok(())
}

#[test]
fn fit() -> Result<()> {
    let ell = [[0.0, 0.0], [1.0, 0.01], [2.0, 0.0], [2.01, 1.0], [2.0, 2.0]];
    for closed in [false, true] {
        let spline: Spline<2> = Spline::fit(&ell, 0.1, closed, &[2usize])?;
        assert!(spline.is_closed() == closed && near(spline.closest(ell[2])?.distance, 0.0));
        assert!(spline.closest_many(&ell)?.all(|closest| closest.distance <= 0.1));
    }
    let rail: Spline<3> = Spline::fit(&[[0.0; 3], [2.0, 4.0, 4.0]], 0.1, false, &[])?;
    assert!(near(rail.length()?, 6.0));
    Ok(())
}

#[test]
fn derived_curves() -> Result<()> {
    let rectangle = rectangle()?;
    let (part, sides): (Spline<2>, Vec<Spline<2>>) = (rectangle.trim(1.0, 5.0)?, rectangle.c1_pieces()?);
    assert!(part.domain() == (1.0..=5.0) && near(part.length()?, 4.0) && sides.len() == 4);
    assert!(near(rectangle.area()?, 12.0) && near(rectangle.reversed()?.area()?, -12.0));
    let beziers: Vec<[[f64; 2]; 4]> = rectangle.segments().map(|segment| segment.bezier()).collect();
    assert!(near(Spline::from_beziers(&beziers)?.area()?, 12.0));
    Ok(())
}

#[test]
fn storage() -> Result<()> {
    let rectangle = rectangle()?;
    let bytes: Vec<u8> = rectangle.to_bytes()?;
    assert!(Spline::<2>::from_bytes(&bytes)?.segments().eq(rectangle.segments()));
    assert!(Spline::<3>::from_bytes(&bytes).is_err() && Spline::<2>::from_bytes(&bytes[1..]).is_err());
    let copy: Spline<2> = serde_json::from_str(&serde_json::to_string(&rectangle).unwrap()).unwrap();
    assert!(copy.segments().eq(rectangle.segments()));
    Ok(())
}

#[test]
fn points_of_other_libraries() -> Result<()> {
    let flat = Spline::<2>::from_mint(RECTANGLE.map(mint::Point2::from), &Options::default())?;
    assert_eq!(flat.eval_mint::<mint::Point2<f64>>(4.0)?, RECTANGLE[1].into());
    let rail = Spline::<3>::from_mint([[0.0; 3], [2.0, 4.0, 4.0]], &Options::default())?;
    assert_eq!(rail.eval_mint::<[f64; 3]>(6.0)?, [2.0, 4.0, 4.0]);
    Ok(())
}

#[test]
fn intersections() -> Result<()> {
    let (rectangle, post) = (rectangle()?, Spline::new(&[[1.0, -1.0], [1.0, 2.0]], &Options::default())?);
    let with_post: Vec<[f64; 2]> = rectangle.intersect(&post)?;
    assert!(matches!(with_post[..], [[t, other]] if near(t, 1.0) && near(other, 1.0)));
    let with_line: Vec<[f64; 2]> = rectangle.intersect_line([1.0, -1.0], [0.0, 1.0])?;
    assert!(matches!(with_line[..], [_, [t, along]] if near(t, 10.0) && near(along, 4.0)));
    let with_itself: Vec<[f64; 2]> = rectangle.intersect_self()?;
    assert!(with_itself.is_empty());
    Ok(())
}

#[test]
fn offsets_and_arcs() -> Result<()> {
    let rectangle = rectangle()?;
    let outside: Vec<Spline<2>> = rectangle.offset(-1.0, 1e-4)?;
    assert!(rectangle.offset(2.0, 1e-4)?.is_empty() && outside.len() == 1);
    assert!((outside[0].area()? - (12.0 + 14.0 + PI)).abs() < 0.01);
    let arcs: Vec<[f64; 3]> = outside[0].arcs(1e-3)?;
    let mut turn = 0.0;
    for &[x, y, bulge] in &arcs[..arcs.len() - 1] {
        assert!((rectangle.closest([x, y])?.distance - 1.0).abs() <= 1e-4 + 1e-3);
        turn += 4.0 * bulge.atan();
    }
    assert!((turn - TAU).abs() < 0.1);
    Ok(())
}

#[test]
fn frames() -> Result<()> {
    let (rail, mut frames) =
        (Spline::new(&[[0.0; 3], [2.0, 0.0, 0.0]], &Options::default())?, [[[0.0; 3]; 3]]);
    rail.frames(&[1.0], Some([1.0, 1.0, 0.0]), &mut frames)?;
    assert!((0..3).all(|axis| near(frames[0][axis][axis], 1.0)));
    rail.frames(&[1.0], None, &mut frames)?;
    assert!(near(frames[0][0][0], 1.0) && near(frames[0][1][0], 0.0));
    Ok(())
}
