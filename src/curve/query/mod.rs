//! Questions about a whole curve.

mod area;
mod bounds;
pub mod closest;
pub mod hull;
mod length;
pub mod lengths;
pub mod tree;
