//! Sequences of C calls. None may panic or hang, and none may succeed with a NaN.

#![no_main]

use std::ptr::{null, null_mut};

use libfuzzer_sys::arbitrary::{self, Arbitrary};
use meqspline::ffi::*;

/// Small whole numbers make repeats, lines and cusps likely; the others reach the limits.
#[derive(Arbitrary, Clone, Copy, Debug)]
enum Number {
    Small(i8),
    Tiny(i8),
    Scaled(i8, i8),
    Any(f64),
}

impl Number {
    fn get(self) -> f64 {
        match self {
            Self::Small(value) => f64::from(value) / 4.0,
            Self::Tiny(value) => f64::from(value % 3),
            Self::Scaled(value, exponent) => f64::from(value) * 2f64.powi(4 * i32::from(exponent)),
            Self::Any(value) => value,
        }
    }
}

fn doubles(numbers: &[Number]) -> Vec<f64> {
    numbers.iter().map(|number| number.get()).collect()
}

#[derive(Arbitrary, Debug)]
enum Call {
    Move(u8, [Number; 3]),
    Insert(u8, [Number; 3], Option<Number>),
    Remove(u8),
    Constrain(u8, u8, [Number; 3]),
    Eval(Vec<Number>, u8),
    Sweep(u8, u8),
    Curvature(Number),
    Energy,
    Length(Number, Number),
    ParamAtLength(Number),
    Divide(u8),
    Closest([Number; 3]),
    Flatten(u8),
    Export,
    Trim(u8, u8),
    Reverse,
    Pieces,
    Area,
    Fit {
        tolerance: Number,
        closed: bool,
        polyline: bool,
        angle: u8,
        corners: Vec<u8>,
        directions: [Option<[Number; 3]>; 2],
    },
    Intersect(Option<(u8, u8)>),
    IntersectLine([Number; 2], [Number; 2]),
    Offset(i8, u8),
    OffsetRegion(i8, u8, [u8; 3], Number),
    Arcs(u8, Number),
    Frames(u8, Option<[Number; 3]>),
    Transform(Option<[Number; 9]>, [Number; 3], bool),
    Join(Vec<(u8, u8)>, u8),
    Contains([Number; 2], bool),
    Fillet(Vec<Number>, u8),
    Blend([u8; 4]),
    Corners,
    Inflections,
    FromBSpline {
        degree: u8,
        controls: Vec<([Number; 3], Number)>,
        steps: Vec<Number>,
        is_rational: bool,
        fineness: u8,
    },
    FromArcs(Vec<[Number; 3]>, Number, bool),
    Route(Vec<([Number; 2], Number)>, Number, Option<[Number; 2]>, bool),
    ClosestNear([Number; 3], u8),
    ByWayOfBeziers,
    ByWayOfBytes,
    Parabola([Number; 9], u8, Number),
    Hermite([[Number; 3]; 4], u8, Number),
}

#[derive(Arbitrary, Debug)]
struct Script {
    is_3d: bool,
    codes: [u8; 6],
    controls: Option<[Number; 4]>,
    constraints: Vec<(u8, u8, [Number; 3])>,
    points: Vec<([Number; 3], Number)>,
    calls: Vec<Call>,
}

const ROOM: usize = 4096;

/// Runs a call that may write doubles at the start and at the middle of a buffer.
fn checked(call: impl FnOnce(*mut f64, *mut f64) -> meq_status) -> Option<Vec<f64>> {
    let mut out = vec![0.0; 2 * ROOM];
    let (first, second) = out.split_at_mut(ROOM);
    let status = call(first.as_mut_ptr(), second.as_mut_ptr());
    assert!(status != MEQ_ERROR_INTERNAL && !out.iter().any(|value| value.is_nan()));
    assert!(status == MEQ_OK || out.iter().all(|&value| value == 0.0));
    (status == MEQ_OK).then_some(out)
}

