//! Arithmetic that knows nothing of curves.

pub mod angle;
pub mod banded;
pub mod disjoint_sets;
pub mod extended;
pub mod least_squares;
pub mod polynomial;
pub mod quadrature;
pub mod real;
pub mod rotation;
pub mod sort;
pub mod vector;
