//! The rows of points, and the notes that may follow them.

use anyhow::{Result, bail};

use super::airfoil;
use super::fields::Separator;
use super::layout::Layout;
use super::number::Numbers;
use super::text::{self, Line};
use crate::args::Args;

pub struct Points {
    pub title: Option<String>,
    pub dim: usize,
    pub coordinates: Vec<f64>,
}

pub fn read(text: &str, args: &Args) -> Result<Points> {
    let lines = text::lines(text);
    let Layout { shape, title, first_row } = Layout::learn(lines.clone(), &args.columns)?;
    let mut numbers = Numbers::new(args.decimal);
    let mut coordinates = Vec::new();
    let mut first_note: Option<Line<'_>> = None;
    for line in lines.filter(|line| line.number >= first_row && !line.is_comment) {
        let fields = shape.separator.split(line.text);
        match first_note {
            Some(note) if shape.is_row(&fields) => bail!("{note} stands between points, and is not one"),
            Some(_) => {}
            None if shape.is_note(&fields) => first_note = Some(line),
            None => {
                shape.check_width(line, &fields)?;
                for &column in &shape.columns {
                    coordinates.push(numbers.read(fields.get(column).unwrap_or(&""), line.number)?);
                }
            }
        }
    }
    numbers.check(shape.separator == Separator::SEMICOLON)?;
    if shape.columns.len() == 2 && !shape.is_named {
        coordinates = airfoil::in_selig_order(coordinates, first_row)?;
    }
    Ok(Points { title, dim: shape.columns.len(), coordinates })
}
