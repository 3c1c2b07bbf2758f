//! What a row of points looks like in one file.

use anyhow::{Result, bail, ensure};

use super::fields::Separator;
use super::number::is_number;
use super::text::Line;

pub struct RowShape {
    pub separator: Separator,
    /// The fields that a row has, and those that hold coordinates.
    pub width: usize,
    pub columns: Vec<usize>,
    /// Whether a header or a flag chose the columns, so that other fields do not matter.
    pub is_named: bool,
}

impl RowShape {
    pub fn picked<'a>(&self, fields: &[&'a str]) -> impl Iterator<Item = &'a str> {
        self.columns.iter().map(|&column| fields.get(column).copied().unwrap_or_default())
    }

    pub fn is_row(&self, fields: &[&str]) -> bool {
        self.picked(fields).all(is_number)
    }

    pub fn check_width(&self, line: Line<'_>, fields: &[&str]) -> Result<()> {
        let fits = match self.is_named && self.separator != Separator::SPACE {
            true => fields.len() <= self.width,
            false => fields.len() == self.width,
        };
        ensure!(fits, "{line} has {} fields, but the table has {}", fields.len(), self.width);
        let is_stray =
            |column: &usize| !self.is_named && !fields[*column].is_empty() && !self.columns.contains(column);
        if let Some(column) = (0..fields.len()).find(is_stray) {
            bail!(
                "{line} has a value in column {}, which the first row leaves empty; mend it, or pick the coordinates with --columns",
                column + 1
            );
        }
        Ok(())
    }
}
