//! Airfoils in Lednicer order: a row of two counts, then each surface from the nose to the tail.

use anyhow::{Result, ensure};

/// Reorders a Lednicer file to run from the tail over the nose and back. Other points pass unchanged.
pub fn in_selig_order(coordinates: Vec<f64>, first_line: usize) -> Result<Vec<f64>> {
    let Some((&[upper, lower], points)) = coordinates.as_chunks::<2>().0.split_first() else {
        return Ok(coordinates);
    };
    let are_counts = [upper, lower].iter().all(|&count| count >= 2.0 && count.fract() == 0.0);
    let Some(second) = second_surface(points).filter(|_| are_counts) else {
        return Ok(coordinates);
    };
    let (top, bottom) = points.split_at(second);
    ensure!(
        [top.len() as f64, bottom.len() as f64] == [upper, lower],
        "line {first_line}: these look like Lednicer counts of {upper} and {lower} points, but the surfaces have {} and {}; \
         mend the counts, or read the line as a point with --columns 1,2",
        top.len(),
        bottom.len()
    );
    let bottom = &bottom[usize::from(bottom[0] == top[0])..];
    Ok(top.iter().rev().chain(bottom).flatten().copied().collect())
}

/// Where the points jump from the tail back to the nose, if they do so once and else run tailward.
fn second_surface(points: &[[f64; 2]]) -> Option<usize> {
    let (nose, tail) = (points.first()?, points.last()?);
    let slack = 0.05 * (tail[0] - nose[0]);
    let mut jumps = (1..points.len()).filter(|&index| points[index][0] < points[index - 1][0] - slack);
    let (jump, None) = (jumps.next()?, jumps.next()) else {
        return None;
    };
    let is_back_at_nose = (points[jump][0] - nose[0]).hypot(points[jump][1] - nose[1]) <= slack;
    (is_back_at_nose && (points[jump - 1][0] - tail[0]).abs() <= 4.0 * slack).then_some(jump)
}
