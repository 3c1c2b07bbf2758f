//! Takes *slips*, or accidents of drawing, out of a source: tiny segments (*specks*), tiny handles, and hooks at the
//! ends of lines. The *leeway* is how far one step of this may move the source.
//!
//! Slips hardly move a round offset. But they could point a mitre or a cap in any direction, and each would cost
//! segments.

use std::ops::Range;

use super::strand::{SMOOTH, are_same_heading};
use crate::error::Result;
use crate::math::vector::Vector;
use crate::memory;
use crate::plane::loops;
use crate::plane::shape::squared_to_chord;
use crate::segment::cubic::Cubic;

/// The leeway is at most this share of the source's size, however large the tolerance is.
const LARGEST_LEEWAY: f64 = 1.0 / 64.0;

/// Below this the fourth power of the leeway would underflow. Such a source is a mere point compared with the distance,
/// and stays as it is.
const LEAST_LEEWAY: f64 = 1e-70;

/// A cubic's two end derivatives together have a weight of at most a quarter in any of its points. So changing each by
/// this many leeways moves the cubic by less than one leeway.
const HANDLE_A_LEEWAY: f64 = 3.5;

/// A handle or a hook is a slip only on a cubic that is this many times as large.
const DWARFED: f64 = 32.0;

/// A cubic whose headings have a cosine above this with its chord bends gently: by less than six degrees.
const GENTLE: f64 = 0.995;

/// A chain without its slips. Each of three steps moves it by at most the `leeway`.
pub(super) fn tidied(mut chain: Vec<Cubic<2>>, leeway: f64) -> Result<Vec<Cubic<2>>> {
    let leeway = leeway.min(LARGEST_LEEWAY * loops::bounds(chain.iter().copied()).size());
    chain.retain(|cubic| cubic.size() > 0.0);
    if leeway < LEAST_LEEWAY {
        return Ok(chain);
    }
    let count = chain.len();
    let is_plain = |index: usize| {
        let [before, after] =
            [index.checked_sub(1).unwrap_or(count - 1), if index + 1 < count { index + 1 } else { 0 }];
        let link = Link { before: &chain[before], own: &chain[index], after: &chain[after] };
        link.is_nearly_a_line(leeway) || link.is_speck(leeway)
    };
    let plain = memory::collected((0..count).map(is_plain))?;

    let (mut tidy, mut first) = (memory::with_capacity(chain.len())?, 0);
    for group in plain.chunk_by(|a, b| a == b) {
        let range = first..first + group.len();
        first = range.end;
        match group[0] {
            true => push_fewer_lines(&chain, range, leeway, &mut tidy),
            false => tidy.extend(chain[range].iter().map(|&cubic| without_tiny_handles(cubic, leeway))),
        }
    }
    drop_specks(&mut tidy, leeway);
    let ends = |chain: &[Cubic<2>]| chain.first().zip(chain.last()).map(|(first, last)| [first.p0, last.p1]);
    debug_assert!(loops::is_chain(&tidy) && ends(&tidy) == ends(&chain));
    Ok(tidy)
}

/// A cubic with its neighbours.
struct Link<'a> {
    before: &'a Cubic<2>,
    own: &'a Cubic<2>,
    after: &'a Cubic<2>,
}

