//! What can be told at once about two plane cubics of a size near 1, to within a `reach`.

use crate::math::polynomial::refine;
use crate::math::real::Real;
use crate::math::vector::Vector;
use crate::segment::cubic::Cubic;

pub(super) enum Verdict {
    Apart,
    /// They cross once, at these two u.
    Cross([f64; 2]),
    /// They lie together from one pair of u to another.
    Together([[f64; 2]; 2]),
    Unclear,
}

pub(super) fn compare(a: &Cubic<2>, b: &Cubic<2>, reach: f64) -> Verdict {
    if clearance(a, b, reach) > reach {
        return Verdict::Apart;
    }
    let at_point = |(u, distance): (f64, f64), ends: fn(f64) -> [[f64; 2]; 2]| {
        if distance <= 2.0 * reach { Verdict::Together(ends(u)) } else { Verdict::Apart }
    };
    if a.size() <= reach {
        at_point(b.closest(a.derivative(0.5, 0)), |v| [[0.0, v], [1.0, v]])
    } else if b.size() <= reach {
        at_point(a.closest(b.derivative(0.5, 0)), |u| [[u, 0.0], [u, 1.0]])
    } else if are_transversal(a, b, reach) {
        crossing(a, b, reach).map_or(Verdict::Unclear, Verdict::Cross)
    } else {
        side_by_side(a, b, reach)
    }
}

/// The least and the greatest.
fn spread<const N: usize>(values: [f64; N]) -> [f64; 2] {
    values.into_iter().fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], value| {
        [low.lesser(value), high.greater(value)]
    })
}

/// Bounds of the cubic's component along `axis`.
fn shadow(cubic: &Cubic<2>, axis: Vector<2>) -> [f64; 2] {
    let (start, end) = (cubic.p0.dot(axis), cubic.p1.dot(axis));
    spread([start, start + cubic.v0.dot(axis) * (1.0 / 3.0), end - cubic.v1.dot(axis) * (1.0 / 3.0), end])
}

/// The width of the widest strip between their hulls that runs along or across the chord of either. It is negative
/// if there is none. Once one is wider than `enough`, no more are tried.
pub(in crate::plane) fn clearance(a: &Cubic<2>, b: &Cubic<2>, enough: f64) -> f64 {
    let controls = [a.controls(), b.controls()];
    let across = |axis: Vector<2>| {
        let [[low, high], [other_low, other_high]] =
            controls.map(|all| spread(all.map(|control| control.dot(axis))));
        (other_low - high).greater(low - other_high)
    };
    let mut widest = f64::NEG_INFINITY;
    for cubic in [a, b] {
        let along = if cubic.p0 == cubic.p1 { Vector([1.0, 0.0]) } else { (cubic.p1 - cubic.p0).unit() };
        widest = widest.greater(across(along)).greater(across(along.left()));
        if widest > enough {
            break;
        }
    }
    widest
}

/// Whether each runs from one side of the other's hull to the other side.
pub(super) fn must_cross(a: &Cubic<2>, b: &Cubic<2>) -> bool {
    let spans = |own: &Cubic<2>, other: &Cubic<2>| {
        let across = (other.p1 - other.p0).left();
        let ([low, high], [first, last]) =
            (shadow(other, across), spread([own.p0.dot(across), own.p1.dot(across)]));
        first < low && high < last
    };
    spans(a, b) && spans(b, a)
}

/// Whether no tangent of one is parallel to any of the other. Then they meet at most once.
pub(in crate::plane) fn are_transversal(a: &Cubic<2>, b: &Cubic<2>, reach: f64) -> bool {
    let side = (a.p1 - a.p0).wedge(b.p1 - b.p0).signum();
    let moving =
        |cubic: &Cubic<2>| cubic.hodograph().into_iter().filter(|&velocity| velocity != Vector::ZERO);
    moving(a).all(|own| {
        moving(b).all(|other| side * own.wedge(other) > 4.0 * reach * own.extent().greater(other.extent()))
    })
}

/// Newton's method, from where the chords cross.
pub(in crate::plane) fn crossing(a: &Cubic<2>, b: &Cubic<2>, reach: f64) -> Option<[f64; 2]> {
    let (mut place, mut gap, mut rates) = ([0.0; 2], b.p0 - a.p0, [a.p1 - a.p0, b.p1 - b.p0]);
    for _ in 0..12 {
        let (steps, area) = ([gap.wedge(rates[1]), gap.wedge(rates[0])], rates[0].wedge(rates[1]));
        let next = [0, 1].map(|side| (place[side] + steps[side] / area).greater(0.0).lesser(1.0));
        let is_settled = next == place || gap.extent() <= 1e-3 * reach;
        (place, gap) = (next, b.derivative(next[1], 0) - a.derivative(next[0], 0));
        rates = [a.derivative(place[0], 1), b.derivative(place[1], 1)];
        if is_settled {
            break;
        }
    }
    (gap.extent() <= reach).then_some(place)
}

