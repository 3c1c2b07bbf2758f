//! Fair cubic curves in 2D and 3D, for CAD, CAM and path planning.
//!
//! A [`Spline`] is a chain of cubic segments. You can make one through points, near noisy points, inside a corridor,
//! or from the lines, arcs and NURBS of a drawing. However it was made, you can then measure it, offset it and
//! export it.
//!
//! # Find your task
//!
//! | I have | I want | Call |
//! |---|---|---|
//! | Exact points of an engineered shape | A curve that keeps straight runs straight | [`Spline::new`] with [`Method::SmoothTaut`] |
//! | Points of a free form | A fair curve that I can edit | [`Spline::new`] with [`Method::Smooth`] |
//! | Measured or rounded points | A smooth curve within a tolerance | [`Spline::fit`] |
//! | A rough path | A path that a vehicle can follow | [`Spline::route`] |
//! | Lines, arcs and NURBS | Joined outlines | [`Spline::from_arcs`], [`Spline::from_bspline`], [`join_curves`] |
//! | Corners, or a gap between curves | Fillets, or a smooth transition | [`Spline::filleted`], [`blend`] |
//! | Outlines with holes | Tool paths or booleans | [`offset_region`], [`combine_regions`] |
//! | A curve | Intersections, an offset, or frames for a sweep | [`Spline::intersect`], [`Spline::offset`], [`Spline::frames`] |
//! | A curve | Lines and arcs for G-code | [`Spline::arcs_with`] |
//! | A curve | Lengths, closest points, or a B-spline for CAD | [`Spline::length`], [`Spline::closest`], [`Spline::bspline`] |
//!
//! # A curve through points
//!
//! The [`Method`] decides which curve you get. The default is Steven Benoit's. It finds the parabola of least energy
//! through each three neighbouring points, and uses that parabola's tangent at the middle point as the tangent of a
//! cubic Hermite spline. Its curvature jumps at the points, so choose one of the two methods above if that matters.
//!
//! A parameter t names each place on the curve, and by default it grows about as the length does.
//!
//! ```
//! use meqspline::{Method, Options, Spline};
//!
//! let points = [[0.0, 0.0], [1.0, 3.0], [2.0, 1.0], [3.0, 2.0]];
//! let spline = Spline::new(&points, &Options::default().method(Method::Smooth))?;
//! assert_eq!(spline.eval(*spline.domain().end())?, [3.0, 2.0]);
//! let polyline = spline.flatten(0.01)?;
//! assert!(polyline.len() > points.len());
//! # Ok::<(), meqspline::Error>(())
//! ```
//!
//! # From a scan to a tool path
//!
//! A tolerance is always a distance, and a call that succeeds has met it. A region is a list of closed 2D curves,
//! such as an outline and its holes. This example fits a noisy outline, grows it by the radius of a cutter, and turns
//! the result into lines and arcs.
//!
//! ```
//! use meqspline::{ArcOptions, RegionOptions, Spline, offset_region};
//!
//! let measure = |degrees: u16| {
//!     let (sin, cos) = f64::from(degrees).to_radians().sin_cos();
//!     [(40.0 * cos).round(), (25.0 * sin).round()]
//! };
//! let scan: Vec<_> = (0..360).step_by(5).map(measure).collect();
//! let outline = Spline::fit(&scan, 1.0, true, &[])?;
//!
//! let paths = offset_region(&[outline], 3.0, 0.001, &RegionOptions::default())?;
//! assert_eq!(paths.len(), 1);
//! for [x, y, bulge] in paths[0].arcs_with(0.01, &ArcOptions::default().resolution(0.001))? {
//!     println!("{x:.3} {y:.3} {bulge}"); // a vertex of a DXF polyline
//! }
//! # Ok::<(), meqspline::Error>(())
//! ```
//!
//! # Errors
//!
//! Bad input gives an [`Error`], and never a panic or a NaN. So does a lack of memory, except in [`Clone::clone`],
//! which cannot return an error; use [`Spline::try_clone`] for that.
//!
//! # Features
//!
//! - `mint`: `Spline::from_mint` and `Spline::eval_mint`, for the points of glam, nalgebra, kurbo and others.
//! - `serde`: a [`Spline`] is serialised as [its bytes](Spline::to_bytes).
//! - `cli`, on by default, builds the tool. A library does not need it.
//! - `header` regenerates the C header, which the tests compare with `include/meqspline.h`.

#![cfg_attr(test, allow(dead_code))]

mod curve;
mod error;
#[cfg(not(test))]
#[doc(hidden)]
#[allow(unsafe_code)]
pub mod ffi;
// The exported functions would make the unit tests compile the whole library once more, so they get only the guard.
#[cfg(test)]
#[allow(unsafe_code, non_camel_case_types)]
mod ffi {
    mod float_mode;
    mod status;
}
mod fairing;
mod fit;
mod interpolate;
mod limits;
mod math;
mod memory;
mod plane;
mod segment;
mod simd;
mod spline;

pub use curve::change::Change;
pub use curve::convert::bspline::BSpline;
pub use curve::convert::flatten::MAX_FLATTEN_POINTS;
pub use curve::query::closest::Closest;
pub use curve::query::corners::Corner;
pub use error::{Error, ErrorKind, Result};
pub use fairing::route::options::RouteOptions;
pub use fit::options::FitOptions;
pub use interpolate::options::{Constraint, Ends, Knots, Method, Options};
pub use interpolate::tangents::tangents;
pub use plane::combine::Operation;
pub use plane::offset::options::{Cap, Join, RegionOptions};
pub use plane::region::Fill;
pub use segment::energy::Energy;
pub use segment::hermite::Hermite;
pub use segment::parabola::Parabola;
pub use segment::root::Objective;
pub use simd::dispatch::instruction_set;
#[cfg(feature = "test-hooks")]
pub use simd::dispatch::with_each_instruction_set;
pub use spline::Spline;
pub use spline::arcs::ArcOptions;
pub use spline::choose::{Choice, Measure, choose};
pub use spline::import::{BSplineOptions, join_curves};
pub use spline::region::{combine_regions, offset_region};
pub use spline::shape::contains;
pub use spline::transition::blend;

#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct RustPage;
