//! Gauss-Legendre quadrature on panels that are chosen before anything is sampled.
//!
//! Every integrand here is smooth but for the complex zeros of a quartic, the squared speed. Where
//! those keep clear of a panel, Gauss's rule has a known rate of convergence. So a near-cusp draws
//! small panels to itself however narrow it is, which no comparison of samples can promise.

use super::real::Real;

/// Eight of a rule's nodes on [-1, 1].
pub(crate) struct GaussNodes {
    pub positions: [f64; 8],
    pub weights: [f64; 8],
}

/// Exact for polynomials of degree 15.
pub(crate) const GAUSS_8: [GaussNodes; 1] = [GaussNodes {
    positions: [
        -0.9602898564975363,
        -0.7966664774136267,
        -0.525532409916329,
        -0.1834346424956498,
        0.1834346424956498,
        0.525532409916329,
        0.7966664774136267,
        0.9602898564975363,
    ],
    weights: [
        0.10122853629037626,
        0.22238103445337448,
        0.31370664587788727,
        0.362683783378362,
        0.362683783378362,
        0.31370664587788727,
        0.22238103445337448,
        0.10122853629037626,
    ],
}];

/// Exact for polynomials of degree 31.
pub(crate) const GAUSS_16: [GaussNodes; 2] = [
    GaussNodes {
        positions: [
            -0.9894009349916499,
            -0.9445750230732326,
            -0.8656312023878318,
            -0.755404408355003,
            -0.6178762444026438,
            -0.45801677765722737,
            -0.2816035507792589,
            -0.09501250983763744,
        ],
        weights: [
            0.027152459411754096,
            0.062253523938647894,
            0.09515851168249279,
            0.12462897125553388,
            0.14959598881657674,
            0.16915651939500254,
            0.18260341504492358,
            0.1894506104550685,
        ],
    },
    GaussNodes {
        positions: [
            0.09501250983763744,
            0.2816035507792589,
            0.45801677765722737,
            0.6178762444026438,
            0.755404408355003,
            0.8656312023878318,
            0.9445750230732326,
            0.9894009349916499,
        ],
        weights: [
            0.1894506104550685,
            0.18260341504492358,
            0.16915651939500254,
            0.14959598881657674,
            0.12462897125553388,
            0.09515851168249279,
            0.062253523938647894,
            0.027152459411754096,
        ],
    },
];

/// Whether a positive quartic surely has no zero in the ellipse with foci ±1 whose semi-axes add up
/// to `clearance`. The error of an n-point rule then falls as `clearance`^(-2n).
#[inline(always)]
pub(crate) fn is_clear(quartic: &[f64; 5], clearance: f64) -> bool {
    margin(quartic, clearance) >= 0.0
}

/// The quartic's mean, less the most that its Chebyshev terms can reach on that ellipse.
#[inline(always)]
pub(crate) fn margin<R: Real>(&[c0, c1, c2, c3, c4]: &[R; 5], clearance: f64) -> R {
    let (mut margin, mut power) = (c0 + c2 * 0.5 + c4 * 0.375, 1.0);
    for coefficient in [c1 + c3 * 0.75, (c2 + c4) * 0.5, c3 * 0.25, c4 * 0.125] {
        power *= clearance;
        margin = margin - coefficient.magnitude() * (0.5 * (power + 1.0 / power));
    }
    margin
}

/// A walk over [0, 1] from left to right, in panels that can be halved.
#[derive(Clone, Copy)]
pub(crate) struct Panel {
    index: u64,
    depth: u32,
}

impl Panel {
    pub const WHOLE: Self = Self { index: 0, depth: 0 };

    /// How often the interval was halved to get this panel.
    #[inline(always)]
    pub fn depth(self) -> u32 {
        self.depth
    }

    #[inline(always)]
    pub fn radius(self) -> f64 {
        f64::from_bits(u64::from(1022 - self.depth) << 52)
    }

    #[inline(always)]
    pub fn centre(self) -> f64 {
        (2 * self.index as i64 + 1) as f64 * self.radius()
    }

    #[inline(always)]
    pub fn first_half(self) -> Self {
        Self { index: 2 * self.index, depth: self.depth + 1 }
    }

    /// The widest panel that starts where this one ends.
    #[inline(always)]
    pub fn next(self) -> Option<Self> {
        let levels = self.index.trailing_ones();
        (levels < self.depth).then(|| Self { index: (self.index + 1) >> levels, depth: self.depth - levels })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rules_are_exact_to_their_degree() {
        for rule in [&GAUSS_8[..], &GAUSS_16] {
            for power in 0..16 * rule.len() as i32 {
                let nodes = rule.iter().flat_map(|nodes| nodes.positions.iter().zip(nodes.weights));
                let integral: f64 = nodes.map(|(x, weight)| weight * x.powi(power)).sum();
                let exact = if power % 2 == 0 { 2.0 / f64::from(power + 1) } else { 0.0 };
                assert!((integral - exact).abs() < 1e-15, "x^{power}");
            }
        }
    }
}
