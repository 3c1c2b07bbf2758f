//! From points to a curve through them.

pub mod build;
mod checked;
mod codes;
pub mod constraints;
pub mod edit;
mod ends;
mod input;
mod joint;
mod lines;
mod methods;
pub mod options;
pub mod recipe;
mod repeats;
pub mod settings;
mod span_tangents;
mod strip;
mod sweep;
pub mod tangents;
mod three_point;
