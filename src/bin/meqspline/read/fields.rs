//! From a line to its fields.

use std::cmp::Reverse;

use super::column_names::axes;
use super::number::is_number;
use super::text::Line;

/// More fields than this on a line are not looked at, which bounds the work on a file that is one long line.
const MOST_FIELDS: usize = 4096;

/// The character between fields. A space stands for any run of white space.
#[derive(Clone, Copy, PartialEq)]
pub struct Separator(char);

impl Separator {
    pub const SEMICOLON: Self = Self(';');
    pub const COMMA: Self = Self(',');
    pub const SPACE: Self = Self(' ');
    pub const ALL: [Self; 5] = [Self::SEMICOLON, Self('\t'), Self('|'), Self::SPACE, Self::COMMA];

    /// The separator that reads the sample best. One that finds a header over mostly numbers wins. Among the
    /// others, the most rows of numbers decide, and then the fewest other fields in those rows.
    pub fn detect(sample: &[Line<'_>]) -> Self {
        let merit = |separator: &Self| {
            let (mut rows, mut has_header, mut other_fields) = (0, false, 0);
            for line in sample.iter().filter(|line| !line.is_comment) {
                let fields = separator.split(line.text);
                let numbers = fields.iter().filter(|field| is_number(field)).count();
                if numbers >= 2 {
                    (rows, other_fields) = (rows + 1, other_fields + fields.len() - numbers);
                } else if rows == 0 {
                    has_header |= axes(&fields).is_some();
                }
            }
            // A header outranks the count of rows, as a wrong separator may find two numbers in a title.
            (
                rows * 2 > sample.iter().filter(|line| !line.is_comment).count() && has_header,
                rows,
                Reverse(other_fields),
            )
        };
        Self::ALL.into_iter().rev().max_by_key(merit).unwrap_or(Self::SPACE)
    }

    pub fn count_numbers(self, line: &str) -> usize {
        self.split(line).into_iter().filter(|field| is_number(field)).count()
    }

    /// Whether the line is two or more numbers and nothing else.
    pub fn is_all_numbers(self, line: &str) -> bool {
        self.count_numbers(line) >= 2
            && self.split(line).iter().all(|field| field.is_empty() || is_number(field))
    }

    fn matches(self, c: char) -> bool {
        c == self.0 || (self == Self::SPACE && c.is_whitespace())
    }

    /// The fields, trimmed and unquoted, without the empty ones at the end.
    pub fn split(self, line: &str) -> Vec<&str> {
        let mut fields = Vec::with_capacity(4);
        let mut rest = Some(line);
        while let Some(text) = rest.filter(|_| fields.len() < MOST_FIELDS) {
            let text =
                text.trim_start_matches(|c: char| c.is_whitespace() && (self == Self::SPACE || c != self.0));
            let quoted = quoted_length(text);
            let end = text[quoted..].find(|c| self.matches(c)).map(|at| quoted + at);
            let field = text[..end.unwrap_or(text.len())].trim();
            fields.push(if quoted > 0 && field.len() == quoted {
                field[1..quoted - 1].trim()
            } else {
                field
            });
            rest = end.map(|end| &text[end + text[end..].chars().next().map_or(0, char::len_utf8)..]);
        }
        while fields.pop_if(|field| field.is_empty()).is_some() {}
        fields
    }
}

/// The length of the quoted text that `text` starts with, or 0. Two quotes in a row stand for one.
fn quoted_length(text: &str) -> usize {
    let Some(quote) = text.chars().next().filter(|c| matches!(c, '"' | '\'')) else {
        return 0;
    };
    let mut marks = text.match_indices(quote).map(|(at, _)| at).skip(1).peekable();
    while let Some(at) = marks.next() {
        if marks.next_if_eq(&(at + 1)).is_none() {
            return at + 1;
        }
    }
    0
}
