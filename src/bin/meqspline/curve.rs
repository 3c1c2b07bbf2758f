//! From the command line's choices to a measured spline.

use std::collections::HashSet;

use anyhow::{Result, ensure};
use meqspline::{
    Constraint, Ends, Energy, FitOptions, Knots, Method, Objective, Options, RouteOptions, Spline,
};

use crate::args::{self, Args, Variant, name};
use crate::overshoot::overshoot;
use crate::plane::Plane;

pub struct Curve<'a, const D: usize> {
    pub label: String,
    pub points: &'a [[f64; D]],
    pub spline: Spline<D>,
    /// Whether it only passes near its points, as a fit or a route does.
    pub is_fit: bool,
    /// That of a route.
    pub clearance: Option<f64>,
    pub energy: Energy,
    /// Those of [`Plane::crossings`], if the polygon has none.
    pub false_crossings: Vec<[f64; 2]>,
    /// The corners that nobody asked for: the index of the point at or before each, and its angle in radians.
    pub own_corners: Vec<(usize, f64)>,
    /// It is measured only for a comparison, in 2D.
    pub overshoot: Option<f64>,
}

/// The points, and the corners and lines at them.
#[derive(Clone, Copy)]
pub struct Input<'a, const D: usize> {
    pub points: &'a [[f64; D]],
    pub constraints: &'a [(usize, Constraint<D>)],
}

impl<'a, const D: usize> Input<'a, D> {
    pub fn measured(self, args: &Args, variant: Variant, is_polygon_simple: bool) -> Result<Curve<'a, D>>
    where
        Spline<D>: Plane,
    {
        let spline = match args.route {
            Some(clearance) => Plane::routed(self.points.as_flattened(), clearance, &route_options(args)?)?,
            None => self.spline(args, variant)?,
        };
        let is_fit = args.fit.or(args.route).is_some();
        Ok(Curve {
            label: match (args.fit, args.route) {
                (Some(distance), _) => format!("fit within {distance:?}"),
                (_, Some(clearance)) => format!("route within {clearance:?}"),
                _ => variant.label(),
            },
            points: self.points,
            is_fit,
            clearance: args.route,
            energy: spline.energy(),
            false_crossings: if is_polygon_simple { spline.crossings()? } else { Vec::new() },
            own_corners: if is_fit { Vec::new() } else { self.own_corners(&spline)? },
            overshoot: (args.compare && D == 2).then(|| overshoot(&spline, self.constraints)).transpose()?,
            spline,
        })
    }

    fn own_corners(self, spline: &Spline<D>) -> Result<Vec<(usize, f64)>> {
        let (params, end) = (Vec::from_iter(spline.point_params()), *spline.domain().end());
        // A point that closes a loop is its start.
        let asked: HashSet<_> =
            self.constraints.iter().map(|&(index, _)| (params[index] % end).to_bits()).collect();
        let own = spline.corners()?.into_iter().filter(|corner| !asked.contains(&corner.t.to_bits()));
        Ok(own.map(|corner| (params.partition_point(|&t| t <= corner.t) - 1, corner.angle.abs())).collect())
    }

    /// Whether the straight lines between the points surely keep clear of each other.
    pub fn is_polygon_simple(self, args: &Args) -> bool
    where
        Spline<D>: Plane,
    {
        // A long polygon that crosses itself does so early, and then it might take long to find all the places.
        let is_simple = |count: usize| {
            let corners = Vec::from_iter((0..count).map(|index| (index, Constraint::Corner)));
            let options = Options::default()
                .closed(args.closed && count == self.points.len())
                .merge_tolerance(args.merge_tolerance);
            let polygon = Spline::new(&self.points[..count], &options.constraints(&corners));
            polygon.map_or(count < self.points.len(), |polygon| {
                polygon.crossings().is_ok_and(|places| places.is_empty())
            })
        };
        D == 2 && (0..4).rev().all(|power| is_simple(self.points.len() >> (3 * power)))
    }

    pub fn spline(self, args: &Args, variant: Variant) -> Result<Spline<D>> {
        let Self { points, constraints } = self;
        if let Some(distance) = args.fit {
            let corners: Vec<_> = constraints.iter().map(|&(index, _)| index).collect();
            let options = FitOptions::default()
                .closed(args.closed)
                .corners(&corners)
                .corner_angle(args.corner_angle.map(f64::to_radians))
                .polyline(args.polyline)
                .start_direction(direction("--start-direction", &args.start_direction)?)
                .end_direction(direction("--end-direction", &args.end_direction)?);
            return Ok(Spline::fit_with(points, distance, &options)?);
        }
        let options = Options::default()
            .method(variant.method())
            .knots(match variant.knots {
                args::Knots::Chordal => Knots::Chordal,
                args::Knots::Centripetal => Knots::Centripetal,
                args::Knots::Uniform => Knots::Uniform,
            })
            .objective(match args.objective {
                args::Objective::Energy => Objective::Energy,
                args::Objective::Variation => Objective::Variation,
                args::Objective::Bending => Objective::Bending,
            })
            .ends(match args.ends {
                args::Ends::Parabola => Ends::Parabola,
                args::Ends::Natural => Ends::Natural,
            })
            .closed(args.closed)
            .avoid_loops(args.avoid_loops)
            .merge_tolerance(args.merge_tolerance)
            .constraints(constraints);
        Ok(Spline::new(points, &options)?)
    }
}

fn route_options(args: &Args) -> Result<RouteOptions> {
    Ok(RouteOptions::default()
        .min_radius(args.min_radius.unwrap_or(0.0))
        .closed(args.closed)
        .start_direction(direction("--start-direction", &args.start_direction)?)
        .end_direction(direction("--end-direction", &args.end_direction)?))
}

/// The direction that a flag gives, if it was used.
fn direction<const D: usize>(flag: &str, components: &[f64]) -> Result<Option<[f64; D]>> {
    let count = components.len();
    ensure!(count == 0 || count == D, "{flag} takes {D} numbers, as the points are {D}D, but has {count}");
    Ok(components.try_into().ok())
}

impl<const D: usize> Curve<'_, D> {
    /// The distance of the point that is farthest from the curve, and its index.
    pub fn largest_miss(&self) -> Result<(f64, usize)> {
        let misses = self.spline.closest_many(self.points)?.map(|closest| closest.distance).zip(0..);
        Ok(misses.fold((0.0, 0), |worst, miss| if miss.0 > worst.0 { miss } else { worst }))
    }
}

impl Variant {
    fn method(self) -> Method {
        let Self { tension, bias, continuity, .. } = self;
        match self.method {
            args::Method::MinEnergy => Method::MinEnergy,
            args::Method::CatmullRom => Method::CatmullRom,
            args::Method::Cardinal => Method::Cardinal { tension },
            args::Method::KochanekBartels => Method::KochanekBartels { tension, bias, continuity },
            args::Method::Round => Method::Round,
            args::Method::Fair => Method::Fair,
            args::Method::Smooth => Method::Smooth,
            args::Method::Taut => Method::Taut,
            args::Method::SmoothTaut => Method::SmoothTaut,
        }
    }

    fn label(self) -> String {
        let controls = [("tension", self.tension), ("bias", self.bias), ("continuity", self.continuity)];
        let used = match self.method {
            args::Method::Cardinal => 1,
            args::Method::KochanekBartels => 3,
            _ => 0,
        };
        let controls = controls[..used]
            .iter()
            .filter(|(_, value)| *value != 0.0)
            .map(|(name, value)| format!(", {name} {value}"));
        format!("{} ({}{})", name(self.method), name(self.knots), controls.collect::<String>())
    }
}
