//! The Rust API against independent truths: the paper, high precision, brute force and kurbo.

mod arcs;
mod arcs_for_machines;
mod constraints;
mod derived;
mod drawings;
mod edit;
mod energy;
mod fairness;
mod fit;
mod frames;
mod input;
mod intersect;
mod invariance;
mod judge;
mod lines;
mod methods;
mod offset;
mod parabola;
mod queries;
mod region;
mod repeats;
mod smooth;
mod storage;
mod support;
mod taut;
