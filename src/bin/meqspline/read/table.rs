//! The rows of points, where curves may start among them, and the lines that are no rows.

use anyhow::Result;

use super::fields::Separator;
use super::layout::Layout;
use super::number::NumberReader;
use super::other_columns::{OtherColumns, labels_summary};
use super::text::Line;
use crate::args::Args;

pub struct Table<'a> {
    pub layout: Layout,
    pub others: OtherColumns,
    pub coordinates: Vec<f64>,
    /// The line of each point.
    pub lines: Vec<usize>,
    pub breaks: Vec<Break<'a>>,
    /// Titles and notes.
    pub skipped: Vec<Line<'a>>,
    /// The line of the first point that has a label such as "Total".
    pub labelled_summary: Option<usize>,
}

/// A sign that a new curve starts at a point.
#[derive(Clone, Copy)]
pub struct Break<'a> {
    pub point: usize,
    pub sign: Sign<'a>,
}

#[derive(Clone, Copy)]
pub enum Sign<'a> {
    /// The format says so.
    Marked,
    /// The column of curve numbers has a new one.
    Numbered,
    /// A line of words stands between the points.
    Note(Line<'a>),
    /// An empty row and then a comment, as gnuplot's files name their curves.
    Named(Line<'a>),
    EmptyRow,
}

impl<'a> Table<'a> {
    pub fn read(lines: impl Iterator<Item = Line<'a>> + Clone, args: &Args) -> Result<Self> {
        let layout = Layout::learn(lines.clone(), &args.columns)?;
        let (shape, mut numbers) = (&layout.shape, NumberReader::new(args.decimal));
        let mut others = OtherColumns::new(&layout);
        let (mut coordinates, mut rows, mut breaks, mut skipped) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        let (mut sign, mut label, mut labelled_summary) = (None, None, None);
        for line in lines {
            let fields = shape.separator.split(line.text);
            let is_after_note = matches!(sign, Some(Sign::Note(_)));
            let is_note = || if is_after_note { !shape.is_row(&fields) } else { shape.is_note(&fields) };
            if line.is_comment {
                sign = sign.or(line.follows_empty_row.then_some(Sign::Named(line)));
            } else if line.number < layout.first_row {
                skipped.push(line);
            } else if is_note() {
                skipped.push(line);
                sign = if is_after_note { sign } else { Some(Sign::Note(line)) };
            } else {
                shape.check_width(line, &fields)?;
                for field in shape.picked(&fields) {
                    coordinates.push(numbers.read(field, line.number)?);
                }
                others.read(&fields, &mut coordinates[rows.len() * shape.columns.len()..]);
                if fields.iter().any(|field| labels_summary(field)) {
                    labelled_summary.get_or_insert(line.number);
                }
                let own_label = others.curve_number(&fields);
                let is_renumbered = std::mem::replace(&mut label, own_label) != own_label;
                let signs = [
                    line.starts_curve.then_some(Sign::Marked),
                    is_renumbered.then_some(Sign::Numbered),
                    sign.take(),
                    line.follows_empty_row.then_some(Sign::EmptyRow),
                ];
                breaks.extend(
                    signs
                        .into_iter()
                        .flatten()
                        .filter(|_| !rows.is_empty())
                        .map(|sign| Break { point: rows.len(), sign }),
                );
                rows.push(line.number);
            }
        }
        numbers.check(shape.separator == Separator::SEMICOLON)?;
        if counts_points(&breaks, rows.len()) {
            breaks.retain(|one| !matches!(one.sign, Sign::Numbered));
        }
        Ok(Self { layout, others, coordinates, lines: rows, breaks, skipped, labelled_summary })
    }

    pub fn dim(&self) -> usize {
        self.layout.shape.columns.len()
    }
}

/// Whether the column of curve numbers really numbers points, as half the rows or more would be curves of their own.
fn counts_points(breaks: &[Break<'_>], rows: usize) -> bool {
    let starts = breaks.iter().filter(|one| matches!(one.sign, Sign::Numbered)).map(|one| one.point);
    let curves = [0].into_iter().chain(starts.clone()).zip(starts.chain([rows]));
    2 * curves.filter(|(start, end)| end - start == 1).count() >= rows
}
