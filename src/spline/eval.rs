//! Positions, derivatives and curvature.

use fearless_simd::{Simd, SimdBase};

use super::Spline;
use super::parameter::{Place, ROUNDING, Ruler};
use crate::cubic::Cubic;
use crate::error::Result;
use crate::lanes::{WIDTH, load, load_points, splat, store_points, vectorized, within};
use crate::limits::{check_derivative, check_each, check_output};
use crate::real::Real;
use crate::vector::Vector;

impl<const D: usize> Spline<D> {
    /// The position at `t`.
    #[inline]
    pub fn eval(&self, t: f64) -> Result<[f64; D]> {
        self.derivative(t, 0)
    }

    /// The position (`order` 0) or a derivative by t (1 to 3). At a knot it is that of the segment
    /// which starts there.
    #[inline]
    pub fn derivative(&self, t: f64, order: u32) -> Result<[f64; D]> {
        check_derivative(order)?;
        Ok(self.derivative_at(self.place("t", t)?, order))
    }

    /// [`Self::derivative`] at many parameters, in any order, with the same bits. Ascending order is
    /// fastest. Nothing is written on failure.
    #[inline]
    pub fn eval_many(&self, t: &[f64], order: u32, out: &mut [[f64; D]]) -> Result<()> {
        check_derivative(order)?;
        check_output("out", out.len(), t.len())?;
        if let ([t], [out]) = (t, &mut *out) {
            *out = self.derivative_at(self.place("t", *t).map_err(|error| error.at(0))?, order);
            return Ok(());
        }
        self.eval_batch(t, order, out)
    }

    /// The curvature at `t`, as [`Hermite::curvature`](crate::Hermite::curvature) defines it.
    pub fn curvature(&self, t: f64) -> Result<f64> {
        let place = self.place("t", t)?;
        Ok(self.cubic(place.segment).curvature(place.u))
    }

    /// [`Self::curvature`] at many parameters. Nothing is written on failure.
    pub fn curvature_many(&self, t: &[f64], out: &mut [f64]) -> Result<()> {
        check_output("out", out.len(), t.len())?;
        self.check_params(t)?;
        t.iter().zip(out).try_for_each(|(&t, out)| self.curvature(t).map(|curvature| *out = curvature))
    }

    #[inline(always)]
    fn derivative_at(&self, Place { segment, u }: Place, order: u32) -> [f64; D] {
        by_knot(&self.cubic(segment), self.solution.spans[segment], u, order).0
    }

    fn check_params(&self, t: &[f64]) -> Result<()> {
        let ruler = self.ruler();
        if vectorized!(simd => all_inside(simd, t, ruler)) {
            return Ok(());
        }
        check_each(t, |&t| ruler.check("t", t, ROUNDING))
    }

    #[inline(never)]
    fn eval_batch(&self, t: &[f64], order: u32, out: &mut [[f64; D]]) -> Result<()> {
        self.check_params(t)?;
        match order {
            0 => vectorized!(simd => self.sweep(simd, t, 0, out)),
            _ => vectorized!(simd => self.sweep(simd, t, order, out)),
        }
        Ok(())
    }

    #[inline(always)]
    fn sweep<S: Simd>(&self, simd: S, t: &[f64], order: u32, out: &mut [[f64; D]]) {
        let (mut done, mut segment) = (0, 0);
        loop {
            done += self.follow(simd, segment, &t[done..], order, &mut out[done..]);
            if done >= t.len() {
                return;
            }
            segment = self.gather(simd, &t[done..], order, &mut out[done..]);
            done = t.len().min(done + WIDTH);
        }
    }

    /// Walks on from `segment` while each parameter lies in the same segment as the last, or in the
    /// next. Returns how many it evaluated; a few results past those are scribbled on.
    #[inline(always)]
    fn follow<S: Simd>(
        &self,
        simd: S,
        mut segment: usize,
        t: &[f64],
        order: u32,
        out: &mut [[f64; D]],
    ) -> usize {
        let knots = self.knots();
        let mut done = 0;
        let mut misses = 0;
        while let (Some(&[start, end]), Some(next)) = (knots[segment..].first_chunk(), t.get(done)) {
            if (start..end).contains(next) {
                let (cubic, span) =
                    (self.cubic(segment).splat(simd), splat(simd, self.solution.spans[segment]));
                loop {
                    let params = load(simd, &t[done..]);
                    let u = (params - start) / (end - start);
                    store_points(by_knot(&cubic, span, u, order), &mut out[done..]);
                    let inside = within(params, start, end).trailing_ones() as usize;
                    done += inside;
                    if inside < WIDTH || done >= t.len() {
                        break;
                    }
                }
                misses = 0;
            } else {
                misses += 1;
                if misses == 4 || !(end..knots[(segment + 4).min(knots.len() - 1)]).contains(next) {
                    break;
                }
            }
            segment += 1;
        }
        done.min(t.len())
    }

    /// Evaluates the first eight parameters wherever they lie. Returns the last one's segment.
    #[inline(always)]
    fn gather<S: Simd>(&self, simd: S, t: &[f64], order: u32, out: &mut [[f64; D]]) -> usize {
        let ruler = self.ruler();
        let mut params = load(simd, t).to_array();
        params.iter_mut().for_each(|param| *param = ruler.fold(*param));
        let segments = ruler.segments(&params);
        let [mut p0, mut p1, mut v0, mut v1] = [[[0.0; D]; WIDTH]; 4];
        let [mut start, mut end, mut span] = [[0.0; WIDTH]; 3];
        for (lane, &segment) in segments.iter().enumerate() {
            let cubic = self.cubic(segment);
            (p0[lane], p1[lane], v0[lane], v1[lane]) = (cubic.p0.0, cubic.p1.0, cubic.v0.0, cubic.v1.0);
            (start[lane], end[lane]) = (ruler.marks[segment], ruler.marks[segment + 1]);
            span[lane] = self.solution.spans[segment];
        }
        let (p0, p1) = (load_points(simd, &p0), load_points(simd, &p1));
        let cubic = Cubic { p0, p1, v0: load_points(simd, &v0), v1: load_points(simd, &v1) };
        let u = (load(simd, &params) - load(simd, &start)) / (load(simd, &end) - load(simd, &start));
        store_points(by_knot(&cubic, load(simd, &span), u, order), out);
        segments[WIDTH - 1]
    }
}

/// A derivative by the knot parameter. The divisions are separate, as a power of `span` can overflow.
#[inline(always)]
fn by_knot<const D: usize, R: Real>(cubic: &Cubic<D, R>, span: R, u: R, order: u32) -> Vector<D, R> {
    let mut value = cubic.derivative(u, order);
    for _ in 0..order {
        value = value * span.inverse();
    }
    value
}

#[inline(always)]
fn all_inside<S: Simd>(simd: S, t: &[f64], ruler: Ruler<'_>) -> bool {
    let (first, last) = ruler.ends();
    let mut inside = u8::MAX;
    for block in t.chunks(WIDTH) {
        inside &= within(load(simd, block), first, last.next_up());
    }
    inside == u8::MAX
}
