//! The lines and rounds of the drawing, each of which comes back as one move, or as two if it is over a half circle.

use super::arc::Arc;
use super::gauge::{Gauge, keeps_headings};
use super::landmarks::Landmark;

/// One move from a landmark to a later one.
pub(super) struct WholeMove {
    pub arc: Arc,
    /// The rest of a round that is over a half circle.
    pub second_half: Option<Arc>,
    /// How many landmarks it advances.
    pub steps: usize,
}

impl WholeMove {
    /// The longest one that is found from the first of these landmarks.
    pub fn longest(gauge: &Gauge<'_>, landmarks: &[Landmark]) -> Option<Self> {
        let mut best = Self::line_between_corners(gauge, landmarks)
            .or_else(|| Self::past_half_turns(gauge, landmarks))
            .or_else(|| Self::over(gauge, &landmarks[..2]))?;
        // The steps double until a move fails, and then the gap is halved.
        let mut too_many = landmarks.len();
        while best.steps + 1 < too_many {
            let steps = (2 * best.steps).min(best.steps.midpoint(too_many));
            match Self::over(gauge, &landmarks[..=steps]) {
                Some(longer) => best = longer,
                None => too_many = steps,
            }
        }
        Some(best)
    }

    /// Whether it is a feature of the drawing. Any short piece of a smooth curve is nearly a line or an arc, and to
    /// stop at each would cost more moves than it saves.
    pub fn is_feature(&self, gauge: &Gauge<'_>, landmarks: &[Landmark]) -> bool {
        let (length, tolerance) = (self.arc.chord().norm(), gauge.tolerance);
        let reaches_corner = landmarks[1..=self.steps].iter().any(|landmark| landmark.is_corner);
        let is_clearly_round = self.arc.height() > tolerance;
        // A machine is spared a line that is shorter than the tolerance.
        let is_drawn_straight =
            gauge.path.is_straight(landmarks[0].node) && (gauge.machine.is_none() || length > tolerance);
        // A short line fits any curve whose heading hardly changes, but one this long fits only a straight stretch.
        let is_long_line = self.arc.bulge == 0.0 && gauge.slack(0.0) * length > tolerance;
        reaches_corner || is_clearly_round || is_drawn_straight || is_long_line
    }

    /// An edge may be straight within the tolerance as a whole, though its first piece sets out in another direction.
    fn line_between_corners(gauge: &Gauge<'_>, landmarks: &[Landmark]) -> Option<Self> {
        if gauge.machine.is_none() || !landmarks[0].is_corner {
            return None;
        }
        let steps = (1..landmarks.len()).find(|&index| landmarks[index].is_corner)?;
        let (start, end) =
            (gauge.path.leaving(landmarks[0].node), gauge.path.arriving(landmarks[steps].node));
        gauge.line(&start, &end).map(|arc| Self { arc, second_half: None, steps })
    }

    /// A long round may fit as a whole, though the node at its half turn is slightly off the circle.
    fn past_half_turns(gauge: &Gauge<'_>, landmarks: &[Landmark]) -> Option<Self> {
        // A round has at most two half-turn nodes. It can have two because each comes a little before the half turn.
        let steps = landmarks.iter().skip(1).take(3).position(|landmark| !landmark.is_half_turn)? + 1;
        if steps == 1 { None } else { Self::over(gauge, &landmarks[..=steps]) }
    }

    /// The move from the first of these landmarks to the last.
    fn over(gauge: &Gauge<'_>, landmarks: &[Landmark]) -> Option<Self> {
        let [first, inner @ .., last] = landmarks else { return None };
        let (start, end) = (gauge.path.leaving(first.node), gauge.path.arriving(last.node));
        let steps = inner.len() + 1;
        // A machine's line may pass over corners, and may leave or reach one in any direction.
        let line_slacks = [first, last].map(|it| if it.is_corner { f64::INFINITY } else { it.slack });
        if gauge.machine.is_some()
            && keeps_headings(&Arc::line(start.point, end.point), &start, &end, line_slacks)
            && let Some(arc) = gauge.line(&start, &end)
        {
            return Some(Self { arc, second_half: None, steps });
        }
        if inner.iter().any(|landmark| landmark.is_corner) {
            return None;
        }
        let slacks = [first.slack, last.slack];
        match gauge.single_move(&start, &end, slacks) {
            Some(arc) => Some(Self { arc, second_half: None, steps }),
            None => gauge.halves(&start, &end, slacks).map(|[arc, rest]| Self {
                arc,
                second_half: Some(rest),
                steps,
            }),
        }
    }
}
