//! What the columns beside the coordinates say about a row: its curve and its hemispheres.

use super::column_names::{degrees_axis, names_hemisphere, numbers_curves};
use super::layout::Layout;
use super::number::is_number;

/// The letter and the word for the hemisphere in which a longitude is negative, and then a latitude.
const NEGATIVE_HEMISPHERES: [[&str; 2]; 2] = [["w", "west"], ["s", "south"]];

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
