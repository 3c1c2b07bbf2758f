//! Questions about a whole curve.

mod area;
mod bounds;
pub mod closest;
mod closest_near;
pub mod corners;
mod frames;
pub mod hull;
mod inflections;
mod length;
pub mod length_table;
pub mod oriented_tree;
pub mod runs;
pub mod tree;
pub mod winding;
