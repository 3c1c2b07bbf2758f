//! Draws each method through each kind of shape: `cargo run --release --example gallery > docs/gallery.svg`.

use meqspline::{Constraint, Method, Options, Result, Spline};

const CELL: [f64; 2] = [180.0, 124.0];
const LABELS: [f64; 2] = [120.0, 28.0];

const METHODS: [(&str, Method); 5] = [
    ("smooth-taut", Method::SmoothTaut),
    ("smooth", Method::Smooth),
    ("taut", Method::Taut),
    ("fair", Method::Fair),
    ("min-energy", Method::MinEnergy),
];

struct Shape {
    name: &'static str,
    closed: bool,
    points: &'static [[f64; 2]],
    lines: &'static [(usize, Constraint<2>)],
}

#[rustfmt::skip]
const SHAPES: [Shape; 6] = [
    Shape { name: "free outline", closed: true, lines: &[], points: &[
        [0., 0.], [62., -2.], [74., 8.], [48., 22.], [44., 28.], [50., 48.], [14., 34.], [-12., 14.]] },
    Shape { name: "sparse circle", closed: true, lines: &[], points: &[
        [5., 0.], [4., 3.], [-3., 4.], [-5., 0.], [0., -5.]] },
    Shape { name: "rounded box", closed: true, lines: &[], points: &[
        [5., 0.], [50., 0.], [95., 0.], [100., 5.], [100., 20.], [100., 35.], [95., 40.], [50., 40.], [5., 40.],
        [0., 35.], [0., 20.], [0., 5.]] },
    Shape { name: "step", closed: false, lines: &[], points: &[
        [0., 0.], [4., 0.], [8., 0.], [9., 4.], [13., 4.], [17., 4.]] },
    Shape { name: "thin and convex", closed: true, lines: &[], points: &[
        [-20., 0.], [0., -2.], [20., 0.], [0., 2.]] },
    Shape { name: "slot, with lines", closed: true, lines: &[(2, Constraint::Line), (5, Constraint::Line)], points: &[
        [30., -5.], [35., 0.], [30., 5.], [0., 5.], [-5., 0.], [0., -5.]] },
];

fn main() -> Result<()> {
    let (width, height) =
        (LABELS[0] + CELL[0] * METHODS.len() as f64, LABELS[1] + CELL[1] * SHAPES.len() as f64);
    println!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="14" fill="#767f8b">"##
    );
    for (column, (name, _)) in METHODS.iter().enumerate() {
        let x = LABELS[0] + CELL[0] * (column as f64 + 0.5);
        println!(r#"<text x="{x}" y="18" text-anchor="middle" font-weight="bold">{name}</text>"#);
    }
    for (row, shape) in SHAPES.iter().enumerate() {
        draw_row(shape, LABELS[1] + CELL[1] * (row as f64 + 0.5))?;
    }
    println!("</svg>");
    Ok(())
}

/// All curves of a row have one scale.
fn draw_row(shape: &Shape, y: f64) -> Result<()> {
    let options = Options::default().closed(shape.closed).constraints(shape.lines);
    let splines: Vec<_> = METHODS
        .iter()
        .map(|&(_, method)| Spline::new(shape.points, &options.method(method)))
        .collect::<Result<_>>()?;
    let room = |[low, high]: [[f64; 2]; 2]| (CELL[0] / (high[0] - low[0])).min(CELL[1] / (high[1] - low[1]));
    let scale = 0.88 * splines.iter().map(|spline| room(spline.bounds())).fold(f64::INFINITY, f64::min);

    println!(r#"<text x="4" y="{y}">{}</text>"#, shape.name);
    for (column, spline) in splines.iter().enumerate() {
        let ([low, high], x) = (spline.bounds(), LABELS[0] + CELL[0] * (column as f64 + 0.5));
        let pixel = |[a, b]: [f64; 2]| {
            [x + (a - low[0].midpoint(high[0])) * scale, y - (b - low[1].midpoint(high[1])) * scale]
        };
        let vertices: Vec<_> = spline
            .flatten(0.1 / scale)?
            .into_iter()
            .map(pixel)
            .map(|[x, y]| format!("{x:.1},{y:.1}"))
            .collect();
        println!(
            r##"<polyline points="{}" fill="none" stroke="#2f7de1" stroke-width="2" stroke-linejoin="round"/>"##,
            vertices.join(" ")
        );
        for [x, y] in spline.points().map(pixel) {
            println!(r##"<circle cx="{x:.1}" cy="{y:.1}" r="2.6" fill="#e0436b"/>"##);
        }
    }
    Ok(())
}
