//! What airfoil files have besides points in Selig order: a domain for the flow, a separator between elements,
//! and Lednicer's order, with each surface from the nose to the tail.

use anyhow::{Result, ensure};

use super::number::runs_of_numbers;
use super::text::Line;

/// The domain follows the title, so it is looked for in only so many lines.
const DOMAIN_LINES: usize = 20;

/// The row that parts the elements of a wing in MSES's files.
const SEPARATOR: [f64; 2] = [999.0; 2];

/// Airfoils have a chord of 1 or of 100. Among points farther out than this, `999 999` may be a true point.
const FARTHEST_POINT: f64 = 200.0;

/// Shares of the chord that tell two surfaces from other points that jump back, with room for the oddest real
/// airfoils: how far apart the two noses may be, the two tails along and across the chord, and how far any point
/// may lie above or below the nose.
const NOSE_GAP: f64 = 0.05;
const TAIL_GAP_ALONG: f64 = 0.2;
const TAIL_GAP_ACROSS: f64 = 0.1;
const MOST_HEIGHT: f64 = 0.4;

/// Takes out the bounds of the domain that MSES puts under the title: the least and greatest x, then y.
pub fn drop_domain(sample: &mut Vec<Line<'_>>) {
    let only_numbers = |line: &Line<'_>| match runs_of_numbers(line.text) {
        (mut runs, 0) if !line.is_comment => runs.pop().unwrap_or_default(),
        _ => Vec::new(),
    };
    let numbers: Vec<_> = sample.iter().take(DOMAIN_LINES).map(only_numbers).collect();
    if let Some(at @ 1..) = numbers.iter().position(|row| row.len() > 1)
        && matches!(numbers[at][..], [left, right, bottom, top] if left < right && bottom < top)
        && numbers.get(at + 1..at + 3).is_some_and(|rows| rows.iter().all(|row| row.len() == 2))
    {
        sample.remove(at);
    }
}

/// The indices of the rows `999 999` that part the elements of a wing, where no true point is near so large.
pub fn separators(points: &[[f64; 2]]) -> Vec<usize> {
    let is_separator = |point: [f64; 2]| point == SEPARATOR;
    let is_airfoil = points.len() > 3
        && points.iter().all(|&point| is_separator(point) || point[0].hypot(point[1]) < FARTHEST_POINT);
    (0..points.len()).filter(|&index| is_airfoil && is_separator(points[index])).collect()
}

/// The points from the tail over the nose and back, if they are in Lednicer order after a row of two counts.
pub fn from_counted_surfaces(points: &[[f64; 2]], first_line: usize) -> Result<Option<Vec<[f64; 2]>>> {
    let Some((&[upper, lower], points)) = points.split_first() else {
        return Ok(None);
    };
    let are_counts = [upper, lower].iter().all(|&count| count >= 2.0 && count.fract() == 0.0);
    let Some(second) = second_surface(points).filter(|_| are_counts) else {
        return Ok(None);
    };
    let (top, bottom) = points.split_at(second);
    ensure!(
        [top.len() as f64, bottom.len() as f64] == [upper, lower],
        "line {first_line}: these look like Lednicer counts of {upper} and {lower} points, but the surfaces have {} and {}; \
         mend the counts, or read the line as a point with --columns 1,2",
        top.len(),
        bottom.len()
    );
    Ok(Some(around_the_nose(top, bottom)))
}

/// The same for a file without the counts. To be sure of it, the surfaces must nearly meet at both ends, and make
/// a slender shape.
pub fn from_surfaces(points: &[[f64; 2]]) -> Option<Vec<[f64; 2]>> {
    let (top, bottom) = points.split_at(second_surface(points)?);
    let (nose, tails) = (top[0], [top[top.len() - 1], bottom[bottom.len() - 1]]);
    let is_within =
        |a: [f64; 2], b: [f64; 2], share: f64| (a[1] - b[1]).abs() <= share * (tails[0][0] - nose[0]);
    let is_slender = is_within(tails[0], tails[1], TAIL_GAP_ACROSS)
        && points.iter().all(|&point| is_within(point, nose, MOST_HEIGHT));
    (top.len().min(bottom.len()) >= 3 && is_slender).then(|| around_the_nose(top, bottom))
}

fn around_the_nose(top: &[[f64; 2]], bottom: &[[f64; 2]]) -> Vec<[f64; 2]> {
    top.iter().rev().chain(&bottom[usize::from(bottom[0] == top[0])..]).copied().collect()
}

/// Where the points jump from the tail back to the nose, if they do so once and else run tailward.
fn second_surface(points: &[[f64; 2]]) -> Option<usize> {
    let (nose, tail) = (points.first()?, points.last()?);
    let chord = tail[0] - nose[0];
    let slack = NOSE_GAP * chord;
    let mut jumps = (1..points.len()).filter(|&index| points[index][0] < points[index - 1][0] - slack);
    let (jump, None) = (jumps.next()?, jumps.next()) else {
        return None;
    };
    let is_back_at_nose = (points[jump][0] - nose[0]).hypot(points[jump][1] - nose[1]) <= slack;
    (is_back_at_nose && (points[jump - 1][0] - tail[0]).abs() <= TAIL_GAP_ALONG * chord).then_some(jump)
}
