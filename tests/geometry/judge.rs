//! Checks of regions that use none of the code that makes them: only closest points, intersections and windings.
//! The fuzzer uses them too.

use meqspline::Spline;

type Point = [f64; 2];

/// How often a cubic crosses the ray from a point to the right, upward less downward.
fn crossings(controls: [Point; 4], [x, y]: Point, depth: u32) -> i32 {
    let is_above = controls.map(|control| control[1] > y);
    if is_above.iter().all(|&above| above == is_above[0]) || controls.iter().all(|control| control[0] < x) {
        return 0;
    } else if depth == 0 || controls.iter().all(|control| control[0] > x) {
        return i32::from(is_above[3]) - i32::from(is_above[0]);
    }
    let middle = |a: Point, b: Point| [a[0].midpoint(b[0]), a[1].midpoint(b[1])];
    let [a, b, c, d] = controls;
    let (ab, bc, cd) = (middle(a, b), middle(b, c), middle(c, d));
    let (abc, bcd) = (middle(ab, bc), middle(bc, cd));
    let centre = middle(abc, bcd);
    crossings([a, ab, abc, centre], [x, y], depth - 1) + crossings([centre, bcd, cd, d], [x, y], depth - 1)
}

pub fn winding(curves: &[Spline<2>], point: Point) -> i32 {
    let closed = curves.iter().filter(|curve| curve.is_closed());
    closed.flat_map(Spline::segments).map(|segment| crossings(segment.bezier(), point, 60)).sum()
}

pub fn distance_to(curves: &[Spline<2>], point: Point) -> f64 {
    curves.iter().map(|curve| curve.closest(point).unwrap().distance).fold(f64::INFINITY, f64::min)
}

pub fn area(curves: &[Spline<2>]) -> f64 {
    curves.iter().map(|curve| curve.area().unwrap()).sum()
}

/// Points at these distances to the right of the curves, at a few uneven places on each segment.
pub fn beside(curves: &[Spline<2>], distances: &[f64]) -> Vec<Point> {
    let mut points = Vec::new();
    for (segment, u) in
        curves.iter().flat_map(Spline::segments).flat_map(|it| [0.03, 0.37, 0.81].map(|u| (it, u)))
    {
        let ([x, y], [dx, dy]) = (segment.eval(u).unwrap(), segment.derivative(u, 1).unwrap());
        let speed = dx.hypot(dy);
        points.extend(
            distances.iter().filter(|_| speed > 0.0).map(|d| [x + dy / speed * d, y - dx / speed * d]),
        );
    }
    points
}
