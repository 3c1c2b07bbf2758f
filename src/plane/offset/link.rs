//! Links the strands of a loop, the cubics of its raw offset, into as few as possible. Each then starts exactly where
//! the one before it ends.

use super::merge::Merger;
use super::sizes::Sizes;
use super::strand::{Kind, Strand};
use crate::error::Result;
use crate::memory;
use crate::plane::intersect::verdict::crossing;
use crate::plane::loops::{self, Loops};
use crate::segment::cubic::Cubic;

/// Curved strands are trimmed at an inner corner only if the cosine of its turn is above this. Then the loop that is
/// cut off is thin, and both strands cover it.
const SHALLOW: f64 = 0.99;

/// Backward strands are joined into one line while the cosine of their whole turn stays above this.
const LONGEST_BACKWARD: f64 = 0.7;

/// How far a backward strand bends toward the source, as a share of its length.
const APEX_HEIGHT: f64 = 0.25;

pub(super) fn add_linked(
    drawn: &mut Vec<Strand>,
    sizes: Sizes,
    has_notches: bool,
    loops: &mut Loops<Strand>,
) -> Result<()> {
    trim_inner_corners(drawn, sizes);
    drawn.retain(|strand| strand.cubic.size() > 0.0);
    memory::reserve(&mut loops.items, drawn.len())?;
    let (first, mut rest, mut merger) = (loops.items.len(), &drawn[..], Merger::new(sizes.leeway()));
    while let [start, ..] = *rest {
        let (cubic, count) = match start.kind {
            Kind::Forward if start.cubic.is_line() => one_line(rest, goes_straight_on),
            Kind::Forward => merger.next(rest),
            _ => one_line(rest, |line, next| {
                let cosine = line.normals()[0].dot(next.normals()[1]) / sizes.distance.powi(2);
                !has_notches && next.kind != Kind::Forward && cosine > LONGEST_BACKWARD
            }),
        };
        let strand = Strand { cubic, feet: [start.feet[0], rest[count - 1].feet[1]], ..start };
        match strand.kind {
            Kind::Forward => loops.push(strand)?,
            _ => memory::extend(&mut loops.items, &toward_source(&strand, has_notches))?,
        }
        rest = &rest[count..];
    }
    if let [start, _, .., end] = &mut loops.items[first..]
        && end.kind == Kind::Forward
        && goes_straight_on(end, start)
    {
        (start.cubic, start.feet[0]) = (Cubic::straight(end.cubic.p0, start.cubic.p1), end.feet[0]);
        loops.items.pop();
    }
    close_gaps(&mut loops.items[first..]);
    debug_assert!(loops::is_loop(&loops.items[first..]));
    loops.close()
}

/// One line that replaces the first strands, extended for as long as `take_in` accepts the next, and how many it
/// replaces.
fn one_line(strands: &[Strand], take_in: impl Fn(&Strand, &Strand) -> bool) -> (Cubic<2>, usize) {
    let (mut line, mut count) = (strands[0], 1);
    while let Some(next) = strands.get(count).filter(|next| take_in(&line, next)) {
        (line.cubic, count) = (Cubic::straight(line.cubic.p0, next.cubic.p1), count + 1);
    }
    (line.cubic, count)
}

/// Whether the `next` strand continues a line in the same direction, as the side of a mitre does.
fn goes_straight_on(line: &Strand, next: &Strand) -> bool {
    next.kind == Kind::Forward
        && line.cubic.is_line()
        && next.cubic.is_line()
        && line.cubic.goes_straight_on(&next.cubic)
}

/// Closes the tiny gaps between strands. Where a curve meets a line, it is the curve's end that moves.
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

/// Cuts the strands on both sides of an inner `corner` where they cross, if that surely removes only a loop whose
/// inside both of them cover. It spares the overlay most crossings, and above all the shallow ones.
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

/// A backward strand as two lines, by way of a point nearer to the source. That only adds a winding to what is covered
/// anyway, and it keeps the strand from hugging its neighbours, which the overlay would have to tell apart.
///
/// That fails if there are notches. A point there may lie beside two sources and in the notch of a third, so every
/// winding counts. The lines then run along the normals to where those meet, as the true outline does.
fn toward_source(strand: &Strand, has_notches: bool) -> [Strand; 2] {
    let (Cubic { p0, p1, .. }, [first, second], [foot, other_foot]) =
        (strand.cubic, strand.normals(), strand.feet);
    let apex = if has_notches {
        let share = (other_foot - foot).wedge(second) / first.wedge(second);
        foot + first * if share > 0.0 { share.min(1.0) } else { 0.0 }
    } else {
        let normal = (first + second) * 0.5;
        (p0 + p1) * 0.5 - normal * (APEX_HEIGHT * (p1 - p0).norm() / normal.norm()).min(0.5)
    };
    let half =
        |from, to, feet| Strand { cubic: Cubic::straight(from, to), feet, kind: Kind::Backward, ..*strand };
    [half(p0, apex, strand.feet), half(apex, p1, [other_foot; 2])]
}
