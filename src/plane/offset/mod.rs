//! Offsets of one curve, and of a region.
//!
//! 1. [`tidy`]: the *source* is the curve to be offset. Its *slips*, accidents of drawing such as tiny segments and
//!    hooks, are taken out if they are well below the tolerance.
//! 2. [`outline`]: each of its cubics is [`shift`]ed to the right, and each corner gets one of the [`joins`]. That
//!    gives the *outline*: closed loops, drawn as if no part of the source were in the way of another. Its
//!    cubics, the *strands*, are [`link`]ed into as few as may be.
//! 3. [`resolve`]: the outline winds around each point once for each separate part of the source that is within the
//!    distance. So the offset is where it winds at all, and the [overlay](super::overlay) finds that exactly. An
//!    outline that crosses itself very often is overlaid in [`stages`].
//! 4. For one curve that has no inside, [`sides`] keeps the stretches that lie on the side that was asked for.
//!
//! Inside an inner corner, or a bend that is tighter than the distance, the outline runs *backward*. Those stretches
//! are never part of the result, and are drawn as lines.

mod curve;
mod joins;
mod link;
mod merge;
pub mod options;
mod outline;
mod refit;
pub mod region;
mod resolve;
mod shift;
mod sides;
mod sizes;
mod slips;
mod stages;
mod strand;
mod tidy;
