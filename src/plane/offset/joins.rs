//! The way of an outline around a corner of its source.

use super::sizes::Sizes;
use super::strand::{Kind, Strand, beside};
use crate::error::Result;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

/// The shape of an outer corner. A cap is one too, for a corner that turns straight back.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Round,
    Miter { limit: f64 },
    Bevel,
    MiterOrBevel { limit: f64 },
}

impl Shape {
    pub fn may_bevel(self) -> bool {
        matches!(self, Self::Bevel | Self::MiterOrBevel { .. })
    }
}

/// A point of the source, and the unit headings with which it arrives and leaves.
#[derive(Clone, Copy)]
pub(super) struct Corner {
    pub point: Vector<2>,
    pub headings: [Vector<2>; 2],
}

impl Corner {
    fn ends(&self, distance: f64) -> [Vector<2>; 2] {
        self.headings.map(|heading| beside(self.point, heading, distance))
    }

    /// The unit vector to the middle of an outer corner's arc.
    fn outward(&self) -> Vector<2> {
        let [arriving, leaving] = self.headings;
        // The sum of the headings cancels near a full reversal, and their difference near a straight joint.
        if arriving.dot(leaving) > 0.0 { (arriving + leaving).left() * -1.0 } else { arriving - leaving }
            .unit()
    }

    /// The cosine of half the turn. A bevel passes the corner at this share of the distance.
    pub fn cosine(&self) -> f64 {
        self.outward().wedge(self.headings[0])
    }

    pub fn is_bevelled(&self, shape: Shape) -> bool {
        match shape {
            Shape::MiterOrBevel { limit } => self.cosine() * limit < 1.0,
            _ => shape == Shape::Bevel,
        }
    }

    pub fn inner(&self, distance: f64) -> Strand {
        Strand::line(self.ends(distance), [self.point; 2], Kind::InnerCorner)
    }

    pub fn outer(
        &self,
        shape: Shape,
        sizes: Sizes,
        emit: &mut impl FnMut(Strand) -> Result<()>,
    ) -> Result<()> {
        let ([start, end], [arriving, leaving]) = (self.ends(sizes.distance), self.headings);
        let mut lines = |points: &[Vector<2>]| {
            points
                .windows(2)
                .try_for_each(|ends| emit(Strand::line([ends[0], ends[1]], [self.point; 2], Kind::Forward)))
        };
        match shape {
            Shape::Round => self.arc(sizes, emit),
            Shape::Miter { limit } | Shape::MiterOrBevel { limit } if !self.is_bevelled(shape) => {
                let (cosine, sine) = (self.cosine(), self.outward().dot(arriving));
                if cosine * limit >= 1.0 {
                    return lines(&[start, start + arriving * (sizes.distance * sine / cosine), end]);
                }
                let run = sizes.distance * (limit - cosine) / sine;
                lines(&[start, start + arriving * run, end - leaving * run, end])
            }
            _ => lines(&[start, end]),
        }
    }

    /// The usual cubic for an arc, which meets it at its ends and its middle. It is halved until that is near enough.
    fn arc(&self, sizes: Sizes, emit: &mut impl FnMut(Strand) -> Result<()>) -> Result<()> {
        let ([arriving, leaving], middle) = (self.headings, self.outward().left());
        let bulge = (arriving - middle).norm() / (arriving + middle).norm();
        let cubed = bulge * bulge * bulge;
        // Rounding must not split a quarter turn.
        if arriving.dot(leaving) < -1e-9 || sizes.distance * cubed * cubed * (2.0 / 27.0) > sizes.accuracy() {
            let halves = [[arriving, middle], [middle, leaving]].map(|headings| Self { headings, ..*self });
            return halves.iter().try_for_each(|half| half.arc(sizes, emit));
        }
        let ([p0, p1], speed) = (self.ends(sizes.distance), 4.0 * bulge * sizes.distance);
        let cubic = Cubic { p0, p1, v0: arriving * speed, v1: leaving * speed };
        emit(Strand::forward(cubic, [self.point; 2]))
    }
}
