"""Clipper2 as a judge and a peer: polygons in, polygons out."""

import numpy as np
import pyclipr
import shapely

# Clipper2 works in integers. This many make a unit.
SCALE = 1e7


def polylines(splines, tolerance):
    return [spline.flatten(tolerance)[:-1] for spline in splines]


def combined(a, b, operation="Union", fill="NonZero"):
    clipper = pyclipr.Clipper()
    clipper.scaleFactor = SCALE
    clipper.addPaths(a, pyclipr.Subject)
    clipper.addPaths(b, pyclipr.Clip)
    return clipper.execute(getattr(pyclipr, operation), getattr(pyclipr.FillRule, fill))


def offset(region, distance, tolerance, join="Round"):
    """Of a region that `combined` has cleaned. Clipper2 cannot offset one that crosses itself."""
    clipper = pyclipr.ClipperOffset()
    clipper.scaleFactor, clipper.arcTolerance = SCALE, tolerance * SCALE
    clipper.addPaths(region, getattr(pyclipr.JoinType, join), pyclipr.EndType.Polygon)
    return clipper.execute(distance)


def area_outside(inner, outer):
    """How much of one region is not in another."""
    rings = map(shapely.LinearRing, combined(inner, outer, "Difference"))
    return sum(shapely.Polygon(ring).area * np.where(ring.is_ccw, 1, -1) for ring in rings)
