//! Draws a filleted part and two blends, with their curvature combs: `cargo run --example fillets > docs/fillets.svg`.

use meqspline::{Result, Spline, blend};

/// Rows of x, y and bulge.
const PART: [[f64; 3]; 6] = [
    [40.0, 270.0, 0.0],
    [330.0, 270.0, 0.0],
    [330.0, 200.0, 0.0],
    [190.0, 200.0, -0.25],
    [170.0, 50.0, 0.2],
    [40.0, 70.0, 0.0],
];
const RADII: [f64; 6] = [0.0, 35.0, 35.0, 24.0, 22.0, 40.0];

/// The curves before and after each gap.
const GAPS: [[[[f64; 3]; 2]; 2]; 2] = [
    [[[400.0, 40.0, 0.0], [470.0, 40.0, 0.0]], [[700.0, 75.0, 0.5], [690.0, 160.0, 0.0]]],
    [[[400.0, 160.0, 0.0], [470.0, 160.0, 0.0]], [[640.0, 270.0, -0.2], [770.0, 230.0, 0.0]]],
];

const TOLERANCE: f64 = 1e-4;

/// The length of a tooth of the comb, over the curvature.
const COMB: f64 = 500.0;
const BLEND_COMB: f64 = 1500.0;

const GREY: &str = r##"stroke="#767f8b" stroke-width="2.5""##;
const DASHED: &str = r##"stroke="#767f8b" stroke-dasharray="4 4""##;
const BLUE: &str = r##"stroke="#2f6fde" stroke-width="2.5""##;

fn main() -> Result<()> {
    println!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 800 320" fill="none">"#);
    let part = Spline::from_arcs(&PART, TOLERANCE, true)?;
    draw(&part, DASHED);
    draw_with_comb(&part.filleted(&RADII, TOLERANCE)?, BLUE, COMB)?;
    for [before, after] in GAPS {
        let (a, b) =
            (Spline::from_arcs(&before, TOLERANCE, false)?, Spline::from_arcs(&after, TOLERANCE, false)?);
        for (curve, style) in [(&a, GREY), (&b, GREY), (&blend(&a, &b)?, BLUE)] {
            draw_with_comb(curve, style, BLEND_COMB)?;
        }
    }
    println!("</svg>");
    Ok(())
}

fn draw_with_comb(curve: &Spline<2>, style: &str, comb: f64) -> Result<()> {
    let mut teeth = String::new();
    for (t, [x, y]) in curve.divide((curve.length()? / 5.0) as usize)? {
        let [dx, dy] = curve.derivative(t, 1)?;
        let length = comb * curve.curvature(t)? / (dx * dx + dy * dy).sqrt();
        teeth += &format!("M{}L{}", pair([x, y]), pair([x + length * dy, y - length * dx]));
    }
    println!(r##"<path d="{teeth}" stroke="#e8833a" stroke-width="0.8"/>"##);
    draw(curve, style);
    Ok(())
}

fn draw(curve: &Spline<2>, style: &str) {
    let mut path = String::new();
    for (index, segment) in curve.segments().enumerate() {
        let [start, controls @ ..] = segment.bezier().map(pair);
        if index == 0 {
            path += &format!("M{start}");
        }
        path += &format!("C{}", controls.join(" "));
    }
    println!(r#"<path d="{path}" {style}/>"#);
}

fn pair([x, y]: [f64; 2]) -> String {
    format!("{x:.1},{y:.1}")
}
