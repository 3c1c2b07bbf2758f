//! From an outline and its cuts to the paths of the tool.

use super::crossings::Cut;
use super::job::Job;
use super::strands::Piece;
use crate::curve::Curve;
use crate::error::Result;
use crate::memory;
use crate::segment::cubic::Cubic;

/// A long circuit is measured at about so many links, and before each cut.
const PROBES: usize = 32;

/// A circuit that is shorter or thinner than so many tolerances may be a curl that the cubics make at a cusp.
const SHORTEST: f64 = 8.0;
const THINNEST: f64 = 0.01;

/// A piece, or its part between cuts.
#[derive(Clone, Copy)]
struct Link {
    piece: usize,
    from: f64,
    to: f64,
    next: Option<usize>,
    turn: Turn,
    /// The first link of its circuit, once that is known.
    circuit: Option<usize>,
}

/// How a link ends.
#[derive(Clone, Copy, PartialEq)]
enum Turn {
    None,
    Left,
    /// The circuit of this other link meets it there, and is farther from the curve.
    Right(usize),
}

/// The curves, in the order in which they start along the source.
pub(super) fn paths(job: &Job<'_>, pieces: &[Piece], cuts: &[Cut]) -> Result<Vec<Curve<2>>> {
    let (mut links, mut candidates, mut paths) = (links(pieces, cuts)?, Vec::new(), Vec::new());
    let (is_wanted, mut circuit) = (|link: &Link| pieces[link.piece].is_wanted, Vec::new());
    for first in 0..links.len() {
        circuit.clear();
        let mut next = Some(first);
        while let Some(link) = next.map(|index| &mut links[index]).filter(|link| link.circuit.is_none()) {
            (link.circuit, next) = (Some(first), link.next);
            memory::push(&mut circuit, *link)?;
        }
        if next == Some(first)
            && circuit.iter().any(is_wanted)
            && let Some(length) = length_on_the_path(job, pieces, &circuit)
        {
            let unwanted = circuit.iter().position(|link| !is_wanted(link));
            circuit.rotate_left(unwanted.unwrap_or(0));
            memory::push(&mut candidates, (Some(first), length, std::mem::take(&mut circuit)))?;
        }
    }
    // Where the path shrinks to a point or a neck just closes, circuits beside it are within the tolerance too.
    let length_at = |link: usize| {
        candidates
            .binary_search_by_key(&links[link].circuit, |&(first, ..)| first)
            .map_or(0.0, |index| candidates[index].1)
    };
    for (first, length, circuit) in &candidates {
        let is_outdone = |link: &Link| matches!(link.turn, Turn::Right(other) if links[other].circuit != *first && length_at(other) > 0.3 * length);
        if circuit.iter().any(is_outdone) {
            continue;
        }
        for run in circuit.split(|link| !is_wanted(link)) {
            if let Some(path) = path(job, pieces, run, run.len() == circuit.len())? {
                memory::push(&mut paths, (run[0].piece, run[0].from, path))?;
            }
        }
    }
    paths.sort_unstable_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    memory::collected(paths.into_iter().map(|(_, _, path)| path))
}

/// One link for each piece, and then one from each cut. At a cut, each goes on along the other strand.
fn links(pieces: &[Piece], cuts: &[Cut]) -> Result<Vec<Link>> {
    let rest = |piece: usize, from| Link {
        piece,
        from,
        to: 1.0,
        next: pieces[piece].next,
        turn: Turn::None,
        circuit: None,
    };
    let wholes = (0..pieces.len()).map(|piece| rest(piece, 0.0));
    let mut links = memory::collected(wholes.chain(cuts.iter().map(|cut| rest(cut.piece, cut.u))))?;
    for (index, cut) in cuts.iter().enumerate() {
        let is_first = index == 0 || cuts[index - 1].piece != cut.piece;
        let arriving = &mut links[if is_first { cut.piece } else { pieces.len() + index - 1 }];
        (arriving.to, arriving.next) = (cut.u, Some(pieces.len() + cut.twin));
        arriving.turn = if cut.is_left { Turn::Left } else { Turn::Right(pieces.len() + index) };
    }
    Ok(links)
}

/// About its length, if it is on the tool's path. That runs forward, which tells it from a swallowtail too shallow
/// for the distances to.
fn length_on_the_path(job: &Job<'_>, pieces: &[Piece], circuit: &[Link]) -> Option<f64> {
    let (origin, mut progress, mut area) = (circuit[0].cubic(pieces).p0, 0.0, 0.0);
    for link in circuit {
        let cubic = link.cubic(pieces);
        progress += cubic.size() * if pieces[link.piece].is_backward { -3.0 } else { 1.0 };
        area += cubic.swept_from(origin);
    }
    if progress < SHORTEST * job.tolerance || 2.0 * area.abs() < THINNEST * job.tolerance * progress {
        return None;
    }
    // A right turn says that the circuit borders on a freer one, which only a sliver should.
    let stride = if circuit.iter().any(|link| matches!(link.turn, Turn::Right(_))) {
        1
    } else {
        circuit.len().div_ceil(PROBES)
    };
    let shares = if stride == 1 { &[0.5, 0.17, 0.83][..] } else { &[0.5] };
    let mut probed = circuit
        .iter()
        .step_by(stride)
        .chain(circuit.iter().filter(|link| stride > 1 && link.turn != Turn::None));
    (!probed.any(|link| shares.iter().any(|&u| job.is_cut_away(link.cubic(pieces).derivative(u, 0)))))
        .then_some(progress)
}

fn path(job: &Job<'_>, pieces: &[Piece], run: &[Link], is_closed: bool) -> Result<Option<Curve<2>>> {
    let mut cubics: Vec<Cubic<2>> = memory::with_capacity(run.len())?;
    for cubic in run.iter().map(|link| link.cubic(pieces)) {
        let joined = Cubic { p0: cubics.last().map_or(cubic.p0, |last| last.p1), ..cubic };
        if joined.size() > job.sliver() {
            cubics.push(joined);
        }
    }
    let segments = cubics.iter().map(|cubic| job.placed(cubic));
    (!cubics.is_empty()).then(|| Curve::from_segments(segments, Vec::new(), is_closed, false)).transpose()
}

impl Link {
    fn cubic(&self, pieces: &[Piece]) -> Cubic<2> {
        pieces[self.piece].cubic.part(self.from, self.to)
    }
}
