//! The curve through a list of points.

use super::checked::Checked;
use super::constraints::Constraints;
use super::input::{Input, Tangents};
use super::lines;
use super::methods::three_cubics::{CUBICS_A_SPAN, Output};
use super::methods::{fair, smooth, smooth_taut, taut};
use super::options::{Constraint, Method, Options};
use super::recipe::Recipe;
use super::settings::Settings;
use crate::curve::knots::separate;
use crate::curve::nodes::Nodes;
use crate::curve::polygon::Spacing;
use crate::curve::{Curve, Timing};
use crate::error::{Error, ErrorKind, Result};
use crate::memory;
use crate::segment::Segment;

/// The longest tangent of a segment over its own u. Its square is just short of overflow.
const LONGEST_TANGENT: f64 = 1e154;

pub(crate) fn interpolate<const D: usize>(
    points: &[[f64; D]],
    options: &Options<'_, D>,
) -> Result<(Curve<D>, Recipe<D>)> {
    interpolate_then(points, options, |curve, recipe| (curve, recipe))
}

/// Hands the result to `keep`, which can put it where it is to stay. Returning it would copy it several times,
/// and that is a fifth of the cost of a small curve.
#[inline(always)]
pub(crate) fn interpolate_then<const D: usize, T>(
    points: &[[f64; D]],
    options: &Options<'_, D>,
    keep: impl FnOnce(Curve<D>, Recipe<D>) -> T,
) -> Result<T> {
    let checked = Checked::new(points, options)?;
    let constraints = if options.constraints.is_empty() {
        Constraints::default()
    } else {
        by_distinct_point(points, options, &checked)?
    };
    let (nodes, timing) = match checked.settings.method {
        Method::Smooth | Method::SmoothTaut => three_cubics_a_span(&checked, &constraints)?,
        _ => one_cubic_a_span(&checked, &constraints)?,
    };
    let (room, lists) = (Curve::room_for(&nodes, &timing)?, Recipe::lists(points, options, &checked)?);
    Ok(keep(Curve::with_room(nodes, timing, room), Recipe::with_lists(points.len(), &checked, lists)))
}

/// The constraints, filed by the ranks of their points among the distinct ones.
#[inline(never)]
fn by_distinct_point<const D: usize>(
    points: &[[f64; D]],
    options: &Options<'_, D>,
    checked: &Checked<'_, D>,
) -> Result<Constraints<D>> {
    let recipe = Recipe::with_lists(points.len(), checked, Recipe::lists(points, options, checked)?);
    let rank = |index| recipe.rank_of(index) % recipe.distinct_count();
    let gathered = Constraints::gather(options.constraints, recipe.count, rank)?;
    lines::check(options.constraints, &gathered, rank, recipe.distinct_count(), options.closed)?;
    Ok(gathered)
}

#[inline(always)]
fn one_cubic_a_span<const D: usize>(
    checked: &Checked<'_, D>,
    constraints: &Constraints<D>,
) -> Result<(Nodes<D>, Timing)> {
    let (settings, knots) = (&checked.settings, checked.distinct_knots()?);
    let has_two_sides = constraints.may_have_corner() || !settings.method.is_c1();
    let mut nodes = Nodes::new(checked.distinct, has_two_sides, |column| checked.copy_distinct(column))?;
    let [points, leaving, arriving] = nodes.all_mut();
    let (input, out) =
        (Input::new(settings, points, &knots, constraints), &mut Tangents { leaving, arriving });
    if constraints.is_empty() && knots.is_empty() && settings.method.is_three_point() {
        input.solve(out);
    } else {
        solve_in_full(&input, out)?;
    }
    let Settings { closed, spacing, .. } = *settings;
    Ok((nodes, Timing { closed, spacing, steps: Vec::new(), knots, aims_at_c2: false }))
}

