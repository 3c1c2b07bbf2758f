//! Finds the points that are near another.

use std::ops::ControlFlow;

use super::piece::gap;
use crate::curve::query::hull::{Bounds, Capsule, Hull};
use crate::curve::query::tree::Tree;
use crate::error::Result;
use crate::math::vector::Vector;

/// Points, each with the number of what it stands for.
pub(super) struct Neighbours {
    points: Vec<(Vector<3>, usize)>,
    tree: Option<Tree<3>>,
}

impl Neighbours {
    #[inline(never)]
    pub fn new(points: Vec<(Vector<3>, usize)>) -> Result<Self> {
        let place = |index: usize| points[index].0;
        let hull = |index: usize| Hull {
            bounds: Bounds::around([place(index).0]),
            capsule: Capsule { ends: [place(index); 2], radius: 0.0 },
        };
        let tree = (!points.is_empty()).then(|| Tree::over(points.len(), &place, &hull)).transpose()?;
        Ok(Self { points, tree })
    }

    /// Calls `visit` with the number and the distance of each point within `reach` of a `place`, until that breaks off.
    #[inline(never)]
    pub fn near(
        &self,
        place: Vector<3>,
        reach: f64,
        visit: &mut dyn FnMut(usize, f64) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let Some(tree) = &self.tree else { return ControlFlow::Continue(()) };
        let spot = Bounds::around([place.0]);
        let mut try_point = |index: usize| {
            let (point, number) = self.points[index];
            let distance = gap(place, point);
            if distance <= reach && visit(number, distance).is_break() { Err(()) } else { Ok(()) }
        };
        match tree.visit(tree.root(), &|hull| !hull.bounds.is_clear_of(&spot, reach), &mut try_point) {
            Ok(()) => ControlFlow::Continue(()),
            Err(()) => ControlFlow::Break(()),
        }
    }
}
