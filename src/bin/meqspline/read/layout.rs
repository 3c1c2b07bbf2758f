//! The shape of a file, learnt from its first lines: a title, a header, and where the points start.

use anyhow::{Result, bail, ensure};

use super::airfoil;
use super::fields::Separator;
use super::header::{self, Header};
use super::number::is_number;
use super::row_shape::RowShape;
use super::text::Line;
use super::units;
use crate::quote::shortened;

/// The layout is learnt from this many lines that are not comments, which is well past any titles.
const SAMPLED_LINES: usize = 200;

/// A header in a comment stands near the points, so only so many of the last in a run of comments are kept.
const KEPT_COMMENTS: usize = 16;

/// A title is cut to so many characters, to fit a line of the report and the top of a picture.
const LONGEST_TITLE: usize = 80;

/// The first lines, keeping only the last few of each run of comments.
fn sample<'a>(lines: impl Iterator<Item = Line<'a>>) -> Vec<Line<'a>> {
    let (mut sample, mut plain, mut run) = (Vec::new(), 0, 0);
    for line in lines {
        (plain, run) = if line.is_comment { (plain, run + 1) } else { (plain + 1, 0) };
        if plain > SAMPLED_LINES {
            break;
        }
        if run > KEPT_COMMENTS {
            sample.remove(sample.len() - KEPT_COMMENTS);
        }
        sample.push(line);
    }
    sample
}

pub struct Layout {
    pub shape: RowShape,
    pub title: Option<String>,
    /// The names of all columns, if a header names the coordinates.
    pub names: Vec<String>,
    /// The units of those coordinates that the header, or a row under it, gives one.
    pub units: Vec<&'static str>,
    /// The line where the points start.
    pub first_row: usize,
}

/// The position of a line that is surely a point: the first with only numbers, else the last with two.
fn find_row(sample: &[Line<'_>], separator: Separator) -> Result<usize> {
    let has_numbers = |line: &Line<'_>| !line.is_comment && separator.count_numbers(line.text) >= 2;
    let is_all_numbers = |line: &Line<'_>| !line.is_comment && separator.is_all_numbers(line.text);
    if let Some(row) = sample.iter().position(is_all_numbers).or_else(|| sample.iter().rposition(has_numbers))
    {
        return Ok(row);
    }
    // A line with a digit was more likely meant as a point than the header above it.
    let content = sample.iter().filter(|line| !line.is_comment);
    let Some(line) = content.min_by_key(|line| !line.text.contains(|c: char| c.is_ascii_digit())) else {
        bail!("there are no points in it");
    };
    bail!("{line} is not a point, and none follows; a point is 2 or 3 numbers on a line")
}

/// The header among the lines `above` a row of `width` fields. A comment or a line of words may name x
/// and y by chance, so those count only if they have a name for each field.
fn find_header<'a>(
    above: &[Line<'a>],
    separator: Separator,
    width: usize,
    wanted: &[String],
) -> Result<Option<Header<'a>>> {
    let mut in_comment = None;
    for header in above.iter().filter_map(|&line| Header::naming(line, separator, wanted)) {
        match (header.line.is_comment, header.names.len() == width) {
            (true, true) => in_comment = Some(header),
            (true, false) => {}
            (false, fits) if fits || separator != Separator::SPACE => return Ok(Some(header)),
            (false, _) if wanted.is_empty() && !header.is_credible(width) => {}
            (false, _) => ensure!(
                header.axes()?.starts_with(&[0, 1]),
                "{} names columns, but not the {width} that follow; mend it, or pick by number with --columns",
                header.line
            ),
        }
    }
    Ok(in_comment)
}

impl Layout {
    pub fn learn<'a>(lines: impl Iterator<Item = Line<'a>>, wanted: &[String]) -> Result<Self> {
        let mut sample = sample(lines);
        airfoil::drop_domain(&mut sample);
        let separator = Separator::detect(&sample);
        let row = find_row(&sample, separator)?;
        let fields = separator.split(sample[row].text);
        let is_by_number = !wanted.is_empty() && wanted.iter().all(|column| is_number(column));
        // Where each row labels its numbers, as in `X 1 Y 2`, the first one is no header.
        let labels_itself = is_by_number && Header::naming(sample[row], separator, wanted).is_some();
        let above = if labels_itself { &[] } else { &sample[..row] };
        let header = find_header(above, separator, fields.len(), wanted)
            .or_else(|error| if is_by_number { Ok(None) } else { Err(error) })?;
        let content: Vec<_> = sample.iter().copied().filter(|line| !line.is_comment).collect();

        let columns = match &header {
            _ if !wanted.is_empty() => header::pick(wanted, header.as_ref())?,
            Some(header) => header.axes()?,
            None => (0..fields.len()).filter(|&column| !fields[column].is_empty()).collect(),
        };
        let width = match &header {
            Some(header) => header.names.len(),
            None if wanted.is_empty() || separator == Separator::SPACE => fields.len(),
            None => content.iter().map(|line| separator.split(line.text).len()).max().unwrap_or(0),
        };
        let is_named = header.is_some() || !wanted.is_empty();
        let shape = RowShape { separator, width, columns, is_named };

        let names = header.iter().flat_map(|header| &header.names).map(|&name| name.to_owned()).collect();
        let heading = header
            .as_ref()
            .and_then(|header| content.iter().position(|line| line.number == header.line.number));
        let (mut titles, first) = match heading {
            Some(at) => (&content[..at], at + 1 + usize::from(shape.is_units(content[at + 1].text))),
            None => {
                let count = content
                    .iter()
                    .enumerate()
                    .take_while(|(rank, line)| shape.is_title(line.text, *rank))
                    .count();
                (&content[..count], count)
            }
        };
        let first_row = content.get(first).map_or(usize::MAX, |line| line.number).min(sample[row].number);

        let unknown = titles
            .last()
            .filter(|_| heading.is_none())
            .and_then(|&line| Header::unknown(line, separator, width));
        if !is_named {
            check_unnamed(&shape, sample[row], &fields, unknown.as_ref())?;
        }
        let units = match (heading, header.as_ref().or(unknown.as_ref())) {
            (Some(at), _) if first > at + 1 => {
                shape.picked(&separator.split(content[at + 1].text)).filter_map(units::ending).collect()
            }
            (_, Some(header)) => {
                shape.columns.iter().filter_map(|&column| *header.units.get(column)?).collect()
            }
            (_, None) => Vec::new(),
        };
        if unknown.is_some() && separator != Separator::SPACE {
            titles = &titles[..titles.len() - 1];
        }
        let mut titles = titles.iter().map(|line| line.text.trim_matches([' ', '\t', ',', ';', '"']));
        let title =
            titles.find(|text| !text.starts_with("sep=")).map(|title| shortened(title, LONGEST_TITLE));
        Ok(Self { shape, title, names, units, first_row })
    }
}

/// Without names, only 2 or 3 columns of numbers say what they are.
fn check_unnamed(
    shape: &RowShape,
    row: Line<'_>,
    fields: &[&str],
    header: Option<&Header<'_>>,
) -> Result<()> {
    let cure = "pick the coordinates with --columns, as in --columns 2,3";
    ensure!(
        shape.columns.len() <= 3 && shape.is_row(fields),
        "line {}: it has {} fields, and no header names x and y; {cure}",
        row.number,
        shape.columns.len()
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
