//! Where two plane cubics meet, or one meets itself. They are halved until each pair of parts has a clear verdict.
//!
//! One place may be reported several times, in contacts that adjoin.

use super::verdict::{Verdict, compare};
use crate::error::{Error, ErrorKind, Result};
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::cubic::Cubic;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    /// They cross at an angle, or one ends on the other.
    Crossing,
    /// They run within twice the reach of each other.
    Together,
    /// The curve turns straight back, so both u mean the same place on it.
    TurnBack,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Contact {
    /// The u on both cubics, where it starts along the first and where it ends.
    pub ends: [[f64; 2]; 2],
    pub kind: Kind,
}

/// The budget of comparisons. Each pair of cubics refills it by the second number, up to the first. A crossing takes a
/// dozen, and cubics that run side by side just beyond the reach take thousands.
const COMPARISONS: usize = 2_000_000;
const COMPARISONS_A_PAIR: usize = 20_000;

/// What the searches of one call have found and not yet handed on, and how much work they have left.
pub(super) struct Contacts {
    pub found: Vec<Contact>,
    comparisons_left: usize,
}

impl Contacts {
    pub fn new() -> Self {
        Self { found: Vec::new(), comparisons_left: COMPARISONS }
    }

    fn count_comparison(&mut self) -> Result<()> {
        let cure = "the curves run so close together that their contacts cannot be told apart; trim off what they share";
        self.comparisons_left = self
            .comparisons_left
            .checked_sub(1)
            .ok_or_else(|| Error::new(ErrorKind::Limit, "spline", cure))?;
        Ok(())
    }
}

/// Appends the contacts of two cubics. Nothing farther apart than twice the `reach` is one.
pub(super) fn between(cubics: [Cubic<2>; 2], reach: f64, out: &mut Contacts) -> Result<()> {
    let mut search = Search::new(cubics, reach, out);
    search.apart(&search.part(0, 0.0, 1.0), &search.part(1, 0.0, 1.0))
}

/// The same for two cubics of one curve, or for a cubic and itself. The joint between neighbours is not a contact.
/// `linked` gives a cubic and the index of the one after it.
pub(super) fn on_one_curve(
    indices: [usize; 2],
    linked: impl Fn(usize) -> (Cubic<2>, Option<usize>),
    reach: f64,
    out: &mut Contacts,
) -> Result<()> {
    let [(first, after_first), (second, after_second)] = indices.map(linked);
    let mut search = Search::new([first, second], reach, out);
    let [a, b] = [0, 1].map(|owner| search.part(owner, 0.0, 1.0));
    match (indices[0] == indices[1], after_first == Some(indices[1]), after_second == Some(indices[0])) {
        (true, false, _) => search.alone(&a),
        (true, true, _) => {
            search.ring(&[(0.0, 0.25), (0.25, 0.75), (0.75, 1.0)].map(|(from, to)| search.part(0, from, to)))
        }
        (false, false, false) => search.apart(&a, &b),
        (false, true, false) => search.joined(&a, &b),
        (false, false, true) => search.joined(&b, &a),
        (false, true, true) => {
            let ([a1, a2], [b1, b2]) = (search.halves(&a), search.halves(&b));
            search
                .joined(&a2, &b1)
                .and(search.joined(&b2, &a1))
                .and(search.apart(&a1, &b1))
                .and(search.apart(&a2, &b2))
        }
    }
}

struct Search<'a> {
    cubics: [Cubic<2>; 2],
    reach: f64,
    out: &'a mut Contacts,
}

struct Part {
    cubic: Cubic<2>,
    owner: usize,
    from: f64,
    to: f64,
}

impl<'a> Search<'a> {
    fn new(cubics: [Cubic<2>; 2], reach: f64, out: &'a mut Contacts) -> Self {
        out.comparisons_left = (out.comparisons_left + COMPARISONS_A_PAIR).min(COMPARISONS);
        let scale = cubics[0].unit_scale().min(cubics[1].unit_scale()).min(1.0 / f64::MIN_POSITIVE.sqrt());
        // Below the rounding of the larger one, halving would never end.
        let reach = (reach * scale).max(16.0 * f64::EPSILON);
        Self { cubics: cubics.map(|cubic| cubic.seen_from(cubics[0].p0, scale)), reach, out }
    }

