from itertools import pairwise

import numpy as np
import pytest
import shapely
from meqspline import Corner, Spline, combine_regions, offset_region
from numpy.testing import assert_allclose


def outlines(count):
    random = np.random.default_rng(16)
    while count:
        angles = np.sort(random.uniform(0, 2 * np.pi, random.integers(6, 17)))
        points = np.c_[np.cos(angles), np.sin(angles)] * random.uniform(40, 100, (len(angles), 1))
        corners = {index: Corner() for index in range(len(points)) if random.random() < 0.2}
        method = random.choice(["min_energy", "smooth", "taut"])
        spline = Spline(points, closed=True, method=method, constraints=corners)
        if shapely.LinearRing(spline.flatten(1e-4)).is_simple:
            count -= 1
            yield spline, random.choice([-1, 1]) * random.uniform(1, 50)


def test_offsets_enclose_what_geos_buffers_do():
    parts = set()
    for spline, distance in outlines(300):
        outward = -distance * np.sign(spline.area())
        ours = shapely.Polygon()
        for path in (paths := spline.offset(distance, 1e-3)):
            assert path.is_closed
            assert_allclose(spline.closest(path.divide(200)[0])[1], abs(distance), atol=1e-3, rtol=0)
            ours ^= shapely.make_valid(shapely.Polygon(path.flatten(1e-3)), method="structure")
        # GEOS simplifies its input by a hundredth of the distance and more. Where we differ, its own
        # distances must side with us.
        source = shapely.Polygon(spline.flatten(1e-3))
        difference = ours ^ source.buffer(outward, quad_segs=64)
        assert difference.area <= 0.01 * abs(distance) * source.length
        for point in shapely.point_on_surface(shapely.get_parts(difference.buffer(-0.005))):
            if not point.is_empty:
                outside = source.exterior.distance(point) * (-1 if source.contains(point) else 1)
                assert ours.contains(point) == (outside < outward)
        parts.add(len(paths))
    assert parts >= {0, 1, 2}


def test_intersections_are_those_of_geos():
    splines = [spline for spline, _ in outlines(30)]
    for a, b in pairwise(splines):
        s, t = a.intersect(b)
        theirs = shapely.LinearRing(a.flatten(1e-5)) & shapely.LinearRing(b.flatten(1e-5))
        assert len(s) == shapely.get_num_geometries(theirs) * (not theirs.is_empty)
        assert_allclose(a(s), b(t), atol=1e-10)
        assert len(a.intersect()[0]) == 0


def test_results_have_the_stated_shapes():
    line, rail = Spline([[0, 0], [4, 0]]), Spline([[0, 0, 0], [1, 0, 0]])
    assert_allclose(line.intersect_line([3, 4], [0, 2]), [[3], [-2]])
    assert_allclose(line.intersect(line), [[0, 4], [0, 4]])
    assert line.offset(2, 0.01)[0].arcs(0.01).tolist() == [[0, 2, 0], [4, 2, 0]]
    assert_allclose(rail.frames([0, 1], first_normal=[5, 1, 0]), [np.eye(3)] * 2, atol=1e-15)
    assert rail.frames(0.5).shape == (3, 3)
    for call in [lambda: rail.arcs(1), lambda: line.intersect(rail), lambda: line.frames(0)]:
        with pytest.raises(ValueError, match="D only"):
            call()
    with pytest.raises(TypeError, match="give a Spline"):
        line.intersect([[0, 0], [1, 1]])


def test_regions_take_every_option_and_name_what_is_wrong():
    line = Spline([[0, 0], [4, 0]])
    (bar,) = offset_region([line], 1, 0.01, cap="square")
    (grown,) = offset_region(iter([bar]), 1, 0.01, join="miter", miter_limit=2)
    assert [curve.area() for curve in combine_regions([grown], [bar], "difference", 0.01)] == [32, -12]
    assert [curve.area() for curve in offset_region([grown, bar], 0, 0.01, fill="evenodd")] == [32, -12]
    for call, error, words in [
        (lambda: offset_region(bar, 1, 0.01), TypeError, "list"),
        (lambda: offset_region([bar, [[0, 0]]], 1, 0.01), TypeError, r"curves\[1\]"),
        (lambda: offset_region([bar], 1, 0.01, miter_limit=0), ValueError, "miter_limit"),
        (lambda: offset_region([bar], 1, 0.01, join="mitre"), ValueError, "miter"),
        (lambda: combine_regions([bar], [bar, line], "union", 0.01), ValueError, r"b\[1\]: it is open"),
        (lambda: line.arcs(0.01, resolution=0), ValueError, "resolution"),
    ]:
        with pytest.raises(error, match=words):
            call()
