//! What the columns beside the coordinates say about a row: its curve, its hemispheres, or that it is no point.

use super::column_names::{degrees_axis, names_hemisphere, numbers_curves};
use super::layout::Layout;
use super::number::is_number;

/// The letter and the word for the hemisphere in which a longitude is negative, and then a latitude.
const NEGATIVE_HEMISPHERES: [[&str; 2]; 2] = [["w", "west"], ["s", "south"]];

/// The last word of the label of a row that sums up the others.
#[rustfmt::skip]
const SUMMARY_WORDS: [&str; 19] = [
    "total", "totals", "subtotal", "sum", "summe", "mean", "average", "avg", "median", "min", "minimum", "max", "maximum",
    "count", "std", "stdev", "stddev", "variance", "deviation",
];

/// A named column that holds no coordinate, and what was seen in it.
pub struct OtherColumn {
    pub index: usize,
    pub has_numbers: bool,
    /// Whether it says west or south somewhere, and no sign was taken from that.
    pub has_unread_hemisphere: bool,
    gives_signs: bool,
}

pub struct OtherColumns {
    pub all: Vec<OtherColumn>,
    curve_numbers: Option<usize>,
    /// For each coordinate that is in degrees, the hemisphere that makes it negative.
    hemispheres: Vec<(usize, [&'static str; 2])>,
}

impl OtherColumns {
    pub fn new(Layout { shape, names, .. }: &Layout) -> Self {
        let others = (0..names.len()).filter(|index| !shape.columns.contains(index));
        let hemisphere = |(axis, &column): (usize, &usize)| {
            Some((axis, NEGATIVE_HEMISPHERES[degrees_axis(names.get(column)?)?]))
        };
        let column = |index: usize| OtherColumn {
            index,
            has_numbers: false,
            has_unread_hemisphere: false,
            gives_signs: names_hemisphere(&names[index]),
        };
        Self {
            all: others.clone().map(column).collect(),
            // Of several such columns the longest name wins, so that "curve_id" is preferred to a bare "id".
            curve_numbers: others
                .filter(|&index| numbers_curves(&names[index]))
                .max_by_key(|&index| names[index].len()),
            hemispheres: shape.columns.iter().enumerate().filter_map(hemisphere).collect(),
        }
    }

    /// Notes what a row holds, and gives its point the signs of its hemispheres.
    pub fn read(&mut self, fields: &[&str], point: &mut [f64]) {
        for column in self.all.iter_mut().take_while(|column| column.index < fields.len()) {
            let field = fields[column.index];
            column.has_numbers = column.has_numbers || is_number(field);
            for &(axis, words) in &self.hemispheres {
                let is_negative = words.iter().any(|word| field.eq_ignore_ascii_case(word));
                if is_negative && column.gives_signs {
                    // A file may give both the sign and the letter. Subtracting keeps a zero positive.
                    point[axis] = 0.0 - point[axis].abs();
                }
                column.has_unread_hemisphere |= is_negative && !column.gives_signs;
            }
        }
    }

    pub fn curve_number<'a>(&self, fields: &[&'a str]) -> Option<&'a str> {
        fields.get(self.curve_numbers?).copied()
    }
}

/// Whether a field is a label such as `Total:` or `Grand total`. More words than two are a description.
pub fn labels_summary(field: &str) -> bool {
    let mut words = field.trim_end_matches([':', '.']).split_whitespace();
    let (last, None) = (words.next_back(), words.nth(1)) else {
        return false;
    };
    last.is_some_and(|word| SUMMARY_WORDS.iter().any(|label| word.eq_ignore_ascii_case(label)))
}
