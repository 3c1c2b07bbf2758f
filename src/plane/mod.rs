//! What happens between curves in a plane: where they meet, their offsets, and arcs for a machine.

mod arcs;
mod intersect;
mod offset;
