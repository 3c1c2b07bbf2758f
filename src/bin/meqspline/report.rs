//! What the tool prints.

use anyhow::Result;
use meqspline::Energy;

use crate::args::Args;
use crate::curve::Curve;
use crate::quote::printable;
use crate::read::Points;

const MEASURES: [&str; 6] = ["energy", "variation", "bending", "length", "max curvature", "score"];

fn measures(energy: &Energy) -> [f64; 6] {
    [energy.energy, energy.variation, energy.bending, energy.length, energy.max_curvature, energy.score()]
}

pub fn text<const D: usize>(
    args: &Args,
    points: &Points,
    chosen: &Curve<D>,
    rivals: &[Curve<D>],
) -> Result<String> {
    let line = |name: &str, value: String| format!("{name:<15}{value}\n");
    let spline = &chosen.spline;
    let mut text = points.title.iter().map(|title| line("title", printable(title))).collect::<String>();
    text += &line(
        "points",
        format!("{} in {D}D, {}", chosen.points.len(), if args.closed { "closed" } else { "open" }),
    );
    text += &line("segments", spline.segment_count().to_string());
    text += &line("vector path", meqspline::instruction_set().to_owned());
    if !rivals.is_empty() {
        return Ok(text + "\n" + &table(rivals));
    }
    text += &line("method", chosen.label.clone());
    if args.fit.is_some() {
        let (miss, index) = chosen.largest_miss()?;
        text += &line("largest miss", format!("{} at point {}", number(miss, 6), index + 1));
    }
    text.extend(
        MEASURES.iter().zip(measures(&chosen.energy)).map(|(name, value)| line(name, number(value, 10))),
    );
    Ok(text)
}

fn table<const D: usize>(curves: &[Curve<D>]) -> String {
    let width = curves.iter().map(|curve| curve.label.len()).max().unwrap_or(0);
    let least = |column: usize| {
        curves.iter().map(|curve| measures(&curve.energy)[column]).fold(f64::INFINITY, f64::min)
    };
    let mut table =
        format!("{:width$}{}\n", "method", MEASURES.map(|name| format!(" {name:>13} ")).concat().trim_end());
    for curve in curves {
        let cells = measures(&curve.energy).into_iter().enumerate().map(|(column, value)| {
            let is_best =
                value.is_finite() && value <= least(column) * (1.0 + 1e-9) && MEASURES[column] != "length";
            format!(" {:>13}{}", number(value, 6), if is_best { '*' } else { ' ' })
        });
        table += &format!("{:width$}{}\n", curve.label, cells.collect::<String>().trim_end());
    }
    table + "\n* best. The score is bending x length, and depends on the shape alone.\n"
}

/// `value` to so many significant digits, without trailing zeros.
pub fn number(value: f64, digits: usize) -> String {
    let rounded: f64 = format!("{value:.*e}", digits - 1).parse().unwrap_or(value);
    if rounded == 0.0 || (1e-4..1e10).contains(&rounded.abs()) {
        format!("{}", rounded + 0.0)
    } else {
        format!("{rounded:e}")
    }
}
