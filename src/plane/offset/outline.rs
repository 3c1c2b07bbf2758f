//! The outline of some sources: closed loops of strands, to the right of them at the distance.
//!
//! It winds once around a point for each place where the tool sweeps over it. A bevel or a butt cap leaves a *notch*:
//! points that are within the distance of a source, and yet not covered.

use std::ops::Range;

use super::joins::{Corner, Shape};
use super::link::add_linked;
use super::shift::{Shifted, shift};
use super::sizes::{Sizes, check_count};
use super::strand::{SMOOTH, Strand};
use crate::curve::query::hull::Bounds;
use crate::error::Result;
use crate::limits::ROUNDING;
use crate::math::vector::Vector;
use crate::memory;
use crate::plane::loops::{self, Loops};
use crate::segment::cubic::Cubic;

/// Where the cosine of a turn is below this, the source turns so nearly straight back that its headings cannot be
/// trusted to tell the outer side.
const STRAIGHT_BACK: f64 = -0.995;

pub(super) struct Outline {
    pub strands: Loops<Strand>,
    /// The cubics that were followed, in order. One that was followed both ways stands here twice.
    pub sources: Vec<Cubic<2>>,
    /// One range of `sources` for each chain, without its reversed copy.
    pub chains: Vec<Range<usize>>,
    /// One for each loop of strands.
    pub walks: Vec<Walk>,
    pub sizes: Sizes,
    has_notches: bool,
    join: Shape,
    /// The strands of the loop under way, as they were drawn.
    drawn: Vec<Strand>,
    /// The index of the source that is being followed.
    source: usize,
    /// The index of the source that was shifted last, and the heading at its end.
    last: Option<(usize, Vector<2>)>,
}

/// A closed way along some sources, and the loop of strands beside it.
pub(super) struct Walk {
    pub sources: Range<usize>,
    pub strands: Range<usize>,
    /// Whether its other side faces an area, and was not drawn.
    pub is_boundary: bool,
}

impl Outline {
    pub fn new(sizes: Sizes, join: Shape, has_notches: bool) -> Result<Self> {
        Ok(Self {
            strands: Loops::with_capacity(0)?,
            sources: Vec::new(),
            chains: Vec::new(),
            walks: Vec::new(),
            sizes,
            has_notches,
            join,
            drawn: Vec::new(),
            source: 0,
            last: None,
        })
    }

    /// Adds a loop of the boundary of an area that lies on its left.
    ///
    /// A hole that fits in the tool is left out. It closes anyway, and its outline would turn inside out.
    pub fn add_boundary(&mut self, source: &[Cubic<2>]) -> Result<()> {
        if self.fits_in_tool(source) && loops::is_clockwise(source) {
            return Ok(());
        }
        let side = self.add_source(source, false)?;
        self.add_loop(side, true)
    }

    /// Adds the two loops beside a closed chain that is no boundary.
    pub fn add_both_sides(&mut self, source: &[Cubic<2>]) -> Result<()> {
        for is_reversed in [false, true] {
            let side = self.add_source(source, is_reversed)?;
            self.add_loop(side, false)?;
        }
        // With notches no strand winds backward, and the disc below could fill one.
        if self.has_notches || !self.fits_in_tool(source) {
            return Ok(());
        }
        // Where the whole loop is within the distance of a point, one side winds around it forward and the other
        // backward, and they cancel. Such a point is also within the distance of the loop's start, so a disc there
        // fills it.
        let (point, heading) = (source[0].p0, Vector([1.0, 0.0]));
        let centre = self.add_source(&[Cubic::straight(point, point)], false)?;
        self.source = centre.start;
        for headings in [[heading, heading * -1.0], [heading * -1.0, heading]] {
            self.outer(Corner { point, headings }, Shape::Round)?;
        }
        self.close(centre, false)
    }

    /// Adds the loop around an open chain.
    pub fn add_stroke(&mut self, source: &[Cubic<2>], cap: Shape) -> Result<()> {
        let (out, back) = (self.add_source(source, false)?, self.add_source(source, true)?);
        for side in [out.clone(), back.clone()] {
            self.follow(side)?;
            if let Some((last, heading)) = self.last.take() {
                // Both caps count as part of the way back.
                self.source = self.source.max(back.start);
                self.outer(
                    Corner { point: self.sources[last].p1, headings: [heading, heading * -1.0] },
                    cap,
                )?;
            }
        }
        self.close(out.start..back.end, false)
    }

    fn add_source(&mut self, source: &[Cubic<2>], is_reversed: bool) -> Result<Range<usize>> {
        let first = self.sources.len();
        self.sizes.check_source(source)?;
        memory::extend(&mut self.sources, source)?;
        if is_reversed {
            loops::reverse(&mut self.sources[first..]);
        } else {
            memory::push(&mut self.chains, first..self.sources.len())?;
        }
        Ok(first..self.sources.len())
    }

