use std::f64::consts::TAU;

use meqspline::{Constraint, Knots, Method, Options, Spline};
use proptest::test_runner::{Config, RngSeed};

pub const LOCAL_METHODS: [Method; 8] = [
    Method::MinEnergy,
    Method::CatmullRom,
    Method::Cardinal { tension: 0.3 },
    Method::KochanekBartels { tension: 0.1, bias: 0.4, continuity: -0.3 },
    Method::Round,
    Method::Smooth,
    Method::Taut,
    Method::SmoothTaut,
];

pub fn methods() -> impl Iterator<Item = Method> + Clone {
    LOCAL_METHODS.into_iter().chain([Method::Fair])
}

pub fn seeded() -> Config {
    Config { cases: 128, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// The numbers in each row below the header.
pub fn rows(csv: &str) -> impl Iterator<Item = Vec<f64>> {
    csv.lines().skip(1).map(|line| line.split(',').map(|field| field.parse().unwrap()).collect())
}

pub struct Random(pub u64);

impl Random {
    pub fn unit(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9e3779b97f4a7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58476d1ce4e5b9);
        ((mixed ^ mixed >> 27).wrapping_mul(0x94d049bb133111eb) >> 11) as f64 / (1u64 << 53) as f64
    }

    pub fn below(&mut self, count: usize) -> usize {
        (self.unit() * count as f64) as usize
    }

    pub fn vector<const D: usize>(&mut self) -> [f64; D] {
        std::array::from_fn(|_| 2.0 * self.unit() - 1.0)
    }

    /// A walk that turns any way, with steps that span `decades` powers of ten.
    pub fn walk<const D: usize>(&mut self, count: usize, decades: f64) -> Vec<[f64; D]> {
        let mut point = [0.0; D];
        let step = |_| {
            point = add(point, scale(self.vector(), 10f64.powf(-decades * self.unit())));
            point
        };
        (0..count).map(step).collect()
    }
}

/// Very uneven curves of every method, open and closed. Uniform knots add near-cusps and loops.
pub fn curves<const D: usize>(count: usize) -> impl Iterator<Item = Spline<D>> {
    let mut random = Random(D as u64);
    methods().cycle().take(count).map(move |method| {
        let knots = [Knots::Chordal, Knots::Centripetal, Knots::Uniform][random.below(3)];
        let options = Options::default().method(method).knots(knots).closed(random.below(2) == 1);
        let count = 2 + random.below(12);
        Spline::new(&random.walk(count, 4.0), &options).unwrap()
    })
}

pub fn beziers<const D: usize>(spline: &Spline<D>) -> Vec<[[f64; D]; 4]> {
    spline.segments().map(|segment| segment.bezier()).collect()
}

/// Points on the curve by de Casteljau's construction, `steps` + 1 a segment.
pub fn samples<const D: usize>(spline: &Spline<D>, steps: usize) -> Vec<[f64; D]> {
    let along = |controls| (0..=steps).map(move |step| casteljau(controls, step as f64 / steps as f64));
    beziers(spline).into_iter().flat_map(along).collect()
}

pub fn casteljau<const D: usize>(mut controls: [[f64; D]; 4], u: f64) -> [f64; D] {
    for index in [0, 1, 2, 0, 1, 0] {
        controls[index] = lerp(controls[index], controls[index + 1], u);
    }
    controls[0]
}

pub fn add<const D: usize>(a: [f64; D], b: [f64; D]) -> [f64; D] {
    std::array::from_fn(|axis| a[axis] + b[axis])
}

pub fn sub<const D: usize>(a: [f64; D], b: [f64; D]) -> [f64; D] {
    add(a, scale(b, -1.0))
}

pub fn scale<const D: usize>(a: [f64; D], factor: f64) -> [f64; D] {
    a.map(|component| component * factor)
}

pub fn lerp<const D: usize>(a: [f64; D], b: [f64; D], u: f64) -> [f64; D] {
    add(scale(a, 1.0 - u), scale(b, u))
}

pub fn dot<const D: usize>(a: [f64; D], b: [f64; D]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub fn norm<const D: usize>(a: [f64; D]) -> f64 {
    dot(a, a).sqrt()
}

pub fn unit<const D: usize>(a: [f64; D]) -> [f64; D] {
    scale(a, 1.0 / norm(a))
}

pub fn distance<const D: usize>(a: [f64; D], b: [f64; D]) -> f64 {
    norm(sub(a, b))
}

#[track_caller]
pub fn assert_relative(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "{found:e} is not {expected:e}");
}

#[track_caller]
pub fn assert_near<const D: usize>(found: [f64; D], expected: [f64; D], tolerance: f64) {
    assert!(distance(found, expected) <= tolerance, "{found:?} is not {expected:?}");
}

pub fn de_boor<const D: usize>(knots: &[f64], controls: &[[f64; D]], t: f64) -> [f64; D] {
    let degree = knots.len() - controls.len() - 1;
    let span = knots.partition_point(|&knot| knot <= t && knot < knots[controls.len()]) - 1;
    let mut points = controls[span - degree..=span].to_vec();
    for level in 1..=degree {
        for index in (level..=degree).rev() {
            let (from, to) = (knots[span - degree + index], knots[span + 1 + index - level]);
            points[index] = lerp(points[index - 1], points[index], (t - from) / (to - from));
        }
    }
    points[degree]
}

pub fn assert_is_its_bspline<const D: usize>(spline: &Spline<D>) {
    let bspline = spline.bspline().unwrap();
    assert_eq!(bspline.knots.len(), bspline.control_points.len() + 4);
    for t in spline.knots().windows(2).flat_map(|pair| [pair[0], pair[0].midpoint(pair[1]), pair[1]]) {
        assert_near(de_boor(&bspline.knots, &bspline.control_points, t), spline.eval(t).unwrap(), 1e-13);
    }
}

/// A closed outline of 8 to 16 points at random angles and radii, whose polygon does not cross itself.
pub fn sketch<const D: usize>(random: &mut Random) -> Vec<[f64; D]> {
    let mut angles: Vec<f64> = (0..8 + random.below(9)).map(|_| TAU * random.unit()).collect();
    angles.sort_by(f64::total_cmp);
    if angles.iter().zip(angles[1..].iter().chain([&(angles[0] + TAU)])).any(|(a, b)| b - a > TAU / 2.0) {
        return sketch(random);
    }
    let point = |angle: f64| {
        let radius = 40.0 + 60.0 * random.unit();
        let point = [radius * angle.cos(), radius * angle.sin(), 60.0 * random.unit()];
        std::array::from_fn(|axis| point[axis])
    };
    angles.into_iter().map(point).collect()
}

/// Points at uneven places on an ellipse that is up to a hundred times as long as it is wide.
pub fn convex_outline(random: &mut Random) -> Vec<[f64; 2]> {
    let (mut angles, width): (Vec<f64>, _) =
        ((0..3 + random.below(9)).map(|_| TAU * random.unit()).collect(), 100f64.powf(random.unit()));
    angles.sort_by(f64::total_cmp);
    angles.into_iter().map(|angle| [100.0 * angle.cos(), width * angle.sin()]).collect()
}

/// Each with the best score of four peers.
pub fn scored_sketches() -> impl Iterator<Item = (f64, Vec<[f64; 2]>)> {
    rows(include_str!("../data/sketches.csv")).map(|row| (row[0], row[1..].as_chunks().0.to_vec()))
}

/// The points of a file in `tests/data/shapes`.
pub fn shape<const D: usize>(name: &str) -> Vec<[f64; D]> {
    let text = std::fs::read_to_string(format!("tests/data/shapes/{name}.csv")).unwrap();
    rows(&text).map(|row| row.try_into().unwrap()).collect()
}

pub fn cross(a: [f64; 2], b: [f64; 2]) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

/// Whether two edges of polylines cross, at neither one's end.
pub fn cross_each_other(a: &[[f64; 2]], b: &[[f64; 2]]) -> bool {
    let parts = |a: &[[f64; 2]], b: &[[f64; 2]]| {
        cross(sub(a[1], a[0]), sub(b[0], a[0])) * cross(sub(a[1], a[0]), sub(b[1], a[0])) < 0.0
    };
    parts(a, b) && parts(b, a)
}

/// By brute force, on a fine polyline.
pub fn crosses_itself(spline: &Spline<2>) -> bool {
    let polyline = spline.flatten(2e-5 * spline.length().unwrap()).unwrap();
    polyline
        .windows(2)
        .enumerate()
        .any(|(index, a)| polyline[..index].windows(2).any(|b| cross_each_other(a, b)))
}

pub fn rotated(point: [f64; 3], angles: [f64; 3]) -> [f64; 3] {
    angles.iter().fold(point, |[x, y, z], angle| {
        [z, x * angle.cos() - y * angle.sin(), x * angle.sin() + y * angle.cos()]
    })
}

/// Straight from each point to the next.
pub fn polygon<const D: usize>(points: &[[f64; D]], closed: bool) -> Spline<D> {
    let corners = Vec::from_iter((0..points.len()).map(|index| (index, Constraint::Corner)));
    Spline::new(points, &Options::default().closed(closed).constraints(&corners)).unwrap()
}

pub fn even_circle(count: u32) -> Vec<[f64; 2]> {
    (0..count).map(|index| (TAU * f64::from(index) / f64::from(count)).sin_cos().into()).collect()
}

/// The most that a curve's x and y miss a circle around the origin.
pub fn radial_error<const D: usize>(spline: &Spline<D>, radius: f64) -> f64 {
    samples(spline, 100)
        .into_iter()
        .map(|point| (point[0].hypot(point[1]) - radius).abs())
        .fold(0.0, f64::max)
}

#[track_caller]
pub fn assert_same_shape<const D: usize>(
    found: &[[[f64; D]; 4]],
    expected: &[[[f64; D]; 4]],
    tolerance: f64,
) {
    assert_eq!(found.len(), expected.len());
    for (&found, &expected) in found.as_flattened().iter().zip(expected.as_flattened()) {
        assert_near(found, expected, tolerance);
    }
}

/// Requires a curve that is its own mirror image in the line x = `axis`.
#[track_caller]
pub fn assert_symmetric(spline: &Spline<2>, axis: f64, tolerance: f64) {
    let mut image = beziers(spline);
    image.as_flattened_mut().reverse();
    image.as_flattened_mut().iter_mut().for_each(|point| point[0] = 2.0 * axis - point[0]);
    assert_same_shape(&beziers(spline), &image, tolerance);
}

/// How many segments lie between two points.
pub fn cubics_a_span(method: Method) -> usize {
    if matches!(method, Method::Smooth | Method::SmoothTaut) { 3 } else { 1 }
}
