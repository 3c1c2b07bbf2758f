//! The command line.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::{Parser, ValueEnum};

/// Fits a fair cubic spline through a file of points, prints its measures, and draws or exports it.
#[derive(Clone, Parser)]
#[command(
    version,
    allow_negative_numbers = true,
    after_help = "\
Examples:
  meqspline points.csv
  meqspline outline.csv --closed --method smooth -o outline.svg -o outline.dxf
  meqspline outline.csv --closed --compare -o methods.svg
  meqspline scan.csv --closed --fit 0.05 -o scan.svg
  meqspline pixels.csv --closed --fit 1 --corner-angle 40 -o traced.svg
  meqspline path.csv --route 1.5 --min-radius 5 -o route.svg
  meqspline outline.csv --closed --offset -0.2 --dxf arcs --units mm -o cut.dxf
  meqspline wing.dat -o wing.csv --count 200"
)]
pub struct Args {
    /// Points with 2 or 3 coordinates, as a text table or a Selig or Lednicer airfoil; - reads standard input
    pub file: PathBuf,
    /// Write a picture (.svg), a SPLINE for CAD (.dxf) or points along the curve (.csv); may be repeated
    #[arg(short, long, value_name = "OUT")]
    pub output: Vec<PathBuf>,
    /// Measure every method and mark the best; an .svg then shows them side by side
    #[arg(long)]
    pub compare: bool,