impl Link<'_> {
    /// The cosine between its chord and its heading at an `end`, which is 0 for the start and 1 for the end.
    fn alignment(&self, end: u8) -> f64 {
        self.own.direction(f64::from(end)).dot((self.own.p1 - self.own.p0).unit())
    }

    /// Whether the curve goes on there without a corner.
    fn is_smooth(&self, end: u8) -> bool {
        let (arriving, leaving) = if end == 0 { (self.before, self.own) } else { (self.own, self.after) };
        are_same_heading(arriving.v1, leaving.v0)
            || are_same_heading(arriving.direction(1.0), leaving.direction(0.0))
    }

    /// Whether it is a line, or would be one but for hooks at its ends. A gentle part of a smooth curve is not.
    fn is_nearly_a_line(&self, leeway: f64) -> bool {
        let Cubic { p0, p1, v0, v1 } = *self.own;
        let is_along_chord = |handle: Vector<2>| {
            (p1 - p0).wedge(handle).powi(2) <= (HANDLE_A_LEEWAY * leeway).powi(2) * (p1 - p0).squared()
        };
        if self.own.is_line() || !is_along_chord(v0) || !is_along_chord(v1) {
            return self.own.is_line();
        }
        let is_long = self.own.size() > DWARFED * leeway;
        let may_turn = |end: u8| {
            let alignment = self.alignment(end);
            alignment > 1.0 - 0.5 * SMOOTH * SMOOTH
                || (is_long && (alignment <= GENTLE || !self.is_smooth(end)))
        };
        let mut is_near_chord = true;
        if self.own.flatness() > leeway {
            self.own.extremes(|point| {
                is_near_chord &= squared_to_chord(Vector(point), [p0, p1]) <= leeway * leeway
            });
        }
        is_near_chord && (0..2).all(may_turn)
    }

    /// Whether it is tiny, and is not just one of many in a smooth curve.
    fn is_speck(&self, leeway: f64) -> bool {
        let is_gentle = || (0..2).all(|end| self.alignment(end) > GENTLE);
        self.own.size() <= leeway && !(is_gentle() && (0..2).any(|end| self.is_smooth(end)))
    }
}

fn without_tiny_handles(cubic: Cubic<2>, leeway: f64) -> Cubic<2> {
    let longest = (HANDLE_A_LEEWAY * leeway).min(cubic.size() / DWARFED);
    let [v0, v1] = [cubic.v0, cubic.v1]
        .map(|handle| if handle.squared() <= longest * longest { Vector::ZERO } else { handle });
    Cubic { v0, v1, ..cubic }
}

/// Douglas and Peucker's method, on lines and specks: one line if that is near them all, and else two halves.
fn push_fewer_lines(chain: &[Cubic<2>], range: Range<usize>, leeway: f64, tidy: &mut Vec<Cubic<2>>) {
    let ends = [chain[range.start].p0, chain[range.end - 1].p1];
    let (along, mut reached, mut worst) = ((ends[1] - ends[0]).unit(), 0.0f64, (0.0, range.start));
    for (index, cubic) in (range.start + 1..).zip(&chain[range.start + 1..range.end]) {
        // A step back along the line counts too: the tool would go around it.
        let progress = (cubic.p0 - ends[0]).dot(along);
        reached = reached.max(progress);
        let miss = squared_to_chord(cubic.p0, ends).sqrt().max(reached - progress);
        worst = if miss > worst.0 { (miss, index) } else { worst };
    }
    if worst.0 <= leeway {
        return tidy.push(Cubic::straight(ends[0], ends[1]));
    }
    // Cuts near the ends of a long range would make the time quadratic.
    let margin = range.len() / 16;
    let cut = worst.1.clamp(range.start + margin, range.end - margin);
    push_fewer_lines(chain, range.start..cut, leeway, tidy);
    push_fewer_lines(chain, cut..range.end, leeway, tidy);
}

/// Removes the tiny lines that are left between curves and at the ends. A neighbour takes over their place.
fn drop_specks(chain: &mut Vec<Cubic<2>>, leeway: f64) {
    let is_tiny = |from: Vector<2>, to: Vector<2>| (to - from).squared() <= leeway * leeway;
    let (start, end) = (chain[0].p0, chain[chain.len() - 1].p1);
    let mut at = start;
    chain.retain_mut(|cubic| {
        let is_kept = !(cubic.is_line() && is_tiny(at, cubic.p1));
        if is_kept {
            (*cubic, at) = (cubic.with_ends(at, cubic.p1), cubic.p1);
        }
        is_kept
    });
    if let Some(last) = chain.last_mut() {
        *last = last.with_ends(last.p0, end);
    }
}
