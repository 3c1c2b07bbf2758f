//! Points from a file as people really save it. What is broken or ambiguous is refused by its line.

mod airfoil;
mod brackets;
mod column_doubts;
mod column_names;
mod curves;
mod fields;
mod foreign;
mod formats;
mod header;
mod layout;
mod number;
mod other_columns;
mod points;
mod prose;
mod row_doubts;
mod row_shape;
mod summaries;
mod table;
mod text;
mod units;

use std::fs::File;
use std::io::{self, Read};

use anyhow::{Result, ensure};

use crate::args::Args;
pub use points::Points;
use table::Table;

/// The file is held in memory, and its curve takes several times as much. This many bytes are some ten million points.
const LARGEST_FILE: u64 = 256 << 20;

pub fn file(args: &Args) -> Result<Points> {
    let too_large = "it is larger than the limit of 256 MiB; thin the points, or use the library";
    let mut bytes = Vec::new();
    if args.reads_stdin() {
        io::stdin().take(LARGEST_FILE + 1).read_to_end(&mut bytes)?;
    } else {
        let file = File::open(&args.file)?;
        ensure!(file.metadata()?.len() <= LARGEST_FILE, too_large);
        file.take(LARGEST_FILE + 1).read_to_end(&mut bytes)?;
    }
    ensure!(bytes.len() as u64 <= LARGEST_FILE, too_large);
    parse(&bytes, args)
}

pub fn parse(bytes: &[u8], args: &Args) -> Result<Points> {
    let text = text::decode(bytes)?;
    foreign::named(&text, args, || from_text(&text, args))
}

fn from_text(text: &str, args: &Args) -> Result<Points> {
    let lines = text::lines(text);
    if let Some((rows, unit)) = formats::without_units(lines.clone())? {
        return Ok(Points { unit: Some(unit), ..points(Table::read(rows.lines(), args)?, args)? });
    }
    match formats::creo(lines.clone()).map_or_else(|| brackets::rows(lines.clone()), |rows| Ok(Some(rows)))? {
        Some(rows) => points(Table::read(rows.lines(), args)?, args),
        None => points(Table::read(lines, args)?, args),
    }
}

fn points(table: Table<'_>, args: &Args) -> Result<Points> {
    let (dim, mut warnings) = (table.dim(), column_doubts::warnings(&table, args));
    let rows = curves::pick(&table, args)?;
    row_doubts::about_skipped_lines(&table, &mut warnings)?;
    warnings.extend(summaries::warning(&table));
    let mut coordinates = table.coordinates[dim * rows.start..dim * rows.end].to_vec();
    let surfaces = if dim == 2 && !table.layout.shape.is_named { coordinates.as_chunks().0 } else { &[] };
    if let Some(airfoil) = airfoil::from_counted_surfaces(surfaces, table.layout.first_row)? {
        coordinates = airfoil.into_flattened();
    } else if let Some(airfoil) = airfoil::from_surfaces(surfaces) {
        coordinates = airfoil.into_flattened();
        warnings.push(
            "read as an airfoil whose two surfaces run from the nose; --columns 1,2 keeps their order".into(),
        );
    } else if args.curve.is_none() {
        warnings.extend(curves::warning(&table));
    }
    Ok(Points { title: table.layout.title, dim, coordinates, unit: None, warnings })
}
