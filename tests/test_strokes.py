"""Real strokes, judged by Skia. MEQSPLINE_ICON_STEP=1 takes every icon."""

import os

import clipper
import numpy as np
import pathops
import pytest
from icons import Cubics, drawn, strokes
from meqspline import Spline, offset_region

TOLERANCE = 0.01
FINE = TOLERANCE / 20
NOTHING = (TOLERANCE / 10) ** 2
# Skia strokes to a quarter of its unit, so it is given a far larger drawing.
ZOOM = 512
# Half the width of Lucide's lines.
DISTANCE = 100 / 24
MITER_LIMIT = 4
STYLES = {
    ("round", "round"): (pathops.LineCap.ROUND_CAP, pathops.LineJoin.ROUND_JOIN),
    ("round", "miter_or_bevel"): (pathops.LineCap.ROUND_CAP, pathops.LineJoin.MITER_JOIN),
}
# Skia draws spikes at ends whose handles have no length.
SPIKED = {"parentheses", "variable"}
# At a corner of each, a loop or a bend is thinner than the tolerance. We leave it out, and Skia does not.
SLIPPED = {"heart-handshake", "wine-off"}


def stroked_by_skia(curves, distance, style):
    path = pathops.Path()
    for curve in curves:
        controls = curve.beziers() * ZOOM
        path.moveTo(*controls[0, 0])
        for start, *rest, end in controls:
            # Skia's joins and caps go astray on a straight cubic, so it gets a line as a line.
            if np.allclose(rest, np.linspace(start, end, 4)[1:3], rtol=0, atol=1e-6):
                path.lineTo(*end)
            else:
                path.cubicTo(*np.ravel([*rest, end]))
        if curve.is_closed:
            path.close()
    path.stroke(2 * distance * ZOOM, *style, MITER_LIMIT)
    path.convertConicsToQuads(FINE * ZOOM)
    path.draw(pen := Cubics())
    outlines = map(Spline.from_beziers, drawn(pen, 1 / ZOOM))
    # It also leaves a hole in a loop that is smaller than the line is wide, as in the dot of an i.
    dots = [it for it in curves if it.is_closed and np.ptp(it.flatten(FINE), axis=0).max() <= 2 * distance]
    return clipper.combined(clipper.polylines(outlines, FINE), clipper.polylines(dots, FINE))


def disagreement(curves, distance, cap, join):
    """The area in which ours is more than the tolerance from Skia's."""
    ours = offset_region(curves, distance, TOLERANCE, fill="none", join=join, cap=cap)
    ours, theirs = clipper.polylines(ours, FINE), stroked_by_skia(curves, distance, STYLES[cap, join])
    pairs = [(ours, theirs), (theirs, ours)]
    return max(clipper.area_outside(inner, clipper.offset(outer, TOLERANCE, FINE)) for inner, outer in pairs)


@pytest.mark.parametrize(("cap", "join"), STYLES)
def test_strokes_are_skias(cap, join):
    wrong = []
    for name, contours in strokes(int(os.environ.get("MEQSPLINE_ICON_STEP", 25))):
        curves = list(map(Spline.from_beziers, contours))
        wrong += [name] if disagreement(curves, DISTANCE, cap, join) > NOTHING else []
    assert set(wrong) <= SPIKED | (set() if join == "round" else SLIPPED)
