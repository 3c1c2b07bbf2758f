//! The fairest B-spline under bounds.
//!
//! [`program`] and [`interior_point`] are a solver that knows nothing of curves. [`draft`] and [`grading`] are a
//! B-spline and its knots. [`route`] puts them to work. A [`blend`] has no bounds but its ends, and so needs
//! only least squares.

pub mod blend;
mod draft;
mod grading;
mod interior_point;
mod program;
pub mod route;
