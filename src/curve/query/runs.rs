//! An index of plane cubics, for finding those that are near each other.
//!
//! A run is a few cubics in a row that all head one way, and so cannot meet. Only the runs are sorted into a
//! tree, and only different runs are compared.

use std::ops::Range;

use super::hull::{Bounds, Capsule, Hull};
use super::oriented_tree::{OrientedTree, Reach, Visited, ones};
use crate::error::{Error, Result};
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;

/// The most cubics in a run. Longer runs make a smaller tree, but two that are near have more pairs to try.
pub(crate) const LONGEST: usize = 16;

/// A run advances by at least this for each step sideways. Without that margin it could turn back in a thin spike.
const LEAST_ADVANCE: f64 = 0.25;

/// Takes the indices of two cubics, and may end the search.
pub(crate) type Visit<'a, E> = dyn FnMut([usize; 2]) -> Visited<E> + 'a;

#[derive(Debug)]
pub(crate) struct Runs {
    /// One for each cubic.
    boxes: Vec<Bounds<2>>,
    /// For each run the index of its first cubic, and last their count.
    firsts: Vec<usize>,
    /// Of the runs' hulls.
    tree: OrientedTree,
}

impl Runs {
    /// For at least one cubic.
    pub fn new(cubics: impl ExactSizeIterator<Item = Cubic<2>>) -> Result<Self> {
        Self::with_longest(cubics, LONGEST)
    }

    /// With runs of at most so many cubics. Where curves lie close together, shorter runs have fewer in their hulls.
    pub fn with_longest(cubics: impl ExactSizeIterator<Item = Cubic<2>>, longest: usize) -> Result<Self> {
        let (mut boxes, fewest) = (memory::with_capacity(cubics.len())?, cubics.len().div_ceil(longest));
        let (mut firsts, mut hulls) =
            (memory::with_capacity(2 * fewest)?, memory::with_capacity(2 * fewest)?);
        // The control points of the run so far, and the way that it heads.
        let (mut polygon, mut heading) = (memory::with_capacity(3 * longest + 1)?, None);
        for cubic in cubics {
            let controls @ [p0, _, _, p1] = cubic.controls();
            let heads = |way: &Vector<2>| heads_along(&cubic, *way);
            if polygon.len() > 3 * longest
                || polygon.last() != Some(&p0)
                || !heading.is_some_and(|way| heads(&way))
            {
                add_hull(&polygon, &mut hulls)?;
                memory::push(&mut firsts, boxes.len())?;
                polygon.clear();
                polygon.push(p0);
                heading = Some(p1 - p0).filter(heads);
            }
            polygon.extend_from_slice(&controls[1..]);
            boxes.push(Bounds::around(controls.map(|control| control.0)));
        }
        add_hull(&polygon, &mut hulls)?;
        memory::push(&mut firsts, boxes.len())?;
        Ok(Self { boxes, firsts, tree: OrientedTree::new(hulls)? })
    }

    /// A box around all the control points.
    pub fn bounds(&self) -> Bounds<2> {
        self.tree.bounds()
    }

    /// Calls `visit` with each cubic of these and of the `other` that may come within `reach`. That must be no less
    /// than the rounding of the coordinates.
    pub fn pairs_with(&self, other: &Self, reach: f64, visit: &mut Visit<'_, Error>) -> Result<()> {
        if other.count() < self.count() {
            return other.pairs_with(self, reach, &mut |[first, second]| visit([second, first]));
        }
        self.tree.items().iter().enumerate().try_for_each(|(run, hull)| {
            other.tree.near(hull, reach, &mut |near| self.pairs_of([run, near], other, reach, visit))
        })
    }

    /// The same among these alone, the lesser index first. A cubic that may meet itself is paired with itself.
    ///
    /// Two runs that are near have their cubics paired only if `may_meet` says so of their indices.
    pub fn pairs<E>(
        &self,
        reach: Reach,
        may_meet: &mut dyn FnMut([usize; 2]) -> bool,
        visit: &mut Visit<'_, E>,
    ) -> Visited<E> {
        let mut singles = (0..self.count()).map(|run| self.cubics_of(run)).filter(|cubics| cubics.len() == 1);
        singles.try_for_each(|cubics| visit([cubics.start; 2]))?;
        self.tree.pairs(reach, &mut |[a, b]| match [a.min(b), a.max(b)] {
            runs if may_meet(runs) => self.pairs_of(runs, self, reach.of(&self.tree.items()[a]), visit),
            _ => Ok(()),
        })
    }

