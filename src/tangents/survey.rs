//! The check of the caller's points and knots, which also finds the repeats. It allocates nothing.

use fearless_simd::{SimdBase, SimdMask};

use super::chain::Chain;
use super::constraints::Constraints;
use super::knots::{Side, Spacing};
use super::rule::Rule;
use super::{Knots, Options};
use crate::dispatch::vectorized;
use crate::error::{Error, ErrorKind, Result};
use crate::lanes::{Isa, load_points, splat};
use crate::limits::{LARGEST, RESOLUTION, check_each, check_magnitudes, check_points};
use crate::vector::assert_dimension;

const KNOTS: &str = "options.knot_values";

/// Input that passed every check but that of its constraints.
pub(super) struct Survey<'a, const D: usize> {
    pub rule: Rule,
    /// The caller's points, less those that close a loop by repeating the first.
    pub points: &'a [[f64; D]],
    pub knots: &'a [f64],
    /// The last point that is no repeat.
    pub last: usize,
    pub distinct: usize,
    no_constraints: Constraints<D>,
}

impl<'a, const D: usize> Survey<'a, D> {
    #[inline(always)]
    pub fn new(points: &'a [[f64; D]], options: &Options<'a, D>) -> Result<Self> {
        assert_dimension::<D>();
        let rule = Rule::new(options)?;
        let knots = if let Knots::Given(knots) = options.knots { knots } else { &[] };
        let mut survey =
            Self { rule, points, knots, last: 0, distinct: 0, no_constraints: Constraints::default() };
        if points.len() > 1 && are_plain(points, rule.merge_tolerance) {
            survey.last = (0..points.len()).rfind(|&index| !survey.is_seam(index)).unwrap_or(0);
            survey.distinct = survey.last + 1;
            survey.points = &points[..survey.distinct];
        } else {
            survey.find_repeats()?;
        }
        if survey.distinct < 2 {
            let cure = "give more distinct points; those within merge_tolerance or 1e-150 count as one";
            return Err(Error::new(ErrorKind::TooFewPoints, "points", cure).mismatch(survey.distinct, 2));
        }

        if rule.spacing == Spacing::Given {
            survey.check_knots(points.len())?;
        }
        Ok(survey)
    }

    fn is_seam(&self, index: usize) -> bool {
        self.rule.closed && index > 0 && self.rule.merges(self.points[0], self.points[index])
    }

    #[inline(never)]
    fn find_repeats(&mut self) -> Result<()> {
        check_points("points", self.points)?;
        if let Some((rank, last)) = self.kept().enumerate().filter(|&(_, index)| !self.is_seam(index)).last()
        {
            (self.distinct, self.last) = (rank + 1, last);
            self.points = &self.points[..self.chain().next_distinct(last)];
        }
        Ok(())
    }

    pub fn chain(&self) -> Chain<'_, D> {
        Chain { rule: &self.rule, points: self.points, knots: self.knots, constraints: &self.no_constraints }
    }

    pub fn has_repeats(&self) -> bool {
        self.distinct < self.points.len()
    }

    /// The indices of the points that are no repeats.
    pub fn kept(&self) -> impl Iterator<Item = usize> {
        let (chain, count) = (self.chain(), self.points.len());
        let next = move |&index: &usize| Some(chain.next_distinct(index)).filter(|&next| next < count);
        std::iter::successors((count > 0).then_some(0), next)
    }

    #[inline(never)]
    fn check_knots(&self, count: usize) -> Result<()> {
        let (knots, needed) = (self.knots, count + usize::from(self.rule.closed));
        let closes_itself = self.points.len() < count && knots.len() == count;
        if knots.len() != needed && !closes_itself {
            let cure = "give one knot a point, and for a closed curve one more for the return to the first";
            return Err(Error::new(ErrorKind::Knots, KNOTS, cure).mismatch(knots.len(), needed));
        }
        check_each(knots, |&knot| check_magnitudes(KNOTS, &[knot]))?;
        let chain = self.chain();
        let falling = (1..knots.len()).find(|&index| knots[index] < knots[index - 1]);
        let crowded = self.kept().find_map(|from| {
            let to = chain.next_distinct(from);
            ((to < self.points.len() || self.rule.closed) && !chain.side(from, to).has_room()).then_some(to)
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

impl<const D: usize> Side<D> {
    /// Whether the span is wide enough for derivatives by it to stay finite.
    pub fn has_room(&self) -> bool {
        self.span >= RESOLUTION * self.chord.length.max(1.0)
    }
}

/// Whether two or more points are all in range, and none repeats the one before it.
#[inline(never)]
fn are_plain<const D: usize>(points: &[[f64; D]], tolerance: f64) -> bool {
    vectorized!(simd => are_plain_with(simd, points, tolerance))
}

#[inline(always)]
fn are_plain_with<S: Isa, const D: usize>(simd: S, points: &[[f64; D]], tolerance: f64) -> bool {
    let last = points.len() - 1;
    let mut plain = splat(simd, 0.0).simd_eq(0.0);
    for at in (0..last).step_by(S::WIDTH) {
        // A last block that overlaps is quicker than a padded one.
        let at = at.min(last.saturating_sub(S::WIDTH));
        let (from, to) = (load_points(simd, &points[at..last]), load_points(simd, &points[at + 1..]));
        // A NaN fails the first comparison.
        plain &= (to - from).squared().simd_gt(tolerance * tolerance) & to.extent().simd_le(LARGEST);
    }
    plain.all_true() && points[0].iter().all(|coordinate| coordinate.abs() <= LARGEST)
}
