//! A strict bound on the distance between a B-spline and a cubic, at equal parameters.
//!
//! Within a span, their difference is a rational Bézier curve whose degree is three more than the B-spline's. Its
//! weights are positive, so it is nowhere farther from zero than its farthest control point.

use super::bezier::{EMPTY_ROOM, Room, Weighted, point, split};
use super::source::Source;
use crate::error::Result;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;

/// The difference is halved until the square of its bound is at most so many times a square that it reaches. A bound
/// that is 5% too high costs about 1% more segments.
const TIGHTNESS: f64 = 1.1;

/// Each halving brings the bound four times nearer.
const MOST_HALVINGS: usize = 4;

/// A share of the tolerance under this is not worth a tighter bound.
const NEGLIGIBLE: f64 = 0.01;

pub(super) struct Gauge<'a> {
    source: &'a Source<'a>,
    /// The Bézier control points of all the spans.
    beziers: Vec<Weighted>,
    /// Where each span ends.
    ends: &'a [f64],
    /// For each control point of the difference, the shares in it of the cubic's four.
    shares: Room,
    /// For a part of a span, for its difference from the cubic, and for a half of that at each depth.
    rooms: [Room; 2 + MOST_HALVINGS],
    pub tolerance: f64,
}

impl<'a> Gauge<'a> {
    pub fn new(source: &'a Source<'a>, ends: &'a [f64], tolerance: f64) -> Result<Self> {
        let (mut beziers, mut room) = (Vec::new(), EMPTY_ROOM);
        (0..ends.len())
            .try_for_each(|span| memory::extend(&mut beziers, source.bezier(span, 0, &mut room)))?;
        let (mut shares, n) = (EMPTY_ROOM, (source.degree + 3) as f64);
        for (index, share) in shares[..source.degree + 4].iter_mut().enumerate() {
            let (a, b) = (n - index as f64, index as f64);
            let ways = [
                a * (a - 1.0) * (a - 2.0),
                3.0 * a * (a - 1.0) * b,
                3.0 * a * b * (b - 1.0),
                b * (b - 1.0) * (b - 2.0),
            ];
            *share = Vector(ways) * (1.0 / (n * (n - 1.0) * (n - 2.0)));
        }
        Ok(Self { source, beziers, ends, shares, rooms: [EMPTY_ROOM; _], tolerance })
    }

    /// The B-spline's point at a parameter within its domain.
    pub fn point(&self, t: f64) -> Vector<3> {
        let span = self.span_at(t);
        point(self.controls(span), self.source.domain(span), t)
    }

    /// The share of the tolerance that a cubic over `from..to` uses, at most.
    pub fn strain(&mut self, cubic: &Cubic<3>, [from, to]: [f64; 2]) -> f64 {
        let (degree, mut squared) = (self.source.degree, NEGLIGIBLE * NEGLIGIBLE);
        let (mut span, mut start) = (self.span_at(from), from);
        while start < to {
            let end = self.ends[span].min(to);
            self.cut(span, [start, end]);
            let controls = cubic.part((start - from) / (to - from), (end - from) / (to - from)).bezier();
            let [part, difference, spare @ ..] = &mut self.rooms;
            difference[..degree + 4].fill(Vector::ZERO);
            for (index, &weighted) in part[..=degree].iter().enumerate() {
                for (rank, [x, y, z]) in controls.into_iter().enumerate() {
                    let term = weighted - Vector([x, y, z, 0.0]) * weighted.0[3];
                    difference[index + rank] =
                        difference[index + rank] + term * self.shares[index + rank].0[rank];
                }
            }
            squared = peak(&mut difference[..degree + 4], self.tolerance, squared, spare);
            (span, start) = (span + 1, end);
        }
        squared.sqrt()
    }

    fn controls(&self, span: usize) -> &[Weighted] {
        &self.beziers[span * (self.source.degree + 1)..][..=self.source.degree]
    }

    fn span_at(&self, t: f64) -> usize {
        self.ends[..self.ends.len() - 1].partition_point(|&end| end <= t)
    }

    /// Puts a part of a span into the first room.
    fn cut(&mut self, span: usize, [from, to]: [f64; 2]) {
        let (count, [start, end]) = (self.source.degree + 1, self.source.domain(span));
        let whole = &self.beziers[span * count..][..count];
        let [part, spare, ..] = &mut self.rooms;
        if to < end {
            spare[..count].copy_from_slice(whole);
            split(&mut spare[..count], part, [start, end], to);
        } else {
            part[..count].copy_from_slice(whole);
        }
        if from > start {
            split(&mut part[..count], spare, [start, to], from);
        }
    }
}

/// A bound on the squared distance of a rational Bézier curve from zero, in `unit`s; or `floor`, if that is greater. It
/// may be halved once for each `spare` room.
fn peak(controls: &mut [Weighted], unit: f64, floor: f64, spare: &mut [Room]) -> f64 {
    // A NaN, which only overflow makes, becomes infinite.
    let squared = |control: &Weighted| {
        (control.in_dimension::<3>() * (1.0 / (control.0[3] * unit))).squared().lesser(f64::INFINITY)
    };
    let bound = controls.iter().map(squared).fold(floor, Real::greater);
    let reached = floor.greater(squared(&controls[0])).greater(squared(&controls[controls.len() - 1]));
    match spare {
        [before, spare @ ..] if bound > TIGHTNESS * reached => {
            split(controls, before, [0.0, 1.0], 0.5);
            let floor = peak(&mut before[..controls.len()], unit, floor, spare);
            peak(controls, unit, floor, spare)
        }
        _ => bound,
    }
}
