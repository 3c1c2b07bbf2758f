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

/// What else a column that tells points apart is called.
const WORDS_FOR_POINT: [&str; 10] =
    ["point", "pt", "p", "i", "idx", "node", "vertex", "name", "label", "code"];

/// What a column of hemispheres is called, and what else it may be called after a word for degrees, as in `lat_dir`.
#[rustfmt::skip]
const WORDS_FOR_HEMISPHERE: [&str; 9] = [
    "ns", "ew", "nsindicator", "ewindicator", "northsouth", "eastwest", "hem", "hemi", "hemisphere",
];
const WORDS_FOR_SIDE: [&str; 3] = ["dir", "direction", "ref"];

/// The words of a name before any brackets, in small letters.
fn words(name: &str) -> Vec<String> {
    let bare = name.split(['[', '(']).next().unwrap_or_default();
    let words = bare.split(|c: char| c.is_whitespace() || "_-/.#".contains(c));
    words.filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

/// The one word of a name that is none of the `fillers`.
fn key_word(name: &str, fillers: &[&str]) -> Option<String> {
    let mut others = words(name).into_iter().filter(|word| !fillers.contains(&word.as_str()));
    let (word, None) = (others.next()?, others.next()) else {
        return None;
    };
    Some(word)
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
    let mut axes = [&LETTERS[..], &COMPASS, &DEGREES]
        .into_iter()
        .map(by)
        .find(|axes| axes.contains(&Some(0)) && axes.contains(&Some(1)))?;
    // A place in UTM is written with its zone first, so a `utm_z` before the easting is no height.
    for (axis, name) in axes.iter_mut().zip(names).take_while(|(axis, _)| **axis != Some(0)) {
        axis.take_if(|_| words(name) == ["utm", "z"]);
    }
    Some(axes)
}

/// 0 for a longitude, and 1 for a latitude.
pub fn degrees_axis(name: &str) -> Option<usize> {
    axis_among(name, &DEGREES)
}

/// Whether an S or a W in this column is a hemisphere, and not a heading or a wind.
pub fn names_hemisphere(name: &str) -> bool {
    let letters = name.to_lowercase().replace(|c: char| !c.is_alphabetic(), "");
    let letters = letters.trim_start_matches("gps");
    let mut after_degrees = DEGREES.iter().copied().flatten().filter_map(|word| letters.strip_prefix(word));
    WORDS_FOR_HEMISPHERE.contains(&letters)
        || after_degrees.any(|rest| WORDS_FOR_HEMISPHERE.contains(&rest) || WORDS_FOR_SIDE.contains(&rest))
}

/// Whether the column tells points or curves apart, so that its numbers measure nothing. A row index may have no name.
pub fn names_points(name: &str) -> bool {
    let is_among = |word: &String, list: &[&str]| list.contains(&word.as_str());
    let words = words(name);
    words.iter().all(|word| is_among(word, &WORDS_FOR_POINT))
        || words.iter().any(|word| is_among(word, &WORDS_FOR_NUMBER))
        || numbers_curves(name)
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
