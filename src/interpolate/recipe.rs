//! What a curve through points was made from, apart from the distinct points, which the curve holds.

use super::checked::Checked;
use super::constraints::Constraints;
use super::options::Options;
use super::settings::Settings;
use crate::curve::Curve;
use crate::error::Result;
use crate::memory;

/// Its indices are those of the caller's array.
#[derive(Debug)]
pub(crate) struct Recipe<const D: usize> {
    pub settings: Settings,
    /// The caller's knots, or none.
    pub knots: Vec<f64>,
    pub constraints: Constraints<D>,
    /// The length of the caller's array.
    pub count: usize,
    /// The points that repeat a neighbour, by ascending index.
    pub repeats: Vec<(usize, [f64; D])>,
    /// How many of the last repeats close a loop, and so belong to the first point.
    pub closing_repeats: usize,
    /// No coordinate of a point is larger.
    pub extent: f64,
    /// Whether the curve was read from bytes. Another release may have solved it, with other last digits, so
    /// its first edit rebuilds it whole.
    pub was_stored: bool,
}

/// The caller's knots, constraints and repeats.
pub(super) type Lists<const D: usize> = (Vec<f64>, Constraints<D>, Vec<(usize, [f64; D])>);

impl<const D: usize> Recipe<D> {
    #[inline(always)]
    pub(super) fn with_lists(
        count: usize,
        checked: &Checked<'_, D>,
        (knots, constraints, repeats): Lists<D>,
    ) -> Self {
        let closing_repeats = count - checked.points.len();
        Self {
            settings: checked.settings,
            knots,
            constraints,
            count,
            repeats,
            closing_repeats,
            extent: checked.extent(),
            was_stored: false,
        }
    }

    #[inline(always)]
    pub(super) fn lists(
        points: &[[f64; D]],
        options: &Options<'_, D>,
        checked: &Checked<'_, D>,
    ) -> Result<Lists<D>> {
        let has_none =
            checked.distinct == points.len() && checked.knots.is_empty() && options.constraints.is_empty();
        if has_none { Ok(Default::default()) } else { Self::copy_lists(points, options, checked) }
    }

    #[inline(never)]
    fn copy_lists(
        points: &[[f64; D]],
        options: &Options<'_, D>,
        checked: &Checked<'_, D>,
    ) -> Result<Lists<D>> {
        let first = if checked.has_repeats() { 0 } else { checked.points.len() };
        let mut kept = checked.kept().peekable();
        let repeats = (first..points.len()).filter(|index| kept.next_if_eq(index).is_none());
        let repeats = memory::collected(repeats.map(|index| (index, points[index])))?;
        Ok((
            memory::copied(checked.knots)?,
            Constraints::gather(options.constraints, points.len(), |index| index)?,
            repeats,
        ))
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self {
            knots: memory::copied(&self.knots)?,
            constraints: self.constraints.try_clone()?,
            repeats: memory::copied(&self.repeats)?,
            ..*self
        })
    }

    pub fn distinct_count(&self) -> usize {
        self.count - self.repeats.len()
    }

    /// How many distinct points come before this one; all of them for a repeat that closes a loop.
    pub fn rank_of(&self, index: usize) -> usize {
        if index >= self.count - self.closing_repeats {
            return self.distinct_count();
        }
        index - self.repeats.partition_point(|&(repeat, _)| repeat <= index)
    }

    /// The curve's knot at this point.
    pub fn node_of(&self, index: usize) -> usize {
        self.rank_of(index) * self.settings.method.cubics_a_span()
    }

    /// The caller's point, if it is a repeat.
    pub fn repeat(&self, index: usize) -> Option<[f64; D]> {
        let entry = self.repeats.binary_search_by_key(&index, |&(repeat, _)| repeat).ok()?;
        Some(self.repeats[entry].1)
    }

    /// The caller's point.
    pub fn point(&self, index: usize, curve: &Curve<D>) -> [f64; D] {
        self.repeat(index).unwrap_or_else(|| curve.points()[self.node_of(index)])
    }
}
