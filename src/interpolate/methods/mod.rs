//! One file a method.

pub mod catmull_rom;
pub mod fair;
pub mod kochanek_bartels;
pub mod min_energy;
pub mod round;
