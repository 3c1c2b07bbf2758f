//! The curve through a list of points.

use super::check::Checked;
use super::constraints::Constraints;
use super::input::{Input, Tangents};
use super::methods::fair;
use super::options::{Constraint, Method, Options};
use super::recipe::Recipe;
use crate::curve::nodes::Nodes;
use crate::curve::polygon::{Polygon, Spacing};
use crate::curve::segments::Segment;
use crate::curve::storage::{Curve, Timing};
use crate::error::{Error, ErrorKind, Result};

/// Inlined, which spares a small curve the cost of being moved about.
#[inline(always)]
pub(crate) fn interpolate<const D: usize>(
    points: &[[f64; D]],
    options: &Options<'_, D>,
) -> Result<(Curve<D>, Recipe<D>)> {
    let checked = Checked::new(points, options)?;
    let recipe = Recipe::new(points, options, &checked)?;
    let distinct = |index| recipe.rank_of(index) % checked.distinct;
    let constraints = match options.constraints {
        [] => Constraints::default(),
        list => Constraints::gather(list, points.len(), distinct)?,
    };
    let (settings, knots) = (&checked.settings, checked.distinct_knots()?);
    let has_corner = constraints.iter().any(|(_, constraint)| *constraint == Constraint::Corner);
    let mut nodes = Nodes::new(checked.distinct, has_corner || !settings.method.is_c1(), |column| {
        checked.copy_distinct(column)
    })?;

    let ([points, leaving, arriving], closed, spacing) = (nodes.all_mut(), settings.closed, settings.spacing);
    let polygon = Polygon { points, closed, spacing, listed: &knots };
    let input = Input { settings, polygon, last: checked.distinct - 1, constraints: &constraints };
    solve(&input, &mut Tangents { leaving, arriving })?;
    Ok((Curve::new(nodes, Timing { closed, spacing, steps: Vec::new(), knots, aims_at_c2: false })?, recipe))
}

#[inline(always)]
fn solve<const D: usize>(input: &Input<'_, D>, out: &mut Tangents<'_, D>) -> Result<()> {
    input.solve(out);
    // Only the caller's own knots and tangents can make a segment far larger than its points.
    let is_pinned =
        input.constraints.iter().any(|(_, constraint)| matches!(constraint, Constraint::Tangent(_)));
    if is_pinned || input.polygon.spacing == Spacing::Knots {
        (0..input.polygon.span_count())
            .try_for_each(|span| check_size(span, &input.read(span, out).segment))?;
    }
    if input.settings.method == Method::Fair { fair::improve(input, out) } else { Ok(()) }
}

fn check_size<const D: usize>(index: usize, segment: &Segment<D>) -> Result<()> {
    if segment.tangents.iter().all(|tangent| tangent.extent() * segment.step <= 1e154) {
        return Ok(());
    }
    let cure = "its tangent times its knot step passes 1e154; shorten pinned tangents or even out the knots";
    Err(Error::new(ErrorKind::Limit, "segment", cure).at(index))
}
