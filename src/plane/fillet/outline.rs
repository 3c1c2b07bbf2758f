//! A curve as its corners and the sides between them.

use std::f64::consts::PI;

use super::kinks::easing;
use super::rolling::roll;
use super::side::{Part, Piece, Side, Touch, part};
use crate::curve::convert::draft::Draft;
use crate::curve::query::corners::Corner;
use crate::curve::ruler::{Place, Ruler};
use crate::error::{Error, ErrorKind, Result};
use crate::math::vector::Vector;
use crate::memory;

/// However large the tolerance, an end of an arc moves by no more than this share of its chord. So the arc stays round.
const GREATEST_SLACK: f64 = 1e-3;

/// Within this many radians of a cusp, the curvatures of the sides may matter more than the angle, so an arc that turns
/// the other way is tried too.
const NEARLY_A_CUSP: f64 = 0.1;

/// A place where one side ends and the next starts: a corner, or an end of the curve.
#[derive(Clone, Copy)]
pub(super) struct Stop {
    /// The piece that starts there.
    node: usize,
    /// Its index among the corners of the curve.
    pub corner: usize,
    angle: f64,
    pub radius: f64,
}

/// Where the arc at a stop touches the side before it and the side after it. None if it does not fit.
pub(super) type Touches = Option<[Touch; 2]>;

pub(super) struct Outline {
    /// In a loop, the pieces start at the first stop.
    pieces: Vec<Piece>,
    /// There is one more stop than there are sides. In a loop, the last stop repeats the first.
    pub stops: Vec<Stop>,
    tolerance: f64,
    is_plane: bool,
}

impl Outline {
    pub fn new(
        draft: &Draft,
        corners: &[Corner],
        radii: &[f64],
        tolerance: f64,
        is_plane: bool,
    ) -> Result<Self> {
        let ruler = Ruler { marks: &draft.knots, wraps: draft.closed };
        let (mut pieces, mut stops) = (Vec::new(), Vec::<Stop>::new());
        let largest = radii.iter().copied().fold(0.0, f64::max);
        let end = Stop { node: 0, corner: 0, angle: 0.0, radius: 0.0 };
        if !draft.closed {
            memory::push(&mut stops, end)?;
        }
        let (mut reached, mut kink) = (Place { segment: 0, u: 0.0 }, 0.0);
        for (corner, &Corner { t, angle }) in corners.iter().enumerate() {
            let (place, radius) = (ruler.place(t), radii[corner.min(radii.len() - 1)]);
            push_stretch(draft, [reached, place], kink, &mut pieces)?;
            (reached, kink) = (place, easing(angle, radius, largest, tolerance));
            if kink == 0.0 {
                memory::push(&mut stops, Stop { node: pieces.len(), corner, angle, radius })?;
            }
        }
        push_stretch(draft, [reached, ruler.place(ruler.ends().1)], kink, &mut pieces)?;

        // A loop with nothing but kinks is one side, from its seam to its seam.
        if stops.is_empty() {
            memory::push(&mut stops, end)?;
        }
        let (first, count) = (stops[0], pieces.len());
        stops.iter_mut().for_each(|stop| stop.node -= first.node);
        memory::push(&mut stops, Stop { node: count, ..first })?;
        if let Some(pair) = stops.windows(2).find(|pair| pair[0].node == pair[1].node) {
            let cure = "a side of it is as short as rounding; take that out of the curve";
            return Err(Error::new(ErrorKind::Limit, "corners", cure).at(pair[0].corner.max(pair[1].corner)));
        }
        let mut turned = memory::copied(&pieces[first.node..])?;
        memory::extend(&mut turned, &pieces[..first.node])?;
        Ok(Self { pieces: turned, stops, tolerance, is_plane })
    }

    pub fn side_count(&self) -> usize {
        self.stops.len() - 1
    }

    pub fn is_filleted(&self, stop: usize) -> bool {
        self.stops[stop].radius > 0.0
    }

    /// The sides before and after a stop.
    fn sides_at(&self, stop: usize) -> [Side<'_>; 2] {
        [stop + self.side_count() - 1, stop].map(|side| self.side(side % self.side_count()))
    }

