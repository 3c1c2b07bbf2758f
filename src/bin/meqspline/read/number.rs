//! From a field to a number, with either decimal mark.

use anyhow::{Result, bail, ensure};

use crate::args::Decimal;
use crate::quote::shortened;

/// An error quotes at most so many characters of the file, so that it fits on a line.
pub const LONGEST_QUOTE: usize = 40;

/// The library's limit, checked here too so that the error can name the line.
const LARGEST_COORDINATE: f64 = 1e150;

/// Marks that can only group thousands.
const GROUPING: [char; 5] = [' ', '\u{a0}', '\u{202f}', '\'', '’'];

/// What word processors and typesetters put for a minus sign.
const DASHES: [char; 8] = ['−', '‐', '‑', '‒', '–', '—', '﹣', '－'];

/// The runs of numbers in a text, and how many other words it has. Only a word ends a run; spaces and
/// punctuation do not.
pub fn runs_of_numbers(text: &str) -> (Vec<Vec<f64>>, usize) {
    let is_gap = |c: char| c.is_whitespace() || ";|:=()[]{}\"（）［］｛｝，；".contains(c);
    let words = text.split(is_gap).map(|word| word.trim_matches(',')).filter(|word| !word.is_empty());
    // A comma is a decimal mark only if something else parts the numbers.
    let has_decimal_commas = words.clone().filter(|word| is_number(word)).count() > 1;
    let words = words.flat_map(|word| word.split(move |c| c == ',' && !has_decimal_commas));
    let values: Vec<_> =
        words.map(|word| parse(word, Decimal::Point).or_else(|| parse(word, Decimal::Comma))).collect();
    let runs = values.split(Option::is_none).filter(|run| !run.is_empty());
    (
        runs.map(|run| run.iter().flatten().copied().collect()).collect(),
        values.iter().filter(|value| value.is_none()).count(),
    )
}

pub fn is_number(field: &str) -> bool {
    parse(field, Decimal::Point).or_else(|| parse(field, Decimal::Comma)).is_some()
}

/// The value, if the field is a number with this decimal mark. The other mark may group thousands.
fn parse(field: &str, decimal: Decimal) -> Option<f64> {
    if !field.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let (mark, other) = if decimal == Decimal::Point { ('.', ',') } else { (',', '.') };
    if let Some(value) = field.parse().ok().filter(|_| !field.contains(other)) {
        return Some(value);
    }
    let field = field.replace(DASHES, "-").replace(['D', 'd'], "e");
    let (whole, fraction) = field.split_at(field.find([mark, 'e', 'E']).unwrap_or(field.len()));
    let is_grouping = |c: char| c == other || GROUPING.contains(&c);
    if whole.contains(is_grouping) {
        let mut groups = whole.trim_start_matches(['+', '-']).split(is_grouping);
        let leads = groups.next().is_some_and(|lead| (1..=3).contains(&lead.len()) && !lead.starts_with('0'));
        (leads && groups.all(|group| group.len() == 3)).then_some(())?;
    }
    if fraction.contains(other) || fraction == "," {
        return None;
    }
    (whole.replace(is_grouping, "") + &fraction.replace(mark, ".")).parse().ok()
}

/// Reads all of a file's coordinates with one decimal mark, which it learns as it goes.
pub struct NumberReader {
    given: Option<Decimal>,
    /// The first line that proves each mark: point, then comma.
    proofs: [Option<usize>; 2],
    /// The first field for each mark that would also read as thousands, and its line.
    ambiguous: [Option<(usize, String)>; 2],
    has_whole_numbers: bool,
}

impl NumberReader {
    pub fn new(given: Option<Decimal>) -> Self {
        Self { given, proofs: [None; 2], ambiguous: [None, None], has_whole_numbers: false }
    }

    pub fn read(&mut self, field: &str, line: usize) -> Result<f64> {
        let (point, comma) = (parse(field, Decimal::Point), parse(field, Decimal::Comma));
        let value = match (self.given, point, comma) {
            (Some(Decimal::Point), value, _) | (Some(Decimal::Comma), _, value) => value,
            (None, Some(point), Some(comma)) if point != comma => {
                let is_comma = field.contains(',');
                self.ambiguous[usize::from(is_comma)].get_or_insert_with(|| (line, field.to_owned()));
                Some(if is_comma { comma } else { point })
            }
            (None, Some(value), Some(_)) => {
                self.has_whole_numbers |= value != 0.0;
                Some(value)
            }
            (None, point, comma) => {
                self.proofs[usize::from(point.is_none())].get_or_insert(line);
                point.or(comma)
            }
        };
        ensure!(!field.is_empty(), "line {line}: a coordinate is missing");
        let Some(value) = value else {
            bail!("line {line}: '{}' is not a finite number", shortened(field, LONGEST_QUOTE));
        };
        ensure!(
            value.abs() <= LARGEST_COORDINATE,
            "line {line}: '{}' is beyond the limit of 1e150",
            shortened(field, LONGEST_QUOTE)
        );
        Ok(value)
    }

    /// Fails if the numbers so far could be read in two ways.
    pub fn check(&self, has_semicolons: bool) -> Result<()> {
        let cure = "say which is the decimal mark with --decimal point or --decimal comma";
        if let [Some(point), Some(comma)] = self.proofs {
            bail!(
                "line {comma} has a decimal comma, but line {point} a decimal point; use one of them throughout"
            );
        }
        for (mark, ambiguity) in self.ambiguous.iter().enumerate() {
            // Files with semicolons come from places that write a decimal comma. There `1.500` among whole
            // numbers is likely to be thousands. In other files the decimal point is the custom.
            let is_customary = match has_semicolons {
                true => mark == 1 || !self.has_whole_numbers,
                false => mark == 0,
            };
            let is_contested = self.proofs[1 - mark].is_some() || self.ambiguous[1 - mark].is_some();
            if let Some((line, field)) = ambiguity
                && self.proofs[mark].is_none()
                && (is_contested || !is_customary)
            {
                bail!("line {line}: '{field}' may be a fraction or thousands; {cure}");
            }
        }
        Ok(())
    }
}
