//! What the name of a column says.

pub const AXES: [char; 3] = ['x', 'y', 'z'];

/// Words that may stand beside an axis's letter. With any other, as in `z_score`, it is no coordinate.
const QUALIFIERS: [&str; 27] = [
    "m",
    "mm",
    "cm",
    "dm",
    "km",
    "um",
    "µm",
    "μm",
    "nm",
    "in",
    "inch",
    "inches",
    "ft",
    "feet",
    "mil",
    "px",
    "pt",
    "deg",
    "c",
    "meters",
    "metres",
    "coord",
    "coordinate",
    "pos",
    "position",
    "axis",
    "value",
];

/// The axis that a column's name stands for: `X`, `X [mm]`, `x (m)`, `x_m`, `x/c`, `Position X`.
pub fn axis(name: &str) -> Option<usize> {
    let name = name.to_lowercase();
    let bare = name.split(['[', '(']).next()?;
    let words: Vec<_> = bare
        .split(|c: char| c.is_whitespace() || matches!(c, '_' | '-' | '/' | '.'))
        .filter(|word| !word.is_empty())
        .collect();
    let mut others = words.iter().filter(|word| !QUALIFIERS.contains(word));
    let (letter, None) = (others.next()?, others.next()) else {
        return None;
    };
    AXES.iter().position(|&axis| letter.chars().eq([axis]))
}

pub fn names_axes(names: &[&str]) -> bool {
    [0, 1].iter().all(|&wanted| names.iter().any(|name| axis(name) == Some(wanted)))
}

pub fn is_unit(field: &str) -> bool {
    let unit = field.trim_matches(['[', ']', '(', ')']).to_lowercase();
    unit == "-" || QUALIFIERS.contains(&unit.as_str())
}
