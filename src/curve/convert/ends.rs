//! Moves an end of a chain of segments a little, to close a gap.
//!
//! A curve takes up the move gradually, along a cubic that is level at both ends and reaches back to the last corner
//! or line. So it keeps its derivative at the end, and its continuity on the way. A line that starts at a corner is
//! aimed at the new end. One that leaves a curve smoothly is shifted whole, and that curve takes up the move.
//! No point moves farther than the end does.

use crate::curve::continuity::Meeting;
use crate::math::vector::Vector;
use crate::segment::Segment;

pub(super) fn move_end(segments: &mut [Segment<3>], to: Vector<3>) {
    let last = segments.len() - 1;
    let end = segments[last].ends[1];
    if end == to {
        return;
    } else if segments[last].cubic().is_straight() {
        return move_line(segments, to);
    }
    let stops_the_move = |pair: &[Segment<3>]| {
        pair[0].cubic().is_straight() || !Meeting { before: pair[0], after: pair[1] }.is_c1()
    };
    let first = segments.windows(2).rposition(stops_the_move).map_or(0, |before| before + 1);
    let (gap, whole) = (to - end, segments[first..].iter().map(|segment| segment.step).sum::<f64>());
    let mut covered = 0.0;
    for segment in &mut segments[first..] {
        for (side, share) in [covered / whole, (covered + segment.step) / whole].into_iter().enumerate() {
            segment.ends[side] = segment.ends[side] + gap * (share * share * (3.0 - 2.0 * share));
            segment.tangents[side] = segment.tangents[side] + gap * (6.0 * share * (1.0 - share) / whole);
        }
        covered += segment.step;
    }
    segments[last].ends[1] = to;
}

/// For a chain that ends in a line, which may have several segments.
fn move_line(segments: &mut [Segment<3>], to: Vector<3>) {
    let is_smooth = |pair: &[Segment<3>]| Meeting { before: pair[0], after: pair[1] }.direction().is_some();
    let starts_the_line = |pair: &[Segment<3>]| !pair[0].cubic().is_straight() || !is_smooth(pair);
    let first = segments.windows(2).rposition(starts_the_line).map_or(0, |before| before + 1);
    let is_shifted = first > 0 && is_smooth(&segments[first - 1..]);
    let (curve, line) = segments.split_at_mut(first);
    let (start, end) = (line[0].ends[0], line[line.len() - 1].ends[1]);
    if is_shifted {
        line.iter_mut().for_each(|segment| segment.ends = segment.ends.map(|point| point + (to - end)));
        move_end(curve, line[0].ends[0]);
    } else {
        let (along, length) = ((end - start).unit(), (end - start).norm());
        let aimed = |vector: Vector<3>| (to - start) * (vector.dot(along) / length);
        for segment in &mut *line {
            (segment.ends, segment.tangents) =
                (segment.ends.map(|point| start + aimed(point - start)), segment.tangents.map(aimed));
        }
    }
    line[line.len() - 1].ends[1] = to;
}

#[inline(never)]
pub(super) fn move_start(segments: &mut [Segment<3>], to: Vector<3>) {
    if segments[0].ends[0] != to {
        reverse(segments);
        move_end(segments, to);
        reverse(segments);
    }
}

#[inline(never)]
pub(super) fn reverse(segments: &mut [Segment<3>]) {
    segments.reverse();
    segments.iter_mut().for_each(|segment| *segment = segment.reversed());
}
