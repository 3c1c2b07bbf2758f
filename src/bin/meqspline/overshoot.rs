//! How far a plane curve goes where its points give it no reason to.
//!
//! A curve that keeps the shape leaves a chord only on the outside of a turn, and stays inside the line of the
//! chord beyond that turn. So beside a straight run it stays on the chord.

use anyhow::Result;
use meqspline::{Constraint, Spline};

/// Each span is tried at this many places, which finds the height of a hump to about 1%.
const PLACES_A_SPAN: u32 = 24;

/// A turn of less than this many radians is the rounding of a straight run.
const STRAIGHT: f64 = 1e-9;

/// A line through a point, with a unit direction.
#[derive(Clone, Copy)]
struct Line {
    origin: [f64; 2],
    direction: [f64; 2],
}

impl Line {
    fn through(origin: [f64; 2], [x, y]: [f64; 2]) -> Self {
        let length = (x - origin[0]).hypot(y - origin[1]);
        Self { origin, direction: [(x - origin[0]) / length, (y - origin[1]) / length] }
    }

    /// How far a vector points to the left.
    fn across(self, [x, y]: [f64; 2]) -> f64 {
        self.direction[0] * y - self.direction[1] * x
    }

    fn height_of(self, [x, y]: [f64; 2]) -> f64 {
        self.across([x - self.origin[0], y - self.origin[1]])
    }
}

/// The largest overshoot, as a distance. Only x and y count.
pub fn overshoot<const D: usize>(spline: &Spline<D>, constraints: &[(usize, Constraint<D>)]) -> Result<f64> {
    let mut params: Vec<f64> = spline.point_params().collect();
    let is_corner = |(_, kind): &&(usize, _)| matches!(kind, Constraint::Corner | Constraint::CornerLine);
    let mut corners: Vec<f64> =
        constraints.iter().filter(is_corner).map(|&(index, _)| params[index]).collect();
    corners.sort_by(f64::total_cmp);
    params.push(*spline.domain().end());
    params.dedup();

    let at = |t: f64| spline.eval(t).map(|point| [point[0], point[1]]);
    let chord = |ends: &[f64]| Ok(Line::through(at(ends[0])?, at(ends[1])?));
    let chords = params.windows(2).map(chord).collect::<Result<Vec<_>>>()?;
    let count = chords.len();
    // An open end or a corner has no turn that the curve would follow.
    let turns_at = |point: usize| {
        (spline.is_closed() || (1..count).contains(&point))
            && corners.binary_search_by(|t| t.total_cmp(&params[point % count])).is_err()
    };

    let mut largest = 0.0f64;
    for (span, &chord) in chords.iter().enumerate() {
        let (before, after) = (chords[(span + count - 1) % count], chords[(span + 1) % count]);
        let beside = [
            turns_at(span).then(|| (before, before.across(chord.direction))),
            turns_at(span + 1).then(|| (after, chord.across(after.direction))),
        ];
        for place in 1..PLACES_A_SPAN {
            let t = params[span]
                + (params[span + 1] - params[span]) * f64::from(place) / f64::from(PLACES_A_SPAN);
            largest = largest.max(at_point(at(t)?, chord, beside));
        }
    }
    Ok(largest)
}

/// `beside` has the chords before and after the point's own, each with the sine of the left turn between the two.
///
/// The point may lie on the outside of a turn, up to that chord's line. A straight run counts as a turn both ways,
/// whose line is the chord's own. If it is on the outside of neither turn, it is in a dent, and its whole height counts.
fn at_point(point: [f64; 2], chord: Line, beside: [Option<(Line, f64)>; 2]) -> f64 {
    let height = chord.height_of(point);
    let is_outside = |&(_, turn): &(Line, f64)| turn * height.signum() < STRAIGHT;
    let beyond = beside
        .into_iter()
        .flatten()
        .filter(is_outside)
        .map(|(line, _)| line.height_of(point) * height.signum());
    beyond.reduce(f64::max).unwrap_or(height.abs())
}
