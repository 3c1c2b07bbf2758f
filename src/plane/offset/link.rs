//! Links the strands of a loop as they were drawn into as few as may be, each starting where the last one ends.

use super::sizes::Sizes;
use super::strand::{Kind, Strand};
use crate::error::Result;
use crate::memory;
use crate::plane::intersect::verdict::crossing;
use crate::plane::loops::Loops;
use crate::segment::cubic::Cubic;

/// Curved strands are trimmed at an inner corner only if the cosine of its turn is above this. Then the loop that is
/// cut off is thin, and both strands cover it.
const SHALLOW: f64 = 0.99;

/// Backward strands are joined into one line while the cosine of their whole turn stays above this.
const LONGEST_BACKWARD: f64 = 0.7;

pub(super) fn add_linked(
    drawn: &mut [Strand],
    sizes: Sizes,
    has_notches: bool,
    loops: &mut Loops<Strand>,
) -> Result<()> {
    trim_inner_corners(drawn, sizes);
    let (first, all) = (loops.items.len(), &mut loops.items);
    memory::reserve(all, drawn.len())?;
    let merged = |last: &Strand, next: &Strand| match [last.kind, next.kind].map(|kind| kind == Kind::Forward)
    {
        [true, true] => one_line(last, next).filter(|_| last.cubic.goes_straight_on(&next.cubic)),
        [false, false] if !has_notches => one_line(last, next)
            .filter(|_| last.normals()[0].dot(next.normals()[1]) > LONGEST_BACKWARD * sizes.distance.powi(2)),
        _ => None,
    };
    for strand in drawn.iter().filter(|strand| strand.cubic.size() > 0.0) {
        if let Some(last) = all[first..].last_mut()
            && let Some(both) = merged(last, strand)
        {
            *last = both;
        } else if strand.kind != Kind::Forward && has_notches {
            memory::extend(all, &by_way_of_centre(strand))?;
        } else {
            memory::push(all, *strand)?;
        }
    }
    if let [start, _, .., end] = &mut all[first..]
        && start.kind == Kind::Forward
        && let Some(both) = merged(end, start)
    {
        *start = Strand { source: start.source, ..both };
        all.pop();
    }
    close_gaps(&mut all[first..]);
    loops.close()
}

#[inline]
fn one_line(last: &Strand, next: &Strand) -> Option<Strand> {
    let (cubic, feet) = (Cubic::straight(last.cubic.p0, next.cubic.p1), [last.feet[0], next.feet[1]]);
    (last.cubic.is_line() && next.cubic.is_line()).then_some(Strand { cubic, feet, kind: next.kind, ..*last })
}

/// Closes the tiny gaps between strands, by moving a curve sooner than a line.
fn close_gaps(strands: &mut [Strand]) {
    for index in 0..strands.len() {
        let before = index.checked_sub(1).unwrap_or(strands.len() - 1);
        let (last, next) = (strands[before].cubic, strands[index].cubic);
        if last.p1 != next.p0 && next.is_line() {
            strands[before].cubic = last.with_ends(last.p0, next.p0);
        } else {
            strands[index].cubic.p0 = last.p1;
        }
    }
}

/// Leaves a trimmed corner as a strand of no length.
fn trim_inner_corners(strands: &mut [Strand], sizes: Sizes) {
    let count = strands.len();
    for index in (0..count).filter(|_| count > 2) {
        if strands[index].kind != Kind::InnerCorner {
            continue;
        }
        let (before, after) = ((index + count - 1) % count, (index + 1) % count);
        if let Some(cut) = trimmed([before, index, after].map(|index| &strands[index]), sizes) {
            [strands[before], strands[after]] = cut;
            strands[index].cubic = Cubic::straight(cut[0].cubic.p1, cut[0].cubic.p1);
        }
    }
}

/// Cuts the strands on both sides of an inner `corner` where they cross, if that surely takes only a loop that both
/// cover. It spares the overlay most crossings, and above all the shallow ones.
fn trimmed([before, corner, after]: [&Strand; 3], sizes: Sizes) -> Option<[Strand; 2]> {
    let [first, second] = corner.normals().map(|normal| normal * (1.0 / sizes.distance));
    let (cosine, are_lines) = (first.dot(second), before.cubic.is_line() && after.cubic.is_line());
    if [before.kind, after.kind] != [Kind::Forward; 2] || cosine < if are_lines { 0.0 } else { SHALLOW } {
        return None;
    }
    // The crossing lies about this far from the ends, and the loop reaches up to twice as far.
    let length = sizes.distance * first.wedge(second).abs() / (1.0 + cosine);
    let mut shares = [before.cubic.v1, after.cubic.v0].map(|velocity| length / velocity.squared().sqrt());
    if !shares.iter().all(|&share| share <= 0.5) {
        return None;
    }
    let miss = before.cubic.derivative(1.0 - shares[0], 0) - after.cubic.derivative(shares[1], 0);
    if miss.extent() > sizes.negligible() {
        let (tail, head) =
            (before.cubic.part(1.0, 1.0 - 2.0 * shares[0]), after.cubic.part(0.0, 2.0 * shares[1]));
        let [u, v] = crossing(&tail, &head, sizes.negligible())?;
        shares = [2.0 * shares[0] * u, 2.0 * shares[1] * v];
    }
    // A line keeps its place, so the point is taken on one if there is any.
    let point = match after.cubic.is_line() {
        true => after.cubic.derivative(shares[1], 0),
        false => before.cubic.derivative(1.0 - shares[0], 0),
    };
    let cut = |strand: &Strand, [from, to]: [f64; 2], p0, p1| {
        let cubic = if strand.cubic.is_line() { strand.cubic } else { strand.cubic.part(from, to) };
        Strand { cubic: cubic.with_ends(p0, p1), ..*strand }
    };
    Some([
        cut(before, [0.0, 1.0 - shares[0]], before.cubic.p0, point),
        cut(after, [shares[1], 1.0], point, after.cubic.p1),
    ])
}

/// A backward strand as two lines, to where its normals meet and on from there. The straight way would take a winding
/// from the triangle between them, which is missed where a notch has taken one too.
fn by_way_of_centre(strand: &Strand) -> [Strand; 2] {
    let ([first, second], [foot, other_foot]) = (strand.normals(), strand.feet);
    let share = (other_foot - foot).wedge(second) / first.wedge(second);
    let centre = foot + first * if share > 0.0 { share.min(1.0) } else { 0.0 };
    let half =
        |from, to, feet| Strand { cubic: Cubic::straight(from, to), feet, kind: Kind::Backward, ..*strand };
    [half(strand.cubic.p0, centre, strand.feet), half(centre, strand.cubic.p1, [other_foot; 2])]
}
