//! Draws the README's picture, with a panel for each task: `cargo run --example overview > docs/overview.svg`.

use std::f64::consts::TAU;

use meqspline::{
    Method, Operation, Options, RegionOptions, Result, RouteOptions, Spline, blend, combine_regions,
    offset_region,
};

/// The width and the height of a panel.
const PANEL: [usize; 2] = [270, 190];
const COLUMNS: usize = 3;
const TOLERANCE: f64 = 0.01;

const GIVEN: &str = r##"stroke="#767f8b" stroke-width="2.5""##;
const DASHED: &str = r##"stroke="#767f8b" stroke-dasharray="4 4""##;
const MATERIAL: &str = r##"stroke="#767f8b" fill="#767f8b" fill-opacity="0.2""##;
const CORRIDOR: &str = r##"fill="#767f8b" fill-opacity="0.2""##;
const RESULT: &str = r##"stroke="#2f6fde" stroke-width="2.5""##;

type Draw = fn() -> Result<()>;

fn main() -> Result<()> {
    let panels: [(&str, Draw); 6] = [
        ("A curve through points", through_points),
        ("A fit to noisy points", fit),
        ("A route in a corridor", route),
        ("A boolean, and its offset", offset),
        ("Fillets", fillets),
        ("A blend between two curves", blend_of_two),
    ];
    let [width, height] = [COLUMNS * PANEL[0], panels.len() / COLUMNS * PANEL[1]];
    println!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" fill="none">"#);
    let font = r##"font-family="sans-serif" font-size="14" text-anchor="middle" fill="#767f8b""##;
    for (index, (title, draw_panel)) in panels.into_iter().enumerate() {
        let [x, y] = [index % COLUMNS * PANEL[0], index / COLUMNS * PANEL[1]];
        println!(r#"<g transform="translate({x} {y})">"#);
        draw_panel()?;
        println!(r#"<text x="135" y="176" {font}>{title}</text></g>"#);
    }
    println!("</svg>");
    Ok(())
}

fn through_points() -> Result<()> {
    let points = [
        [65.0, 135.0],
        [130.0, 135.0],
        [195.0, 135.0],
        [230.0, 100.0],
        [190.0, 58.0],
        [100.0, 30.0],
        [38.0, 80.0],
    ];
    let curve = Spline::new(&points, &Options::default().method(Method::SmoothTaut).closed(true))?;
    draw_comb(&curve, 400.0)?;
    draw(&[curve], RESULT);
    draw_dots(&points, 4.0);
    Ok(())
}

fn fit() -> Result<()> {
    // A fixed sequence stands in for noise, so that every run draws the same picture.
    let mut state = 1_u32;
    let mut noise = || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        9.0 * (f64::from(state) / f64::from(u32::MAX) - 0.5)
    };
    let scatter = |index: i32| {
        let angle = TAU * f64::from(index) / 160.0;
        let radius = 1.0 + 0.2 * (3.0 * angle).cos();
        [125.0 + 88.0 * radius * angle.cos() + noise(), 85.0 + 54.0 * radius * angle.sin() + noise()]
    };
    let points: Vec<_> = (0..160).map(scatter).collect();
    draw_dots(&points, 1.6);
    draw(&[Spline::fit(&points, 6.5, true, &[])?], RESULT);
    Ok(())
}

fn route() -> Result<()> {
    let points = [[30.0, 130.0], [95.0, 130.0], [95.0, 40.0], [175.0, 40.0], [175.0, 110.0], [240.0, 110.0]];
    let clearance = 15.0;
    let path = [Spline::from_arcs(&points.map(|[x, y]| [x, y, 0.0]), TOLERANCE, false)?];
    draw(&offset_region(&path, clearance, TOLERANCE, &RegionOptions::default())?, CORRIDOR);
    draw(&path, DASHED);
    draw(&[Spline::route(&points, &[clearance], &RouteOptions::default().min_radius(25.0))?], RESULT);
    Ok(())
}

fn offset() -> Result<()> {
    let circle = |x: f64, y: f64, radius: f64| {
        Spline::from_arcs(&[[x - radius, y, 1.0], [x + radius, y, 1.0]], TOLERANCE, true)
    };
    let corners = [[40.0, 35.0, 0.0], [230.0, 35.0, 0.0], [230.0, 140.0, 0.0], [40.0, 140.0, 0.0]];
    let plate = [Spline::from_arcs(&corners, TOLERANCE, true)?];
    let cuts = [circle(95.0, 88.0, 28.0)?, circle(205.0, 42.0, 48.0)?];
    let options = RegionOptions::default();
    let part = combine_regions(&plate, &cuts, Operation::Difference, TOLERANCE, options.fill)?;
    draw(&part, MATERIAL);
    draw(&offset_region(&part, 10.0, TOLERANCE, &options)?, RESULT);
    Ok(())
}

fn fillets() -> Result<()> {
    let rows = [
        [35.0, 145.0, 0.0],
        [235.0, 145.0, 0.0],
        [235.0, 95.0, 0.0],
        [130.0, 95.0, -0.2],
        [125.0, 22.0, 0.15],
        [35.0, 35.0, 0.0],
    ];
    let sharp = Spline::from_arcs(&rows, TOLERANCE, true)?;
    let rounded = sharp.filleted(&[20.0], TOLERANCE)?;
    draw(&[sharp], DASHED);
    draw(&[rounded], RESULT);
    Ok(())
}

fn blend_of_two() -> Result<()> {
    let line = Spline::from_arcs(&[[20.0, 140.0, 0.0], [65.0, 140.0, 0.0]], 1e-4, false)?;
    let arc = Spline::from_arcs(&[[175.0, 48.0, 0.45], [240.0, 95.0, 0.0]], 1e-4, false)?;
    let bridge = blend(&line, &arc)?;
    draw_comb(&bridge, 700.0)?;
    draw_comb(&arc, 700.0)?;
    draw(&[line, arc], GIVEN);
    draw(&[bridge], RESULT);
    Ok(())
}

/// Draws the curves as one path, so that a fill leaves their holes open.
fn draw(curves: &[Spline<2>], style: &str) {
    let mut path = String::new();
    for curve in curves {
        for (index, segment) in curve.segments().enumerate() {
            let [start, rest @ ..] = segment.bezier().map(pair);
            if index == 0 {
                path += &format!("M{start}");
            }
            path += &format!("C{}", rest.join(" "));
        }
    }
    println!(r#"<path d="{path}" {style}/>"#);
}

/// Draws teeth that are `scale` times as long as the curvature.
fn draw_comb(curve: &Spline<2>, scale: f64) -> Result<()> {
    let mut teeth = String::new();
    for (t, [x, y]) in curve.divide((curve.length()? / 4.0) as usize)? {
        let [dx, dy] = curve.derivative(t, 1)?;
        let length = scale * curve.curvature(t)? / (dx * dx + dy * dy).sqrt();
        teeth += &format!("M{}L{}", pair([x, y]), pair([x + length * dy, y - length * dx]));
    }
    println!(r##"<path d="{teeth}" stroke="#e8833a" stroke-width="0.8"/>"##);
    Ok(())
}

fn draw_dots(points: &[[f64; 2]], radius: f64) {
    let dots: String = points.iter().map(|&point| format!("M{}h0", pair(point))).collect();
    let width = 2.0 * radius;
    println!(r##"<path d="{dots}" stroke="#767f8b" stroke-width="{width}" stroke-linecap="round"/>"##);
}

fn pair([x, y]: [f64; 2]) -> String {
    format!("{x:.1},{y:.1}")
}
