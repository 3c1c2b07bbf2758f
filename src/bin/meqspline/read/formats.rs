//! Formats that are more than a table: Creo's curves, and numbers with units.

use anyhow::{Result, ensure};
use clap::ValueEnum;

use super::number::{is_number, runs_of_numbers};
use super::text::{Line, Rows};
use crate::args::{Unit, name};

/// A format shows itself at the start of a file: within so many lines for Creo's first curve, and for numbers with
/// units.
const CREO_HEAD: usize = 10;
const UNITS_HEAD: usize = 20;

/// The points of an IBL file, without the numbers that may stand before them.
pub fn creo<'a>(lines: impl Iterator<Item = Line<'a>> + Clone) -> Option<Rows> {
    let begins = |line: &Line<'_>, what: &str| {
        let mut words =
            line.text.split(|c: char| c.is_whitespace() || c == '!').filter(|word| !word.is_empty());
        ["begin", what]
            .iter()
            .all(|wanted| words.next().is_some_and(|word| word.eq_ignore_ascii_case(wanted)))
    };
    let lines = lines.filter(|line| !line.is_comment);
    let first = lines.clone().take(CREO_HEAD).position(|line| begins(&line, "curve"))?;
    let (mut rows, mut starts_curve) = (Rows::default(), false);
    for line in lines.skip(first) {
        let fields: Vec<_> = line.text.split('!').next()?.split_whitespace().collect();
        if begins(&line, "curve") || begins(&line, "section") {
            starts_curve = true;
        } else {
            rows.push(
                line.number,
                &fields[usize::from(fields.len() == 4)..].join(" "),
                std::mem::take(&mut starts_curve),
            );
        }
    }
    Some(rows)
}

/// The lines without the unit that stands on each number, and that unit, if most of the first lines have one.
pub fn without_units<'a>(lines: impl Iterator<Item = Line<'a>> + Clone) -> Result<Option<(Rows, Unit)>> {
    let lines = lines.filter(|line| !line.is_comment);
    let sample: Vec<_> = lines.clone().take(UNITS_HEAD).map(|line| split_units(line.text)).collect();
    let mut with_units =
        sample.iter().filter(|(text, units)| !units.is_empty() && runs_of_numbers(text).1 == 0);
    let Some(unit) =
        with_units.next().map(|(_, units)| units[0]).filter(|_| 2 * (with_units.count() + 1) >= sample.len())
    else {
        return Ok(None);
    };
    let mut rows = Rows::default();
    for line in lines {
        let (text, units) = split_units(line.text);
        let (runs, words) = runs_of_numbers(&text);
        let is_marked = units.len() >= runs.iter().flatten().filter(|&&value| value != 0.0).count();
        ensure!(
            words > 0 || is_marked && units.iter().all(|&other| other == unit),
            "{line} is not all in {}, as the first point is; use one unit throughout",
            name(unit)
        );
        rows.push(line.number, if words > 0 { line.text } else { &text }, false);
    }
    Ok(Some((rows, unit)))
}

/// The text without the units that follow numbers, and the units that were taken out.
fn split_units(mut text: &str) -> (String, Vec<Unit>) {
    let (mut bare, mut units) = (String::new(), Vec::new());
    while let Some(start) = text.find(char::is_alphabetic) {
        let end =
            text[start..].find(|c: char| !c.is_alphabetic()).map_or(text.len(), |length| start + length);
        let last_field = text[..start].trim_end_matches(' ').rsplit([' ', '\t', ',', ';']).next();
        match Unit::from_str(&text[start..end], true).ok().filter(|_| last_field.is_some_and(is_number)) {
            Some(unit) => {
                bare += &text[..start];
                units.push(unit);
            }
            None => bare += &text[..end],
        }
        text = &text[end..];
    }
    (bare + text, units)
}
