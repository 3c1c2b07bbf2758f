"""Every public name and keyword that release b602ddf added to the Python layer. Never edit this file."""

import pickle
from pathlib import Path

import meqspline as meq
import numpy as np

ARCH = [[0, 0], [1, 2], [3, 3], [6, 2.5], [8, 0]]
ELL = [[0, 0], [1, 0.01], [2, 0], [2.01, 1], [2, 2]]
TOLERANCE = 1e-4


def distances(spline, points):
    return spline.closest(points)[1]


def square(low, high):
    corners = [[low, low], [high, low], [high, high], [low, high]]
    return meq.Spline(corners, closed=True, constraints=dict.fromkeys(range(4), meq.Line(corner=True)))


def has_area(region, expected):
    return isinstance(region, list) and abs(sum(curve.area() for curve in region) - expected) < 0.02


arch = meq.Spline(ARCH, method="smooth_taut")
assert np.allclose(distances(arch, ARCH), 0) and arch.curvature(np.linspace(*arch.domain)).max() < 1e-8
assert arch.dim == 2 and arch.segment_count == len(arch.beziers()) and "Spline" in repr(arch)
arcs = arch.arcs(tolerance=0.01, resolution=0.001)[:, :2]
assert np.allclose(arcs, arcs.round(3), rtol=0, atol=1e-9) and distances(arch, arcs).max() <= 0.01
assert arch.arcs(0.01, None).shape[1] == 3

triangle = meq.fit(ELL, 0.1, True, [2], None, True, None, None)
assert triangle.is_closed and distances(triangle, [1, 1]) <= 0.1
aimed = meq.fit(ELL, 0.1, corner_angle=1, polyline=False, start_direction=[5, 0], end_direction=[0, 5])
leaving, arriving = aimed(aimed.domain, 1)
assert len(aimed.c1_pieces()) == 2 and leaving[0] > 0 < arriving[1]
assert np.allclose([leaving[1], arriving[0]], 0)

nested, line = [square(0, 4), square(1, 3)], meq.Spline([[0, 0], [5, 0]])
outline, hole = meq.offset_region(curves=iter(nested), distance=0, tolerance=TOLERANCE, fill="evenodd")
assert has_area([outline], 16) and has_area([hole], -4) and meq.offset_region(nested, -3, TOLERANCE) == []
for join, corners in [("round", np.pi), ("miter", 4), ("bevel", 2)]:
    assert has_area(meq.offset_region(nested, 1, TOLERANCE, "nonzero", join, 4, "round"), 32 + corners)
assert has_area(meq.offset_region(nested, 1, TOLERANCE, join="miter", miter_limit=1), 32 + 8 * (2**0.5 - 1))
for cap, ends in [("round", np.pi), ("butt", 0), ("square", 4)]:
    assert has_area(meq.offset_region([line], 1, TOLERANCE, cap=cap), 10 + ends)
for operation, area in [("union", 19), ("intersection", 1), ("difference", 15), ("xor", 18)]:
    assert has_area(meq.combine_regions(nested, [square(3, 5)], operation, TOLERANCE), area)
assert has_area(
    meq.combine_regions(a=nested, b=[], operation="union", tolerance=TOLERANCE, fill="evenodd"), 12
)

arch, fit, region = pickle.loads(Path(__file__).with_name("format-1-third.pickle").read_bytes())
assert np.allclose(distances(arch, ARCH), 0) and distances(fit, ELL).max() <= 0.1
assert has_area(region, 23 + np.pi / 4)
arch.move_point(2, [3, 4])
assert np.isclose(distances(arch, [3, 4]), 0)
print(f"meqspline {meq.__version__} runs the third release's program")