    fn side(&self, side: usize) -> Side<'_> {
        Side(&self.pieces[self.stops[side].node..self.stops[side + 1].node])
    }

    /// What the arcs at its two stops leave of a side, if they fit.
    #[inline(never)]
    pub fn kept(&self, side: usize, start: Touches, end: Touches) -> Option<Part<'_>> {
        self.side(side).between(&start?[1], &end?[0])
    }

    /// The touches of the arc at a stop, with its radius capped at `largest`.
    #[inline(never)]
    pub fn touches(&self, stop: usize, largest: f64) -> Result<Touches> {
        let (Stop { corner, angle, radius, .. }, sides) = (self.stops[stop], self.sides_at(stop));
        let (radius, firsts) =
            (radius.min(largest), [0, 1].map(|which| sides[which].seen_from(which == 0, 0)));
        if radius == 0.0 {
            let place = |which: usize| sides[which].place(which == 0, Place { segment: 0, u: 0.0 });
            let fixed =
                |which| Touch { place: place(which), point: firsts[which].ends[0], chord: 0.0, slack: 0.0 };
            return Ok(Some([0, 1].map(fixed)));
        }
        let on_lines = on_lines(sides, radius, self.is_plane);
        if !self.is_plane && on_lines.is_none() {
            let cure = "a side of it is curved, and in 3D both must be straight; give it a radius of 0";
            return Err(Error::new(ErrorKind::Argument, "corners", cure).at(corner));
        }
        let mut touches = on_lines.and_then(|found| self.checked(sides, found));
        let hands = if PI - angle.abs() < NEARLY_A_CUSP { 2 } else { 1 };
        for hand in [angle.signum(), -angle.signum()].into_iter().take(hands) {
            if self.is_plane && touches.is_none() {
                let rolled = roll(sides, radius, hand, self.tolerance / 4.0)?;
                touches = rolled.and_then(|found| self.checked(sides, found));
            }
        }
        Ok(touches)
    }

    /// Makes touches of the places and points that were `found`, with the places counted from the corner. None if a
    /// point is farther from its place than the slack allows, as when it lies well beyond the end of its side.
    #[inline(never)]
    fn checked(&self, sides: [Side<'_>; 2], found: [(Place, Vector<3>); 2]) -> Touches {
        let chord = (found[1].1 - found[0].1).norm();
        let slack = (GREATEST_SLACK * chord).min(self.tolerance / 2.0);
        let touches = [0, 1].map(|which| {
            let (place, point) = found[which];
            Touch { place: sides[which].place(which == 0, place), point, chord, slack }
        });
        (0..2).all(|which| sides[which].allows(&touches[which], touches[which].place, 1.0)).then_some(touches)
    }
}

/// Appends the pieces from one corner to the next, of which the first gets the `easing`. A corner inside a segment is a
/// cusp, so the tangent there is set to zero.
#[inline(never)]
fn push_stretch(
    draft: &Draft,
    [start, end]: [Place; 2],
    mut easing: f64,
    pieces: &mut Vec<Piece>,
) -> Result<()> {
    for rank in start.segment..=end.segment {
        let from = if rank == start.segment { start.u } else { 0.0 };
        let to = if rank == end.segment { end.u } else { 1.0 };
        let mut segment = part(&draft.segments[rank], from, to);
        for (tangent, is_cusp) in segment.tangents.iter_mut().zip([from > 0.0, to < 1.0]) {
            *tangent = if is_cusp { Vector::ZERO } else { *tangent };
        }
        // A segment that is only a point has no direction to give to an arc.
        if segment.cubic().heading(0.0).is_some() {
            memory::push(pieces, Piece { segment, rank, easing })?;
            easing = 0.0;
        }
    }
    Ok(())
}

/// Where the arc touches the lines along which the sides leave the corner, and the nearest places on those sides. None
/// if either side starts with a curve. In a plane a line is followed only up to a kink, as the rolling circle finds the
/// exact touch beyond it.
fn on_lines(sides: [Side<'_>; 2], radius: f64, is_plane: bool) -> Option<[(Place, Vector<3>); 2]> {
    let firsts = [0, 1].map(|which| sides[which].seen_from(which == 0, 0).cubic());
    if !firsts.iter().all(|first| first.is_straight()) {
        return None;
    }
    let [back, ahead] = firsts.map(|first| first.heading(0.0).map_or(Vector::ZERO, |it| it.direction));
    // The setback is the distance from the corner to each touch. Sides that lie on each other have no arc, so they get
    // a huge but finite setback.
    let setback = radius * (back + ahead).norm() / (back - ahead).norm().max(f64::EPSILON);
    Some([(0, back), (1, ahead)].map(|(which, direction)| {
        let (side, corner) = (sides[which], firsts[which].p0);
        let cubic = |rank: usize| side.seen_from(which == 0, rank).cubic();
        let goes_on = |&rank: &usize| {
            let has_kink = side.0[if which == 0 { side.0.len() - rank } else { rank }].easing > 0.0;
            let is_line = cubic(rank).is_straight() && !(is_plane && has_kink);
            is_line && (cubic(rank).p0 - corner).dot(direction) < setback
        };
        let (segment, point) = ((1..side.0.len()).take_while(goes_on).count(), corner + direction * setback);
        (Place { segment, u: cubic(segment).closest(point).0 }, point)
    }))
}
