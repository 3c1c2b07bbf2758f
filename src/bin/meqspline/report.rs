//! What the tool prints.

use anyhow::Result;
use meqspline::Energy;

use crate::args::Args;
use crate::outcome::Outcome;
use crate::quote::printable;
use crate::read::Points;

const MEASURES: [&str; 6] = ["energy", "variation", "bending", "length", "max curvature", "score"];

fn measures(energy: &Energy) -> [f64; 6] {
    [energy.energy, energy.variation, energy.bending, energy.length, energy.max_curvature, energy.score()]
}

pub fn text<const D: usize>(args: &Args, points: &Points, outcome: &Outcome<D>) -> Result<String> {
    let chosen = &outcome.chosen;
    let line = |name: &str, value: String| format!("{name:<15}{value}\n");
    let spline = &chosen.spline;
    let mut text = points.title.iter().map(|title| line("title", printable(title))).collect::<String>();
    text += &line(
        "points",
        format!("{} in {D}D, {}", chosen.points.len(), if args.closed { "closed" } else { "open" }),
    );
    text += &line("segments", spline.segment_count().to_string());
    text += &line("vector path", meqspline::instruction_set().to_owned());
    if !outcome.rivals.is_empty() {
        return Ok(text + "\n" + &table(outcome));
    }
    text += &line("method", chosen.label.clone());
    if chosen.is_fit {
        let (miss, index) = chosen.largest_miss()?;
        text += &line("largest miss", format!("{} at point {}", number(miss, 6), index + 1));
    }
    if chosen.clearance.is_some() {
        text += &line("least radius", number(1.0 / chosen.energy.max_curvature, 6));
    }
    if let Some(paths) = &outcome.offset {
        let length = paths.iter().try_fold(0.0, |sum, path| path.length().map(|length| sum + length))?;
        let plural = if paths.len() == 1 { "" } else { "s" };
        text += &line("offset", format!("{} path{plural}, {} long", paths.len(), number(length, 6)));
    }
    text.extend(
        MEASURES.iter().zip(measures(&chosen.energy)).map(|(name, value)| line(name, number(value, 10))),
    );
    Ok(text)
}

fn table<const D: usize>(outcome: &Outcome<D>) -> String {
    let curves = &outcome.rivals;
    let width = curves.iter().map(|curve| curve.label.len()).max().unwrap_or(0);
    let names = MEASURES.into_iter().chain((D == 2).then_some("overshoot"));
    let heading: String = names.map(|name| format!(" {name:>13} ")).collect();
    let mut table = format!("{:width$}{}\n", "method", heading.trim_end());
    for curve in curves {
        let cells = measures(&curve.energy).into_iter().enumerate().map(|(column, value)| {
            let is_best = MEASURES[column] != "length"
                && outcome.is_best(curve, |curve| measures(&curve.energy)[column]);
            format!(" {:>13}{}", number(value, 6), if is_best { '*' } else { ' ' })
        });
        let overshoot = curve.overshoot.map(|distance| {
            format!(" {:>13} ", number(if outcome.overshoots(curve) { distance } else { 0.0 }, 3))
        });
        let notes = [crossings(curve.false_crossings.len()), own_corners(curve.own_corners.len())];
        let row = cells.chain(overshoot).chain(notes.into_iter().flatten().map(|note| format!("  {note}")));
        table += &format!("{:width$}{}\n", curve.label, row.collect::<String>().trim_end());
    }
    table += "\n* best. The score is bending x length, and depends on the shape alone.\n";
    table += "A corner costs nothing in these measures, so a curve that makes one of its own is best only if all do.\n";
    if D == 2 {
        table += &format!(
            "A curve that crosses itself, or overshoots by more than the tolerance of {}, is best only if all do.\n",
            number(outcome.tolerance, 3)
        );
    }
    table
}

pub fn crossings(count: usize) -> Option<String> {
    match count {
        0 => None,
        1 => Some("crosses itself".to_owned()),
        _ => Some(format!("crosses itself {count} times")),
    }
}

fn own_corners(count: usize) -> Option<String> {
    match count {
        0 => None,
        1 => Some("makes a corner".to_owned()),
        _ => Some(format!("makes {count} corners")),
    }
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
