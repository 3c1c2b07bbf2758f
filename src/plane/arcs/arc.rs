//! Circular arcs, pairs of them that join two tangents, and how near a cubic keeps to one.

use crate::math::polynomial::{evaluate, roots};
use crate::math::real::unit_scale;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

#[derive(Clone, Copy)]
pub(crate) struct Arc {
    pub ends: [Vector<2>; 2],
    /// The tangent of a quarter of its angle, positive if it turns left.
    pub bulge: f64,
}

impl Arc {
    pub fn line(from: Vector<2>, to: Vector<2>) -> Self {
        Self { ends: [from, to], bulge: 0.0 }
    }

    /// Two tangent arcs from one point and unit tangent to another, of which the first has this `share` of their
    /// chords. None if either would be over a half circle, or have no length.
    pub fn pair(
        [start, end]: [Vector<2>; 2],
        [leaving, arriving]: [Vector<2>; 2],
        share: f64,
    ) -> Option<[Self; 2]> {
        let (chord, half_tangent) =
            (end - start, |from: Vector<2>, to: Vector<2>| from.wedge(to) / (1.0 + from.dot(to)));
        let halfway = |tangent: Vector<2>| (tangent + chord.unit()).unit();
        // All possible joints lie on one arc between the ends, which has this bulge to the left.
        let (bulge, lean) = (half_tangent(halfway(arriving), halfway(leaving)), 2.0 * share - 1.0);
        let way = chord * (1.0 + bulge * bulge * lean) + chord.left() * (bulge * (1.0 - lean));
        let joint = start + way * (share / (1.0 + bulge * bulge * lean * lean));
        let pair = [
            Self { ends: [start, joint], bulge: half_tangent(leaving, (joint - start).unit()) },
            Self { ends: [joint, end], bulge: half_tangent((end - joint).unit(), arriving) },
        ];
        let is_sound = |arc: &Self| arc.bulge.abs() <= 1.0 && arc.ends[0] != arc.ends[1];
        (pair.iter().all(is_sound)
            && [leaving, arriving].into_iter().all(|tangent| halfway(tangent) != Vector::ZERO))
        .then_some(pair)
    }

    /// The unit tangent at its start, 0, or at its end, 1.
    pub fn tangent(&self, end: usize) -> Vector<2> {
        let (along, bulge) =
            ((self.ends[1] - self.ends[0]).unit(), if end == 0 { -self.bulge } else { self.bulge });
        (along * (1.0 - bulge * bulge) + along.left() * (2.0 * bulge)) * (1.0 / (1.0 + bulge * bulge))
    }

    /// Whether all of a cubic lies within `tolerance` of the arc.
    pub fn holds(&self, cubic: &Cubic<2>, tolerance: f64) -> bool {
        let scale = unit_scale((self.ends[1] - self.ends[0]).extent().max(cubic.size()));
        let (cubic, chord, tolerance) =
            (cubic.seen_from(self.ends[0], scale), (self.ends[1] - self.ends[0]) * scale, tolerance * scale);
        let powers = cubic.powers();
        let powers = [powers.start, powers.linear, powers.square * -1.0, powers.cubic];

        // For a point d to the right of the circle, this is d + κd²/2. It serves for a line too.
        let (half_curvature, normal) =
            (2.0 * self.bulge / ((1.0 + self.bulge * self.bulge) * chord.norm()), self.tangent(0).left());
        let mut level = [0.0; 7];
        for (i, &term) in powers.iter().enumerate() {
            level[i] -= term.dot(normal);
            powers
                .iter()
                .enumerate()
                .for_each(|(j, &other)| level[i + j] += half_curvature * term.dot(other));
        }
        let radial = 0.99 * tolerance;
        // Inward, the band stops at the centre.
        let level_at =
            |d: f64| if half_curvature * d < -0.5 { f64::INFINITY * d } else { d + half_curvature * d * d };

        // It may pass the arc's ends by the little that the band leaves of the tolerance.
        let past = |end: usize| {
            let outward = self.tangent(end) * if end == 0 { -1.0 } else { 1.0 };
            let mut along = powers.map(|term| term.dot(outward));
            along[0] -= chord.dot(outward) * end as f64;
            along
        };
        stays_between(&level, level_at(-radial), level_at(radial))
            && (0..2).all(|end| stays_between(&past(end), f64::NEG_INFINITY, 0.005 * tolerance))
    }
}

/// Whether a polynomial does for u in [0, 1].
fn stays_between<const N: usize>(coefficients: &[f64; N], low: f64, high: f64) -> bool {
    let is_between = |&u: &f64| (low..=high).contains(&evaluate(coefficients, u));
    let slope: [f64; N] = std::array::from_fn(|power| coefficients[power] * power as f64);
    [0.0, 0.5, 1.0].iter().all(is_between) && roots(&slope[1..], 0.0, 1.0).iter().all(is_between)
}
