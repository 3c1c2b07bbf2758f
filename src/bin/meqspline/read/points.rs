//! What was read from a file.

use crate::args::Unit;

pub struct Points {
    pub title: Option<String>,
    pub dim: usize,
    pub coordinates: Vec<f64>,
    /// The unit that followed each number, as in `1.5mm`.
    pub unit: Option<Unit>,
    pub warnings: Vec<String>,
}
