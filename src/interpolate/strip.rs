//! A stretch of the polygon in columns, for methods that look past a point's own neighbours.
//!
//! Such a method makes several passes over a strip, each of which reads the last one's results at the
//! neighbouring slots. A margin on both sides takes up what the cut ends get wrong. So the wanted spans do
//! not depend on where the strips are cut, and a loop needs no code for its seam.

use std::iter::StepBy;
use std::ops::Range;

use fearless_simd::{SimdBase, SimdMask};

use super::input::Input;
use super::options::Constraint;
use crate::curve::polygon::Span;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::root::Chord;
use crate::simd::column::{LONG, Numbers, Vectors};
use crate::simd::lanes::{Isa, Lanes, MAX_WIDTH, splat};
use crate::simd::points::load_points;

/// The slot of the first point and of the span that it starts. One empty block comes before it, so that blocks
/// stay aligned and a pass can read the slot before any point without a check.
const FIRST: usize = MAX_WIDTH;

/// How a point joins its spans, as numbers that lanes can compare.
pub(super) mod role {
    /// The method chooses one direction for both spans.
    pub(crate) const SMOOTH: f64 = 0.0;
    /// Both spans take the pinned direction.
    pub(crate) const PINNED: f64 = 1.0;
    /// As pinned, and the curvature is that of the line on one side.
    pub(crate) const FLAT: f64 = 2.0;
    /// Each span ends there as an open curve would.
    pub(crate) const FREE: f64 = 3.0;
}

/// Stands for a speed that is not pinned.
pub(super) const ANY_SPEED: f64 = -1.0;

/// Unit chords whose sum is shorter than this turn exactly back, but for rounding.
pub(super) const FOLDED: f64 = 1e-12;

/// Its columns have the length `L`.
pub(super) struct Strip<const D: usize, const L: usize = LONG> {
    // For each span:
    pub chords: Vectors<D, L>,
    pub units: Vectors<D, L>,
    pub lengths: Numbers<L>,
    pub steps: Numbers<L>,
    /// How far rounding of the coordinates may have turned the chord, in radians.
    pub noise: Numbers<L>,
    // For each point:
    pub roles: Numbers<L>,
    /// Set where they are pinned, and left to the method elsewhere.
    pub directions: Vectors<D, L>,
    pub speeds: Numbers<L>,
    /// The slot of the last point.
    pub last: usize,
    /// The spans that the strip is for, and the slot of the first.
    wanted: Range<usize>,
    first_wanted: usize,
}

impl<const D: usize, const L: usize> Strip<D, L> {
    const SLOTS: usize = Numbers::<L>::SLOTS;

    pub const EMPTY: Self = Self {
        chords: Vectors::ZERO,
        units: Vectors::ZERO,
        lengths: Numbers::ZERO,
        steps: Numbers::ZERO,
        noise: Numbers::ZERO,
        roles: Numbers::ZERO,
        directions: Vectors::ZERO,
        speeds: Numbers::ZERO,
        last: 0,
        wanted: 0..0,
        first_wanted: 0,
    };

    /// Whether a single strip with columns of this length holds the whole polygon.
    #[inline(always)]
    pub fn holds_all(input: &Input<'_, D>, margin: usize) -> bool {
        // Only a loop has spans beyond its ends, to fill the margins with.
        let margins = if input.polygon.closed { 2 * margin } else { 0 };
        FIRST + input.polygon.span_count() + margins < Self::SLOTS
    }

    /// Moves on to the next spans, with up to `margin` more on each side. Returns false if there are none.
    #[inline(always)]
    pub fn advance<S: Isa>(&mut self, simd: S, input: &Input<'_, D>, margin: usize) -> bool {
        let (polygon, count) = (input.polygon, input.polygon.span_count());
        let room = match Self::holds_all(input, margin) {
            true => count,
            false => (Self::SLOTS - FIRST - 1 - 2 * margin) / MAX_WIDTH * MAX_WIDTH,
        };
        self.wanted = self.wanted.end..count.min(self.wanted.end + room);
        if self.wanted.is_empty() {
            return false;
        }
        let available =
            if polygon.closed { [margin; 2] } else { [self.wanted.start, count - self.wanted.end] };
        let [behind, ahead] = available.map(|spans| spans.min(margin));
        self.first_wanted = FIRST + behind;
        self.last = self.first_wanted + self.wanted.len() + ahead;
        self.roles.0[FIRST..=self.last].fill(role::SMOOTH);
        self.speeds.0[FIRST..=self.last].fill(ANY_SPEED);

        // A loop is read up to its seam, as often as it takes.
        let (mut slot, mut first) = (FIRST, (self.wanted.start + margin * count - behind) % count);
        while slot < self.last {
            let spans = first..count.min(first + self.last - slot);
            self.read_spans(simd, input, spans.clone(), slot);
            if !input.constraints.is_empty() {
                self.read_constraints(input, spans.clone(), slot);
            }
            (slot, first) = (slot + spans.len(), 0);
        }
        for end in self.ends() {
            self.roles.0[end] =
                if self.roles.0[end] == role::SMOOTH { role::FREE } else { self.roles.0[end] };
        }
        true
    }

