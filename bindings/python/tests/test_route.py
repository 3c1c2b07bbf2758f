"""Routes, judged by GEOS."""

import pickle

import numpy as np
import pytest
import shapely
from meqspline import NoRouteError, route

HAIRPIN = [[0, 0], [30, 0], [30, 4], [0, 4]]


def test_a_route_keeps_its_corridor_radius_and_directions():
    curve = route(HAIRPIN, [0, 1, 1, 0.5], min_radius=1.5, start_direction=[3, 0], end_direction=[-1, 0])
    assert shapely.distance(shapely.LineString(HAIRPIN), shapely.points(curve.flatten(1e-4))).max() <= 1
    assert np.abs(curve.curvature(np.linspace(*curve.domain, 5000))).max() <= 1 / 1.5
    assert np.sign(curve(curve.domain, 1)).tolist() == [[1, 0], [-1, 0]]
    assert route(HAIRPIN, 1, closed=True).is_closed


def test_no_route_is_told_from_bad_input():
    with pytest.raises(NoRouteError, match=r"points\[[12]\].*radius") as caught:
        route(HAIRPIN, 1, min_radius=9)
    assert pickle.loads(pickle.dumps(caught.value)).index in (1, 2)
    for points, clearance in [(HAIRPIN, -1), (HAIRPIN, [1, 1]), (HAIRPIN, [[1]]), (np.eye(3), 1)]:
        with pytest.raises(ValueError, match=r"clearance|2D") as caught:
            route(points, clearance)
        assert not isinstance(caught.value, NoRouteError)


def test_the_closest_point_keeps_to_its_lane():
    curve, cars = route(HAIRPIN, 1), [[3, 2.5], [3, 1.5]]
    assert curve(curve.closest(cars)[0])[:, 1].round().tolist() == [4, 0]
    t, distances = curve.closest(cars, near=[0, curve.domain[1]])
    assert curve(t)[:, 1].round().tolist() == [0, 4]
    assert np.allclose(np.linalg.norm(curve(t) - cars, axis=1), distances)
    assert curve.closest(cars[0], near=0)[0] == curve.closest(cars, near=0)[0][0] == t[0]
    with pytest.raises(ValueError, match="near has shape"):
        curve.closest(cars, near=[0, 1, 2])
