//! One parabola, one cubic, and their measures.

mod bending;
mod closest;
pub mod cubic;
pub mod curvature;
pub mod energy;
pub mod hermite;
mod integrals;
mod length;
pub mod parabola;
pub mod root;
pub mod transport;
