//! A spline as bytes, in the format that docs/storage.md describes.

mod format;
#[cfg(feature = "serde")]
mod serde;
pub mod words;
