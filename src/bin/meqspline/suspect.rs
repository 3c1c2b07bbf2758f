//! Warnings about a curve that is not what the points suggest, each with its place and a flag that helps.

use std::collections::HashSet;
use std::ops::Range;

use anyhow::Result;
use meqspline::{Constraint, Spline};

use crate::args::{Args, Knots, Method, Variant};
use crate::curve::{Curve, Input};
use crate::plane::{Plane, Polyline};
use crate::report::number;
use crate::vector::distance;

/// A step this many times shorter than its neighbours is short.
const SHORT: f64 = 20.0;

/// It swings the curve if that moves by this share of a neighbour's length.
const SWING: f64 = 0.03;

pub fn crossing<const D: usize>(
    input: Input<'_, D>,
    args: &Args,
    curve: &Curve<'_, D>,
) -> Result<Option<String>>
where
    Spline<D>: Plane,
{
    let Some(&[t, _]) = curve.false_crossings.first() else {
        return Ok(None);
    };
    let (place, chosen) = (curve.spline.eval(t)?, args.chosen());
    let by_distance = |&a: &usize, &b: &usize| {
        distance(input.points[a], place).total_cmp(&distance(input.points[b], place))
    };
    let cures = [
        ("--avoid-loops", Args { avoid_loops: true, ..args.clone() }, chosen),
        ("--knots centripetal", args.clone(), Variant { knots: Knots::Centripetal, ..chosen }),
        ("--method taut", args.clone(), Variant { method: Method::Taut, ..chosen }),
    ];
    let helps = |(_, args, variant): &&(&str, Args, Variant)| {
        !curve.is_fit
            && input
                .spline(args, *variant)
                .and_then(|spline| spline.crossings())
                .is_ok_and(|places| places.is_empty())
    };
    let point = (0..input.points.len()).min_by(by_distance).unwrap_or(0) + 1;
    let cure = match cures.iter().find(helps) {
        Some((flag, ..)) => format!("{flag} avoids it"),
        None if args.route.is_some() => "try a smaller --route".to_owned(),
        None => things_to_try(args, smooth_points(input, args).min_by(by_distance)),
    };
    let at = place.map(|coordinate| number(coordinate, 6)).join(", ");
    let more = others(curve.false_crossings.len());
    Ok(Some(format!(
        "the curve crosses itself at ({at}), near point {point}{more}, though its polygon does not; {cure}"
    )))
}

/// Advice that is not known to help, and that asks for nothing which the flags give already.
fn things_to_try(args: &Args, new_corner: Option<usize>) -> String {
    let other = match (args.fit, args.corner_angle) {
        (Some(_), _) => "a smaller --fit",
        (None, Some(_)) => "a smaller --corner-angle",
        (None, None) => "--corner-angle",
    };
    match new_corner {
        Some(index) if args.corners.is_empty() => format!("try --corners {}, or {other}", index + 1),
        Some(index) => format!("try adding {} to --corners, or {other}", index + 1),
        None => format!("try {other}"),
    }
}

/// The indices of the points that are no corners yet. An open end is one, and so is a point that repeats one.
fn smooth_points<const D: usize>(input: Input<'_, D>, args: &Args) -> impl Iterator<Item = usize> {
    let Input { points, constraints } = input;
    // Adding zero gives both zeros the same bits.
    let bits = |index: usize| points[index].map(|coordinate| (coordinate + 0.0).to_bits());
    let given =
        constraints.iter().filter(|(_, kind)| matches!(kind, Constraint::Corner)).map(|&(index, _)| index);
    let ends = [0, points.len() - 1].into_iter().filter(|_| !args.closed);
    let corners: HashSet<_> = given.chain(ends).map(bits).collect();
    (0..points.len()).filter(move |&index| !corners.contains(&bits(index)))
}

/// Names each corner that the curve has made of itself. To give a continuity is to ask for one at every point.
pub fn own_corners<const D: usize>(args: &Args, curve: &Curve<'_, D>) -> Option<String> {
    let list = |item: fn(usize, f64) -> String| {
        Vec::from_iter(curve.own_corners.iter().map(|&(index, angle)| item(index + 1, angle.to_degrees())))
    };
    (!curve.own_corners.is_empty() && args.chosen().continuity == 0.0).then(|| {
        format!(
            "the curve has a corner {}; --fit smooths points that are measured or rounded, and --corners {} says that you want this",
            list(|point, degrees| format!("of {}° at point {point}", number(degrees, 3))).join(", and "),
            list(|point, _| point.to_string()).join(",")
        )
    })
}

