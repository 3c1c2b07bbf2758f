//! Edits. Each gives the same bits as a fresh build, or is refused and changes nothing.

use super::Spline;
use crate::curve::change::Change;
use crate::error::{Error, ErrorKind, Result};
use crate::interpolate::edit::Edit;
use crate::interpolate::options::Constraint;
use crate::limits::check_magnitudes;

impl<const D: usize> Spline<D> {
    /// Moves one of [`Self::points`]. With a local method this takes constant time, unless a
    /// repeated point is near.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let mut arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// arch.move_point(1, [3.0, 9.0])?;
    /// assert_eq!(arch.bounds()[1], [6.0, 9.0]);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn move_point(&mut self, index: usize, point: [f64; D]) -> Result<()> {
        check_magnitudes("point", &point)?;
        self.edit(index, Edit::Move(point))
    }

    /// Inserts a point before `index`, which may be the count of points. Give a `knot` if, and only if, the spline
    /// was built with [`Knots::Given`](crate::Knots::Given).
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let mut arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// arch.insert_point(3, [9.0, 4.0], None)?;
    /// assert_eq!(arch.points().last(), Some([9.0, 4.0]));
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn insert_point(&mut self, index: usize, point: [f64; D], knot: Option<f64>) -> Result<()> {
        check_magnitudes("point", &point)?;
        check_magnitudes("knot", knot.as_slice())?;
        self.edit(index, Edit::Insert { point, knot })
    }

    /// Removes a point, with its constraint and its given knot.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let mut arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// arch.remove_point(1)?;
    /// assert_eq!(arch.domain(), 0.0..=6.0);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn remove_point(&mut self, index: usize) -> Result<()> {
        self.edit(index, Edit::Remove)
    }

    /// Sets, replaces or removes the constraint of a point.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let mut arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// arch.constrain(1, Some(meqspline::Constraint::Corner))?;
    /// assert_eq!(arch.energy().bending, 0.0);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn constrain(&mut self, index: usize, constraint: Option<Constraint<D>>) -> Result<()> {
        constraint.as_ref().map_or(Ok(()), |constraint| constraint.check("constraint"))?;
        self.edit(index, Edit::Constrain(constraint))
    }

    /// What the last successful edit replaced, in ascending order: one run, or two across the seam
    /// of a closed curve. Every other segment kept its shape, though its parameters may have shifted.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let mut arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// let mut drawn: Vec<_> = arch.segments().collect();
    /// arch.insert_point(3, [9.0, 4.0], None)?;
    /// for run in arch.changes() {
    ///     let fresh = (run.first..run.first + run.inserted).filter_map(|index| arch.segment(index));
    ///     drawn.splice(run.first..run.first + run.removed, fresh);
    /// }
    /// assert!(arch.segments().eq(drawn));
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn changes(&self) -> &[Change] {
        self.changes.runs()
    }

    fn edit(&mut self, index: usize, edit: Edit<D>) -> Result<()> {
        let Some(recipe) = &mut self.recipe else {
            let cure =
                "it was not made through points, so it has none to edit; edit its source, and make it again";
            return Err(Error::new(ErrorKind::Argument, "spline", cure));
        };
        if let Edit::Insert { knot, .. } = edit
            && knot.is_some() == recipe.knots.is_empty()
        {
            let cure = "give one if the spline was built with the caller's knots, and otherwise none";
            return Err(Error::new(ErrorKind::Knots, "knot", cure));
        }
        let last = recipe.count - usize::from(!matches!(edit, Edit::Insert { .. }));
        if index > last {
            let cure = "it counts the spline's points from 0, repeats included";
            return Err(Error::new(ErrorKind::Range, "index", cure).beyond(index, last));
        }
        if let Some(changes) = recipe.edit_locally(&mut self.curve, index, edit) {
            self.changes = changes;
        } else {
            let (curve, rebuilt) = recipe.rebuild(&self.curve, index, edit)?;
            (self.changes, *recipe) = (self.curve.replace(curve), rebuilt);
        }
        Ok(())
    }
}
