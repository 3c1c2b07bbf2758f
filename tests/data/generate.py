"""Writes roots.csv and segments.csv with mpmath, straight from the definitions."""

import math
import random
from itertools import pairwise
from pathlib import Path

import mpmath as mp

mp.mp.dps = 60
RANDOM = random.Random(1)


def vector(values):
    return mp.matrix([mp.mpf(value) for value in values])


def dot(a, b):
    return sum(x * y for x, y in zip(a, b, strict=True))


def cross(a, b):
    return mp.matrix([a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]])


def bisect(function, low, high):
    rising = function(high) > 0
    for _ in range(190):
        middle = (low + high) / 2
        low, high = (low, middle) if (function(middle) > 0) == rising else (middle, high)
    return low


def gaussian(size=1.0):
    return [size * RANDOM.gauss(0, 1) for _ in range(3)]


def root_row():
    scale, ratio = 10 ** RANDOM.uniform(-100, 100), 10 ** RANDOM.choice([0, 0, -1, -3, -12, 1, 6, 12])
    first, noise = gaussian(scale), gaussian(scale * RANDOM.choice([1, 1, 1e-4, 1e-9, 0]))
    turn = RANDOM.choice([-1, 1])
    points = [
        [-x for x in first],
        [0.0] * 3,
        [ratio * (turn * x + n) for x, n in zip(first, noise, strict=True)],
    ]
    near, whole = -vector(points[0]), vector(points[2]) - vector(points[0])

    def root(power):
        def slope(t):
            miss = whole * t - near
            return 2 * power * dot(miss, whole) * t * (1 - t) - dot(miss, miss) * (1 - 2 * t)

        return bisect(slope, mp.mpf(0), mp.mpf(1))

    roots = [root(power) for power in (2, mp.mpf(4) / 3, mp.mpf(3) / 2)]
    a1 = (near - whole * roots[0]) / (roots[0] ** 2 - roots[0])
    a2 = whole - a1
    vertex = min(max(-dot(a1, a2) / (2 * dot(a1, a1) + mp.mpf(10) ** -900), 0), 1)
    length = scale * mp.quad(lambda t: mp.norm(2 * t * a1 + a2) / scale, [0, vertex, 1])
    return [*(x for point in points for x in point), *roots, length]


def product(a, b):
    return [
        sum(a[i] * b[k - i] for i in range(len(a)) if 0 <= k - i < len(b)) for k in range(len(a) + len(b) - 1)
    ]


def near_zeros(terms):
    """Break points that close in on where a vector quadratic is nearly zero."""
    squared = [
        sum(column)
        for column in zip(
            *(product([term[axis] for term in terms], [term[axis] for term in terms]) for axis in range(3)),
            strict=True,
        )
    ]
    while len(squared) > 1 and abs(squared[-1]) < 1e-50:
        squared.pop()
    zeros = mp.polyroots([squared[0] + mp.mpf(10) ** -50, *squared[1:]][::-1], maxsteps=4000, extraprec=600)
    return {mp.re(z) + side * abs(mp.im(z)) * 4**k for z in zeros for side in (-1, 1) for k in range(-1, 45)}


def segment_row(p1, v0, v1):
    chord, start, end = vector(p1), vector(v0), vector(v1)
    terms = [start, 6 * chord - 4 * start - 2 * end, 3 * (start + end) - 6 * chord]
    turning = [cross(terms[0], terms[1]), 2 * cross(terms[0], terms[2]), cross(terms[1], terms[2])]
    is_planar = p1[2] == v0[2] == v1[2] == 0
    breaks = near_zeros(terms) | (set() if is_planar else near_zeros(turning))
    breaks = sorted({mp.mpf(k) / 16 for k in range(17)} | {t for t in breaks if 0 < t < 1})

    def sample(t):
        v, a = terms[0] + (terms[1] + terms[2] * t) * t, terms[1] + terms[2] * 2 * t
        speed, turn = mp.norm(v), mp.norm(cross(v, a))
        rate = dot(cross(v, a), cross(v, 2 * terms[2])) / turn / speed**3 - 3 * turn * dot(v, a) / speed**5
        return turn / speed**3, rate, speed

    nodes = mp.calculus.quadrature.GaussLegendre(mp.mp).calc_nodes(4, 200)
    samples = [
        ((a + b) / 2 + x * (b - a) / 2, w * (b - a) / 2) for a, b in pairwise(breaks) for x, w in nodes
    ]
    samples = sorted((t, w, *sample(t)) for t, w in samples)
    peaks = [bisect(lambda t: sample(t)[1], a[0], b[0]) for a, b in pairwise(samples) if a[3] > 0 > b[3]]
    return [
        *p1,
        *v0,
        *v1,
        sum(w * kappa**2 for _, w, kappa, _, _ in samples),
        sum(w * rate**2 for _, w, _, rate, _ in samples),
        sum(w * kappa**2 * speed for _, w, kappa, _, speed in samples),
        sum(w * speed for _, w, _, _, speed in samples),
        max(sample(t)[0] for t in [mp.mpf(0), mp.mpf(1), *peaks]),
    ]


def segments():
    for index in range(48):
        p1, v0, v1 = gaussian(), gaussian(), gaussian()
        small = 10.0 ** -(1 + index // 4)
        kind, u = index % 4, RANDOM.uniform(0.1, 0.9)
        if kind == 0:  # nearly a cusp at u
            miss = gaussian(small)
            p1 = [
                (m - a * (1 - u) * (1 - 3 * u) - b * u * (3 * u - 2)) / (6 * u * (1 - u))
                for m, a, b in zip(miss, v0, v1, strict=True)
            ]
        elif kind == 1:  # nearly at rest at an end
            v1 = gaussian(small)
        elif kind == 2:  # nearly straight
            v0, v1 = (
                [x * (0.5 + u) + small * n for x, n in zip(p1, gaussian(), strict=True)] for _ in range(2)
            )
        else:  # nearly planar, with an inflection
            p1, v0, v1 = [1.0, 0.0, 0.0], [1.0, math.exp(v0[0]), small], [0.7, math.exp(v1[0]), 0.0]
        yield p1, v0, v1
        yield [*p1[:2], 0.0], [*v0[:2], 0.0], [*v1[:2], 0.0]


def write(name, header, rows):
    lines = [header, *(",".join(repr(float(value)) for value in row) for row in rows)]
    Path(__file__).with_name(name).write_text("\n".join(lines) + "\n")


write(
    "roots.csv",
    "x1,y1,z1,x2,y2,z2,x3,y3,z3,t_energy,t_variation,t_bending,arc_length",
    [root_row() for _ in range(160)],
)
write(
    "segments.csv",
    "p1x,p1y,p1z,v0x,v0y,v0z,v1x,v1y,v1z,energy,variation,bending,length,max_curvature",
    [segment_row(*segment) for segment in segments()],
)
