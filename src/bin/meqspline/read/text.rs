//! From bytes to numbered lines.

use std::borrow::Cow;
use std::fmt;

use anyhow::{Result, ensure};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::number::{LONGEST_QUOTE, is_number};
use crate::quote::shortened;

/// So many bytes are enough to tell UTF-16 without a byte-order mark.
const ENCODING_HEAD: usize = 4096;

/// A quote that is still open after so many lines is taken for a stray one, and not for a cell with line breaks.
const MOST_LINES_A_CELL: usize = 8;

/// The text of a file. Numbers are ASCII in every Windows code page, so a wrong guess among those can only mar
/// a title.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    // ASCII in UTF-16 has a zero in every pair of bytes. Zeros in over half of the pairs give it away.
    let zeros =
        |offset| bytes.iter().take(ENCODING_HEAD).skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    let most = bytes.len().min(ENCODING_HEAD) / 4;
    let encoding = match Encoding::for_bom(bytes) {
        Some((encoding, _)) => encoding,
        None if zeros(1) > most => UTF_16LE,
        None if zeros(0) > most => UTF_16BE,
        None if str::from_utf8(bytes).is_ok() => UTF_8,
        None => WINDOWS_1252,
    };
    let (text, ..) = encoding.decode(bytes);
    ensure!(!text.contains('\0'), "it is not UTF-8, UTF-16 or code page text; save it as CSV or plain text");
    Ok(text)
}

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: usize,
    /// Without its comment mark, or a comment at its end.
    pub text: &'a str,
    pub is_comment: bool,
    pub follows_empty_row: bool,
    /// Whether the format says that a new curve starts here.
    pub starts_curve: bool,
}

/// How an error quotes a line.
impl fmt::Display for Line<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: '{}'", self.number, shortened(self.text.trim(), LONGEST_QUOTE))
    }
}

/// The lines that hold something.
pub fn lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    let (mut rest, mut next_number) = (text.trim_end_matches(['\x1a', '\r', '\n']), 1);
    let all = std::iter::from_fn(move || {
        (!rest.is_empty()).then(|| {
            let (end, count) = first_row(rest);
            let line = Line::new(next_number, &rest[..end]);
            (rest, next_number) = (after_break(&rest[end..]), next_number + count);
            line
        })
    });
    let mut follows_empty_row = false;
    all.filter_map(move |line| {
        let is_empty =
            !line.text.contains(|c: char| !(c.is_whitespace() || matches!(c, ',' | ';' | '|' | '"')));
        let line = Line { follows_empty_row, ..line };
        follows_empty_row = is_empty && (follows_empty_row || !line.is_comment);
        (!is_empty).then_some(line)
    })
}

/// Rows that were taken out of a format with more in it than rows.
#[derive(Default)]
pub struct Rows(Vec<(usize, String, bool)>);

impl Rows {
    pub fn push(&mut self, line: usize, text: &str, starts_curve: bool) {
        self.0.push((line, text.to_owned(), starts_curve));
    }

    pub fn lines(&self) -> impl Iterator<Item = Line<'_>> + Clone {
        self.0
            .iter()
            .map(|&(number, ref text, starts_curve)| Line { starts_curve, ..Line::plain(number, text) })
    }
}

fn line_end(text: &str) -> usize {
    text.find(['\r', '\n', '\u{85}', '\u{2028}']).unwrap_or(text.len())
}

fn after_break(text: &str) -> &str {
    text.strip_prefix("\r\n").unwrap_or_else(|| &text[text.chars().next().map_or(0, char::len_utf8)..])
}

/// Where the first row ends, and how many lines it takes: a quoted cell may hold line breaks. A stray
/// quote must not swallow points, so the cell has to end soon, and not pass over a line of numbers.
fn first_row(text: &str) -> (usize, usize) {
    let first = line_end(text);
    let is_unbalanced = |part: &str| part.matches('"').count() % 2 == 1;
    let starts_cell = |quote: usize| quote == 0 || text[..quote].ends_with([',', ';', '\t']);
    let line = &text[..first];
    if line.rfind('"').is_some_and(starts_cell) && is_unbalanced(line) && !line.starts_with('#') {
        let mut end = first;
        for count in 2..=MOST_LINES_A_CELL {
            let start = text.len() - after_break(&text[end..]).len();
            end = start + line_end(&text[start..]);
            let inside = text[start..end].split('"').next().unwrap_or_default();
            if inside.split([',', ';', '\t', ' ']).filter(|part| is_number(part)).count() > 1 {
                break;
            }
            if is_unbalanced(&text[start..end]) {
                return (end, count);
            }
        }
    }
    (first, 1)
}

impl<'a> Line<'a> {
    fn plain(number: usize, text: &'a str) -> Self {
        Self { number, text, is_comment: false, follows_empty_row: false, starts_curve: false }
    }

    fn new(number: usize, text: &'a str) -> Self {
        let text = text.trim_start_matches('\u{feff}');
        let start = text.trim_start();
        if start.starts_with(['#', '%', '!']) && !is_spreadsheet_error(start) || start.starts_with("//") {
            return Self {
                is_comment: true,
                ..Self::plain(number, start.trim_start_matches(['#', '%', '!', '/']))
            };
        }
        let is_remark = |at: usize| {
            text[..at].ends_with([' ', '\t'])
                && (text[at..].starts_with("# ") || text[at..].starts_with("//"))
        };
        let remark = text.match_indices(['#', '/']).map(|(at, _)| at).find(|&at| is_remark(at));
        let end =
            remark.filter(|&at| text[..at].matches('"').count().is_multiple_of(2)).unwrap_or(text.len());
        Self::plain(number, &text[..end])
    }
}

/// A failed formula in a row's first cell looks like a comment, but is a lost point.
fn is_spreadsheet_error(text: &str) -> bool {
    let cell = text[1..].split([',', ';', '\t', ' ']).next().unwrap_or_default();
    let is_shouted = cell.len() > 1 && !cell.contains(char::is_lowercase) && cell.ends_with(['!', '?']);
    text.starts_with('#') && (is_shouted || matches!(cell, "N/A" | "NV"))
}
