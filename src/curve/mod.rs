//! Cubic segments over knots. A curve does not know how it was made.

pub mod change;
pub mod continuity;
pub mod convert;
mod eval;
pub mod knots;
pub mod nodes;
pub mod polygon;
pub mod query;
pub mod ruler;
mod running_sum;
pub mod segments;
mod splice;
pub mod storage;
