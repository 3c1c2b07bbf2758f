//! All that one run works out, for the report and the files to show.

use anyhow::Result;
use meqspline::Spline;

use crate::args::{Args, Entity, Unit};
use crate::curve::{Curve, Input};
use crate::plane::{Plane, Polyline};
use crate::read::Points;

/// The share of the tolerance that an offset takes. The rest is for its polyline or its arcs.
const OFFSET_SHARE: f64 = 0.125;

pub struct Outcome<'a, const D: usize> {
    pub title: String,
    pub unit: Option<Unit>,
    pub chosen: Curve<'a, D>,
    /// What `--compare` measures.
    pub rivals: Vec<Curve<'a, D>>,
    pub offset: Option<Vec<Spline<D>>>,
    /// What is left for a polyline or for arcs.
    pub tolerance: f64,
    /// The exported curves as lines and arcs, with `--dxf arcs`.
    pub polylines: Vec<Polyline>,
}

impl<'a, const D: usize> Outcome<'a, D> {
    pub fn new(input: Input<'a, D>, file: &Points, args: &Args) -> Result<Self>
    where
        Spline<D>: Plane,
    {
        let is_simple = input.is_polygon_simple(args);
        let measured = |variant| input.measured(args, variant, is_simple);
        let chosen = measured(args.chosen())?;
        let tolerance = args.tolerance.unwrap_or_else(|| default_tolerance(&chosen.spline));
        let mut outcome = Self {
            title: file.title.clone().unwrap_or_else(|| args.short_name()),
            unit: args.units.or(file.unit),
            rivals: args.rivals().into_iter().map(measured).collect::<Result<_>>()?,
            offset: args
                .offset
                .map(|distance| chosen.spline.tool_paths(distance, OFFSET_SHARE * tolerance))
                .transpose()?,
            tolerance: if args.offset.is_some() { (1.0 - OFFSET_SHARE) * tolerance } else { tolerance },
            polylines: Vec::new(),
            chosen,
        };
        if args.dxf == Some(Entity::Arcs) {
            let polylines = outcome.exported().iter().map(|spline| spline.polyline(outcome.tolerance));
            outcome.polylines = polylines.collect::<Result<_>>()?;
        }
        Ok(outcome)
    }

    /// The curves that a .dxf and a .csv hold.
    pub fn exported(&self) -> &[Spline<D>] {
        self.offset.as_deref().unwrap_or(std::slice::from_ref(&self.chosen.spline))
    }

    pub fn overshoots(&self, curve: &Curve<'_, D>) -> bool {
        curve.overshoot.is_some_and(|distance| distance > self.tolerance)
    }

    /// The least of a measure among the rivals with the fewest flaws. To cross itself is worse than to have a corner
    /// that nobody asked for, and that is worse than to overshoot.
    pub fn is_best(&self, curve: &Curve<'_, D>, measure: impl Fn(&Curve<'_, D>) -> f64) -> bool {
        let flaws = |curve: &Curve<'_, D>| {
            (!curve.false_crossings.is_empty(), !curve.own_corners.is_empty(), self.overshoots(curve))
        };
        let fewest = self.rivals.iter().map(flaws).min();
        let is_eligible = |curve: &&Curve<'_, D>| Some(flaws(curve)) == fewest;
        let least = self.rivals.iter().filter(is_eligible).map(&measure).fold(f64::INFINITY, f64::min);
        least.is_finite() && is_eligible(&curve) && measure(curve) <= least * (1.0 + 1e-9)
    }
}

fn default_tolerance<const D: usize>(spline: &Spline<D>) -> f64 {
    let [low, high] = spline.bounds();
    let at_axis = |axis: usize| (1e-4 * (high[axis] - low[axis])).max(1e-12 * low[axis].abs());
    (0..D).map(at_axis).fold(0.0, f64::max)
}
