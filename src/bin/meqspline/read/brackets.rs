//! Rows in brackets or braces, as Python, JSON, MATLAB and Grasshopper write them.

use anyhow::{Result, ensure};

use super::number::runs_of_numbers;
use super::text::{Line, Rows};

/// So many lines with numbers may stand above the brackets as titles. More are a table of their own.
const MOST_TITLES: usize = 2;

/// What lies between a bracket and its partner, with no other inside.
struct Group {
    bracket: char,
    first_line: usize,
    /// Its text, in parts that each have their line number.
    parts: Vec<(usize, String)>,
    /// Whether a list around the groups before it has ended.
    starts_list: bool,
}

/// The rows, if the file keeps its points in brackets and has none outside them.
pub fn rows<'a>(lines: impl Iterator<Item = Line<'a>>) -> Result<Option<Rows>> {
    let Some(groups) =
        groups(lines)?.filter(|groups| groups.iter().any(|group| count_numbers(&group.text()) >= 2))
    else {
        return Ok(None);
    };
    let (mut rows, mut starts_curve) = (Rows::default(), false);
    for group in &groups {
        let text = group.text();
        starts_curve |= group.starts_list;
        if group.is_matrix(groups.len() == 1) {
            let in_line = |(line, part): &(usize, String)| {
                Vec::from_iter(part.split(';').map(|row| (*line, row.to_owned())))
            };
            let matrix = group.parts.iter().flat_map(in_line).filter(|(_, row)| !row.trim().is_empty());
            matrix.enumerate().for_each(|(index, (line, row))| rows.push(line, &row, index == 0));
        } else if group.bracket == '{' && text.chars().all(|c| c.is_ascii_digit() || c == ';') {
            // Grasshopper heads each branch of its tree with a path such as {0;1}.
            starts_curve = true;
        } else if count_numbers(&text) > 0 || text.contains(',') {
            rows.push(group.parts[0].0, &text, std::mem::take(&mut starts_curve));
        }
    }
    Ok(Some(rows))
}

fn count_numbers(text: &str) -> usize {
    // A comma may be a decimal mark or a separator, so take the reading that finds more numbers.
    let count = |text: &str| runs_of_numbers(text).0.iter().map(Vec::len).sum::<usize>();
    count(text).max(count(&text.replace(',', " ")))
}

/// The innermost bracketed groups. None if a line has two numbers outside them, as the points are then a plain
/// table. A single number may be the index of the row.
fn groups<'a>(lines: impl Iterator<Item = Line<'a>>) -> Result<Option<Vec<Group>>> {
    let (mut groups, mut open, mut has_list_ended) = (Vec::<Group>::new(), None::<Group>, false);
    let mut titles = 0;
    for line in lines.filter(|line| !line.is_comment) {
        let mut outside = String::new();
        for piece in line.text.split_inclusive(['(', '[', '{', ')', ']', '}']) {
            let mark = piece.chars().last().filter(|&mark| "([{)]}".contains(mark));
            let text = &piece[..piece.len() - usize::from(mark.is_some())];
            match &mut open {
                Some(group) => group.parts.push((line.number, text.to_owned())),
                None => outside += text,
            }
            match (mark, open.take()) {
                (None, group) => open = group,
                (Some(bracket @ ('(' | '[' | '{')), outer) => {
                    outside.extend(outer.map(|outer| outer.text()));
                    open = Some(Group {
                        bracket,
                        first_line: line.number,
                        parts: Vec::new(),
                        starts_list: has_list_ended,
                    });
                }
                (Some(_), Some(group)) => {
                    groups.push(group);
                    has_list_ended = false;
                }
                (Some(_), None) => has_list_ended = true,
            }
            outside.push(' ');
        }
        // A bracket that is left open before words belongs to a title.
        open.take_if(|group| {
            group.first_line == line.number && group.text().starts_with(char::is_alphabetic)
        });
        // A few titles may hold numbers, but they have words too.
        if count_numbers(&outside) >= 2 {
            titles += 1;
            if !groups.is_empty() || titles > MOST_TITLES || runs_of_numbers(&outside).1 == 0 {
                return Ok(None);
            }
        }
        let is_one_axis =
            outside.split_once('=').is_some_and(|(name, _)| matches!(name.trim(), "y" | "Y" | "ys"));
        ensure!(
            !is_one_axis || groups.len() < 2,
            "{line} lists one coordinate of all points; give one point a row"
        );
    }
    // A last row that lacks its closing bracket is kept, so that it is refused and not silently lost.
    let unclosed =
        open.filter(|group| !group.parts.is_empty() && (group.bracket == '[' || !groups.is_empty()));
    groups.extend(unclosed);
    Ok(Some(groups))
}

impl Group {
    fn text(&self) -> String {
        self.parts.iter().map(|(_, part)| part.trim()).collect::<Vec<_>>().join(" ")
    }

    /// Whether it has a row on each line or between semicolons. Among several, `[1,5; 2,5]` is one point.
    fn is_matrix(&self, is_alone: bool) -> bool {
        let rows = self.parts.iter().filter(|(_, part)| count_numbers(part) >= 2).count();
        let is_plain_row = |row: &str| runs_of_numbers(row).0.first().is_some_and(|run| run.len() >= 2);
        let has_semicolons =
            self.text().split_once(';').is_some_and(|(row, _)| is_alone || is_plain_row(row));
        self.bracket == '[' && (rows >= 2 || has_semicolons)
    }
}
