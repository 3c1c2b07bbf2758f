//! The rows of points, and the notes that may follow them.

use anyhow::{Result, bail};

use super::layout::Layout;
use super::number::Numbers;
use super::text::{self, Line};
use super::{Points, airfoil};
use crate::args::Args;

pub fn read(text: &str, args: &Args) -> Result<Points> {
    let lines = text::lines(text);
    let layout = Layout::learn(lines.clone(), &args.columns)?;
    let mut numbers = Numbers::new(args.decimal);
    let mut coordinates = Vec::new();
    let mut first_note: Option<Line<'_>> = None;
    for line in lines.filter(|line| line.number >= layout.first_row && !line.is_comment) {
        let fields = layout.separator.split(line.text);
        match first_note {
            Some(note) if layout.is_row(&fields) => bail!("{note} stands between points, and is not one"),
            Some(_) => {}
            None if layout.is_note(&fields) => first_note = Some(line),
            None => {
                layout.check_width(line, &fields)?;
                for &column in &layout.columns {
                    coordinates.push(numbers.read(fields.get(column).unwrap_or(&""), line.number)?);
                }
            }
        }
    }
    numbers.check(layout.separator)?;
    if layout.columns.len() == 2 && !layout.is_named {
        coordinates = airfoil::in_selig_order(coordinates, layout.first_row)?;
    }
    Ok(Points { title: layout.title, dim: layout.columns.len(), coordinates })
}
