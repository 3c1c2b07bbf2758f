//! A cache for scattered parameters: each segment's polynomial, found in constant time.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::curve::ruler::fraction;
use crate::curve::segments::{Segments, by_knot};
use crate::error::Result;
use crate::memory;
use crate::segment::cubic::Powers;

/// The table is built once the searches without it have cost about as much as building it.
#[derive(Debug, Default)]
pub(crate) struct LazyTable<const D: usize> {
    table: OnceLock<Table<D>>,
    searches: AtomicUsize,
}

impl<const D: usize> LazyTable<D> {
    #[inline(always)]
    pub fn warm(&self) -> Option<&Table<D>> {
        self.table.get()
    }

    /// Counts so many `searches`, and builds the table if it is due. Without memory there is none.
    pub fn after(&self, searches: usize, segments: Segments<'_, D>, knots: &[f64]) -> Option<&Table<D>> {
        let total = self.searches.fetch_add(searches, Ordering::Relaxed).saturating_add(searches);
        let is_due = total > segments.len() / 4 + 8 && u32::try_from(segments.len()).is_ok();
        is_due.then(|| memory::cached(&self.table, || Table::new(segments, knots)).ok()).flatten()
    }
}

/// How many knots a lookup compares with, where it needs no search.
const FEW: usize = 3;

#[derive(Debug)]
pub(crate) struct Table<const D: usize> {
    first: f64,
    last: f64,
    /// The domain is cut into equal buckets, two for each segment.
    buckets_per_unit: f64,
    /// For each bucket, how many segments end in the buckets before it.
    ended: Vec<u32>,
    /// Where each segment ends, and then `FEW` infinities.
    ends: Vec<f64>,
    pieces: Vec<Piece<D>>,
}

#[derive(Debug)]
pub(crate) struct Piece<const D: usize> {
    start: f64,
    per_unit: f64,
    powers: Powers<D>,
    step: f64,
}

impl<const D: usize> Table<D> {
    fn new(segments: Segments<'_, D>, knots: &[f64]) -> Result<Self> {
        let count = segments.len();
        let piece = |index: usize| {
            let (segment, per_unit) = (segments.get(index), 1.0 / (knots[index + 1] - knots[index]));
            Piece { start: knots[index], per_unit, powers: segment.cubic().powers(), step: segment.step }
        };
        let mut table = Self {
            first: knots[0],
            last: knots[count],
            buckets_per_unit: 2.0 * count as f64 / (knots[count] - knots[0]),
            ended: memory::filled(0, 2 * count + 3)?,
            ends: memory::collected(knots[1..].iter().copied().chain([f64::INFINITY; FEW]))?,
            pieces: memory::collected((0..count).map(piece))?,
        };
        for &end in &knots[1..] {
            let bucket = table.bucket(end);
            table.ended[bucket + 1] += 1;
        }
        let mut total = 0;
        for ended in &mut table.ended {
            total += *ended;
            *ended = total;
        }
        Ok(table)
    }

    #[inline(always)]
    fn bucket(&self, t: f64) -> usize {
        // Adding 2^52 leaves the rounded integer in the low bits, which is quicker than a cast.
        (((t - self.first) * self.buckets_per_unit + (1u64 << 52) as f64).to_bits() & ((1 << 51) - 1))
            as usize
    }

    /// The segment of `t`, or none unless it lies in the domain and short of its end.
    #[inline(always)]
    pub fn segment(&self, t: f64) -> Option<usize> {
        if !(self.first..self.last).contains(&t) {
            return None;
        }
        let [low, high] = self.ended.get(self.bucket(t)..)?.first_chunk()?.map(|ended| ended as usize);
        let passed = match high.wrapping_sub(low) <= FEW {
            true => self.ends.get(low..low + FEW)?.iter().filter(|&&end| end <= t).count(),
            false => self.ends.get(low..high)?.partition_point(|&end| end <= t),
        };
        Some(low + passed)
    }

    #[inline(always)]
    pub fn piece(&self, segment: usize) -> Option<&Piece<D>> {
        self.pieces.get(segment)
    }

    /// A derivative wherever [`Self::segment`] finds one. Never panics.
    #[inline(always)]
    pub fn derivative(&self, t: f64, order: u32) -> Option<[f64; D]> {
        Some(self.piece(self.segment(t)?)?.derivative(t, order))
    }
}

impl<const D: usize> Piece<D> {
    #[inline(always)]
    pub fn derivative(&self, t: f64, order: u32) -> [f64; D] {
        by_knot(self.powers.derivative(fraction(t, self.start, self.per_unit), order), self.step, order).0
    }
}