    pub fn count(&self) -> usize {
        self.firsts.len() - 1
    }

    pub fn cubics_of(&self, run: usize) -> Range<usize> {
        self.firsts[run]..self.firsts[run + 1]
    }

    /// Visits the runs whose hulls may meet that of one, itself among them.
    pub fn neighbours<E>(&self, run: usize, visit: &mut dyn FnMut(usize) -> Visited<E>) -> Visited<E> {
        self.tree.near(&self.tree.items()[run], 0.0, visit)
    }

    /// The pairs of cubics of one of our runs and one of the `other`.
    fn pairs_of<E>(
        &self,
        [run, near]: [usize; 2],
        other: &Self,
        reach: f64,
        visit: &mut Visit<'_, E>,
    ) -> Visited<E> {
        let (owns, theirs) = (self.cubics_of(run), other.cubics_of(near));
        if owns.len() + theirs.len() == 2 {
            return visit([owns.start, theirs.start]);
        }
        for own in self.near_among(owns, &other.tree.items()[near].bounds, reach) {
            other
                .near_among(theirs.clone(), &self.boxes[own], reach)
                .try_for_each(|their| visit([own, their]))?;
        }
        Ok(())
    }

    /// Those of a run's `cubics` whose boxes are within `reach` of another. They are all tested before any is given,
    /// as the processor could not foresee a branch for each.
    #[inline]
    fn near_among(&self, cubics: Range<usize>, other: &Bounds<2>, reach: f64) -> impl Iterator<Item = usize> {
        let add = |near: u32, own: &Bounds<2>| near << 1 | u32::from(!own.is_clear_of(other, reach));
        ones(self.boxes[cubics.clone()].iter().rev().fold(0, add)).map(move |rank| cubics.start + rank)
    }

    /// Calls `measure` with each cubic that a ray may meet within the distance that it last returned. The ray is that
    /// of [`Hull::entry`].
    pub fn cast(&self, origin: Vector<2>, reach: f64, measure: &mut dyn FnMut(usize) -> f64) {
        self.tree.cast(origin, reach, &mut |run| {
            self.cubics_of(run).fold(f64::INFINITY, |_, cubic| measure(cubic))
        });
    }

    /// A cubic that may be nearer to a `point` than `radius`, and passes the test.
    pub fn find_near(&self, point: Vector<2>, radius: f64, test: impl Fn(usize) -> bool) -> Option<usize> {
        let passes = |&index: &usize| self.boxes[index].distance(point) <= radius && test(index);
        let dot = Hull::around(&Cubic::straight(point, point));
        self.tree.near(&dot, radius, &mut |run| self.cubics_of(run).find(passes).map_or(Ok(()), Err)).err()
    }
}

/// Whether a cubic's direction stays clearly less than a right angle from a `way`.
#[inline]
pub(crate) fn heads_along(cubic: &Cubic<2>, way: Vector<2>) -> bool {
    let [first, second, third] = cubic.hodograph();
    goes_along(first, way) & goes_along(second, way) & goes_along(third, way)
}

/// The same for one velocity.
#[inline]
pub(crate) fn goes_along(velocity: Vector<2>, way: Vector<2>) -> bool {
    velocity.dot(way) > LEAST_ADVANCE * velocity.wedge(way).abs()
}

/// Adds the hull of the run that has this control `polygon`, if there is one.
fn add_hull(polygon: &[Vector<2>], hulls: &mut Vec<Hull<2>>) -> Result<()> {
    let [first, ref inner @ .., last] = *polygon else { return Ok(()) };
    let bounds = Bounds::around(polygon.iter().map(|point| point.0));
    memory::push(hulls, Hull { bounds, capsule: Capsule::along([first, last], inner) })
}
