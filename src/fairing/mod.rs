//! The fairest B-spline under bounds.

mod interior_point;
mod program;
