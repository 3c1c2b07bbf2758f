//! A curve in other forms, and other curves from it.

pub mod bspline;
pub mod flatten;
