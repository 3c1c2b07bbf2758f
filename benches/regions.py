"""Regions beside Clipper2 and Skia, through the Python layers of all three. Needs `npm ci`."""

import sys
import time
from collections.abc import Callable, Iterable
from functools import partial
from itertools import pairwise
from pathlib import Path

import numpy as np
import pathops
from fontTools.ttLib import TTFont
from meqspline import Spline, combine_regions, offset_region

sys.path.append(str(Path(__file__).parent.parent / "tests"))
import clipper
from icons import PACKAGES, Cubics, drawn, outlines

TOLERANCE = 0.01
FONT = PACKAGES / "@fontsource-variable" / "inter" / "files" / "inter-latin-wght-normal.woff2"

Call = Callable[[], object]


def race(work: str, peer: str, tasks: Iterable[tuple[Call, Call]], rounds: int = 5) -> None:
    """Each task is our call and theirs. They take turns, and the best time of each counts."""
    best = []
    for calls in tasks:
        best.append(np.min([[seconds(call) for call in calls] for _ in range(rounds)], axis=0))
    ours, theirs = np.mean(best, axis=0) * 1e9
    print(f"| {work} | 2 | | {ours:.0f} | {peer} | {theirs:.0f} | {theirs / ours:.2f} |", flush=True)


def seconds(call: Call) -> float:
    start = time.process_time()
    call()
    return time.process_time() - start


def clean_and_offset(polygons: list[np.ndarray], distance: float) -> object:
    return clipper.offset(clipper.combined(polygons, []), distance, TOLERANCE / 2)


def race_on_icons() -> None:
    """Clipper2 gets its polygons ready made. In an offset they take half of the tolerance."""
    icons = [list(map(Spline.from_beziers, contours)) for _, contours in outlines(10)]
    for distance in [1, -1, 3]:
        ours = (partial(offset_region, curves, distance, TOLERANCE) for curves in icons)
        theirs = (partial(clean_and_offset, clipper.polylines(it, TOLERANCE / 2), distance) for it in icons)
        race(f"offset by {distance}, an icon", "Clipper2", zip(ours, theirs, strict=True))
    polygons = [clipper.polylines(curves, TOLERANCE) for curves in icons]
    ours = (partial(combine_regions, *pair, "union", TOLERANCE) for pair in pairwise(icons))
    theirs = (partial(clipper.combined, *pair) for pair in pairwise(polygons))
    race("union with the next, an icon", "Clipper2", zip(ours, theirs, strict=True))


def island(count: int, decay: float, seed: int) -> np.ndarray:
    """A random polygon about 200 across. The waves of its coast shrink by this power of their frequency."""
    random, frequencies = np.random.default_rng(seed), np.arange(1, count // 2 + 1)
    waves = random.normal(size=(len(frequencies), 2)) @ [1, 1j] / frequencies**decay
    radii = 100 + 4 * count * np.fft.irfft([0, *waves], count)
    angles = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return np.c_[np.cos(angles), np.sin(angles)] * radii[:, None] + 30 * seed


def polygon(corners: np.ndarray) -> Spline:
    edges = np.roll(corners, -1, axis=0) - corners
    return Spline.from_beziers(corners[:, None] + edges[:, None] * np.linspace(0, 1, 4)[:, None])


def race_on_polygons() -> None:
    for coast, decay in [("smooth", 3), ("rough", 1.5), ("jagged", 1)]:
        for count in [1000, 10_000, 100_000]:
            a, b = (island(count, decay, seed) for seed in range(2))
            ours = partial(combine_regions, [polygon(a)], [polygon(b)], "union", 1e-5)
            race(
                f"union of two {coast} polygons of {count}",
                "Clipper2",
                [(ours, partial(clipper.combined, [a], [b]))],
            )


def race_on_circles(count: int = 400, tolerance: float = 0.001) -> None:
    square = np.array([[1, 0], [0, 1], [-1, 0], [0, -1]])
    circles = [Spline(square * radius, method="round", closed=True) for radius in range(1, count + 1)]
    ours = partial(offset_region, circles, 0, tolerance, fill="evenodd")
    theirs = partial(clipper.combined, clipper.polylines(circles, tolerance), [], fill="EvenOdd")
    race(f"clean {count} concentric circles", "Clipper2", [(ours, theirs)], rounds=1)


def simplified(path: pathops.Path) -> None:
    pathops.Path(path).simplify(fix_winding=False, keep_starting_points=False)


def race_on_glyphs() -> None:
    """The strokes of a variable font's glyphs overlap. Skia's time includes a copy, as it works in place."""
    glyphs, tasks = TTFont(FONT).getGlyphSet(), []
    for glyph in glyphs.values():
        glyph.draw(pen := Cubics(glyphs))
        glyph.draw((path := pathops.Path()).getPen(glyphSet=glyphs))
        if curves := list(map(Spline.from_beziers, drawn(pen, 1))):
            tasks.append((partial(offset_region, curves, 0, TOLERANCE), partial(simplified, path)))
    race("remove overlaps, a glyph", "Skia", tasks)


race_on_icons()
race_on_polygons()
race_on_glyphs()
race_on_circles()
