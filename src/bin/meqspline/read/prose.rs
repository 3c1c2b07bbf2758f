//! Tells a title or a note from a damaged point. A line that could be either is taken for a point, so that the
//! file is refused and no point is silently lost.

use super::column_names::is_unit;
use super::fields::Separator;
use super::number::is_number;
use super::row_shape::RowShape;

impl RowShape {
    /// Whether the line under a header gives units, such as `mm` or `[m]`.
    pub fn is_units(&self, line: &str) -> bool {
        self.picked(&self.separator.split(line)).all(is_unit)
    }

    /// Whether a line above the points is surely no damaged point. An airfoil's name may be a bare
    /// number, or hold one.
    pub fn is_title(&self, line: &str, rank: usize) -> bool {
        let fields = &self.separator.split(line)[..];
        match fields {
            [only] if is_number(only) => rank == 0 && only.bytes().all(|byte| byte.is_ascii_digit()),
            _ if self.is_row(fields) || Separator::ALL.iter().any(|other| other.is_all_numbers(line)) => {
                false
            }
            _ if !self.picked(fields).any(looks_numeric) => true,
            _ if self.separator != Separator::SPACE => fields.len() != self.width && self.is_prose(fields),
            [first, ..] => {
                let is_name = rank == 0
                    && (is_word(first) || is_code(first) && fields.iter().any(|field| is_word(field)));
                is_name || fields.len() != self.width && self.is_prose(fields)
            }
            [] => true,
        }
    }

    /// Whether a line below the points is surely no damaged point.
    pub fn is_note(&self, fields: &[&str]) -> bool {
        if self.is_row(fields) {
            return false;
        }
        let is_wordy = self.separator == Separator::SPACE && !fields.iter().any(|field| looks_numeric(field));
        let is_footer =
            fields.len() == 1 && (fields[0].contains(' ') || self.columns.contains(&0) || is_rule(fields));
        let is_apart = match self.separator == Separator::SPACE {
            true => {
                fields.len() != self.width
                    || fields[0].ends_with([':', '='])
                    || fields.len() == 2 && is_code(fields[1])
            }
            false => is_footer,
        };
        self.is_prose(fields) && (is_wordy || is_apart) || self.is_remark(fields)
    }

    /// A note that opens with no word: a date or a year and then some words, or an aside in brackets.
    fn is_remark(&self, fields: &[&str]) -> bool {
        let words: Vec<_> = fields.iter().flat_map(|field| field.split_whitespace()).collect();
        let is_one_text = self.separator == Separator::SPACE || fields.len() == 1;
        is_one_text
            && match words[..] {
                [only] => {
                    only.starts_with('(') && !is_number(only.trim_matches(['(', ')'])) && !only.contains(',')
                }
                [first, second, ..] => {
                    let is_no_coordinate = words.len() != self.width || is_code(first) || !is_number(first);
                    is_no_coordinate && is_word(second) && second.len() >= 3
                }
                [] => false,
            }
    }

    /// Whether the line reads as words, or is a rule.
    fn is_prose(&self, fields: &[&str]) -> bool {
        let words =
            fields.iter().flat_map(|field| field.split_whitespace()).filter(|word| is_word(word)).count();
        let opens_with_point = fields.len() >= 2 && fields[..2].iter().all(|field| is_number(field));
        is_rule(fields)
            || !opens_with_point && (words >= 2 || fields.first().is_some_and(|first| is_word(first)))
    }
}

/// A row of dashes or the like.
fn is_rule(fields: &[&str]) -> bool {
    !fields.iter().any(|field| field.contains(char::is_alphanumeric))
}

/// A number, a mistyped fraction, or what programs write in place of a number.
fn looks_numeric(field: &str) -> bool {
    let name = field.trim_start_matches(['+', '-']).to_lowercase();
    let is_mistyped = (name.starts_with(|c: char| c.is_ascii_digit() || c == '.')
        || name.starts_with("o.") && name.ends_with(|c: char| c.is_ascii_digit()))
        && name.contains('.')
        && !name.contains(['%', ' ']);
    is_number(field)
        || is_mistyped
        || field.starts_with('#')
        || matches!(&*name, "nan" | "inf" | "infinity" | "na" | "n/a" | "null" | "none")
}

fn is_word(field: &str) -> bool {
    field.trim_start_matches(['(', '[', '"', '<', '*']).starts_with(char::is_alphabetic)
        && !looks_numeric(field)
}

/// A year or a model number, which a coordinate seldom looks like.
fn is_code(field: &str) -> bool {
    field.len() >= 3 && field.bytes().all(|byte| byte.is_ascii_digit())
}
