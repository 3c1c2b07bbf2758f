//! Cubics that stand in for the parts of an outline, each with how far it may be off.

use super::job::REACH;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

/// Where the offset turns back it is drawn this much finer, so that its swallowtail truly crosses itself.
const CUSP_CARE: f64 = 256.0;

pub(super) struct Draft {
    pub cubic: Cubic<2>,
    pub error: f64,
    /// Whether it runs against the curve, as inside a bend tighter than the tool.
    pub is_backward: bool,
}

/// The offset of a cubic that keeps moving from u = `from` to `to`, by its ends and their derivatives.
pub(super) fn shifted(start: Vector<2>, source: &Cubic<2>, distance: f64, from: f64, to: f64) -> Draft {
    let (powers, velocity) = (source.powers(), source.velocity());
    let at = |share: f64| {
        let u = from + (to - from) * share;
        let (rate, pull) = (velocity.at(u), velocity.slope(u));
        let per_speed = 1.0 / rate.squared().sqrt();
        let stretch = 1.0 - distance * rate.wedge(pull) * per_speed * per_speed * per_speed;
        (
            start + (powers.derivative(u, 0) + rate.left() * (distance * per_speed)),
            rate * (stretch * (to - from)),
            stretch < 0.0,
        )
    };
    let ((p0, v0, starts_backward), (p1, v1, ends_backward)) = (at(0.0), at(1.0));
    let (cubic, mut error, mut has_cusp) =
        (Cubic { p0, p1, v0, v1 }, 0.0f64, starts_backward != ends_backward);
    for share in [0.25, 0.5, 0.75] {
        let (point, _, is_backward) = at(share);
        error = error.max((cubic.derivative(share, 0) - point).squared());
        has_cusp |= is_backward != starts_backward;
    }
    if starts_backward && !has_cusp && v0.unit().dot(v1.unit()) > 0.9 {
        return shortcut(p0, p1);
    }
    let error = (error.sqrt() - 4.0 * REACH).max(0.0) * if has_cusp { CUSP_CARE } else { 1.0 };
    Draft { cubic, error, is_backward: starts_backward && !has_cusp }
}

/// The clockwise arc between two unit normals that are at most a quarter turn apart.
pub(super) fn arc(centre: Vector<2>, radius: f64, normals: [Vector<2>; 2]) -> Draft {
    let middle = (normals[0] + normals[1]).unit();
    let bulge = (normals[0] - middle).norm() / (normals[0] + middle).norm();
    let ([p0, p1], [v0, v1]) = (
        normals.map(|normal| centre + normal * radius),
        normals.map(|normal| normal.left() * (-4.0 * bulge * radius)),
    );
    let cubed = bulge * bulge * bulge;
    Draft {
        cubic: Cubic { p0, p1, v0, v1 },
        error: radius * cubed * cubed * (2.0 / 27.0),
        is_backward: false,
    }
}

/// From one point to another, along the `headings` there.
pub(super) fn link([p0, p1]: [Vector<2>; 2], headings: [Vector<2>; 2]) -> Draft {
    if (p1 - p0).dot(headings[0] + headings[1]) < 0.0 {
        return shortcut(p0, p1);
    }
    let length = (p1 - p0).norm();
    Draft {
        cubic: Cubic { p0, p1, v0: headings[0] * length, v1: headings[1] * length },
        error: 0.0,
        is_backward: false,
    }
}

/// The chord in place of a backward stretch, or across an inner corner.
pub(super) fn shortcut(from: Vector<2>, to: Vector<2>) -> Draft {
    Draft { cubic: Cubic::straight(from, to), error: 0.0, is_backward: true }
}