/// It copies the `input` itself, so that a build which does not come here is spared that.
#[inline(never)]
fn solve_in_full<const D: usize>(&input: &Input<'_, D>, out: &mut Tangents<'_, D>) -> Result<()> {
    let Input { settings, constraints, .. } = input;
    let pins_for_lines = input.without_lines()?;
    let input = Input { constraints: pins_for_lines.as_ref().unwrap_or(constraints), ..input };
    if settings.method == Method::Taut {
        taut::solve(&input, out);
        out.pin(constraints, 1);
    } else {
        input.solve(out);
    }
    if may_be_huge(&input) {
        (0..input.polygon.span_count())
            .try_for_each(|span| check_size(span, &input.read(span, out).segment))?;
    }
    if settings.method == Method::Fair {
        fair::improve(&input, out)?;
    }
    input.straighten(out);
    Ok(())
}

#[inline(never)]
fn three_cubics_a_span<const D: usize>(
    checked: &Checked<'_, D>,
    constraints: &Constraints<D>,
) -> Result<(Nodes<D>, Timing)> {
    let (settings, knots) = (&checked.settings, checked.distinct_knots()?);
    let mut copy = memory::with_capacity(if checked.has_repeats() { checked.distinct } else { 0 })?;
    if checked.has_repeats() {
        checked.copy_distinct(&mut copy);
    }
    let input =
        Input::new(settings, if copy.is_empty() { checked.points } else { &copy }, &knots, constraints);
    let pins_for_lines = input.without_lines()?;
    let input = Input { constraints: pins_for_lines.as_ref().unwrap_or(constraints), ..input };

    let (count, closed) = (CUBICS_A_SPAN * input.polygon.span_count(), settings.closed);
    // Smooth-taut makes corners of its own, where straight runs meet.
    let has_two_sides = constraints.may_have_corner()
        || settings.spacing != Spacing::Chordal
        || settings.method == Method::SmoothTaut;
    let (mut nodes, mut steps) =
        (Nodes::new(count + usize::from(!closed), has_two_sides, |_| ())?, memory::filled(0.0, count)?);
    let [points, leaving, arriving] = nodes.all_mut();
    let mut out = Output { points, tangents: Tangents { leaving, arriving }, steps: &mut steps };
    match settings.method {
        Method::SmoothTaut => smooth_taut::solve(&input, &mut out),
        _ => smooth::solve(&input, &mut out),
    }
    out.tangents.pin(constraints, CUBICS_A_SPAN);

    let knots = with_inner_knots(&knots, &steps)?;
    let timing = Timing { closed, spacing: Spacing::Steps, steps, knots, aims_at_c2: true };
    if may_be_huge(&input) {
        (0..count).try_for_each(|index| check_size(index, &timing.segments(&nodes).get(index)))?;
    }
    Ok((nodes, timing))
}

/// The caller's knots, if there are any, with two more inside each span.
fn with_inner_knots(given: &[f64], steps: &[f64]) -> Result<Vec<f64>> {
    let mut knots = memory::with_capacity(CUBICS_A_SPAN * given.len())?;
    knots.extend(given.first());
    for (ends, steps) in given.windows(2).zip(steps.chunks(CUBICS_A_SPAN)) {
        let mut span = [ends[0], ends[0] + steps[0], ends[1] - steps[2], ends[1]];
        if !separate(&mut span) {
            let cure = "it is too near the knot before it, as this method puts two more between them";
            return Err(Error::new(ErrorKind::Knots, "options.knot_values", cure).number(ends[1]));
        }
        knots.extend(&span[1..]);
    }
    Ok(knots)
}

/// Only the caller's own knots and tangents can make a segment far larger than its points.
fn may_be_huge<const D: usize>(input: &Input<'_, D>) -> bool {
    let is_pinned =
        input.constraints.iter().any(|(_, constraint)| matches!(constraint, Constraint::Tangent(_)));
    is_pinned || input.polygon.spacing == Spacing::Knots
}

fn check_size<const D: usize>(index: usize, segment: &Segment<D>) -> Result<()> {
    if segment.tangents.iter().all(|tangent| tangent.extent() * segment.step <= LONGEST_TANGENT) {
        return Ok(());
    }
    let cure = "its tangent times its knot step passes 1e154; shorten pinned tangents or even out the knots";
    Err(Error::new(ErrorKind::Limit, "segment", cure).at(index))
}
