//! The public [`Spline`](storage::Spline): a curve, and the points and options that made it.

pub mod bytes;
pub mod choose;
mod convert;
mod edit;
mod eval;
#[cfg(feature = "mint")]
mod mint;
mod plane;
mod query;
#[cfg(test)]
mod same_bits;
pub mod storage;
