//! Positions, derivatives and curvature at parameters.

mod batch;
mod block;
mod checked;
mod lookup;
pub mod table;
