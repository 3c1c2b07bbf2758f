//! The C ABI: pointers to slices, and errors to statuses. Its doc comments become the header.
//!
//! # Safety
//!
//! One contract covers every function here: a pointer that is not null leads to as many items as
//! the header says, and a spline is not edited or freed while another call uses it.

#![allow(non_camel_case_types, clippy::missing_safety_doc)]

/// Runs `$body` with the constant `$D` set to the caller's `dim`.
macro_rules! with_dim {
    ($dim:expr, $D:ident => $body:expr) => {
        match $dim {
            2 => {
                const $D: usize = 2;
                $body
            }
            3 => {
                const $D: usize = 3;
                $body
            }
            other => {
                Err($crate::Error::new($crate::ErrorKind::Argument, "dim", "give 2 or 3").integer(other))
            }
        }
    };
}

/// Runs `$body` on the spline behind a checked handle, whatever its dimension.
macro_rules! with_spline {
    ($handle:expr, $spline:ident => $body:expr) => {
        match $handle {
            $crate::ffi::meq_spline($crate::ffi::handle::Dimension::Plane($spline)) => $body,
            $crate::ffi::meq_spline($crate::ffi::handle::Dimension::Space($spline)) => $body,
        }
    };
}

mod arcs;
mod buffers;
mod derive;
mod edit;
mod export;
mod fit;
mod float_mode;
mod handle;
mod hermite;
mod import;
mod machine;
mod options;
mod parabola;
mod parse;
mod points;
mod query;
mod region;
mod results;
mod route;
mod shape;
mod sized;
mod spline;
mod status;
mod store;
mod transition;
#[cfg(all(target_family = "wasm", target_os = "unknown"))]
mod wasm;

pub use arcs::*;
pub use derive::*;
pub use edit::*;
pub use export::*;
pub use fit::*;
pub use handle::meq_spline;
pub use hermite::*;
pub use import::*;
pub use machine::*;
pub use options::*;
pub use parabola::*;
pub use points::*;
pub use query::*;
pub use region::*;
pub use results::*;
pub use route::*;
pub use shape::*;
pub use spline::*;
pub use status::*;
pub use store::*;
pub use transition::*;