    /// Run on from the last point to the first
    #[arg(long, help_heading = "Curve")]
    pub closed: bool,
    /// Pass noisy points within this distance, with few segments, instead of through them
    #[arg(long, value_name = "DISTANCE", group = "near", help_heading = "Curve")]
    #[arg(conflicts_with_all = ["compare", "method", "knots", "lines", "ends", "objective", "merge_tolerance"])]
    pub fit: Option<f64>,
    /// For --fit: the points are a polyline's vertices, and the distance holds both ways along its edges
    #[arg(long, requires = "fit", conflicts_with = "route", help_heading = "Curve")]
    pub polyline: bool,
    /// Smooth a 2D path: the fairest curve within this distance of the polyline
    #[arg(long, value_name = "CLEARANCE", group = "near", help_heading = "Curve")]
    #[arg(conflicts_with_all = ["compare", "method", "knots", "lines", "ends", "objective", "merge_tolerance"])]
    #[arg(conflicts_with_all = ["corners", "corner_angle"])]
    pub route: Option<f64>,
    /// For --route: the least radius of curvature
    #[arg(long, value_name = "RADIUS", requires = "route", conflicts_with = "fit", help_heading = "Curve")]
    pub min_radius: Option<f64>,
    /// For --fit and --route: leave the first point in this direction
    #[arg(
        long,
        value_name = "X,Y[,Z]",
        value_delimiter = ',',
        allow_hyphen_values = true,
        help_heading = "Curve"
    )]
    #[arg(requires = "near", conflicts_with = "closed")]
    pub start_direction: Vec<f64>,
    /// For --fit and --route: arrive at the last point in this direction
    #[arg(
        long,
        value_name = "X,Y[,Z]",
        value_delimiter = ',',
        allow_hyphen_values = true,
        help_heading = "Curve"
    )]
    #[arg(requires = "near", conflicts_with = "closed")]
    pub end_direction: Vec<f64>,
    /// How tangents are chosen
    #[arg(long, value_enum, default_value_t, ignore_case = true, help_heading = "Curve")]
    pub method: Method,
    /// How the parameter grows from point to point [default: chordal]
    #[arg(long, value_enum, ignore_case = true, help_heading = "Curve")]
    pub knots: Option<Knots>,
    /// Make corners of these points, counted from 1
    #[arg(long, value_name = "N,...", value_delimiter = ',', help_heading = "Curve")]
    pub corners: Vec<usize>,
    /// Make a corner wherever the polygon turns by more than this; with --fit, noise and pixel steps do not count
    #[arg(long, value_name = "DEGREES", help_heading = "Curve")]
    pub corner_angle: Option<f64>,
    /// Run straight from each of these points to the next, counted from 1
    #[arg(long, value_name = "N,...", value_delimiter = ',', help_heading = "Curve")]
    pub lines: Vec<usize>,
    /// The tangent at ends and corners
    #[arg(long, value_enum, default_value_t, help_heading = "Curve")]
    pub ends: Ends,
    /// What the parabola through three points makes least
    #[arg(long, value_enum, default_value_t, help_heading = "Curve")]
    pub objective: Objective,
    /// For cardinal and kochanek-bartels: 1 shrinks the tangents to nothing
    #[arg(long, help_heading = "Curve")]
    pub tension: Option<f64>,
    /// For kochanek-bartels: 1 follows the chord before a point, -1 the one after it
    #[arg(long, help_heading = "Curve")]
    pub bias: Option<f64>,
    /// For kochanek-bartels: -1 makes a corner of every point
    #[arg(long, help_heading = "Curve")]
    pub continuity: Option<f64>,
    /// For fair: never round a hairpin with a small loop
    #[arg(long, help_heading = "Curve")]
    pub avoid_loops: bool,
    /// Take neighbours this close as one point
    #[arg(long, value_name = "DISTANCE", default_value_t = 0.0, help_heading = "Curve")]
    pub merge_tolerance: f64,

    /// The columns of x, y and maybe z, by header name or counted from 1
    #[arg(long, value_name = "X,Y[,Z]", value_delimiter = ',', help_heading = "Input")]
    pub columns: Vec<String>,
    /// Which of several curves in the file, counted from 1
    #[arg(long, value_name = "N", help_heading = "Input")]
    pub curve: Option<usize>,
    /// The decimal mark; the other one then groups thousands
    #[arg(long, value_enum, help_heading = "Input")]
    pub decimal: Option<Decimal>,

    /// Write the path of a round tool this far to the left of a 2D curve, or to its right if negative
    #[arg(long, value_name = "DISTANCE", conflicts_with = "compare", help_heading = "Output")]
    pub offset: Option<f64>,
    /// For .dxf: what the curve becomes [default: spline]
    #[arg(long, value_enum, help_heading = "Output")]
    pub dxf: Option<Entity>,
    /// For .dxf: the unit of the coordinates, which are not scaled [default: that on the file's numbers, if any]
    #[arg(long, value_enum, ignore_case = true, help_heading = "Output")]
    pub units: Option<Unit>,
    /// How far a .csv, an offset or arcs may be off [default: 1e-4 of the curve's size]
    #[arg(long, value_name = "DISTANCE", conflicts_with = "count", help_heading = "Output")]
    pub tolerance: Option<f64>,
    /// For .csv: this many points, evenly spaced by length
    #[arg(long, value_name = "N", help_heading = "Output")]
    #[arg(value_parser = clap::value_parser!(u32).range(2..=20_000_000))]
    pub count: Option<u32>,
    /// For .svg: the projection of 3D points
    #[arg(long, value_enum, default_value_t, help_heading = "Output")]
    pub view: View,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum Method {
    /// Benoit's minimum-energy parabolas
    #[default]
    #[value(alias = "min_energy")]
    MinEnergy,
    /// Barry and Goldman's non-uniform Catmull-Rom
    #[value(alias = "catmull_rom")]
    CatmullRom,
    /// The chord between a point's neighbours
    Cardinal,
    /// Cardinal, with bias and continuity
    #[value(alias = "kochanek_bartels")]
    KochanekBartels,
    /// Benoit's directions, with lengths that follow circles
    Round,
    /// The least bending x length; the only one that is not local
    Fair,
    /// Local, and continuous in curvature; the choice for free form
    Smooth,
    /// Local; straight stays straight, and convex stays convex
    Taut,
    /// Both smooth and taut; the choice for exact points of an engineered shape. For measured or rounded points, use --fit
    #[value(alias = "smooth_taut")]
    SmoothTaut,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Knots {
    Chordal,
    Centripetal,
    Uniform,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Ends {
    #[default]
    Parabola,
    Natural,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Objective {
    #[default]
    Energy,
    Variation,
    Bending,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Decimal {
    Point,
    Comma,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Entity {
    /// One SPLINE
    Spline,
    /// One SPLINE for each C1 piece, which FreeCAD needs to thicken a shape with corners
    Pieces,
    /// A polyline of arcs and lines, for laser and plasma software; 2D only
    Arcs,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Unit {
    Mm,
    Cm,
    M,
    Km,
    #[value(alias = "µm", alias = "μm")]
    Um,
    #[value(alias = "inch")]
    In,
    Ft,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum View {
    #[default]
    Isometric,
    Xy,
    Xz,
    Yz,
}

/// The choices that differ between the curves of a comparison.
#[derive(Clone, Copy)]
pub struct Variant {
    pub method: Method,
    pub knots: Knots,
    pub tension: f64,
    pub bias: f64,
    pub continuity: f64,
}

/// A value as the user would type it.
pub fn name(value: impl ValueEnum) -> String {
    value.to_possible_value().map_or_else(String::new, |value| value.get_name().to_owned())
}

impl Args {
    /// Refuses flags that would have no effect.
    pub fn check(&self) -> Result<()> {
        let uses = |methods: &[Method]| self.compare || methods.contains(&self.method);
        let is_tense = uses(&[Method::Cardinal, Method::KochanekBartels]);
        ensure!(self.tension.is_none() || is_tense, "--tension needs --method cardinal or kochanek-bartels");
        let is_biased = self.bias.or(self.continuity).is_some();
        ensure!(
            !is_biased || uses(&[Method::KochanekBartels]),
            "--bias and --continuity need --method kochanek-bartels"
        );
        ensure!(
            self.corner_angle.is_none_or(|angle| (0.0..=180.0).contains(&angle)),
            "--corner-angle takes 0 to 180 degrees"
        );
        ensure!(
            self.fit.is_none_or(|distance| distance > 0.0 && distance.is_finite()),
            "--fit takes a distance greater than 0"
        );
        let is_distance = |given: Option<f64>| given.is_none_or(|it| (0.0..f64::INFINITY).contains(&it));
        ensure!(is_distance(self.route), "--route takes a clearance of 0 or more");
        ensure!(is_distance(self.min_radius), "--min-radius takes a radius of 0 or more");
        ensure!(self.offset.is_none_or(f64::is_finite), "--offset takes a finite distance");
        ensure!(!self.avoid_loops || uses(&[Method::Fair]), "--avoid-loops needs --method fair");
        ensure!(
            matches!(self.columns.len(), 0 | 2 | 3),
            "--columns takes 2 or 3 columns, such as 2,3 or east,north"
        );
        Ok(())
    }

    pub fn reads_stdin(&self) -> bool {
        self.file.as_os_str() == "-"
    }

    pub fn input_name(&self) -> String {
        if self.reads_stdin() { "standard input".to_owned() } else { self.file.display().to_string() }
    }

    pub fn short_name(&self) -> String {
        let name = self.file.file_name().filter(|_| !self.reads_stdin());
        name.map_or_else(|| self.input_name(), |name| name.to_string_lossy().into_owned())
    }

    pub fn chosen(&self) -> Variant {
        Variant {
            method: self.method,
            knots: self.knots.unwrap_or(Knots::Chordal),
            tension: self.tension.unwrap_or(0.0),
            bias: self.bias.unwrap_or(0.0),
            continuity: self.continuity.unwrap_or(0.0),
        }
    }

    /// What `--compare` measures. Where no flag says otherwise, Catmull-Rom gets the knots that it is
    /// known by, and the other two the controls of the paper's figure.
    pub fn rivals(&self) -> Vec<Variant> {
        let rival = |&method: &Method| {
            let plain = Variant { method, ..self.chosen() };
            match method {
                Method::CatmullRom => Variant { knots: self.knots.unwrap_or(Knots::Centripetal), ..plain },
                Method::Cardinal => Variant { tension: self.tension.unwrap_or(0.5), ..plain },
                Method::KochanekBartels => Variant { bias: self.bias.unwrap_or(0.5), ..plain },
                _ => plain,
            }
        };
        Method::value_variants().iter().filter(|_| self.compare).map(rival).collect()
    }
}
