//! An index of plane cubics, for finding those that are near each other.
//!
//! A run is a few cubics in a row that all head one way, and so cannot meet. Only the runs are sorted into a
//! tree, and only different runs are compared.

use std::ops::Range;

use super::hull::{Bounds, Capsule, Hull};
use super::tree::{Branch, Tree};
use crate::error::{Error, Result};
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;

/// The most cubics in a run. Longer runs make a smaller tree, but two that are near have more pairs to try.
pub(crate) const LONGEST: usize = 16;

/// A run advances by at least this for each step sideways. Without that margin it could turn back in a thin spike.
const LEAST_ADVANCE: f64 = 0.25;

/// Takes the indices of two cubics, and may end the search.
pub(crate) type Visit<'a, E> = dyn FnMut([usize; 2]) -> std::result::Result<(), E> + 'a;

#[derive(Debug)]
pub(crate) struct Runs {
    /// One for each cubic.
    boxes: Vec<Bounds<2>>,
    runs: Vec<Run>,
    tree: Tree<2>,
}

#[derive(Debug)]
struct Run {
    cubics: Range<usize>,
    hull: Hull<2>,
}

impl Runs {
    /// For at least one cubic.
    pub fn new(cubics: impl ExactSizeIterator<Item = Cubic<2>>) -> Result<Self> {
        Self::with_longest(cubics, LONGEST)
    }

    /// With runs of at most so many cubics. Where curves lie close together, shorter runs have fewer in their hulls.
    pub fn with_longest(cubics: impl ExactSizeIterator<Item = Cubic<2>>, longest: usize) -> Result<Self> {
        let (mut boxes, mut runs) =
            (memory::with_capacity(cubics.len())?, memory::with_capacity(cubics.len() / 4)?);
        // The control points of the run so far, and the way that it heads.
        let (mut polygon, mut heading) = (memory::with_capacity(3 * longest + 1)?, None);
        for cubic in cubics {
            let controls @ [p0, _, _, p1] = cubic.controls();
            let heads = |way: &Vector<2>| heads_along(&cubic, *way);
            if polygon.len() > 3 * longest
                || polygon.last() != Some(&p0)
                || !heading.is_some_and(|way| heads(&way))
            {
                finish(&polygon, boxes.len(), &mut runs)?;
                polygon.clear();
                polygon.push(p0);
                heading = Some(p1 - p0).filter(heads);
            }
            polygon.extend_from_slice(&controls[1..]);
            boxes.push(Bounds::around(controls.map(|control| control.0)));
        }
        finish(&polygon, boxes.len(), &mut runs)?;
        let middle = |index: usize| runs[index].hull.capsule.ends[0] + runs[index].hull.capsule.ends[1];
        let tree = Tree::over(runs.len(), &middle, &|index| runs[index].hull)?;
        Ok(Self { boxes, runs, tree })
    }

    /// A box around all the control points.
    pub fn bounds(&self) -> Bounds<2> {
        self.tree.hull(self.tree.root()).bounds
    }

    /// Calls `visit` with each cubic of these and of the `other` that may come within `reach`. That must be no less
    /// than the rounding of the coordinates.
    pub fn pairs_with(&self, other: &Self, reach: f64, visit: &mut Visit<'_, Error>) -> Result<()> {
        if other.runs.len() < self.runs.len() {
            return other.pairs_with(self, reach, &mut |[first, second]| visit([second, first]));
        }
        self.runs.iter().try_for_each(|run| {
            other.near_run(run, 0, reach, &mut |near| {
                self.pairs_of([run, &other.runs[near]], other, reach, visit)
            })
        })
    }

    /// The same among these alone, the lesser index first. A cubic that may meet itself is paired with itself.
    ///
    /// The `reach` may depend on the length of a run. Two runs that are near have their cubics paired only if
    /// `may_meet` says so of their indices.
    pub fn pairs<E>(
        &self,
        reach: &dyn Fn(f64) -> f64,
        may_meet: &mut dyn FnMut([usize; 2]) -> bool,
        visit: &mut Visit<'_, E>,
    ) -> std::result::Result<(), E> {
        self.runs.iter().enumerate().try_for_each(|(index, run)| {
            if run.cubics.len() == 1 {
                visit([run.cubics.start; 2])?;
            }
            let reach = reach((run.hull.capsule.ends[1] - run.hull.capsule.ends[0]).norm());
            self.near_run(run, index + 1, reach, &mut |near| {
                if may_meet([index, near]) {
                    self.pairs_of([run, &self.runs[near]], self, reach, visit)
                } else {
                    Ok(())
                }
            })
        })
    }