    fn part(&self, owner: usize, from: f64, to: f64) -> Part {
        Part { cubic: self.cubics[owner].part(from, to), owner, from, to }
    }

    fn halves(&self, &Part { owner, from, to, .. }: &Part) -> [Part; 2] {
        [self.part(owner, from, from.midpoint(to)), self.part(owner, from.midpoint(to), to)]
    }

    fn is_point(&self, part: &Part) -> bool {
        part.cubic.size() <= self.reach || part.to - part.from <= f64::EPSILON
    }

    /// Whether a part never moves against the unit `heading`, and advances along it by clearly more than the reach.
    fn advances(&self, Part { cubic, .. }: &Part, heading: Vector<2>) -> bool {
        (cubic.p1 - cubic.p0).dot(heading) > 4.0 * self.reach
            && cubic.hodograph().iter().all(|velocity| velocity.dot(heading) >= 0.0)
    }

    fn alone(&mut self, part: &Part) -> Result<()> {
        if self.advances(part, part.heading()) || part.cubic.size() <= 16.0 * self.reach {
            return Ok(());
        }
        let [first, second] = self.halves(part);
        self.alone(&first)?;
        self.alone(&second)?;
        self.joined(&first, &second)
    }

    /// For three parts that close a loop.
    fn ring(&mut self, parts: &[Part; 3]) -> Result<()> {
        (0..3).try_for_each(|index| {
            self.alone(&parts[index]).and(self.joined(&parts[index], &parts[(index + 1) % 3]))
        })
    }

    /// For an `a` that ends where `b` starts.
    fn joined(&mut self, a: &Part, b: &Part) -> Result<()> {
        let heading = (a.heading() + b.heading()).unit();
        if self.advances(a, heading) && self.advances(b, heading) {
            return Ok(());
        }
        if self.is_point(a) && self.is_point(b) {
            return self.report(a, b, [[1.0, 0.0]; 2], Kind::TurnBack);
        }
        if self.is_point(b) || (!self.is_point(a) && a.cubic.size() >= b.cubic.size()) {
            let [far, near] = self.halves(a);
            self.apart(&far, b)?;
            self.joined(&near, b)
        } else {
            let [near, far] = self.halves(b);
            self.apart(a, &far)?;
            self.joined(a, &near)
        }
    }

    fn apart(&mut self, a: &Part, b: &Part) -> Result<()> {
        self.out.count_comparison()?;
        match compare(&a.cubic, &b.cubic, self.reach) {
            Verdict::Apart => Ok(()),
            Verdict::Cross(place) => self.report(a, b, [place; 2], Kind::Crossing),
            Verdict::Together(ends) => self.report(a, b, ends, Kind::Together),
            Verdict::Unclear => {
                let [larger, other] = if a.cubic.size() >= b.cubic.size() { [a, b] } else { [b, a] };
                if self.is_point(larger) {
                    return self.report(a, b, [[0.5; 2]; 2], Kind::Together);
                }
                self.halves(larger).iter().try_for_each(|half| self.apart(half, other))
            }
        }
    }

    fn report(&mut self, a: &Part, b: &Part, ends: [[f64; 2]; 2], kind: Kind) -> Result<()> {
        let is_swapped = (a.owner, a.from) > (b.owner, b.from);
        let [start, end] =
            ends.map(|[u, v]| if is_swapped { [b.at(v), a.at(u)] } else { [a.at(u), b.at(v)] });
        memory::push(
            &mut self.out.found,
            Contact { ends: if start[0] <= end[0] { [start, end] } else { [end, start] }, kind },
        )
    }
}

impl Part {
    fn heading(&self) -> Vector<2> {
        (self.cubic.p1 - self.cubic.p0).unit()
    }

    /// From a u of the part to one of the whole.
    fn at(&self, u: f64) -> f64 {
        self.from + (self.to - self.from) * u
    }
}