/// Compares the curve with the one that has each cluster of points merged.
pub fn swing<const D: usize>(
    input: Input<'_, D>,
    args: &Args,
    curve: &Curve<'_, D>,
) -> Result<Option<String>> {
    let (points, clusters) =
        (input.points, if curve.is_fit { Vec::new() } else { clusters(input.points, args.closed) });
    if clusters.is_empty() {
        return Ok(None);
    }
    let (mut merged, count) = (points.to_vec(), points.len());
    for cluster in &clusters {
        cluster.points.clone().for_each(|index| merged[index % count] = points[cluster.points.start]);
    }
    let Ok(calm) = (Input { points: &merged, ..input }).spline(args, args.chosen()) else {
        return Ok(None);
    };
    let (params, mut swings) =
        ([&curve.spline, &calm].map(|spline| Vec::from_iter(spline.point_params())), Vec::new());
    for cluster in &clusters {
        let Range { start, end } = cluster.points;
        let ends = if args.closed {
            [(start + count - 1) % count, end % count]
        } else {
            [start.max(1) - 1, end.min(count - 1)]
        };
        let [Ok(wild), Ok(calm)] = [(&curve.spline, &params[0]), (&calm, &params[1])]
            .map(|(spline, params)| spline.trim(params[ends[0]], params[ends[1]]))
        else {
            continue;
        };
        let swing = wild.divide(32)?.try_fold(0.0, |swing, (_, point)| {
            calm.closest(point).map(|closest| closest.distance.max(swing))
        })?;
        swings.extend((swing > SWING * cluster.neighbour + 2.0 * cluster.size).then_some((swing, cluster)));
    }
    Ok(swings.iter().max_by(|a, b| a.0.total_cmp(&b.0)).map(|&(swing, cluster)| {
        format!(
            "the short step after point {} swings the curve by {}{}; --merge-tolerance {} takes it out, and --fit smooths such noise",
            cluster.points.start + 1,
            number(swing, 2),
            others(swings.len()),
            number(1.1 * cluster.size, 2)
        )
    }))
}

pub fn unguarded_arcs(polylines: &[Polyline]) -> Option<String> {
    polylines.iter().any(|polyline| !polyline.is_for_machines).then(|| {
        "a machine's single precision cannot keep this tolerance so far from the origin, so the arcs have every digit \
         and are not made safe for one; move the points nearer to the origin, or give a larger --tolerance"
            .to_owned()
    })
}

fn others(count: usize) -> String {
    if count > 1 { format!(" (one of {count} places)") } else { String::new() }
}

/// Points that lie far closer together than to those before and after them.
struct Cluster {
    /// On a loop they may count on past the last.
    points: Range<usize>,
    size: f64,
    /// The shorter of the steps beside it.
    neighbour: f64,
}

fn clusters<const D: usize>(points: &[[f64; D]], closed: bool) -> Vec<Cluster> {
    let (count, mut clusters, mut first) = (points.len(), Vec::new(), 0);
    let away =
        |from: usize, to: usize| (closed || to < count).then(|| distance(points[from], points[to % count]));
    while first < count {
        let before = away(first, first.checked_sub(1).unwrap_or(if closed { count - 1 } else { count }));
        // An open curve's start has no step before it, and so its cluster is the first step alone.
        let is_outside = |&index: &usize| {
            away(first, index)
                .is_none_or(|away| before.map_or(index > first + 1, |before| SHORT * away > before))
        };
        let end = (first + 1..first + count.min(1000)).find(is_outside).unwrap_or(first + 1);
        let size = (first..end).filter_map(|index| away(first, index)).fold(0.0, f64::max);
        let neighbour = before.into_iter().chain(away(first, end)).fold(f64::INFINITY, f64::min);
        if size > 0.0 && SHORT * size <= neighbour && neighbour.is_finite() {
            clusters.push(Cluster { points: first..end, size, neighbour });
            first = end;
        } else {
            first += 1;
        }
    }
    clusters
}
