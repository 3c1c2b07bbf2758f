"""Every public name and keyword that release 34db52a added to the Python layer. Never edit this file."""

import pickle

import meqspline as meq
import numpy as np

RECTANGLE = [[0, 0], [4, 0], [4, 3], [0, 3]]


def distances(spline, points):
    return spline.closest(points)[1]


assert isinstance(meq.Line(), meq.Constraint) and not meq.Line().corner
for method in ["smooth", "taut"]:
    spline = meq.Spline(RECTANGLE, method=method, closed=True)
    assert spline.is_closed and distances(spline, [1, 0]) > 0.01
    spline.constrain(0, meq.Line())
    assert np.isclose(distances(spline, [1, 0]), 0)

ell = [[0, 0], [1, 0.01], [2, 0], [2.01, 1], [2, 2]]
plain, closed = meq.fit(ell, 0.1), meq.fit(ell, 0.1, True, [2])
cornered = meq.fit(points=ell, tolerance=0.1, closed=False, corners=iter([-3]))
assert closed.is_closed and not plain.is_closed and np.isclose(distances(cornered, ell[2]), 0)
assert all(distances(spline, ell).max() <= 0.1 for spline in [plain, closed, cornered])

rectangle = meq.Spline(RECTANGLE, closed=True, constraints=dict.fromkeys(range(4), meq.Line(corner=True)))
part = rectangle.trim(start=1, end=5)
assert part.domain == (1, 5) and np.isclose(part.length(), 4) and len(rectangle.c1_pieces()) == 4
assert np.allclose([rectangle.area(), rectangle.reversed().area()], [12, -12])
assert np.isclose(meq.Spline.from_beziers(beziers=rectangle.beziers()).area(), 12)

stored = rectangle.to_bytes()
assert isinstance(stored, bytes)
for copy in [meq.Spline.from_bytes(data=stored), pickle.loads(pickle.dumps(rectangle))]:
    assert (copy.beziers() == rectangle.beziers()).all()
for piece in [meq.Parabola(RECTANGLE[:3]), meq.Hermite(*RECTANGLE)]:
    assert (pickle.loads(pickle.dumps(piece))(0.5) == piece(0.5)).all()

t, on_post = rectangle.intersect(other=meq.Spline([[1, -1], [1, 2]]))
assert len(t) == 1 and np.allclose([t, on_post], 1) and len(rectangle.intersect()[0]) == 0
assert np.allclose(rectangle.intersect_line(origin=[1, -1], direction=[0, 1]), [[1, 10], [1, 4]])

(outside,) = rectangle.offset(distance=-1, tolerance=1e-4)
assert rectangle.offset(2, 1e-4) == [] and abs(outside.area() - (12 + 14 + np.pi)) < 0.01
arcs = outside.arcs(tolerance=1e-3)
assert arcs.shape[1] == 3 and abs(distances(rectangle, arcs[:, :2]) - 1).max() <= 1e-4 + 1e-3
assert abs(4 * np.arctan(arcs[:-1, 2]).sum() - 2 * np.pi) < 0.1

rail = meq.Spline([[0, 0, 0], [2, 0, 0]])
assert np.allclose(rail.frames(t=1, first_normal=[1, 1, 0]), np.eye(3))
assert rail.frames([0, 2]).shape == (2, 3, 3)
print(f"meqspline {meq.__version__} runs the second release's program")
