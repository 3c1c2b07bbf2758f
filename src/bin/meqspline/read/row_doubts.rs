//! Signs that a line was wrongly skipped, or wrongly taken for a point.

use anyhow::{Result, ensure};

use super::fields::Separator;
use super::number::runs_of_numbers;
use super::table::Table;
use super::text::Line;

/// So many skipped lines are named. The rest are only counted, so that warnings do not flood the terminal.
const MOST_NAMED: usize = 5;

/// Refuses a title or a note that is a point with a label, and names those that may be one.
pub fn about_skipped_lines(table: &Table<'_>, warnings: &mut Vec<String>) -> Result<()> {
    let (dim, [Some(&first_row), Some(&last_row)]) = (table.dim(), [table.lines.first(), table.lines.last()])
    else {
        return Ok(());
    };
    let range = |axis: usize| {
        let values = table.coordinates.iter().skip(axis).step_by(dim);
        values
            .fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], &value| [low.min(value), high.max(value)])
    };
    let ranges: Vec<_> = (0..dim).map(range).collect();
    let size = ranges.iter().map(|[low, high]| high - low).fold(0.0, f64::max);
    let is_near = |point: &[f64]| {
        point.iter().zip(&ranges).all(|(value, [low, high])| (low - size..=high + size).contains(value))
    };

    let above = table.skipped.iter().rfind(|line| line.number < first_row).map(|line| line.number);
    let below = table.skipped.iter().find(|line| line.number > last_row).map(|line| line.number);
    let mut doubtful: Vec<Line<'_>> = Vec::new();
    for (rank, &line) in table.skipped.iter().enumerate() {
        // Where commas do not part fields, the one in a lone number is its decimal mark.
        let is_one_number =
            table.layout.shape.separator != Separator::COMMA && line.text.matches(',').count() == 1;
        let (runs, words) = runs_of_numbers(&if is_one_number {
            line.text.replace(", ", " ").replace(',', ".")
        } else {
            line.text.to_owned()
        });
        let could_be_a_point = runs.iter().any(|run| run.windows(dim).any(is_near))
            && runs.iter().all(|run| run.len() < 2 * dim);
        let is_labelled_point = words <= 1 && matches!(&runs[..], [run] if run.len() == dim);
        let is_adjacent = [above, below].contains(&Some(line.number)) && !table.layout.shape.is_named;
        ensure!(
            !(could_be_a_point && is_labelled_point && is_adjacent),
            "{line} looks like a point with a label; take the label off, or start the line with # if it is no point"
        );
        // An airfoil's name may be a word and two whole numbers.
        let is_name =
            rank == 0 && line.number < first_row && runs.iter().flatten().all(|value| value.fract() == 0.0);
        if could_be_a_point || is_labelled_point && !is_name {
            doubtful.push(line);
        }
    }
    warnings.extend(
        doubtful.iter().take(MOST_NAMED).map(|line| format!("{line} was skipped, but could be a point")),
    );
    if doubtful.len() > MOST_NAMED {
        warnings.push(format!("so were {} more lines", doubtful.len() - MOST_NAMED));
    }
    Ok(())
}
