//! A curve to work on, and a measure of time and memory.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::f64::consts::TAU;
use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Instant;

use meqspline::{Method, Options, Spline};

pub const TOLERANCE: f64 = 0.001;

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
pub fn gear<const D: usize>(count: u32, turn: f64) -> Spline<D> {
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
pub fn measure<T>(count: u32, work: impl Fn() -> T) -> [f64; 2] {
    let (mut best, start, before) = (f64::INFINITY, Instant::now(), IN_USE.load(Relaxed));
    PEAK.store(before, Relaxed);
    while start.elapsed().as_secs_f64() < 1.0 {
        let turn = Instant::now();
        black_box(work());
        best = best.min(turn.elapsed().as_secs_f64());
    }
    [best * 1e9, (PEAK.load(Relaxed) - before) as f64].map(|total| total / f64::from(count))
}
