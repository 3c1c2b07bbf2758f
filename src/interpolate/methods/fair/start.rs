//! The curve that the descent starts from. It must have no near-cusp, or the descent cannot see it.

use super::shape::Shape;
use crate::curve::polygon::Span;
use crate::interpolate::methods::round;
use crate::math::vector::Vector;
use crate::segment::root::Chord;

/// An inner node starts with this share of the round curve's direction, and the rest of its bisector. The round
/// direction alone can point almost backward along a chord, which the bisector never does.
const ROUND_SHARE: f64 = 0.25;

/// Unit chords whose sum is shorter than this have lost half the digits of their bisector, and count as opposite.
const OPPOSITE: f64 = 1e-8;

/// The turns that are tried beside a pin that points backward, as tangents: none, and about 20°, 40° and 70°.
const SWINGS: [f64; 7] = [0.0, 0.4, -0.4, 0.9, -0.9, 2.5, -2.5];

impl<const D: usize> Shape<D> {
    /// Sets all that is not pinned. The directions come in as the round curve's, and `plane` is two
    /// of the run's vectors that are not parallel.
    pub fn start(&mut self, plane: [Vector<D>; 2]) {
        let count = self.chords.len();
        for node in 0..=count {
            if self.is_pinned[node] {
                continue;
            }
            let share = if self.is_loop || (0 < node && node < count) { ROUND_SHARE } else { 0.0 };
            self.directions[node] =
                (self.bisector(node, plane) * (1.0 - share) + Vector(self.directions[node]) * share).unit().0;
        }
        (0..count).for_each(|segment| self.size_handles(segment));
        for segment in 0..count {
            for (pin, other) in [(segment, segment + 1), (segment + 1, segment)] {
                let chord = Vector(self.chords[segment]);
                if self.is_pinned[pin]
                    && !self.is_pinned[other]
                    && Vector(self.directions[pin]).dot(chord) < 0.0
                {
                    self.swing(other, normal(chord, plane));
                }
            }
        }
    }

    /// The direction halfway between a node's chords. Where they are opposite, it is a normal in the
    /// `plane` of two vectors.
    pub fn bisector(&self, node: usize, plane: [Vector<D>; 2]) -> Vector<D> {
        let [before, after] = self.segments_at(node).map(|segment| Vector(self.chords[segment]));
        if (before + after).extent() > OPPOSITE { (before + after).unit() } else { normal(after, plane) }
    }

    /// The segments before and after a node. At an end, both are the same.
    pub fn segments_at(&self, node: usize) -> [usize; 2] {
        let count = self.chords.len();
        if self.is_loop {
            [(node + count - 1) % count, node % count]
        } else {
            [node.saturating_sub(1), node.min(count - 1)]
        }
    }

    fn size_handles(&mut self, segment: usize) {
        let span = Span { chord: Chord { vector: Vector(self.chords[segment]), length: 1.0 }, step: 1.0 };
        self.set_free_handles(
            segment,
            round::speed(span, Vector(self.directions[segment]), Vector(self.directions[segment + 1])),
        );
    }

    pub fn set_free_handles(&mut self, segment: usize, length: f64) {
        for (handle, freedom) in self.handles[segment].iter_mut().zip(self.freedom[segment]) {
            *handle = if freedom > 0.0 { length } else { *handle };
        }
    }

    /// Next to a pin that points backward, turns a node `sideways` as far as bends least.
    fn swing(&mut self, node: usize, sideways: Vector<D>) {
        let (own, segments) = (Vector(self.directions[node]), self.segments_at(node));
        let mut bending_with = |amount: f64| {
            let direction = (own + sideways * amount).unit().0;
            self.directions[node] = direction;
            if self.is_loop && node.is_multiple_of(self.chords.len()) {
                self.directions[self.chords.len() - node] = direction;
            }
            segments.into_iter().for_each(|segment| self.size_handles(segment));
            segments.iter().map(|&segment| self.bending(segment)).sum::<f64>()
        };
        let trials = SWINGS.map(|amount| (bending_with(amount), amount));
        bending_with(trials.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).map_or(0.0, |(_, amount)| amount));
    }

    fn bending(&self, segment: usize) -> f64 {
        self.cubic(segment).bending() / self.sizes[segment]
    }
}

/// A unit vector across `direction`, in the `plane` of two vectors.
fn normal<const D: usize>(direction: Vector<D>, plane: [Vector<D>; 2]) -> Vector<D> {
    let [a, b] = plane.map(|vector| vector - direction * vector.dot(direction));
    if a.squared() > b.squared() { a.unit() } else { b.unit() }
}
