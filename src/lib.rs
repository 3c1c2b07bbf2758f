//! Fair cubic splines through points in 2D and 3D.
//!
//! The default method is Steven Benoit's: through each three neighbouring points runs one parabola
//! of least energy, and its tangent at the middle point becomes the tangent of a cubic Hermite spline.
//! For continuous curvature choose [`Method::SmoothTaut`] for exact points of an engineered shape, and
//! [`Method::Smooth`] for free form. For measured or rounded points, take [`Spline::fit`].
//!
//! ```
//! use meqspline::{Options, Spline};
//!
//! let points = [[0.0, 0.0], [1.0, 3.0], [2.0, 1.0], [3.0, 2.0]];
//! let spline = Spline::new(&points, &Options::default())?;
//! assert_eq!(spline.eval(*spline.domain().end())?, [3.0, 2.0]);
//! let polyline = spline.flatten(0.01)?;
//! assert!(polyline.len() > points.len());
//! # Ok::<(), meqspline::Error>(())
//! ```
//!
//! Bad input and a lack of memory give an [`Error`], never a panic or a NaN.
//!
//! # Features
//!
//! - `mint`: `Spline::from_mint` and `Spline::eval_mint`, for the points of glam, nalgebra, kurbo and others.
//! - `serde`: a [`Spline`] is serialised as [its bytes](Spline::to_bytes).
//! - `cli`, on by default, builds the tool. A library does not need it.
//! - `header` generates the C header anew, which the tests compare with `include/meqspline.h`.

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
