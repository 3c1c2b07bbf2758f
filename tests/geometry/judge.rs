//! Checks of regions that use none of the code that makes them: only closest points, intersections and windings.
//! The fuzzer uses them too.

use meqspline::{Fill, Operation, RegionOptions, Spline, combine_regions, offset_region};

type Point = [f64; 2];

/// What was wrong, if anything.
pub type Verdict = Result<(), String>;

pub const OPERATIONS: [Operation; 4] =
    [Operation::Union, Operation::Intersection, Operation::Difference, Operation::Xor];

macro_rules! require {
    ($condition:expr, $($message:tt)*) => {
        let holds: bool = $condition;
        if !holds { return Err(format!($($message)*)); }
    };
}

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

pub fn is_inside(curves: &[Spline<2>], fill: Fill, point: Point) -> bool {
    let winding = winding(curves, point);
    if fill == Fill::EvenOdd { winding % 2 != 0 } else { winding != 0 }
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

/// The segments within a `radius` of a point.
fn near(curves: &[Spline<2>], point: Point, radius: f64) -> Vec<[Point; 4]> {
    let is_near = |&controls: &[Point; 4]| {
        Spline::from_beziers(&[controls]).is_ok_and(|it| distance_to(&[it], point) <= radius)
    };
    curves.iter().flat_map(Spline::segments).map(|segment| segment.bezier()).filter(is_near).collect()
}

/// The curves are closed, have material just on their left, never cross, and each hole follows its outline.
pub fn is_a_region(curves: &[Spline<2>]) -> Verdict {
    let mut outline = 0;
    for (index, curve) in curves.iter().enumerate() {
        require!(curve.is_closed(), "curve {index} is open");
        let [low, high] = curve.bounds();
        let hair = 1e-11 * (high[0] - low[0] + high[1] - low[1]) + 1e-13 * (low[0].abs() + low[1].abs());
        let (own, is_hole) = (&curves[index..=index], curve.area().unwrap() < 0.0);
        require!(index > 0 || !is_hole, "a hole comes first");
        outline = if is_hole { outline } else { index };
        for (side, expected) in [(-hair, 1), (hair, 0)] {
            for point in beside(own, &[side]) {
                let is_right = winding(curves, point) == expected
                    && (expected == 0 || winding(&curves[outline..=index], point) == 1);
                // Beside another segment, or on a speck of a hairpin, the point may have crossed the boundary twice.
                require!(
                    is_right || near(curves, point, 1e3 * hair).len() > 1,
                    "curve {index} has a wrong side or place at {point:?}"
                );
            }
        }
        // Curves may touch. Where they cross, a winding nearby is neither 0 nor 1.
        for other in &curves[..=index] {
            let places =
                if std::ptr::eq(other, curve) { curve.intersect_self() } else { curve.intersect(other) };
            for [x, y] in places.unwrap().into_iter().map(|[t, _]| curve.eval(t).unwrap()) {
                for (step, radius) in
                    (0..16).flat_map(|step| [1e1, 1e4, 1e7].map(|times| (step, times * hair)))
                {
                    let (sine, cosine) = (0.1 + 0.39 * f64::from(step)).sin_cos();
                    let point = [x + radius * cosine, y + radius * sine];
                    let is_sound =
                        (0..=1).contains(&winding(curves, point)) || distance_to(curves, point) < hair;
                    require!(is_sound, "curves cross at {:?}", [x, y]);
                }
            }
        }
    }
    Ok(())
}

/// The `result` holds just the points that `is_wanted` picks, but for those within `tolerance` of the `sources`.
fn holds_just(
    result: &[Spline<2>],
    sources: &[Spline<2>],
    tolerance: f64,
    is_wanted: impl Fn(Point) -> bool,
) -> Verdict {
    is_a_region(result)?;
    for point in beside(result, &[0.0]) {
        require!(distance_to(sources, point) <= tolerance, "{point:?} is not on a source");
    }
    let sides = [-30.0, -1.1, 1.1, 30.0].map(|times| times * tolerance);
    for point in [beside(sources, &sides), beside(result, &sides)].concat() {
        let is_right =
            (winding(result, point) == 1) == is_wanted(point) || distance_to(sources, point) <= tolerance;
        require!(is_right, "{point:?} is on the wrong side");
    }
    Ok(())
}

pub fn is_cleaned(result: &[Spline<2>], curves: &[Spline<2>], fill: Fill, tolerance: f64) -> Verdict {
    holds_just(result, curves, tolerance, |point| is_inside(curves, fill, point))
}

pub fn is_combined(
    result: &[Spline<2>],
    [a, b]: [&[Spline<2>]; 2],
    operation: Operation,
    fill: Fill,
    tolerance: f64,
) -> Verdict {
    holds_just(result, &[a, b].concat(), tolerance, |point| {
        let [in_a, in_b] = [a, b].map(|curves| is_inside(curves, fill, point));
        match operation {
            Operation::Union => in_a || in_b,
            Operation::Intersection => in_a && in_b,
            Operation::Difference => in_a && !in_b,
            _ => in_a != in_b,
        }
    })
}

/// The `result` is the round offset of a clean `region`, with any open curves among it as lines.
pub fn is_offset(result: &[Spline<2>], region: &[Spline<2>], distance: f64, tolerance: f64) -> Verdict {
    is_a_region(result)?;
    // How far a point is outside the true offset. That is negative inside.
    let excess = |point: Point| {
        distance_to(region, point) * if winding(region, point) == 0 { 1.0 } else { -1.0 } - distance
    };
    for point in beside(result, &[0.0]) {
        require!(excess(point).abs() <= tolerance, "{point:?} is off by {}", excess(point));
    }
    let (step, sides) = (1.1 * tolerance, [-30.0, -2.0, 2.0, 30.0].map(|times| times * tolerance));
    let depths = [distance - step, distance + step, 0.5 * distance, -distance - step, -distance + step];
    for point in [beside(region, &depths), beside(result, &sides)].concat() {
        let excess = excess(point);
        let is_right = excess.abs() <= tolerance || (winding(result, point) == 1) == (excess < 0.0);
        require!(is_right, "{point:?} is on the wrong side, by {excess}");
    }
    Ok(())
}

/// The `paths` keep the `distance` from the left of a curve, and pass every place there where the tool has room.
pub fn is_the_whole_path(paths: &[Spline<2>], curve: &Spline<2>, distance: f64, tolerance: f64) -> Verdict {
    let source = std::slice::from_ref(curve);
    for point in beside(paths, &[0.0]) {
        require!((distance_to(source, point) - distance.abs()).abs() <= tolerance, "{point:?} is off");
    }
    // Within a few tolerances of a neck, a slip or a tiny island, either answer is allowed.
    let reach = distance + (8.0 * tolerance).copysign(distance);
    for (tool, larger) in beside(source, &[-distance]).into_iter().zip(beside(source, &[-reach])) {
        let has_room = distance_to(source, larger) >= reach.abs() * (1.0 - 1e-12);
        // The tool does not go around the far side of a slip, which lies against the curve's own winding.
        let is_on_far_side = || {
            let expected = i32::from(distance > 0.0) - i32::from(curve.area().unwrap() < 0.0);
            winding(source, tool) != expected && paths.iter().all(Spline::is_closed)
        };
        require!(
            !has_room
                || distance_to(paths, tool) <= 2.0 * tolerance
                || (curve.is_closed() && is_on_far_side()),
            "{tool:?} is missing"
        );
    }
    Ok(())
}

pub fn is_within(inner: &[Spline<2>], outer: &[Spline<2>], tolerance: f64) -> Verdict {
    for point in beside(inner, &[0.0]) {
        require!(
            winding(outer, point) == 1 || distance_to(outer, point) <= tolerance,
            "{point:?} sticks out"
        );
    }
    Ok(())
}

fn offset(curves: &[Spline<2>], distance: f64, tolerance: f64, fill: Fill) -> Result<Vec<Spline<2>>, String> {
    offset_region(curves, distance, tolerance, &RegionOptions::default().fill(fill))
        .map_err(|error| error.to_string())
}

/// Cleans some curves and offsets them, and checks both.
pub fn offsets(curves: &[Spline<2>], distance: f64, tolerance: f64, fill: Fill) -> Verdict {
    let mut region = offset(curves, 0.0, tolerance, fill)?;
    is_cleaned(&region, curves, fill, tolerance)?;
    region.extend(curves.iter().filter(|curve| !curve.is_closed() && distance > 0.0).cloned());
    is_offset(&offset(curves, distance, tolerance, fill)?, &region, distance, tolerance)
}

/// Gives some closed curves a width, and checks that against the same curves as open halves.
pub fn strokes(curves: &[Spline<2>], distance: f64, tolerance: f64) -> Verdict {
    let halves = |curve: &Spline<2>| {
        let end = *curve.domain().end();
        [[0.0, 0.5], [0.5, 1.0]].map(|[from, to]| curve.trim(from * end, to * end).unwrap())
    };
    let lines = Vec::from_iter(curves.iter().flat_map(halves));
    is_offset(&offset(curves, distance, tolerance, Fill::None)?, &lines, distance, tolerance)
}

/// Checks all four booleans, and that their areas add up.
pub fn booleans(a: &[Spline<2>], b: &[Spline<2>], tolerance: f64, fill: Fill) -> Verdict {
    let mut areas = [0.0; 4];
    for (operation, own) in OPERATIONS.into_iter().zip(&mut areas) {
        let result = combine_regions(a, b, operation, tolerance, fill).map_err(|error| error.to_string())?;
        is_combined(&result, [a, b], operation, fill, tolerance)
            .map_err(|message| format!("{operation:?}: {message}"))?;
        *own = area(&result);
    }
    let [union, intersection, difference, xor] = areas;
    let (of_a, of_b) = (area(&offset(a, 0.0, tolerance, fill)?), area(&offset(b, 0.0, tolerance, fill)?));
    let slack = tolerance * a.iter().chain(b).map(|curve| curve.length().unwrap()).sum::<f64>();
    for miss in
        [union + intersection - of_a - of_b, difference + intersection - of_a, xor + intersection - union]
    {
        require!(miss.abs() <= slack, "the areas are off by {miss}");
    }
    Ok(())
}
