//! The rounds of the search, and when they end.

use super::check::Report;
use super::corridor::Corridor;
use super::hold::{hold, meet_pins};
use super::layout::{Refinement, laid_out_anew};
use super::passages::Passages;
use super::start::{nearer_draft, tightest_draft};
use super::step::{LEAST_SCORE, step};
use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result};
use crate::fairing::draft::Draft;
use crate::memory;

/// The search has settled when a round changes the score by less than this share.
const SETTLED: f64 = 1e-3;

/// While there are faults, a round makes progress if it lowers the worst of them, or the score, by this share.
const PROGRESS: f64 = 0.1;

/// A fault is blamed on the knots once a round changes the score by less than this share. Before that, the curve is
/// still on its way.
const NEARLY_SETTLED: f64 = 0.03;

/// A curvature that is too high by less than this share may be left to the bound on the radius.
const NEARLY_ROUND: f64 = 0.5;

/// More knots do not mend a curvature that is too high by this share. If it stays so, the search ends at once.
const BEYOND_KNOTS: f64 = 0.25;

/// The search ends after so many rounds in a row without progress, or so many in all.
const PATIENCE: usize = 6;
const MOST_ROUNDS: usize = 100;

/// It also ends when the spans have multiplied by this much, which only a curve that crumples needs.
const MOST_GROWTH: usize = 16;

pub(super) fn search(corridor: &Corridor) -> Result<Curve<2>> {
    if let Some(point) = corridor.first_kink() {
        let cure = match corridor.is_end(point) {
            true => "the direction given here leaves the corridor at once; give this point more clearance",
            false => {
                "the path turns too sharply here for a point without clearance; give it or its neighbours more"
            }
        };
        return Err(Error::new(ErrorKind::NoRoute, "points", cure).at(point));
    }
    // The nearer draft has the path's noise again, and could turn a stop into a loop. So it is only the second try.
    match improve(tightest_draft(corridor)?, corridor) {
        Err(first) if first.kind() == ErrorKind::NoRoute => match nearer_draft(corridor)? {
            Some(start) => improve(start, corridor)
                .map_err(|second| if second.kind() == first.kind() { first } else { second }),
            None => Err(first),
        },
        outcome => outcome,
    }
}

fn improve((mut draft, mut passages): (Draft, Passages), corridor: &Corridor) -> Result<Curve<2>> {
    let pins = memory::collected((0..corridor.discs.len()).filter(|&point| corridor.is_pin(point)))?;
    let (mut refinement, most_spans) =
        (Refinement::none(draft.span_count())?, MOST_GROWTH * draft.span_count());
    let curve = draft.curve(corridor.directions)?;
    let mut report = Report::new(&curve, &passages, corridor)?;
    let (mut outcome, mut record) = (Err(report.refusal(&curve, &passages, corridor)), Record::NONE);
    // The bound on the radius would blow a small S-bend up into a meander, where the score alone smooths it away. So it waits
    // until the curve is nearly round enough, or gets no better without it.
    let mut min_radius = 0.0;

    for _ in 0..MOST_ROUNDS {
        if report.fault < NEARLY_ROUND || record.idle_rounds > 0 {
            min_radius = corridor.min_radius;
        }
        let is_held = hold(&mut draft, &passages, corridor)?;
        let moves = step(&draft, &is_held, &report, &passages, corridor, min_radius)?;
        draft.controls.iter_mut().zip(moves).for_each(|(control, shift)| *control = *control + shift);
        // A cusp has no normal and no finite score, and so gives no step.
        if !draft.controls.iter().all(|control| control.squared().is_finite()) {
            break;
        }
        passages.follow(&draft.curve(corridor.directions)?, corridor)?;
        meet_pins(&mut draft, &is_held, &pins, &passages, corridor);

        let (curve, last_fault, last_score) =
            (draft.curve(corridor.directions)?, report.fault, report.score());
        report = Report::new(&curve, &passages, corridor)?;
        let (fault, score) = (report.fault, report.score());
        let change = (score - last_score).abs() / (score + LEAST_SCORE);
        if record.enter(fault, score) {
            outcome = if fault == 0.0 {
                Ok(curve.try_clone()?)
            } else {
                Err(report.refusal(&curve, &passages, corridor))
            };
        }
        let is_stalled =
            record.idle_rounds > 0 && min_radius == corridor.min_radius && change <= NEARLY_SETTLED;
        let is_far_too_tight = report.spans.iter().any(|span| span.too_tight > BEYOND_KNOTS);
        let is_steady = record.idle_rounds > 1 && (fault - last_fault).abs() <= NEARLY_SETTLED * fault;
        if (is_stalled && is_far_too_tight && is_steady)
            || record.idle_rounds == PATIENCE
            || draft.span_count() > most_spans
        {
            break;
        }
        if is_stalled && !is_far_too_tight {
            refinement.halve_at_faults(&report);
        }
        if let Some(fresh) = laid_out_anew(&curve, &report, corridor, &mut passages, &mut refinement)? {
            draft = fresh;
            passages.follow(&draft.curve(corridor.directions)?, corridor)?;
        } else if fault == 0.0 && change <= SETTLED {
            break;
        }
    }
    outcome
}

/// The best that the rounds have reached.
struct Record {
    /// The fault and the score of the best curve, which is that of least fault, and then of least score.
    best: (f64, f64),
    /// The least score of any curve, with a fault or without.
    least_score: f64,
    idle_rounds: usize,
}

impl Record {
    const NONE: Self =
        Self { best: (f64::INFINITY, f64::INFINITY), least_score: f64::INFINITY, idle_rounds: 0 };

    /// Takes note of a round, and says whether its curve is the best so far.
    fn enter(&mut self, fault: f64, score: f64) -> bool {
        let has_progressed = fault < (1.0 - PROGRESS) * self.best.0
            || score < (1.0 - PROGRESS) * self.least_score
            || (fault == 0.0 && score < (1.0 - SETTLED) * self.best.1);
        self.idle_rounds = if has_progressed { 0 } else { self.idle_rounds + 1 };
        self.least_score = self.least_score.min(score);
        let is_best = (fault, score) < self.best;
        if is_best {
            self.best = (fault, score);
        }
        is_best
    }
}
