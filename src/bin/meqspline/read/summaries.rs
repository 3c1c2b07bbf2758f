//! The rows that a spreadsheet adds to sum up a table. A point may look the same, so they are only warned of.

use super::table::Table;

/// A point is often the sum of fewer by chance, as the last corner of a parallelogram is.
const FEWEST_SUMMED: usize = 4;

/// A total may be off by this share of itself, as a spreadsheet rounds what it shows.
const ROUNDED: f64 = 1e-3;

pub fn warning(table: &Table<'_>) -> Option<String> {
    let (line, why) = match table.labelled_summary {
        Some(line) => (line, "is labelled as a summary"),
        None if ends_with_total(table) => (*table.lines.last()?, "is the sum of the rows above"),
        None => return None,
    };
    Some(format!("line {line} {why}, but is read as a point; start each such line with # to leave it out"))
}

/// This finds a total whose label is in another language, or is missing.
fn ends_with_total(table: &Table<'_>) -> bool {
    let dim = table.dim();
    if table.lines.len() <= FEWEST_SUMMED {
        return false;
    }
    let (above, last) = table.coordinates.split_at(table.coordinates.len() - dim);
    let is_sum = |axis: usize| {
        (above.iter().skip(axis).step_by(dim).sum::<f64>() - last[axis]).abs() <= ROUNDED * last[axis].abs()
    };
    // Points that lie evenly around the origin add up to zero, so a zero proves nothing.
    (0..dim).all(is_sum) && last.iter().filter(|&&total| total != 0.0).count() >= 2
}
