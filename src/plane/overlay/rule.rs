//! Which points the result of an overlay holds.

use crate::plane::arrangement::Winding;

/// The winding numbers that count as inside.
#[derive(Clone, Copy)]
pub(in crate::plane) enum FillRule {
    NonZero,
    Odd,
    Positive,
    Negative,
}

impl FillRule {
    pub fn holds(self, winding: isize) -> bool {
        match self {
            Self::NonZero => winding != 0,
            Self::Odd => winding % 2 != 0,
            Self::Positive => winding > 0,
            Self::Negative => winding < 0,
        }
    }
}

#[derive(Clone, Copy)]
pub(in crate::plane) struct Rule {
    pub fill: FillRule,
    /// Whether the result holds a point, given whether each of the two operands does.
    pub operation: fn(bool, bool) -> bool,
    /// The index of the first cubic of the second operand.
    pub second: usize,
}

impl Rule {
    /// For loops that are all one operand.
    pub fn filling(fill: FillRule) -> Self {
        Self { fill, operation: |first, _| first, second: usize::MAX }
    }

    pub(super) fn holds(self, winding: Winding) -> bool {
        let [first, second] = winding.map(|turns| self.fill.holds(turns as isize));
        (self.operation)(first, second)
    }

    pub(super) fn fills_lone_loop(self, is_clockwise: bool) -> bool {
        let turns = if is_clockwise { -1 } else { 1 };
        self.holds(if self.second > 0 { [turns, 0] } else { [0, turns] })
    }
}
