//! What happens between curves in a plane: where they meet, regions and offsets, and arcs for a machine.

mod arcs;
mod arrangement;
pub mod combine;
mod intersect;
mod loops;
pub mod offset;
mod overlay;
pub mod region;
mod shape;
mod units;
