//! The best parabola through three points (Benoit, sections 2 to 5).

use std::f64::consts::PI;

use super::curvature::curvature;
use super::energy::Energy;
use super::root::{Chord, Objective, Root};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{RESOLUTION, check_derivative, check_parameter, check_points};
use crate::math::real::unit_scale;
use crate::math::vector::{Vector, assert_dimension};

/// Under this squared speed across the axis, the logarithmic term of the length is lost in rounding. It is
/// left out, as its argument could overflow.
const NEGLIGIBLE_ACROSS: f64 = 1e-40;

/// The parabola with r(0) = p1, r(T) = p2 and r(1) = p3, for the T that makes an [`Objective`] least.
///
/// ```
/// use meqspline::{Objective, Parabola};
///
/// let arch = Parabola::through([[0.0, 0.0], [0.5, 1.0], [1.0, 0.0]], Objective::Energy)?;
/// assert_eq!(arch.root(), 0.5);
/// assert_eq!(arch.derivative(0.5, 1)?, [1.0, 0.0]);
/// # Ok::<(), meqspline::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Parabola<const D: usize> {
    first: Vector<D>,
    last: Vector<D>,
    root: f64,
    /// r'(T).
    tangent: Vector<D>,
    /// a1, the coefficient of t².
    lead: Vector<D>,
    /// a2 × a1 once both are multiplied by `scale`; zero for points on a line.
    area: Vector<D>,
    scale: f64,
    doubles_back: bool,
}

impl<const D: usize> Parabola<D> {
    /// Fails on a coordinate that is not finite or passes 1e150, and if p2 repeats p1 or p3.
    pub fn through(points: [[f64; D]; 3], objective: Objective) -> Result<Self> {
        assert_dimension::<D>();
        check_points("three_points", &points)?;
        let [p1, p2, p3] = points.map(Vector);
        let (d1, d2) = (Chord::between(p1, p2), Chord::between(p2, p3));
        if let Some(side) = [d1, d2].iter().position(|chord| chord.length <= RESOLUTION) {
            let cure = "it repeats the point before it; a parabola needs neighbours more than 1e-150 apart";
            return Err(Error::new(ErrorKind::TooFewPoints, "three_points", cure).at(side + 1));
        }
        let root = Root::solve(d1, d2, objective);
        let (t, rest) = (root.t(), root.complement());
        let doubles_back = d1.vector.dot(d2.vector) < 0.0;

        // The area is taken from exact chords, as it cancels when they nearly line up.
        let scale = unit_scale(d1.length.max(d2.length));
        let exact1 = (p2.extended() - p1.extended()).times(scale).times(1.0 / t);
        let exact2 = (p3.extended() - p2.extended()).times(scale).times(1.0 / rest);
        let area = exact1.cross(exact2).rounded();
        let is_line = area.norm() <= f64::EPSILON * exact1.rounded().norm() * exact2.rounded().norm();
        let lead = (exact2 - exact1).rounded() * (1.0 / scale);
        Ok(Self {
            first: p1,
            last: p3,
            root: t,
            tangent: root.tangent(d1.vector, d2.vector, 1.0),
            lead: if is_line && !doubles_back { Vector::ZERO } else { lead },
            area: if is_line { Vector::ZERO } else { area },
            scale,
            doubles_back,
        })
    }

    /// T, the parameter of the middle point. It lies strictly between 0 and 1.
    pub fn root(&self) -> f64 {
        self.root
    }

    /// a1, a2 and a3 in r(t) = a1 t² + a2 t + a3.
    pub fn coefficients(&self) -> [[f64; D]; 3] {
        [self.lead.0, self.velocity(0.0).0, self.first.0]
    }

    /// The position at `t`, which may lie outside [0, 1].
    pub fn eval(&self, t: f64) -> Result<[f64; D]> {
        self.derivative(t, 0)
    }

    /// The position (`order` 0) or a derivative (1 to 3) at `t`.
    pub fn derivative(&self, t: f64, order: u32) -> Result<[f64; D]> {
        check_derivative(order)?;
        check_parameter(t)?;
        let value = match order {
            0 if t == 1.0 => self.last,
            0 => self.first + (self.last - self.first - self.lead * (1.0 - t)) * t,
            1 => self.velocity(t),
            2 => self.lead * 2.0,
            _ => Vector::ZERO,
        };
        Ok(value.0)
    }

    /// The curvature at `t`: in 2D positive in a left turn, in 3D never negative. It is 0 for points
    /// on a line.
    pub fn curvature(&self, t: f64) -> Result<f64> {
        check_parameter(t)?;
        if self.area == Vector::ZERO {
            return Ok(0.0);
        }
        Ok(curvature(self.area * 2.0, self.velocity(t).norm() * self.scale) * self.scale)
    }

    /// The energy, variation, bending and peak curvature of the whole, endless parabola, and the
    /// length from the first point to the last. All are closed forms.
    pub fn energy(&self) -> Energy {
        let length = self.length();
        let area = self.area.norm();
        if area == 0.0 {
            return if self.doubles_back { Energy::cusp(length) } else { Energy::straight(length) };
        }
        let lead = self.lead.norm() * self.scale;
        // The speed at the vertex is area / lead, and the turn there takes a time of `1 / rate`.
        let rate = lead * lead / area;
        let half_peak = rate * lead / area * self.scale;
        let energy = 0.75 * PI * half_peak / rate * half_peak;
        Energy {
            energy,
            variation: 3.75 * energy * rate * rate,
            bending: 8.0 / 3.0 * half_peak,
            length,
            max_curvature: 2.0 * half_peak,
        }
    }

    fn velocity(&self, t: f64) -> Vector<D> {
        self.tangent + self.lead * (2.0 * (t - self.root))
    }

    /// The paper's formula, arranged so that nothing cancels or divides by zero near a line.
    fn length(&self) -> f64 {
        let lead = self.lead * self.scale;
        let gain = 2.0 * lead.norm();
        if gain == 0.0 {
            return (self.last - self.first).norm();
        }
        // The velocity along the axis runs from `low` to `low + gain`; across it, it is constant.
        let (axis, mean) = (lead.unit(), (self.last - self.first) * self.scale);
        let (along, across) = (mean.dot(axis).abs(), mean.cross(axis).squared());
        let low = along - 0.5 * gain;
        let [slow, fast] = [low, low + gain].map(|x| (x * x + across).sqrt());
        let lean = 2.0 * along / (slow + fast);
        let base = if low < 0.0 { across / (slow - low) } else { low + slow };
        let logarithm = if across > NEGLIGIBLE_ACROSS { (gain * (1.0 + lean) / base).ln_1p() } else { 0.0 };
        0.5 * (0.5 * (slow + fast) + along * lean + across * logarithm / gain) / self.scale
    }
}
