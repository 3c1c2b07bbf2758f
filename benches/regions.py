"""Offsets and unions of icons beside Clipper2, through the Python layers of both. Needs `npm ci`."""

import sys
import time
from itertools import pairwise
from pathlib import Path

from meqspline import Spline, combine_regions, offset_region

sys.path.append(str(Path(__file__).parent.parent / "tests"))
import clipper
from icons import outlines

TOLERANCE = 0.01


def race(work, ours, theirs, count):
    best = [float("inf")] * 2
    for _ in range(5):
        for side, call in enumerate([ours, theirs]):
            start = time.perf_counter()
            call()
            best[side] = min(best[side], (time.perf_counter() - start) * 1e9 / count)
    print(f"| {work}, an icon | 2 | | {best[0]:.0f} | Clipper2 | {best[1]:.0f} | {best[1] / best[0]:.2f} |")


def main():
    icons = [list(map(Spline.from_beziers, contours)) for _, contours in outlines(10)]
    # Clipper2 gets its polygons ready made. They take half of the tolerance, and its arcs the other half.
    polygons = [clipper.polylines(curves, TOLERANCE / 2) for curves in icons]
    for distance in [1, -1, 3]:
        race(
            f"offset by {distance}",
            lambda d=distance: [offset_region(curves, d, TOLERANCE) for curves in icons],
            lambda d=distance: [
                clipper.offset(clipper.combined(it, []), d, TOLERANCE / 2) for it in polygons
            ],
            len(icons),
        )
    polygons = [clipper.polylines(curves, TOLERANCE) for curves in icons]
    race(
        "union with the next",
        lambda: [combine_regions(a, b, "union", TOLERANCE) for a, b in pairwise(icons)],
        lambda: [clipper.combined(a, b) for a, b in pairwise(polygons)],
        len(icons) - 1,
    )


main()
