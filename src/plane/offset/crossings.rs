//! Where an outline crosses itself.

use super::job::{Job, REACH};
use super::strands::Piece;
use crate::curve::query::runs::Runs;
use crate::error::Result;
use crate::memory;
use crate::plane::intersect::contact::{self, Contact, Kind};
use crate::segment::cubic::Cubic;

/// One strand's side of a crossing.
#[derive(Clone, Copy)]
pub(super) struct Cut {
    pub piece: usize,
    pub u: f64,
    /// Whether the other strand heads to the left of this one.
    pub is_left: bool,
    /// The index of the other strand's.
    pub twin: usize,
}

pub(super) struct Crossings {
    /// In order along the pieces.
    pub cuts: Vec<Cut>,
    /// False if, near the tool's path, strands touch or cuts are too close to tell their order.
    pub are_sure: bool,
}

pub(super) fn find(job: &Job<'_>, pieces: &[Piece]) -> Result<Crossings> {
    let (mut cuts, mut contacts, mut are_sure) = (Vec::new(), Vec::new(), true);
    if pieces.is_empty() {
        return Ok(Crossings { cuts, are_sure });
    }
    let mut doubt = |place: Cubic<2>| {
        are_sure = are_sure && place.size() <= job.tolerance && job.is_cut_away(place.p0);
    };
    Runs::new(pieces.iter().map(|piece| piece.cubic))?.pairs(REACH, &mut |[index, near]| {
        let piece = &pieces[index];
        contact::on_one_curve(
            [index, near],
            |index| (pieces[index].cubic, pieces[index].next),
            REACH,
            &mut contacts,
        )?;
        for Contact { ends: [[u, v], [end, _]], kind } in contacts.drain(..) {
            let first = cuts.len();
            match kind {
                Kind::Crossing => {
                    let is_left =
                        piece.cubic.derivative(u, 1).wedge(pieces[near].cubic.derivative(v, 1)) > 0.0;
                    let own = Cut { piece: index, u, is_left, twin: first + 1 };
                    memory::extend(
                        &mut cuts,
                        &[own, Cut { piece: near, u: v, is_left: !is_left, twin: first }],
                    )?;
                }
                // Neighbours touch at the cusps of the outline.
                _ if near == index || piece.next == Some(near) || pieces[near].next == Some(index) => (),
                _ => doubt(piece.cubic.part(u, end)),
            }
        }
        job.check_count(cuts.len() / 2)
    })?;

    let cuts = in_order(&cuts)?;
    for (index, &Cut { piece, u, .. }) in cuts.iter().enumerate() {
        let next = cuts.get(index + 1).filter(|next| next.piece == piece).map_or(1.0, |next| next.u);
        if [0.0, next].into_iter().any(|other| pieces[piece].cubic.part(u, other).size() <= 32.0 * REACH) {
            doubt(pieces[piece].cubic.part(u, u));
        }
    }
    Ok(Crossings { cuts, are_sure })
}

/// A crossing where two parts of a search meet is found by both, and is kept once.
fn in_order(cuts: &[Cut]) -> Result<Vec<Cut>> {
    let is_repeat = |index: usize| {
        let (pair, is_same) = (index & !1, |a: Cut, b: Cut| {
            (a.piece, a.is_left) == (b.piece, b.is_left) && (a.u - b.u).abs() <= 1e-7
        });
        pair >= 2 && is_same(cuts[pair], cuts[pair - 2]) && is_same(cuts[pair + 1], cuts[pair - 1])
    };
    let mut order = memory::collected((0..cuts.len()).filter(|&index| !is_repeat(index)))?;
    order.sort_unstable_by(|&a, &b| cuts[a].piece.cmp(&cuts[b].piece).then(cuts[a].u.total_cmp(&cuts[b].u)));
    let mut ranks = memory::filled(0, cuts.len())?;
    order.iter().enumerate().for_each(|(rank, &index)| ranks[index] = rank);
    memory::collected(order.into_iter().map(|index| Cut { twin: ranks[cuts[index].twin], ..cuts[index] }))
}
