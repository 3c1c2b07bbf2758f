//! Offsets and intersections beside kurbo and cavalier_contours, and how time and memory grow with the points.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::f64::consts::TAU;
use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Instant;

use cavalier_contours::polyline::{PlineSource, PlineSourceMut, Polyline};
use kurbo::{BezPath, CubicBez, Line, PathSeg};
use meqspline::{Method, Options, Spline};

const TOLERANCE: f64 = 0.001;

struct Counting;
static IN_USE: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        PEAK.fetch_max(IN_USE.fetch_add(layout.size(), Relaxed) + layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        IN_USE.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// The gear of `points.hpp`. In space it waves up and down too.
fn gear<const D: usize>(count: u32, turn: f64) -> Spline<D> {
    let point = |index: u32| {
        let (angle, phase) =
            (TAU * f64::from(index) / f64::from(count), TAU * (f64::from(index) / 20.0 + turn));
        let radius = f64::from(count) / TAU + 3.0 * phase.sin();
        std::array::from_fn(|axis| [radius * angle.cos(), radius * angle.sin(), phase.cos()][axis])
    };
    let points: Vec<_> = (0..count).map(point).collect();
    Spline::new(&points, &Options::default().method(Method::Smooth).closed(true)).unwrap()
}

/// The least nanoseconds and the most bytes that the work takes, for each of so many points.
fn measure<T>(count: u32, work: impl Fn() -> T) -> [f64; 2] {
    let (mut best, start, before) = (f64::INFINITY, Instant::now(), IN_USE.load(Relaxed));
    PEAK.store(before, Relaxed);
    while start.elapsed().as_secs_f64() < 1.0 {
        let turn = Instant::now();
        black_box(work());
        best = best.min(turn.elapsed().as_secs_f64());
    }
    [best * 1e9, (PEAK.load(Relaxed) - before) as f64].map(|total| total / f64::from(count))
}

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

fn growth(count: u32) {
    let (a, b, rail) = (gear::<2>(count, 0.0), gear::<2>(count, 0.37), gear::<3>(count, 0.0));
    let report = |work: &str, [time, bytes]: [f64; 2]| {
        eprintln!("{work} on {count} points: {time:.0} ns and {bytes:.0} bytes a point")
    };
    let t: Vec<_> = rail.point_params().map(|t| t + 0.1).collect();
    report("intersect", measure(count, || a.clone().intersect(&b.clone())));
    report("offset", measure(count, || a.clone().offset(4.0, TOLERANCE)));
    report("arcs", measure(count, || a.arcs(TOLERANCE)));
    report("frames", measure(count, || rail.clone().frames(&t, None, &mut vec![[[0.0; 3]; 3]; t.len()])));
    let jitter = |index: usize| (index * index % 1009) as f64 / 1009.0 * 0.1;
    let scan = a.divide(10 * count as usize).unwrap().enumerate();
    let scan: Vec<_> =
        scan.map(|(index, (_, [x, y]))| [x + jitter(index), y + jitter(7 * index + 1)]).collect();
    let [time, bytes] = measure(10 * count, || Spline::fit(&scan, 0.1, true, &[]));
    eprintln!("fit on {} points: {time:.0} ns and {bytes:.0} bytes a point", scan.len());
}

fn main() {
    beside_peers(1000);
    [10_000, 100_000].into_iter().for_each(growth);
}
