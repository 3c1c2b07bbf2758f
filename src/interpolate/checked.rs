//! The check of the caller's points and knots, which also finds the repeats. It allocates nothing.

use fearless_simd::{SimdBase, SimdMask};

use super::constraints::Constraints;
use super::input::Input;
use super::options::{Knots, Options};
use super::repeats::{Repeats, surely_distinct};
use super::settings::Settings;
use crate::curve::polygon::{Polygon, Spacing, Span};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{LARGEST, RESOLUTION, check_each, check_magnitudes, check_points};
use crate::math::real::Real;
use crate::math::vector::{Vector, assert_dimension};
use crate::memory;
use crate::simd::dispatch::vectorized;
use crate::simd::lanes::{Isa, splat};
use crate::simd::points::{load_chords, load_packed};

const KNOTS: &str = "options.knot_values";

/// Input that passed every check but that of its constraints.
pub(super) struct Checked<'a, const D: usize> {
    pub settings: Settings,
    /// The caller's points, less those that close a loop by repeating the first.
    pub points: &'a [[f64; D]],
    pub knots: &'a [f64],
    /// The last point that is no repeat.
    pub last: usize,
    pub distinct: usize,
    repeats: Repeats<'a, D>,
}

impl<'a, const D: usize> Checked<'a, D> {
    #[inline(always)]
    pub fn new(points: &'a [[f64; D]], options: &Options<'a, D>) -> Result<Self> {
        assert_dimension::<D>();
        let settings = Settings::new(options)?;
        let knots = if let Knots::Given(knots) = options.knots { knots } else { &[] };
        let (are_surely_distinct, extent) =
            if points.len() < 2 { (false, 0.0) } else { survey(points, settings.merge_tolerance) };
        let repeats =
            Repeats { points, extent, tolerance: settings.merge_tolerance, closed: settings.closed };
        let (last, distinct) = (points.len().saturating_sub(1), points.len());
        let surveyed = Self { settings, points, knots, last, distinct, repeats };
        if are_surely_distinct && !settings.closed && settings.spacing != Spacing::Knots {
            return Ok(surveyed);
        }
        surveyed.check_repeats_and_knots(are_surely_distinct)
    }

    /// Even if neighbours `are_surely_distinct`, the last points of a loop may repeat its first.
    #[inline(never)]
    fn check_repeats_and_knots(mut self, are_surely_distinct: bool) -> Result<Self> {
        let count = self.points.len();
        if !are_surely_distinct {
            self.find_repeats()?;
        } else if self.settings.closed {
            let is_closing = self.repeats.closing();
            self.last = (0..count).rfind(|&index| !is_closing(index)).unwrap_or(0);
            self.distinct = self.last + 1;
            self.points = &self.points[..self.distinct];
        }
        if self.distinct < 2 {
            let cure =
                "give more distinct points; those within merge_tolerance, rounding or 1e-150 count as one";
            return Err(Error::new(ErrorKind::TooFewPoints, "points", cure).mismatch(self.distinct, 2));
        }
        if self.settings.spacing == Spacing::Knots {
            self.check_knots(count)?;
        }
        Ok(self)
    }

    /// The largest magnitude of a coordinate.
    pub fn extent(&self) -> f64 {
        self.repeats.extent
    }

    #[inline(never)]
    fn find_repeats(&mut self) -> Result<()> {
        check_points("points", self.points)?;
        let is_closing = self.repeats.closing();
        if let Some((rank, last)) = self.kept().enumerate().filter(|&(_, index)| !is_closing(index)).last() {
            (self.distinct, self.last) = (rank + 1, last);
            self.points = &self.points[..self.repeats.next_distinct(last)];
        }
        Ok(())
    }

