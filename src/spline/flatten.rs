//! A polyline within a guaranteed distance of the curve.
//!
//! Vertices are spread with the density √|κ|, which evens out the error. That is only an estimate, so
//! every chord is then held against a strict bound, and more are taken if one fails.

use fearless_simd::{Simd, SimdBase};

use super::Spline;
use crate::cubic::Cubic;
use crate::error::{Error, ErrorKind, Result};
use crate::lanes::{Lanes, WIDTH, largest, load, splat, store_points, vectorized};
use crate::limits::check_finite;
use crate::memory;
use crate::real::Real;

/// The most vertices that [`Spline::flatten`] adds to the curve's own points.
pub const MAX_FLATTEN_POINTS: usize = 20_000_000;

/// The most chords that one estimate of the density is trusted with.
const BATCH: usize = 2 * WIDTH;

impl<const D: usize> Spline<D> {
    /// A polyline that no point of the curve is farther from than `tolerance`. Its vertices lie on
    /// the curve and include every distinct point, so corners stay sharp. On a closed curve the
    /// last vertex repeats the first.
    ///
    /// Refuses a tolerance that is not positive, is lost in the rounding of the coordinates (under
    /// 1e-14 of them), or needs more than [`MAX_FLATTEN_POINTS`].
    pub fn flatten(&self, tolerance: f64) -> Result<Vec<[f64; D]>> {
        let refuse = |kind, cure| Err(Error::new(kind, "tolerance", cure).number(tolerance));
        check_finite("tolerance", tolerance)?;
        if tolerance <= 0.0 {
            return refuse(ErrorKind::Argument, "give a distance greater than 0");
        }
        let (mut reach, mut most) = (0.0, 0.0);
        for cubic in self.cubics() {
            let chord = cubic.p1 - cubic.p0;
            let sway = (cubic.v0 - chord).extent() + (cubic.v1 - chord).extent();
            reach = reach.greater(cubic.p0.extent() + chord.extent() + sway);
            most += (sway / tolerance).sqrt();
        }
        if tolerance < 1e-14 * reach {
            return refuse(
                ErrorKind::Limit,
                "that is lost in the rounding of the coordinates; give at least 1e-14 of their size",
            );
        }
        let allowed = tolerance.min(4.0 * reach) - 8.0 * f64::EPSILON * reach;
        let too_many = "the polyline would gain more than 20,000,000 points; give a larger tolerance";
        if most > MAX_FLATTEN_POINTS as f64 && vectorized!(simd => self.is_over_limit(simd, allowed)) {
            return refuse(ErrorKind::Limit, too_many);
        }

        let mut polyline =
            memory::with_capacity(self.segment_count() + (most as usize / 2).min(1 << 22) + 2 * BATCH)?;
        let mut pending = Vec::new();
        polyline.push(self.nodes.points[0]);
        vectorized!(simd => {
            for segment in 0..self.segment_count() {
                Flattener::new(self.cubic(segment), allowed).run(simd, &mut pending, &mut polyline)?;
                if polyline.len() > MAX_FLATTEN_POINTS + segment + 2 {
                    return refuse(ErrorKind::Limit, too_many).map(|_: Vec<[f64; D]>| ());
                }
            }
            Ok(())
        })?;
        Ok(polyline)
    }

    #[inline(always)]
    fn is_over_limit<S: Simd>(&self, simd: S, tolerance: f64) -> bool {
        let mut added = 0.0;
        for segment in 0..self.segment_count() {
            // Rounding up and second tries add about a tenth to the estimate.
            added +=
                (1.1 * Flattener::new(self.cubic(segment), tolerance).spread(simd, 0.0, 1.0).total()).floor();
            if added > MAX_FLATTEN_POINTS as f64 {
                return true;
            }
        }
        false
    }
}

struct Flattener<const D: usize> {
    cubic: Cubic<D>,
    /// The cubic at the origin, with a size near 1, and the tolerance at that size.
    unit: Cubic<D>,
    tolerance: f64,
}

impl<const D: usize> Flattener<D> {
    #[inline(always)]
    fn new(cubic: Cubic<D>, tolerance: f64) -> Self {
        let scale = cubic.unit_scale();
        Self { cubic, unit: cubic.rebased(scale), tolerance: (tolerance * scale).min(1e3) }
    }

    /// Appends the segment's vertices but for its first. `pending` is a stack of the u where the
    /// parts that are still to do end.
    #[inline(always)]
    fn run<S: Simd>(&self, simd: S, pending: &mut Vec<f64>, polyline: &mut Vec<[f64; D]>) -> Result<()> {
        if deviation(&self.unit) <= self.tolerance {
            return memory::push(polyline, self.cubic.p1.0);
        }
        let (mut from, mut to) = (0.0, 1.0);
        loop {
            memory::reserve(polyline, BATCH)?;
            let spread = self.spread(simd, from, to);
            let mut count = ((spread.total() * 1.02) as usize + 1).max(if to - from == 1.0 { 2 } else { 1 });
            while count <= BATCH && !self.try_chords(simd, &spread, count, polyline) {
                count += 1;
            }
            if count > BATCH {
                let parts = (count / (BATCH - 2) + 1).min(BATCH);
                memory::reserve(pending, parts)?;
                let cuts = spread.cuts(simd, parts);
                pending.extend(cuts[2..=parts].iter().rev());
                to = cuts[1];
            } else if let Some(next) = pending.pop() {
                (from, to) = (to, next);
            } else {
                return Ok(());
            }
        }
    }

