//! A curve in other forms, and other curves from it.

mod beziers;
pub mod bspline;
mod c1;
pub mod draft;
mod ends;
pub mod flatten;
pub mod join;
mod nurbs;
mod reverse;
mod transform;
mod trim;
