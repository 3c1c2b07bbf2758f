//! One parabola, one cubic, and their measures.

pub mod arc;
mod bending;
mod closest;
pub mod contact;
pub mod cubic;
pub mod curvature;
pub mod energy;
pub mod hermite;
mod integrals;
mod length;
mod pair;
pub mod parabola;
pub mod root;
pub mod transport;
