//! The closest point of the curve.

use super::boxes::Tree;
use super::parameter::Place;
use super::{Spline, cached};
use crate::cubic::Cubic;
use crate::error::Result;
use crate::limits::{check_magnitudes, check_points};
use crate::math::polynomial::{roots, roots_between};
use crate::math::real::unit_scale;
use crate::math::vector::Vector;

/// The point of a curve that is nearest to another.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Closest {
    /// Its parameter.
    pub t: f64,
    /// How far it is from the point that was asked about.
    pub distance: f64,
}

impl<const D: usize> Spline<D> {
    /// The global minimum of the distance to `point`. The first query builds a tree of boxes; after
    /// that the cost grows with the logarithm of the number of segments.
    pub fn closest(&self, point: [f64; D]) -> Result<Closest> {
        check_magnitudes("point", &point)?;
        Ok(self.search(self.tree()?, Vector(point)))
    }

    /// [`Self::closest`] for many points, all checked before the first result.
    pub fn closest_many(&self, points: &[[f64; D]]) -> Result<impl ExactSizeIterator<Item = Closest>> {
        check_points("points", points)?;
        let tree = self.tree()?;
        Ok(points.iter().map(|&point| self.search(tree, Vector(point))))
    }

    fn tree(&self) -> Result<&Tree<D>> {
        cached(&self.tree, || Tree::new(self))
    }

    fn search(&self, tree: &Tree<D>, point: Vector<D>) -> Closest {
        let (mut place, mut least) = (Place { segment: 0, u: 0.0 }, f64::INFINITY);
        tree.search(point, |segment| {
            let cubic = self.cubic(segment);
            if cubic.clearance(point) < least {
                let (u, distance) = cubic.closest(point);
                if distance < least {
                    (place, least) = (Place { segment, u }, distance);
                }
            }
            least
        });
        Closest { t: self.ruler().value(place), distance: least }
    }
}

impl<const D: usize> Cubic<D> {
    /// A cheap lower bound on the distance, tighter than a box around a slanted segment.
    fn clearance(&self, point: Vector<D>) -> f64 {
        let (chord, offset) = (self.p1 - self.p0, point - self.p0);
        let along = (offset.dot(chord) / chord.squared()).clamp(0.0, 1.0);
        let stray = 0.25 * (self.v0 - chord).norm().max((self.v1 - chord).norm());
        (offset - chord * along).norm() - stray
    }

    /// The u of least distance, and that distance: at an end, or at a root of (r - point) · r'.
    fn closest(&self, point: Vector<D>) -> (f64, f64) {
        let scale = self.unit_scale();
        let velocity = self.rebased(scale).velocity();
        let [c0, c1, c2] = velocity.0;
        let terms = [self.p0 - point, c0 * (1.0 / scale), c1 * (0.5 / scale), c2 * (1.0 / 3.0 / scale)];
        let reach = unit_scale(terms[0].extent()).min(scale);
        let terms = terms.map(|term| term * reach);
        let offset = |u: f64| terms[0] + (terms[1] + (terms[2] + terms[3] * u) * u) * u;

        let mut slope = [0.0; 6];
        for (i, term) in terms.iter().enumerate() {
            for (j, &rate) in velocity.0.iter().enumerate() {
                slope[i + j] += (i + j) as f64 * term.dot(rate);
            }
        }
        // Near a cusp the factors keep digits that the expanded quintic loses.
        let factored = |u| {
            let (offset, rate) = (offset(u), velocity.at(u));
            (offset.dot(rate), rate.squared() * (reach / scale) + offset.dot(velocity.slope(u)))
        };
        let turns = roots(&slope[1..], 0.0, 1.0);
        let mut best = (1.0, (self.p1 - point).norm());
        for &u in [0.0].iter().chain(&*turns).chain(&*roots_between(factored, 0.0, &turns, 1.0)) {
            let distance = offset(u).norm() / reach;
            if distance < best.1 {
                best = (u, distance);
            }
        }
        best
    }
}