/// Runs a call that makes a curve, and queries that.
fn examine(dim: usize, make: impl FnOnce(*mut *mut meq_spline) -> meq_status) -> meq_status {
    let mut made = null_mut();
    let status = make(&mut made);
    if status == MEQ_OK {
        for call in [Call::Export, Call::Energy, Call::Sweep(40, 1), Call::Closest([Number::Tiny(1); 3])] {
            unsafe { run(made, dim, &call) };
        }
        unsafe { meq_spline_free(made) };
    }
    status
}

fn read_array(make: impl FnOnce(*mut *mut meq_array) -> meq_status) -> meq_status {
    let mut made = null_mut();
    let status = make(&mut made);
    if let Some(array) = unsafe { made.as_ref() } {
        assert!((0..array.rows * array.columns).all(|index| unsafe { *array.values.add(index) }.is_finite()));
    }
    unsafe { meq_array_free(made) };
    status
}

fn read_list(dim: usize, make: impl FnOnce(*mut *mut meq_spline_list) -> meq_status) -> meq_status {
    let mut made = null_mut();
    let status = make(&mut made);
    if let Some(list) = unsafe { made.as_ref() } {
        (0..list.count).for_each(|index| unsafe { run(*list.splines.add(index), dim, &Call::Export) });
    }
    unsafe { meq_spline_list_free(made) };
    status
}

