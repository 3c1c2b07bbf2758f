//! Corners, lines and pinned tangents, by the index of their point.

use std::ops::Deref;

use super::options::Constraint;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{check_each, check_magnitudes};
use crate::math::sort;
use crate::memory;

const ARGUMENT: &str = "options.constraints";

/// Sorted, with one constraint a point.
#[derive(Clone, Debug, Default)]
pub(crate) struct Constraints<const D: usize>(Vec<(usize, Constraint<D>)>);

impl<const D: usize> Constraint<D> {
    pub(super) fn is_line(self) -> bool {
        matches!(self, Self::Line | Self::CornerLine)
    }

    pub(super) fn is_pin(self) -> bool {
        matches!(self, Self::Tangent(_) | Self::Direction(_))
    }

    /// The single constraint that demands both this and `other`, if there is one.
    fn with(self, other: Self) -> Option<Self> {
        if self == other {
            Some(self)
        } else {
            (!self.is_pin() && !other.is_pin()).then_some(Self::CornerLine)
        }
    }

    pub(crate) fn check(&self, argument: &'static str) -> Result<()> {
        match self {
            Self::Corner | Self::Line | Self::CornerLine => Ok(()),
            Self::Direction(direction) if direction.iter().all(|&component| component == 0.0) => {
                Err(Error::new(ErrorKind::Argument, argument, "a direction cannot be the zero vector"))
            }
            Self::Tangent(vector) | Self::Direction(vector) => check_magnitudes(argument, vector),
        }
    }
}

impl<const D: usize> Constraints<D> {
    /// Checks the caller's list against `count` points, and files each entry under `place(index)`.
    pub fn gather(
        list: &[(usize, Constraint<D>)],
        count: usize,
        place: impl Fn(usize) -> usize,
    ) -> Result<Self> {
        if list.is_empty() {
            return Ok(Self::default());
        }
        check_each(list, |&(index, constraint)| {
            if index >= count {
                let cure = "its index must be that of a point";
                return Err(Error::new(ErrorKind::Range, ARGUMENT, cure).beyond(index, count - 1));
            }
            constraint.check(ARGUMENT)
        })?;
        let mut order =
            memory::collected(list.iter().enumerate().map(|(entry, &(index, _))| (place(index), entry)))?;
        sort::by(&mut order, Ord::cmp)?;
        let mut gathered: Vec<(usize, Constraint<D>)> = memory::with_capacity(order.len())?;
        for (point, entry) in order {
            match gathered.last_mut() {
                Some((last, constraint)) if *last == point => {
                    let cure = "its point, or a repeat of it, has another constraint already; keep one";
                    *constraint = constraint
                        .with(list[entry].1)
                        .ok_or_else(|| Error::new(ErrorKind::Argument, ARGUMENT, cure).at(entry))?;
                }
                _ => gathered.push((point, list[entry].1)),
            }
        }
        Ok(Self(gathered))
    }

    pub fn try_clone(&self) -> Result<Self> {
        memory::copied(&self.0).map(Self)
    }

    /// Whether the curve may have a corner: one that was asked for, or one where two lines meet.
    pub fn may_have_corner(&self) -> bool {
        self.iter().any(|(_, constraint)| !constraint.is_pin())
    }

    pub fn has_line_at(&self, point: usize) -> bool {
        self.at(point).is_some_and(Constraint::is_line)
    }

    /// Those of the points at `indices`, numbered as in that list.
    pub fn select(&self, indices: impl Iterator<Item = usize>) -> Result<Self> {
        let selected = indices.enumerate().filter_map(|(position, index)| Some((position, self.at(index)?)));
        memory::collected(selected).map(Self)
    }

    pub fn at(&self, point: usize) -> Option<Constraint<D>> {
        self.search(point).ok().map(|entry| self.0[entry].1)
    }

    /// Makes room for one [`Self::set`].
    pub fn reserve(&mut self) -> Result<()> {
        memory::reserve(&mut self.0, 1)
    }

    pub fn set(&mut self, point: usize, constraint: Option<Constraint<D>>) {
        match (self.search(point), constraint) {
            (Ok(entry), Some(constraint)) => self.0[entry].1 = constraint,
            (Ok(entry), None) => _ = self.0.remove(entry),
            (Err(entry), Some(constraint)) => self.0.insert(entry, (point, constraint)),
            (Err(_), None) => {}
        }
    }

    /// Adds `change` to every index from `first` on.
    pub fn shift(&mut self, first: usize, change: isize) {
        let (Ok(entry) | Err(entry)) = self.search(first);
        for (point, _) in &mut self.0[entry..] {
            *point = point.wrapping_add_signed(change);
        }
    }

    #[inline]
    fn search(&self, point: usize) -> std::result::Result<usize, usize> {
        self.0.binary_search_by_key(&point, |&(point, _)| point)
    }
}

impl<const D: usize> Deref for Constraints<D> {
    type Target = [(usize, Constraint<D>)];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

/// Refuses the directions in which a curve is to leave and to arrive, if one is no direction or it has no ends.
pub(crate) fn check_end_directions<const D: usize>(
    directions: [Option<[f64; D]>; 2],
    closed: bool,
) -> Result<()> {
    for (argument, direction) in ["start_direction", "end_direction"].into_iter().zip(directions) {
        let Some(direction) = direction else { continue };
        Constraint::Direction(direction).check(argument)?;
        if closed {
            let cure = "a closed curve has no ends; repeat the first point at the end, and leave it open";
            return Err(Error::new(ErrorKind::Argument, argument, cure));
        }
    }
    Ok(())
}
