//! How fair a curve is.

/// The measures of a curve. With a cusp, all but the length are infinite.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Energy {
    /// ∫κ² dt, each segment over its own t in [0, 1] as in the paper.
    pub energy: f64,
    /// ∫(dκ/dt)² dt, over the same t.
    pub variation: f64,
    /// ∫κ² ds, which does not depend on the parametrisation.
    pub bending: f64,
    /// The arc length.
    pub length: f64,
    /// The largest magnitude of the curvature. Like the integrals it leaves corners out;
    /// [`Spline::corners`](crate::Spline::corners) finds them.
    pub max_curvature: f64,
}

impl Energy {
    /// Bending times length: free of scale and parametrisation, and 4π² for a circle.
    pub fn score(&self) -> f64 {
        self.bending * self.length
    }

    pub(crate) fn straight(length: f64) -> Self {
        Self { length, ..Self::default() }
    }

    pub(crate) fn cusp(length: f64) -> Self {
        let infinite = f64::INFINITY;
        Self { energy: infinite, variation: infinite, bending: infinite, length, max_curvature: infinite }
    }
}
