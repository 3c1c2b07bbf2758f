//! An estimate of where vertices belong: with the density √|κ|, which evens out the error.

use fearless_simd::{Simd, SimdBase};

use crate::math::real::Real;
use crate::segment::cubic::Cubic;
use crate::simd::lanes::{Eight, MAX_WIDTH, eight};

/// The most chords that one estimate is trusted with.
pub(super) const BATCH: usize = 2 * MAX_WIDTH;

/// 1 to 8.
#[inline(always)]
pub(super) fn ranks<S: Simd>(simd: S) -> Eight<S> {
    eight(simd, &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0])
}

/// How many chords each eighth of `from..to` is thought to need.
pub(super) struct Spread {
    pub from: f64,
    pub to: f64,
    chords: [f64; MAX_WIDTH],
}

impl Spread {
    /// A chord over a length s of an arc strays by κs²/8.
    #[inline(always)]
    pub fn new<S: Simd, const D: usize>(
        cubic: &Cubic<D, Eight<S>>,
        from: f64,
        to: f64,
        tolerance: f64,
    ) -> Self {
        let step = (to - from) / MAX_WIDTH as f64;
        let u = (ranks(cubic.p0.0[0].simd) - 0.5) * step + from;
        let (velocity, acceleration) = (cubic.derivative(u, 1), cubic.derivative(u, 2));
        let sideways = velocity.cross(acceleration).squared() / (velocity.squared() + 1e-100);
        // The small constant spreads the vertices evenly where the curve is straight.
        let chords = sideways.square_root().square_root() * (step / (8.0 * tolerance).sqrt()) + 1e-3;
        Self { from, to, chords: chords.to_array() }
    }

    #[inline(always)]
    pub fn total(&self) -> f64 {
        self.chords.iter().sum()
    }

    /// The u that cut the range into `count` equal shares, from `from` on, padded with `to`.
    #[inline(always)]
    pub fn cuts<S: Simd>(&self, simd: S, count: usize) -> [f64; BATCH + 1] {
        let (share, step) = (self.total() / count as f64, (self.to - self.from) / MAX_WIDTH as f64);
        let rates = (Eight::splat(simd, step) / eight(simd, &self.chords)).to_array();
        let mut cuts = [self.to; BATCH + 1];
        cuts[0] = self.from;
        for first in (0..count).step_by(MAX_WIDTH) {
            let rank = ranks(simd) + first as f64;
            let (mut left, mut u) = (rank * share, Eight::splat(simd, self.from));
            for (&chords, rate) in self.chords.iter().zip(rates) {
                u += left.greater(Eight::splat(simd, 0.0)).lesser(Eight::splat(simd, chords)) * rate;
                left -= chords;
            }
            let u = rank.if_below(Eight::splat(simd, count as f64), u, Eight::splat(simd, self.to));
            u.store_slice(&mut cuts[first + 1..][..MAX_WIDTH]);
        }
        cuts
    }
}
