//! Which columns hold the coordinates.

use anyhow::{Result, bail, ensure};

use super::column_names::{LETTERS, axes, axis};
use super::fields::Separator;
use super::number::is_number;
use super::text::Line;
use super::units;

pub struct Header<'a> {
    pub line: Line<'a>,
    pub names: Vec<&'a str>,
    /// One for each name.
    pub units: Vec<Option<&'static str>>,
}

impl<'a> Header<'a> {
    /// The fields of `text`, which is the line or its end. Between spaces, a unit in brackets is no column of its own.
    fn new(line: Line<'a>, text: &'a str, separator: Separator) -> Self {
        let (mut names, mut units) = (Vec::new(), Vec::new());
        for field in separator.split(text) {
            if separator != Separator::SPACE || !field.starts_with(['[', '(']) {
                names.push(field);
                units.push(units::ending(field));
            } else if let Some(unit) = units.last_mut() {
                *unit = units::ending(field);
            }
        }
        Self { line, names, units }
    }

    /// The line as a header that names the `wanted` columns, or else x and y.
    pub fn naming(line: Line<'a>, separator: Separator, wanted: &[String]) -> Option<Self> {
        let texts =
            [Some(line.text), line.text.split_once(':').map(|(_, list)| list).filter(|_| line.is_comment)];
        let readings = texts.into_iter().flatten().flat_map(|text| {
            [separator]
                .into_iter()
                .chain(Separator::ALL)
                .map(move |separator| Self::new(line, text, separator))
        });
        let is_by_name = wanted.iter().any(|name| !is_number(name));
        let has_wanted = |Self { names, .. }: &Self| match is_by_name {
            true => wanted.iter().all(|wanted| position(names, wanted).is_some()),
            false => axes(names).is_some(),
        };
        readings.filter(has_wanted).min_by_key(|header| header.names.len())
    }

    /// The line as a header of unknown names, if it has one for each of `width` columns.
    pub fn unknown(line: Line<'a>, separator: Separator, width: usize) -> Option<Self> {
        let header = Self::new(line, line.text, separator);
        let names = &header.names;
        // Between spaces, a capital and then small letters are a title that happens to have as many words.
        let is_sentence = separator == Separator::SPACE
            && line.text.trim_start().starts_with(char::is_uppercase)
            && names.iter().skip(1).all(|name| name.len() > 1 && name.starts_with(char::is_lowercase));
        (names.len() == width && !is_sentence && !names.iter().any(|name| is_number(name))).then_some(header)
    }

    /// The columns named x, y and maybe z.
    pub fn axes(&self) -> Result<Vec<usize>> {
        let (mut columns, axes) = (Vec::new(), axes(&self.names).unwrap_or_default());
        for (wanted, letter) in LETTERS.map(|names| names[0]).into_iter().enumerate() {
            let mut found = (0..axes.len()).filter(|&column| axes[column] == Some(wanted));
            columns.extend(found.next());
            ensure!(
                found.next().is_none(),
                "line {}: two columns are named {letter}; pick by number with --columns",
                self.line.number
            );
        }
        Ok(columns)
    }

    /// Whether this is surely a header: it has `width` names, or names an axis by its letter. Words such as north
    /// and east are not enough, as a title may hold them too.
    pub fn is_credible(&self, width: usize) -> bool {
        self.names.len() == width || self.names.iter().any(|name| axis(name).is_some())
    }

    /// Whether two columns of unknown names can be taken as x and y in the order they stand in.
    pub fn is_plain_pair(&self) -> bool {
        let names: Vec<_> = self.names.iter().filter(|name| !name.is_empty()).collect();
        matches!(names[..], [first, second] if axis(first).is_none_or(|axis| axis == 0) && axis(second) != Some(0))
    }
}

fn position(names: &[&str], wanted: &str) -> Option<usize> {
    let named = |name: &&str| name.trim().to_lowercase() == wanted.trim().to_lowercase();
    let same_axis = |name: &&str| axis(wanted).is_some() && axis(name) == axis(wanted);
    let counted = || wanted.trim().parse::<usize>().ok()?.checked_sub(1);
    counted().or_else(|| names.iter().position(named)).or_else(|| names.iter().position(same_axis))
}

/// The columns that `--columns` asks for.
pub fn pick(wanted: &[String], header: Option<&Header<'_>>) -> Result<Vec<usize>> {
    let mut columns = Vec::new();
    for name in wanted {
        let Some(column) = position(header.map_or(&[], |header| &header.names), name) else {
            bail!(
                "--columns has '{name}', but no header names all of its columns; give numbers, counted from 1"
            );
        };
        ensure!(!columns.contains(&column), "--columns has column {} twice", column + 1);
        columns.push(column);
    }
    Ok(columns)
}
