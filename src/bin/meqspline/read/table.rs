//! The parts of a file: a title, a header, the rows of points, and notes after them.

use anyhow::{Result, bail, ensure};

use super::fields::Separator;
use super::header::{self, Header};
use super::number::{Numbers, is_number};
use super::text::{self, Line};
use super::{Points, airfoil, shortened};
use crate::args::Args;

/// The layout is learnt from this many lines that are not comments.
const SAMPLE: usize = 200;

pub fn read(text: &str, args: &Args) -> Result<Points> {
    let lines = text::lines(text);
    let layout = Layout::learn(&sample(lines.clone()), &args.columns)?;
    let mut numbers = Numbers::new(args.decimal);
    let mut coordinates = Vec::new();
    let mut first_note: Option<Line<'_>> = None;
    for line in lines.filter(|line| line.number >= layout.first_row && !line.is_comment) {
        let fields = layout.separator.split(line.text);
        match first_note {
            Some(note) if layout.is_row(&fields) => bail!(
                "line {}: '{}' stands between points, and is not one",
                note.number,
                shortened(note.text.trim(), 40)
            ),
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

/// The first lines, keeping only the last few of each run of comments.
fn sample<'a>(lines: impl Iterator<Item = Line<'a>>) -> Vec<Line<'a>> {
    let (mut sample, mut plain, mut run) = (Vec::new(), 0, 0);
    for line in lines {
        (plain, run) = if line.is_comment { (plain, run + 1) } else { (plain + 1, 0) };
        if plain > SAMPLE {
            break;
        }
        if run > 16 {
            sample.remove(sample.len() - 16);
        }
        sample.push(line);
    }
    sample
}

struct Layout {
    separator: Separator,
    title: Option<String>,
    /// The line where the points start.
    first_row: usize,
    /// The fields that a row has, and those that hold coordinates.
    width: usize,
    columns: Vec<usize>,
    /// Whether a header or a flag chose the columns, so that other fields do not matter.
    is_named: bool,
}

impl Layout {
    fn learn(sample: &[Line<'_>], wanted: &[String]) -> Result<Self> {
        let separator = Separator::detect(sample);
        let numbers =
            |line: &Line<'_>| separator.split(line.text).iter().filter(|field| is_number(field)).count();
        let is_numeric = |line: &Line<'_>| !line.is_comment && numbers(line) >= 2;
        let is_all_numeric = |line: &Line<'_>| {
            is_numeric(line)
                && separator.split(line.text).iter().all(|field| field.is_empty() || is_number(field))
        };
        let Some(some_row) =
            sample.iter().position(is_all_numeric).or_else(|| sample.iter().rposition(is_numeric))
        else {
            match sample.iter().find(|line| !line.is_comment) {
                Some(line) => bail!(
                    "line {}: '{}' is not a point, and none follows; a point is 2 or 3 numbers on a line",
                    line.number,
                    shortened(line.text.trim(), 40)
                ),
                None => bail!("there are no points in it"),
            }
        };
        let fields = separator.split(sample[some_row].text);
        let is_header = |header: &Header<'_>| {
            !header.line.is_comment && separator != Separator::SPACE || header.names.len() == fields.len()
        };
        let header = sample[..some_row]
            .iter()
            .filter_map(|&line| Header::naming(line, separator, wanted))
            .filter(is_header)
            .min_by_key(|header| header.line.is_comment);
        let columns = match &header {
            _ if !wanted.is_empty() => header::pick(wanted, header.as_ref())?,
            Some(header) => header.axes()?,
            None => (0..fields.len()).filter(|&column| !fields[column].is_empty()).collect(),
        };
        let is_named = header.is_some() || !wanted.is_empty();
        let widest = || {
            sample.iter().filter(|line| is_numeric(line)).map(|line| separator.split(line.text).len()).max()
        };
        let is_ragged = is_named && separator != Separator::SPACE;
        let width = header
            .as_ref()
            .map(|header| header.names.len())
            .or_else(|| widest().filter(|_| is_ragged))
            .unwrap_or(fields.len());
        let mut layout = Self { separator, title: None, first_row: 0, width, columns, is_named };

        let header_line =
            header.map(|header| header.line).filter(|line| !line.is_comment).map(|line| line.number);
        let content = || sample.iter().filter(|line| !line.is_comment);
        let mut candidates =
            content().filter(|line| header_line.is_none_or(|header| line.number > header)).enumerate();
        let first = candidates.find(|(rank, line)| {
            let fields = separator.split(line.text);
            match header_line {
                Some(_) => *rank > 0 || !layout.is_units(&fields),
                None => !layout.is_title(&fields, *rank),
            }
        });
        layout.first_row = first.map_or(sample[some_row].number, |(_, line)| line.number);

        let mut above: Vec<_> =
            content().take_while(|line| line.number < header_line.unwrap_or(layout.first_row)).collect();
        let unknown = above
            .last()
            .filter(|_| header_line.is_none())
            .and_then(|&&line| Header::unknown(line, separator, width));
        if !is_named {
            layout.check_unnamed(sample[some_row], &fields, unknown.as_ref())?;
        }
        if unknown.is_some() && separator != Separator::SPACE {
            above.pop();
        }
        let title = above
            .iter()
            .map(|line| line.text.trim_matches([' ', '\t', ',', ';', '"']))
            .find(|text| !text.starts_with("sep="));
        layout.title = title.map(|title| shortened(title, 80));
        Ok(layout)
    }

    /// Without names, only 2 or 3 columns of numbers say what they are.
    fn check_unnamed(&self, row: Line<'_>, fields: &[&str], header: Option<&Header<'_>>) -> Result<()> {
        let cure = "pick the coordinates with --columns, as in --columns 2,3";
        ensure!(
            self.columns.len() <= 3 && self.is_row(fields),
            "line {}: it has {} fields, and no header names x and y; {cure}",
            row.number,
            self.columns.len()
        );
        if let Some(header) = header {
            ensure!(
                header.is_plain_pair(),
                "line {}: the header does not name x and y; {cure}",
                header.line.number
            );
        }
        Ok(())
    }

    fn picked<'a>(&self, fields: &[&'a str]) -> impl Iterator<Item = &'a str> {
        self.columns.iter().map(|&column| fields.get(column).copied().unwrap_or_default())
    }

    fn is_row(&self, fields: &[&str]) -> bool {
        self.picked(fields).all(is_number)
    }

    /// Whether the line under a header gives units, such as `mm` or `[m]`.
    fn is_units(&self, fields: &[&str]) -> bool {
        self.picked(fields).all(header::is_unit)
    }

    /// Whether a line above the points is surely no damaged point. An airfoil's name may be a bare
    /// number, or hold one.
    fn is_title(&self, fields: &[&str], rank: usize) -> bool {
        let is_code = |field: &str| field.len() >= 3 && field.bytes().all(|byte| byte.is_ascii_digit());
        match fields {
            [only] if is_number(only) => rank == 0 && only.bytes().all(|byte| byte.is_ascii_digit()),
            _ if self.is_row(fields) => false,
            _ if !self.picked(fields).any(looks_numeric) => true,
            _ if self.separator != Separator::SPACE => fields.len() != self.width && self.is_prose(fields),
            [first, ..] => {
                let has_fraction = fields.iter().any(|field| is_number(field) && field.contains(['.', ',']));
                let is_name = rank == 0
                    && !has_fraction
                    && (is_word(first) || is_code(first) && fields.iter().any(|field| is_word(field)));
                is_name || fields.len() != self.width && self.is_prose(fields)
            }
            [] => true,
        }
    }

    /// Whether a line below the points is surely no damaged point.
    fn is_note(&self, fields: &[&str]) -> bool {
        if self.is_row(fields) {
            return false;
        }
        let is_wordy = self.separator == Separator::SPACE && !fields.iter().any(|field| looks_numeric(field));
        let is_footer = fields.len() == 1 && (fields[0].contains(' ') || self.columns.contains(&0));
        let is_apart =
            if self.separator == Separator::SPACE { fields.len() != self.width } else { is_footer };
        self.is_prose(fields) && (is_wordy || is_apart)
    }

    fn is_prose(&self, fields: &[&str]) -> bool {
        let words =
            fields.iter().flat_map(|field| field.split_whitespace()).filter(|word| is_word(word)).count();
        let opens_with_point = fields.len() >= 2 && fields[..2].iter().all(|field| is_number(field));
        let is_rule = !fields.iter().any(|field| field.contains(char::is_alphanumeric));
        is_rule || !opens_with_point && (words >= 2 || fields.first().is_some_and(|first| is_word(first)))
    }

    fn check_width(&self, line: Line<'_>, fields: &[&str]) -> Result<()> {
        let fits = match self.is_named && self.separator != Separator::SPACE {
            true => fields.len() <= self.width,
            false => {
                fields.len() == self.width
                    && (self.is_named
                        || fields.iter().filter(|field| !field.is_empty()).count() <= self.columns.len())
            }
        };
        ensure!(
            fits,
            "line {}: '{}' has {} fields, but the table has {}",
            line.number,
            shortened(line.text.trim(), 40),
            fields.len(),
            self.width
        );
        Ok(())
    }
}

/// A number, or what programs write in place of one.
fn looks_numeric(field: &str) -> bool {
    let name = field.trim_start_matches(['+', '-']).to_lowercase();
    is_number(field)
        || field.starts_with('#')
        || matches!(&*name, "nan" | "inf" | "infinity" | "na" | "n/a" | "null" | "none")
}

fn is_word(field: &str) -> bool {
    field.trim_start_matches(['(', '[', '"', '<', '*']).starts_with(char::is_alphabetic)
        && !looks_numeric(field)
}