/// Compares them as graphs over the chord of `a`. The bound on their gap is of the fourth order, so curves
/// that overlap or nearly do need few cuts.
fn side_by_side(a: &Cubic<2>, b: &Cubic<2>, reach: f64) -> Verdict {
    let along = (a.p1 - a.p0).unit();
    let is_graph = |cubic: &Cubic<2>| {
        let run = (cubic.p1 - cubic.p0).dot(along);
        let is_gentle =
            |velocity: Vector<2>| along.wedge(velocity).abs() <= 0.5 * velocity.dot(along) * run.signum();
        run != 0.0 && cubic.hodograph().into_iter().all(is_gentle)
    };
    if !is_graph(a) || !is_graph(b) {
        return Verdict::Unclear;
    }
    let ([low, high], [other_low, other_high]) = (shadow(a, along), shadow(b, along));
    let ends = [low.greater(other_low), high.lesser(other_high)]
        .map(|x| [a, b].map(|cubic| param_at(cubic, along, x)));
    let [low, high] = gap(&a.part(ends[0][0], ends[1][0]), &b.part(ends[0][1], ends[1][1]), along);
    if low > reach || high < -reach {
        Verdict::Apart
    } else if low >= -2.0 * reach && high <= 2.0 * reach {
        Verdict::Together(ends)
    } else {
        Verdict::Unclear
    }
}

/// Where a cubic that only advances or only retreats along `axis` comes nearest to `x`.
fn param_at(cubic: &Cubic<2>, axis: Vector<2>, x: f64) -> f64 {
    let (start, end) = (cubic.p0.dot(axis), cubic.p1.dot(axis));
    let (share, below) = ((x - start) / (end - start), f64::from(start > end));
    if share <= 0.0 || share >= 1.0 {
        return f64::from(share >= 1.0);
    }
    refine(
        |u| (cubic.derivative(u, 0).dot(axis) - x, cubic.derivative(u, 1).dot(axis)),
        below,
        1.0 - below,
        share,
    )
}

/// Bounds of how far `a` lies to the left of `b`, for two graphs over the same stretch.
fn gap(a: &Cubic<2>, b: &Cubic<2>, along: Vector<2>) -> [f64; 2] {
    let ([low, high], [other_low, other_high]) = (shadow(a, along.left()), shadow(b, along.left()));
    let plain = [low - other_high, high - other_low];
    let [h0, h1, h2] = b.hodograph();
    let [slowest, fastest] = spread([h0, h1, h2].map(|velocity| velocity.dot(along)));
    if slowest <= 0.0 {
        return plain;
    }
    // The difference at equal u, taken across the tangent of b: a quintic, by its Bernstein coefficients.
    let (d0, d3) = (a.p0 - b.p0, a.p1 - b.p1);
    let (d1, d2) = (d0 + (a.v0 - b.v0) * (1.0 / 3.0), d3 - (a.v1 - b.v1) * (1.0 / 3.0));
    let [least, most] = spread([
        h0.wedge(d0),
        0.6 * h0.wedge(d1) + 0.4 * h1.wedge(d0),
        0.3 * h0.wedge(d2) + 0.6 * h1.wedge(d1) + 0.1 * h2.wedge(d0),
        0.1 * h0.wedge(d3) + 0.6 * h1.wedge(d2) + 0.3 * h2.wedge(d1),
        0.4 * h1.wedge(d3) + 0.6 * h2.wedge(d2),
        h2.wedge(d3),
    ]);
    // The rest of the difference lies along b, and shifts its parameter by at most `lag`. `bend` allows for how far b
    // curves away from its tangent over that shift.
    let lag = spread([d0, d1, d2, d3].map(|difference| difference.dot(along).abs()))[1] / slowest;
    let bend = spread([2.0 * h0.wedge(h1), h0.wedge(h2), 2.0 * h1.wedge(h2)].map(f64::abs))[1] / slowest
        * 0.5
        * lag
        * lag;
    let [low, high] = spread([least / slowest, least / fastest, most / slowest, most / fastest]);
    [(low - bend).greater(plain[0]), (high + bend).lesser(plain[1])]
}
