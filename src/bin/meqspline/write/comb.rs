//! A curvature comb: teeth that stand outward from the curve, as long as it is bent there.

use anyhow::Result;
use meqspline::Spline;

const TEETH: usize = 360;

pub struct Tooth<const D: usize> {
    pub root: [f64; D],
    outward: [f64; D],
    curvature: f64,
}

impl<const D: usize> Tooth<D> {
    /// The tip, where a curvature of `full` or more gets the whole `length`.
    pub fn tip(&self, full: f64, length: f64) -> [f64; D] {
        let reach = if self.curvature > 0.0 { length * (self.curvature / full).min(1.0) } else { 0.0 };
        std::array::from_fn(|axis| self.root[axis] + self.outward[axis] * reach)
    }
}

pub fn teeth<const D: usize>(spline: &Spline<D>) -> Result<Vec<Tooth<D>>> {
    let tooth = |(t, root)| {
        let (along, pull) = (unit(spline.derivative(t, 1)?), unit(spline.derivative(t, 2)?));
        let lengthwise: f64 = along.iter().zip(pull).map(|(a, b)| a * b).sum();
        let outward = unit(std::array::from_fn(|axis| along[axis] * lengthwise - pull[axis]));
        Ok(Tooth { root, outward, curvature: spline.curvature(t)?.abs().min(f64::MAX) })
    };
    spline.divide(TEETH)?.map(tooth).collect()
}

/// The curvature that gets a full tooth: high among all, so that one spike does not flatten the rest.
/// A curve of this `size` that is straight but for rounding gets no comb.
pub fn full_scale<const D: usize>(combs: &[Vec<Tooth<D>>], size: f64) -> f64 {
    let mut all: Vec<f64> = combs.iter().flatten().map(|tooth| tooth.curvature).collect();
    all.sort_by(f64::total_cmp);
    (1.5 * all[all.len() * 96 / 100]).clamp(1e-4 / size, f64::MAX)
}

fn unit<const D: usize>(vector: [f64; D]) -> [f64; D] {
    let length = vector.iter().fold(0.0, |length: f64, component| length.hypot(*component));
    if length.is_normal() { vector.map(|component| component / length) } else { [0.0; D] }
}
