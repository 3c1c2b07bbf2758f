//! The closest point of the curve.

use super::tree::Tree;
use crate::curve::Curve;
use crate::curve::ruler::Place;
use crate::error::Result;
use crate::limits::{check_magnitudes, check_points};
use crate::math::vector::Vector;
use crate::memory;

/// The point of a curve that is nearest to another.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Closest {
    /// Its parameter.
    pub t: f64,
    /// How far it is from the point that was asked about.
    pub distance: f64,
}

impl<const D: usize> Curve<D> {
    pub fn closest(&self, point: [f64; D]) -> Result<Closest> {
        check_magnitudes("point", &point)?;
        Ok(self.search(self.tree()?, Vector(point)))
    }

    pub fn closest_many(&self, points: &[[f64; D]]) -> Result<impl ExactSizeIterator<Item = Closest>> {
        check_points("points", points)?;
        let tree = self.tree()?;
        Ok(points.iter().map(|&point| self.search(tree, Vector(point))))
    }

    fn tree(&self) -> Result<&Tree<D>> {
        memory::cached(&self.tree, || Tree::new(self.segments()))
    }

    fn search(&self, tree: &Tree<D>, point: Vector<D>) -> Closest {
        let (mut place, mut least) = (Place { segment: 0, u: 0.0 }, f64::INFINITY);
        tree.search(self.segments(), point, |segment| {
            let (u, distance) = self.cubic(segment).closest(point);
            // Of equals the first wins, so that the result does not depend on the tree.
            if (distance, segment) < (least, place.segment) {
                (place, least) = (Place { segment, u }, distance);
            }
            least
        });
        Closest { t: self.ruler().value(place), distance: least }
    }
}
