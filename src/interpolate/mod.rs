//! From points to tangents.

mod columns;
mod constraints;
mod ends;
mod input;
mod knots;
mod methods;
mod nodes;
mod options;
mod repeats;
mod settings;
mod span;

mod check;
mod solved;
mod sweep;

use check::Checked;
pub(crate) use columns::Row;
use input::Tangents;
pub(crate) use knots::Spacing;
pub(crate) use nodes::{Nodes, Notes};
pub use options::{Constraint, Ends, Knots, Method, Options};
pub(crate) use repeats::{REPEAT_REACH, Repeats};
pub(crate) use solved::{SolvedSpan, View};

use crate::error::Result;
use crate::limits::check_output;

/// Writes each point's derivative by the knot parameter, for callers with a spline type of their own.
///
/// `arriving` differs from `leaving` at corners and for methods that are not C1. A repeated point gets
/// the tangents of the point that it repeats. Nothing is allocated, unless there are constraints or the
/// method is [`Method::Fair`], and nothing is written on failure.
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
    if options.constraints.is_empty() && options.method != Method::Fair {
        let checked = Checked::new(points, options)?;
        if checked.has_repeats() {
            checked.input().solve_around_repeats(checked.kept(), &mut out);
        } else {
            checked.input().solve(&mut out);
        }
        out.repeat(0, checked.points.len()..points.len());
        return Ok(());
    }
    by_way_of_nodes(points, options, out)
}

#[inline(never)]
fn by_way_of_nodes<const D: usize>(
    points: &[[f64; D]],
    options: &Options<'_, D>,
    out: Tangents<'_, D>,
) -> Result<()> {
    let nodes = Nodes::new(points, options)?;
    let view = nodes.view();
    for (slots, tangents) in [(out.leaving, view.leaving), (out.arriving, view.arriving)] {
        for (index, slot) in slots.iter_mut().enumerate() {
            *slot = tangents[nodes.node_of(index) % nodes.count()];
        }
    }
    Ok(())
}
