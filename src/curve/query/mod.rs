//! Questions about a whole curve.

mod bounds;
pub mod closest;
mod length;
pub mod lengths;
pub mod tree;
