//! From an outline to the contours of the area that it covers.

use super::outline::Outline;
use super::stages::swept;
use crate::error::Result;
use crate::plane::loops::{self, Loops};
use crate::plane::overlay::{Contour, FillRule, Overlay, Rule};
use crate::segment::cubic::Cubic;

/// What the tool does to the area that the sources bound.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Effect {
    Grows,
    /// The area lies to the right of its boundaries, where the tool is.
    Shrinks,
}

impl Outline {
    /// The contours of the offset. The index of each origin is that of a strand, or is past the last strand if the
    /// cubic came from anything else.
    ///
    /// `area` is a source loop that has an inside, although the outline was drawn on both of its sides.
    pub fn resolve(&self, effect: Effect, area: Option<&[Cubic<2>]>) -> Result<Vec<Contour>> {
        let mut loops = self.strands.map(|strand| strand.cubic)?;
        let rule = match (area, effect) {
            (Some(_), _) => add_area(&mut loops, area.into_iter(), effect)?,
            (None, Effect::Grows) => Rule::filling(FillRule::Positive),
            // The sources run clockwise around the area, and so does what the tool leaves of it.
            (None, Effect::Shrinks) => Rule::filling(FillRule::Negative),
        };
        if let Some(overlay) = Overlay::unless_crowded(&loops, self.sizes.gap())? {
            return overlay.contours(rule);
        }
        drop(loops);

        let mut swept = swept(self)?;
        let boundaries =
            self.walks.iter().filter(|walk| walk.is_boundary).map(|walk| &self.sources[walk.sources.clone()]);
        let rule = add_area(&mut swept.loops, boundaries.chain(area), effect)?;
        swept.contours(rule, self.sizes.gap())
    }
}

/// Appends an area's boundary to the loops of what the tool sweeps, and returns the rule that combines the two.
fn add_area<'a>(
    loops: &mut Loops,
    boundary: impl Iterator<Item = &'a [Cubic<2>]>,
    effect: Effect,
) -> Result<Rule> {
    let second = loops.items.len();
    for cubics in boundary {
        let first = loops.items.len();
        loops.push_loop(cubics.iter().copied())?;
        if effect == Effect::Shrinks {
            loops::reverse(&mut loops.items[first..]);
        }
    }
    let operation: fn(bool, bool) -> bool = match effect {
        Effect::Grows => |is_swept, is_in_area| is_swept || is_in_area,
        Effect::Shrinks => |is_swept, is_in_area| is_in_area && !is_swept,
    };
    Ok(Rule { fill: FillRule::Positive, operation, second })
}
