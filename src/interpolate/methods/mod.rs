//! One file or folder a method, and here the list of them. `handles`, `spiral`, `three_cubics` and `turns` are
//! parts that several share.

mod catmull_rom;
pub(super) mod fair;
mod handles;
mod kochanek_bartels;
mod min_energy;
pub(super) mod round;
pub(super) mod smooth;
pub(super) mod smooth_taut;
mod spiral;
pub(super) mod taut;
pub(super) mod three_cubics;
mod turns;

use super::joint::Joint;
use super::options::Method;
use crate::curve::polygon::Span;
use crate::math::real::Real;
use crate::segment::root::Root;

/// A point that moves changes its own tangent and those of its two neighbours, and so two spans on each side.
const THREE_POINT_REACH: usize = 2;

impl Method {
    /// How many spans change on each side of a point that moves; none if all do.
    pub(crate) fn reach(self) -> Option<usize> {
        match self {
            Self::Fair => None,
            Self::Smooth => Some(smooth::SMOOTH_REACH),
            Self::SmoothTaut => Some(smooth_taut::SMOOTH_TAUT_REACH),
            Self::Taut => Some(taut::TAUT_REACH),
            Self::MinEnergy
            | Self::CatmullRom
            | Self::Cardinal { .. }
            | Self::KochanekBartels { .. }
            | Self::Round => Some(THREE_POINT_REACH),
        }
    }

    pub(crate) fn cubics_a_span(self) -> usize {
        if matches!(self, Self::Smooth | Self::SmoothTaut) { three_cubics::CUBICS_A_SPAN } else { 1 }
    }

    /// Whether the tangents at a point follow from it and its two neighbours, by [`Self::joint`].
    pub(super) fn is_three_point(self) -> bool {
        self.reach() == Some(THREE_POINT_REACH)
    }

    /// Whether the derivative is the same on both sides of every point but a corner.
    pub(super) fn is_c1(self) -> bool {
        match self {
            Self::KochanekBartels { continuity, .. } => continuity == 0.0,
            _ => !self.gives_directions(),
        }
    }

    /// Whether a joint is only a direction, and each span then sizes its own tangents.
    pub(super) fn gives_directions(self) -> bool {
        matches!(self, Self::Round | Self::Fair | Self::Smooth | Self::Taut | Self::SmoothTaut)
    }

    pub(super) fn needs_root(self) -> bool {
        self == Self::MinEnergy || self.gives_directions()
    }

    /// `root` is that of the parabola through the joint; it is read only if [`Self::needs_root`].
    #[inline(always)]
    pub(super) fn joint<const D: usize, R: Real>(
        self,
        before: Span<D, R>,
        after: Span<D, R>,
        root: Root<R>,
    ) -> Joint<D, R> {
        let shared = match self {
            Self::MinEnergy => min_energy::tangent(before, after, root),
            Self::CatmullRom => catmull_rom::tangent(before, after),
            Self::Cardinal { tension } => return kochanek_bartels::joint(before, after, tension, 0.0, 0.0),
            Self::KochanekBartels { tension, bias, continuity } => {
                return kochanek_bartels::joint(before, after, tension, bias, continuity);
            }
            Self::Round | Self::Fair | Self::Smooth | Self::Taut | Self::SmoothTaut => {
                round::direction(before, after, root)
            }
        };
        Joint { arriving: shared, leaving: shared }
    }
}
