//! A curve in other forms, and other curves from it.

mod beziers;
pub mod bspline;
mod c1;
pub mod flatten;
mod reverse;
mod trim;
