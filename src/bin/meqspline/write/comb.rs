//! A curvature comb: teeth that stand outward from the curve, the longer the more it is bent there.

use anyhow::Result;
use meqspline::Spline;

use crate::vector::{angle, distance, unit};

/// About so many places of the curve are looked at, to space the teeth.
const SURVEY: usize = 20_000;

pub struct Tooth<const D: usize> {
    pub root: [f64; D],
    outward: [f64; D],
    curvature: f64,
}

/// From a curvature to the length of its tooth. A nose or a chicane is bent a hundred times as much as the rest, so
/// the scale is linear up to `usual` and then logarithmic.
pub struct Scale {
    pub usual: f64,
    pub full: f64,
}

impl Scale {
    /// For curves of this `size`. One that is straight but for rounding gets no comb.
    pub fn new<const D: usize>(combs: &[Vec<Tooth<D>>], size: f64) -> Self {
        let mut all: Vec<f64> = combs.iter().flatten().map(|tooth| tooth.curvature).collect();
        all.sort_by(f64::total_cmp);
        let at = |percent: usize| all[all.len() * percent / 100].clamp(1e-4 / size, 1e300);
        let usual = at(30).max(0.003 * at(80)).max(0.3 / size);
        Self { usual, full: at(99).max(usual).min(1e4 * usual) }
    }

    /// The tip of a tooth, where the full curvature or more gets the whole `length`.
    pub fn tip<const D: usize>(&self, tooth: &Tooth<D>, length: f64) -> [f64; D] {
        let share = ((tooth.curvature / self.usual).asinh() / (self.full / self.usual).asinh()).min(1.0);
        std::array::from_fn(|axis| tooth.root[axis] + tooth.outward[axis] * share * length)
    }
}

/// Half of them are spaced by length, and half by turning.
pub fn teeth<const D: usize>(spline: &Spline<D>, count: usize) -> Result<Vec<Tooth<D>>> {
    let (knots, segments) = (spline.knots(), spline.segment_count());
    let param = |step: usize| {
        let place = segments as f64 * step as f64 / SURVEY as f64;
        let segment = (place as usize).min(segments - 1);
        knots[segment] + (knots[segment + 1] - knots[segment]) * (place - segment as f64)
    };
    let place = |t: f64| Ok((spline.eval(t)?, spline.derivative(t, 1)?));
    let survey = (0..=SURVEY).map(param).map(place).collect::<Result<Vec<_>>>()?;
    // A corner would draw a bundle of teeth to one place.
    let steps: Vec<_> = survey
        .windows(2)
        .map(|pair| [distance(pair[0].0, pair[1].0), angle(pair[0].1, pair[1].1).min(0.1)])
        .collect();
    let [length, turning] = [0, 1].map(|kind| steps.iter().map(|step| step[kind]).sum::<f64>());
    let weight = |[step, turn]: [f64; 2]| step / length.max(f64::MIN_POSITIVE) + turn / turning.max(1.0);
    let spacing = steps.iter().copied().map(weight).sum::<f64>() / count as f64;

    let (mut params, mut ahead) = (Vec::new(), 0.0);
    for (index, weight) in steps.into_iter().map(weight).enumerate() {
        while ahead < weight && params.len() < count {
            params.push(param(index) + (param(index + 1) - param(index)) * (ahead / weight));
            ahead += spacing;
        }
        ahead -= weight;
    }
    params.into_iter().chain([param(SURVEY)]).map(|t| tooth(spline, t)).collect()
}

fn tooth<const D: usize>(spline: &Spline<D>, t: f64) -> Result<Tooth<D>> {
    let (along, pull) = (unit(spline.derivative(t, 1)?), unit(spline.derivative(t, 2)?));
    let lengthwise: f64 = along.iter().zip(pull).map(|(a, b)| a * b).sum();
    let outward = unit(std::array::from_fn(|axis| along[axis] * lengthwise - pull[axis]));
    Ok(Tooth { root: spline.eval(t)?, outward, curvature: spline.curvature(t)?.abs().min(f64::MAX) })
}
