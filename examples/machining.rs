//! Draws docs/machining.svg: `cargo run --example machining > docs/machining.svg`.

use std::f64::consts::TAU;

use meqspline::{Constraint, Fill, Method, Options, RegionOptions, Result, Spline, offset_region};

const CURVE: &str = "#2f7de1";
const RESULT: &str = "#1f9d6b";
const MARK: &str = "#e0436b";

fn stroke(colour: &str, width: f64, path: &str) {
    println!(r#"<path stroke="{colour}" stroke-width="{width}" d="{path}"/>"#);
}

fn polyline(points: impl IntoIterator<Item = [f64; 2]>) -> String {
    points.into_iter().fold("M".to_owned(), |path, [x, y]| path + &format!(" {x:.1} {:.1}", 0.0 - y))
}

fn draw(spline: &Spline<2>, colour: &str, width: f64) -> Result<()> {
    spline.flatten(0.1).map(|points| stroke(colour, width, &polyline(points)))
}

fn dot([x, y]: [f64; 2]) {
    stroke(MARK, 6.0, &(polyline([[x, y]]) + "h0"));
}

fn part() -> Result<Spline<2>> {
    let points = [
        [-130.0, -60.0],
        [-50.0, -70.0],
        [-5.0, -22.0],
        [70.0, -55.0],
        [130.0, 0.0],
        [70.0, 60.0],
        [0.0, 18.0],
        [-60.0, 65.0],
        [-130.0, 50.0],
    ];
    let straight_end = [(0, Constraint::Corner), (8, Constraint::Corner)];
    Spline::new(&points, &Options::default().method(Method::Smooth).closed(true).constraints(&straight_end))
}

fn intersections() -> Result<()> {
    let points = [
        [-170.0, -30.0],
        [-70.0, -5.0],
        [60.0, -5.0],
        [20.0, -70.0],
        [-20.0, -40.0],
        [60.0, 85.0],
        [160.0, 30.0],
    ];
    let (part, path) = (part()?, Spline::new(&points, &Options::default().method(Method::Smooth))?);
    draw(&part, CURVE, 2.0)?;
    draw(&path, RESULT, 2.0)?;
    [path.intersect(&part)?, path.intersect_self()?]
        .concat()
        .into_iter()
        .try_for_each(|[t, _]| path.eval(t).map(dot))
}

fn offsets() -> Result<()> {
    let points = [[-66.0, -2.0], [-82.0, 14.0], [-98.0, -2.0], [-82.0, -18.0]];
    let hole = Spline::new(&points, &Options::default().method(Method::Round).closed(true))?;
    let (plate, options) = ([part()?, hole], RegionOptions::default().fill(Fill::EvenOdd));
    for distance in [20.0, 10.0, -10.0, -20.0, -30.0, -40.0] {
        offset_region(&plate, distance, 0.01, &options)?
            .iter()
            .try_for_each(|path| draw(path, RESULT, 1.2))?;
    }
    plate.iter().try_for_each(|curve| draw(curve, CURVE, 2.0))
}

fn arcs() -> Result<()> {
    let rows = part()?.arcs(0.5)?;
    for (pair, colour) in rows.windows(2).zip([CURVE, RESULT].into_iter().cycle()) {
        let ([x, y, bulge], [to_x, to_y, _]) = (pair[0], pair[1]);
        let radius =
            if bulge == 0.0 { 0.0 } else { (to_x - x).hypot(to_y - y) * (1.0 / bulge + bulge).abs() / 4.0 };
        let arc =
            format!("A{radius:.1} {radius:.1} 0 0 {} {to_x:.1} {:.1}", u8::from(bulge < 0.0), 0.0 - to_y);
        stroke(colour, 2.5, &(polyline([[x, y]]) + &arc));
    }
    rows.iter().for_each(|&[x, y, _]| dot([x, y]));
    Ok(())
}

fn frames() -> Result<()> {
    let trefoil = |index: u32| {
        let angle = TAU * f64::from(index) / 18.0;
        [
            48.0 * (angle.sin() + 2.0 * (2.0 * angle).sin()),
            40.0 * (angle.cos() - 2.0 * (2.0 * angle).cos()),
            -35.0 * (3.0 * angle).sin(),
        ]
    };
    let knot = Spline::new(
        &Vec::from_iter((0..18).map(trefoil)),
        &Options::default().method(Method::Smooth).closed(true),
    )?;
    let seen = |[x, y, z]: [f64; 3]| [x, 0.9 * y + 0.3 * z + 12.0];
    let (t, points): (Vec<_>, Vec<_>) = knot.divide(260)?.unzip();
    let mut frames = vec![[[0.0; 3]; 3]; t.len()];
    knot.frames(&t, None, &mut frames)?;
    let normal = |(&point, frame): (&[f64; 3], &[[f64; 3]; 3])| {
        polyline([point, std::array::from_fn(|axis| point[axis] + 18.0 * frame[1][axis])].map(seen))
    };
    stroke(RESULT, 1.0, &points.iter().zip(&frames).map(normal).collect::<String>());
    stroke(CURVE, 2.0, &polyline(points.into_iter().map(seen)));
    Ok(())
}

fn main() -> Result<()> {
    println!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 800 500" width="800" height="500" fill="none" stroke-linecap="round" stroke-linejoin="round" font-family="sans-serif" font-size="14" text-anchor="middle">"#
    );
    let panels = [
        ("Intersections", intersections as fn() -> _),
        ("Offsets of an outline with a hole", offsets),
        ("Arcs", arcs),
        ("The normals of frames", frames),
    ];
    for (index, (title, panel)) in panels.into_iter().enumerate() {
        println!(r#"<g transform="translate({} {})">"#, 200 + 400 * (index % 2), 112 + 250 * (index / 2));
        panel()?;
        println!(r##"<text y="124" fill="#767f8b">{title}</text></g>"##);
    }
    println!("</svg>");
    Ok(())
}
