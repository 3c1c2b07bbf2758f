//! Evaluation at one checked parameter, wherever it lies.

use super::table::Table;
use crate::curve::Curve;
use crate::curve::segments::by_knot;

impl<const D: usize> Curve<D> {
    #[inline(never)]
    pub(super) fn look_up(&self, table: Option<&Table<D>>, t: f64, order: u32) -> [f64; D] {
        let ruler = self.ruler();
        let t = ruler.fold_forward(t);
        table.and_then(|table| table.derivative(t, order)).unwrap_or_else(|| {
            let place = ruler.place(t);
            let segment = self.segments().get(place.segment);
            by_knot(segment.cubic().derivative(place.u, order), segment.step, order).0
        })
    }

    /// The table, if it is worth having for `searches` more searches.
    pub(super) fn table_for(&self, searches: usize) -> Option<&Table<D>> {
        self.table.warm().or_else(|| self.table.after(searches, self.segments(), self.knots()))
    }
}
