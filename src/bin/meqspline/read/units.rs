//! The units that a header gives its columns. Nothing is converted, so they have to agree.

/// The spellings of each unit, with the one that a warning uses first.
const SPELLINGS: [&[&str]; 14] = [
    &["nm"],
    &["µm", "μm", "um", "micron", "microns"],
    &["mm", "millimeter", "millimeters", "millimetre", "millimetres"],
    &["cm"],
    &["dm"],
    &["m", "meter", "meters", "metre", "metres"],
    &["km"],
    &["mil", "mils", "thou"],
    &["inches", "inch", "in"],
    &["ft", "foot", "feet"],
    &["yd", "yard", "yards"],
    &["mi", "mile", "miles"],
    &["px", "pixel", "pixels"],
    &["deg", "degree", "degrees", "°"],
];

/// The unit that ends a name, as in `X [mm]`, `x_m` and `x in mm`, or that is a field of its own.
pub fn ending(name: &str) -> Option<&'static str> {
    let word =
        name.rsplit(|c: char| !c.is_alphanumeric() && c != '°').find(|word| !word.is_empty())?.to_lowercase();
    SPELLINGS.iter().find(|spellings| spellings.contains(&word.as_str())).map(|spellings| spellings[0])
}