    fn polygon(&self) -> Polygon<'a, D> {
        let Settings { closed, spacing, .. } = self.settings;
        Polygon { points: self.points, closed, spacing, listed: self.knots }
    }

    /// An input that reads the caller's array in place, with its repeats.
    pub fn input<'b>(&'b self, constraints: &'b Constraints<D>) -> Input<'b, D> {
        Input {
            settings: &self.settings,
            polygon: self.polygon(),
            last: self.last,
            constraints,
            lines: constraints,
        }
    }

    #[inline(always)]
    pub fn copy_distinct(&self, out: &mut Vec<[f64; D]>) {
        match self.has_repeats() {
            true => out.extend(self.kept().map(|index| self.points[index])),
            false => out.extend_from_slice(self.points),
        }
    }

    /// The caller's knots of the distinct points and of the return to the first, or none.
    #[inline(always)]
    pub fn distinct_knots(&self) -> Result<Vec<f64>> {
        if self.knots.is_empty() {
            return Ok(Vec::new());
        }
        let seam = self.settings.closed.then_some(self.points.len());
        memory::collected(self.kept().chain(seam).map(|index| self.knots[index]))
    }

    pub fn has_repeats(&self) -> bool {
        self.distinct < self.points.len()
    }

    /// The indices of the points that are no repeats.
    pub fn kept(&self) -> impl Iterator<Item = usize> + Clone {
        let (repeats, count) = (self.repeats, self.points.len());
        let next = move |&index: &usize| Some(repeats.next_distinct(index)).filter(|&next| next < count);
        std::iter::successors((count > 0).then_some(0), next)
    }

    #[inline(never)]
    fn check_knots(&self, count: usize) -> Result<()> {
        let (knots, needed) = (self.knots, count + usize::from(self.settings.closed));
        let closes_itself = self.points.len() < count && knots.len() == count;
        if knots.len() != needed && !closes_itself {
            let cure = "give one knot a point, and for a closed curve one more for the return to the first";
            return Err(Error::new(ErrorKind::Knots, KNOTS, cure).mismatch(knots.len(), needed));
        }
        check_each(knots, |&knot| check_magnitudes(KNOTS, &[knot]))?;
        let polygon = self.polygon();
        let falling = (1..knots.len()).find(|&index| knots[index] < knots[index - 1]);
        let crowded = self.kept().find_map(|from| {
            let to = self.repeats.next_distinct(from);
            ((to < self.points.len() || self.settings.closed) && !has_room(polygon.span(from, to)))
                .then_some(to)
        });
        match falling.into_iter().chain(crowded).min() {
            Some(index) => {
                let cure = "knots must increase, each by more than 1e-150 and 1e-150 of the distance covered";
                Err(Error::new(ErrorKind::Knots, KNOTS, cure).at(index).number(knots[index]))
            }
            None => Ok(()),
        }
    }
}

/// Whether the step is wide enough for derivatives by it to stay finite.
fn has_room<const D: usize>(span: Span<D>) -> bool {
    span.step >= RESOLUTION * span.chord.length.max(1.0)
}

/// Whether two or more points are all in range, and surely none repeats the one before it; and the largest
/// magnitude of a coordinate.
#[inline(never)]
fn survey<const D: usize>(points: &[[f64; D]], tolerance: f64) -> (bool, f64) {
    vectorized!(simd => survey_with(simd, points, tolerance))
}

#[inline(always)]
fn survey_with<S: Isa, const D: usize>(simd: S, points: &[[f64; D]], tolerance: f64) -> (bool, f64) {
    let last = points.len() - 1;
    let (mut is_number, mut shortest) = (splat(simd, 0.0).simd_eq(0.0), splat(simd, f64::INFINITY));
    let mut extent = splat(simd, Vector(points[0]).extent());
    // The last block overlaps the one before it, which is quicker than padding it.
    let (mut at, last_block) = (0, last.saturating_sub(S::WIDTH));
    loop {
        let block = &points[at..points.len().min(at + S::WIDTH + 1)];
        let step = load_chords(simd, block).squared();
        is_number &= step.simd_ge(0.0);
        (shortest, extent) = (shortest.lesser(step), extent.greater(load_packed(simd, &block[1..]).extent()));
        if at == last_block {
            break;
        }
        at = last_block.min(at + S::WIDTH);
    }
    let extent = extent.reduce_max();
    let least = surely_distinct(tolerance, extent);
    (extent <= LARGEST && (is_number & shortest.simd_gt(least * least)).all_true(), extent)
}
