//! Picks the paths on one side of a curve from the edge of all that the tool sweeps.

use super::outline::Outline;
use super::sizes::SLIP_TOLERANCES;
use super::strand::{Kind, Strand};
use crate::curve::query::runs::Runs;
use crate::error::Result;
use crate::memory;
use crate::plane::loops::rough_length;
use crate::plane::overlay::Contour;
use crate::segment::cubic::Cubic;

/// Where a curve retraces itself, both sides have a strand in the same place, and the overlay may keep either. They are
/// at most this many tolerances apart, as each has the error of its fit and one may have been welded.
const COINCIDING: f64 = 0.75;

/// Where a cubic is tested for lying on a strand of the wanted side.
const SAMPLES: [f64; 3] = [0.5, 0.1, 0.9];

pub(super) struct Path {
    pub cubics: Vec<Cubic<2>>,
    pub is_closed: bool,
    /// The index of the strand that it starts on.
    pub rank: usize,
}

/// The stretches of the `contours` that are offsets of the first `count` cubics of the outline's sources.
pub(super) fn on_first_side(outline: &Outline, contours: Vec<Contour>, count: usize) -> Result<Vec<Path>> {
    let (all, tolerance) = (&outline.strands.items, outline.sizes.tolerance);
    let wanted = &all[..all.partition_point(|strand| strand.source < count)];
    if wanted.is_empty() {
        return Ok(Vec::new());
    }
    let (index, mut paths) = (Runs::new(wanted.iter().map(|strand| strand.cubic))?, Vec::new());
    for Contour { cubics, origins, .. } in contours {
        let rank = |(cubic, own): (&Cubic<2>, usize)| {
            if own < wanted.len() {
                Some(own)
            } else {
                strand_under(cubic, wanted, &index, COINCIDING * tolerance)
            }
        };
        let ranks =
            memory::collected(cubics.iter().zip(origins.iter().map(|origin| origin.index)).map(rank))?;
        add_paths(cubics, ranks, SLIP_TOLERANCES * tolerance, &mut paths)?;
    }
    // Where the source has a tiny loop, its other side can leave a tiny open path. Such paths are dropped, but a lone
    // path is kept, as the whole curve may be that short.
    if paths.len() > 1 {
        paths.retain(|path| path.is_closed || rough_length(&path.cubics) > tolerance);
    }
    Ok(paths)
}

/// One of the `strands` that a cubic runs along, if it runs along them all the way.
fn strand_under(cubic: &Cubic<2>, strands: &[Strand], index: &Runs, radius: f64) -> Option<usize> {
    let under = |u: f64| {
        let point = cubic.derivative(u, 0);
        index.find_near(point, radius, |index| {
            // Beyond the end of a side, a cap goes on near that end for a little while.
            let (v, distance) = strands[index].cubic.closest(point);
            strands[index].kind == Kind::Forward && distance <= radius && 0.0 < v && v < 1.0
        })
    };
    SAMPLES.into_iter().try_fold(usize::MAX, |least, u| Some(least.min(under(u)?)))
}

/// Cuts a contour into paths. Cubics without a rank are not on the wanted side, and a run of them is cut out if it is
/// longer than `shortest`.
fn add_paths(
    mut cubics: Vec<Cubic<2>>,
    mut ranks: Vec<Option<usize>>,
    shortest: f64,
    paths: &mut Vec<Path>,
) -> Result<()> {
    let count = ranks.len();
    let start =
        (0..count).find(|&index| ranks[index].is_some() && ranks[(index + count - 1) % count].is_none());
    cubics.rotate_left(start.unwrap_or(0));
    ranks.rotate_left(start.unwrap_or(0));
    let Some(first_rank) = ranks[0] else { return Ok(()) };

    let (mut breaks, mut first) = (Vec::new(), 0);
    for group in ranks.chunk_by(|a, b| a.is_some() == b.is_some()) {
        let range = first..first + group.len();
        first = range.end;
        if group[0].is_none() && rough_length(&cubics[range.clone()]) > shortest {
            memory::push(&mut breaks, range)?;
        }
    }
    if breaks.is_empty() {
        return memory::push(paths, Path { cubics, is_closed: true, rank: first_rank });
    }
    for (index, before) in breaks.iter().enumerate() {
        let end = breaks.get(index + 1).map_or(breaks[0].start + count, |after| after.start);
        let cubics = memory::collected((before.end..end).map(|index| cubics[index % count]))?;
        memory::push(
            paths,
            Path { cubics, is_closed: false, rank: ranks[before.end % count].unwrap_or(first_rank) },
        )?;
    }
    Ok(())
}
