//! The one curve that is wanted, of a table that may hold several.

use std::ops::Range;

use anyhow::{Result, bail, ensure};

use super::airfoil;
use super::table::{Break, Sign, Table};
use crate::args::Args;

const CURE: &str = "pick one with --curve, as in --curve 1";

/// The rows of the curve that `--curve` names, or of the only one. Several curves without that flag are refused.
pub fn pick(table: &Table<'_>, args: &Args) -> Result<Range<usize>> {
    let separators =
        if table.dim() == 2 { airfoil::separators(table.coordinates.as_chunks().0) } else { Vec::new() };
    let is_sure = |one: &&Break<'_>| match one.sign {
        Sign::Marked | Sign::Note(_) => true,
        // A user who gives --columns may mean to ignore the column of curve numbers.
        Sign::Numbered => args.columns.is_empty() || args.curve.is_some(),
        Sign::Named(_) | Sign::EmptyRow => false,
    };
    let mut starts: Vec<_> =
        table.breaks.iter().filter(is_sure).map(|one| one.point).chain(separators.iter().copied()).collect();
    if starts.is_empty() && args.curve.is_some() {
        starts.extend(table.breaks.iter().map(|one| one.point));
    }
    starts.extend([0, table.lines.len()]);
    starts.sort_unstable();
    let rows = |ends: &[usize]| ends[0] + usize::from(separators.binary_search(&ends[0]).is_ok())..ends[1];
    let curves: Vec<_> = starts.windows(2).map(rows).filter(|rows| !rows.is_empty()).collect();

    let count = curves.len();
    if let Some(number) = args.curve {
        ensure!((1..=count).contains(&number), "--curve is {number}, but its curves are 1 to {count}");
        return Ok(curves[number - 1].clone());
    }
    if let [first, _, ..] = &curves[..] {
        match table.breaks.iter().filter(is_sure).find(|one| one.point == first.end).map(|one| one.sign) {
            Some(Sign::Note(note)) => {
                bail!("{note} stands between points, and is not one; if it parts {count} curves, {CURE}")
            }
            _ => bail!(
                "line {}: a new curve starts here, and the file has {count}; {CURE}",
                table.lines[first.end]
            ),
        }
    }
    Ok(curves.into_iter().next().unwrap_or_default())
}

/// A warning for a table that was taken as one curve, if it shows a weak sign of holding several.
pub fn warning(table: &Table<'_>) -> Option<String> {
    table.breaks.iter().find_map(|one| match one.sign {
        Sign::Named(comment) => {
            Some(format!("{comment} may start a new curve, but all points are taken as one; {CURE}"))
        }
        Sign::Numbered => Some(format!(
            "line {}: a column numbers a new curve, but all points are taken as one; {CURE}",
            table.lines[one.point]
        )),
        _ => None,
    })
}