    /// Whether the narrower side of a loop's box is at most as wide as the disc that the offset covers at each corner.
    /// Then every point inside the loop is covered, however long it is.
    fn fits_in_tool(&self, source: &[Cubic<2>]) -> bool {
        let is_narrow = |bounds: Bounds<2>, radius: f64| {
            (0..2).any(|axis| bounds.high[axis] - bounds.low[axis] <= 2.0 * radius + self.sizes.gap())
        };
        let mut bounds = Bounds::around(source.iter().map(|cubic| cubic.p0.0));
        if !is_narrow(bounds, self.sizes.distance) {
            return false;
        }
        source.iter().for_each(|cubic| cubic.extremes(|point| bounds = bounds.with(point)));
        let corners = source
            .iter()
            .zip(source.iter().cycle().skip(1))
            .map(|(a, b)| Corner { point: a.p1, headings: [a.direction(1.0), b.direction(0.0)] });
        let bevelled = corners.filter(|corner| {
            let [arriving, leaving] = corner.headings;
            corner.is_bevelled(self.join)
                && (arriving.wedge(leaving) > 0.0 || arriving.dot(leaving) < STRAIGHT_BACK)
        });
        let cosine = bevelled.map(|corner| corner.cosine()).fold(1.0, f64::min);
        is_narrow(bounds, self.sizes.distance * cosine)
    }

    fn add_loop(&mut self, side: Range<usize>, is_boundary: bool) -> Result<()> {
        if let Some(heading) = self.follow(side.clone())? {
            self.turn(side.start, self.sources[side.start].p0, heading, self.join)?;
        }
        self.close(side, is_boundary)
    }

    /// Draws the right side of a chain of sources, and returns the heading that it starts with.
    fn follow(&mut self, chain: Range<usize>) -> Result<Option<Vector<2>>> {
        memory::reserve(&mut self.drawn, chain.len())?;
        let mut first = None;
        for index in chain {
            // The join is for the nodes. A cusp inside a cubic is rounded, like the tight bends near it.
            let (cubic, mut shape) = (self.sources[index], self.join);
            self.source = index;
            shift(&cubic, self.sizes, &mut |Shifted { strand, headings }| {
                debug_assert!(strand.is_at_distance(self.sizes));
                first.get_or_insert(headings[0]);
                self.turn(index, strand.feet[0], headings[0], std::mem::replace(&mut shape, Shape::Round))?;
                self.last = Some((index, headings[1]));
                self.push(strand)
            })?;
        }
        Ok(first)
    }

    /// Goes around a `point` of the source, from the last heading to that of the `next` source.
    #[inline]
    fn turn(&mut self, next: usize, point: Vector<2>, leaving: Vector<2>, shape: Shape) -> Result<()> {
        let Some((last, arriving)) = self.last else { return Ok(()) };
        let (turn, corner) = ((leaving - arriving).extent(), Corner { point, headings: [arriving, leaving] });
        if turn <= SMOOTH && turn * self.sizes.distance <= self.sizes.negligible() {
            return Ok(());
        }
        let is_outer = match arriving.dot(leaving) < STRAIGHT_BACK {
            // An arc on the inner side covers only what is within the distance, so it does no harm unless it fills a
            // notch. A cusp inside one cubic has no sides to tell apart.
            true if shape == Shape::Round && (!self.has_notches || last == next) => true,
            true => returns_on_the_left(&self.sources[last], &self.sources[next]),
            false => arriving.wedge(leaving) > 0.0,
        };
        if is_outer { self.outer(corner, shape) } else { self.push(corner.inner(self.sizes.distance)) }
    }

    fn outer(&mut self, corner: Corner, shape: Shape) -> Result<()> {
        corner.outer(shape, self.sizes, &mut |strand| self.push(strand))
    }

    #[inline]
    fn push(&mut self, strand: Strand) -> Result<()> {
        check_count((self.strands.items.len() + self.drawn.len()) / 2)?;
        memory::push(&mut self.drawn, Strand { source: self.source, ..strand })
    }

    fn close(&mut self, sources: Range<usize>, is_boundary: bool) -> Result<()> {
        let first = self.strands.items.len();
        add_linked(&mut self.drawn, self.sizes, self.has_notches, &mut self.strands)?;
        self.drawn.clear();
        self.last = None;
        let strands = first..self.strands.items.len();
        if strands.is_empty() {
            Ok(())
        } else {
            memory::push(&mut self.walks, Walk { sources, strands, is_boundary })
        }
    }
}

/// Whether a cubic that starts where another ends, and heads straight back, goes on the left of it or along it.
fn returns_on_the_left(arriving: &Cubic<2>, leaving: &Cubic<2>) -> bool {
    // The two run in opposite directions, so if one is on the left of the other, the reverse holds too. The point is
    // taken on the smaller one, so that it surely lies beside the larger.
    let (point, other) = match arriving.size() < leaving.size() {
        true => (arriving.derivative(0.75, 0), leaving),
        false => (leaving.derivative(0.25, 0), arriving),
    };
    let u = other.closest(point).0;
    other.direction(u).wedge(point - other.derivative(u, 0)) >= -ROUNDING * point.extent()
}
