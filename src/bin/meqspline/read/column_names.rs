//! What the name of a column says.

/// The plain names of the three axes.
pub const LETTERS: [&[&str]; 3] = [&["x"], &["y"], &["z"]];

/// Words that may stand beside an axis's letter. With any other, as in `z_score`, it is no coordinate.
#[rustfmt::skip]
const QUALIFIERS: [&str; 29] = [
    "m", "mm", "cm", "dm", "km", "um", "µm", "μm", "nm", "in", "inch", "inches", "ft", "feet", "mil", "px", "pt", "deg",
    "degrees", "c", "meters", "metres", "utm", "coord", "coordinate", "pos", "position", "axis", "value",
];

/// A surveyor's names for x, y and z, and a map's for x and y.
const COMPASS: [&[&str]; 3] = [
    &["e", "east", "easting", "eastings"],
    &["n", "north", "northing", "northings"],
    &["z", "h", "up", "elev", "elevation", "height"],
];
const DEGREES: [&[&str]; 2] = [&["lon", "lng", "long", "longitude"], &["lat", "latitude"]];

/// What a column that tells curves apart is called, with or without a word for "number".
#[rustfmt::skip]
const WORDS_FOR_CURVE: [&str; 14] = [
    "curve", "path", "contour", "spline", "polyline", "line", "loop", "ring", "part", "element", "shape", "stroke",
    "track", "section",
];
const WORDS_FOR_NUMBER: [&str; 6] = ["id", "no", "nr", "num", "number", "index"];

/// The one word of a name that is none of the `fillers`, in small letters.
fn key_word(name: &str, fillers: &[&str]) -> Option<String> {
    let name = name.to_lowercase();
    let words = name.split(['[', '(']).next()?.split(|c: char| c.is_whitespace() || "_-/.#".contains(c));
    let mut others = words.filter(|word| !word.is_empty() && !fillers.contains(word));
    let (word, None) = (others.next()?, others.next()) else {
        return None;
    };
    Some(word.to_owned())
}

fn axis_among(name: &str, axes: &[&[&str]]) -> Option<usize> {
    let word = key_word(name, &QUALIFIERS)?;
    axes.iter().position(|words| words.contains(&word.as_str()))
}

/// The axis that a column's name stands for: `X`, `X [mm]`, `x (m)`, `x_m`, `x/c`, `Position X`.
pub fn axis(name: &str) -> Option<usize> {
    axis_among(name, &LETTERS)
}

/// The axis of each column, by the first set of names that has both x and y. East is x.
pub fn axes(names: &[&str]) -> Option<Vec<Option<usize>>> {
    let by = |set: &[&[&str]]| names.iter().map(|name| axis_among(name, set)).collect::<Vec<_>>();
    [&LETTERS[..], &COMPASS, &DEGREES]
        .into_iter()
        .map(by)
        .find(|axes| axes.contains(&Some(0)) && axes.contains(&Some(1)))
}

pub fn is_in_degrees(name: &str) -> bool {
    axis_among(name, &DEGREES).is_some()
}

pub fn numbers_curves(name: &str) -> bool {
    let is_joined = |word: &str| {
        WORDS_FOR_CURVE.iter().any(|curve| {
            word.strip_prefix(curve).is_some_and(|rest| rest.is_empty() || WORDS_FOR_NUMBER.contains(&rest))
        })
    };
    name.eq_ignore_ascii_case("id") || key_word(name, &WORDS_FOR_NUMBER).is_some_and(|word| is_joined(&word))
}

pub fn is_unit(field: &str) -> bool {
    let unit = field.trim_matches(['[', ']', '(', ')']).to_lowercase();
    unit == "-" || QUALIFIERS.contains(&unit.as_str())
}
