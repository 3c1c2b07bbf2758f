//! Makes one curve of a chain of pieces.
//!
//! Each piece keeps the speed of its parameter, so a joint is just as smooth as the pieces make it. The parameter
//! starts at the least one of any piece, and so does a closed chain. The parts of a curve thus get their knots back.

use super::piece::{Piece, gap};
use crate::curve::continuity::Meeting;
use crate::curve::convert::draft::Draft;
use crate::curve::convert::ends::{move_end, move_start, reverse};
use crate::curve::knots::separate;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::ROUNDING;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::Segment;

/// The share by which the rounding of the knots may change a step. It moves the B-spline by that share of a segment.
const STEP_ERROR: f64 = 1e-9;

/// The `chain` lists the ends at which it enters its pieces.
pub(super) fn weld(pieces: &[Piece], chain: &[usize], is_closed: bool, tolerance: f64) -> Result<Draft> {
    let domain = |rank: usize| pieces[chain[rank] / 2].domain();
    let least =
        (0..chain.len()).fold(0, |least, rank| if domain(rank)[0] < domain(least)[0] { rank } else { least });
    let first = if is_closed { least } else { 0 };

    let closed = is_closed || pieces[chain[0] / 2].draft.closed;
    let mut draft = Draft {
        segments: Vec::new(),
        knots: memory::filled(domain(least)[0], 1)?,
        closed,
        aims_at_c2: false,
    };
    // Where the latest piece starts among the segments, and its own domain.
    let mut latest: Option<(usize, [f64; 2])> = None;
    let mut second_start = None;
    for rank in (first..chain.len()).chain(0..first) {
        let start = draft.segments.len();
        append(&mut draft, &pieces[chain[rank] / 2], chain[rank] % 2 == 1)?;
        let mut own_start = start;
        if let Some((previous, [from, to])) = latest {
            let (before, after) = draft.segments[previous..].split_at_mut(start - previous);
            let point = meeting_point(&before[before.len() - 1], &after[0], tolerance);
            move_end(before, point);
            move_start(after, point);
            let was_cut = to == domain(rank)[0] || from == domain(rank)[1];
            own_start -= usize::from(smooth_over(&mut draft, start, was_cut));
            second_start = second_start.or(Some(start));
        }
        latest = Some((own_start, domain(rank)));
    }
    if is_closed {
        let segments = &mut draft.segments;
        let point = meeting_point(&segments[segments.len() - 1], &segments[0], tolerance);
        let first_end = second_start.unwrap_or(segments.len()).min(segments.len());
        move_start(&mut segments[..first_end], point);
        move_end(&mut segments[latest.map_or(0, |(start, _)| start)..], point);
    }
    if !separate(&mut draft.knots) {
        let cure = "their parameters are too large for their steps; give them knots that start near 0";
        return Err(Error::new(ErrorKind::Limit, "curves", cure).at(pieces[chain[least] / 2].index));
    }
    // A step that the knots cannot hold yields to them, or the B-spline would have another shape.
    for (segment, knots) in draft.segments.iter_mut().zip(draft.knots.windows(2)) {
        let stretch = (knots[1] - knots[0]) / segment.step;
        if (stretch - 1.0).abs() > STEP_ERROR {
            *segment = segment.stretched(stretch);
        }
    }
    Ok(draft)
}

fn append(draft: &mut Draft, piece: &Piece, is_backward: bool) -> Result<()> {
    let (start, [from, to], knots) = (draft.segments.len(), piece.domain(), &piece.draft.knots);
    memory::extend(&mut draft.segments, &piece.draft.segments)?;
    memory::reserve(&mut draft.knots, knots.len() - 1)?;
    let reached = draft.knots[start];
    if is_backward {
        reverse(&mut draft.segments[start..]);
        draft.knots.extend(knots.iter().rev().skip(1).map(|knot| reached + (to - knot)));
    } else {
        draft.knots.extend(
            knots[1..].iter().map(|&knot| if reached == from { knot } else { reached + (knot - from) }),
        );
    }
    draft.aims_at_c2 |= piece.draft.aims_at_c2;
    Ok(())
}

/// Where one segment should end and the next start. Of their own ends, and the crossing of their chords, it is the one
/// within the tolerance of both that turns them least. So lines keep their directions if they can.
fn meeting_point(before: &Segment<3>, after: &Segment<3>, tolerance: f64) -> Vector<3> {
    let (end, start) = (before.ends[1], after.ends[0]);
    if end == start {
        return end;
    }
    let (arriving, leaving) = (direction(before.ends[0], end), direction(start, after.ends[1]));
    let normal = arriving.cross(leaving);
    let crossing = end + arriving * ((start - end).cross(leaving).dot(normal) / normal.squared());
    let (mut best, mut least) = (end, f64::INFINITY);
    for point in [end, start, crossing] {
        // The crossing of parallel chords is not finite, and so not within the tolerance.
        if gap(end, point) <= tolerance && gap(start, point) <= tolerance {
            let harm = turn(before, 1, point) + turn(after, 0, point);
            (best, least) = if harm < least { (point, harm) } else { (best, least) };
        }
    }
    best
}

/// About how far a segment turns if its start, `side` 0, or its end moves to a `point`.
#[inline(never)]
fn turn(segment: &Segment<3>, side: usize, point: Vector<3>) -> f64 {
    let (near, far, cubic) = (segment.ends[side], segment.ends[1 - side], segment.cubic());
    match cubic.is_straight() {
        true => gap(direction(far, near), direction(far, point)),
        false => gap(near, point) / cubic.size().max(f64::MIN_POSITIVE),
    }
}

#[inline(never)]
fn direction(from: Vector<3>, to: Vector<3>) -> Vector<3> {
    (to - from).unit()
}

/// Sees to it that the B-spline shows how smooth a joint is. If the pieces' parameters say that a curve `was_cut`
/// there, and one cubic runs through the joint, the knot is taken out again. Tells whether it was.
fn smooth_over(draft: &mut Draft, node: usize, was_cut: bool) -> bool {
    let meeting @ Meeting { before, after } =
        Meeting { before: draft.segments[node - 1], after: draft.segments[node] };
    let whole = Segment {
        ends: [before.ends[0], after.ends[1]],
        tangents: [before.tangents[0], after.tangents[1]],
        step: before.step + after.step,
    };
    let (cubic, u) = (whole.cubic(), before.step / whole.step);
    let (part, rounding) = (whole.part(0.0, u), ROUNDING * (cubic.p0.extent() + cubic.size()));
    let is_whole = was_cut
        && (part.ends[1] - before.ends[1]).extent() <= rounding
        && [before.tangents[1], after.tangents[0]]
            .iter()
            .all(|&tangent| (part.tangents[1] - tangent).extent() * whole.step <= 4.0 * rounding);
    if is_whole {
        draft.segments[node - 1] = whole;
        draft.segments.remove(node);
        draft.knots.remove(node);
    } else {
        // The export finds a joint that is C2, or C1 only to within rounding, in no curve but one that aims at C2.
        draft.aims_at_c2 |= meeting.is_c2(0.0) || (meeting.is_c1() && !meeting.shares_tangent());
    }
    is_whole
}