    pub fn count(&self) -> usize {
        self.runs.len()
    }

    pub fn cubics_of(&self, run: usize) -> Range<usize> {
        self.runs[run].cubics.clone()
    }

    /// Visits the runs whose hulls may meet that of one, itself among them.
    pub fn neighbours<E>(
        &self,
        run: usize,
        visit: &mut impl FnMut(usize) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        self.near_run(&self.runs[run], 0, 0.0, visit)
    }

    /// Visits our runs from the `first` on that may come within `reach` of a `run`.
    fn near_run<E>(
        &self,
        run: &Run,
        first: usize,
        reach: f64,
        visit: &mut impl FnMut(usize) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        let is_near = |hull: &Hull<2>| !hull.is_clear_of(&run.hull, reach);
        self.tree.visit(self.tree.root(), &is_near, &mut |index| {
            if index >= first && is_near(&self.runs[index].hull) { visit(index) } else { Ok(()) }
        })
    }

    /// The pairs of cubics of one of our runs and one of the `other`.
    fn pairs_of<E>(
        &self,
        [run, near]: [&Run; 2],
        other: &Self,
        reach: f64,
        visit: &mut Visit<'_, E>,
    ) -> std::result::Result<(), E> {
        for own in run.cubics.clone().filter(|&own| !self.boxes[own].is_clear_of(&near.hull.bounds, reach)) {
            let mut theirs =
                near.cubics.clone().filter(|&their| !other.boxes[their].is_clear_of(&self.boxes[own], reach));
            theirs.try_for_each(|their| visit([own, their]))?;
        }
        Ok(())
    }

    /// Calls `measure` with each cubic that a ray to the right may meet within the distance that it last returned.
    pub fn cast(&self, origin: Vector<2>, reach: f64, measure: &mut dyn FnMut(usize) -> f64) {
        self.cast_into(self.tree.root(), &|hull| hull.entry(origin, reach), f64::INFINITY, measure);
    }

    /// Tries the nearer half of a branch first, and returns the distance that is left to search.
    fn cast_into(
        &self,
        branch: Branch,
        entry: &impl Fn(&Hull<2>) -> f64,
        mut distance: f64,
        measure: &mut dyn FnMut(usize) -> f64,
    ) -> f64 {
        let Some(halves) = branch.halves() else {
            for run in self.tree.segments_in(branch).map(|index| &self.runs[index]) {
                if entry(&run.hull) < distance {
                    run.cubics.clone().for_each(|cubic| distance = measure(cubic));
                }
            }
            return distance;
        };
        let entries = halves.map(|half| entry(self.tree.hull(half)));
        let nearer = usize::from(entries[1] < entries[0]);
        for half in [nearer, 1 - nearer] {
            if entries[half] < distance {
                distance = self.cast_into(halves[half], entry, distance, measure);
            }
        }
        distance
    }

    /// A cubic that may be nearer to a `point` than `radius`, and passes the test.
    pub fn find_near(&self, point: Vector<2>, radius: f64, test: impl Fn(usize) -> bool) -> Option<usize> {
        let is_near = |hull: &Hull<2>| hull.distance(point, radius) <= radius;
        let passes = |&index: &usize| self.boxes[index].distance(point) <= radius && test(index);
        let mut stop_at_one = |index: usize| match &self.runs[index] {
            run if is_near(&run.hull) => run.cubics.clone().find(passes).map_or(Ok(()), Err),
            _ => Ok(()),
        };
        self.tree.visit(self.tree.root(), &is_near, &mut stop_at_one).err()
    }
}

/// Whether a cubic's direction stays clearly less than a right angle from a `way`.
pub(crate) fn heads_along(cubic: &Cubic<2>, way: Vector<2>) -> bool {
    cubic.hodograph().iter().all(|&velocity| goes_along(velocity, way))
}

/// The same for one velocity.
pub(crate) fn goes_along(velocity: Vector<2>, way: Vector<2>) -> bool {
    velocity.dot(way) > LEAST_ADVANCE * velocity.wedge(way).abs()
}

/// Adds the run that has this control `polygon`, if there is one, and ends before the cubic `end`.
fn finish(polygon: &[Vector<2>], end: usize, runs: &mut Vec<Run>) -> Result<()> {
    let [first, .., last] = *polygon else { return Ok(()) };
    let hull = Hull {
        bounds: Bounds::around(polygon.iter().map(|point| point.0)),
        capsule: Capsule::along([first, last], polygon),
    };
    memory::push(runs, Run { cubics: end - polygon.len() / 3..end, hull })
}