unsafe fn run(spline: *mut meq_spline, dim: usize, call: &Call) {
    let (mut first, mut last, mut count) = (0.0, 0.0, 0);
    let room = ROOM / 12;
    unsafe {
        assert_eq!(meq_spline_domain(spline, &mut first, &mut last), MEQ_OK);
        assert!(first < last && (last - first).is_finite());
        let at_share = |share: u8| first + (last - first) * f64::from(share) / 240.0;
        let share_of_size = |halvings: u8| {
            let corners = checked(|low, high| meq_spline_bounds(spline, low, high)).unwrap();
            let size = (0..dim).map(|axis| corners[ROOM + axis] - corners[axis]).fold(0.0, f64::max);
            size * 0.5f64.powi(i32::from(halvings % 20))
        };
        checked(|a, b| match *call {
            Call::Move(index, point) => meq_spline_move_point(spline, index.into(), doubles(&point).as_ptr()),
            Call::Insert(index, point, knot) => {
                let knot = knot.map(Number::get);
                meq_spline_insert_point(
                    spline,
                    index.into(),
                    doubles(&point).as_ptr(),
                    knot.as_ref().map_or(null(), |knot| knot),
                )
            }
            Call::Remove(index) => meq_spline_remove_point(spline, index.into()),
            Call::Constrain(index, kind, vector) => {
                meq_spline_constrain(spline, index.into(), u32::from(kind % 6), doubles(&vector).as_ptr())
            }
            Call::Eval(ref t, order) => {
                meq_spline_eval(spline, doubles(t).as_ptr(), t.len().min(room), u32::from(order % 4), a)
            }
            Call::Sweep(steps, order) => {
                let t: Vec<f64> = (0..=steps)
                    .map(|step| first + (last - first) * f64::from(step) / f64::from(steps.max(1)))
                    .collect();
                meq_spline_eval(spline, t.as_ptr(), t.len(), u32::from(order % 4), a)
            }
            Call::Curvature(t) => meq_spline_curvature(spline, &t.get(), 1, a),
            Call::Energy => meq_spline_energy(spline, a.cast()),
            Call::Length(from, to) => meq_spline_length(spline, from.get(), to.get(), a),
            Call::ParamAtLength(length) => meq_spline_param_at_length(spline, &length.get(), 1, a),
            Call::Divide(count) => meq_spline_divide(spline, usize::from(count % 32), a, b),
            Call::Closest(point) => meq_spline_closest(spline, doubles(&point).as_ptr(), 1, a, b),
            Call::Flatten(fineness) => {
                meq_spline_flatten(spline, share_of_size(fineness), a, ROOM / 3, &mut count)
            }
            Call::Intersect(None) => read_array(|out| meq_spline_intersect(spline, null(), out)),
            Call::Intersect(Some((from, to))) => {
                let mut part = null_mut();
                let _ = meq_spline_trim(spline, at_share(from), at_share(to), &mut part);
                let status = read_array(|out| meq_spline_intersect(spline, part, out));
                meq_spline_free(part);
                status
            }
            Call::IntersectLine(origin, direction) => read_array(|out| {
                meq_spline_intersect_line(
                    spline,
                    doubles(&origin).as_ptr(),
                    doubles(&direction).as_ptr(),
                    out,
                )
            }),
            Call::Offset(distance, fineness) => {
                let distance = share_of_size(6) * f64::from(distance);
                read_list(dim, |out| meq_spline_offset(spline, distance, share_of_size(fineness), out))
            }
            Call::OffsetRegion(distance, fineness, codes, limit) => {
                let ([fill, join, cap], size) =
                    (codes.map(|code| u32::from(code % 4)), size_of::<meq_region_options>());
                let options = meq_region_options { size, fill, join, cap, miter_limit: limit.get() };
                let (distance, tolerance) = (share_of_size(6) * f64::from(distance), share_of_size(fineness));
                read_list(dim, |out| meq_offset_region(&spline, 1, distance, tolerance, &options, out))
            }
            Call::Arcs(fineness, resolution) => {
                let options =
                    meq_arc_options { size: size_of::<meq_arc_options>(), resolution: resolution.get() };
                read_array(|out| meq_spline_arcs_with(spline, share_of_size(fineness), &options, out))
            }
            Call::Frames(share, normal) => {
                let normal = normal.map(|normal| normal.map(Number::get));
                meq_spline_frames(
                    spline,
                    &at_share(share),
                    1,
                    normal.as_ref().map_or(null(), |normal| normal.as_ptr()),
                    a,
                )
            }
            Call::Export => {
                checked(|a, _| meq_spline_beziers(spline, a, room, &mut count));
                checked(|a, b| meq_spline_points(spline, a, b, room, &mut count));
                meq_spline_bspline(spline, a, b, room, &mut count)
            }
            Call::Trim(from, to) => {
                examine(dim, |made| meq_spline_trim(spline, at_share(from), at_share(to), made))
            }
            Call::Reverse => examine(dim, |made| meq_spline_reversed(spline, made)),
            Call::Pieces => {
                assert_eq!(read_list(dim, |out| meq_spline_c1_pieces(spline, out)), MEQ_OK);
                MEQ_OK
            }
            Call::Area => meq_spline_area(spline, a),
            Call::Fit { tolerance, closed, polyline, angle, ref corners, ref directions } => {
                let points = checked(|a, b| meq_spline_points(spline, a, b, room, &mut count)).unwrap();
                let corners: Vec<usize> = corners.iter().map(|&corner| corner.into()).collect();
                let vectors = directions.map(|vector| vector.map(|vector| vector.map(Number::get)));
                let [start_direction, end_direction] =
                    vectors.each_ref().map(|vector| vector.as_ref().map_or(null(), |vector| vector.as_ptr()));
                let options = meq_fit_options {
                    corners: corners.as_ptr(),
                    corner_count: corners.len(),
                    start_direction,
                    end_direction,
                    closed: closed.into(),
                    polyline: polyline.into(),
                    corner_angle: f64::from(angle) / 64.0,
                    ..Default::default()
                };
                examine(dim, |made| {
                    meq_spline_fit_with(points.as_ptr(), count, dim, tolerance.get(), &options, made)
                })
            }
            Call::Transform(matrix, shift, is_3d) => {
                let (matrix, dim) = (matrix.map(|matrix| matrix.map(Number::get)), 2 + usize::from(is_3d));
                let matrix = matrix.as_ref().map_or(null(), |matrix| matrix.as_ptr());
                examine(dim, |made| {
                    meq_spline_transformed(spline, matrix, doubles(&shift).as_ptr(), dim, made)
                })
            }
            Call::Join(ref cuts, fineness) => {
                let mut parts = vec![null_mut(); cuts.len().min(8)];
                for (part, &(from, to)) in parts.iter_mut().zip(cuts) {
                    let _ = meq_spline_trim(spline, at_share(from), at_share(to), part);
                }
                parts.retain(|part| !part.is_null());
                let tolerance = share_of_size(fineness);
                let status = read_list(dim, |out| {
                    meq_join_curves(parts.as_ptr(), parts.len(), tolerance, null(), out)
                });
                parts.into_iter().for_each(|part| meq_spline_free(part));
                status
            }
            Call::Fillet(ref radius, fineness) => {
                let (radius, tolerance) = (doubles(radius), share_of_size(fineness));
                examine(dim, |made| {
                    meq_spline_filleted(spline, radius.as_ptr(), radius.len(), tolerance, null(), made)
                })
            }
            Call::Blend(cuts) => {
                let ([from, to, next, last], mut parts) = (cuts.map(at_share), [null_mut(); 2]);
                let _ = meq_spline_trim(spline, from, to, &mut parts[0]);
                let _ = meq_spline_trim(spline, next, last, &mut parts[1]);
                let [a, b] = parts.map(|part| if part.is_null() { spline } else { part });
                let status = examine(dim, |made| meq_blend(a, b, null(), made));
                parts.into_iter().for_each(|part| meq_spline_free(part));
                status
            }
            Call::Contains(point, is_even_odd) => {
                let (size, fill) = (size_of::<meq_region_options>(), is_even_odd.into());
                let options = meq_region_options { size, fill, ..Default::default() };
                meq_contains(&spline, 1, doubles(&point).as_ptr(), 1, &options, a.cast())
            }
            Call::Corners => read_array(|out| meq_spline_corners(spline, out)),
            Call::Inflections => read_array(|out| meq_spline_inflections(spline, out)),
            Call::FromBSpline { degree, ref controls, ref steps, is_rational, fineness } => {
                let (degree, controls) = (usize::from(degree % 27), &controls[..controls.len().min(30)]);
                let points: Vec<f64> =
                    controls.iter().flat_map(|(point, _)| doubles(&point[..dim])).collect();
                let weights: Vec<f64> = controls.iter().map(|(_, weight)| weight.get().abs()).collect();
                let steps =
                    steps.iter().map(|step| step.get().abs()).cycle().take(controls.len() + degree + 1);
                let knots: Vec<f64> =
                    steps.scan(0.0, |sum, step| Some(std::mem::replace(sum, *sum + step))).collect();
                let extent = points.iter().fold(0.0, |extent, value| value.abs().max(extent));
                let options = meq_bspline_options {
                    weights: if is_rational { weights.as_ptr() } else { null() },
                    tolerance: extent * 0.5f64.powi(i32::from(fineness % 24)),
                    ..Default::default()
                };
                let (first, count) = (points.as_ptr(), controls.len());
                examine(dim, |made| {
                    meq_spline_from_bspline(
                        knots.as_ptr(),
                        knots.len(),
                        first,
                        count,
                        dim,
                        degree,
                        &options,
                        made,
                    )
                })
            }
            Call::Route(ref discs, min_radius, direction, closed) => {
                let discs = &discs[..discs.len().min(12)];
                let points: Vec<f64> = discs.iter().flat_map(|(point, _)| doubles(point)).collect();
                let clearance: Vec<f64> = discs.iter().map(|(_, radius)| radius.get().abs()).collect();
                let direction = direction.map(|direction| direction.map(Number::get));
                let options = meq_route_options {
                    start_direction: direction.as_ref().map_or(null(), |direction| direction.as_ptr()),
                    closed: closed.into(),
                    min_radius: min_radius.get().abs(),
                    ..Default::default()
                };
                let count = discs.len();
                examine(2, |made| {
                    meq_spline_route(points.as_ptr(), count, clearance.as_ptr(), count, &options, made)
                })
            }
            Call::ClosestNear(point, near) => {
                meq_spline_closest_near(spline, doubles(&point).as_ptr(), &at_share(near), 1, a, b)
            }
            Call::FromArcs(ref rows, tolerance, closed) => {
                let (rows, size) = (doubles(rows.as_flattened()), size_of::<meq_from_arcs_options>());
                let options = meq_from_arcs_options { size, closed: closed.into(), reserved: 0 };
                examine(2, |made| {
                    meq_spline_from_arcs(rows.as_ptr(), rows.len() / 3, tolerance.get(), &options, made)
                })
            }
            Call::ByWayOfBeziers => {
                let beziers = checked(|a, _| meq_spline_beziers(spline, a, room, &mut count)).unwrap();
                examine(dim, |made| meq_spline_from_beziers(beziers.as_ptr(), count, dim, made))
            }
            Call::ByWayOfBytes => {
                let mut bytes = vec![0; 8 * ROOM];
                assert_eq!(meq_spline_to_bytes(spline, bytes.as_mut_ptr(), bytes.len(), &mut count), MEQ_OK);
                assert_eq!(examine(dim, |made| meq_spline_from_bytes(bytes.as_ptr(), count, made)), MEQ_OK);
                MEQ_OK
            }
            Call::Parabola(points, code, t) => {
                let (points, objective) = (doubles(&points), u32::from(code % 3));
                checked(|a, _| meq_parabola_energy(points.as_ptr(), dim, objective, a.cast()));
                checked(|a, _| meq_parabola_coefficients(points.as_ptr(), dim, objective, a));
                checked(|a, _| meq_parabola_curvature(points.as_ptr(), dim, objective, &t.get(), 1, a));
                meq_parabola_eval(points.as_ptr(), dim, objective, &t.get(), 1, u32::from(code % 4), a)
            }
            Call::Hermite(parts, order, t) => {
                let parts = parts.map(|part| doubles(&part));
                let [p0, p1, v0, v1] = parts.each_ref().map(|part| part.as_ptr());
                checked(|a, _| meq_hermite_energy(p0, p1, v0, v1, dim, a.cast()));
                checked(|a, _| meq_hermite_curvature(p0, p1, v0, v1, dim, &t.get(), 1, a));
                meq_hermite_eval_many(p0, p1, v0, v1, dim, &t.get(), 1, u32::from(order % 4), a)
            }
        });
    }
}

