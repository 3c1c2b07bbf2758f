//! Points along the curves, with every digit.

use std::io::Write;

use anyhow::Result;

use crate::outcome::Outcome;

/// An offset may be several curves, and so gets a column that numbers them.
pub fn write<const D: usize>(
    out: &mut impl Write,
    outcome: &Outcome<'_, D>,
    count: Option<u32>,
) -> Result<()> {
    let is_numbered = outcome.offset.is_some();
    writeln!(out, "{}{}", ["x", "y", "z"][..D].join(","), if is_numbered { ",curve" } else { "" })?;
    for (index, spline) in outcome.exported().iter().enumerate() {
        let label = if is_numbered { format!(",{}", index + 1) } else { String::new() };
        let mut row = |point: [f64; D]| {
            writeln!(out, "{}{label}", point.map(|coordinate| format!("{coordinate:?}")).join(","))
        };
        match count {
            Some(count) => spline.divide(count as usize)?.try_for_each(|(_, point)| row(point)),
            None => spline.flatten(outcome.tolerance)?.into_iter().try_for_each(row),
        }?;
    }
    Ok(())
}
