//! From the command line's choices to a measured spline.

use anyhow::Result;
use meqspline::{Constraint, Ends, Energy, Knots, Method, Objective, Options, Spline};

use crate::args::{self, Args, Variant, name};

pub struct Curve<'a, const D: usize> {
    pub label: String,
    pub points: &'a [[f64; D]],
    pub spline: Spline<D>,
    pub energy: Energy,
}

impl<'a, const D: usize> Curve<'a, D> {
    pub fn new(
        points: &'a [[f64; D]],
        constraints: &[(usize, Constraint<D>)],
        args: &Args,
        variant: Variant,
    ) -> Result<Self> {
        if let Some(distance) = args.fit {
            let corners: Vec<_> = constraints.iter().map(|&(index, _)| index).collect();
            let spline = Spline::fit(points, distance, args.closed, &corners)?;
            return Ok(Self {
                label: format!("fit within {distance:?}"),
                points,
                energy: spline.energy(),
                spline,
            });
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
        let spline = Spline::new(points, &options)?;
        Ok(Self { label: variant.label(), points, energy: spline.energy(), spline })
    }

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
