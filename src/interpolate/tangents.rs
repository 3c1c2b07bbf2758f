//! Tangents alone, without a curve.

use super::build::interpolate;
use super::checked::Checked;
use super::constraints::Constraints;
use super::input::Tangents;
use super::options::Options;
use crate::error::Result;
use crate::limits::check_output;

/// Writes each point's derivative by the knot parameter, for callers with a spline type of their own.
///
/// `arriving` differs from `leaving` at corners and for methods that are not C1. A repeated point gets
/// the tangents of the point that it repeats. Without constraints, [`Method::Round`](crate::Method::Round) and
/// the methods before it allocate nothing. Nothing is written on failure.
///
/// ```
/// let points = [[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]];
/// let mut leaving = [[0.0; 2]; 3];
/// meqspline::tangents(&points, &Default::default(), &mut leaving, None)?;
/// assert_eq!(leaving[1][1], 0.0);
/// # Ok::<(), meqspline::Error>(())
/// ```
pub fn tangents<const D: usize>(
    points: &[[f64; D]],
    options: &Options<'_, D>,
    leaving: &mut [[f64; D]],
    arriving: Option<&mut [[f64; D]]>,
) -> Result<()> {
    check_output("leaving", leaving.len(), points.len())?;
    if let Some(arriving) = &arriving {
        check_output("arriving", arriving.len(), points.len())?;
    }
    let mut out = Tangents { leaving, arriving: arriving.unwrap_or_default() };
    if !options.constraints.is_empty() || !options.method.is_three_point() {
        return by_way_of_a_curve(points, options, out);
    }
    let (checked, none) = (Checked::new(points, options)?, Constraints::default());
    if checked.has_repeats() {
        checked.input(&none).solve_around_repeats(checked.kept(), &mut out);
    } else {
        checked.input(&none).solve(&mut out);
    }
    out.repeat(0, checked.points.len()..points.len());
    Ok(())
}

#[inline(never)]
fn by_way_of_a_curve<const D: usize>(
    points: &[[f64; D]],
    options: &Options<'_, D>,
    out: Tangents<'_, D>,
) -> Result<()> {
    let (curve, recipe) = interpolate(points, options)?;
    let segments = curve.segments();
    for (index, slot) in out.leaving.iter_mut().enumerate() {
        let node = recipe.node_of(index) % curve.points().len();
        *slot = segments.leaving[node];
        if let Some(slot) = out.arriving.get_mut(index) {
            *slot =
                if node == 0 && !curve.is_closed() { segments.leaving[0] } else { segments.arriving[node] };
        }
    }
    Ok(())
}