libfuzzer_sys::fuzz_target!(|script: Script| {
    let (dim, count) = (2 + usize::from(script.is_3d), script.points.len().min(40));
    let points: Vec<f64> = script.points.iter().flat_map(|(point, _)| doubles(&point[..dim])).collect();
    let [method, knots, objective, ends, closed, avoid_loops] = script.codes.map(u32::from);
    let steps = script.points.iter().take(count).map(|(_, step)| step.get().abs()).chain([1.0]);
    let given: Vec<f64> = steps.scan(0.0, |sum, step| Some(std::mem::replace(sum, *sum + step))).collect();
    let constraint = |&(index, kind, vector): &(u8, u8, [Number; 3])| meq_constraint {
        index: usize::from(index) % count.max(1),
        kind: u32::from(1 + kind % 5),
        vector: vector.map(Number::get),
    };
    let constraints: Vec<_> = script.constraints.iter().map(constraint).collect();
    let [tension, bias, continuity, merge_tolerance] =
        script.controls.map_or([0.0; 4], |controls| controls.map(Number::get));
    let options = meq_options {
        method: method % 9,
        knots: knots % 4,
        objective: objective % 3,
        ends: ends % 2,
        closed: closed % 2,
        avoid_loops: avoid_loops % 2,
        tension,
        bias,
        continuity,
        merge_tolerance,
        knot_values: given.as_ptr(),
        knot_count: if knots % 4 == MEQ_KNOTS_GIVEN { count + closed as usize % 2 } else { 0 },
        constraints: constraints.as_ptr(),
        constraint_count: constraints.len(),
        ..Default::default()
    };
    let mut spline = null_mut();
    unsafe {
        checked(|leaving, arriving| meq_tangents(points.as_ptr(), count, dim, &options, leaving, arriving));
        if checked(|_, _| meq_spline_new(points.as_ptr(), count, dim, &options, &mut spline)).is_some() {
            script
                .calls
                .iter()
                .take(24)
                .chain(&[Call::Export, Call::Energy, Call::Flatten(8)])
                .for_each(|call| run(spline, dim, call));
        }
        meq_spline_free(spline);
    }
});
