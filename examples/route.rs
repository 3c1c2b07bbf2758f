//! Draws a route in its corridor, with its curvature comb: `cargo run --example route > docs/route.svg`.

use meqspline::{Result, RouteOptions, Spline};

const POINTS: [[f64; 2]; 9] = [
    [40.0, 250.0],
    [190.0, 250.0],
    [190.0, 70.0],
    [350.0, 70.0],
    [350.0, 200.0],
    [470.0, 260.0],
    [590.0, 260.0],
    [590.0, 110.0],
    [760.0, 110.0],
];
const CLEARANCE: [f64; 9] = [16.0, 22.0, 22.0, 22.0, 30.0, 12.0, 26.0, 18.0, 18.0];
const MIN_RADIUS: f64 = 60.0;

/// The length of a tooth of the comb where the radius is the least that is allowed.
const TOOTH: f64 = 34.0;

fn main() -> Result<()> {
    let options = RouteOptions::default().min_radius(MIN_RADIUS).start_direction([1.0, 0.0]);
    let route = Spline::route(&POINTS, &CLEARANCE, &options)?;

    println!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 800 320" fill="none">"#);
    draw_corridor();
    let polyline = POINTS.map(pair).join(" ");
    println!(r##"<polyline points="{polyline}" stroke="#767f8b" stroke-dasharray="4 4"/>"##);
    for [x, y] in POINTS {
        println!(r##"<circle cx="{x}" cy="{y}" r="3" fill="#767f8b"/>"##);
    }
    draw_comb(&route)?;
    let curves = route.segments().map(|segment| format!("C{}", segment.bezier().map(pair)[1..].join(" ")));
    let path = format!("M{}{}", pair(POINTS[0]), curves.collect::<String>());
    println!(r##"<path d="{path}" stroke="#2f6fde" stroke-width="2.5"/>"##);
    println!("</svg>");
    Ok(())
}

/// The discs, and between each two the quadrilateral of their common tangents.
fn draw_corridor() {
    println!(r##"<g fill="#767f8b" opacity="0.2">"##);
    for ([x, y], radius) in POINTS.into_iter().zip(CLEARANCE) {
        println!(r#"<circle cx="{x}" cy="{y}" r="{radius}"/>"#);
    }
    for (ends, radii) in POINTS.windows(2).zip(CLEARANCE.windows(2)) {
        let (x, y, narrowing) = (ends[1][0] - ends[0][0], ends[1][1] - ends[0][1], radii[0] - radii[1]);
        let squared = x * x + y * y;
        let corners = [(0, 1.0), (1, 1.0), (1, -1.0), (0, -1.0)].map(|(end, side)| {
            let (wall, share) = (side * (squared - narrowing * narrowing).sqrt(), radii[end] / squared);
            pair([
                ends[end][0] + share * (x * narrowing - y * wall),
                ends[end][1] + share * (y * narrowing + x * wall),
            ])
        });
        println!(r#"<polygon points="{}"/>"#, corners.join(" "));
    }
    println!("</g>");
}

fn draw_comb(route: &Spline<2>) -> Result<()> {
    let mut teeth = String::new();
    for (t, [x, y]) in route.divide(200)? {
        let [dx, dy] = route.derivative(t, 1)?;
        let length = TOOTH * MIN_RADIUS * route.curvature(t)? / (dx * dx + dy * dy).sqrt();
        teeth += &format!("M{}L{}", pair([x, y]), pair([x + length * dy, y - length * dx]));
    }
    println!(r##"<path d="{teeth}" stroke="#e8833a" stroke-width="0.8"/>"##);
    Ok(())
}

fn pair([x, y]: [f64; 2]) -> String {
    format!("{x:.1},{y:.1}")
}
