//! Shapes to make regions of: exact ones, and random ones with the slips that real drawings have.

use meqspline::{Constraint, Method, Options, Spline};

use crate::support::*;

pub type Bezier = [[f64; 2]; 4];

pub fn line(from: [f64; 2], to: [f64; 2]) -> Bezier {
    [from, lerp(from, to, 1.0 / 3.0), lerp(from, to, 2.0 / 3.0), to]
}

/// A closed curve of straight cubics, as a drawing program would store it.
pub fn drawn_polygon(points: &[[f64; 2]]) -> Spline<2> {
    let sides = (0..points.len()).map(|index| line(points[index], points[(index + 1) % points.len()]));
    Spline::from_beziers(&Vec::from_iter(sides)).unwrap()
}

pub fn rectangle([left, bottom]: [f64; 2], [right, top]: [f64; 2]) -> Spline<2> {
    drawn_polygon(&[[left, bottom], [right, bottom], [right, top], [left, top]])
}

/// So many cubics along a circle, between two angles in degrees.
pub fn arc(centre: [f64; 2], radius: f64, [from, to]: [f64; 2], count: u32) -> Vec<Bezier> {
    let step = (to - from).to_radians() / f64::from(count);
    let handle = 4.0 / 3.0 * (step / 4.0).tan() * radius;
    let at = |index: u32, lead: f64| {
        let (sine, cosine) = (from.to_radians() + step * f64::from(index)).sin_cos();
        add(centre, [radius * cosine - lead * sine, radius * sine + lead * cosine])
    };
    (0..count)
        .map(|index| [at(index, 0.0), at(index, handle), at(index + 1, -handle), at(index + 1, 0.0)])
        .collect()
}

pub fn circle(centre: [f64; 2], radius: f64) -> Spline<2> {
    Spline::from_beziers(&arc(centre, radius, [0.0, 360.0], 16)).unwrap()
}

pub fn mapped(curve: &Spline<2>, map: impl Fn([f64; 2]) -> [f64; 2]) -> Spline<2> {
    Spline::from_beziers(&Vec::from_iter(beziers(curve).into_iter().map(|controls| controls.map(&map))))
        .unwrap()
}

pub fn turned([x, y]: [f64; 2], angle: f64) -> [f64; 2] {
    [x * angle.cos() - y * angle.sin(), x * angle.sin() + y * angle.cos()]
}

/// A closed curve about 200 across. It may be round, have corners, cross itself, or lie on a coarse grid, where
/// edges overlap and handles have no length.
pub fn outline(random: &mut Random) -> Spline<2> {
    let on_grid = |random: &mut Random| [0; 2].map(|_| 40.0 * random.below(5) as f64 - 80.0);
    let curve = match random.below(6) {
        0 => drawn_polygon(
            &[vec![[-80.0, -40.0], [40.0, -40.0]], (0..5).map(|_| on_grid(random)).collect()].concat(),
        ),
        1 => {
            let nodes = [[-80.0, 0.0], [80.0, 40.0], on_grid(random), [-80.0, 0.0]];
            let segments = nodes.windows(2).map(|ends| [ends[0], on_grid(random), on_grid(random), ends[1]]);
            Spline::from_beziers(&Vec::from_iter(segments)).unwrap()
        }
        2 => {
            Spline::from_beziers(&arc(on_grid(random), 20.0 * (1 + random.below(4)) as f64, [0.0, 360.0], 4))
                .unwrap()
        }
        kind => {
            let points = if kind == 3 {
                (0..6).map(|_| scale(random.vector(), 100.0)).collect()
            } else {
                sketch(random)
            };
            let corners = Vec::from_iter(
                (0..points.len()).filter(|_| random.below(3) == 0).map(|index| (index, Constraint::Corner)),
            );
            let method = [Method::MinEnergy, Method::Round, Method::Taut][random.below(3)];
            Spline::new(&points, &Options::default().method(method).closed(true).constraints(&corners))
                .unwrap()
        }
    };
    if random.below(3) == 0 { curve.reversed().unwrap() } else { curve }
}

/// The same closed curve with slips of up to this `size` at some nodes: specks, loops, spikes and stray handles.
pub fn with_slips(curve: &Spline<2>, size: f64, random: &mut Random) -> Spline<2> {
    let mut segments: Vec<Bezier> = Vec::new();
    for mut controls in beziers(curve) {
        let (node, size) = (controls[0], size * [1.0, 0.1, 1e-4, 1e-9][random.below(4)]);
        let [a, b] = [0; 2].map(|_| add(node, scale(random.vector(), 0.7 * size)));
        match random.below(8) {
            0 => segments.extend([line(node, a), line(a, b), line(b, node)]),
            1 => segments.extend([line(node, a), line(a, node)]),
            2 => segments.push([node, a, b, node]),
            3 => {
                segments.push(line(node, a));
                (controls[0], controls[1]) = (a, add(controls[1], sub(a, node)));
            }
            4 if controls == line(node, controls[3]) => controls[1] = a,
            _ => (),
        }
        segments.push(controls);
    }
    Spline::from_beziers(&segments).unwrap()
}

/// One to three outlines with slips.
pub fn drawing(slip: f64, random: &mut Random) -> Vec<Spline<2>> {
    (0..1 + random.below(3)).map(|_| with_slips(&outline(random), slip, random)).collect()
}
