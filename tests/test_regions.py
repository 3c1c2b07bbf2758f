"""Offsets and booleans of real icons, judged by Clipper2. MEQSPLINE_ICON_STEP=1 takes every icon."""

import os
from itertools import cycle, pairwise

import clipper
import pytest
from icons import outlines
from meqspline import Spline, combine_regions, offset_region

TOLERANCE = 0.01
# The judge's own polygons are this near to the curves.
FINE = TOLERANCE / 20
# Those polygons close the hairlines of a few icons. The judge then looks again with these.
FINEST = FINE / 20
# Less area than this is the judge's rounding.
NOTHING = (TOLERANCE / 10) ** 2


@pytest.fixture(scope="module")
def icons():
    step = int(os.environ.get("MEQSPLINE_ICON_STEP", 25))
    return [(name, list(map(Spline.from_beziers, contours))) for name, contours in outlines(step)]


def regions_of(*drawings):
    """The judge's regions of some lists of curves: first on fine polygons, and then on the finest."""
    for error in (FINE, FINEST):
        yield [clipper.combined(clipper.polylines(curves, error), []) for curves in drawings]


def lies_between(ours, least, most):
    polygons = clipper.polylines(ours, FINE)
    return max(clipper.area_outside(least, polygons), clipper.area_outside(polygons, most)) < NOTHING


def is_offset(ours, region, distance):
    """Whether it is one that the promise allows. A sliver thinner than the tolerance may be gone."""

    def moved(*distances):
        result = region
        for step in distances:
            result = clipper.offset(result, step, FINE)
        return result

    return lies_between(ours, moved(distance - TOLERANCE), moved(distance + TOLERANCE)) or lies_between(
        ours,
        moved(-TOLERANCE / 2, distance - TOLERANCE / 2),
        moved(TOLERANCE / 2, distance + TOLERANCE / 2),
    )


def test_offsets_are_clippers_in_far_fewer_pieces(icons):
    wrong, segments, vertices = [], 0, 0
    for name, curves in icons:
        coarse = clipper.combined(clipper.polylines(curves, TOLERANCE / 2), [])
        for distance in [1, -1, 3]:
            ours = offset_region(curves, distance, TOLERANCE)
            if not any(is_offset(ours, region, distance) for (region,) in regions_of(curves)):
                wrong.append((name, distance))
            segments += sum(len(curve.beziers()) for curve in ours)
            vertices += sum(map(len, clipper.offset(coarse, distance, TOLERANCE / 2)))
    print(f"{segments / len(icons) / 3:.0f} segments and {vertices / len(icons) / 3:.0f} vertices a result")
    assert not wrong
    assert segments <= vertices / 8


def bound(a, b, operation, margin):
    """The most that an operation gives on shapes within `margin` of these; the least, if negative."""
    (more_a, more_b), (less_a, less_b) = (
        [clipper.offset(it, by, FINE) for it in (a, b)] for by in (margin, -margin)
    )
    if operation in ("Union", "Intersection"):
        return clipper.combined(more_a, more_b, operation)
    other = clipper.combined(more_b, less_a, "Difference") if operation == "Xor" else []
    return clipper.combined(clipper.combined(more_a, less_b, "Difference"), other)


def test_booleans_are_clippers(icons):
    wrong, operations = [], cycle(["Union", "Intersection", "Difference", "Xor"])
    for ((name, a), (_, b)), operation in zip(pairwise(icons), operations, strict=False):
        ours = combine_regions(a, b, operation.lower(), TOLERANCE)
        margins = (-TOLERANCE, TOLERANCE)
        bounds = ([bound(*regions, operation, by) for by in margins] for regions in regions_of(a, b))
        if not any(lies_between(ours, least, most) for least, most in bounds):
            wrong.append((name, operation))
    assert not wrong
