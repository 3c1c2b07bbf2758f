//! What happens between curves in a plane: where they meet, regions and offsets, and arcs for a machine.

mod arcs;
mod intersect;
mod loops;
pub mod offset;
mod overlay;
mod shape;
mod units;
