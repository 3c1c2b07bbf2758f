"""Real drawings to test on, which `npm ci` installs: the outlines of Simple Icons (CC0) and the strokes of
Lucide (ISC).

MEQSPLINE_ICONS names another folder of outlines in SVG. Each icon keeps the rounding of its file.
"""

import os
import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from fontTools.pens.basePen import BasePen
from fontTools.svgLib.path import SVGPath, parse_path

SIZE = 100
PACKAGES = Path(__file__).parent.parent / "node_modules"
DEFAULT_FOLDER = PACKAGES / "simple-icons" / "icons"
LUCIDE_SIZE = 24


class Cubics(BasePen):
    """Collects contours of cubics. As in a filled SVG path, each is closed."""

    def __init__(self, glyphs=None):
        super().__init__(glyphs)
        self.contours = []

    def _moveTo(self, point):
        self.contours.append([])

    def _lineTo(self, point):
        start, end = np.array(self._getCurrentPoint()), np.array(point)
        self._curveToOne((2 * start + end) / 3, (start + 2 * end) / 3, end)

    def _curveToOne(self, *points):
        self.contours[-1].append([self._getCurrentPoint(), *points])

    def _closePath(self):
        if self.contours[-1] and tuple(self._getCurrentPoint()) != tuple(self.contours[-1][0][0]):
            self._lineTo(self.contours[-1][0][0])

    _endPath = _closePath


class Strokes(Cubics):
    """Leaves a contour open unless its path closes it."""

    def _endPath(self):
        pass


def drawn(pen: Cubics, scale: float) -> list[np.ndarray]:
    """The contours that are more than a point. Each has the shape (n, 4, 2)."""
    contours = [np.array(contour) * scale for contour in pen.contours if contour]
    return [contour for contour in contours if np.ptp(contour, axis=(0, 1)).any()]


def strokes(step: int = 1) -> Iterator[tuple[str, list[np.ndarray]]]:
    """The name and the centre lines of every step-th icon of Lucide, 100 across."""
    for file in sorted((PACKAGES / "lucide-static" / "icons").glob("*.svg"))[::step]:
        SVGPath(file).draw(pen := Strokes())
        yield file.stem, drawn(pen, SIZE / LUCIDE_SIZE)


def outlines(step: int = 1) -> Iterator[tuple[str, list[np.ndarray]]]:
    """The name and the contours of every step-th icon, 100 across."""
    files = sorted(Path(os.environ.get("MEQSPLINE_ICONS", DEFAULT_FOLDER)).rglob("*.svg"))
    assert files, "there are no icons; run npm ci"
    for file in files[::step]:
        text, pen = file.read_text(), Cubics()
        for path in re.findall(r'\sd="([^"]*)"', text):
            parse_path(path, pen)
        width = float(re.search(r'viewBox="\S+ \S+ (\S+)', text)[1])
        if contours := drawn(pen, SIZE / width):
            yield file.stem, contours
