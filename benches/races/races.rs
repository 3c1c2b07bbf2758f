//! Offsets and intersections beside kurbo and cavalier_contours.

#[path = "../shared/mod.rs"]
mod shared;

use cavalier_contours::polyline::{PlineSource, PlineSourceMut, Polyline};
use kurbo::{BezPath, CubicBez, Line, PathSeg};
use meqspline::Spline;
use shared::{TOLERANCE, gear, measure};

fn race<A, B>(work: &str, count: u32, ours: impl Fn() -> A, peer: &str, theirs: impl Fn() -> B) {
    let ([ours, _], [theirs, _]) = (measure(count, ours), measure(count, theirs));
    println!("| {work}, a point | 2 | {count} | {ours:.1} | {peer} | {theirs:.1} | {:.2} |", theirs / ours);
}

fn to_cavalier(spline: &Spline<2>) -> Polyline {
    let (mut polyline, rows) = (Polyline::new_closed(), spline.arcs(TOLERANCE).unwrap());
    rows[..rows.len() - 1].iter().for_each(|&[x, y, bulge]| polyline.add(x, y, bulge));
    polyline
}

fn beside_peers(count: u32) {
    let (a, b) = (gear::<2>(count, 0.0), gear::<2>(count, 0.37));
    let (arcs_a, arcs_b) = (to_cavalier(&a), to_cavalier(&b));
    let cubic =
        |[a, b, c, d]: [[f64; 2]; 4]| CubicBez::new((a[0], a[1]), (b[0], b[1]), (c[0], c[1]), (d[0], d[1]));
    let cubics: Vec<_> = a.segments().map(|segment| cubic(segment.bezier())).collect();
    race(
        "intersect",
        count,
        || a.clone().intersect(&b.clone()),
        "cavalier_contours",
        || arcs_a.find_intersects(&arcs_b),
    );
    for (work, distance) in [("offset", 0.5), ("offset past the least radius", 4.0)] {
        let ours = || a.clone().offset(distance, TOLERANCE);
        race(work, count, ours, "cavalier_contours", || arcs_a.parallel_offset(distance));
        race(work, count, ours, "kurbo, which cuts nothing away", || {
            let mut path = BezPath::new();
            cubics
                .iter()
                .for_each(|&cubic| kurbo::offset::offset_cubic(cubic, distance, TOLERANCE, &mut path));
        });
    }
    let line = Line::new((-1e6, 1.0), (1e6, 1.0));
    let theirs =
        || cubics.iter().map(|&cubic| PathSeg::Cubic(cubic).intersect_line(line).len()).sum::<usize>();
    race(
        "intersect a line, cold cache",
        count,
        || a.clone().intersect_line([0.0, 1.0], [1.0, 0.0]),
        "kurbo",
        theirs,
    );
    race("intersect a line, warm cache", count, || a.intersect_line([0.0, 1.0], [1.0, 0.0]), "kurbo", theirs);
}

fn main() {
    beside_peers(1000);
}
