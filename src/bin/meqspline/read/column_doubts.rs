//! Signs that the columns were not taken as they were meant.

use super::column_names::{degrees_axis, names_points};
use super::table::Table;
use crate::args::Args;
use crate::quote::shortened;

/// A warning lists so many columns, and so many characters of a name, to stay a few lines long.
const MOST_LISTED: usize = 5;
const LONGEST_NAME: usize = 24;

/// Among whole coordinates, a column may number curves only if they would have so many points on average. With
/// fewer it is more likely x.
const POINTS_A_CURVE: f64 = 3.0;

pub fn warnings(table: &Table<'_>, args: &Args) -> Vec<String> {
    let left_out = left_out(table).filter(|_| args.columns.is_empty());
    [degrees(table), mixed_units(table), unread_hemisphere(table), left_out, numbering(table)]
        .into_iter()
        .flatten()
        .collect()
}

/// Columns by their names, and by the numbers that `--columns` takes.
fn listed(table: &Table<'_>, columns: &[usize]) -> String {
    let label = |&column: &usize| {
        format!("'{}' ({})", shortened(&table.layout.names[column], LONGEST_NAME), column + 1)
    };
    let list = columns.iter().take(MOST_LISTED).map(label).collect::<Vec<_>>().join(", ");
    if columns.len() > MOST_LISTED {
        format!("{list} and {} more", columns.len() - MOST_LISTED)
    } else {
        list
    }
}

fn degrees(table: &Table<'_>) -> Option<String> {
    let mut names = table.layout.shape.columns.iter().filter_map(|&column| table.layout.names.get(column));
    names.any(|name| degrees_axis(name).is_some()).then(|| {
        "degrees are not lengths, so the shape is stretched east to west; project the points first, to UTM for example".into()
    })
}

fn mixed_units(table: &Table<'_>) -> Option<String> {
    let (first, others) = table.layout.units.split_first()?;
    let other = others.iter().find(|&other| other != first)?;
    Some(format!(
        "one coordinate is in {first} and another in {other}, so the shape is stretched; convert them to one unit"
    ))
}

fn unread_hemisphere(table: &Table<'_>) -> Option<String> {
    let column = table.others.all.iter().find(|column| column.has_unread_hemisphere)?;
    Some(format!(
        "column {} says south or west, but gives no sign; if it holds hemispheres, name it N/S or E/W",
        listed(table, &[column.index])
    ))
}

/// A flat curve from a table with more numbers may have lost its z, whatever that is called.
fn left_out(table: &Table<'_>) -> Option<String> {
    let taken @ [x, y] = &table.layout.shape.columns[..] else {
        return None;
    };
    let with_numbers = table.others.all.iter().filter(|column| column.has_numbers).map(|column| column.index);
    let unread: Vec<_> = with_numbers.filter(|&column| !names_points(&table.layout.names[column])).collect();
    (!unread.is_empty()).then(|| {
        format!(
            "the points are 2D, from {}, without {}; give --columns {},{} to keep them so, or add a third number for z",
            listed(table, taken),
            listed(table, &unread),
            x + 1,
            y + 1
        )
    })
}

/// The first of three columns without names is read as x, but may number the points or the curves.
fn numbering(table: &Table<'_>) -> Option<String> {
    let column = |axis: usize| table.coordinates.iter().skip(axis).step_by(3).copied();
    let is_whole = |axis: usize| column(axis).all(|value| value.fract() == 0.0);
    if table.layout.shape.is_named || table.dim() < 3 || table.lines.len() < 3 || !is_whole(0) {
        return None;
    }
    let mut numbers: Vec<_> = column(0).collect();
    let steps = || numbers.windows(2).map(|pair| pair[1] - pair[0]);
    let (first, last) = (numbers[0], numbers[numbers.len() - 1]);
    // Whole numbers from 1 up, beside two columns with fractions, are of another kind than those.
    let stands_apart = numbers.iter().all(|&number| number >= 1.0) && !is_whole(1) && !is_whole(2);
    let counts_up = steps().all(|step| step >= 1.0) && steps().any(|step| step == 1.0);
    let has_long_runs = matches!(first, 0.0 | 1.0)
        && steps().all(|step| step <= 1.0)
        && POINTS_A_CURVE * (last - first + 1.0) <= numbers.len() as f64;
    let rises = last > first && steps().all(|step| step >= 0.0);
    numbers.sort_unstable_by(f64::total_cmp);
    let are_distinct = numbers.is_sorted_by(|a, b| a < b);
    let what = if are_distinct && (stands_apart || counts_up) {
        "seems to count the points"
    } else if rises && (stands_apart || has_long_runs) {
        "may number curves"
    } else {
        return None;
    };
    Some(format!(
        "the first column {what}, but is read as x; give --columns 2,3, or 3,2 if north comes first, or 1,2,3 to keep it"
    ))
}
