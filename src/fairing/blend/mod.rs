//! A fair curve that meets the ends of two others in place, direction and curvature.
//!
//! 1. The [`gap`] between the ends is seen in a frame of its own, so its size and its place do not matter. Plane ends
//!    have a z of exactly 0 there, and so has their blend.
//! 2. A [`spiral`] decides which way the blend turns, and about how long it is.
//! 3. From there, the search finds the [`fairest`](mod@fairest) curve among those that meet both ends, which are
//!    described by their [`hodograph`].
//!
//! Every stage treats the two ends alike, so the direction of travel does not matter either.

mod fairest;
mod gap;
mod hodograph;
mod spiral;

use crate::curve::Curve;
use crate::curve::convert::draft::Draft;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::RESOLUTION;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::Segment;
use crate::segment::cubic::Cubic;
use fairest::fairest;
use gap::{End, Gap};
use hodograph::{SPANS, steps, velocities};
use spiral::Spiral;

/// The least gap, and the least radius at an end, as a share of the size of the ends and of their coordinates. The
/// curvature of a shorter span would be nothing but rounding.
const LEAST_LENGTH: f64 = 1e-10;

pub(crate) fn blend<const D: usize>(a: &Curve<D>, b: &Curve<D>) -> Result<Curve<D>> {
    let cubic = |curve: &Curve<D>, index: usize| curve.segments().get(index).in_dimension().cubic();
    let (arriving, leaving) = (
        last_cubic("a", a.is_closed(), a.segment_count(), &|rank| cubic(a, a.segment_count() - 1 - rank))?,
        last_cubic("b", b.is_closed(), b.segment_count(), &|rank| cubic(b, rank).part(1.0, 0.0))?,
    );
    let curve: Curve<D> = between([arriving, leaving])?.finish()?;
    // The search keeps the speed even only where it samples it, so there may still be a cusp in between.
    if !curve.corners()?.is_empty() {
        let cure = "no blend without a cusp was found; trim the curves to other ends";
        return Err(Error::new(ErrorKind::Limit, "b", cure));
    }
    Ok(curve)
}

/// The cubic with which a curve runs into the gap, and its direction there. `cubic` counts from the gap.
#[inline(never)]
fn last_cubic(
    argument: &'static str,
    is_closed: bool,
    count: usize,
    cubic: &dyn Fn(usize) -> Cubic<3>,
) -> Result<(Cubic<3>, End)> {
    let refuse = |cure| Error::new(ErrorKind::Argument, argument, cure);
    if is_closed {
        return Err(refuse("it is closed, and so has no end; trim it first"));
    }
    // A segment that is only a point has no direction, so it is skipped.
    let (last, heading) = (0..count)
        .find_map(|rank| Some((cubic(rank), cubic(rank).heading(1.0)?)))
        .ok_or_else(|| refuse("it is only a point, but for rounding; give a curve with some length"))?;
    let (direction, mut curvature) = (heading.direction, Vector::ZERO);
    if !last.is_straight() {
        let (acceleration, slowness) = (last.derivative(1.0, 2), 1.0 / last.v1.norm());
        curvature = direction.cross(acceleration * slowness).cross(direction) * slowness;
    }
    Ok((last, End { point: cubic(0).p1, direction, curvature }))
}

#[inline(never)]
fn between(cubics: [(Cubic<3>, End); 2]) -> Result<Draft> {
    let refuse = |argument, cure| Error::new(ErrorKind::Argument, argument, cure);
    let ends = cubics.map(|(_, end)| end);
    let reach = cubics.iter().fold(0.0, |reach, (cubic, _)| (cubic.p1.extent() + cubic.size()).max(reach));
    let least = (LEAST_LENGTH * reach).max(RESOLUTION);
    for (end, argument) in ends.iter().zip(["a", "b"]) {
        if !end.curvature.0.iter().all(|component| component.abs() * least < 1.0) {
            return Err(refuse(
                argument,
                "its curvature at the gap is infinite, or nearly so; trim a little off it",
            ));
        }
    }
    if (ends[1].point - ends[0].point).norm() <= least {
        return Err(refuse("b", "it starts where `a` ends, so there is no gap; trim both to make room"));
    }

    let gap = Gap::between(&ends);
    let cure = "its start and the end of `a` lie on one line and do not face each other, so the blend could turn to \
                either side; move or turn one a little to the side that you want";
    let spiral = Spiral::across(&gap).ok_or_else(|| refuse("b", cure))?;
    let steps = steps(&gap.ends, spiral.length);
    let (speeds, inner) = fairest(&gap, &spiral, &steps)?;

    // The curve is built on the ends as they were given, so that it meets them to rounding.
    let (steps, inner) = (steps.map(|step| step * gap.width), inner.map(|control| gap.in_space(control)));
    let (mut segments, mut start, mut way) =
        (memory::with_capacity::<Segment<3>>(SPANS)?, ends[0].point, Vector::ZERO);
    for ([leaving, middle, arriving], step) in
        velocities(&ends, &steps, &speeds, &inner).into_iter().zip(steps)
    {
        way = way + (leaving + middle + arriving) * (step / 3.0);
        let end = if segments.len() + 1 == SPANS { ends[1].point } else { ends[0].point + way };
        segments.push(Segment { ends: [start, end], tangents: [leaving, arriving], step });
        start = end;
    }
    // So far the steps add up to the length of the spiral. Rescale them to the length of the blend itself.
    let length: f64 = segments.iter().map(|segment| segment.cubic().length()).sum();
    segments
        .iter_mut()
        .for_each(|segment| *segment = segment.stretched(length / (spiral.length * gap.width)));
    Draft { segments, knots: Vec::new(), closed: false, aims_at_c2: true }.checked("b")
}
