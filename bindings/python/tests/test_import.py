"""Geometry that comes in, against SciPy and GEOS."""

import numpy as np
import pytest
import shapely
from meqspline import Spline, contains, join_curves
from scipy.interpolate import BSpline, make_interp_spline

SQUARE = [[0, 0, 0], [10, 0, 0], [10, 10, 0], [0, 10, 0]]


@pytest.mark.parametrize("degree", [1, 2, 3, 5])
def test_scipys_periodic_splines_come_in_closed(degree):
    points = np.random.default_rng(degree).normal(size=(12, 3))
    theirs = make_interp_spline(np.arange(13), np.vstack([points, points[:1]]), degree, bc_type="periodic")
    ours = Spline.from_bspline(*theirs.tck, tolerance=1e-6 if degree > 3 else None)
    t = np.linspace(0, 12, 2000)
    assert ours.is_closed and ours.domain == (0, 12)
    assert np.linalg.norm(ours(t) - theirs(t), axis=1).max() <= (1e-6 if degree > 3 else 1e-13)


def test_weights_need_a_tolerance_and_keep_it():
    random, knots, t = np.random.default_rng(1), np.arange(14), np.linspace(3, 10, 2000)
    controls, weights = random.normal(size=(10, 2)), random.uniform(0.2, 5, 10)
    theirs = BSpline(knots, controls * weights[:, None], 3)(t) / BSpline(knots, weights, 3)(t)[:, None]
    assert np.hypot(*(Spline.from_bspline(knots, controls, 3, weights, 1e-5)(t) - theirs).T).max() <= 1e-5
    assert Spline.from_bspline(knots, controls, 3, weights=[]).segment_count == 7
    for settings, words in [
        ((weights, None), "tolerance"),
        ((weights[1:], 1), "weights"),
        ((-weights, 1), r"\[0\]"),
    ]:
        with pytest.raises(ValueError, match=words):
            Spline.from_bspline(knots, controls, 3, *settings)


def test_loose_edges_are_joined_and_have_corners():
    edges = [Spline.from_arcs([SQUARE[index - 1], SQUARE[index]], 0.01) for index in [1, 3, 0, 2]]
    (square,) = join_curves(iter(edges), 0.01)
    t, angles = square.corners()
    assert t.tolist() == [0, 10, 20, 30] and angles.tolist() == [np.pi / 2] * 4
    assert square.inflections().shape == (0,) and join_curves([], 1) == []
    with pytest.raises(ValueError, match=r"curves\[1\].*dimension"):
        join_curves([square, square.transformed(shift=[0, 0, 1])], 0.01)


def test_a_curve_goes_into_space_and_back():
    square = Spline.from_arcs(SQUARE, 0.01, closed=True)
    upright = square.transformed([[1, 0], [0, 0], [0, 2]], [0, 7, 0])
    assert upright(20).tolist() == [10, 7, 20] and upright.transformed().dim == 3
    assert upright.transformed([[0, 0, 1], [1, 0, 0]]).area() == pytest.approx(-200)
    assert square.transformed(shift=[1, 2, 3])(10).tolist() == [11, 2, 3]
    for arguments in [(np.eye(3),), (np.eye(2), [1, 2, 3]), (None, 5)]:
        with pytest.raises(ValueError, match="shape"):
            square.transformed(*arguments)
    with pytest.raises(ValueError, match="2D only"):
        upright.inflections()


def test_contains_agrees_with_geos_and_keeps_the_shape_of_the_points():
    random = np.random.default_rng(2)
    vertices, points = random.integers(0, 30, (200, 2)), random.integers(0, 60, (50, 40, 2)) / 2
    tangle = Spline.from_arcs(np.column_stack([vertices, np.zeros(200)]), 1, closed=True)
    inside, is_clear = contains([tangle], points, fill="evenodd"), tangle.closest(points)[1] > 1e-12
    theirs = shapely.contains_xy(shapely.Polygon(vertices), points[..., 0], points[..., 1])
    assert inside.dtype == bool and np.array_equal(inside[is_clear], theirs[is_clear])
    assert not contains([tangle], [99, 0]) and contains([tangle], np.empty((0, 2))).shape == (0,)
