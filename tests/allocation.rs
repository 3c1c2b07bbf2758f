//! What the library allocates, and that it survives the failure of each allocation in turn.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::null_mut;

use meqspline::{
    ArcOptions, BSplineOptions, Constraint, ErrorKind, Fill, FitOptions, Join, Knots, Measure, Method,
    Operation, Options, RegionOptions, Result, RouteOptions, Spline, blend, choose, combine_regions,
    contains, ffi, join_curves, offset_region,
};

thread_local! {
    /// How many more allocations succeed on this thread.
    static ALLOWED: Cell<usize> = const { Cell::new(usize::MAX) };
    /// How many more bytes this thread may hold.
    static ROOM: Cell<isize> = const { Cell::new(isize::MAX / 2) };
    static BYTES: Cell<usize> = const { Cell::new(0) };
}

struct Rationed;

unsafe impl GlobalAlloc for Rationed {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let Some(left) = ALLOWED.get().checked_sub(1).filter(|_| layout.size() as isize <= ROOM.get()) else {
            return null_mut();
        };
        ROOM.set(ROOM.get() - layout.size() as isize);
        ALLOWED.set(left);
        BYTES.set(BYTES.get() + layout.size());
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        ROOM.set(ROOM.get() + layout.size() as isize);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Rationed = Rationed;

fn rationed<T>(allocations: usize, work: impl FnOnce() -> T) -> T {
    ALLOWED.set(allocations);
    let result = work();
    ALLOWED.set(usize::MAX);
    result
}

fn capped<T>(bytes: isize, work: impl FnOnce() -> T) -> T {
    ROOM.set(bytes);
    let result = work();
    ROOM.set(isize::MAX / 2);
    result
}

fn zigzag(count: usize) -> Vec<[f64; 2]> {
    (0..count).map(|index| [index as f64 / 4.0, (index * index % 7) as f64]).collect()
}

#[test]
fn tangents_of_local_methods_allocate_nothing() {
    let mut points = zigzag(100);
    (points[50], points[99]) = (points[49], points[0]);
    let (mut leaving, mut arriving) = (points.clone(), points.clone());
    for method in ffi::MEQ_METHOD_MIN_ENERGY..=ffi::MEQ_METHOD_ROUND {
        let options = ffi::meq_options { method, closed: method % 2, ..Default::default() };
        let (leaving, arriving) = (leaving.as_mut_ptr().cast(), arriving.as_mut_ptr().cast());
        let status = rationed(0, || unsafe {
            ffi::meq_tangents(points.as_ptr().cast(), 100, 2, &options, leaving, arriving)
        });
        assert_eq!(status, ffi::MEQ_OK);
    }
}

#[test]
fn a_default_spline_takes_40_bytes_a_point() {
    let points = zigzag(10_000);
    BYTES.set(0);
    assert_eq!(Spline::new(&points, &Options::default()).unwrap().eval(0.0), Ok(points[0]));
    assert!(BYTES.get() <= 40 * points.len() + 8);
}

#[test]
fn a_smooth_spline_takes_under_200_bytes_a_point_even_with_a_corner() {
    let (points, smooth) = (zigzag(10_000), Options::default().method(Method::Smooth));
    for (options, bytes) in [(smooth, 144), (smooth.constraints(&[(9, Constraint::Corner)]), 192)] {
        BYTES.set(0);
        assert_eq!(Spline::new(&points, &options).unwrap().eval(0.0), Ok(points[0]));
        assert!(BYTES.get() <= bytes * points.len() + 200);
    }
}

#[test]
fn any_allocation_may_fail() {
    let (mut points, knots): (_, Vec<f64>) = (zigzag(20), (0..20).map(f64::from).collect());
    points[15] = points[14];
    let plain =
        Options::default().knots(Knots::Given(&knots)).constraints(&[(3, Constraint::Direction([1.0, 0.0]))]);
    type Call = fn(&mut Spline<2>) -> Result<()>;
    let calls: &[Call] = &[
        |spline| spline.try_clone().map(drop),
        |spline| spline.length().map(drop),
        |spline| spline.closest([0.0; 2]).map(drop),
        |spline| spline.flatten(1e-5).map(drop),
        |spline| spline.bspline().map(drop),
        |spline| spline.trim(0.5, 9.5).map(drop),
        |spline| Spline::<2>::from_bytes(&spline.to_bytes()?).map(drop),
        |spline| spline.reversed().map(drop),
        |spline| spline.c1_pieces().map(drop),
        |_| Spline::from_beziers(&[[[0.0; 2], [1.0; 2], [2.0; 2], [3.0; 2]]]).map(drop),
        |_| {
            Spline::fit(&[[0.0; 2], [5.0, 0.0], [5.0, 0.5], [1.0, 7.0], [0.0, 3.0]], 0.01, true, &[])
                .map(drop)
        },
        |_| Spline::fit(&[[0.0; 2], [5.0, 0.0], [5.0, 0.5], [1.0, 7.0]], 1e-20, false, &[1]).map(drop),
        |_| {
            let options = FitOptions::default().polyline(true).start_direction([0.0, 1.0]);
            Spline::fit_with(&[[0.0; 2], [5.0, 0.0], [5.0, 0.5], [1.0, 7.0]], 0.1, &options).map(drop)
        },
        |_| {
            let step = |index: usize| [index.min(20), index.saturating_sub(20)].map(|whole| whole as f64);
            let zigzag = |index: usize| step(index).map(|whole| whole + 0.4 * (index % 2) as f64);
            let jagged: [_; 40] = std::array::from_fn(zigzag);
            Spline::fit_with(&jagged, 1.0, &FitOptions::default().corner_angle(0.7)).map(drop)
        },
        |spline| spline.intersect(&spline.reversed()?).map(drop),
        |spline| spline.intersect_self().map(drop),
        |spline| spline.closest_near([0.0; 2], 3.0).map(drop),
        |_| {
            let options = RouteOptions::default().min_radius(1.0).start_direction([1.0, 0.0]);
            Spline::route(&[[0.0; 2], [5.0, 0.0], [9.0, 0.0], [9.0, 7.0]], &[1.0, 0.0, 1.0, 1.0], &options)
                .map(drop)
        },
        |spline| spline.intersect_line([0.0, 1.5], [1.0, 0.0]).map(drop),
        |spline| spline.arcs(0.1).map(drop),
        |spline| spline.arcs_with(0.1, &ArcOptions::default().resolution(0.001)).map(drop),
        |_| {
            let points = [[0.0; 3], [5.0, 0.0, 0.0], [0.0, 0.5, 3.0], [1.0, 7.0, 0.0]];
            Spline::new(&points, &Options::default().closed(true))?.frames(&[1.0], None, &mut [[[0.0; 3]; 3]])
        },
        |spline| spline.move_point(14, [9.0; 2]),
        |spline| spline.insert_point(6, [9.0; 2], Some(5.5)),
        |spline| spline.remove_point(3),
        |spline| spline.constrain(9, Some(Constraint::Line)),
        |spline| spline.constrain(8, Some(Constraint::Corner)),
        |_| {
            choose(
                &[[0.0; 3], [5.0, 0.0, 0.0], [0.0, 0.5, 0.0], [1.0, 7.0, 0.0]],
                &[Options::default().method(Method::Fair)],
                Measure::Score,
            )
            .map(drop)
        },
    ];
    for (method, call) in [Method::MinEnergy, Method::Fair, Method::Smooth, Method::Taut, Method::SmoothTaut]
        .into_iter()
        .flat_map(|method| calls.iter().map(move |call| (method, call)))
    {
        let original = Spline::new(&points, &plain.method(method)).unwrap();
        for allocations in 0.. {
            let mut spline = original.clone();
            let Err(error) = rationed(allocations, || call(&mut spline)) else { break };
            assert_eq!(error.kind(), ErrorKind::Memory);
            assert!(
                spline.segments().eq(original.segments())
                    && spline.point_params().eq(original.point_params())
            );
        }
    }
}

#[test]
fn any_allocation_may_fail_as_geometry_comes_in() {
    let (points, knots) = (zigzag(12), Vec::from_iter((0..18).map(f64::from)));
    let wave = Spline::new(&points, &Options::default().method(Method::Smooth)).unwrap();
    let cuts = [[0.0, 9.0], [9.0, 9.001], [9.001, 9.002], [9.002, 20.0], [0.0, 9.0]];
    let parts = cuts.map(|[from, to]| wave.trim(from, to).unwrap());
    let (same, rows) = ([[1.0, 0.0], [0.0, 1.0]], [[0.0, 0.0, 2.0], [1.0, 0.0, 0.0], [1.0, 1.0, -0.3]]);
    let far = wave.transformed(&same, [1e6; 2]).unwrap();
    let calls: &[&dyn Fn() -> Result<()>] = &[
        &|| Spline::from_bspline(&knots[..16], &points, 3, &BSplineOptions::default()).map(drop),
        &|| Spline::from_bspline(&knots, &points, 5, &BSplineOptions::default().tolerance(0.01)).map(drop),
        &|| Spline::from_arcs(&rows, 1e-6, true)?.corners().map(drop),
        &|| contains(&[Spline::from_arcs(&rows, 0.1, true)?], &points, Fill::NonZero).map(drop),
        &|| join_curves(&parts, 0.01).map(drop),
        &|| far.transformed(&same, [-1e6; 2]).map(drop),
        &|| wave.inflections().map(drop),
        &|| Spline::from_arcs(&rows, 1e-6, true)?.filleted(&[0.01], 1e-6).map(drop),
        &|| match Spline::from_arcs(&rows, 1e-6, true)?.filleted(&[9.0], 1e-6) {
            Err(error) if error.kind() == ErrorKind::Argument => Ok(()),
            other => other.map(drop),
        },
        &|| blend(&parts[3], &parts[0]).map(drop),
    ];
    for call in calls {
        let is_enough = |count| {
            rationed(count, call).map_err(|error| assert_eq!(error.kind(), ErrorKind::Memory)).is_ok()
        };
        assert!((0..).position(is_enough) > Some(0));
    }
}

#[test]
fn a_cache_that_cannot_be_repaired_is_built_anew() {
    let original = Spline::new(&zigzag(100), &Options::default()).unwrap();
    let answers = |spline: &Spline<2>| (spline.length().unwrap(), spline.closest([9.0; 2]).unwrap());
    for allocations in 0..20 {
        let mut spline = original.clone();
        answers(&spline);
        let _ = rationed(allocations, || spline.insert_point(50, [9.0, 9.1], None));
        assert_eq!(answers(&spline), answers(&spline.clone()));
    }
}

#[test]
fn any_allocation_of_an_offset_or_a_region_may_fail() {
    let star = |count: u32, leap: u32| {
        let tip = |index: u32| {
            (std::f64::consts::TAU * f64::from(index * leap) / f64::from(count)).sin_cos().into()
        };
        let corners = Vec::from_iter((0..count as usize).map(|index| (index, Constraint::Corner)));
        Spline::new(
            &Vec::from_iter((0..count).map(tip)),
            &Options::default().closed(true).constraints(&corners),
        )
        .unwrap()
    };
    let closed = |count| Spline::new(&zigzag(count), &Options::default().closed(true)).unwrap();
    let (open, round) = (Spline::new(&zigzag(20), &Options::default()).unwrap(), RegionOptions::default());
    let (small, large, tangle) = ([closed(20)], [closed(3000)], [star(61, 30)]);
    let calls: &[&dyn Fn() -> Result<Vec<Spline<2>>>] = &[
        &|| open.offset(0.3, 0.01),
        &|| small[0].offset(-0.3, 0.01),
        &|| tangle[0].offset(0.5, 0.01),
        &|| offset_region(&[&small[0], &open], 0.3, 0.01, &round.join(Join::Miter)),
        &|| offset_region(&tangle, 0.0, 1e-6, &round.fill(Fill::EvenOdd)),
        &|| offset_region(&large, 0.0, 1e-6, &round),
        &|| combine_regions(&small, &small, Operation::Union, 0.01, Fill::NonZero),
    ];
    for call in calls {
        // Each of the first few hundred fails in turn, and then ever fewer of the later ones.
        let mut counts = std::iter::successors(Some(0), |count| Some(count + 1 + count / 256 * count / 64));
        let is_enough = |count| is_done_or_out_of_memory(rationed(count, call));
        assert!(counts.position(is_enough) > Some(20));
    }
}

fn is_done_or_out_of_memory<T>(result: Result<T>) -> bool {
    result.map_err(|error| assert_eq!(error.kind(), ErrorKind::Memory)).is_ok()
}

/// The least cap, to within an eighth, under which some work succeeds. Under all lesser ones it fails cleanly.
fn least_cap<T>(work: impl Fn() -> Result<T>) -> isize {
    let mut caps = std::iter::successors(Some(1 << 16), |bytes| Some(bytes + bytes / 8));
    caps.find(|&bytes| is_done_or_out_of_memory(capped(bytes, &work))).unwrap()
}

#[test]
fn a_hatch_takes_memory_in_proportion_however_it_is_turned() {
    let bytes_a_bar = |count: u32, degrees: f64| {
        let ((sine, cosine), width) = (degrees.to_radians().sin_cos(), f64::from(count));
        let bar = |y: f64| {
            let corners = [[0.0, y], [width, y], [width, y + 0.5], [0.0, y + 0.5]];
            let [a, b, c, d] = corners.map(|[x, y]| [x * cosine - y * sine, x * sine + y * cosine]);
            Spline::from_beziers(&[[a, a, b, b], [b, b, c, c], [c, c, d, d], [d, d, a, a]]).unwrap()
        };
        let bars = Vec::from_iter((0..count).map(f64::from).map(bar));
        let clean = || offset_region(&bars, 0.0, 0.001, &RegionOptions::default());
        assert_eq!(clean().unwrap().len(), bars.len());
        least_cap(clean) / count as isize
    };
    let needs = [(900, 0.0), (900, 45.0), (900, 90.0), (9000, 0.0)]
        .map(|(count, degrees)| bytes_a_bar(count, degrees));
    assert!(needs.iter().all(|&need| needs.iter().all(|&other| need <= 2 * other)), "{needs:?}");
}