    #[inline(always)]
    fn read_spans<S: Isa>(&mut self, simd: S, input: &Input<'_, D>, spans: Range<usize>, slot: usize) {
        let (polygon, end) = (input.polygon, spans.end.min(input.last));
        for first in (spans.start..end).step_by(S::WIDTH) {
            // The last block overlaps the one before it, which is quicker than padding it.
            let first = first.min(end.saturating_sub(S::WIDTH)).max(spans.start);
            let extent = load_points(simd, &polygon.points[first..end]).extent();
            self.set_span(simd, slot + first - spans.start, polygon.spans(simd, first, end), extent);
        }
        if spans.end > end {
            let extent = splat(simd, Vector(polygon.points[end]).extent());
            self.set_span(simd, slot + end - spans.start, polygon.span(end, end + 1).splat(simd), extent);
        }
    }

    /// `extent` is the largest coordinate of the span's start.
    #[inline(always)]
    fn set_span<S: Isa>(
        &mut self,
        simd: S,
        slot: usize,
        Span { chord, step }: Span<D, Lanes<S>>,
        extent: Lanes<S>,
    ) {
        let per_length = chord.length.inverse();
        self.chords.set(simd, slot, chord.vector);
        self.units.set(simd, slot, chord.vector * per_length);
        self.lengths.set(simd, slot, chord.length);
        self.steps.set(simd, slot, step);
        self.noise.set(simd, slot, (extent * per_length + 1.0) * f64::EPSILON);
    }

    /// The slots of the first and the last point.
    pub fn ends(&self) -> [usize; 2] {
        [FIRST, self.last]
    }

    /// Marks the points at both ends of each of these spans.
    fn read_constraints(&mut self, input: &Input<'_, D>, spans: Range<usize>, slot: usize) {
        for (slot, point) in (slot..).zip(spans.start..=spans.end) {
            let point = input.polygon.wrap(point);
            let has_line = |span: Option<usize>| span.is_some_and(|span| input.lines.has_line_at(span));
            let (role, vector, speed) = match input.constraints.at(point) {
                None | Some(Constraint::Line) => continue,
                Some(Constraint::Corner | Constraint::CornerLine) => (role::FREE, [0.0; D], ANY_SPEED),
                Some(Constraint::Direction(pin))
                    if has_line(Some(point)) || has_line(input.span_before(point)) =>
                {
                    (role::FLAT, pin, ANY_SPEED)
                }
                // A curve that stands still may leave in any direction.
                Some(Constraint::Tangent(pin)) if pin == [0.0; D] => (role::FREE, pin, 0.0),
                Some(Constraint::Tangent(pin)) => (role::PINNED, pin, Vector(pin).norm()),
                Some(Constraint::Direction(pin)) => (role::PINNED, pin, ANY_SPEED),
            };
            (self.roles.0[slot], self.speeds.0[slot]) = (role, speed);
            self.directions.set_one(slot, Vector(vector).unit());
        }
    }

    #[inline(always)]
    pub fn span<S: Isa>(&self, simd: S, slot: usize) -> Span<D, Lanes<S>> {
        let chord = Chord { vector: self.chords.get(simd, slot), length: self.lengths.get(simd, slot) };
        Span { chord, step: self.steps.get(simd, slot) }
    }

    /// Sets the directions of a block of points, but for those that are pinned or free.
    #[inline(always)]
    pub fn direct_smooth_points<S: Isa>(&mut self, simd: S, slot: usize, directions: Vector<D, Lanes<S>>) {
        let (roles, smooth) = (self.roles.get(simd, slot), splat(simd, role::SMOOTH));
        // Nearly all blocks are wholly smooth, and a store of only some lanes is slow.
        if roles.simd_eq(smooth).all_true() {
            return self.directions.set(simd, slot, directions);
        }
        let old = self.directions.get(simd, slot);
        self.directions.set(simd, slot, Vector::if_equal(roles, smooth, directions, old));
    }

    /// The first slot of each block of spans.
    #[inline(always)]
    pub fn span_blocks<S: Isa>(&self, _: S) -> StepBy<Range<usize>> {
        (FIRST..self.last.min(Self::SLOTS - 1)).step_by(S::WIDTH)
    }

    /// The first slot of each block of points.
    #[inline(always)]
    pub fn point_blocks<S: Isa>(&self, _: S) -> StepBy<Range<usize>> {
        (FIRST..(self.last + 1).min(Self::SLOTS)).step_by(S::WIDTH)
    }

    /// The first slot of each block of wanted spans, and which spans of the polygon those are.
    #[inline(always)]
    pub fn wanted_blocks<S: Isa>(&self, _: S) -> impl Iterator<Item = (usize, Range<usize>)> + use<S, D, L> {
        let (Range { start, end }, slot) = (self.wanted.clone(), self.first_wanted);
        (start..end)
            .step_by(S::WIDTH)
            .map(move |first| ((slot + first - start).min(Self::SLOTS - 1), first..end.min(first + S::WIDTH)))
    }
}
