//! The Rust API against independent truths: the paper, high precision, brute force and kurbo.

mod arcs;
mod constraints;
mod derived;
mod edit;
mod energy;
mod fairness;
mod fit;
mod fit_corners;
mod fit_corridor;
mod frames;
mod input;
mod intersect;
mod invariance;
mod lines;
mod methods;
mod offset;
mod parabola;
mod queries;
mod repeats;
mod smooth;
mod storage;
mod support;
mod taut;
