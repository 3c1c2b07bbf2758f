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
        let [first, second] = winding.map(|turns| match self.fill {
            FillRule::NonZero => turns != 0,
            FillRule::Odd => turns % 2 != 0,
            FillRule::Positive => turns > 0,
            FillRule::Negative => turns < 0,
        });
        (self.operation)(first, second)
    }

    pub(super) fn fills_lone_loop(self, is_clockwise: bool) -> bool {
        let turns = if is_clockwise { -1 } else { 1 };
        self.holds(if self.second > 0 { [turns, 0] } else { [0, turns] })
    }
}
