import numpy as np
import pytest
from meqspline import fit
from scipy.interpolate import BSpline
from scipy.spatial import KDTree


def test_scipy_finds_the_export_within_the_tolerance_and_its_knots_simple():
    angles = np.linspace(0, 2 * np.pi, 500, endpoint=False)
    noise = np.random.default_rng(1).uniform(-0.01, 0.01, (500, 2))
    points = np.c_[3 * np.cos(angles), np.sin(angles)] + noise
    curve = fit(points, 0.02, closed=True)
    knots, controls, degree = curve.bspline()
    assert len(set(knots)) == len(knots) - 6 < 16
    dense = BSpline(knots, controls, degree)(np.linspace(*curve.domain, 100_000))
    assert KDTree(dense).query(points)[0].max() <= 0.02


def test_corners_may_count_from_the_end():
    points = [[0, 0, 0], [1, 0.01, 0], [2, 0, 0], [2.01, 1, 0], [2, 2, 0]]
    assert fit(points, 0.1, corners=np.array([-3])).points.tolist() == points[::2]
    with pytest.raises(ValueError, match="tolerance has the value 0"):
        fit(points, 0)


def test_each_option_reaches_the_library():
    ell = [[0, 0], [1, 0], [2, 0], [2, 1], [2, 2]]
    for angle in (0, 1):
        assert fit(ell, 0.01, corner_angle=angle).points.tolist() == ell[::2]
    along = fit(ell[::2], 0.01, polyline=True)
    assert along.closest([[1, 0], [2, 1]])[1].max() <= 0.01 < fit(ell[::2], 0.01).closest([[1, 0]])[1][0]
    joining = fit(ell, 0.1, start_direction=[0, -3], end_direction=np.array([2, 0]))
    assert np.sign(joining(joining.domain, 1)).tolist() == [[0, -1], [1, 0]]
    for wrong, message in [
        ({"corner_angle": 45}, "radians"),
        ({"start_direction": [1, 0, 0]}, "give 2 coordinates"),
        ({"end_direction": [1, 0], "closed": True}, "no ends"),
    ]:
        with pytest.raises(ValueError, match=message):
            fit(ell, 0.1, **wrong)
