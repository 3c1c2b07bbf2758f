//! A convex quadratic program with soft bounds, in which every term touches only a few neighbouring unknowns:
//!
//! ```text
//! minimise  ½ xᵀH x + gᵀx + Σ ½ price · distance(aᵀx, [low, high])²
//! ```
//!
//! As a bound can be broken at a price, every program has an answer. A bound that holds against a force z gives way
//! by z / price, so a high price makes it as good as hard. `low` may equal `high`.

use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;

/// The unknowns in a window: as many as the control points that shape a span of a cubic B-spline.
pub(crate) const WINDOW: usize = 4;

/// One number for each unknown of a window.
pub(crate) type Row = Vector<WINDOW>;

/// The terms ½ xᵀH x + gᵀx of one window.
#[derive(Clone, Copy)]
pub(crate) struct Block {
    pub hessian: [Row; WINDOW],
    pub gradient: Row,
}

impl Block {
    /// Adds ½ `weight` (`row`ᵀx)².
    #[inline]
    pub fn add_square(&mut self, row: Row, weight: f64) {
        for (line, entry) in self.hessian.iter_mut().zip(row.0) {
            *line = *line + row * (entry * weight);
        }
    }
}

/// Asks that `low` ≤ `row`ᵀx ≤ `high` in one window. Both limits are finite.
#[derive(Clone, Copy)]
pub(crate) struct Bound {
    pub window: usize,
    pub row: Row,
    pub low: f64,
    pub high: f64,
    pub price: f64,
}

/// Window i holds the unknowns from i on. In a cyclic program the last windows wrap around to the first unknowns.
pub(crate) struct Program {
    pub blocks: Vec<Block>,
    pub bounds: Vec<Bound>,
    pub is_cyclic: bool,
}

impl Program {
    /// A cyclic program needs at least [`WINDOW`] windows.
    pub fn new(windows: usize, is_cyclic: bool) -> Result<Self> {
        let empty = Block { hessian: [Row::ZERO; WINDOW], gradient: Row::ZERO };
        Ok(Self { blocks: memory::filled(empty, windows)?, bounds: Vec::new(), is_cyclic })
    }

    pub fn unknowns(&self) -> usize {
        self.blocks.len() + if self.is_cyclic { 0 } else { WINDOW - 1 }
    }
}