    /// A chord over a length s of an arc strays by κs²/8.
    #[inline(always)]
    fn spread<S: Simd>(&self, simd: S, from: f64, to: f64) -> Spread {
        let step = (to - from) / WIDTH as f64;
        let u = load(simd, &[0.5, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5, 7.5]) * step + from;
        let unit = self.unit.splat(simd);
        let (velocity, acceleration) = (unit.derivative(u, 1), unit.derivative(u, 2));
        let sideways = velocity.cross(acceleration).squared() / (velocity.squared() + 1e-100);
        // The small constant spreads the vertices evenly where the curve is straight.
        let chords = sideways.square_root().square_root() * (step / (8.0 * self.tolerance).sqrt()) + 1e-3;
        Spread { from, to, chords: chords.to_array() }
    }

    /// Appends the ends of `count` chords, if every one of them is within the tolerance.
    #[inline(always)]
    fn try_chords<S: Simd>(
        &self,
        simd: S,
        spread: &Spread,
        count: usize,
        polyline: &mut Vec<[f64; D]>,
    ) -> bool {
        let (cuts, unit) = (spread.cuts(simd, count), self.unit.splat(simd));
        let mut vertices = [[0.0; D]; BATCH];
        for first in (0..count).step_by(WIDTH) {
            let (from, to) = (load(simd, &cuts[first..]), load(simd, &cuts[first + 1..]));
            let (v0, v1) = (unit.derivative(from, 1) * (to - from), unit.derivative(to, 1) * (to - from));
            let piece = Cubic { p0: unit.derivative(from, 0), p1: unit.derivative(to, 0), v0, v1 };
            if largest(deviation(&piece)) > self.tolerance {
                return false;
            }
            store_points(self.cubic.splat(simd).derivative(to, 0), &mut vertices[first..]);
        }
        polyline.extend_from_slice(&vertices[..count]);
        true
    }
}

/// How many chords each eighth of `from..to` is thought to need.
struct Spread {
    from: f64,
    to: f64,
    chords: [f64; WIDTH],
}

impl Spread {
    #[inline(always)]
    fn total(&self) -> f64 {
        self.chords.iter().sum()
    }

    /// The u that cut the range into `count` equal shares, from `from` on, padded with `to`.
    #[inline(always)]
    fn cuts<S: Simd>(&self, simd: S, count: usize) -> [f64; BATCH + 1] {
        let (share, step) = (self.total() / count as f64, (self.to - self.from) / WIDTH as f64);
        let rates = (splat(simd, step) / load(simd, &self.chords)).to_array();
        let mut cuts = [self.to; BATCH + 1];
        cuts[0] = self.from;
        for first in (0..count).step_by(WIDTH) {
            let rank: Lanes<S> = load(simd, &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0]) + first as f64;
            let (mut left, mut u) = (rank * share, splat(simd, self.from));
            for (&chords, rate) in self.chords.iter().zip(rates) {
                u += left.greater(splat(simd, 0.0)).lesser(splat(simd, chords)) * rate;
                left -= chords;
            }
            let u = rank.if_below(splat(simd, count as f64), u, splat(simd, self.to));
            u.store_slice(&mut cuts[first + 1..][..WIDTH]);
        }
        cuts
    }
}

/// An upper bound on the distance from a cubic to its chord, nearly exact for arcs and S-bends.
#[inline(always)]
fn deviation<const D: usize, R: Real>(piece: &Cubic<D, R>) -> R {
    let chord = piece.p1 - piece.p0;
    let squared = chord.squared();
    let (zero, inverse) = (squared.constant(0.0), (squared + 1e-200).inverse());
    let (along0, along1) = (piece.v0.dot(chord) * inverse, piece.v1.dot(chord) * inverse);
    let (across0, across1) = (piece.v0 - chord * along0, piece.v1 - chord * along1);

    // Sideways, with x in [-1, 1], it is at most (1 - x²)(bow + wave |x|) / 8.
    let (bow, wave) =
        ((across0 - across1).squared().square_root(), (across0 + across1).squared().square_root());
    let sideways = (bow + (wave * 0.385).lesser(wave * wave / (bow * 4.0 + 1e-200))) * 0.125;

    // Lengthwise it passes an end by at most 3/4 of what its control points do.
    let overshoot = (-along0.lesser(along1)).greater(along0.greater(along1) - 3.0).greater(zero);
    sideways + overshoot * squared.square_root() * 0.25
}
