//! A curve in other forms, and other curves from it.

mod arcs;
mod beziers;
pub mod bspline;
mod c1;
pub mod flatten;
mod offset;
mod reverse;
mod trim;
