//! The cost of a segment, bending + price × length, and its derivatives by the Hermite tangents.

use crate::math::quadrature::GAUSS_16;
use crate::math::real::Real;
use crate::math::vector::Vector;

/// A segment with a chord of length 1, and what its bending and its length each cost.
#[derive(Clone, Copy)]
pub(super) struct UnitSegment<const D: usize, R> {
    pub chord: Vector<D, R>,
    pub tangents: [Vector<D, R>; 2],
    pub stiffness: R,
    pub tension: R,
}

#[derive(Clone, Copy)]
pub(super) struct Measures<R> {
    pub bending: R,
    pub length: R,
    /// The most that the velocity changes between abscissae, relative and squared. While this is small,
    /// no cusp can hide between them.
    pub roughness: R,
}

/// The derivatives of the cost, with the start tangent's components first.
pub(super) struct Derivatives<const N: usize, R> {
    pub gradient: [R; N],
    pub hessian: [[R; N]; N],
}

/// A place of the quadrature in [0, 1], and how much of each tangent's excess over the chord goes into the
/// velocity and the acceleration there.
#[derive(Clone, Copy)]
struct Abscissa {
    weight: f64,
    velocity: [f64; 2],
    acceleration: [f64; 2],
}

const ABSCISSAE: [Abscissa; 16] = {
    let mut abscissae = [Abscissa { weight: 0.0, velocity: [0.0; 2], acceleration: [0.0; 2] }; 16];
    let mut index = 0;
    while index < abscissae.len() {
        let u = 0.5 + 0.5 * GAUSS_16[index / 8].positions[index % 8];
        abscissae[index] = Abscissa {
            weight: 0.5 * GAUSS_16[index / 8].weights[index % 8],
            velocity: [(1.0 - u) * (1.0 - 3.0 * u), u * (3.0 * u - 2.0)],
            acceleration: [6.0 * u - 4.0, 6.0 * u - 2.0],
        };
        index += 1;
    }
    abscissae
};

/// The curve at one abscissa. The acceleration is `along` × velocity + `across`.
struct Motion<const D: usize, R> {
    velocity: Vector<D, R>,
    across: Vector<D, R>,
    along: R,
    /// The quadrature weight over the speed, and 1 over the squared speed.
    slowness: R,
    inverse: R,
}

impl<const D: usize, R: Real> UnitSegment<D, R> {
    #[inline(always)]
    pub fn cost(&self, measures: Measures<R>) -> R {
        self.stiffness * measures.bending + self.tension * measures.length
    }

    #[inline(always)]
    pub fn measures(&self) -> Measures<R> {
        let zero = self.stiffness.constant(0.0);
        let mut measures = Measures { bending: zero, length: zero, roughness: zero };
        for abscissa in &ABSCISSAE {
            self.motion(abscissa, &mut measures);
        }
        measures
    }

    #[inline(always)]
    fn motion(&self, abscissa: &Abscissa, total: &mut Measures<R>) -> Motion<D, R> {
        let (start, end) = (self.tangents[0] - self.chord, self.tangents[1] - self.chord);
        let velocity = self.chord + (start.times(abscissa.velocity[0]) + end.times(abscissa.velocity[1]));
        let acceleration = start.times(abscissa.acceleration[0]) + end.times(abscissa.acceleration[1]);
        let squared = velocity.squared();
        let (inverse, step) = (squared.inverse(), squared.square_root() * abscissa.weight);
        let along = velocity.dot(acceleration) * inverse;
        let across = acceleration - velocity * along;
        let slowness = step * inverse;
        total.bending = total.bending + across.squared() * (slowness * inverse);
        total.length = total.length + step;
        total.roughness =
            total.roughness.greater(acceleration.squared() * inverse * (abscissa.weight * abscissa.weight));
        Motion { velocity, across, along, slowness, inverse }
    }

    /// The integrand is |n|² / |v|³ and |v|, where n is the acceleration a across the velocity v.
    /// `N` is twice `D`.
    #[inline(always)]
    pub fn expand<const N: usize>(&self) -> (Measures<R>, Derivatives<N, R>) {
        let zero = self.stiffness.constant(0.0);
        let mut measures = Measures { bending: zero, length: zero, roughness: zero };
        let (mut gradient, mut hessian) = ([zero; N], [[zero; N]; N]);
        for abscissa in &ABSCISSAE {
            let Motion { velocity: v, across: n, along: g, slowness, inverse } =
                self.motion(abscissa, &mut measures);
            let (w, pull) = (self.stiffness * slowness * inverse * 2.0, self.tension * slowness);
            let (wg, bend) = (w * g, w * n.squared() * inverse);
            let (by_a, by_v) = (n * w, v * (pull - bend * 1.5) - n * wg);
            let sideways = wg * g + pull - bend * 7.5;
            let (unit, scaled) = (v * inverse, by_a * inverse);

            let [mut aa, mut av, mut vv] = [[[zero; D]; D]; 3];
            for i in 0..D {
                for j in 0..D {
                    let (low, high) = (i.min(j), i.max(j));
                    let projector =
                        if i == j { -(unit.0[i] * v.0[i]) + 1.0 } else { -(unit.0[low] * v.0[high]) };
                    let (nv, vn) = (scaled.0[i] * v.0[j], scaled.0[j] * v.0[i]);
                    aa[i][j] = w * projector;
                    av[i][j] = -(wg * projector + vn + nv * 3.0);
                    let mixed = scaled.0[low] * v.0[high] + scaled.0[high] * v.0[low];
                    vv[i][j] = sideways * projector - scaled.0[low] * n.0[high] + mixed * (g * 4.0);
                }
                vv[i][i] = vv[i][i] + bend * 6.0;
            }

            let (e, f) = (abscissa.velocity, abscissa.acceleration);
            for row in 0..N {
                let (x, i) = (row / D, row % D);
                gradient[row] = gradient[row] + (by_v.0[i] * e[x] + by_a.0[i] * f[x]);
                for column in 0..N {
                    let (y, j) = (column / D, column % D);
                    if column >= row {
                        let mixed = av[i][j] * (f[x] * e[y]) + av[j][i] * (e[x] * f[y]);
                        hessian[row][column] = hessian[row][column]
                            + (vv[i][j] * (e[x] * e[y]) + aa[i][j] * (f[x] * f[y]) + mixed);
                    }
                }
            }
        }
        for row in 0..N {
            for column in 0..row {
                hessian[row][column] = hessian[column][row];
            }
        }
        (measures, Derivatives { gradient, hessian })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn derivatives_match_finite_differences() {
        let at = |variable: usize, step: f64| {
            let mut tangents = [Vector([0.9, 0.7, -0.2]), Vector([1.2, -0.3, 0.5])];
            tangents[variable / 3].0[variable % 3] += step;
            let segment =
                UnitSegment { chord: Vector([1.0, 0.0, 0.0]), tangents, stiffness: 0.7, tension: 1.9 };
            let (measures, derivatives) = segment.expand::<6>();
            (segment.cost(measures), derivatives)
        };
        let (_, exact) = at(0, 0.0);
        for i in 0..6 {
            let ((ahead, ahead_slopes), (behind, behind_slopes)) = (at(i, 1e-6), at(i, -1e-6));
            assert!(((ahead - behind) / 2e-6 - exact.gradient[i]).abs() < 1e-7);
            for j in 0..6 {
                let curve = (ahead_slopes.gradient[j] - behind_slopes.gradient[j]) / 2e-6;
                assert!((curve - exact.hessian[i][j]).abs() < 1e-7, "{i} {j}");
            }
        }
    }
}
