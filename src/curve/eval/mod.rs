//! Positions, derivatives and curvature at parameters.

mod batch;
mod checked;
mod lookup;
pub mod table;
